//! The HOMFLY polynomial, as Ocneanu's trace on the Hecke algebra (Jones 1987; Morton and Short 1990).
//!
//! The letter σ_i is v·T_i, where T_i − T_i⁻¹ = z. The basis has an element T_w for each permutation
//! w, so with k strands open a letter takes at most k!/2 sums of polynomials in z. The formulas are
//! those of Lemma 1 in `docs/proofs/invariants.md`.

use dashu_int::IBig;

use super::algebra::Algebra;
use super::element::Element;
use super::trace::trace;
use crate::error::Result;
use crate::meter::Meter;
use crate::sorting;
use crate::{limits, word};

// A key is a row of fields of five bits, the lowest first. Field p holds the position, from 0, at
// which the strand starts that ends at position p. Then comes a field that `close` uses, and the
// remaining bits hold the exponent of v².
const BITS: usize = 5;
const FIELD: u128 = (1 << BITS) - 1;
/// The most fields that leave room for the exponent of v², which is less than a braid's strands.
const MAX_STRANDS: usize = 20;
const PENDING_SHIFT: usize = BITS * MAX_STRANDS;
const V_SHIFT: usize = PENDING_SHIFT + BITS;
/// The permutation's fields, and a 1 in each of them.
const PERMUTATION: u128 = (1 << PENDING_SHIFT) - 1;
const ONES: u128 = PERMUTATION / FIELD;

const HECKE: Algebra = Algebra {
    name: "HOMFLY polynomial",
    max_strands: MAX_STRANDS,
    // Field p of the square of `ONES` is p + 1.
    identity: (ONES.wrapping_mul(ONES) << BITS) & PERMUTATION,
    dimension_ratio: |n| n,
    multiply: |element, letter, meter| multiply(element, letter, 0, meter),
    close,
};

/// The terms (power of v, power of z, coefficient), sorted by the power of z and then that of v.
pub(crate) fn homfly(
    strands: usize,
    word: &[i32],
    limit: u64,
    meter: &mut Meter,
) -> Result<Vec<(i64, i64, IBig)>> {
    // A negative letter doubles a term where a positive one only moves it. So a word that is mostly
    // negative is traded for its mirror image, which has 1/v for v and −z for z.
    let writhe = word::exponent_sum(word);
    let (is_mirrored, lowest) = (writhe < 0, writhe.abs() + 1 - strands as i64);
    let monomials = trace(&HECKE, strands, word, is_mirrored, limit, meter)?;
    let mut terms = limits::collect(monomials.into_iter().map(|(key, z, coefficient)| {
        let v = lowest + 2 * (key >> V_SHIFT) as i64;
        let is_negated = is_mirrored && z % 2 != 0;
        (if is_mirrored { -v } else { v }, z, if is_negated { -coefficient } else { coefficient })
    }))?;
    sorting::sort_by_key(&mut terms, meter, |&(v, z, _)| (z, v))?;
    Ok(terms)
}

/// Multiplies by T_i^±1 the terms whose pending field is at least `least_pending`.
///
/// Let ws be w followed by the transposition of i, and longer than w. Then T_i takes
/// a·T_w + b·T_ws to b·T_w + (a + z·b)·T_ws, and its inverse takes it to (b − z·a)·T_w + a·T_ws.
#[inline]
fn multiply(
    element: &mut Element,
    letter: i32,
    least_pending: u32,
    meter: &mut Meter,
) -> Result<()> {
    let shift = BITS * (letter.unsigned_abs() as usize - 1);
    element.pass += 1;
    for at in 0..element.terms.len() {
        meter.tick(1)?;
        let term = &element.terms[at];
        let is_wanted = (term.key >> PENDING_SHIFT) & FIELD >= least_pending.into();
        if !is_wanted || term.pass == element.pass || term.coefficient.len() == 0 {
            continue;
        }
        let (left, right) = ((term.key >> shift) & FIELD, (term.key >> shift >> BITS) & FIELD);
        let other = element.index(term.key ^ (((left ^ right) * (1 | 1 << BITS)) << shift))?;
        element.terms[other].pass = element.pass;
        let [a, b] = element.pair(at, other);
        std::mem::swap(a, b);
        let (target, source) =
            if (left < right) == (letter > 0) { (other, at) } else { (at, other) };
        element.add(target, (letter.signum().into(), 1), source, meter)?;
    }
    Ok(())
}

/// The partial trace over the first strand, times v.
///
/// If that strand ends at position p > 0, then T_w = T_u·T_1⋯T_p for a u that fixes it, and the
/// trace deletes T_1. If p = 0, the strand closes to a circle, which is a factor (1 − v²)/z.
fn close(element: &mut Element, meter: &mut Meter) -> Result<()> {
    let mut most_pending = 0;
    for at in 0..element.terms.len() {
        meter.tick(4)?;
        let old = element.terms[at].key;
        let end = (0..MAX_STRANDS).find(|p| (old >> (BITS * p)) & FIELD == 0);
        let end = end.expect("a permutation has a 0");
        // Delete the field of that strand, append a straight one, and count from 0 again.
        let below = (1 << (BITS * end)) - 1;
        let others = (old & below) | (((old & PERMUTATION) >> BITS) & !below);
        let others = (others | (MAX_STRANDS as u128) << (PENDING_SHIFT - BITS)) - ONES;
        // In the new numbering, the term is still to be multiplied by T_1⋯T_pending.
        let pending = end.saturating_sub(1);
        most_pending = most_pending.max(pending);
        let key = others | (pending as u128) << PENDING_SHIFT | (old >> V_SHIFT) << V_SHIFT;
        element.terms[at].key = key;
        if end == 0 {
            element.terms[at].coefficient.scale(1, -1);
            let copy = element.push(key + (1 << V_SHIFT))?;
            element.add(copy, (-1, 0), at, meter)?;
        }
    }
    if most_pending > 0 {
        element.merge(meter)?;
        (1..=most_pending as u32).try_for_each(|i| multiply(element, i as i32, i, meter))?;
        element.terms.iter_mut().for_each(|term| term.key &= !(FIELD << PENDING_SHIFT));
    }
    element.merge(meter)
}
