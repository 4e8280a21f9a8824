//! The lattice of permutation braids under the prefix order.
//!
//! The rest of `garside` computes right normal forms, but summit sets are made of left ones. So here
//! each stored element stands for its word read backwards, which exchanges the two sides. An operation
//! costs at most one weighing and a few passes over the strands.

use std::cmp::Ordering;

use crate::error::Result;
use crate::garside::Artin;
use crate::garside::simples::{self, Fill, Simples};
use crate::meter::Meter;

/// The Artin monoid's [`Simples`], each standing for its reverse.
pub(crate) trait Prefixes: Simples<Monoid = Artin> {
    /// A list of `len` elements.
    #[inline]
    fn list(
        &self,
        len: usize,
        meter: &mut Meter,
        fill: Fill<Self::Simple>,
    ) -> Result<Vec<Self::Simple>> {
        simples::collect(self.footprint(), len, meter, fill)
    }

    /// Adds an element to a list.
    #[inline]
    fn append(&self, list: &mut Vec<Self::Simple>, x: Self::Simple, meter: &Meter) -> Result<()> {
        simples::append(self.footprint(), list, x, meter)
    }

    /// Moves all that it can from `right` into `left`, and tells whether that was anything.
    #[inline]
    fn weigh_left(&self, left: &mut Self::Simple, right: &mut Self::Simple) -> bool {
        self.weigh(right, left)
    }

    /// The position at which the strand from `start` ends.
    #[inline]
    fn follow(&self, x: &Self::Simple, start: usize) -> usize {
        self.origin(x, start)
    }

    /// Whether the strands at `i` and `i + 1` cross.
    #[inline]
    fn starts_with(&self, x: &Self::Simple, i: usize) -> bool {
        self.follow(x, i) > self.follow(x, i + 1)
    }

    /// Whether two neighbours among the first `i + 1` strands cross.
    fn starts_before(&self, x: &Self::Simple, i: usize) -> bool {
        (0..i).any(|earlier| self.starts_with(x, earlier))
    }

    /// The crossing of the strands at `i` and `i + 1`.
    fn crossing(&self, i: usize) -> Self::Simple {
        self.with_origins(|at| at + usize::from(at == i) - usize::from(at == i + 1))
    }

    /// φ^power(x).
    #[inline]
    fn flipped(&self, x: &Self::Simple, power: i64) -> Self::Simple {
        self.twist(x, (power & 1) as usize)
    }

    /// φ^power(x⁻¹·Δ).
    #[inline]
    fn rest(&self, x: &Self::Simple, power: i64) -> Self::Simple {
        self.complement(x, (power & 1) as usize)
    }

    /// prefix⁻¹·x.
    #[inline]
    fn without(&self, prefix: &Self::Simple, x: &Self::Simple) -> Self::Simple {
        self.right_quotient(x, prefix)
    }

    /// The least y that makes `x` a prefix of `after`·y.
    #[inline(always)]
    fn residue(&self, x: &Self::Simple, after: &Self::Simple) -> Self::Simple {
        // The complement of a join is the greatest common suffix of the complements.
        let mut left = self.reversed(&self.rest(after, 0));
        self.weigh(&mut left, &mut self.reversed(&self.flipped(x, 1)));
        self.reversed(&left)
    }

    /// The least element that has both as prefixes.
    #[inline]
    fn join(&self, a: &Self::Simple, b: &Self::Simple) -> Self::Simple {
        self.product(&self.residue(b, a), a)
    }

    /// A total order that does not depend on how elements are stored.
    #[inline]
    fn rank(&self, a: &Self::Simple, b: &Self::Simple) -> Ordering {
        let ends = (0..self.strands()).map(|i| self.follow(a, i).cmp(&self.follow(b, i)));
        if a == b {
            Ordering::Equal
        } else {
            { ends }.find(|x| x.is_ne()).unwrap_or(Ordering::Equal)
        }
    }
}

impl<S: Simples<Monoid = Artin>> Prefixes for S {}
