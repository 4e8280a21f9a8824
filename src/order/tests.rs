//! Each route alone, against the textbook coordinates.

use std::cmp::Ordering;
use std::collections::HashSet;

use dashu_int::IBig;

use super::key::Key;
use super::lanes::Lanes;
use super::twisted::Twisted;
use super::{machine, sandwich, sign, turns, twist};
use crate::curves::action::{act, cross};
use crate::curves::interval::Interval;
use crate::curves::ray::{self, Puncture};
use crate::meter::Meter;
use crate::options::{MainGenerator, Options};
use crate::testing::{self, Rng, disguise, inverse, positive_word, random_word};
use crate::word::Packed;

fn metered<T>(body: impl FnOnce(&mut Meter) -> crate::Result<T>) -> T {
    body(&mut Meter::start(&Options::new()).unwrap()).unwrap()
}

fn spiral_word(strands: u32, spiral: i64) -> Vec<i32> {
    let turn = (1..strands as i32).chain((1..strands as i32).rev());
    turn.cycle().take(spiral.unsigned_abs() as usize).map(|x| x * spiral.signum() as i32).collect()
}

/// How the image of r_0 under `word` compares with a spiral.
fn against_spiral(strands: u32, word: &[i32], spiral: i64) -> Ordering {
    let word = [word, &inverse(&spiral_word(strands, spiral))].concat();
    testing::coordinates(strands, &word)[0].cmp(&IBig::ZERO)
}

/// Words of every family, among them some that cancel deeply.
fn any_word(rng: &mut Rng, strands: u32, len: usize) -> Vec<i32> {
    let half = random_word(rng, strands, len / 2);
    match rng.u8(..5) {
        0 => [inverse(&positive_word(rng, strands, len / 2)), positive_word(rng, strands, len / 2)]
            .concat(),
        1 => {
            let middle = rng.usize(..3);
            let middle = random_word(rng, strands, middle);
            [disguise(rng, strands, &half, len / 20), middle, inverse(&half)].concat()
        }
        2 => random_word(rng, strands, 7).repeat(len / 7),
        _ => random_word(rng, strands, len),
    }
}

#[test]
fn spirals_are_the_images_of_their_words() {
    for strands in 2..7 {
        for spiral in -30..=30 {
            let mut rays = vec![Puncture::default(); strands as usize];
            rays[0][1].0[0] = 1.0;
            act(&mut rays, &spiral_word(strands, spiral));
            ray::set_spiral(&mut rays, 1, 2 * spiral);
            assert!(ray::ends_agree(&rays), "spiral {spiral}: {rays:?}");
            assert_eq!(ray::angle(&rays, 0), 2 * spiral);
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn intervals_hold_the_ray() {
    let mut rng = Rng::with_seed(1);
    for case in 0..3000 {
        let (strands, len) = (rng.u32(3..8), rng.usize(..if case < 2500 { 30 } else { 1500 }));
        let word = any_word(&mut rng, strands, len);
        let interval = metered(|meter| Interval::follow(strands as usize, &word, 1, [0, 0], meter));
        let [low, high] = interval.unwrap().angles;
        assert!(len >= 30 || low == high);
        let (below, above) = (low.div_euclid(2), (high + 1).div_euclid(2));
        let strict = |angle: i64, side| if angle % 2 == 0 { Ordering::Equal } else { side };
        assert!(
            against_spiral(strands, &word, below) >= strict(low, Ordering::Greater),
            "{word:?}"
        );
        assert!(against_spiral(strands, &word, above) <= strict(high, Ordering::Less), "{word:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn intervals_seldom_part_on_long_random_words() {
    let mut rng = Rng::with_seed(2);
    for strands in [3, 4, 5, 8, 16, 32, 64] {
        let parted = (0..200).filter(|_| {
            let word = random_word(&mut rng, strands, 10_000);
            let interval = metered(|m| Interval::follow(strands as usize, &word, 1, [0, 0], m));
            let [low, high] = interval.unwrap().angles;
            low != high
        });
        let parted = parted.count();
        assert!(parted <= 2, "{parted} of 200 on {strands} strands");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_route_gives_the_textbook_sign() {
    let mut rng = Rng::with_seed(3);
    let mut answered = HashSet::new();
    for case in 0..1000 {
        let (strands, len) = (rng.u32(3..8), rng.usize(..if case < 800 { 12 } else { 600 }));
        let (power, twists) = if case < 990 { (rng.u64(1..4), rng.i64(-2..3)) } else { (1, 0) };
        let word = match case {
            ..990 => any_word(&mut rng, strands, len),
            990..998 => word_on_blocks(&mut rng, strands.max(4)),
            _ => [[1].repeat(45_000), vec![2, -1, -2], [-1].repeat(45_000)].concat(),
        };
        let strands = if case < 990 { strands } else { strands.max(4) };
        let braid = Packed { strands: strands as usize, word };
        let undone = testing::half_twists(strands, -2 * twists);
        let word = [braid.word.repeat(power as usize), undone].concat();
        let expected = testing::lowest_sign(strands, &word);
        let twisted = Twisted { braid: &braid, power, twists };
        assert_eq!(metered(|meter| twisted.sign_by_coordinates(meter)), expected, "{word:?}");
        assert_eq!(metered(|meter| sign::of(twisted, meter)), expected, "{word:?}");
        for (name, route) in sign::BOUNDING.into_iter().chain(sign::BUDGETED) {
            if let Some(sign) = metered(|meter| route(twisted, meter)) {
                assert_eq!(sign, expected, "{name}: {word:?}");
                answered.insert(name);
            }
        }
    }
    assert_eq!(answered.len(), sign::BOUNDING.len() + sign::BUDGETED.len(), "{answered:?}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_route_gives_the_coefficient_of_the_powers() {
    let (mut rng, mut answered) = (Rng::with_seed(7), HashSet::new());
    for case in 0..9 {
        let strands = rng.u32(4..6);
        let word = match case % 3 {
            0 => word_on_blocks(&mut rng, strands),
            1 => any_word(&mut rng, strands, 600),
            _ if case > 2 => {
                let ends = [
                    random_word(&mut rng, strands - 1, 4000),
                    random_word(&mut rng, strands - 1, 4000),
                ];
                [ends[0].clone(), ends[1].iter().map(|x| x + x.signum()).collect()].concat()
            }
            _ => {
                let around = random_word(&mut rng, strands, 10_000);
                [disguise(&mut rng, strands, &around, 99), vec![1, 2], inverse(&around)].concat()
            }
        };
        let braid = Packed { strands: strands as usize, word };
        let angles = metered(|meter| turns::image(braid.strands, &braid.word, [0, 0], meter));
        let expected = metered(|meter| twist::by_powers(&braid, angles, meter));
        for (name, route) in twist::ROUTES {
            if let Some(found) = metered(|meter| route(&braid, angles, meter)) {
                assert_eq!(found, expected, "{name}, case {case}");
                answered.insert(name);
            }
        }
    }
    assert_eq!(answered.len(), twist::ROUTES.len(), "{answered:?}");
}

/// Long stretches on one or two blocks, which may wind, with a few other letters between them.
fn word_on_blocks(rng: &mut Rng, strands: u32) -> Vec<i32> {
    let mut word = Vec::new();
    for _ in 0..rng.usize(1..4) {
        let (width, len) = (rng.u32(3..strands), rng.usize(1000..3000));
        let (offset, twists) = (rng.i32(0..=(strands - width) as i32), rng.i64(-8..=8));
        let block = [random_word(rng, width, len), testing::half_twists(width, twists)].concat();
        word.extend(block.iter().flat_map(|x| {
            let shifted = x + x.signum() * offset;
            [shifted].into_iter().chain((offset > 3).then_some(x.clamp(&-2, &2)).copied())
        }));
        let between = rng.usize(..6);
        word.extend(random_word(rng, strands, between));
    }
    word
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_sandwich_encloses_the_braid_wherever_it_stands() {
    let (mut rng, mut enclosed) = (Rng::with_seed(5), 0);
    for _ in 0..150 {
        let strands = rng.u32(4..9);
        let braid = Packed { strands: strands as usize, word: word_on_blocks(&mut rng, strands) };
        let Some([low, high]) = metered(|meter| sandwich::bounds(&braid, meter)) else {
            continue;
        };
        let around = random_word(&mut rng, strands, 10);
        for (less, more) in [(&low, &braid.word), (&braid.word, &high)] {
            let quotient = [&around[..], &inverse(less), more, &inverse(&around)].concat();
            assert!(testing::lowest_sign(strands, &quotient).is_ge(), "{:?}", braid.word);
        }
        enclosed += 1;
    }
    assert!(enclosed > 100, "{enclosed}");
}

/// Every word of up to `most` letters.
fn all_words(strands: i32, most: usize) -> Vec<Vec<i32>> {
    let (mut words, mut done) = (vec![vec![]], 0);
    while words[done].len() < most {
        for letter in (1 - strands..strands).filter(|&letter| letter != 0) {
            words.push([&words[done][..], &[letter]].concat());
        }
        done += 1;
    }
    words
}

fn textbook_sign(strands: u32, word: &[i32], main: MainGenerator) -> Ordering {
    match main {
        MainGenerator::Lowest => testing::lowest_sign(strands, word),
        MainGenerator::Highest => testing::lowest_sign(strands, &testing::flipped(strands, word)),
    }
}

#[test]
fn machine_integers_give_the_textbook_sign_of_every_short_word() {
    for word in all_words(4, 5) {
        for main in [MainGenerator::Highest, MainGenerator::Lowest] {
            let expected = Some(textbook_sign(4, &word, main));
            assert_eq!(machine::sign(&word, main), expected, "{word:?}");
            for cut in 0..=word.len() {
                let (b, a) = (inverse(&word[..cut]), &word[cut..]);
                assert_eq!(machine::compare(a, &b, main), expected, "{word:?} at {cut}");
            }
        }
    }
}

#[test]
fn a_letter_multiplies_coordinates_by_at_most_five() {
    let mut largest = 0;
    for code in 0..7_i64.pow(4) {
        for letter in [1, -1] {
            let [a, b, p, q] = [0, 1, 2, 3].map(|k| code / 7_i64.pow(k) % 7 - 3);
            let mut pairs = [[a, b], [p, q]];
            cross(&mut pairs, letter);
            largest = pairs.as_flattened().iter().fold(largest, |largest, x| largest.max(x.abs()));
        }
    }
    assert!((4..=5 * 3).contains(&largest), "{largest}");
}

/// The powers of σ_1·σ_2⁻¹ grow fastest, and those that are undone again end with small coordinates.
#[test]
fn lanes_answer_exactly_the_words_that_stay_in_range() {
    let (mut rng, strands) = (Rng::with_seed(6), 6);
    let mut words = Vec::from_iter((0..300).map(|len| any_word(&mut rng, strands, len % 110)));
    words.extend((0..30).map(|k| [[1, -2].repeat(k), [2, -1].repeat(k)].concat()));
    let mut offsets = vec![0];
    words.iter().for_each(|word| offsets.push(offsets[offsets.len() - 1] + word.len()));
    for main in [MainGenerator::Highest, MainGenerator::Lowest] {
        let Some(mut lanes) = Lanes::new(strands as usize, main).unwrap() else { return };
        let mut signs = vec![None; words.len()];
        lanes.signs(&words.concat(), &offsets, |_| true, &mut signs).unwrap();
        for (word, sign) in words.iter().zip(&signs) {
            let mut pairs = vec![machine::start(main).map(|x| x as i32); strands as usize];
            let fits = word.len() <= 120 && act(&mut pairs, word) == word.len();
            assert_eq!(*sign, fits.then(|| textbook_sign(strands, word, main)), "{word:?}");
        }
        assert!(signs.contains(&None) && signs.iter().flatten().count() > 250);
    }
}

#[test]
fn the_angle_of_every_short_word_lies_between_its_spirals() {
    for word in all_words(4, 5) {
        let [angle, same] = metered(|meter| turns::image(4, &word, [0, 0], meter));
        let strictly = |side| if angle % 2 == 0 { Ordering::Equal } else { side };
        assert_eq!(angle, same);
        assert_eq!(against_spiral(4, &word, angle.div_euclid(2)), strictly(Ordering::Greater));
        assert_eq!(against_spiral(4, &word, (angle + 1).div_euclid(2)), strictly(Ordering::Less));
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_rarest_generator_bounds_the_turns() {
    for word in all_words(3, 6) {
        let count = |index: i32| word.iter().filter(|letter| letter.abs() == index).count();
        let turns = count(1).min(count(2)) as i64 + 1;
        for spiral in -4..4 {
            let moved = [spiral_word(3, spiral), word.clone()].concat();
            assert!(against_spiral(3, &moved, spiral + 4 * turns).is_lt(), "{word:?}");
            assert!(against_spiral(3, &moved, spiral - 4 * turns).is_gt(), "{word:?}");
        }
    }
}

#[test]
fn keys_are_in_the_order_of_their_braids() {
    let mut rng = Rng::with_seed(4);
    for case in 0..3000 {
        let strands = rng.u32(3..7);
        let lens =
            [rng.usize(..if case < 2700 { 20 } else { 900 }), rng.usize(..5), rng.usize(..5)];
        let [shared, x, y] = lens.map(|len| any_word(&mut rng, strands, len));
        let [a, b] = [&x, &y].map(|end| {
            let reversed: Vec<_> = shared.iter().chain(end).rev().copied().collect();
            metered(|meter| Key::new(strands as usize, &reversed, 1000, meter))
        });
        let known = a.entries.len().min(b.entries.len());
        let order = a.entries[..known].cmp(&b.entries[..known]);
        assert!(lens[0] >= 20 || a.complete && b.complete);
        if order.is_ne() || a.complete && b.complete {
            assert_eq!(
                order,
                testing::lowest_sign(strands, &[inverse(&y), x].concat()),
                "{shared:?}"
            );
        }
    }
}
