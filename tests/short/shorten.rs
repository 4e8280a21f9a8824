//! The promises of `shorten`, and both calls on other spellings of a braid.

use sigmabraid::{Braid, ErrorKind, Monoid, Options, Side};

use super::families::{cable, families, shifted};
use super::spellings::{greedy, spellings};
use super::{definite, short, shortened};
use crate::testing::{Rng, disguise, inverse, is_definite, positive_word, random_word, same_braid};

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_shortened_word_is_the_same_braid_and_never_longer() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..200 {
        let (strands, len) = (rng.u32(2..20), rng.usize(..150));
        let word = random_word(rng, strands, len);
        let (_, respelled) = spellings(strands, &word).swap_remove(rng.usize(..8));
        for given in [&word, &respelled] {
            let found = [0, 1, 3].map(|effort| shortened(given, &short(effort)));
            assert!(found.iter().all(|found| same_braid(strands, &word, found)), "{given:?}");
            assert!([&found[2], &found[1], given].is_sorted_by_key(|word| word.len()), "{given:?}");
            assert!(found[0].len() <= given.len(), "{given:?}");
            assert!(shortened(&found[2], &short(1)).len() <= found[2].len(), "{given:?}");
        }
    }
}

#[test]
fn awkward_words_are_shortened_within_200_bytes_a_letter() {
    for strands in [4, 9, 20] {
        for (name, word) in families(strands, 4000) {
            // The first call also makes the lookup tables, which all later ones share.
            let mut found = shortened(&word, &short(1));
            let memory = allocation_counter::measure(|| found = shortened(&word, &short(1)));
            assert!(found.len() <= word.len() && same_braid(strands, &word, &found), "{name}");
            assert!(memory.bytes_max <= 200 * word.len() as u64, "{name}, {strands}: {memory:?}");
        }
    }
}

#[test]
fn shorten_need_not_be_definite_and_gains_by_it() {
    let word = random_word(&mut Rng::with_seed(2), 8, 2000);
    let [quick, default, thorough] = [0, 1, 10].map(|effort| shortened(&word, &short(effort)));
    assert!(thorough.len() < default.len() && default.len() < quick.len());
    assert!(!is_definite(&default) && default.len() < definite(&word, &short(1)).len());
}

#[test]
fn a_word_cancels_against_another_for_its_inverse_however_long() {
    let rng = &mut Rng::with_seed(3);
    for (strands, len) in [(3, 3000), (4, 50), (4, 10_000), (8, 10_000), (20, 10_000), (200, 3000)]
    {
        let word = random_word(rng, strands, len);
        let undo = inverse(&definite(&word, &short(1)));
        assert_eq!(shortened(&[&word[..], &undo].concat(), &short(1)), [], "{strands}");
        let kept = [&[1, 1], &disguise(rng, strands, &word, 50)[..], &undo, &[1]].concat();
        assert_eq!(shortened(&kept, &short(0)), [1, 1, 1], "{strands}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn any_spelling_gives_about_as_few_letters_as_the_original() {
    let rng = &mut Rng::with_seed(4);
    let mut random = |strands, len| random_word(rng, strands, len);
    let blocks = [random(4, 3000), shifted(&random(4, 3000), 4), vec![4]].concat();
    let originals = [
        (3, random(3, 1000)),
        (4, random(4, 2000)),
        (8, random(8, 100)),
        (8, random(8, 3000)),
        (16, random(16, 2000)),
        (32, random(32, 300)),
        (48, random(48, 5000)),
        (70, random(70, 100)),
        (5, [1, 2, 3, -4].repeat(500)),
        (12, positive_word(&mut Rng::with_seed(0), 12, 1000)),
        (8, blocks),
        (8, cable(&random(4, 1000))),
    ];
    let mut ratios = Vec::new();
    for (strands, word) in originals {
        let direct = [definite, shortened].map(|call| call(&word, &Options::new()).len() as f64);
        for (name, given) in spellings(strands, &word) {
            let found = [definite, shortened].map(|call| call(&given, &Options::new()));
            assert!(found.iter().all(|found| same_braid(strands, &word, found)), "{name}");
            assert!(is_definite(&found[0]), "{name}, {strands}");
            let ratio = [0, 1].map(|call| found[call].len() as f64 / direct[call]);
            assert!(ratio.iter().all(|&ratio| ratio <= 1.15), "{name}, {strands}: {ratio:?}");
            ratios.push(ratio[0]);
        }
    }
    assert!(ratios.iter().sum::<f64>() <= 1.05 * ratios.len() as f64, "{ratios:?}");
}

#[test]
fn the_heap_of_half_twists_in_a_long_left_form_is_not_spelled_out() {
    let word = random_word(&mut Rng::with_seed(6), 8, 30_000);
    let form = greedy(8, &word, Monoid::Artin, Side::Left);
    let [direct, found] = [word, form].map(|given| shortened(&given, &short(1)).len());
    assert!(10 * found <= 11 * direct, "{found} {direct}");
}

#[test]
fn shorten_keeps_to_the_strands_in_use_and_to_the_limits() {
    let word = [999_998, 999_999, 7, 999_998, -999_999, -999_998, -7];
    let memory = allocation_counter::measure(|| assert_eq!(shortened(&word, &short(1)), [999_999]));
    assert!(memory.bytes_max < 100_000, "{memory:?}");

    let word = random_word(&mut Rng::with_seed(5), 6, 500);
    let (_, form) = spellings(6, &word).swap_remove(0);
    let len = shortened(&form, &short(1)).len() as u64;
    let limited = |limit| Braid::new(0, &form).unwrap().shorten(&short(1).output_limit(limit));
    assert!(limited(len).is_ok());
    assert_eq!(limited(len - 1).unwrap_err().kind(), ErrorKind::Limit);
}
