//! The right greedy normal form x₁ ⋯ x_r·Δ^power of a braid, in one storage of its simple elements.
//!
//! The storage computes the form. This module adds the form of the inverse, which is the list of
//! the factors' complements in reverse order (Elrifai and Morton, 1994) and takes O(r) operations.

use super::monoid::Garside;
use super::simples::{Simples, Stack, next_turn};
use crate::error::Result;
use crate::meter::{Meter, STRIDE};

/// The braid x₁ ⋯ x_r·Δ^power. No factor is trivial or Δ, and each pair of neighbours is
/// right-weighted.
pub(crate) struct Form<'s, S: Simples> {
    pub(crate) simples: &'s S,
    stack: Stack<S::Simple>,
}

impl<'s, S: Simples> Form<'s, S> {
    #[inline(never)]
    pub(crate) fn new(simples: &'s S, word: &[i32], meter: &mut Meter) -> Result<Self> {
        Ok(Self { simples, stack: simples.read(word, meter)? })
    }

    pub(super) fn into_stack(self) -> Stack<S::Simple> {
        self.stack
    }

    /// Leaves the form of the trivial braid in its place.
    pub(super) fn take(&mut self) -> Self {
        Self { simples: self.simples, stack: std::mem::replace(&mut self.stack, Stack::new()) }
    }

    pub(crate) fn factors(&self) -> &[S::Simple] {
        &self.stack.factors
    }

    pub(crate) fn power(&self) -> i64 {
        self.stack.power
    }

    #[inline]
    pub(crate) fn period(&self) -> usize {
        S::Monoid::period(self.simples.strands())
    }

    /// The exponent of φ, below the period, by which Δ^power acts.
    pub(crate) fn turn_of(&self, power: i64) -> usize {
        power.rem_euclid(self.period() as i64) as usize
    }

    /// Becomes the form of the inverse, which needs no weighing: the complements, reversed.
    pub(crate) fn invert(&mut self, meter: &mut Meter) -> Result<()> {
        let (simples, period) = (self.simples, self.period());
        let mut turn = self.turn_of(-self.stack.power);
        self.stack.factors.reverse();
        for chunk in self.stack.factors.chunks_mut(STRIDE.div_ceil(simples.cost())) {
            meter.tick(chunk.len() * simples.cost())?;
            for factor in chunk {
                turn = next_turn(turn, -1, period);
                *factor = simples.complement(factor, turn);
            }
        }
        (self.stack.power, self.stack.turn) =
            (-self.stack.power - self.stack.factors.len() as i64, turn);
        Ok(())
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        // Only forms of a byte for each factor are copied, which is quicker than a poll's interval.
        debug_assert!(S::LOOKED_UP || cfg!(test));
        let factors = crate::limits::collect(self.stack.factors.iter().cloned())?;
        Ok(Self { simples: self.simples, stack: Stack { factors, ..self.stack } })
    }
}
