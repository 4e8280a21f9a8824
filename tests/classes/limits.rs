//! A search that is stopped gives an error, and never a "no".

use std::sync::atomic::{AtomicUsize, Ordering};

use sigmabraid::{ErrorKind, Options, Result, SummitSet};

use crate::families::*;

fn searches(options: impl Fn() -> Options) -> [Result<()>; 5] {
    let (x, narrow) = (braid(1000, &zigzag(1000)), braid(25, &zigzag(25)));
    [
        x.class_representative(&options()).map(drop),
        x.centralizer(&options()).map(drop),
        x.power(2).unwrap().root(2, &options()).map(drop),
        narrow.summit_set(SummitSet::Ultra, &options()).map(drop),
        narrow.summit_set_size(SummitSet::Super, &options()).map(drop),
    ]
}

#[test]
fn the_search_limit_says_how_to_go_on() {
    let (x, tight) = (braid(25, &zigzag(25)), Options::new().search_limit(100));
    let small = [
        x.thurston_type(&tight).map(drop),
        x.reduction(&tight).map(drop),
        x.conjugator(&x, &tight).map(drop),
    ];
    for result in searches(|| Options::new().search_limit(100_000)).into_iter().chain(small) {
        let error = result.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("raise the search limit"), "{error}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_search_limit_bounds_memory() {
    let limit = 200_000_000;
    let used = allocation_counter::measure(|| {
        assert!(searches(|| Options::new().search_limit(limit)).iter().all(Result::is_err));
    });
    assert!(used.bytes_max < limit / 100, "{used:?}");
}

#[test]
fn searches_can_be_cancelled() {
    let third_poll = || {
        let polls = AtomicUsize::new(0);
        Options::new().cancel(move || polls.fetch_add(1, Ordering::Relaxed) >= 2)
    };
    for result in searches(third_poll) {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn lists_count_whole_against_the_output_limit() {
    let (x, options) = (braid(6, &[1, -2, 3]), Options::new().output_limit(12));
    assert_eq!(x.centralizer(&options).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(x.summit_set(SummitSet::Sliding, &options).unwrap_err().kind(), ErrorKind::Limit);
    assert!(x.summit_set_size(SummitSet::Sliding, &options).is_ok());
}

#[test]
fn memory_follows_the_word() {
    let peak = |len| {
        let word = crate::testing::random_word(&mut crate::testing::Rng::with_seed(10), 8, len);
        let (x, turned) =
            (braid(8, &word), braid(8, &[&word[len / 3..], &word[..len / 3]].concat()));
        let measured = allocation_counter::measure(|| {
            x.thurston_type(OPTIONS).unwrap();
            x.conjugator(&turned, OPTIONS).unwrap().unwrap();
            x.centralizer(OPTIONS).unwrap();
        });
        measured.bytes_max
    };
    assert!(peak(10_000) < 15 * peak(1000));
}
