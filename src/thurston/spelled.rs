//! Finds tubes directly from a word, without its normal form, which takes quadratic time on long
//! reducible words.
//!
//! A word that omits a generator splits into blocks, which one pass finds. Otherwise each interval of
//! strands that the permutation takes to disjoint intervals is a candidate, and the action on Dynnikov
//! coordinates tells whether the braid permutes those round curves. A candidate costs at most one pass.

use super::round;
use crate::curves::action::act;
use crate::error::Result;
use crate::meter::{Meter, STRIDE};
use crate::{limits, word};

/// Candidates are tried only on words whose length is at least this many times n², on n strands. A
/// shorter word has a cheap normal form, which shows the same curves.
const LEAST_LETTERS: usize = 16;

/// The widths of at least two tubes that the braid permutes. They are found if the word omits a
/// generator, and for a cable unless its word is short or its coordinates overflow.
pub(super) fn tubes(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Option<Vec<usize>>> {
    let widths = blocks(strands, word, meter)?;
    if widths.len() > 1 {
        return Ok(Some(widths));
    }
    if word.len() / strands < LEAST_LETTERS * strands {
        return Ok(None);
    }
    let ends = word::ends(strands, word, meter)?;
    for width in (2..strands).rev() {
        for start in 0..=strands - width {
            let image = |at, meter: &mut Meter| round::image(at, width, |i| ends[i], meter);
            if let Some(starts) = round::orbit(start, image, meter)?
                && starts.windows(2).all(|pair| pair[0] + width <= pair[1])
                && keeps(strands, word, &starts, width, meter)?
            {
                return round::widths(strands, &starts, width).map(Some);
            }
        }
    }
    Ok(None)
}

/// The widths of the groups of strands that the word's letters join.
fn blocks(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Vec<usize>> {
    let joined = word::generators(strands, word, meter)?;
    limits::collect_uncounted(joined.chunk_by(|_, &next| next).map(<[bool]>::len))
}

/// Whether the braid permutes these round curves, with coordinates that fit 64 bits all the way. Those
/// of a wrong candidate mostly overflow soon, which ends the pass.
fn keeps(
    strands: usize,
    word: &[i32],
    starts: &[usize],
    width: usize,
    meter: &mut Meter,
) -> Result<bool> {
    let mut before = limits::filled(strands, [0_i64; 2])?;
    for &start in starts {
        before[start] = [0, -1];
        before[start + width - 1] = [0, 1];
    }
    let mut after = limits::copy(&before)?;
    for chunk in word.chunks(STRIDE) {
        let done = act(&mut after, chunk);
        meter.tick(strands + 2 * done)?;
        if done < chunk.len() {
            return Ok(false);
        }
    }
    Ok(after == before)
}
