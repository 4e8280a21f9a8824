//! The Artin action, against plain substitution.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use sigmabraid::{ErrorKind, Options};

use crate::families::*;
use crate::testing::{self, Rng, inverse, random_word};

fn reduced(letters: impl IntoIterator<Item = i32>) -> Vec<i32> {
    let mut word = Vec::new();
    for letter in letters {
        if word.pop_if(|last| *last == -letter).is_none() {
            word.push(letter);
        }
    }
    word
}

/// Each letter in turn is substituted into the images so far.
fn substituted(strands: u32, word: &[i32]) -> Vec<Vec<i32>> {
    let image = |letter: i32, x: i32| {
        let i = letter.abs();
        let image = match (x.abs() - i, letter > 0) {
            (0, true) => vec![i, i + 1, -i],
            (1, true) => vec![i],
            (0, false) => vec![i + 1],
            (1, false) => vec![-i - 1, i, i + 1],
            _ => vec![x.abs()],
        };
        if x > 0 { image } else { inverse(&image) }
    };
    let step = |old: Vec<i32>, &letter: &i32| reduced(old.iter().flat_map(|&x| image(letter, x)));
    (1..=strands as i32).map(|x| word.iter().fold(vec![x], step)).collect()
}

fn action(strands: u32, word: &[i32]) -> Vec<Vec<i32>> {
    braid(strands, word).artin_action(OPTIONS).unwrap()
}

/// Options that count the polls, of which there is one for each million units of work.
fn counting() -> (Options, impl Fn() -> usize) {
    let polls = Arc::new(AtomicUsize::new(0));
    let seen = Arc::clone(&polls);
    let options = Options::new().cancel(move || seen.fetch_add(1, Ordering::Relaxed) == usize::MAX);
    (options, move || polls.load(Ordering::Relaxed))
}

#[test]
fn the_images_are_those_of_substitution() {
    assert_eq!(action(1, &[]), [[1]]);
    let rng = &mut Rng::with_seed(1);
    for _ in 0..cases(1500) {
        let (n, len) = (rng.u32(2..=12), rng.usize(..20));
        let word = random_word(rng, n, len);
        assert_eq!(action(n, &word), substituted(n, &word), "{n} {word:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_limit_is_exactly_the_letters_of_all_images() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..cases(100) {
        let n = rng.u32(2..=6);
        // This word's prefixes outgrow machine words, so it meets the lower bound as well.
        let (around, word) = (random_word(rng, n, 1500), random_word(rng, n, 8));
        let hidden = [testing::disguise(rng, n, &around, 50), inverse(&around), word.clone()];
        let images = substituted(n, &word);
        let letters = images.concat().len() as u64;
        for word in [word, hidden.concat()] {
            let within = |limit| braid(n, &word).artin_action(&Options::new().output_limit(limit));
            assert_eq!(within(letters).unwrap(), images);
            assert_eq!(within(letters - 1).unwrap_err().kind(), ErrorKind::Limit);
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn work_follows_the_result() {
    let (options, polls) = counting();
    let images = braid(2, &vec![1; 200_000]).artin_action(&options).unwrap();
    let turns = [1, 2].repeat(100_000);
    assert!(images[1] == reduced([turns.clone(), vec![2], inverse(&turns)].concat()));
    let wide = braid(100_000, &[7]).artin_action(&options).unwrap();
    assert_eq!((&wide[6][..], &wide[99_999][..]), (&[7, 8, -7][..], &[100_000][..]));
    let rng = &mut Rng::with_seed(3);
    let around = random_word(rng, 5, 100_000);
    let back = braid(5, &inverse(&around)).sigma_definite(OPTIONS).unwrap();
    let images = braid(5, &[around, back, vec![1, -2]].concat()).artin_action(&options).unwrap();
    assert_eq!(images, substituted(5, &[1, -2]));
    assert!(polls() < 60, "{}", polls());
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_huge_result_is_refused_in_linear_work() {
    let rng = &mut Rng::with_seed(4);
    let cable = tubes(&[2; 3], &[], &[1, -2].repeat(40_000));
    for (n, word) in [(4, random_word(rng, 4, 300_000)), (6, cable)] {
        let (options, polls) = counting();
        assert_eq!(braid(n, &word).artin_action(&options).unwrap_err().kind(), ErrorKind::Limit);
        assert!(polls() < 10, "{}", polls());
    }
}
