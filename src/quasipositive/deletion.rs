//! Proves a short word quasipositive by finding positive letters whose deletion leaves the trivial
//! braid. Each deleted letter gives one band. Their number must be the exponent sum, and every such
//! choice is tried, at the cost of one word problem each.

use super::marked::Marked;
use crate::error::Result;
use crate::meter::Meter;
use crate::{limits, order, word};

/// The longest word that is tried, which has at most 84 choices. On longer words the search is quicker.
const MOST_LETTERS: usize = 12;

pub(super) fn find(word: &[i32], meter: &mut Meter) -> Result<Option<Marked>> {
    if word.len() > MOST_LETTERS {
        return Ok(None);
    }
    // A choice has a bit for each letter that is deleted.
    let negative = word.iter().rfold(0_u32, |bits, &letter| bits << 1 | u32::from(letter < 0));
    let sum = word::exponent_sum(word);
    let is_choice = |bits: &u32| bits & negative == 0 && i64::from(bits.count_ones()) == sum;
    meter.tick(1 << word.len())?;
    for deleted in (0..1 << word.len()).filter(is_choice) {
        let letters = || word.iter().zip(0..).map(|(&letter, at)| (letter, deleted >> at & 1 == 1));
        let rest = limits::collect_uncounted(letters().filter(|x| !x.1).map(|x| x.0))?;
        if order::equals(&rest, &[], meter)? {
            let mut marked = Marked::default();
            letters().try_for_each(|(letter, is_deleted)| match is_deleted {
                true => marked.mark([letter, letter + 1], meter),
                false => marked.keep(&[letter], meter),
            })?;
            return Ok(Some(marked));
        }
    }
    Ok(None)
}
