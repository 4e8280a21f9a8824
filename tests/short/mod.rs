//! The promises of the short method and of `shorten`, and handle reduction.

mod families;
mod shorten;
mod shortest;
mod spellings;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::testing::{
    Rng, disguise, flipped, half_twists, inverse, is_definite, positive_word, random_word,
    same_braid,
};
use families::{cable, families, powers, reducible, shifted};
use sigmabraid::{Braid, ErrorKind, MainGenerator, Method, Monoid, Options, Side};
use spellings::greedy;

fn definite(word: &[i32], options: &Options) -> Vec<i32> {
    Braid::new(0, word).unwrap().sigma_definite(options).unwrap()
}

fn shortened(word: &[i32], options: &Options) -> Vec<i32> {
    Braid::new(0, word).unwrap().shorten(options).unwrap()
}

fn short(effort: u32) -> Options {
    Options::new().effort(effort)
}

fn handle() -> Options {
    Options::new().method(Method::Handle)
}

#[test]
fn words_are_definite_and_the_same_braid_in_both_conventions() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..300 {
        let (n, len) = (rng.u32(2..20), rng.usize(..150));
        let word = random_word(rng, n, len);
        for options in [short(0), short(1), short(3), handle()] {
            let highest = definite(&word, &options);
            assert!(is_definite(&highest) && same_braid(n, &word, &highest), "{word:?}");
            let lowest = definite(&word, &options.main_generator(MainGenerator::Lowest));
            assert!(is_definite(&flipped(n, &lowest)) && same_braid(n, &word, &lowest), "{word:?}");
        }
    }
}

#[test]
fn a_trivial_braid_comes_back_empty() {
    let rng = &mut Rng::with_seed(2);
    for (strands, len) in [(2, 0), (3, 5), (4, 50), (9, 300), (5, 3000), (40, 3000)] {
        let word = random_word(rng, strands, len);
        let trivial = [disguise(rng, strands, &word, len), inverse(&word)].concat();
        for options in [short(0), short(1), handle()] {
            assert_eq!(definite(&trivial, &options), []);
        }
    }
}

#[test]
fn a_definite_word_never_comes_back_longer() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..200 {
        let (strands, len) = (rng.u32(3..10), rng.usize(..200));
        let mut word = random_word(rng, strands, len);
        word.retain(|&letter| letter != 1 - strands as i32);
        word.push(strands as i32 - 1);
        assert!(definite(&word, &short(0)).len() <= word.len());
        // A long search leaves a word that a fresh, short one would not match.
        let searched = definite(&word, &short(5));
        assert!(searched.len() <= word.len());
        assert!(definite(&searched, &short(1)).len() <= searched.len(), "{searched:?}");
    }
}

#[test]
fn more_effort_gives_fewer_letters() {
    let word = random_word(&mut Rng::with_seed(4), 8, 2000);
    let [none, default, thorough] = [0, 1, 10].map(|effort| definite(&word, &short(effort)).len());
    assert!(thorough < default && default < none, "{none} {default} {thorough}");
    assert!(default < definite(&word, &handle()).len());
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn awkward_words_stay_short_and_within_200_bytes_a_letter() {
    for strands in [4, 9, 20] {
        for (name, word) in families(strands, 4000) {
            let mut found = Vec::new();
            let memory = allocation_counter::measure(|| found = definite(&word, &short(1)));
            assert!(is_definite(&found) && same_braid(strands, &word, &found), "{name}, {strands}");
            assert!(2 * found.len() <= 3 * word.len(), "{name}, {strands}: {}", found.len());
            let letters = (word.len() + found.len()) as u64;
            assert!(memory.bytes_max <= 200 * letters, "{name}, {strands}: {memory:?}");
        }
    }
}

#[test]
fn a_huge_index_costs_nothing() {
    let memory = allocation_counter::measure(|| {
        assert_eq!(definite(&[5000, -4999, -5000], &short(1)), [-4999, -5000, 4999]);
        assert_eq!(definite(&[999_999, 7, -999_998, -999_999, -7], &short(1)).len(), 3);
    });
    assert!(memory.bytes_max < 100_000, "{memory:?}");
}

/// Packing puts distant blocks side by side, where a half twist on all the strands would join them.
#[test]
fn blocks_that_lie_far_apart_stay_apart() {
    const FAR: i32 = 9000;
    let rng = &mut Rng::with_seed(12);
    for _ in 0..60 {
        let [low, high] = [(); 2].map(|()| {
            let strands = rng.u32(2..6);
            let twists = half_twists(strands, rng.i64(-7..8));
            [inverse(&positive_word(rng, strands, 50)), positive_word(rng, strands, 50), twists]
                .concat()
        });
        let word = [&low[..], &shifted(&high, FAR)].concat();
        let found = [definite(&word, &short(1)), shortened(&word, &short(1))];
        assert!(is_definite(&found[0]) && found[1].len() <= word.len());
        for found in found {
            let (lower, upper): (Vec<i32>, _) = found.iter().partition(|x| x.abs() < FAR);
            assert!(same_braid(7, &lower, &low), "{word:?}");
            assert!(same_braid(7, &shifted(&upper, -FAR), &high), "{word:?}");
        }
    }
    // The top block is trivial, so the main generator is in the lower one.
    assert_eq!(definite(&[2, 1, -2, FAR, -FAR], &short(1)).len(), 3);
    assert!(is_definite(&definite(&[3, 2, -1, 2, -3, FAR, -FAR], &short(1))));
}

/// The callback is polled once for a fixed amount of work, so this counts work, and not time.
fn polls(word: &[i32]) -> usize {
    let count = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&count);
    let never = move || counter.fetch_add(1, Ordering::Relaxed) == usize::MAX;
    definite(word, &short(1).cancel(never));
    count.load(Ordering::Relaxed)
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn work_grows_linearly_on_random_words_and_inside_handles() {
    let random = |strands, len| random_word(&mut Rng::with_seed(5), strands, len);
    assert!(polls(&random(8, 300_000)) <= 12 * polls(&random(8, 30_000)));
    let nested = |len| [&[7, 6, 5, 4, 3], &random(3, len)[..], &[-3, -4, -5, -6, -7]].concat();
    assert!(polls(&nested(300_000)) <= 12 * polls(&nested(30_000)));
    let form = |len| greedy(8, &random(8, len), Monoid::Artin, Side::Left);
    assert!(polls(&form(200_000)) <= 20 * polls(&form(20_000)));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_powers_and_reducible_words_cost_little_more_than_a_random_word() {
    let words = |len| [powers(len), reducible(len)].concat();
    let random = polls(&random_word(&mut Rng::with_seed(5), 8, 200_000));
    for ((name, small), (_, large)) in words(20_000).into_iter().zip(words(200_000)) {
        let found = definite(&small, &short(1));
        assert!(is_definite(&found) && same_braid(8, &small, &found), "{name}");
        assert!(polls(&large) <= 5 * random, "{name}");
    }
}

/// Reduction closes new handles round the block, each of which would take quadratic time.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_conjugate_of_a_block_costs_little_more_than_a_random_word() {
    let random = polls(&random_word(&mut Rng::with_seed(9), 12, 30_000));
    for seed in 0..12 {
        let rng = &mut Rng::with_seed(seed);
        let around = random_word(rng, 12, if seed % 3 == 2 { 3000 } else { 60 });
        let word = [inverse(&around), random_word(rng, 8, 24_000), around].concat();
        assert!(polls(&word) <= 20 * random, "{seed}");
        let found = definite(&word, &short(1));
        assert!(is_definite(&found) && same_braid(12, &word, &found), "{seed}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_long_power_after_a_cable_is_not_turned_into_the_main_generator() {
    let tubes = cable(&random_word(&mut Rng::with_seed(11), 4, 7500));
    let word = [&tubes[..], &[1; 30_000]].concat();
    assert!(polls(&word) <= 10 * polls(&tubes));
    let found = definite(&word, &short(1));
    assert!(is_definite(&found) && same_braid(8, &word, &found));
}

/// A braid inside a tube commutes with a pure braid of the tubes, which no local move shows.
#[test]
fn long_stretches_that_commute_out_of_sight_cancel() {
    let tubes = cable(&cable(&[1, 1, -2, -2].repeat(50)));
    let inside = random_word(&mut Rng::with_seed(10), 4, 4000);
    let word = [&tubes[..], &inside, &inverse(&tubes), &inverse(&inside), &[6, -5, -6]].concat();
    let found = definite(&word, &short(1));
    assert!(found.len() <= 5 && same_braid(12, &found, &[6, -5, -6]), "{}", found.len());
    assert!(polls(&word) <= 200);
}

/// A new machine must give these very words. A better search may change them, on all machines.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn results_are_the_same_everywhere() {
    let digest = |word: Vec<i32>| {
        (word.len(), word.iter().fold(0_i32, |sum, &x| sum.wrapping_mul(31).wrapping_add(x)))
    };
    let digests = [(1, 4), (1, 12), (3, 6)].map(|(effort, strands)| {
        // A fixed recurrence, since a random generator's sequence may depend on the word size.
        let states = std::iter::successors(Some(1_u64), |x| Some(x * 48_271 % 0x7FFF_FFFF));
        let letter = |x: u64| (1 + x / 2 % (strands - 1)) as i32 * [1, -1][x as usize % 2];
        let word: Vec<i32> = states.map(letter).take(20_000).collect();
        let form = greedy(strands as u32, &word, Monoid::Artin, Side::Left);
        [definite(&word, &short(effort)), shortened(&form, &short(effort))].map(digest)
    });
    let expected = [
        [(8188, 1_503_439_495), (8142, -941_660_600)],
        [(12_448, -2_029_592_318), (11_502, 2_128_624_632)],
        [(10_628, -2_041_273_278), (10_100, -718_331_489)],
    ];
    assert_eq!(digests, expected);
}

#[test]
fn the_output_limit_applies_to_the_result_alone() {
    let word = random_word(&mut Rng::with_seed(6), 6, 500);
    let braid = Braid::new(0, &word).unwrap();
    for options in [short(0), short(1), handle()] {
        let len = definite(&word, &options).len() as u64;
        assert!(braid.sigma_definite(&options.clone().output_limit(len)).is_ok());
        let refusal = braid.sigma_definite(&options.output_limit(len - 1)).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::Limit);
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_calls_stop_at_the_poll_that_cancels() {
    let rng = &mut Rng::with_seed(7);
    let comparison = [inverse(&positive_word(rng, 16, 20_000)), positive_word(rng, 16, 20_000)];
    let (long, tiny) = (comparison.concat(), vec![3, -2, -3, -3, 1]);
    let form = greedy(16, &random_word(rng, 16, 200_000), Monoid::Artin, Side::Left);
    type Call = fn(&Braid, &Options) -> sigmabraid::Result<Vec<i32>>;
    let calls: [(Call, _, _); 5] = [
        (Braid::sigma_definite, &long, short(1)),
        (Braid::sigma_definite, &long, handle()),
        (Braid::sigma_definite, &tiny, short(u32::MAX)),
        (Braid::shorten, &form, short(1)),
        (Braid::shorten, &tiny, short(u32::MAX)),
    ];
    for (call, word, options) in calls {
        for last_poll in [1, 3, 8] {
            let polls = Arc::new(AtomicUsize::new(0));
            let counter = Arc::clone(&polls);
            let cancel = move || counter.fetch_add(1, Ordering::Relaxed) + 1 == last_poll;
            let result = call(&Braid::new(0, word).unwrap(), &options.clone().cancel(cancel));
            assert_eq!(result.unwrap_err().kind(), ErrorKind::Cancelled);
            assert_eq!(polls.load(Ordering::Relaxed), last_poll);
        }
    }
}

/// Handle reduction as it is defined: find the handle that ends first, rewrite it, start again.
fn naive_handle_reduction(mut word: Vec<i32>) -> Vec<i32> {
    let opener = |word: &[i32], end: usize| {
        let i = word[end].abs();
        let start = word[..end].iter().rposition(|x| x.abs() == i || x.abs() == i + 1)?;
        (word[start] == -word[end]).then_some((start, end))
    };
    while let Some((start, end)) = (0..word.len()).find_map(|end| opener(&word, end)) {
        let (i, e) = (word[start].abs(), word[start].signum());
        let rewrite = |&x: &i32| match x.abs() == i - 1 {
            true => vec![-e * (i - 1), x.signum() * i, e * (i - 1)],
            false => vec![x],
        };
        let inside: Vec<i32> = word[start + 1..end].iter().flat_map(rewrite).collect();
        word.splice(start..=end, inside);
    }
    word
}

#[test]
fn handle_reduction_follows_its_definition() {
    let rng = &mut Rng::with_seed(8);
    for _ in 0..300 {
        let (strands, len) = (rng.u32(2..9), rng.usize(..50));
        let word = random_word(rng, strands, len);
        assert_eq!(definite(&word, &handle()), naive_handle_reduction(word));
    }
}
