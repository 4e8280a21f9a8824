//! Conjugates a tubular braid so that its colours come in a standard order, and finds the braids that
//! commute with it and keep the colours.
//!
//! The *colour* of a tube stands for its width and the conjugacy class of its first return, so it
//! is constant on each orbit. The orbits on the ring of a periodic model (see `thurston::periodic`)
//! can be permuted at will, so they are sorted, by insertion (Lemma 9 in docs/proofs/type.md). A
//! pseudo-Anosov braid has a centralizer with two generators, and the colourings that those reach
//! are listed. Both take time in proportion to what they produce.

use std::collections::HashMap;

use super::commuting;
use crate::error::Result;
use crate::limits;
use crate::meter::{INDEX_BYTES, LIST_BYTES, Meter};
use crate::thurston::periodic::PeriodicModel;
use crate::word::{self, Word};

/// Up to this many orbits of one colour get an exchange for each two neighbours, which a reader
/// recognises. More get one exchange and a cycle, since each generator costs a pass over the tubes.
const MOST_EXCHANGED: usize = 64;

/// The copies of a conjugator that a search holds at once, counting spare capacity. Its length can be
/// quadratic in the strands, so it is held to the search limit's bound on memory.
const CONJUGATOR_COPIES: u64 = 8;

/// Ends a search that has no room for a conjugator of this many letters.
pub(super) fn afford_conjugator(letters: u64, meter: &Meter) -> Result<()> {
    meter.afford(letters.saturating_mul(CONJUGATOR_COPIES * size_of::<i32>() as u64))
}

/// The colouring of a periodic model that uses each colour as often as `colours` does, is constant
/// on orbits, and has the orbits on the ring in sorted order, if there is one.
pub(super) fn sorted(model: PeriodicModel, colours: &[usize]) -> Result<Option<Vec<usize>>> {
    let mut counts = limits::filled(colours.iter().max().map_or(0, |last| last + 1), 0)?;
    colours.iter().for_each(|&colour| counts[colour] += 1);
    let each = |share: fn(usize, usize) -> usize| {
        let copies = |(colour, &count)| std::iter::repeat_n(colour, share(count, model.order()));
        limits::collect_uncounted(counts.iter().enumerate().flat_map(copies))
    };
    let mut sorted = each(|count, order| count % order)?;
    if sorted.len() != model.centre {
        return Ok(None);
    }
    let orbits = each(|count, order| count / order)?;
    (0..model.order()).try_for_each(|_| limits::append(&mut sorted, &orbits))?;
    Ok(Some(sorted))
}

/// A braid that commutes with a periodic model, and sorts its orbits on the ring by their colours.
pub(super) fn sort(model: PeriodicModel, colours: &[usize], meter: &mut Meter) -> Result<Word> {
    let mut orbits = limits::copy(&colours[model.centre..][..model.orbits()])?;
    let mut word = Word::new();
    for next in 1..orbits.len() {
        let place = orbits[..next].partition_point(|&colour| colour <= orbits[next]);
        orbits[place..=next].rotate_right(1);
        let run =
            limits::collect_uncounted((place + 1..=next).rev().flat_map(|k| model.exchange(k)))?;
        word::put(&mut word, &run, 0, meter)?;
        afford_conjugator(word.len() as u64, meter)?;
    }
    Ok(word)
}

/// Generators of the braids that commute with a periodic model and keep its sorted colours. They braid
/// its orbits, in an annulus unless it is central.
pub(super) fn symmetries(
    model: PeriodicModel,
    colours: &[usize],
    meter: &mut Meter,
) -> Result<Vec<Word>> {
    // The braid that takes orbit `low` past the others to the place of orbit `high`.
    let carry = |low: usize, high: usize| {
        limits::collect_uncounted((low + 1..=high).flat_map(|k| model.exchange(k)))
    };
    let orbits = &colours[model.centre..][..model.orbits()];
    // Generators that a later block's first orbit can go round, each with its place.
    let mut loops: Vec<(usize, Word)> = Vec::new();
    if model.order() > 1 {
        // With one colour the step itself will do, which is easier to recognise.
        let back = -i64::from(orbits[0] != orbits[orbits.len() - 1]);
        let parts = [(&model.step()?[..], 1), (&carry(0, orbits.len() - 1)?[..], back)];
        loops.push((0, word::product(&parts, meter)?));
    }
    let (mut generators, mut start) = (Vec::new(), 0);
    for block in orbits.chunk_by(|a, b| a == b) {
        let last = start + block.len() - 1;
        for (place, around) in &loops {
            let generator = word::conjugate(around, &carry(*place, start)?, meter)?;
            meter.keep(LIST_BYTES + size_of_val(&generator[..]))?;
            limits::push(&mut generators, generator)?;
        }
        if block.len() <= MOST_EXCHANGED {
            (start..last).try_for_each(|k| limits::push(&mut generators, carry(k, k + 1)?))?;
        } else {
            limits::extend(&mut generators, [carry(start, start + 1)?, carry(start, last)?])?;
        }
        let exchange = carry(last, (last + 1).min(orbits.len() - 1))?;
        limits::push(&mut loops, (last + 1, word::concat(&[&exchange, &exchange], meter)?))?;
        start = last + 1;
    }
    Ok(generators)
}

/// The orbit of a colouring under the centralizer of a pseudo-Anosov braid.
pub(super) struct Recolourings {
    /// The periodic generator, and the other.
    basis: [Word; 2],
    /// Each colouring in the orbit, with the powers of the basis that give it.
    found: HashMap<Vec<usize>, [i64; 2]>,
    /// The powers of two generators of the braids that keep the colouring.
    keeping: [[i64; 2]; 2],
}

impl Recolourings {
    pub(super) fn new(word: &[i32], colours: &[usize], meter: &mut Meter) -> Result<Self> {
        let commuting::Basis { generator, periodic, .. } =
            commuting::basis(colours.len(), word, meter)?;
        let turn = word::ends(colours.len(), &periodic, meter)?;
        let advance = word::ends(colours.len(), &generator, meter)?;
        let mut found: HashMap<Vec<usize>, [i64; 2]> = HashMap::new();
        let (mut row, mut powers, mut order) = (limits::copy(colours)?, [0, 0], 0);
        while !found.contains_key(&row) {
            while !found.contains_key(&row) {
                meter.keep(2 * LIST_BYTES + INDEX_BYTES * row.len())?;
                let next = word::carried(&row, &turn)?;
                limits::reserve(&mut found, 1)?;
                found.insert(std::mem::replace(&mut row, next), powers);
                powers[0] += 1;
            }
            (row, order, powers) = (word::carried(&row, &advance)?, powers[0], [0, powers[1] + 1]);
        }
        let keeping = [[order, 0], [-found[&row][0], powers[1]]];
        Ok(Self { basis: [periodic, generator], found, keeping })
    }

    fn word(&self, powers: [i64; 2], meter: &mut Meter) -> Result<Word> {
        word::product(&[(&self.basis[0], powers[0]), (&self.basis[1], powers[1])], meter)
    }

    /// A braid that gives this colouring, or the least one.
    pub(super) fn to(&self, colours: Option<&[usize]>, meter: &mut Meter) -> Result<Option<Word>> {
        let colours = colours.or_else(|| self.found.keys().min().map(Vec::as_slice));
        colours.and_then(|key| self.found.get(key)).map(|&at| self.word(at, meter)).transpose()
    }

    /// Two generators of the braids that keep the colouring.
    pub(super) fn symmetries(&self, meter: &mut Meter) -> Result<Vec<Word>> {
        self.keeping.iter().rev().map(|&powers| self.word(powers, meter)).collect()
    }
}
