//! The signed crossing number l of each pair of strands of a braid, and the 3-braid that each
//! triple of strands forms.
//!
//! Both are kept up to date as letters are put in front of the braid. On n strands a letter changes
//! one pair and n − 2 triples, so it takes O(n) time. The memory is O(n³), plus the words of the
//! triples.

use super::memory;
use super::table::Table;
use super::triple::{Constraints, Letter, Tails, Triple};
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::word::{self, cross, crossed};

/// Work units for a letter in one triple, which recounts six kinds of letters.
pub(super) const TRIPLE_WORK: usize = 6;

/// Σ|l| over all pairs, in linear time on any number of strands. No word for the braid is shorter.
pub(super) fn linking(word: &[i32], meter: &mut Meter) -> Result<usize> {
    let mut order = limits::collect(0..word::highest(word) + 1)?;
    let (mut pairs, mut linking) = (Table::<i32>::new(), 0);
    for &letter in word {
        let [a, b] = cross(&mut order, letter);
        let pair = pairs.enter(&((a as u64) << 32 | b as u64).to_le_bytes(), 0, meter)?;
        link(&mut pairs[pair], &mut linking, letter);
    }
    Ok(linking)
}

/// Adds a letter to a pair's l, and to Σ|l|.
#[inline]
fn link(pair: &mut i32, linking: &mut usize, letter: i32) {
    *linking = if *pair * letter.signum() < 0 { *linking - 1 } else { *linking + 1 };
    *pair += letter.signum();
}

/// The number of the pair a < b, from 1.
#[inline]
fn pair(a: usize, b: usize) -> usize {
    word::pair_number(a, b) + 1
}

/// The pairs and triples of a braid, which can gain or lose a letter at its start.
pub(super) struct Crossings {
    /// The strand at each position at the start of the braid. Strands are named by where they end,
    /// so a letter in front changes no name.
    order: Vec<u32>,
    /// l for each pair.
    links: Vec<i32>,
    /// Σ|l|.
    pub(super) linking: usize,
    pub(super) triples: Vec<Triple>,
    tails: Tails,
    /// For each pair in turn, the n − 2 triples that contain it. An entry is eight times the number
    /// of the triple, plus the [`Letter`] for a negative crossing of that pair in it.
    incidences: Vec<u32>,
    /// One bit for each triple, set if it has a constraint with a positive right-hand side.
    constrained: Vec<u64>,
}

impl Crossings {
    /// Builds the braid from its last letter to its first, in which order `letters` must come.
    pub(super) fn new(
        strands: usize,
        mut letters: impl Iterator<Item = i32>,
        meter: &mut Meter,
    ) -> Result<Self> {
        let (n, pairs) = (strands as u64, strands as u64 * (strands as u64 - 1) / 2);
        let mut triples = memory::allocate(pairs * (n - 2) / 3, meter)?;
        let mut incidences = memory::allocate(pairs * (n - 2), meter)?;
        let mut links = memory::allocate(pairs + 1, meter)?;
        let mut constrained = memory::allocate((pairs * (n - 2) / 3).div_ceil(64), meter)?;
        let number = |a, b, c| c * (c - 1) * (c - 2) / 6 + pair(a, b) - 1;
        for (b, c) in (1..strands).flat_map(|c| (0..c).map(move |b| (b, c))) {
            meter.tick(strands * TRIPLE_WORK)?;
            let pairs = |a| [pair(b, c), pair(a, c), pair(a, b)].map(|pair| pair as u32);
            triples.extend((0..b).map(|a| Triple::trivial(pairs(a))));
            incidences.extend((0..b).map(|x| 8 * number(x, b, c) as u32));
            incidences.extend((b + 1..c).map(|x| 8 * number(b, x, c) as u32 + 2));
            incidences.extend((c + 1..strands).map(|x| 8 * number(b, c, x) as u32 + 4));
        }
        links.resize(pairs as usize + 1, 0);
        constrained.resize(triples.len().div_ceil(64), 0);
        let (order, tails) = (limits::collect(0..strands as u32)?, Tails::default());
        let mut crossings =
            Self { order, links, linking: 0, triples, tails, incidences, constrained };
        letters.try_for_each(|letter| crossings.prepend(letter, meter))?;
        Ok(crossings)
    }

    pub(super) fn strands(&self) -> usize {
        self.order.len()
    }

    /// One more than the highest number of a pair.
    pub(super) fn pairs(&self) -> usize {
        self.links.len()
    }

    /// Puts a letter before the braid.
    pub(super) fn prepend(&mut self, letter: i32, meter: &mut Meter) -> Result<()> {
        let [a, b] = cross(&mut self.order, letter);
        link(&mut self.links[pair(a, b)], &mut self.linking, letter);
        for (number, crossing) in in_triples(&self.incidences, &self.order, letter) {
            let triple = &mut self.triples[number];
            triple.prepend(crossing, &mut self.tails, meter)?;
            let (bits, bit) = (&mut self.constrained[number / 64], number % 64);
            *bits = *bits & !(1 << bit) | u64::from(triple.constraints[3] > 0) << bit;
        }
        meter.tick(TRIPLE_WORK * self.order.len())
    }

    /// Whether this letter, put before the braid, would lower Σ|l|.
    #[inline]
    pub(super) fn lowers_linking(&self, letter: i32) -> bool {
        let [a, b] = crossed(&self.order, letter);
        self.links[pair(a, b)] * letter.signum() < 0
    }

    /// Whether this letter, put before the braid, would raise the right-hand side of any
    /// constraint.
    #[inline]
    pub(super) fn raises_a_constraint(&self, letter: i32) -> bool {
        in_triples(&self.incidences, &self.order, letter).any(|(number, crossing)| {
            let triple = &self.triples[number];
            exceeds(triple.constraints_with(crossing), triple.constraints)
        })
    }

    /// Whether it would lower the right-hand side of any constraint.
    #[inline]
    pub(super) fn lowers_a_constraint(&self, letter: i32) -> bool {
        in_triples(&self.incidences, &self.order, letter).any(|(number, crossing)| {
            let triple = &self.triples[number];
            triple.constraints[3] > 0
                && exceeds(triple.constraints, triple.constraints_with(crossing))
        })
    }

    /// The numbers of the triples that have a constraint with a positive right-hand side.
    pub(super) fn constrained(&self) -> impl Iterator<Item = usize> {
        self.constrained.iter().enumerate().flat_map(|(at, &(mut bits))| {
            std::iter::from_fn(move || {
                let bit = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
                bits &= bits - 1;
                Some(64 * at + bit)
            })
        })
    }
}

/// The triples that contain both strands of a letter: the number of each, and the letter in it.
#[inline]
fn in_triples<'a>(
    incidences: &'a [u32],
    order: &[u32],
    letter: i32,
) -> impl Iterator<Item = (usize, Letter)> + use<'a> {
    let ([a, b], others) = (crossed(order, letter), order.len() - 2);
    let incidences = incidences[(pair(a, b) - 1) * others..][..others].iter();
    incidences.map(move |&incidence| {
        (incidence as usize / 8, (incidence % 8) as Letter + Letter::from(letter > 0))
    })
}

#[inline]
fn exceeds(some: Constraints, others: Constraints) -> bool {
    some.iter().zip(others).fold(false, |any, (&x, y)| any | (x > y))
}
