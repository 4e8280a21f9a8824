//! Sorting that can be cancelled, and that is compiled once for lists of every type.
//!
//! `sort_unstable_by` is large, and is compiled anew for each type and comparison. That pays only in
//! an inner loop.

use std::cmp::Ordering;
use std::mem;

use crate::error::Result;
use crate::limits;
use crate::meter::Meter;

/// The comparisons between two polls. One may read two short words, and miss the cache on both.
const POLL_COMPARISONS: usize = 1 << 14;

/// Sorts the items, and keeps equal ones in their order. It counts no steps, since those of making
/// the items stand for it.
pub(crate) fn sort_by<T>(
    items: &mut [T],
    meter: &Meter,
    compare: impl Fn(&T, &T) -> Ordering,
) -> Result<()> {
    let swaps = swaps(items.len(), meter, &|i, j| compare(&items[i], &items[j]))?;
    for (at, &from) in swaps.iter().enumerate() {
        items.swap(at, from);
    }
    Ok(())
}

pub(crate) fn sort_by_key<T, K: Ord>(
    items: &mut [T],
    meter: &Meter,
    key: impl Fn(&T) -> K,
) -> Result<()> {
    sort_by(items, meter, |a, b| key(a).cmp(&key(b)))
}

/// The place with which each place must be swapped, from the first on, to sort `len` items.
fn swaps(
    len: usize,
    meter: &Meter,
    compare: &dyn Fn(usize, usize) -> Ordering,
) -> Result<Vec<usize>> {
    if (1..len).all(|at| compare(at - 1, at).is_le()) {
        return Ok(Vec::new());
    }
    let mut count = 0_usize;
    let mut places = merge_distinct(limits::collect(0..len)?, |&i, &j| {
        count = (count + 1) % POLL_COMPARISONS;
        if count == 0 {
            meter.check_cancelled()?;
        }
        Ok(compare(i, j).then(Ordering::Less))
    })?;
    for at in 0..len {
        // An item that stood before this place has been swapped away, to where that entry now says.
        while places[at] < at {
            places[at] = places[places[at]];
        }
    }
    Ok(places)
}

/// A bottom-up merge sort that keeps only the first of equal items, so that each repeat is found equal
/// just once. `compare` always gets the earlier item first. The standard library's sort can neither
/// stop early nor survive a lack of memory.
pub(crate) fn merge_distinct<T: Copy>(
    mut items: Vec<T>,
    mut compare: impl FnMut(&T, &T) -> Result<Ordering>,
) -> Result<Vec<T>> {
    let mut merged = limits::allocate(items.len())?;
    // Where each sorted run ends.
    let mut ends = limits::collect((0..items.len() as u32).map(|at| at + 1))?;
    while ends.len() > 1 {
        let (mut start, runs) = (0, ends.len());
        for pair in 0..runs.div_ceil(2) {
            let [middle, end] = [0, 1].map(|k| ends[(2 * pair + k).min(runs - 1)] as usize);
            let (mut left, mut right) = (&items[start..middle], &items[middle..end]);
            while let ([a, ..], [b, ..]) = (left, right) {
                let order = compare(a, b)?;
                merged.push(if order.is_gt() { *b } else { *a });
                left = &left[usize::from(order.is_le())..];
                right = &right[usize::from(order.is_ge())..];
            }
            merged.extend_from_slice(left);
            merged.extend_from_slice(right);
            (start, ends[pair]) = (end, merged.len() as u32);
        }
        ends.truncate(runs.div_ceil(2));
        mem::swap(&mut items, &mut merged);
        merged.clear();
    }
    Ok(items)
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::{AtomicU32, Ordering};

    use super::{Meter, sort_by_key};
    use crate::testing::Rng;
    use crate::{ErrorKind, Options};

    #[test]
    fn it_agrees_with_the_stable_sort() {
        let rng = &mut Rng::with_seed(0);
        for len in 0..200 {
            let mut items = Vec::from_iter((0..len).map(|at| (rng.u8(..20), at)));
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            Meter::unattended(|meter| sort_by_key(&mut items, meter, |item| item.0));
            assert_eq!(items, expected);
        }
    }

    #[test]
    fn it_can_be_cancelled() {
        let polls = AtomicU32::new(0);
        let options = Options::new().cancel(move || polls.fetch_add(1, Ordering::Relaxed) > 0);
        let (mut items, meter) =
            (Vec::from_iter((0..20_000).rev()), Meter::start(&options).unwrap());
        let error = sort_by_key(&mut items, &meter, |&item| item).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Cancelled);
    }
}
