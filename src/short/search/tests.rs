use super::*;
use crate::fromentin_paris::alternating;
use crate::options::Options;
use crate::testing::{Rng, half_twist, inverse, positive_word, random_word, same_braid};

static OPTIONS: Options = Options::new();

fn meter() -> Meter<'static> {
    Meter::start(&OPTIONS).unwrap()
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_winding_counts_half_twists_and_tells_the_sign() {
    let height = |strands, word: &[i32]| {
        let mut ray = winding::Winding::new(strands).unwrap();
        word.iter().for_each(|&letter| ray.apply(letter));
        i64::from(ray.height())
    };
    let rng = &mut Rng::with_seed(4);
    for strands in [3, 4, 5, 8, 16] {
        let half_turn = winding::Winding::half_turn(strands);
        assert_eq!(height(strands, &half_twist(strands).repeat(7)), 7 * half_turn - 1);
        assert_eq!(height(strands, &inverse(&half_twist(strands)).repeat(4)), -4 * half_turn - 1);
        for len in [50, 500, 5000].repeat(10) {
            let word = random_word(rng, strands, len);
            let definite = alternating(&word, &mut meter()).unwrap();
            assert_eq!(height(strands, &word) > 0, definite.contains(&(strands as i32 - 1)));
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn untwisting_cuts_a_word_into_pieces_of_its_sign() {
    let rng = &mut Rng::with_seed(5);
    for strands in [3, 4, 6, 8] {
        let comparison =
            [inverse(&positive_word(rng, strands, 3000)), positive_word(rng, strands, 3000)];
        for word in [random_word(rng, strands, 10_000), comparison.concat()] {
            let untwisted = untwist::untwist(&word, strands, &mut meter()).unwrap();
            assert!(same_braid(strands, &word, &untwisted.word));
            assert!(untwisted.cuts.len() > 2);
            for cut in untwisted.cuts.windows(2) {
                let piece = alternating(&untwisted.word[cut[0]..cut[1]], &mut meter());
                assert!(piece.unwrap().contains(&(untwisted.sign * (strands as i32 - 1))));
            }
        }
    }
}

#[test]
fn an_interior_gives_way_to_its_own() {
    let long = [1, -2, -2, 1, 2].repeat(100);
    let word = [&[4, 3], &long[..], &[-3, -4], &long, &[-4, 1, 4], &long, &[-4]].concat();
    let expected = [2..2 + long.len(), word.len() - 1 - long.len()..word.len() - 1];
    assert_eq!(stretches::interiors(&word, 64, &mut meter()).unwrap(), expected);
}

#[test]
fn idle_stretches_are_those_of_the_highest_idle_index() {
    let busy = |below: i32| [5, -4, -5, below].repeat(stretches::IDLE_LETTERS);
    let word = [&[3, 1], &busy(2)[..], &[3], &busy(3), &busy(1)].concat();
    let len = busy(1).len();
    let expected = [1..2 + len, word.len() - len..word.len()];
    assert_eq!(stretches::idle(&word, &mut meter()).unwrap(), expected);
    let random = random_word(&mut Rng::with_seed(7), 6, 10_000);
    assert_eq!(stretches::idle(&random, &mut meter()).unwrap(), []);
}
