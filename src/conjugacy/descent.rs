//! Searches for a short word among the products or conjugates of a braid by given braids, the
//! *moves*. It is a steepest descent on an estimate of the length. The estimate is ours.
//!
//! Shortening every candidate would be slow. So the search lowers an estimate that comes from the
//! Dynnikov coordinates, and costs a few operations for each letter of a move. Only the local minimum
//! and its best neighbours are shortened as words. The caller's budget bounds the time.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::curves::dynnikov::Coordinates;
use crate::error::Result;
use crate::meter::Meter;
use crate::short::shorten;
use crate::sorting;
use crate::word::{self, Word};
use crate::{integer, limits};

/// Estimates are in fixed point, with this many units to a letter or a bit, so that a small change
/// in a large coordinate shows.
const UNIT: u64 = 16;

/// At a local minimum, this many neighbours are also shortened, for each unit of effort. More
/// changed nothing on random conjugates.
const NEIGHBOURS: usize = 2;
/// The most letters by which such a neighbour's estimate may exceed the minimum, for each unit of
/// effort. Shortening is slow, so it is kept for neighbours that may well win.
const SLACK: u64 = 3;

/// What a move g makes of a braid x.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// x·g.
    Multiply,
    /// g⁻¹·x·g.
    Conjugate,
}

pub(super) struct Descent {
    strands: usize,
    /// Each move is next to its inverse, so move k ^ 1 undoes move k.
    moves: Vec<Word>,
    effort: u32,
}

/// A braid, and what it does to the standard curves.
struct Point {
    word: Word,
    curves: Coordinates,
    exponent_sum: i64,
    estimate: u64,
}

impl Descent {
    pub(super) fn new(strands: usize, effort: u32) -> Self {
        Self { strands, moves: Vec::new(), effort }
    }

    pub(super) fn add(&mut self, word: Word, meter: &mut Meter) -> Result<()> {
        let inverse = word::product(&[(&word, -1)], meter)?;
        if word.is_empty() { Ok(()) } else { limits::extend(&mut self.moves, [word, inverse]) }
    }

    /// Lowers the estimate to a local minimum, and leaves the word as a product that is still to be
    /// shortened. The caller may stop it at any time. It returns the moves to the neighbours with
    /// the lowest estimates.
    pub(super) fn descend(
        &self,
        word: &mut Word,
        step: Step,
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        let curves = self.image(&[word], meter)?;
        let (word_sum, copy) = (word::exponent_sum(word), word::concat(&[word], meter)?);
        let mut here = Point::new(copy, curves, word_sum, meter)?;
        loop {
            let rank = |k| Ok((self.neighbour(&here, k, step, meter)?.estimate, k));
            let mut ranked = limits::try_collect((0..self.moves.len()).map(rank))?;
            let start = here.estimate;
            ranked
                .retain(|&(estimate, _)| estimate <= start + UNIT * SLACK * u64::from(self.effort));
            sorting::sort_by(&mut ranked, meter, Ord::cmp)?;
            // Moves on other strands do not spoil each other, so one ranking serves for many.
            for &(_, k) in ranked.iter().take_while(|&&(estimate, _)| estimate < start) {
                while let mut next = self.neighbour(&here, k, step, meter)?
                    && next.estimate < here.estimate
                {
                    next.word = self.moved(&here.word, k, step, meter)?;
                    (*word, here) = (word::concat(&[&next.word], meter)?, next);
                }
            }
            if here.estimate == start {
                let count = NEIGHBOURS.saturating_mul(self.effort as usize);
                return limits::collect(ranked.iter().take(count).map(|&(_, k)| k));
            }
        }
    }

    /// Replaces a shortened word by a shorter one, if one of these moves gives it, and tells
    /// whether one did.
    pub(super) fn try_moves(
        &self,
        word: &mut Word,
        moves: &[usize],
        step: Step,
        meter: &mut Meter,
    ) -> Result<bool> {
        let len = word.len();
        for &k in moves {
            let next = shorten(&self.moved(word, k, step, meter)?, 1, meter)?;
            if next.len() < word.len() {
                *word = next;
            }
        }
        Ok(word.len() < len)
    }

    /// Improves a word that is already shortened, by descents and single moves, for as long as they
    /// gain. The caller may stop it at any time.
    pub(super) fn improve(&self, best: &mut Word, step: Step, meter: &mut Meter) -> Result<()> {
        loop {
            let mut word = word::concat(&[best], meter)?;
            let closest = self.descend(&mut word, step, meter)?;
            if word != *best {
                word = shorten(&word, 1, meter)?;
            }
            let goes_on = self.try_moves(&mut word, &closest, step, meter)?;
            if word.len() >= best.len() {
                return Ok(());
            }
            *best = word;
            if !goes_on {
                return Ok(());
            }
        }
    }

    fn moved(&self, word: &[i32], k: usize, step: Step, meter: &mut Meter) -> Result<Word> {
        match step {
            Step::Multiply => word::product(&[(word, 1), (&self.moves[k], 1)], meter),
            Step::Conjugate => word::conjugate(word, &self.moves[k], meter),
        }
    }

    /// The point after move `k`, without its word.
    fn neighbour(&self, here: &Point, k: usize, step: Step, meter: &mut Meter) -> Result<Point> {
        let (mut curves, added) = match step {
            Step::Multiply => (here.curves.try_clone(meter)?, word::exponent_sum(&self.moves[k])),
            Step::Conjugate => (self.image(&[&self.moves[k ^ 1], &here.word], meter)?, 0),
        };
        curves.act(&self.moves[k], meter)?;
        Point::new(Word::new(), curves, here.exponent_sum + added, meter)
    }

    fn image(&self, parts: &[&[i32]], meter: &mut Meter) -> Result<Coordinates> {
        let mut curves = Coordinates::standard(self.strands)?;
        parts.iter().try_for_each(|part| curves.act(part, meter))?;
        Ok(curves)
    }
}

impl Point {
    /// A power of a Dehn twist adds only its logarithm to [`log_crossings`], but it shows in the
    /// exponent sum. That sum also drifts by chance, so it counts for little while it is the smaller.
    fn new(word: Word, curves: Coordinates, exponent_sum: i64, meter: &mut Meter) -> Result<Self> {
        let (crossings, sum) =
            (log_crossings(&curves, meter)?, u128::from(UNIT * exponent_sum.unsigned_abs()));
        let twisting = (sum * sum / (2 * (sum + u128::from(crossings)) + 1)) as u64;
        Ok(Self { word, curves, exponent_sum, estimate: crossings + twisting })
    }
}

/// Over the vertical lines between the punctures, the sum of the logarithms of the crossings that a
/// braid has added to the standard curves. Only σ_j changes line j, so the sum is about the braid's
/// length.
fn log_crossings(curves: &Coordinates, meter: &mut Meter) -> Result<u64> {
    meter.tick(32 + 4 * curves.strands())?;
    let mut crossings = 0;
    if let Coordinates::Machine(pairs) = curves {
        let mut added = 0;
        for &[_, b] in pairs.iter().rev() {
            added += i128::from(b) - 1;
            crossings += logarithm(added as u128 + 1);
        }
        return Ok(crossings);
    }
    let mut added = IBig::ZERO;
    for [_, b] in curves.big_pairs(meter)?.iter().rev() {
        integer::before_sum(4 * integer::limbs(b).max(integer::limbs(&added)), meter)?;
        added += b - 1;
        let shift = added.bit_len().saturating_sub(64);
        let leading = u128::try_from(&added >> shift).expect("no line loses crossings");
        crossings += UNIT * shift as u64 + logarithm(leading + 1);
    }
    Ok(crossings)
}

/// log₂ in [`UNIT`]s, interpolated linearly between the powers of two.
fn logarithm(x: u128) -> u64 {
    let whole = x.ilog2();
    UNIT * u64::from(whole) + ((x * u128::from(UNIT)) >> whole) as u64 - UNIT
}
