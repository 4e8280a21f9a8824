//! The entropy and the dilatation, through the public API.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::families::{OPTIONS, braid, cases, delta, hidden, mixed, penner, power, shifted, tubes};
use crate::testing::{Rng, disguise, flipped, half_twists, inverse, random_word};
use sigmabraid::{Braid, ErrorKind, MAX_STRANDS, Options, ThurstonType};

/// The entropy of σ₁σ₂⁻¹.
const GOLDEN: f64 = 0.962_423_650_119_206_9;

fn entropy(strands: u32, word: &[i32]) -> f64 {
    braid(strands, word).entropy(OPTIONS).unwrap()
}

fn polynomial(strands: u32, word: &[i32]) -> Vec<i64> {
    let coefficients = braid(strands, word).dilatation_polynomial(OPTIONS).unwrap();
    coefficients.iter().map(|x| x.to_i64().unwrap()).collect()
}

#[track_caller]
fn assert_entropy(strands: u32, word: &[i32], expected: f64) {
    let found = entropy(strands, word);
    assert!((found - expected).abs() <= 1e-12 * expected, "{found}, not {expected}: {word:?}");
}

/// Venzke's braid: a rotation by some steps, and then σ₁⁻¹σ₂⁻¹.
fn venzke(strands: u32, steps: usize) -> Vec<i32> {
    [flipped(strands, &delta(strands)).repeat(steps), vec![-1, -2]].concat()
}

/// The least dilatations on 3 to 8 strands, as Lanneau and Thiffeault list them.
#[test]
fn the_least_dilatations() {
    let least: [(u32, Vec<i32>, &str, &[i64]); 6] = [
        (3, vec![1, -2], "2.61803", &[1, -3, 1]),
        (4, vec![1, 2, -3], "2.29663", &[1, -2, 0, -2, 1]),
        (5, vec![1, 2, 3, 4, 1, 2], "1.72208", &[1, -1, -1, -1, 1]),
        (6, [vec![2, 1, 2, 1], delta(6).repeat(2)].concat(), "1.72208", &[1, -1, -1, -1, 1]),
        (7, [vec![-4, -4], delta(7).repeat(2)].concat(), "1.46557", &[-1, 0, -1, 1]),
        (8, [vec![-2, -1], delta(8).repeat(5)].concat(), "1.41345", &[1, 0, 0, -2, 0, -2, 0, 0, 1]),
    ];
    let mut rng = Rng::with_seed(1);
    for (strands, word, digits, minimal) in least {
        for word in [hidden(&mut rng, strands, &word), word] {
            assert_eq!(braid(strands, &word).dilatation(6, OPTIONS).unwrap(), digits);
            assert_eq!(polynomial(strands, &word), minimal);
            assert!((entropy(strands, &word).exp() - digits.parse::<f64>().unwrap()).abs() < 1e-5);
        }
    }
}

/// Each dilatation is the root above 1 of xⁿ − 2x^j − 2x^{n−j} + 1, which bisection finds.
#[test]
fn tiny_dilatations_on_many_strands() {
    for (strands, steps, j) in [(9, 2, 4), (10, 3, 3), (14, 11, 5), (16, 9, 7), (31, 2, 15)] {
        let (mut low, mut high) = (0.0, 1.0);
        for _ in 0..60 {
            let log: f64 = (low + high) / 2.0;
            let x = |power: u32| (log * f64::from(power)).exp();
            let is_below = x(strands) + 1.0 < 2.0 * (x(j) + x(strands - j));
            (low, high) = if is_below { (log, high) } else { (low, log) };
        }
        assert_entropy(strands, &venzke(strands, steps), low);
    }
}

/// On a Penner word, σ_i adds the weights of the neighbouring arcs to that of arc i. Squaring that
/// matrix again and again gives its growth, even where a second eigenvalue is close.
fn penner_entropy(strands: u32, word: &[i32]) -> f64 {
    let n = strands as usize;
    let unit = |i| (0..=n).map(|j| f64::from(i == j && i % n != 0)).collect::<Vec<_>>();
    let mut rows: Vec<_> = (0..=n).map(unit).collect();
    for i in word.iter().map(|x| x.unsigned_abs() as usize) {
        rows[i] = (0..=n).map(|j| rows[i - 1][j] + rows[i][j] + rows[i + 1][j]).collect();
    }
    let mut log = 0.0;
    for squarings in 0..60 {
        let sum: f64 = rows.iter().flatten().sum();
        log += sum.ln() / 2f64.powi(squarings);
        let entry = |i: usize, j: usize| (0..=n).map(|k| rows[i][k] * rows[k][j]).sum::<f64>();
        rows = (0..=n).map(|i| (0..=n).map(|j| entry(i, j) / sum / sum).collect()).collect();
    }
    log
}

#[test]
fn penner_words_have_the_entropy_of_their_matrix() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..cases(60) {
        let (strands, extra) = (rng.u32(3..10), rng.usize(..30));
        let word = penner(&mut rng, strands, extra);
        let (expected, word) = (penner_entropy(strands, &word), hidden(&mut rng, strands, &word));
        assert_entropy(strands, &word, expected);
        let dilatation: f64 =
            braid(strands, &word).dilatation(17, OPTIONS).unwrap().parse().unwrap();
        assert!((dilatation.ln() / expected - 1.0).abs() < 1e-12, "{word:?}");
    }
}

/// The two ends stretch alike and hardly feel each other, so two eigenvalues agree to many digits.
#[test]
fn two_eigenvalues_that_nearly_agree() {
    let times = |i: i32| if (3..19).contains(&i) { 1 } else { 10 };
    let word: Vec<_> = (1..21).flat_map(|i| power(&[i], times(i) * (i % 2 * 2 - 1))).collect();
    assert_entropy(21, &word, penner_entropy(21, &word));
}

#[test]
fn no_pseudo_anosov_piece_means_zero() {
    let cable = |twists| tubes(&[2, 2, 2], &[&[1].repeat(twists), &[], &[-1]], &[1, 2]);
    let zero = [
        (1, vec![], "periodic"),
        (2, vec![1, 1, 1], "periodic"),
        (5, vec![], "periodic"),
        (5, half_twists(5, -3), "periodic"),
        (7, delta(7), "periodic"),
        (3, vec![1], "reducible"),
        (6, cable(3), "periodic"),
        (6, cable(4), "reducible"),
        (MAX_STRANDS, vec![7, 999_999], "reducible"),
    ];
    for (strands, word, name) in zero {
        let braid = braid(strands, &word);
        assert_eq!(braid.entropy(OPTIONS).unwrap().to_bits(), 0);
        let errors =
            [braid.dilatation(5, OPTIONS).err(), braid.dilatation_polynomial(OPTIONS).err()];
        for error in errors.map(Option::unwrap) {
            assert_eq!(error.kind(), ErrorKind::InvalidArgument);
            assert!(error.to_string().starts_with(&format!("the braid is {name}")), "{error}");
        }
    }
}

#[test]
fn the_greatest_piece_counts_by_its_period() {
    let (once, thrice) = ([1, -2], power(&[1, -2], 3));
    assert_entropy(1000, &shifted(&once, 500), GOLDEN);
    assert_entropy(6, &tubes(&[3, 3], &[&once, &thrice], &[1, 1]), 3.0 * GOLDEN);
    assert_entropy(6, &tubes(&[3, 3], &[&once, &thrice], &[1]), 2.0 * GOLDEN);
    assert_entropy(6, &tubes(&[3, 3], &[&once, &inverse(&once)], &[1]), 0.0);
    assert_entropy(9, &tubes(&[3; 3], &[&once, &[], &[]], &[1, 2]), GOLDEN / 3.0);
    assert_entropy(9, &tubes(&[3; 3], &[&once, &[], &[]], &[1, -2]), GOLDEN);
    assert!(braid(4, &once).dilatation(5, OPTIONS).is_err());
}

#[test]
fn the_laws_hold_for_every_type() {
    let mut rng = Rng::with_seed(3);
    for case in 0..cases(120) {
        let strands = rng.u32(3..9);
        let word = match case % 2 {
            0 => mixed(&mut rng, strands),
            _ => random_word(&mut rng, strands, 3 * strands as usize),
        };
        let expected = entropy(strands, &word);
        let mirror = word.iter().map(|x| -x).collect();
        let twisted = [word.clone(), half_twists(strands, 2)].concat();
        let alike = [hidden(&mut rng, strands, &word), inverse(&word), mirror, twisted];
        alike.iter().for_each(|other| assert_entropy(strands, other, expected));
        assert_entropy(strands, &word.repeat(3), 3.0 * expected);
        assert_entropy(2 * strands, &tubes(&vec![2; strands as usize], &[], &word), expected);
        if braid(strands, &word).thurston_type(OPTIONS) == Ok(ThurstonType::PseudoAnosov) {
            let minimal = polynomial(strands, &word);
            assert!(expected > 0.0 && alike.iter().all(|x| polynomial(strands, x) == minimal));
        }
    }
}

#[test]
fn digits_are_rounded_and_may_pass_a_double() {
    let digits = |power, digits| braid(3, &[1, -2].repeat(power)).dilatation(digits, OPTIONS);
    assert_eq!(digits(1, 1).unwrap(), "3");
    assert_eq!(digits(1, 40).unwrap(), "2.618033988749894848204586834365638117720");
    assert_eq!(digits(10, 5).unwrap(), "15127");
    assert_eq!(digits(10, 11).unwrap(), "15126.999934");
    assert_eq!(digits(1000, 4).unwrap(), "9.447e417");
    assert_eq!(digits(1, 0).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(digits(1, u32::MAX).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_words_and_deep_conjugates() {
    let mut rng = Rng::with_seed(4);
    assert_entropy(3, &[1, -2].repeat(100_000), 100_000.0 * GOLDEN);
    let (around, word) = (random_word(&mut rng, 4, 15_000), [1, 2, -3]);
    let conjugate = [disguise(&mut rng, 4, &around, 300), word.to_vec(), inverse(&around)].concat();
    assert_entropy(4, &conjugate, entropy(4, &word));
    assert_eq!(polynomial(4, &conjugate), polynomial(4, &word));
    let long = random_word(&mut rng, 8, 30_000);
    assert_entropy(8, &inverse(&long).repeat(2), 2.0 * entropy(8, &long));
}

/// Work is counted alike on every machine.
#[test]
fn the_work_is_linear_in_a_random_word() {
    for (strands, len) in [(4, 20_000), (4, 200_000), (16, 20_000), (16, 200_000)] {
        let word = random_word(&mut Rng::with_seed(5), strands, len);
        let options = Options::new().search_limit(64 * u64::from(strands) * len as u64);
        assert!(braid(strands, &word).entropy(&options).is_ok(), "{len} letters on {strands}");
    }
}

#[test]
fn long_calls_stop_when_told() {
    let long = braid(5, &random_word(&mut Rng::with_seed(6), 5, 600_000));
    let calls: [fn(&Braid, &Options) -> Option<sigmabraid::Error>; 3] = [
        |braid, options| braid.entropy(options).err(),
        |braid, options| braid.dilatation_polynomial(options).err(),
        |braid, options| braid.dilatation(9, options).err(),
    ];
    for call in calls {
        let polls = AtomicU32::new(0);
        let cancel = Options::new().cancel(move || polls.fetch_add(1, Relaxed) == 4);
        assert_eq!(call(&long, &cancel).unwrap().kind(), ErrorKind::Cancelled);
        let error = call(&long, &Options::new().search_limit(3_000_000)).unwrap();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("search limit"));
    }
}
