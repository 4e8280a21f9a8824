//! Quasipositivity, against planted products and brute force on Dynnikov coordinates.

use std::collections::HashSet;
use std::sync::atomic::{AtomicU32, Ordering};

use sigmabraid::{Braid, ErrorKind, ObstructionKind, Options, QuasipositiveBand, Quasipositivity};

use crate::testing::{self, Rng, half_twists, inverse, positive_word, random_word, same_braid};

const OPTIONS: &Options = &Options::new();

/// It passes every obstruction, but its knot 12n120 has the slice genus 2 and not 1.
const OPEN: &[i32] = &[1, 1, -2, -2, -3, 1, 2, 2, 3, 3, 2, 1, -2];

fn conjugate(word: &[i32], by: &[i32]) -> Vec<i32> {
    [&inverse(by), word, by].concat()
}

/// The answer, whose bands and band word have been multiplied out.
fn ask(strands: u32, word: &[i32], options: &Options) -> Quasipositivity {
    let answer = Braid::new(strands, word).unwrap().quasipositivity(options).unwrap();
    if let Quasipositivity::Yes { bands, strong } = &answer {
        assert!(bands.iter().all(|band| band.index > 0));
        let spell = |band: &QuasipositiveBand| conjugate(&[band.index], &band.conjugator);
        assert!(
            same_braid(strands, word, &Vec::from_iter(bands.iter().flat_map(spell))),
            "{word:?}"
        );
        if let Some(strong) = strong {
            let ints = strong.band_word.as_flattened();
            let spelled = Braid::from_bands(strands, ints).unwrap();
            assert!(ints.iter().all(|&end| end > 0));
            assert!(
                same_braid(strands, &conjugate(word, &strong.conjugator), &spelled),
                "{word:?}"
            );
        }
    }
    answer
}

fn verdict(strands: u32, word: &[i32], options: &Options) -> Option<bool> {
    match ask(strands, word, options) {
        Quasipositivity::Yes { .. } => Some(true),
        Quasipositivity::No(_) => Some(false),
        Quasipositivity::NotDecided => None,
    }
}

/// A product of random bands, in a word that does not show them.
fn planted(rng: &mut Rng, strands: u32, bands: usize, letters: usize) -> Vec<i32> {
    let mut band =
        |_| conjugate(&positive_word(rng, strands, 1), &random_word(rng, strands, letters));
    let word = Vec::from_iter((0..bands).flat_map(&mut band));
    let options = Options::new().method(sigmabraid::Method::Alternating);
    Braid::new(strands, &word).unwrap().sigma_definite(&options).unwrap()
}

/// Whether deleting positive letters of `word` leaves a word for `target`.
fn has_subword(strands: u32, word: &[i32], target: &[i32]) -> bool {
    let sum = |word: &[i32]| word.iter().map(|x| x.signum()).sum::<i32>();
    let rest = |deleted: u32| {
        let kept = word.iter().zip(0..).filter(|&(&x, at)| x < 0 || deleted >> at & 1 == 0);
        Vec::from_iter(kept.map(|x| *x.0))
    };
    let choices =
        (0..1_u32 << word.len()).filter(|x| x.count_ones() as i32 == sum(word) - sum(target));
    choices.map(rest).any(|rest| sum(&rest) == sum(target) && same_braid(strands, &rest, target))
}

#[test]
fn planted_products_are_never_refuted_and_get_short_bands() {
    let rng = &mut Rng::with_seed(1);
    let (mut asked, mut found, mut ours, mut theirs) = (0, 0, 0, 0);
    for (strands, count, letters) in [(4, 3, 6), (4, 6, 6), (6, 5, 5), (8, 7, 4), (18, 6, 4)] {
        for _ in 0..8 {
            let word = planted(rng, strands, count, letters);
            asked += 1;
            match ask(strands, &word, OPTIONS) {
                Quasipositivity::Yes { bands, .. } => {
                    ours += bands.iter().map(|band| band.conjugator.len()).sum::<usize>();
                    (found, theirs) = (found + 1, theirs + count * letters);
                }
                answer => assert_eq!(answer, Quasipositivity::NotDecided, "{word:?}"),
            }
        }
    }
    assert!(found >= asked - 1 && ours < theirs, "{found} of {asked}, {ours} letters for {theirs}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_search_works_on_any_number_of_strands() {
    for strands in [7, 20, 40, 70] {
        let word =
            [vec![1, 2, 2, 1, -2, -2], (3..strands).collect(), vec![3, 4, 4, 3, -4, -4]].concat();
        assert_eq!(verdict(strands as u32, &word, OPTIONS), Some(true), "{strands}");
    }
}

/// Orevkov's criterion is in the Artin monoid, and so is independent of ours.
#[test]
fn three_strands_agree_with_all_subwords_of_an_artin_fraction() {
    let (rng, mut kinds) = (&mut Rng::with_seed(2), HashSet::new());
    for _ in 0..300 {
        let (twists, more) = (rng.usize(1..4), rng.usize(1..5));
        let word = positive_word(rng, 3, 3 * twists + more);
        let expected = has_subword(3, &word, &half_twists(3, twists as i64));
        let word = [half_twists(3, -(twists as i64)), word].concat();
        assert_eq!(verdict(3, &word, OPTIONS), Some(expected), "{word:?}");
        kinds.insert(expected);
    }
    assert_eq!(kinds.len(), 2);
}

#[test]
fn three_strands_are_always_decided_wherever_they_lie() {
    let (rng, quick) = (&mut Rng::with_seed(3), &Options::new().effort(0));
    for (bands, letters) in [(6, 8), (40, 6), (3, 100)] {
        assert_eq!(verdict(3, &planted(rng, 3, bands, letters), quick), Some(true));
    }
    let mut by_subwords = 0;
    for _ in 0..200 {
        let (len, twists) = (rng.usize(10..40), rng.i64(1..3));
        let word = [random_word(rng, 3, len), half_twists(3, 2 * twists)].concat();
        let shifted = Vec::from_iter(word.iter().map(|x| x + 2 * x.signum()));
        let answer = verdict(3, &word, quick);
        assert!(answer.is_some() && verdict(6, &shifted, quick) == answer, "{word:?}");
        if let Quasipositivity::No(reason) = ask(3, &word, quick) {
            by_subwords += usize::from(reason.kind == ObstructionKind::ThreeStrands);
        }
    }
    assert!(by_subwords > 0);
}

#[test]
fn a_word_of_twelve_letters_shows_its_bands_at_any_effort() {
    let (rng, mut count) = (&mut Rng::with_seed(4), 0);
    for strands in [4, 5, 7].repeat(50) {
        let mut word = random_word(rng, strands, 12);
        word.iter_mut().filter(|_| rng.bool()).for_each(|letter| *letter = letter.abs());
        if has_subword(strands, &word, &[]) {
            assert_eq!(verdict(strands, &word, &Options::new().effort(0)), Some(true), "{word:?}");
            count += 1;
        }
    }
    assert!(count > 20, "{count}");
}

#[test]
fn a_conjugate_of_a_positive_band_word_is_strongly_quasipositive() {
    let rng = &mut Rng::with_seed(5);
    for strands in [3, 4, 6, 9, 20].repeat(6) {
        let mut atom = |_| {
            let p = rng.i32(1..strands as i32);
            [p, rng.i32(p + 1..=strands as i32)]
        };
        let braid =
            Braid::from_bands(strands, &Vec::from_iter((0..6).flat_map(&mut atom))).unwrap();
        for by in [vec![], random_word(rng, strands, 8)] {
            let word = testing::disguise(rng, strands, &conjugate(&braid, &by), 5);
            let Quasipositivity::Yes { strong: Some(strong), .. } = ask(strands, &word, OPTIONS)
            else {
                panic!("{word:?}");
            };
            assert!(strong.conjugator.is_empty() || !by.is_empty());
        }
    }
}

#[test]
fn each_obstruction_comes_with_its_values() {
    use ObstructionKind::*;
    let twisted = |twists: i64, rest: &[i32]| [&half_twists(3, 2 * twists), rest].concat();
    for (word, kind, values) in [
        (vec![1, -2], ExponentSum, "0 2"),
        (vec![-5, -5], ExponentSum, "-2 0"),
        (twisted(1, &[-1; 6]), NotConjugate, "0"),
        (vec![-1, 2, 2, 2], LeftVeering, ""),
        (twisted(1, &[-1; 5]), Signature, "1 3 0 1"),
        (twisted(2, &[-1; 10]), ThreeStrands, "4 3"),
        (vec![-1, -1, -1, 2, 1, 1, 2, 3, -2, 3, 3], Determinant, "5"),
    ] {
        let Quasipositivity::No(reason) = ask(0, &word, OPTIONS) else { panic!("{word:?}") };
        let given = Vec::from_iter(reason.values.iter().map(|x| x.as_str())).join(" ");
        assert_eq!((reason.kind, &*given), (kind, values));
        assert_eq!(reason.witness.is_some(), kind == LeftVeering);
        if let Some(by) = reason.witness {
            assert!(testing::lowest_sign(3, &testing::flipped(3, &conjugate(&word, &by))).is_lt());
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn blocks_are_factorised_one_at_a_time() {
    let word = [1, 900_001, 2, 900_002, 2, 1, -2, -900_001, -2];
    let answer = Braid::new(0, &word).unwrap().quasipositivity(OPTIONS).unwrap();
    let Quasipositivity::Yes { bands, strong: None } = answer else { panic!("{answer:?}") };
    assert_eq!(Vec::from_iter(bands.iter().map(|band| band.index > 2)), [false, false, true]);
}

#[test]
fn a_certified_knot_has_its_slice_genus() {
    let genus = |word: &[i32]| {
        let link = Braid::new(0, word).unwrap().closure(OPTIONS).unwrap();
        link.slice_genus.map(|fact| fact.value)
    };
    // The unknot, the torus knot T(3, 5), and the knots 5₂ and 8₂₀.
    for (word, expected) in [
        (vec![], 0),
        ([1, 2].repeat(5), 4),
        (vec![1, 1, 1, 2, -1, 2], 1),
        (vec![-1, -1, -1, 2, 1, 1, 1, 2], 0),
    ] {
        assert_eq!([genus(&word), genus(&inverse(&word))], [Some(expected); 2], "{word:?}");
    }
    assert_eq!([genus(OPEN), genus(&[1, 1]), genus(&[1, -2, 1, -2])], [None; 3]);
}

#[test]
fn more_effort_searches_until_it_is_stopped() {
    assert_eq!(verdict(4, OPEN, OPTIONS), None);
    let (braid, endless) = (Braid::new(4, OPEN).unwrap(), Options::new().effort(u32::MAX));
    let fails = |options: Options| braid.quasipositivity(&options).unwrap_err().kind();
    assert_eq!(fails(endless.clone().search_limit(5_000_000)), ErrorKind::Limit);
    let polls = AtomicU32::new(0);
    let cancel = move || polls.fetch_add(1, Ordering::Relaxed) == 4;
    assert_eq!(fails(endless.cancel(cancel)), ErrorKind::Cancelled);
}
