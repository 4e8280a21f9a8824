//! The method `Shortest`: against full searches of small balls, and at its limits.

mod limits;
mod spheres;

use std::collections::{HashMap, HashSet};

use crate::testing::{
    Rng, coordinates, disguise, flipped, inverse, is_definite, random_word, same_braid,
};
use sigmabraid::{Braid, MainGenerator, Method, Options};
use spheres::spheres;

/// At effort 0 the search starts from a poor word, and so has more to find.
fn shortest() -> Options {
    Options::new().method(Method::Shortest).effort(0)
}

fn geodesic(strands: u32, word: &[i32]) -> Vec<i32> {
    let found = Braid::new(strands, word).unwrap().shorten(&shortest()).unwrap();
    assert!(same_braid(strands, word, &found), "{word:?}");
    found
}

/// The least σ-definite length, which the flip must have with the lowest index main.
fn definite_len(strands: u32, word: &[i32]) -> usize {
    let definite = |word: &[i32], main| {
        let options = shortest().main_generator(main);
        Braid::new(strands, word).unwrap().sigma_definite(&options).unwrap()
    };
    let highest = definite(word, MainGenerator::Highest);
    let lowest = flipped(strands, &definite(&flipped(strands, word), MainGenerator::Lowest));
    for found in [&highest, &lowest] {
        assert!(is_definite(found) && same_braid(strands, word, found), "{word:?}");
    }
    assert_eq!(highest.len(), lowest.len(), "{word:?}");
    highest.len()
}

#[test]
fn the_spheres_of_four_strands_have_their_published_sizes() {
    // Every braid of length up to 6 is a shorter one times a letter.
    let (mut seen, mut sizes) = (HashSet::from([coordinates(4, &[])]), vec![1]);
    let mut sphere = vec![Vec::new()];
    for len in 1..=6 {
        let longer = |word: &Vec<i32>| [1, -1, 2, -2, 3, -3].map(|x| [&word[..], &[x]].concat());
        let words = sphere.iter().flat_map(longer).filter(|word| geodesic(4, word).len() == len);
        sphere = words.collect();
        sphere.retain(|word| seen.insert(coordinates(4, word)));
        sizes.push(sphere.len());
    }
    // J. Fromentin, gbraids.
    assert_eq!(sizes, [1, 6, 26, 98, 338, 1110, 3542]);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn geodesics_are_those_of_a_full_search() {
    let (rng, mut improved) = (&mut Rng::with_seed(1), 0);
    for (strands, radius) in [(3, 10), (4, 9), (5, 7)] {
        for (len, sphere) in spheres(strands, 0, radius).iter().enumerate() {
            for found in sphere.iter().step_by(1 + sphere.len() / 400) {
                let word = disguise(rng, strands, &found.word(), 3);
                assert_eq!(geodesic(strands, &word).len(), len, "{word:?}");
                let start = Braid::new(strands, &word).unwrap().shorten(&Options::new().effort(0));
                improved += usize::from(start.unwrap().len() > len);
            }
        }
    }
    assert!(improved > 50, "the search had only {improved} words to find");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn definite_lengths_are_those_of_a_full_search() {
    let (rng, mut longer) = (&mut Rng::with_seed(2), 0);
    for (strands, radius) in [(3, 10), (4, 10), (5, 8)] {
        let top = strands as i32 - 1;
        let geodesics = spheres(strands, 0, radius - 2);
        let geodesics: HashMap<_, _> =
            geodesics.iter().flatten().map(|found| (found.key, found.word())).collect();
        for (len, sphere) in spheres(strands, -top as i8, radius).iter().enumerate() {
            for (at, found) in sphere.iter().enumerate() {
                // A sample, with more of the braids whose geodesics are not definite.
                let shorter = geodesics.get(&found.key).filter(|word| word.len() < len);
                let stride = 1 + sphere.len() / if shorter.is_some() { 20_000 } else { 150 };
                if at % stride == 0 && found.word().contains(&top) {
                    let word = disguise(rng, strands, shorter.unwrap_or(&found.word()), 2);
                    let word = if rng.bool() { inverse(&word) } else { word };
                    assert_eq!(definite_len(strands, &word), len, "{word:?}");
                    longer += usize::from(shorter.is_some());
                }
            }
        }
    }
    assert!(longer > 100, "only {longer} braids had no definite geodesic");
}

#[test]
fn a_geodesic_on_four_strands_need_not_be_definite() {
    let word = [2, -3, -3, -3, -2, 1, -2, -1, -1, -1, 3];
    assert_eq!((geodesic(4, &word).len(), definite_len(4, &word)), (11, 13));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn lengths_beyond_a_full_search_depend_on_the_braid_alone() {
    let rng = &mut Rng::with_seed(3);
    for strands in [4, 5, 6, 8, 12] {
        for _ in 0..20 {
            let word = random_word(rng, strands, 26);
            let lens = |word: &[i32]| (geodesic(strands, word).len(), definite_len(strands, word));
            let (plain, definite) = lens(&word);
            assert!(plain <= definite);
            // Reversal and the mirror image keep both lengths, and change the search.
            let mut other = disguise(rng, strands, &word, 8);
            other.reverse();
            assert_eq!(lens(&other), (plain, definite), "{word:?}");
            assert_eq!(lens(&inverse(&other)), (plain, definite), "{word:?}");
            assert_eq!(geodesic(strands, &flipped(strands, &word)).len(), plain, "{word:?}");
        }
    }
}

#[test]
fn blocks_add_up_wherever_they_lie() {
    let (rng, strands) = (&mut Rng::with_seed(4), 400);
    for _ in 0..20 {
        let blocks = [0, 4, 396].map(|offset| (offset, random_word(rng, 4, 14)));
        let shifted = |(offset, word): &(i32, Vec<i32>)| {
            word.iter().map(|x| x + x.signum() * offset).collect::<Vec<_>>()
        };
        let word: Vec<i32> = blocks.iter().flat_map(shifted).collect();
        let lens = blocks.each_ref().map(|(_, word)| geodesic(4, word).len());
        assert_eq!(geodesic(strands, &word).len(), lens.iter().sum());
        assert_eq!(definite_len(strands, &word), lens[0] + lens[1] + definite_len(4, &blocks[2].1));
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn unused_strands_join_the_search_where_they_might_help() {
    // A detour by a fifth strand takes 8 letters, and this braid's geodesic would save 10.
    let word = [&[3][..], &[-2, 1, 3].repeat(4), &[-2, 1, -2, -3]].concat();
    assert_eq!((geodesic(4, &word).len(), definite_len(4, &word)), (17, 27));
    let high: Vec<i32> = word.iter().map(|x| x + x.signum() * 9000).collect();
    assert_eq!(definite_len(9004, &high), 27);
    assert_eq!(definite_len(9004, &[&high[..], &[8998, 8999, -8998, -8999]].concat()), 29);
}

#[test]
fn the_trivial_braid_is_the_empty_word() {
    let word = disguise(&mut Rng::with_seed(5), 6, &[], 10);
    assert_eq!((geodesic(6, &word), definite_len(6, &word)), (vec![], 0));
    assert_eq!((geodesic(1, &[]), definite_len(1, &[])), (vec![], 0));
}
