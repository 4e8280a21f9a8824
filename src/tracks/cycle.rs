//! Checks a guessed Agol cycle, and reads the prongs and the entropy from it.
//!
//! A guess is replayed on a marked track, and accepted if three conditions hold. None of them
//! mentions weights.
//!
//! 1. Each region of the track is a disc with at most one puncture.
//! 2. The period takes the track to its image under the inverse of the braid. This is an equation
//!    between braid words, which Dynnikov coordinates decide.
//! 3. The pattern of the transition matrix forces a positive eigenvector, with an eigenvalue λ > 1.
//!
//! By Theorem 6 in docs/proofs/tracks.md, the braid is then pseudo-Anosov with the dilatation λ,
//! and each region holds one singularity, with a prong for each cusp. Replaying a split takes time
//! linear in the strands, plus the letters that it writes.

use dashu_int::IBig;

use super::guess::{Guess, Guesses, Move};
use super::marking::MarkedTrack;
use super::spelling;
use super::track::{NONE, Side};
use super::transition::Transition;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::word::{self, Word};

/// The bytes that a split of the period takes: three machine words as a [`Split`], and three as a
/// fold of the transition matrix.
const SPLIT_BYTES: usize = 48;

/// The singularities of the foliations that a pseudo-Anosov braid keeps, by their numbers of prongs.
///
/// Over all of them, Σ(2 − prongs) = 4.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Prongs {
    /// The prongs that end on the disc's boundary.
    pub boundary: u32,
    /// Those at each strand's puncture, from left to right at the start of the braid.
    pub punctures: Vec<u32>,
    /// Those of each other singularity, in decreasing order. Each has at least 3.
    pub interior: Vec<u32>,
}

/// A split of the period. A cusp is named by the large end of its switch at the start of the
/// period.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub(super) cusps: [usize; 2],
    pub(super) side: Side,
}

/// The Agol cycle of a pseudo-Anosov braid, with a valid certificate.
pub(crate) struct Cycle {
    /// The track before the period.
    pub(super) marked: MarkedTrack,
    /// The position of that track: the braid, modulo Δ², from the standard marking to its own.
    pub(super) preperiod: Word,
    pub(super) splits: Vec<Split>,
    /// For each cusp, the cusp that makes the same splits one period later.
    pub(super) next_period: Vec<usize>,
    pub(super) transition: Transition,
    /// Approximate weights of the branches, from the guess.
    pub(super) weights: Vec<IBig>,
}

impl Cycle {
    /// Tries ever better guesses until one is certified. The word must have at least 3 strands. If
    /// it is not pseudo-Anosov, only the meter ends the call.
    pub(crate) fn new(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let mut guesses = Guesses::new(strands, word)?;
        loop {
            if let Some(cycle) = Self::certified(guesses.next(meter)?, word, meter)? {
                return Ok(cycle);
            }
        }
    }

    /// The cycle, if the guess is a valid certificate in the sense of docs/proofs/tracks.md.
    fn certified(guess: Guess, word: &[i32], meter: &mut Meter) -> Result<Option<Self>> {
        let mut marked = MarkedTrack::standard(&guess.from_left, meter)?;
        for step in guess.preperiod {
            match step {
                Move::Split(branch, side) => _ = marked.split(branch as usize, side, meter)?,
                Move::Remove(branch) if marked.remove(branch as usize, meter)? => {}
                Move::Remove(_) => return Ok(None),
            }
        }
        let (preperiod, mut after) = (marked.spelling.take(), marked.restarted(meter)?);
        // For each large end, the name of the cusp at its switch.
        let mut cusps = limits::collect(0..marked.track.size())?;
        meter.keep(SPLIT_BYTES.saturating_mul(guess.period.len()))?;
        let mut splits = limits::allocate(guess.period.len())?;
        let mut folds = limits::allocate(guess.period.len())?;
        for step in guess.period {
            let Move::Split(branch, side) = step else { return Ok(None) };
            let branch = branch as usize;
            let (pair, [a, b]) =
                ([cusps[2 * branch], cusps[2 * branch + 1]], after.track.losers(branch, side));
            let ends = after.split(branch, side, meter)?;
            (cusps[ends[0]], cusps[ends[1]]) = (pair[0], pair[1]);
            splits.push(Split { cusps: pair, side });
            folds.push([branch, a, b]);
        }
        let (period, track) = (after.spelling.take(), &marked.track);
        let strands = marked.spelling.strands();
        for images in guess.matchings {
            let mut closed = after.restarted(meter)?;
            if !closed.change_to(&marked.marking.moved(track, &images, meter)?, meter)? {
                continue;
            }
            // Condition (C1): β·w·v = w up to a power of Δ², where w is the track's position and
            // v leads to its image.
            let product: [&[i32]; 4] = [word, &preperiod, &period, &closed.spelling.take()];
            if spelling::equal_up_to_twists(strands, [&product, &[&preperiod]], meter)? {
                let renaming =
                    limits::collect_uncounted(track.branches().map(|e| [e, images[2 * e] / 2]))?;
                let later = |end| if track.is_large(end) { cusps[images[end]] } else { NONE };
                let next_period = limits::collect((0..track.size()).map(later))?;
                let (transition, weights) =
                    (Transition { size: track.size() / 2, renaming, folds }, guess.weights);
                let holds = transition.has_perron_vector(meter)?;
                return Ok(holds.then_some(Self {
                    marked,
                    preperiod,
                    splits,
                    next_period,
                    transition,
                    weights,
                }));
            }
        }
        Ok(None)
    }

    pub(super) fn strands(&self) -> usize {
        self.marked.spelling.strands()
    }

    /// The entropy, or `None` if doubles cannot give it accurately enough. If the iteration
    /// converges slowly, only the meter ends the call.
    pub(crate) fn entropy(&self, meter: &mut Meter) -> Result<Option<f64>> {
        self.transition.entropy(&self.weights, meter)
    }

    /// Counts the cusps of each region, which are the prongs of its singularity (Theorem 6).
    pub(crate) fn prongs(&self, meter: &mut Meter) -> Result<Prongs> {
        let track = &self.marked.track;
        let regions = track.regions(track.ends(), meter)?;
        let mut cusps = limits::filled(track.size(), 0)?;
        for end in track.ends().filter(|&end| track.is_large(end)) {
            cusps[regions[track.next(end)]] += 1;
        }
        let mut take = |corner: usize| std::mem::take(&mut cusps[regions[corner]]);
        let boundary = take(self.marked.marking.base);
        let on_tour = limits::collect_uncounted(self.marked.arcs().map(take))?;
        let ends = word::ends(self.strands(), &self.preperiod, meter)?;
        let punctures = limits::collect(ends.iter().map(|&end| on_tour[end]))?;
        cusps.retain(|&count| count > 0);
        cusps.sort_unstable();
        cusps.reverse();
        debug_assert_eq!(
            punctures.iter().chain(&cusps).chain([&boundary]).map(|&p| 2 - p as i64).sum::<i64>(),
            4
        );
        Ok(Prongs { boundary, punctures, interior: cusps })
    }
}
