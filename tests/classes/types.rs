//! The type and the reduction.

use sigmabraid::ThurstonType::{Periodic, PseudoAnosov, Reducible};
use sigmabraid::{ErrorKind, Options, Reduction, ThurstonType};

use crate::families::*;
use crate::testing::{self, Rng, inverse, same_braid};

fn type_of(strands: u32, word: &[i32]) -> ThurstonType {
    braid(strands, word).thurston_type(OPTIONS).unwrap()
}

fn reduced(strands: u32, word: &[i32]) -> Reduction {
    braid(strands, word).reduction(OPTIONS).unwrap()
}

#[test]
fn small_and_central_braids_are_periodic() {
    assert_eq!(type_of(1, &[]), Periodic);
    assert_eq!(type_of(2, &[1, 1, 1]), Periodic);
    assert_eq!(type_of(5, &[1, 2, 1, -2, -1, -2]), Periodic);
    for strands in [1, 2, 3, 6, 17, 70] {
        for twists in -3..=3 {
            let word = testing::half_twists(strands, twists);
            assert_eq!(type_of(strands, &word), Periodic);
            let Reduction { conjugator, curves, pieces, .. } = reduced(strands, &word);
            assert!(conjugator.is_empty() && curves.is_empty());
            assert_eq!((pieces.len(), pieces[0].curve), (1, [1, strands]));
            assert_eq!(pieces[0].braid, braid(strands, &word));
        }
    }
}

#[test]
fn idle_strands_make_a_braid_reducible() {
    assert_eq!(type_of(3, &[1]), Reducible);
    assert_eq!(type_of(4, &[1, -2]), Reducible);
    let found = reduced(1_000_000, &[9998, -9999]);
    assert_eq!(found.curves, [[9998, 10_000]]);
    assert_eq!(found.pieces[0].braid.strands(), 999_998);
    assert_eq!(found.pieces[1].thurston_type, PseudoAnosov);
}

#[test]
fn constructions_have_their_types() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..cases(60) {
        let n = *rng.choice(&[3, 4, 5, 6, 7, 9, 12, 17]).unwrap();
        let exponent = rng.i32(-20..20);
        let cable = tubes(&vec![2; n as usize], &[&[1]], &penner(rng, n, 2));
        for (strands, word, expected) in [
            (n, power(&delta(n), exponent), Periodic),
            (n, power(&epsilon(n), exponent), Periodic),
            (n, penner(rng, n, 3), PseudoAnosov),
            (2 * n, cable, Reducible),
        ] {
            assert_eq!(type_of(strands, &hidden(rng, strands, &word)), expected, "{word:?}");
        }
    }
}

/// Small dilatations, which only a high power shows. On 2k + 1 strands they are Venzke's.
#[test]
fn slow_braids_are_pseudo_anosov() {
    for n in [5, 7, 9, 15] {
        let word = [testing::flipped(n, &delta(n)).repeat(2), vec![-1, -2]].concat();
        assert_eq!(type_of(n, &word), PseudoAnosov);
    }
}

#[test]
fn a_curve_without_a_twist_is_not_canonical() {
    // The full twist on four strands, spelled as two tubes.
    let twist = tubes(&[2, 2], &[&[1, 1], &[1, 1]], &[1, 1]);
    assert_eq!(type_of(4, &twist), Periodic);
    assert_eq!(reduced(4, &tubes(&[2, 2], &[&[1, 1], &[1]], &[1, 1])).curves.len(), 1);
    assert_eq!(reduced(4, &tubes(&[2, 2], &[&[1], &[1]], &[1, 1])).curves.len(), 2);
    // Beside a pseudo-Anosov piece every curve is canonical.
    assert_eq!(reduced(6, &tubes(&[2, 2, 2], &[], &[1, -2])).curves.len(), 3);
}

#[test]
fn pieces_have_their_braids_and_periods() {
    let word = tubes(&[3, 3, 1], &[&[1], &[-2]], &[1]);
    let found = reduced(7, &word);
    assert_eq!(found.curves, [[1, 6], [1, 3], [4, 6]]);
    let rows = found.pieces.iter().map(|x| (x.curve, x.braid.strands(), x.period, x.thurston_type));
    let expected =
        [([1, 7], 2, 1, Periodic), ([1, 6], 2, 1, Periodic), ([1, 3], 3, 2, PseudoAnosov)];
    assert_eq!(rows.collect::<Vec<_>>(), expected);
    assert_eq!(found.pieces[1].braid, braid(2, &[1]));
    assert!(found.pieces[2].braid.conjugator(&braid(3, &[1, -2]), OPTIONS).unwrap().is_some());
}

/// The twists about a system's curves, carried back to the braid's own disc. They tell systems apart.
fn twists(found: &Reduction, by: &[i32]) -> Vec<i32> {
    let twist =
        |&[first, last]: &[u32; 2]| shifted(&testing::half_twists(last - first + 1, 2), first - 1);
    let all: Vec<_> = found.curves.iter().flat_map(twist).collect();
    conjugated(&all, &inverse(&[by, &found.conjugator].concat()))
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_system_of_a_conjugate_or_a_power_is_the_same() {
    let rng = &mut Rng::with_seed(2);
    for _ in 0..cases(400) {
        let n = rng.u32(3..=10);
        let word = mixed(rng, n);
        let (found, expected) = (reduced(n, &word), type_of(n, &word));
        assert_eq!(found.curves.is_empty(), expected != Reducible, "{n} {word:?}");
        for piece in &found.pieces {
            assert_eq!(
                piece.braid.thurston_type(OPTIONS).unwrap(),
                piece.thurston_type,
                "{n} {word:?}"
            );
        }
        let by = testing::random_word(rng, n, 12);
        let other = power(&conjugated(&word, &by), *rng.choice(&[1, 1, -1, 2, 3]).unwrap());
        let other = [other, testing::half_twists(n, 2 * rng.i64(-1..=1))].concat();
        let other = testing::disguise(rng, n, &other, 10);
        let moved = reduced(n, &other);
        let round = braid(n, &conjugated(&other, &moved.conjugator));
        assert!(round.keeps_curves(&moved.curves, OPTIONS).unwrap(), "{n} {other:?}");
        assert!(
            same_braid(n, &twists(&found, &[]), &twists(&moved, &by)),
            "{n} {word:?} {other:?}"
        );
        assert_eq!(type_of(n, &other), expected, "{n} {other:?}");
        let mirror: Vec<_> = other.iter().map(|x| -x).collect();
        assert_eq!(type_of(n, &mirror), expected, "{n} {mirror:?}");
    }
}

#[test]
fn round_curves_need_no_conjugator() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..cases(100) {
        let strands = rng.u32(3..10);
        let word = mixed(&mut rng, strands);
        let by = braid(strands, &word).reduction(OPTIONS).unwrap().conjugator;
        let round = braid(strands, &conjugated(&word, &by)).shorten(OPTIONS).unwrap();
        assert!(reduced(strands, &round).conjugator.is_empty(), "{word:?}");
    }
}

/// A normal form would pass this limit, as it is quadratic on such words.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_long_cable_takes_linear_work() {
    let rng = &mut Rng::with_seed(8);
    let (inside, tubular) = (penner(rng, 3, 60_000), penner(rng, 3, 6_000));
    let cable = braid(9, &tubes(&[3; 3], &[&inside, &[], &[]], &tubular));
    let options = Options::new().search_limit(1000 * cable.letters().len() as u64);
    assert_eq!(cable.thurston_type(&options), Ok(Reducible));
    let expected = braid(3, &inside).entropy(OPTIONS).unwrap();
    assert!((1..=3).any(|period| cable.entropy(&options) == Ok(expected / f64::from(period))));
    assert_eq!(cable.reduction(OPTIONS).unwrap().curves, [[1, 3], [4, 6], [7, 9]]);
}

/// Tubes are read off a long word, and found by sliding in a short one.
#[test]
fn padding_changes_no_answer() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..cases(150) {
        let n = rng.u32(3..9);
        let word = mixed(rng, n);
        let padded = testing::disguise(rng, n, &word, 8 * (n * n) as usize);
        let answers = |word: &[i32]| {
            let braid = braid(n, word);
            let curves = braid.reduction(OPTIONS).unwrap().curves.len();
            (
                braid.thurston_type(OPTIONS),
                curves,
                braid.class_representative(OPTIONS).unwrap().to_vec(),
            )
        };
        assert_eq!(answers(&padded), answers(&word), "{n} {word:?}");
    }
}

#[test]
fn curves_are_checked() {
    let x = braid(4, &[2, 1, 3, 2]);
    assert!(x.keeps_curves(&[[3, 4], [1, 2]], OPTIONS).unwrap());
    assert!(!x.keeps_curves(&[[1, 2]], OPTIONS).unwrap());
    assert!(!braid(3, &[2, 2]).keeps_curves(&[[1, 2]], OPTIONS).unwrap());
    for (curves, said) in
        [(&[[1, 2], [2, 3]][..], "cross"), (&[[2, 2]], "curve 1"), (&[[1, 2], [3, 5]], "curve 2")]
    {
        let error = x.keeps_curves(curves, OPTIONS).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert!(error.to_string().contains(said), "{error}");
    }
}
