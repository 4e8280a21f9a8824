//! A braid in left normal form that can be multiplied at both ends.
//!
//! Multiplying by a simple element weighs pairs of factors from that end until one stays as it is
//! (Epstein et al., 1992). That takes a few steps on a random word, and one whole pass at worst.

use std::collections::VecDeque;

use super::prefixes::Prefixes;
use crate::error::Result;
use crate::garside::form::Form;
use crate::garside::simples::{Stack, hold};
use crate::garside::{Artin, Garside, output};
use crate::limits;
use crate::meter::Meter;
use crate::word::{self, Word};

/// The bytes of an [`Element`] without its factors, on a 64-bit machine.
const HEAD_BYTES: usize = 72;

/// The braid Δ^before·f₁ ⋯ f_r·Δ^after. No factor is trivial or Δ, and nothing can move from one
/// into the one before it. With a power at each end, a product rewrites only the factors near it.
pub(crate) struct Element<'s, S: Prefixes> {
    pub(crate) simples: &'s S,
    before: i64,
    factors: VecDeque<S::Simple>,
    after: i64,
}

impl<S: Prefixes> PartialEq for Element<'_, S> {
    fn eq(&self, other: &Self) -> bool {
        (self.inf(), self.len()) == (other.inf(), other.len())
            && (0..self.len()).all(|k| self.factor(k) == other.factor(k))
    }
}

impl<'s, S: Prefixes> Element<'s, S> {
    pub(crate) fn new(simples: &'s S, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let mut backwards = word::concat(&[word], meter)?;
        backwards.reverse();
        let form = Form::new(simples, &backwards, meter)?;
        let Stack { mut factors, power, .. } = form.into_stack();
        factors.reverse();
        Ok(Self { simples, before: power, factors: factors.into(), after: 0 })
    }

    pub(crate) fn try_clone(&self, meter: &mut Meter) -> Result<Self> {
        let factors = self.simples.list(self.len(), meter, &|list, range| {
            list.extend(self.factors.range(range).cloned());
        })?;
        Ok(Self { factors: factors.into(), ..*self })
    }

    /// The braid x₁ ⋯ x_r·Δ^inf, from factors that are in normal form.
    pub(crate) fn from_leading(simples: &'s S, factors: Vec<S::Simple>, inf: i64) -> Self {
        Self { simples, before: 0, factors: factors.into(), after: inf }
    }

    /// The same from factors that stay where they are.
    pub(super) fn copied(
        simples: &'s S,
        factors: &[S::Simple],
        inf: i64,
        meter: &mut Meter,
    ) -> Result<Self> {
        let copy = simples.list(factors.len(), meter, &|list, range| {
            list.extend_from_slice(&factors[range]);
        })?;
        Ok(Self::from_leading(simples, copy, inf))
    }

    pub(crate) fn one(simples: &'s S) -> Self {
        Self::from_leading(simples, Vec::new(), 0)
    }

    /// The power of Δ.
    pub(crate) fn inf(&self) -> i64 {
        self.before + self.after
    }

    /// The canonical length r.
    pub(crate) fn len(&self) -> usize {
        self.factors.len()
    }

    /// The work of one pass over the factors.
    pub(crate) fn cost(&self) -> usize {
        (self.len() + 2) * (self.simples.cost() + 2)
    }

    /// The memory that a copy of it takes.
    pub(crate) fn bytes(&self) -> usize {
        HEAD_BYTES + self.len() * self.simples.footprint()
    }

    /// x_{k+1}, when the braid is written x₁ ⋯ x_r·Δ^inf.
    #[inline]
    pub(crate) fn factor(&self, k: usize) -> S::Simple {
        self.simples.flipped(&self.factors[k], self.before)
    }

    /// φ^power(x₁) to φ^power(x_count).
    pub(crate) fn leading(
        &self,
        count: usize,
        power: i64,
        meter: &mut Meter,
    ) -> Result<Vec<S::Simple>> {
        let (simples, power) = (self.simples, self.before + power);
        simples.list(count, meter, &|list, range| {
            list.extend(self.factors.range(range).map(|x| simples.flipped(x, power)));
        })
    }

    /// Where each of φ^power(x₁) to φ^power(x_r) takes the strand from a position. No factor is copied.
    pub(crate) fn motions(&self, power: i64) -> impl Iterator<Item = impl Fn(usize) -> usize> {
        let (simples, is_flipped) = (self.simples, (self.before + power) & 1 == 1);
        let flip = move |at| if is_flipped { simples.strands() - 1 - at } else { at };
        self.factors.iter().map(move |x| move |start| flip(simples.follow(x, flip(start))))
    }

    /// x_r moved behind the power of Δ, where it meets the next braid.
    pub(crate) fn last(&self) -> Option<S::Simple> {
        self.factors.back().map(|x| self.simples.flipped(x, self.after))
    }

    pub(crate) fn exponent_sum(&self) -> i64 {
        let letters: u64 = self.factors.iter().map(|x| self.simples.len(x)).sum();
        letters as i64 + self.inf() * Artin::delta_len(self.simples.strands()) as i64
    }

    /// The letters in each factor.
    fn lens(&self, meter: &mut Meter) -> Result<Vec<u64>> {
        let (simples, cost) = (self.simples, self.simples.cost() + 2);
        limits::try_collect(self.factors.iter().map(|x| meter.tick(cost).map(|()| simples.len(x))))
    }

    /// Makes room for one more factor.
    #[inline]
    fn reserve(&mut self, meter: &Meter) -> Result<()> {
        if self.len() == self.factors.capacity() {
            limits::check_work(2 * self.len() as u128, self.simples.footprint())?;
            limits::reserve(&mut self.factors, 1)?;
        }
        hold::<S::Simple>(self.simples.footprint(), self.len() + 1, meter)
    }

    /// Multiplies by Δ^power on the right.
    pub(crate) fn shift(&mut self, power: i64) {
        self.after += power;
    }

    /// Weighs the factor at `k` with the next, and tells whether anything moved.
    #[inline]
    fn weigh(&mut self, k: usize, meter: &mut Meter) -> Result<bool> {
        meter.tick(self.simples.cost() + 4)?;
        let mut pair = self.factors.range_mut(k..k + 2);
        let (Some(left), Some(right)) = (pair.next(), pair.next()) else { unreachable!() };
        Ok(self.simples.weigh_left(left, right))
    }

    /// Multiplies by a simple element on the right.
    pub(crate) fn push(&mut self, x: &S::Simple, meter: &mut Meter) -> Result<()> {
        let simples = self.simples;
        self.reserve(meter)?;
        let mut at = self.len();
        self.factors.push_back(simples.flipped(x, self.after));
        loop {
            if self.factors[at] == *simples.delta() {
                self.factors.remove(at);
                for x in self.factors.range_mut(at..) {
                    meter.tick(simples.cost())?;
                    *x = simples.flipped(x, 1);
                }
                self.after += 1;
                break;
            }
            if at == 0 || !self.weigh(at - 1, meter)? {
                break;
            }
            at -= 1;
        }
        if self.factors.back() == Some(simples.one()) {
            self.factors.pop_back();
        }
        Ok(())
    }

    /// Multiplies by the inverse of a simple element on the left.
    fn cancel(&mut self, x: &S::Simple, meter: &mut Meter) -> Result<()> {
        let simples = self.simples;
        self.reserve(meter)?;
        self.factors.push_front(simples.rest(x, self.before + 1));
        self.before -= 1;
        for at in 0..self.len() {
            if self.factors[at] == *simples.one() {
                self.factors.remove(at);
                break;
            }
            if at + 1 == self.len() || !self.weigh(at, meter)? {
                break;
            }
        }
        if self.factors.front() == Some(simples.delta()) {
            self.factors.pop_front();
            self.before += 1;
        }
        Ok(())
    }

    /// Becomes x⁻¹·self·x.
    pub(crate) fn conjugate(&mut self, x: &S::Simple, meter: &mut Meter) -> Result<()> {
        meter.tick(4 * self.simples.cost())?;
        self.cancel(x, meter)?;
        self.push(x, meter)
    }

    /// Multiplies by a braid on the right.
    pub(crate) fn multiply(&mut self, other: &Self, meter: &mut Meter) -> Result<()> {
        self.shift(other.before);
        for x in &other.factors {
            self.push(x, meter)?;
        }
        self.shift(other.after);
        meter.tick(other.cost())
    }

    /// The product of braids, each raised to a power.
    pub(crate) fn product(parts: &[(&Self, i64)], meter: &mut Meter) -> Result<Self> {
        let mut product = Self::one(parts[0].0.simples);
        for &(part, power) in parts {
            let inverse = (power < 0).then(|| part.inverted(meter)).transpose()?;
            for _ in 0..power.unsigned_abs() {
                product.multiply(inverse.as_ref().unwrap_or(part), meter)?;
            }
        }
        Ok(product)
    }

    pub(crate) fn inverted(&self, meter: &mut Meter) -> Result<Self> {
        let (simples, after) = (self.simples, -self.before - self.len() as i64);
        let rests = simples.list(self.len(), meter, &|list, range| {
            list.extend(range.map(|k| simples.rest(&self.factors[self.len() - 1 - k], k as i64)));
        })?;
        Ok(Self { simples, before: -self.after, factors: rests.into(), after })
    }

    /// The word of the left normal form.
    pub(crate) fn normal_word(&self, meter: &mut Meter) -> Result<Word> {
        self.spell(0, meter)
    }

    /// A word in which the first factors are cancelled against a negative power of Δ.
    pub(crate) fn word(&self, meter: &mut Meter) -> Result<Word> {
        self.spell(
            self.len().min(self.inf().min(0).unsigned_abs().try_into().unwrap_or(usize::MAX)),
            meter,
        )
    }

    /// The shortest [`word`](Self::word) among those of its products with the central Δ^{2k}.
    pub(crate) fn word_up_to_centre(mut self, meter: &mut Meter) -> Result<Word> {
        let cancelled = best_cancelled(self.simples.strands(), &self.lens(meter)?, self.inf());
        self.shift(-cancelled - self.inf());
        self.word(meter)
    }

    /// Spells Δ^inf·x₁ ⋯ x_r with one Δ⁻¹ moved to each of the first `cancelled` factors.
    fn spell(&self, cancelled: usize, meter: &mut Meter) -> Result<Word> {
        let simples = self.simples;
        let twists = self.inf() + cancelled as i64;
        let letters = letters(simples.strands(), &self.lens(meter)?, cancelled, twists);
        let mut word = output(letters, meter)?;
        // Each simple element spells itself backwards.
        for k in (0..self.len()).rev() {
            let x = &self.factors[k];
            if k < cancelled {
                let rest = simples.rest(x, self.after + (cancelled - 1 - k) as i64);
                simples.spell(&rest, false, &mut word, meter)?;
            } else {
                simples.spell(&simples.flipped(x, self.after), true, &mut word, meter)?;
            }
        }
        for _ in 0..twists.unsigned_abs() {
            simples.spell(simples.delta(), twists > 0, &mut word, meter)?;
        }
        word.reverse();
        Ok(word)
    }
}

/// The length of the word for Δ^twists and factors of these lengths, of which the first are cancelled.
fn letters(strands: usize, lens: &[u64], cancelled: usize, twists: i64) -> u128 {
    let sum = |lens: &[u64]| lens.iter().map(|&len| u128::from(len)).sum::<u128>();
    let wholes = cancelled as u128 + u128::from(twists.unsigned_abs());
    wholes * u128::from(Artin::delta_len(strands)) - sum(&lens[..cancelled])
        + sum(&lens[cancelled..])
}

/// The number of factors to cancel that gives the shortest word, among those of the parity of `inf`.
fn best_cancelled(strands: usize, lens: &[u64], inf: i64) -> i64 {
    let whole = Artin::delta_len(strands) as i64;
    // Entry k is the change in length when k factors are cancelled, the last against nothing.
    let changes = lens.iter().chain([&0]).scan(0, |change, &len| {
        *change += whole - 2 * len as i64;
        Some(*change)
    });
    let same_parity = [0].into_iter().chain(changes).zip(0..).filter(|(_, k)| (k + inf) % 2 == 0);
    same_parity.min().map_or(0, |(_, k)| k)
}
