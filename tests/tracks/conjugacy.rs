use sigmabraid::{Options, ThurstonType};

use super::{venzke, zigzag};
use crate::families::*;
use crate::testing::{Rng, half_twists, inverse, same_braid};

/// Far less than a list of the rigid conjugates would take.
fn brief() -> Options {
    Options::new().search_limit(1_000_000_000)
}

fn hard_classes() -> [(u32, Vec<i32>); 5] {
    let cable = [tubes(&[2; 14], &[], &zigzag(14)), vec![1]].concat();
    [(24, zigzag(24)), (25, zigzag(25)), (15, zigzag(15).repeat(3)), (28, cable), (21, venzke(21))]
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn hard_classes_have_conjugators_and_one_representative() {
    let mut rng = Rng::with_seed(1);
    for (n, word) in hard_classes() {
        let [a, b] = [(); 2].map(|()| braid(n, &hidden(&mut rng, n, &word)));
        let by = a.conjugator(&b, &brief()).unwrap().unwrap();
        assert!(same_braid(n, &conjugated(a.letters(), &by), b.letters()), "{word:?}");
        let representative = a.class_representative(&brief()).unwrap();
        assert_eq!(*representative, *b.class_representative(&brief()).unwrap(), "{word:?}");
        assert!(braid(n, &representative).conjugator(&a, &brief()).unwrap().is_some());
    }
}

/// The orders of a path's generators are conjugate to each other, by moving an end letter round.
#[test]
fn every_order_of_a_zigzag_is_one_class() {
    let (mut rng, mut word) = (Rng::with_seed(2), zigzag(18));
    let expected = braid(18, &word).class_representative(&brief()).unwrap();
    for _ in 0..4 {
        rng.shuffle(&mut word);
        assert_eq!(braid(18, &word).class_representative(&brief()).unwrap(), expected, "{word:?}");
    }
}

/// A doubled letter is told from another by the dilatation, unless the flip exchanges the two.
#[test]
fn a_doubled_letter_counts_by_its_place() {
    let doubled = |letter: i32| {
        let twice = |x: i32| std::iter::repeat_n(x, 1 + usize::from(x == letter));
        braid(18, &zigzag(18).into_iter().flat_map(twice).collect::<Vec<_>>())
    };
    for (a, b) in [(5, 13), (5, 7), (1, 17), (3, 17)] {
        let (x, y) = (doubled(a), doubled(b));
        assert_eq!(x.conjugator(&y, &brief()).unwrap().is_some(), a + b == 18, "{a} and {b}");
        let [first, second] = [&x, &y].map(|x| x.class_representative(&brief()).unwrap());
        assert_eq!(first == second, a + b == 18, "{a} and {b}");
        assert_eq!(x.dilatation(20, &brief()) == y.dilatation(20, &brief()), a + b == 18);
    }
}

#[test]
fn centralizers_have_the_root_and_the_rotation() {
    // The flip keeps a zigzag on an even number of strands, and inverts the signs of the others.
    for (n, word, exponent, turns) in
        [(24, zigzag(24), 2, 2), (19, zigzag(19), 3, 1), (21, venzke(21), 2, 1)]
    {
        let x = hidden(&mut Rng::with_seed(3), n, &word.repeat(exponent));
        let [generator, periodic] = &braid(n, &x).centralizer(&brief()).unwrap()[..] else {
            panic!()
        };
        assert!(same_braid(n, &generator.repeat(exponent), &x));
        assert!(same_braid(n, &periodic.repeat(turns), &half_twists(n, 2)));
        assert!(same_braid(n, &conjugated(&x, periodic), &x));
    }
}

#[test]
fn roots_are_found_or_refused() {
    let mut rng = Rng::with_seed(4);
    let x = hidden(&mut rng, 19, &zigzag(19).repeat(4));
    for degree in [2, 3, 4, 8] {
        let root = braid(19, &x).root(degree, &brief()).unwrap();
        assert_eq!(root.is_some(), 4 % degree == 0);
        assert!(root.is_none_or(|root| same_braid(19, &root.repeat(degree as usize), &x)));
    }
    // A square times the full twist is a square just where the half twist commutes.
    for (n, has_root) in [(18, true), (19, false)] {
        let x = braid(n, &[zigzag(n).repeat(2), half_twists(n, 2)].concat());
        assert_eq!(x.root(2, &brief()).unwrap().is_some(), has_root);
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_tiny_dilatation_needs_no_rigid_power() {
    let mut rng = Rng::with_seed(5);
    let x = braid(63, &hidden(&mut rng, 63, &inverse(&venzke(63))));
    assert_eq!(x.thurston_type(&brief()), Ok(ThurstonType::PseudoAnosov));
    let dilatation = x.entropy(&brief()).unwrap().exp();
    let value = dilatation.powi(63) - 2.0 * (dilatation.powi(32) + dilatation.powi(31)) + 1.0;
    assert!(dilatation > 1.0 && value.abs() < 1e-9, "{dilatation}");
}
