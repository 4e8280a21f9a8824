//! Recognises periodic braids, which are conjugate to powers of δ = σ₁ ⋯ σ_{n−1} or of ε = σ₁·δ
//! (Kerékjártó, 1919; Eilenberg, 1934).
//!
//! Place the punctures on a circle, the *ring*. Then δ rotates all n of them by one place. For ε the
//! first puncture lies at the centre, and the other n − 1 rotate. The exponent sum tells which power a
//! periodic braid is conjugate to, and we call that power its *model* (Lemma 2 in docs/proofs/type.md).
//! The test compares the permutations in linear time, and then at most one pair of powers.

use crate::error::Result;
use crate::meter::Meter;
use crate::word::{self, Word};
use crate::{integer, limits, order};

/// δ^power or ε^power, which stands for its class. A central braid counts as a power of δ.
#[derive(Clone, Copy)]
pub(crate) struct PeriodicModel {
    /// The strands at the centre: 0 for δ, and 1 for ε.
    pub(crate) centre: usize,
    /// The strands on the ring.
    pub(crate) ring: usize,
    pub(crate) power: i64,
}

impl PeriodicModel {
    /// The one with this exponent sum, if there is one.
    pub(crate) fn new(strands: usize, exponent_sum: i64) -> Option<Self> {
        [0, 1].into_iter().find_map(|centre| {
            let letters = (strands - 1 + centre).max(1) as i64;
            let model = Self { centre, ring: strands - centre, power: exponent_sum / letters };
            (exponent_sum % letters == 0).then_some(model)
        })
    }

    /// The orbits on the ring. Each meets any run of this many places once.
    pub(crate) fn orbits(self) -> usize {
        integer::gcd(self.power.unsigned_abs(), self.ring as u64) as usize
    }

    /// The strands in each orbit on the ring.
    pub(crate) fn order(self) -> usize {
        self.ring / self.orbits()
    }

    pub(crate) fn strands(self) -> usize {
        self.centre + self.ring
    }

    /// δ or ε.
    pub(crate) fn step(self) -> Result<Word> {
        limits::collect_uncounted(
            std::iter::repeat_n(1, self.centre).chain(1..self.strands() as i32),
        )
    }

    pub(crate) fn word(self, meter: &mut Meter) -> Result<Word> {
        word::product(&[(&self.step()?, self.power)], meter)
    }

    /// The braid that exchanges orbit `k − 1` with orbit `k`, and commutes with the model.
    pub(crate) fn exchange(self, k: usize) -> impl Iterator<Item = i32> {
        (k..self.ring).step_by(self.orbits()).map(move |place| (self.centre + place) as i32)
    }
}

/// Whether a braid is periodic, without a normal form. Its strands must then go round in the
/// model's cycles, which spares most other braids the power.
pub(crate) fn holds(strands: usize, word: &[i32], meter: &mut Meter) -> Result<bool> {
    let Some(model) = PeriodicModel::new(strands, word::exponent_sum(word)) else {
        return Ok(false);
    };
    let ends = word::ends(strands, word, meter)?;
    let fixed = ends.iter().enumerate().filter(|&(start, &end)| start == end).count();
    let goes_round = match model.order() {
        1 => fixed == strands,
        order => {
            let is_on_ring = |cycle: &&Vec<usize>| cycle.len() == order;
            fixed == model.centre
                && word::cycles(&ends)?.iter().filter(is_on_ring).count() == model.orbits()
        }
    };
    if !goes_round {
        return Ok(false);
    }
    let order = model.order() as i64;
    let central = word::product(&[(&model.word(meter)?, order)], meter)?;
    order::equals(&word::product(&[(word, order)], meter)?, &central, meter)
}
