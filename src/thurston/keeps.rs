//! Checks that a braid permutes given round curves, by acting on their Dynnikov coordinates.
//!
//! It uses the plain formulas of `curves::plain`, which share no code with the search for the curves.
//! The time is at most quadratic in the word's length.

use std::cmp::Reverse;

use dashu_int::IBig;

use crate::curves::plain;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::meter::Meter;
use crate::sorting;

/// Whether the braid permutes the round curves from each first strand to each last one.
pub(crate) fn keeps_curves(
    strands: u32,
    word: &[i32],
    curves: &[[u32; 2]],
    meter: &mut Meter,
) -> Result<bool> {
    let mut before = limits::filled(strands as usize, [IBig::ZERO; 2])?;
    for [first, last] in disjoint(strands, curves, meter)? {
        before[first as usize - 1][1] -= 1;
        before[last as usize - 1][1] += 1;
    }
    let mut after = limits::collect(before.iter().cloned())?;
    plain::act(&mut after, word, meter)?;
    Ok(after == before)
}

/// The curves without repeats. It is an error if one is out of range, or if two cross.
fn disjoint(strands: u32, curves: &[[u32; 2]], meter: &Meter) -> Result<Vec<[u32; 2]>> {
    let refuse = |message: String| Err(Error::new(ErrorKind::InvalidArgument, message));
    let is_curve = |&[first, last]: &[u32; 2]| 0 < first && first < last && last <= strands;
    if let Some(at) = curves.iter().position(|curve| !is_curve(curve)) {
        let (place, curve) = (at + 1, curves[at]);
        return refuse(format!(
            "curve {place} is {curve:?}, but needs 1 <= first < last <= {strands}"
        ));
    }
    let mut sorted = limits::copy(curves)?;
    sorting::sort_by_key(&mut sorted, meter, |&[first, last]| (first, Reverse(last)))?;
    sorted.dedup();
    let mut open: Vec<[u32; 2]> = Vec::new();
    for &curve in &sorted {
        while open.pop_if(|outer| outer[1] < curve[0]).is_some() {}
        if let Some(outer) = open.last().filter(|outer| outer[1] < curve[1]) {
            return refuse(format!("the curves {outer:?} and {curve:?} cross"));
        }
        limits::push(&mut open, curve)?;
    }
    Ok(sorted)
}
