//! Sorts short lists of any type through one copy of the standard library's sort.
//!
//! `sort_unstable_by` is compiled anew for each type and comparison, and is large. That pays only in
//! an inner loop.

use std::cmp::Ordering;

use crate::error::Result;
use crate::limits;

/// Sorts the items. Equal ones keep their order, so the result is the same on every machine.
pub(crate) fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) -> Result<()> {
    for (at, from) in swaps(items.len(), &|i, j| compare(&items[i], &items[j]))?.iter().enumerate()
    {
        items.swap(at, *from);
    }
    Ok(())
}

pub(crate) fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) -> Result<()> {
    sort_by(items, |a, b| key(a).cmp(&key(b)))
}

/// The place with which each place must be swapped, from the first on, to sort `len` items.
fn swaps(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Result<Vec<usize>> {
    if (1..len).all(|at| compare(at - 1, at).is_le()) {
        return Ok(Vec::new());
    }
    let mut places = limits::collect(0..len)?;
    places.sort_unstable_by(|&i, &j| compare(i, j).then(i.cmp(&j)));
    for at in 0..len {
        // An item that stood before this place has been swapped away, to where that entry now says.
        while places[at] < at {
            places[at] = places[places[at]];
        }
    }
    Ok(places)
}

#[cfg(test)]
mod tests {
    use crate::testing::Rng;

    #[test]
    fn it_agrees_with_the_stable_sort() {
        let rng = &mut Rng::with_seed(0);
        for len in 0..200 {
            let mut items = Vec::from_iter((0..len).map(|at| (rng.u8(..20), at)));
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by_key(&mut items, |item| item.0).unwrap();
            assert_eq!(items, expected);
        }
    }
}
