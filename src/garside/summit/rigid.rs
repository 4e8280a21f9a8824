//! Lists the rigid conjugates of a pseudo-Anosov braid, after Birman, Gebhardt and González-Meneses (2008).
//!
//! Cycling only rotates a rigid braid's factors, and φ only flips them. An *orbit* is an orbit of these
//! two operations, and its least rotation (Duval, 1983) stands for it. A breadth-first search goes from
//! orbit to orbit by minimal conjugators (Lemma 11 in docs/proofs/type.md). Each orbit costs O(n)
//! passes over the normal form, and a long random word has very few.

use std::cmp::Ordering;

use super::element::Element;
use super::index::Index;
use super::minimal::Summit;
use super::prefixes::Prefixes;
use super::sliding::Move;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::word::Word;

/// What an orbit takes beside its factors: its entries in the list and in the index, which both grow
/// by doubling, and the allocator's words.
const ORBIT_BYTES: usize = 192;

/// The copies of a rigid braid that expanding one orbit holds at once.
const WORKING_COPIES: u64 = 10;

/// A rigid braid, and the conjugator that leads to it from the start of a search.
pub(crate) struct Conjugate<'s, S: Prefixes> {
    pub(crate) braid: Element<'s, S>,
    pub(crate) by: Element<'s, S>,
}

impl<'s, S: Prefixes> Conjugate<'s, S> {
    pub(crate) fn start(braid: &Element<'s, S>, meter: &mut Meter) -> Result<Self> {
        Ok(Self { braid: braid.try_clone(meter)?, by: Element::one(braid.simples) })
    }

    /// The rigid conjugate by the least conjugator that starts with `x`, for a simple `x` that keeps
    /// the canonical length. Sliding finds it (Gebhardt and González-Meneses, 2010).
    pub(crate) fn next_rigid(&self, x: &S::Simple, meter: &mut Meter) -> Result<Self> {
        let (mut braid, mut by) = (self.braid.try_clone(meter)?, self.by.try_clone(meter)?);
        meter.tick(64)?;
        braid.conjugate(x, meter)?;
        by.push(x, meter)?;
        Move::Slide.to_circuit(&mut braid, meter, |prefix, meter| by.push(prefix, meter))?;
        Ok(Self { braid, by })
    }

    /// Conjugators from which sliding leads to every nearest rigid conjugate in another orbit.
    pub(crate) fn steps(&self, meter: &mut Meter) -> Result<Vec<S::Simple>> {
        let (simples, summit) = (self.braid.simples, Summit::new(&self.braid, meter)?);
        let mut steps = Vec::new();
        // A minimal conjugator is a prefix of the first factor of the braid or of its inverse.
        // Conjugating by that whole factor stays in the orbit.
        for first in summit.firsts() {
            for i in (0..simples.strands() - 1).filter(|&i| simples.starts_with(first, i)) {
                let useless = |x: &S::Simple| {
                    x == first || simples.starts_before(x, i) || simples.join(first, x) != *first
                };
                if let Some(step) = summit.least(simples.crossing(i), useless, meter)? {
                    simples.append(&mut steps, step, meter)?;
                }
            }
        }
        Ok(steps)
    }
}

/// The least rotation of a rigid braid's factors.
pub(crate) type Key<S> = Vec<<S as crate::garside::simples::Simples>::Simple>;

/// The orbits that a search has met.
pub(crate) struct Orbits<'s, S: Prefixes> {
    /// The rigid braid at the start, and its inverse.
    powers: [Element<'s, S>; 2],
    index: Index,
    /// Each with the conjugator from the start to it.
    pub(crate) found: Vec<(Key<S>, Element<'s, S>)>,
    expanded: usize,
    /// If they are wanted, conjugators from the start to itself. Once every orbit is expanded,
    /// they generate the centralizer together with the start and the full twist.
    pub(crate) loops: Option<Vec<Element<'s, S>>>,
}

impl<'s, S: Prefixes> Orbits<'s, S> {
    pub(crate) fn new(start: &Element<'s, S>, with_loops: bool, meter: &mut Meter) -> Result<Self> {
        meter.afford(WORKING_COPIES * start.bytes() as u64)?;
        let mut orbits = Self {
            powers: [start.try_clone(meter)?, start.inverted(meter)?],
            index: Index::default(),
            found: Vec::new(),
            expanded: 0,
            loops: with_loops.then(Vec::new),
        };
        orbits.add(Conjugate::start(start, meter)?, meter)?;
        Ok(orbits)
    }

    /// The conjugator from the start to this orbit, if it has been met.
    pub(crate) fn conjugator(&self, key: &Key<S>) -> Option<&Element<'s, S>> {
        self.place(self.index.hash(key), key).map(|place| &self.found[place].1)
    }

    fn place(&self, hash: usize, key: &Key<S>) -> Option<usize> {
        self.index.find(hash, |place| self.found[place].0 == *key)
    }

    /// Adds the neighbours of one more orbit, and tells whether there was one.
    pub(crate) fn expand(&mut self, meter: &mut Meter) -> Result<bool> {
        let Some((key, by)) = self.found.get(self.expanded) else { return Ok(false) };
        let braid = Element::copied(by.simples, key, self.powers[0].inf(), meter)?;
        let from = Conjugate { braid, by: by.try_clone(meter)? };
        self.expanded += 1;
        for step in from.steps(meter)? {
            self.add(from.next_rigid(&step, meter)?, meter)?;
        }
        Ok(true)
    }

    /// Searches on, and returns whether there are at most `most` orbits. If so, all have been met.
    pub(crate) fn complete(&mut self, most: usize, meter: &mut Meter) -> Result<bool> {
        while self.found.len() <= most {
            if !self.expand(meter)? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether some orbit that has been met has a [`period`] below its length.
    pub(crate) fn any_repeats(&self, meter: &mut Meter) -> Result<bool> {
        let start = &self.powers[0];
        for (key, _) in &self.found {
            if period(&Element::copied(start.simples, key, start.inf(), meter)?, meter)? < key.len()
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The conjugator to the least orbit that has been met.
    pub(crate) fn least(&self) -> &Element<'s, S> {
        let simples = self.powers[0].simples;
        let least = self.found.iter().min_by(|a, b| compare(simples, &a.0, &b.0));
        &least.expect("the start is an orbit").1
    }

    pub(crate) fn add(&mut self, conjugate: Conjugate<'s, S>, meter: &mut Meter) -> Result<()> {
        let Conjugate { braid, mut by } = conjugate;
        let LeastShift { key, turn, symmetries } = LeastShift::new(&braid, meter)?;
        let hash = self.index.hash(&key);
        let place = self.place(hash, &key);
        if place.is_some() && self.loops.is_none() {
            return Ok(());
        }
        by.multiply(&turn, meter)?;
        if let Some(place) = place {
            by.multiply(&self.found[place].1.inverted(meter)?, meter)?;
            return self.add_loop(by, meter);
        }
        if by.len() > braid.len() {
            by = shrunk(by, &self.powers, meter)?;
        }
        if self.loops.is_some() {
            for symmetry in &symmetries {
                self.add_loop(
                    Element::product(&[(&by, 1), (symmetry, 1), (&by, -1)], meter)?,
                    meter,
                )?;
            }
        }
        // A copy has no spare room.
        let by = by.try_clone(meter)?;
        meter.keep(ORBIT_BYTES + key.len() * braid.simples.footprint() + by.bytes())?;
        self.index.push(hash, meter)?;
        limits::push(&mut self.found, (key, by))
    }

    fn add_loop(&mut self, mut element: Element<'s, S>, meter: &mut Meter) -> Result<()> {
        if element.len() > 0 {
            element = shrunk(element, &self.powers, meter)?;
        }
        element.shift(-(element.inf() & !1));
        let loops = self.loops.as_mut().expect("loops are wanted");
        meter.tick(loops.len())?;
        if (element.len(), element.inf()) != (0, 0) && !loops.contains(&element) {
            meter.keep(element.bytes())?;
            limits::push(loops, element)?;
        }
        Ok(())
    }
}

/// The least period of the factors of all the powers of a rigid braid. It divides twice the length,
/// since an odd power of Δ flips the factors of the second copy.
pub(crate) fn period<S: Prefixes>(braid: &Element<S>, meter: &mut Meter) -> Result<usize> {
    let (simples, len) = (braid.simples, braid.len());
    let at = |k: usize| simples.flipped(&braid.factor(k % len), (k / len) as i64 * braid.inf());
    let is_period = |shift: usize, meter: &mut Meter| {
        for k in 0..len {
            meter.tick(2 * simples.cost() + 4)?;
            if at(k) != at(k + shift) {
                return Ok(false);
            }
        }
        Ok(true)
    };
    // The periods are the multiples of the least, so each prime is divided out as often as it can be.
    let (mut period, mut unfactored, mut prime) = (2 * len, 2 * len, 2);
    while unfactored > 1 {
        if unfactored % prime != 0 {
            prime = if prime > unfactored / prime { unfactored } else { prime + 1 };
            continue;
        }
        unfactored /= prime;
        if is_period(period / prime, meter)? {
            period /= prime;
        }
    }
    Ok(period)
}

/// A word for the first `len` factors of a rigid braid, times about their share of its full twists.
/// If `len` is a [`period`], the two braids have a common power up to the centre (Lemma 10 in
/// docs/proofs/type.md).
pub(crate) fn repeating_part<S: Prefixes>(
    braid: &Element<S>,
    len: usize,
    meter: &mut Meter,
) -> Result<Word> {
    let factors = braid.leading(len, 0, meter)?;
    let (share, whole) = (i128::from(braid.inf()) * len as i128, braid.len() as i128);
    let twists = (share + whole).div_euclid(2 * whole) as i64;
    Element::from_leading(braid.simples, factors, 2 * twists).word(meter)
}

/// Multiplies `x` on the left by a braid or by its inverse for as long as that shortens it.
pub(crate) fn shrunk<'s, S: Prefixes>(
    mut x: Element<'s, S>,
    powers: &[Element<'s, S>; 2],
    meter: &mut Meter,
) -> Result<Element<'s, S>> {
    for power in powers {
        // A factor of `x` cancels one of the power's at most.
        while 2 * x.len() > power.len() {
            let mut product = power.try_clone(meter)?;
            product.multiply(&x, meter)?;
            if product.len() >= x.len() {
                break;
            }
            x = product;
        }
    }
    Ok(x)
}

fn compare<S: Prefixes>(simples: &S, a: &[S::Simple], b: &[S::Simple]) -> Ordering {
    a.iter().zip(b).find(|(x, y)| x != y).map_or(Ordering::Equal, |(x, y)| simples.rank(x, y))
}

/// The member that stands for an orbit.
struct LeastShift<'s, S: Prefixes> {
    key: Key<S>,
    /// The conjugator to it.
    turn: Element<'s, S>,
    /// Rotations and flips that keep it, beyond the braid itself and the full twist.
    symmetries: Vec<Element<'s, S>>,
}

impl<'s, S: Prefixes> LeastShift<'s, S> {
    fn new(braid: &Element<'s, S>, meter: &mut Meter) -> Result<Self> {
        let (simples, len) = (braid.simples, braid.len());
        meter.tick(256)?;
        meter.tick_each(10, braid.cost())?;
        let mut plain = braid.leading(len, 0, meter)?;
        let mut flipped = braid.leading(len, 1, meter)?;
        let mut flips = Ordering::Greater;
        // After an odd power of Δ the factors come round flipped, so rotations include the flip.
        if braid.inf() % 2 != 0 {
            limits::reserve_exact(&mut plain, len)?;
            plain.append(&mut flipped);
        }
        let (start, period) = least_start(simples, &plain);
        let mut turn = Element::copied(simples, &plain[..start], 0, meter)?;
        let mut symmetries = Vec::new();
        plain.rotate_left(start);
        if !flipped.is_empty() {
            flipped.rotate_left(start);
            let (more, _) = least_start(simples, &flipped);
            let flip = Element::copied(simples, &plain[..more], 1, meter)?;
            flipped.rotate_left(more);
            flips = compare(simples, &flipped, &plain);
            match flips {
                Ordering::Less => turn.multiply(&flip, meter)?,
                Ordering::Equal => symmetries.push(flip),
                Ordering::Greater => {}
            }
        }
        let mut least = if flips.is_lt() { flipped } else { plain };
        if period < least.len() {
            symmetries.push(Element::copied(simples, &least[..period], 0, meter)?);
        }
        least.truncate(len);
        least.shrink_to_fit();
        Ok(Self { key: least, turn, symmetries })
    }
}

/// Where the least rotation of a cyclic sequence starts, and the sequence's period: Duval's method.
fn least_start<S: Prefixes>(simples: &S, cycle: &[S::Simple]) -> (usize, usize) {
    let at = |k: usize| &cycle[if k < cycle.len() { k } else { k - cycle.len() }];
    let mut start = 0;
    loop {
        let (mut behind, mut ahead) = (start, start + 1);
        while ahead < 2 * cycle.len() {
            behind = match simples.rank(at(behind), at(ahead)) {
                Ordering::Less => start,
                Ordering::Equal => behind + 1,
                Ordering::Greater => break,
            };
            ahead += 1;
        }
        let period = ahead - behind;
        let next = start + (behind - start) / period * period + period;
        if next >= cycle.len() {
            return (start, period);
        }
        start = next;
    }
}
