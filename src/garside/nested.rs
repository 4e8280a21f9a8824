//! The alternating normal form (Dehornoy, 2008a) and the rotating normal form (Fromentin, 2011).
//!
//! A positive braid on n strands is split into braids on n − 1 strands, each of those is split
//! again, and so on, until only powers of one atom are left. That costs up to n normal forms of the
//! braid.

use super::fraction::depth;
use super::greedy::garside_fraction;
use super::monoid::{Garside, output};
use super::simples::{Simples, with_simples};
use super::splitting;
use super::touched::Touched;
use super::words::twist_word;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;

/// A splitting whose entries are being written.
struct Level<L> {
    strands: usize,
    /// β₁ … β_k, while β_{k+1} is being written.
    waiting: Vec<Vec<L>>,
    /// Where the word of β_{k+1} starts.
    start: usize,
}

/// Δ^−t and then the normal form of u, for the Garside fraction Δ^−t·u.
pub(crate) fn normal_form<M: Garside>(
    strands: usize,
    word: &[i32],
    meter: &mut Meter,
) -> Result<Vec<M::Letter>> {
    let touched = Touched::new(word, meter)?;
    if touched.has_changed() && depth::<M>(&touched, meter)? == 0 {
        let mut form = normal_form::<M>(touched.reach, &touched.word, meter)?;
        touched.reopen::<M>(&mut form, meter)?;
        return Ok(form);
    }
    let (depth, numerator) = garside_fraction::<M>(strands, word, meter)?;
    let mut out = output(
        u128::from(depth) * u128::from(M::delta_len(strands)) + numerator.len() as u128,
        meter,
    )?;
    if depth > 0 {
        with_simples!(M, strands, simples => {
            for _ in 0..depth {simples.spell(simples.delta(), false, &mut out, meter)?;}
        });
    }
    write::<M>(numerator, &mut out, meter)?;
    Ok(out)
}

/// The entries β₁, β₂, … of the splitting, each in normal form, but `most` at most.
pub(crate) fn splitting<M: Garside>(
    strands: usize,
    word: &[i32],
    most: u64,
    meter: &mut Meter,
) -> Result<Vec<Vec<M::Letter>>> {
    let touched = Touched::new(word, meter)?;
    let n = touched.strands(strands);
    let mut entries = splitting::entries::<M>(n, &touched.word, most, meter)?;
    for (power, entry) in (0..).zip(&mut entries) {
        let word = std::mem::replace(entry, limits::allocate(entry.len())?);
        write::<M>(word, entry, meter)?;
        if touched.has_changed() {
            // The gaps are known where the entry stands in the braid, which is twisted.
            twist_word::<M>(n, power, entry, meter)?;
            touched.reopen::<M>(entry, meter)?;
            twist_word::<M>(strands, -power, entry, meter)?;
        }
    }
    Ok(entries)
}

/// Appends the normal form of a positive word. The nesting is as deep as there are strands, so
/// the stack is explicit.
fn write<M: Garside>(
    word: Vec<M::Letter>,
    out: &mut Vec<M::Letter>,
    meter: &mut Meter,
) -> Result<()> {
    let mut levels: Vec<Level<M::Letter>> = Vec::new();
    let mut next = Some(word);
    while let Some(word) = next.take() {
        meter.tick(32 + word.len())?;
        if word.windows(2).all(|pair| pair[0] == pair[1]) {
            // A power of an atom has one word only.
            crate::word::extend(out, &word, meter)?;
        } else {
            let strands = word.iter().map(|&atom| M::reach(atom)).fold(3, usize::max);
            let waiting =
                splitting::entries::<M>(strands, &M::to_artin(word, meter)?, u64::MAX, meter)?;
            limits::push(&mut levels, Level { strands, waiting, start: out.len() })?;
        }
        while let (None, Some(level)) = (&next, levels.last_mut()) {
            twist_word::<M>(
                level.strands,
                level.waiting.len() as i64,
                &mut out[level.start..],
                meter,
            )?;
            level.start = out.len();
            next = level.waiting.pop();
            if next.is_none() {
                levels.pop();
            }
        }
    }
    Ok(())
}
