//! Guesses the Agol cycle from integer curves. Nothing here needs to be right, since
//! [`cycle`](super::cycle) checks every guess.
//!
//! After many passes of the braid, round curves lie close to its unstable foliation. They are then
//! carried by the same tracks, apart from a few stray arcs that cross the regions. So we put their
//! weights on a standard track and split it. A small branch whose weight has fewer than half of the
//! bits is taken to carry only stray arcs, and is removed.
//!
//! Let x be such curves, and let y be their image under the braid. Splitting until every large
//! branch has a weight of x below some level gives the track at the start of the period. Splitting
//! on, until the same holds for y, gives its image under the braid. The weights of x on the first
//! track are then about those of y on the second, which shows how the two tracks correspond.
//!
//! Each split is one subtraction of integers whose length grows with the word, so a try takes about
//! quadratic time. After a failure we try again with 1.5 times as many bits beyond those that count
//! as zero.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::track::{Section, Side, Track};
use crate::curves::dynnikov::Coordinates;
use crate::error::Result;
use crate::meter::Meter;
use crate::{integer, limits};

/// The bits by which x exceeds the weights that count as zero, in the first try. With these, most
/// short words on few strands need only one try.
const FIRST_BITS: usize = 21;

/// A try may make this many splits for each letter that has acted and each branch. A wrong try
/// could go round a closed curve exponentially often, and successful ones were seen to need under
/// 2.
const SPLITS_A_LETTER: u64 = 8;

/// Work units for a split, apart from the share that grows with the weights.
const SPLIT_WORK: usize = 32;

/// A change of the track, at the branch with this number.
#[derive(Clone, Copy)]
pub(super) enum Move {
    Split(u32, Side),
    Remove(u32),
}

/// The moves from a standard track to one that may be periodic, and through its period.
pub(super) struct Guess {
    /// As for [`Track::standard`].
    pub(super) from_left: Vec<bool>,
    pub(super) preperiod: Vec<Move>,
    pub(super) period: Vec<Move>,
    /// Isomorphisms from the track before the period to the track after it. There are several
    /// where the braid commutes with a rotation.
    pub(super) matchings: Vec<Vec<usize>>,
    /// Approximate weights of the branches at the start of the period.
    pub(super) weights: Vec<IBig>,
}

/// Ever better guesses for one word.
pub(super) struct Guesses<'a> {
    word: &'a [i32],
    /// The curves after the last pass.
    curves: Coordinates,
    /// x is the sum of the curves before each pass so far, and y is the sum of the curves after
    /// each. With sums, y exceeds x on every branch, even if the braid mostly permutes the
    /// branches.
    sum: Vec<IBig>,
    passes: u64,
    bits: usize,
}

impl<'a> Guesses<'a> {
    pub(super) fn new(strands: usize, word: &'a [i32]) -> Result<Self> {
        let curves = Coordinates::round_pairs(strands, 1)?;
        let sum = limits::filled(2 * strands, IBig::ZERO)?;
        Ok(Self { word, curves, sum, passes: 0, bits: FIRST_BITS })
    }

    /// The next guess. If the braid is not pseudo-Anosov, only the meter may end the call.
    pub(super) fn next(&mut self, meter: &mut Meter) -> Result<Guess> {
        loop {
            let (x, y) = self.grow(meter)?;
            let zero_bits = most_bits(&y) / 2;
            let spare_bits = most_bits(&x) - zero_bits;
            self.bits = spare_bits + spare_bits / 2;
            let size = (self.word.len() + 3 * x.len()) as u64;
            let splits = self.passes.saturating_mul(SPLITS_A_LETTER * size);
            // Splitting makes the weights fall and their errors rise, and the two meet at about
            // `zero_bits`. The lightest branch of a track lies below the level, so we put the level
            // a third of the way up from there.
            let level_bits = zero_bits + spare_bits / 3;
            if let Some(guess) = Weighted::guess([&x, &y], zero_bits, level_bits, splits, meter)? {
                return Ok(guess);
            }
        }
    }

    /// Applies the word until x has the wanted bits beyond those that count as zero, and returns x
    /// and y.
    fn grow(&mut self, meter: &mut Meter) -> Result<(Vec<IBig>, Vec<IBig>)> {
        loop {
            let curves = self.curves.big_pairs(meter)?;
            let (curves, before) = (curves.as_flattened(), most_bits(&self.sum));
            if before > before.max(most_bits(curves)) / 2 + self.bits {
                // Each coordinate has three branches, and all have an x and a y.
                meter.afford(8 * curves.len() as u64 * (before as u64 / 8 + 24))?;
                let (x, mut y) =
                    (integer::copy(&self.sum, meter)?, integer::copy(&self.sum, meter)?);
                add(&mut y, curves, meter)?;
                return Ok((x, y));
            }
            add(&mut self.sum, curves, meter)?;
            self.curves.act(self.word, meter)?;
            self.passes += 1;
        }
    }
}

fn add(sums: &mut [IBig], terms: &[IBig], meter: &mut Meter) -> Result<()> {
    sums.iter_mut().zip(terms).try_for_each(|(sum, term)| {
        integer::before_sum(integer::limbs(term), meter).map(|()| *sum += term)
    })
}

fn most_bits(integers: &[IBig]) -> usize {
    integers.iter().map(IBig::bit_len).max().unwrap_or(0)
}

/// The weights on a standard track of the curves with these coordinates.
fn weights(coordinates: &[IBig], from_left: &[bool], meter: &mut Meter) -> Result<Vec<IBig>> {
    let mut weights = limits::filled(Section::new(from_left.len()).gap + 1, IBig::ZERO)?;
    let limbs = most_bits(coordinates) / 64 + 1;
    integer::make_room(2, limbs)?;
    // Half of the crossings with the vertical line in the gap.
    let mut left = -&coordinates[1];
    weights[0] = left.clone();
    for (k, (pair, &is_from_left)) in coordinates[2..].chunks(2).zip(from_left).enumerate() {
        meter.tick(8 * (4 + limbs))?;
        integer::make_room(8, limbs)?;
        let (Section { gap, over, under, turn }, a, b) = (Section::new(k), &pair[0], &pair[1]);
        let right = &left - b;
        for (side, half) in [&left, &right].into_iter().enumerate() {
            (weights[over[side]], weights[under[side]]) = (half + a, half - a);
        }
        weights[turn] = if is_from_left { b.clone() } else { -b };
        weights[gap] = std::mem::replace(&mut left, right) << 1;
    }
    weights[Section::new(from_left.len()).gap] = integer::shifted(&left, 1, meter)?;
    weights[1] = left;
    Ok(weights)
}

/// A track with its weights, and what has been done to it.
struct Weighted {
    track: Track,
    /// The weights of y, which decide the side of each split, and during the preperiod also those
    /// of x.
    weights: Vec<Vec<IBig>>,
    /// Weights of at most this many bits count as zero.
    zero_bits: usize,
    moves: Vec<Move>,
    splits_left: u64,
}

impl Weighted {
    fn guess(
        [x, y]: [&[IBig]; 2],
        zero_bits: usize,
        level_bits: usize,
        splits_left: u64,
        meter: &mut Meter,
    ) -> Result<Option<Guess>> {
        let from_left =
            limits::collect(y[2..y.len() - 2].chunks(2).map(|pair| pair[1] > IBig::ZERO))?;
        let weights = vec![weights(y, &from_left, meter)?, weights(x, &from_left, meter)?];
        let track = Track::standard(&from_left, meter)?;
        let mut state = Self { track, weights, zero_bits, moves: Vec::new(), splits_left };
        if !state.split_to(level_bits, meter)? {
            return Ok(None);
        }
        let (before, preperiod) = (state.track.try_clone(meter)?, std::mem::take(&mut state.moves));
        let weights = state.weights.swap_remove(1);
        if !state.split_to(level_bits, meter)? {
            return Ok(None);
        }
        let matchings = state.matchings(&before, &weights, meter)?;
        let period = state.moves;
        Ok((!matchings.is_empty() && !period.is_empty()).then_some(Guess {
            from_left,
            preperiod,
            period,
            matchings,
            weights,
        }))
    }

    /// Splits until every large branch has at most `level_bits` bits in the last list of weights,
    /// and removes the small branches that count as zero. The order makes no difference. Returns
    /// `false` if the try has failed.
    fn split_to(&mut self, level_bits: usize, meter: &mut Meter) -> Result<bool> {
        let mut pending = limits::collect_uncounted(self.track.branches())?;
        while let Some(branch) = pending.pop() {
            meter.tick(2)?;
            let bits = |weights: &Vec<IBig>| weights[branch].bit_len();
            match self.track.large_ends(branch) {
                0 if self.track.has(branch) && bits(&self.weights[0]) <= self.zero_bits => {
                    limits::push(&mut self.moves, Move::Remove(branch as u32))?;
                    for end in [2 * branch, 2 * branch + 1] {
                        let Some(joined) = self.track.detach(end) else { return Ok(false) };
                        limits::push(&mut pending, joined)?;
                    }
                }
                2 if self.weights.last().map_or(0, bits) > level_bits => {
                    let Some(left) = self.splits_left.checked_sub(1) else { return Ok(false) };
                    self.splits_left = left;
                    let [first, second] = self.split(branch, meter)?;
                    limits::append(&mut pending, &[first / 2, second / 2, branch])?;
                }
                _ => {}
            }
        }
        Ok(true)
    }

    fn split(&mut self, branch: usize, meter: &mut Meter) -> Result<[usize; 2]> {
        let ([a, _, _, d], y) = (self.track.around(branch).map(|end| end / 2), &self.weights[0]);
        let (side, heavy, light) =
            if y[a] > y[d] { (Side::Right, a, d) } else { (Side::Left, d, a) };
        for weights in &mut self.weights {
            integer::before_sum(integer::limbs(&weights[heavy]), meter)?;
            weights[branch] = &weights[heavy] - &weights[light];
        }
        meter.tick(SPLIT_WORK)?;
        meter.keep(size_of::<Move>())?;
        limits::push(&mut self.moves, Move::Split(branch as u32, side))?;
        Ok(self.track.split(branch, side))
    }

    /// The isomorphisms from the earlier track to this one that take x to y, up to errors that
    /// count as zero.
    fn matchings(&self, before: &Track, x: &[IBig], meter: &mut Meter) -> Result<Vec<Vec<usize>>> {
        let (y, mut all) = (&self.weights[0], Vec::new());
        let keeps = |end: usize, image: usize, meter: &mut Meter| {
            integer::before_sum(integer::limbs(&y[image / 2]), meter)?;
            Ok((&x[end / 2] - &y[image / 2]).bit_len() <= self.zero_bits)
        };
        let Some(root) = before.ends().max_by_key(|end| &x[end / 2]) else { return Ok(all) };
        'images: for image in self.track.ends() {
            if keeps(root, image, meter)?
                && let Some(images) = before.isomorphism(&self.track, [root, image], meter)?
            {
                for branch in before.branches() {
                    if !keeps(2 * branch, images[2 * branch], meter)? {
                        continue 'images;
                    }
                }
                meter.keep(8 * images.len())?;
                limits::push(&mut all, images)?;
            }
        }
        Ok(all)
    }
}
