use sigmabraid::{ErrorKind, Options, Prongs, ThurstonType};

use super::{venzke, zigzag};
use crate::families::*;
use crate::testing::{Rng, disguise, flipped, half_twists, inverse, random_word};

fn prongs(strands: u32, word: &[i32]) -> Prongs {
    braid(strands, word).prongs(OPTIONS).unwrap()
}

/// flipper takes the boundary for one more puncture. Here are the prongs of those punctures that
/// have more than one, and then the interior ones.
#[test]
fn flipper_has_the_same_strata() {
    type Counts = &'static [u32];
    let strata: [(u32, &[i32], Counts, Counts); 14] = [
        (3, &[1, -2], &[], &[]),
        (4, &[1, 2, -3], &[], &[3]),
        (4, &[2, 2, -1, -3, 2, -1], &[2], &[]),
        (5, &[1, 2, 3, 4, 1, 2], &[3], &[]),
        (5, &[3, -1, 4, -1, 2, 4, 2, -1], &[3], &[]),
        (5, &[4, 3, -4, -2, -2, -3, 1, -2], &[2], &[3]),
        (5, &[-2, -1, 4, 3, -2, -4, 2, -3, 1, -2, -1, 3], &[], &[4]),
        (6, &[1, 2, 3, 4, -5], &[], &[5]),
        (6, &[1, 2, 3, -4, -5], &[], &[4, 3]),
        (6, &[-1, -1, -3, 4, -1, -5, -1, 4, -2, -1, -1], &[2], &[3, 3]),
        (7, &[1, 2, 3, -4, -5, -6], &[], &[4, 4]),
        (7, &[-2, -4, 5, -2, 6, 1, 4, 3, -5, -5, -5], &[4], &[3]),
        (8, &[1, 2, 3, 4, 5, 6, 7, 2, 4, 2], &[6], &[]),
        (8, &[4, 3, 1, 5, 6, 3, 6, -4, -7, -1, -3, -2, -5, -2, 1, -5], &[4], &[3, 3]),
    ];
    for (strands, word, marked, interior) in strata {
        let found = prongs(strands, word);
        let ours = found.punctures.into_iter().chain([found.boundary]).filter(|&p| p > 1);
        assert_eq!((&ours.collect::<Vec<_>>()[..], &found.interior[..]), (marked, interior));
    }
}

#[test]
fn two_families_have_their_formulas() {
    for n in [3, 4, 9, 40] {
        let punctures = vec![1; n as usize];
        assert_eq!(prongs(n, &zigzag(n)), Prongs { boundary: n - 2, punctures, interior: vec![] });
    }
    for n in [7, 9, 31] {
        let (punctures, interior) = (vec![1; n as usize], vec![n / 2]);
        assert_eq!(prongs(n, &venzke(n)), Prongs { boundary: n / 2 + 1, punctures, interior });
    }
}

/// Venzke's braid turns a ring of strands round its interior singularity. A strand at the centre,
/// which σ₁·δ leaves in the first place, so takes those prongs.
#[test]
fn a_puncture_has_the_prongs_of_its_place() {
    let word = [[vec![1], delta(8)].concat().repeat(2), vec![-3, -2]].concat();
    let punctures = vec![3, 1, 1, 1, 1, 1, 1, 1];
    assert_eq!(prongs(8, &word), Prongs { boundary: 4, punctures, interior: vec![] });
}

fn assert_laws(rng: &mut Rng, strands: u32, word: &[i32]) {
    let (x, found) = (braid(strands, word), prongs(strands, word));
    let all = found.punctures.iter().chain(&found.interior).chain([&found.boundary]);
    assert_eq!(all.map(|&p| 2 - i64::from(p)).sum::<i64>(), 4, "{word:?}");
    assert!(found.interior.is_sorted_by(|a, b| a >= b) && found.interior.iter().all(|&p| p >= 3));
    assert_eq!(i64::from(found.boundary) % x.fdtc(OPTIONS).unwrap().1, 0, "{word:?}");
    for other in [word.repeat(2), inverse(word), [word, &half_twists(strands, 2)].concat()] {
        assert_eq!(prongs(strands, &other), found, "{word:?}");
    }
    for by in [word.to_vec(), random_word(rng, strands, 9)] {
        let twin = disguise(rng, strands, &conjugated(word, &by), 3);
        let (moved, ends) = (prongs(strands, &twin), braid(strands, &by).permutation());
        let punctures = ends.iter().map(|&end| moved.punctures[end as usize - 1]).collect();
        assert_eq!(Prongs { punctures, ..moved }, found, "{word:?} by {by:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_laws_hold_on_random_and_symmetric_braids() {
    let (mut rng, mut count) = (Rng::with_seed(1), 0);
    for case in 0..cases(300) {
        let (strands, len) = (rng.u32(3..10), rng.usize(2..20));
        let half = random_word(&mut rng, strands, len);
        let word = match case % 4 {
            0 => half.iter().chain(half.iter().rev()).copied().collect(),
            1 => [flipped(strands, &half), half].concat(),
            2 => [power(&delta(strands), rng.i32(1..5)), half[..2].to_vec()].concat(),
            _ => half,
        };
        if braid(strands, &word).thurston_type(OPTIONS) == Ok(ThurstonType::PseudoAnosov) {
            assert_laws(&mut rng, strands, &word);
            count += 1;
        }
    }
    assert!(count > 100, "{count}");
}

#[test]
fn the_laws_hold_on_long_words() {
    let mut rng = Rng::with_seed(2);
    for (strands, len) in [(3, 1000), (8, 600), (24, 500)] {
        let word = random_word(&mut rng, strands, len);
        assert_laws(&mut rng, strands, &word);
    }
    assert_laws(&mut rng, 4, &[vec![1; 500], vec![-2, 3]].concat());
}

#[test]
fn another_type_is_named() {
    for (strands, word, name) in
        [(1, &[][..], "periodic"), (3, &[1, 2], "periodic"), (4, &[1, -2], "reducible")]
    {
        let error = braid(strands, word).prongs(OPTIONS).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        let expected = format!("the braid is {name}, and only a pseudo-Anosov braid has prongs");
        assert_eq!(error.to_string(), expected);
    }
}

#[test]
fn a_limit_gives_an_error_or_the_answer() {
    let (x, mut refused) = (braid(15, &venzke(15)), 0);
    for limit in (5..30).map(|bits| 1 << bits) {
        match x.prongs(&Options::new().search_limit(limit)) {
            Ok(found) => assert_eq!((found.boundary, found.interior), (8, vec![7])),
            Err(error) => {
                assert_eq!(error.kind(), ErrorKind::Limit);
                refused += 1;
            }
        }
    }
    assert!((5..24).contains(&refused), "{refused}");
}
