//! Lists the super summit set (Elrifai and Morton, 1994), the ultra summit set (Gebhardt, 2005) or the
//! sliding circuits (Gebhardt and González-Meneses, 2010) of a braid.
//!
//! A breadth-first search goes from circuit to circuit by minimal conjugators. Its time and memory follow
//! the size of the set, which can be exponential in the number of strands.

use super::element::Element;
use super::index::Index;
use super::minimal::Summit;
use super::prefixes::Prefixes;
use super::sliding::{self, Move};
use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::{MOST_IN_REGISTER, wide_footprint, with_simples};
use crate::garside::touched::Touched;
use crate::limits;
use crate::meter::Meter;
use crate::word::Word;

/// What a member takes beside its factors: its entries in the lists and in the index, which all grow
/// by doubling, and the allocator's words.
pub(crate) const MEMBER_BYTES: usize = 160;

/// A finite set of conjugates, in left normal form in the Artin monoid. Each of the first three contains
/// the one before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SummitSet {
    /// Those that cyclic sliding brings back.
    Sliding,
    /// Those of least canonical length that cycling brings back.
    Ultra,
    /// Those of least canonical length.
    Super,
    /// The positive braids of the class, which may be none, in increasing Dehornoy order.
    Positive,
}

/// The number of members.
pub(crate) fn size(
    strands: usize,
    word: &[i32],
    kind: SummitSet,
    meter: &mut Meter,
) -> Result<u64> {
    if strands == 1 {
        return Ok(1);
    }
    meter.search(|meter| afford_copies(strands, word, meter))?;
    with_simples!(Artin, strands, simples => {
        Ok(meter.search(|meter| Set::new(simples, word, kind, meter))?.members.len() as u64)
    })
}

/// The words of the members' normal forms, circuit by circuit.
pub(crate) fn members(
    strands: usize,
    word: &[i32],
    kind: SummitSet,
    meter: &mut Meter,
) -> Result<Vec<Word>> {
    if strands == 1 {
        return Ok(vec![Word::new()]);
    }
    meter.search(|meter| afford_copies(strands, word, meter))?;
    with_simples!(Artin, strands, simples => {
        meter.search(|meter| Set::new(simples, word, kind, meter))?.words(meter)
    })
}

/// Refuses a braid among idle strands whose set is sure to pass the search limit, before any form on
/// all the strands is made. The set has a member for each place that the braid can be moved to, up to
/// the flip, and their canonical length shows on few strands.
pub(crate) fn afford_copies(strands: usize, word: &[i32], meter: &mut Meter) -> Result<()> {
    let touched = Touched::new(word, meter)?;
    let places = (strands / touched.reach / 2) as u64;
    if places == 0 || strands <= MOST_IN_REGISTER {
        return Ok(());
    }
    let len = with_simples!(Artin, touched.reach + 1, simples => {
        sliding::slid(simples, &touched.word, meter)?[0].len() as u64
    });
    meter.afford((places * len).saturating_mul(wide_footprint(strands) as u64))
}

struct Set<'s, S: Prefixes> {
    simples: &'s S,
    inf: i64,
    /// None for the super summit set, whose circuits are single braids.
    how: Option<Move>,
    members: Vec<Vec<S::Simple>>,
    index: Index,
    /// Where each circuit ends among the members.
    circuits: Vec<usize>,
}

impl<'s, S: Prefixes> Set<'s, S> {
    fn new(simples: &'s S, word: &[i32], kind: SummitSet, meter: &mut Meter) -> Result<Self> {
        let [x, _] = sliding::slid(simples, word, meter)?;
        let how = match kind {
            SummitSet::Sliding => Some(Move::Slide),
            SummitSet::Ultra => Some(Move::Cycle),
            SummitSet::Super => None,
            SummitSet::Positive => {
                unreachable!("the positive conjugates have a search of their own")
            }
        };
        let (members, index, circuits) = Default::default();
        let mut set = Self { simples, inf: x.inf(), how, members, index, circuits };
        let is_twist = x.len() == 0;
        set.add(x, meter)?;
        // A move carries one member's least conjugators to the next one's, so one member of each
        // circuit is enough.
        let (mut done, mut start) = (usize::from(is_twist), 0);
        while let Some(&end) = set.circuits.get(done) {
            for conjugator in set.conjugators(&set.members[start..end], meter)? {
                let mut next = set.element(&set.members[start], meter)?;
                next.conjugate(&conjugator, meter)?;
                set.add(next, meter)?;
            }
            (done, start) = (done + 1, end);
        }
        Ok(set)
    }

    fn element(&self, factors: &[S::Simple], meter: &mut Meter) -> Result<Element<'s, S>> {
        Element::copied(self.simples, factors, self.inf, meter)
    }

    /// Adds the circuit to which a braid moves, unless it is known.
    fn add(&mut self, mut x: Element<'s, S>, meter: &mut Meter) -> Result<()> {
        let (start, mut on_circuit) = (self.members.len(), self.how.is_none());
        loop {
            meter.tick(64)?;
            meter.tick_each(3, x.cost())?;
            let factors = x.leading(x.len(), 0, meter)?;
            let hash = self.index.hash(&factors);
            if self.index.find(hash, |place| self.members[place] == factors).is_some() {
                break;
            }
            if let (Some(how), false) = (self.how, on_circuit) {
                how.to_circuit(&mut x, meter, |_, _| Ok(()))?;
                on_circuit = true;
                continue;
            }
            meter.keep(MEMBER_BYTES + factors.len() * self.simples.footprint())?;
            self.index.push(hash, meter)?;
            limits::push(&mut self.members, factors)?;
            match self.how.and_then(|how| how.prefix(&x)) {
                Some(prefix) => x.conjugate(&prefix, meter)?,
                None => break,
            }
        }
        if self.members.len() > start {
            limits::push(&mut self.circuits, self.members.len())?;
        }
        Ok(())
    }

    /// Conjugators of a circuit's first member, from which moves lead to every neighbouring circuit.
    fn conjugators(&self, circuit: &[Vec<S::Simple>], meter: &mut Meter) -> Result<Vec<S::Simple>> {
        let simples = self.simples;
        let crossings = (0..simples.strands() - 1).map(|i| (i, simples.crossing(i)));
        let Some(how) = self.how else {
            let (summit, mut found) =
                (Summit::new(&self.element(&circuit[0], meter)?, meter)?, Vec::new());
            for (i, crossing) in crossings {
                if let Some(x) = summit.least(crossing, |x| simples.starts_before(x, i), meter)? {
                    simples.append(&mut found, x, meter)?;
                }
            }
            return Ok(found);
        };
        // Each member is held once more, beside its inverse and its prefix.
        let stop_bytes = (2 * circuit[0].len() as u64 + 1) * simples.footprint() as u64;
        meter.afford(circuit.len() as u64 * stop_bytes)?;
        let mut stops = limits::allocate(circuit.len())?;
        for factors in circuit.iter().rev() {
            let member = self.element(factors, meter)?;
            let prefix = how.prefix(&member).unwrap_or_else(|| simples.one().clone());
            stops.push((Summit::new(&member, meter)?, prefix));
        }
        let mut found = Vec::new();
        for (_, crossing) in crossings {
            // Pulling a crossing back round the circuit again and again gives an eventually
            // periodic sequence. A term in its cycle, at a multiple of the period, is a conjugator
            // that the moves carry to the least one that starts with the crossing.
            let mut pulled = vec![crossing];
            let first = loop {
                let next = stops.iter().try_fold(pulled[pulled.len() - 1].clone(), |x, stop| {
                    stop.0.pull_back((how, &stop.1), &x, meter)
                })?;
                match pulled.iter().position(|x| *x == next) {
                    Some(first) => break first,
                    None => simples.append(&mut pulled, next, meter)?,
                }
            };
            let conjugator = pulled.swap_remove(first.next_multiple_of(pulled.len() - first));
            meter.tick_each(found.len(), simples.cost() / 8)?;
            if !found.contains(&conjugator) {
                simples.append(&mut found, conjugator, meter)?;
            }
        }
        Ok(found)
    }

    fn words(&self, meter: &mut Meter) -> Result<Vec<Word>> {
        // Conjugates have one exponent sum, so with one power of Δ their words have one length.
        let len = self.element(&self.members[0], meter)?.normal_word(meter)?.len();
        meter.check_output(len as u128 * self.members.len() as u128)?;
        let spell = |factors: &Vec<_>| self.element(factors, meter)?.normal_word(meter);
        limits::try_collect(self.members.iter().map(spell))
    }
}
