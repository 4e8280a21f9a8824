//! A closed braid, and the moves that keep its link. Each takes time linear in the letters and the
//! strands, and can be recorded as Markov moves. docs/proofs/simplify.md derives them.
//!
//! Positions count from 1. A strand is in the *layer* 1 where it crosses over another, and in the layer
//! −1 where it crosses under. In σ_i the strand that starts at position i is the one in layer 1.

use super::trail::Trail;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;
use crate::word::{self, Word};

/// The word that takes one strand from a position to another, across those between, in one layer.
fn jump(from: i32, to: i32, layer: i32) -> impl Iterator<Item = i32> {
    (from..to).map(move |i| layer * i).chain((to..from).rev().map(move |i| -layer * i))
}

/// The position to which a letter takes the strand at `position`.
#[inline]
pub(super) fn carried(position: i32, letter: i32) -> i32 {
    position + i32::from(letter.abs() == position) - i32::from(letter.abs() + 1 == position)
}

/// One end of a block of strands, where the word has no letter that crosses the strand beyond.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    /// The position of the block's outermost strand.
    pub(super) position: i32,
    /// 1 at the block's high end, and −1 at its low end.
    pub(super) outward: i32,
}

impl Edge {
    /// The generator that crosses the outermost strand.
    pub(super) fn generator(self) -> i32 {
        self.position - i32::from(self.outward > 0)
    }

    /// The position of a strand that is added outside it.
    fn beyond(self) -> i32 {
        self.position + i32::from(self.outward > 0)
    }
}

/// A braid, which a failed move leaves in an unspecified state.
#[derive(Default)]
pub(super) struct ClosedBraid {
    pub(super) strands: i32,
    pub(super) word: Word,
    /// The moves are recorded here, if there is one.
    pub(super) trail: Option<Trail>,
    /// Memory for the next word.
    spare: Word,
}

impl ClosedBraid {
    /// The strands and then the letters, which is the order in which braids are compared.
    pub(super) fn size(&self) -> (i32, usize) {
        (self.strands, self.word.len())
    }

    /// Becomes another braid, without a move.
    pub(super) fn set(&mut self, strands: i32, word: &[i32], meter: &mut Meter) -> Result<()> {
        self.strands = strands;
        self.word.clear();
        word::extend(&mut self.word, word, meter)
    }

    /// Records a conjugation, for which the caller changes the word.
    pub(super) fn record(
        &mut self,
        by: impl IntoIterator<Item = i32>,
        meter: &mut Meter,
    ) -> Result<()> {
        self.trail
            .as_mut()
            .map_or(Ok(()), |trail| trail.conjugate(&limits::collect_uncounted(by)?, meter))
    }

    fn record_letter(&mut self, letter: i32, meter: &mut Meter) -> Result<()> {
        self.trail.as_mut().map_or(Ok(()), |trail| trail.multiply(letter, meter))
    }

    /// Takes the first `count` letters to the end.
    pub(super) fn rotate(&mut self, count: usize, meter: &mut Meter) -> Result<()> {
        let (front, back) = self.word.split_at(count);
        if let Some(trail) = &mut self.trail {
            trail.rotate(front, back, meter)?;
        }
        self.spare.clear();
        word::extend(&mut self.spare, back, meter)?;
        word::extend(&mut self.spare, front, meter)?;
        std::mem::swap(&mut self.word, &mut self.spare);
        Ok(())
    }

    /// Takes to the front the letter at `first`, and each later letter that cannot commute past those
    /// taken before it.
    pub(super) fn rotate_future(&mut self, first: usize, meter: &mut Meter) -> Result<()> {
        let (mut low, mut high, mut kept) = (self.word[first].abs(), self.word[first].abs(), first);
        self.spare.clear();
        for at in first..self.word.len() {
            meter.tick(2)?;
            let letter = self.word[at];
            if (low - 1..=high + 1).contains(&letter.abs()) {
                (low, high) = (low.min(letter.abs()), high.max(letter.abs()));
                limits::push(&mut self.spare, letter)?;
            } else {
                self.word[kept] = letter;
                kept += 1;
            }
        }
        self.word[kept..].copy_from_slice(&self.spare);
        self.rotate(kept, meter)
    }

    /// Removes the strand that starts at `from`. It must stay in one layer, and end at another position.
    /// This is a destabilisation, by Lemma 1 in docs/proofs/simplify.md.
    pub(super) fn destabilise(&mut self, from: i32, layer: i32, meter: &mut Meter) -> Result<()> {
        let (mut to, mut kept) = (from, 0);
        for at in 0..self.word.len() {
            meter.tick(2)?;
            let letter = self.word[at];
            let next = carried(to, letter);
            debug_assert!(next == to || (next - to) * letter.signum() == layer);
            self.word[kept] = if letter.abs() > to { letter - letter.signum() } else { letter };
            kept += usize::from(next == to);
            to = next;
        }
        debug_assert_ne!(from, to);
        let (n, sign) = (self.strands, layer * (to - from).signum());
        let (start, end) = (from - i32::from(to < from), to - i32::from(to > from));
        self.word.truncate(kept);
        limits::extend_uncounted(&mut self.word, jump(start, end, layer))?;
        self.strands -= 1;
        self.record(jump(from, n, layer).chain(jump(end, n - 1, layer)), meter)?;
        self.record_letter(-sign * (n - 1), meter)?;
        self.record(jump(n - 1, end, layer), meter)
    }

    /// Cuts the strand at `position` where the word ends, and joins its ends by a new strand that goes
    /// once round the axis outside `edge`, in one layer. This stabilisation, whose new crossing has the
    /// given sign, is the inverse of [`ClosedBraid::destabilise`].
    pub(super) fn stabilise(
        &mut self,
        position: i32,
        edge: Edge,
        layer: i32,
        sign: i32,
        meter: &mut Meter,
    ) -> Result<()> {
        let (n, outside) = (self.strands, edge.beyond());
        let (from, to) =
            if sign == layer { (position, position + 1) } else { (position + 1, position) };
        word::renumber(&mut self.word, meter, |index| index + i32::from(index >= outside))?;
        self.spare.clear();
        limits::extend_uncounted(&mut self.spare, jump(from, outside, layer))?;
        word::extend(&mut self.spare, &self.word, meter)?;
        limits::extend_uncounted(&mut self.spare, jump(outside, to, layer))?;
        std::mem::swap(&mut self.word, &mut self.spare);
        self.strands += 1;
        self.record(jump(position, n, layer), meter)?;
        self.record_letter(sign * n, meter)?;
        self.record(jump(n, position, layer).chain(jump(n + 1, from, layer)), meter)
    }

    /// Turns B·σ^ε·A·σ^p into B·σ^p·A·σ^ε, up to a rotation, where σ is the generator at `edge`, A and B
    /// lack it, and ε = ±1. The letter σ^ε is at `single`, and σ^p fills the word from `twist` on.
    ///
    /// This is the flype of Birman and Menasco (1993), and for p = −ε their exchange move. It takes one
    /// stabilisation and one destabilisation of the sign ε, by Lemma 3 in docs/proofs/simplify.md.
    pub(super) fn flype(
        &mut self,
        edge: Edge,
        single: usize,
        twist: usize,
        meter: &mut Meter,
    ) -> Result<()> {
        let sign = self.word[single].signum();
        let excess = word::exponent_sum(&self.word[twist..]) as i32 - sign;
        let power = |i: i32, k: i32| std::iter::repeat_n(i * k.signum(), k.unsigned_abs() as usize);
        let layer = -sign * edge.outward;

        // With k = p − ε and τ the new generator: σ^ε·B·σ^ε·A·σ^k·τ^ε.
        let letter = sign * edge.generator();
        self.record([-letter], meter)?;
        self.word.truncate(twist);
        limits::extend_uncounted(&mut self.word, power(edge.generator(), excess).chain([letter]))?;
        self.word.rotate_right(1);
        self.stabilise(edge.position, edge, layer, sign, meter)?;

        // Its conjugate σ^k·A·σ^ε·B·σ^ε·τ^ε.
        let (tau, sigma) = (edge.position, edge.position - edge.outward);
        let mut old = std::mem::take(&mut self.word);
        let (b, a) = (&old[1..=single], &old[single + 2..=twist]);
        let tail = || b.iter().copied().chain([sign * sigma, sign * tau]);
        self.record([sign * sigma].into_iter().chain(power(tau, -excess)).chain(tail()), meter)?;
        self.spare.clear();
        let head = power(sigma, excess).chain(a.iter().copied()).chain([sign * sigma]);
        limits::extend_uncounted(&mut self.spare, head.chain(tail()))?;
        std::mem::swap(&mut old, &mut self.spare);
        self.word = old;
        self.destabilise(edge.beyond(), layer, meter)
    }
}
