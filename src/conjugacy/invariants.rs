//! Conjugacy invariants that are cheap to compute, and settle most pairs that are not conjugate.
//!
//! The exponent sum and the crossing numbers of the closure's components take one pass over the word.
//! The trace of the Burau matrix takes O(ℓn) steps for ℓ letters on n strands.

use crate::error::Result;
use crate::limits;
use crate::meter::{Meter, STRIDE};
use crate::sorting;
use crate::word;

#[derive(PartialEq)]
pub(super) struct Invariants {
    exponent_sum: i64,
    /// For each component of the closure: its strands, and the signed crossings that it has with
    /// itself and with the others. In order of size.
    components: Vec<(usize, [i64; 2])>,
}

impl Invariants {
    pub(super) fn new(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let cycles = word::cycles(&word::ends(strands, word, meter)?)?;
        let mut owners = limits::filled(strands, 0)?;
        for (k, cycle) in cycles.iter().enumerate() {
            cycle.iter().for_each(|&strand| owners[strand] = k);
        }
        let mut components = limits::collect(cycles.iter().map(|cycle| (cycle.len(), [0, 0])))?;
        for chunk in word.chunks(STRIDE) {
            meter.tick(2 * chunk.len())?;
            for &letter in chunk {
                let index = letter.unsigned_abs() as usize;
                let pair = [owners[index - 1], owners[index]];
                for owner in pair {
                    components[owner].1[usize::from(pair[0] != pair[1])] +=
                        i64::from(letter.signum());
                }
                owners.swap(index - 1, index);
            }
        }
        sorting::sort_by(&mut components, meter, Ord::cmp)?;
        Ok(Self { exponent_sum: word::exponent_sum(word), components })
    }
}

/// The trace of the Burau matrix at a fixed odd t, modulo 2⁶⁴. It takes a pass for each 8 strands.
pub(super) fn burau_trace(strands: usize, word: &[i32], meter: &mut Meter) -> Result<u64> {
    // A row fills a cache line.
    const LANES: usize = 8;
    // t and 1/t. Any odd t with well-mixed bits will do.
    const T: [u64; 2] = [0x9e37_79b9_7f4a_7c15, 0xf1de_83e1_9937_733d];
    const _: () = assert!(T[0].wrapping_mul(T[1]) == 1);
    let mut trace = 0u64;
    for first in (0..strands).step_by(LANES) {
        let unit = |row: usize| std::array::from_fn(|lane| u64::from(row == first + lane));
        let mut rows: Vec<[u64; LANES]> = limits::collect((0..strands).map(unit))?;
        meter.tick(strands)?;
        for chunk in word.chunks(STRIDE) {
            meter.tick(LANES * chunk.len())?;
            for &letter in chunk {
                let at = letter.unsigned_abs() as usize - 1;
                word::burau_cross(&mut rows, at, letter, T, |x: [u64; LANES], y, t| {
                    std::array::from_fn(|k| {
                        x[k].wrapping_add(t.wrapping_mul(y[k].wrapping_sub(x[k])))
                    })
                });
            }
        }
        let diagonal = rows[first..].iter().zip(0..LANES).map(|(row, lane)| row[lane]);
        trace = diagonal.fold(trace, u64::wrapping_add);
    }
    Ok(trace)
}
