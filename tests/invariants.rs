//! The HOMFLY and Jones polynomials and the signature, against their definitions and known values.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use dashu_int::IBig;
use dashu_int::ops::Gcd;
use sigmabraid::{Braid, ErrorKind, HomflyPolynomial, Integer, Options};

use crate::testing::{Rng, disguise, half_twists, inverse, random_word};

/// Coefficients by the powers of two variables.
type Terms = BTreeMap<(i64, i64), IBig>;

fn braid(strands: u32, word: &[i32]) -> Braid {
    Braid::new(strands, word).unwrap()
}

fn sum(terms: impl IntoIterator<Item = ((i64, i64), IBig)>) -> Terms {
    let mut sum = Terms::new();
    terms.into_iter().for_each(|(powers, x)| *sum.entry(powers).or_default() += x);
    sum.retain(|_, x| !x.is_zero());
    sum
}

/// The product by a few monomials, each a coefficient and two powers.
fn times(terms: &Terms, by: &[(i32, i64, i64)]) -> Terms {
    sum(by
        .iter()
        .flat_map(|&(c, i, j)| terms.iter().map(move |(p, x)| ((p.0 + i, p.1 + j), x * c))))
}

fn integer(x: &Integer) -> IBig {
    x.as_str().parse().unwrap()
}

fn homfly(strands: u32, word: &[i32]) -> Terms {
    let HomflyPolynomial { terms } =
        braid(strands, word).homfly_polynomial(&Options::new()).unwrap();
    assert!(terms.is_sorted_by(|a, b| (a.1, a.0) < (b.1, b.0)));
    terms.iter().map(|(v, z, x)| ((*v, *z), integer(x))).collect()
}

fn jones(strands: u32, word: &[i32]) -> Terms {
    let terms = braid(strands, word).jones_polynomial(&Options::new()).unwrap().terms;
    assert!(terms.is_sorted_by(|a, b| a.0 < b.0));
    terms.iter().map(|(twice, x)| ((*twice, 0), integer(x))).collect()
}

fn signature(strands: u32, word: &[i32]) -> (i64, i64) {
    braid(strands, word).signature(&Options::new()).unwrap()
}

/// Random letters, which may cancel and may leave out generators.
fn any_word(rng: &mut Rng, strands: u32, len: usize) -> Vec<i32> {
    (0..len).map(|_| rng.i32(1..strands as i32) * if rng.bool() { 1 } else { -1 }).collect()
}

/// By the skein relation alone: the first crossing that is met from below is changed, until the
/// diagram is descending, and so an unlink.
fn skein_homfly(strands: u32, word: &[i32]) -> Terms {
    let (mut met, mut passed) = (vec![false; word.len()], vec![false; strands as usize + 1]);
    let mut circles = 0;
    for mut at in 1..=strands as i32 {
        circles += usize::from(!passed[at as usize]);
        while !std::mem::replace(&mut passed[at as usize], true) {
            for (k, &x) in word.iter().enumerate() {
                if at != x.abs() && at != x.abs() + 1 {
                    continue;
                }
                if !std::mem::replace(&mut met[k], true) && (at == x.abs()) != (x > 0) {
                    let with = |middle: &[i32]| [&word[..k], middle, &word[k + 1..]].concat();
                    let e = i64::from(x.signum());
                    let changed = times(&skein_homfly(strands, &with(&[-x])), &[(1, 2 * e, 0)]);
                    let smoothed = times(&skein_homfly(strands, &with(&[])), &[(e as i32, e, 1)]);
                    return sum(changed.into_iter().chain(smoothed));
                }
                at = 2 * x.abs() + 1 - at;
            }
        }
    }
    (1..circles).fold(sum([((0, 0), IBig::ONE)]), |p, _| times(&p, &[(1, -1, -1), (-1, 1, -1)]))
}

/// Whether the HOMFLY polynomial at v = s² and z = s − 1/s is the Jones polynomial.
fn specialises(homfly: &Terms, jones: &Terms) -> bool {
    let z = [(1, 1, 0), (-1, -1, 0)];
    let powers = || homfly.keys().map(|powers| powers.1);
    let (low, high) = (powers().min().unwrap().min(0), powers().max().unwrap());
    let value = (low..=high).rev().fold(Terms::new(), |value, power| {
        let row = homfly.iter().filter(|term| term.0.1 == power);
        sum(times(&value, &z).into_iter().chain(row.map(|(p, x)| ((2 * p.0, 0), x.clone()))))
    });
    value == (low..0).fold(jones.clone(), |jones, _| times(&jones, &z))
}

/// From V + Vᵀ for Seifert's surface, which has a loop between each two consecutive letters of one
/// generator, and a tube where a generator is missing.
fn seifert_signature(strands: u32, word: &[i32]) -> (i64, i64) {
    let next = |i: usize| (i + 1..word.len()).find(|&j| word[j].abs() == word[i].abs());
    let loops: Vec<_> = (0..word.len()).filter_map(|i| Some((i, next(i)?))).collect();
    let entry = |a: (usize, usize), b: (usize, usize)| {
        let ((i, j), (k, l)) = (a.min(b), a.max(b));
        let apart = word[k].abs() - word[i].abs();
        IBig::from(match () {
            _ if i == k => -word[i].signum() - word[j].signum(),
            _ if j == k => word[j].signum(),
            _ if apart.abs() == 1 && k < j && j < l => apart,
            _ => 0,
        })
    };
    let row = |&a| loops.iter().map(|&b| entry(a, b)).collect();
    let (mut m, mut signature): (Vec<Vec<IBig>>, _) = (loops.iter().map(row).collect(), 0);
    loop {
        let size = m.len();
        let pairs = (0..size).flat_map(|i| (0..size).map(move |j| (i, j)));
        let mut pairs = (0..size).map(|i| (i, i)).chain(pairs);
        let Some((i, j)) = pairs.find(|&(i, j)| !m[i][j].is_zero()) else { break };
        if i != j {
            m[i] = m[i].iter().zip(&m[j]).map(|(x, y)| x + y).collect();
            m.iter_mut().for_each(|row| row[i] = &row[i] + &row[j]);
        }
        let sign = if m[i][i] > IBig::ZERO { 1 } else { -1 };
        signature += sign;
        let rest = || (0..size).filter(|&k| k != i);
        let entry = |a: usize, b: usize| (&m[i][i] * &m[a][b] - &m[a][i] * &m[i][b]) * sign;
        m = rest().map(|a| rest().map(|b| entry(a, b)).collect()).collect();
        let nonzero = m.iter().flatten().filter(|x| !x.is_zero()).cloned();
        if let Some(common) = nonzero.reduce(|a, b| a.gcd(b).into()) {
            let common = &common * common.signum();
            m.iter_mut().flatten().for_each(|x| *x /= &common);
        }
    }
    let missing = (1..strands as i32).filter(|&i| word.iter().all(|x| x.abs() != i)).count();
    (signature, (m.len() + missing) as i64)
}

#[test]
fn known_values_print_as_in_the_tables() {
    let shown = |strands, word: &[i32]| {
        let (braid, options) = (braid(strands, word), &Options::new());
        let (p, v) = (braid.homfly_polynomial(options), braid.jones_polynomial(options));
        format!("{}; {}; {:?}", p.unwrap(), v.unwrap(), signature(strands, word))
    };
    assert_eq!(shown(1, &[]), "1; 1; (0, 0)");
    assert_eq!(shown(2, &[]), "v^-1*z^-1 - v*z^-1; -t^(-1/2) - t^(1/2); (0, 1)");
    assert_eq!(shown(2, &[1, 1]), "v*z^-1 - v^3*z^-1 + v*z; -t^(1/2) - t^(5/2); (-1, 0)");
    assert_eq!(shown(2, &[1, 1, 1]), "2*v^2 - v^4 + v^2*z^2; t + t^3 - t^4; (-2, 0)");
    let figure_eight = "v^-2 - 1 + v^2 - z^2; t^-2 - t^-1 + 1 - t + t^2; (0, 0)";
    assert_eq!(shown(3, &[1, -2, 1, -2]), figure_eight);
}

#[test]
fn the_polynomials_are_those_of_the_skein_relation() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..400 {
        let (strands, len) = (rng.u32(2..9), rng.usize(..13));
        let word = any_word(rng, strands, len);
        let expected = skein_homfly(strands, &word);
        assert_eq!(homfly(strands, &word), expected, "{word:?}");
        assert!(specialises(&expected, &jones(strands, &word)), "{word:?}");
    }
}

#[test]
fn long_and_wide_words_obey_the_skein_relation_and_markov_moves() {
    let rng = &mut Rng::with_seed(2);
    for (strands, len) in [(3, 400), (4, 250), (6, 60), (13, 60), (40, 110)] {
        let word = random_word(rng, strands, len);
        let with = |letter| homfly(strands, &[&word[..], &[letter]].concat());
        let zero = homfly(strands, &word);
        let difference = [times(&with(2), &[(1, -1, 0)]), times(&with(-2), &[(-1, 1, 0)])];
        assert_eq!(sum(difference.into_iter().flatten()), times(&zero, &[(1, 0, 1)]));
        assert!(specialises(&zero, &jones(strands, &word)));

        let by = random_word(rng, strands + 1, 6);
        let moved = [&inverse(&by)[..], &word, &[-(strands as i32)], &by].concat();
        let moved = disguise(rng, strands + 1, &moved, 3);
        assert_eq!(homfly(strands + 1, &moved), zero);
        assert_eq!(signature(strands + 1, &moved), signature(strands, &word));
    }
}

/// Jones (1987): t^((p − 1)(q − 1)/2)·(1 − t^(p + 1) − t^(q + 1) + t^(p + q)) / (1 − t²).
#[test]
fn torus_knots_have_the_jones_polynomial_of_the_formula() {
    for (p, q) in [(2, 1001), (5, 101), (13, 5), (100, 3)] {
        let word = Vec::from_iter(1..p as i32).repeat(q as usize);
        let low = (p - 1) * (q - 1);
        let terms = [(0, 1), (p + 1, -1), (q + 1, -1), (p + q, 1)];
        let expected = sum(terms.map(|(power, x)| ((low + 2 * power, 0), x.into())));
        assert_eq!(times(&jones(p as u32, &word), &[(1, 0, 0), (-1, 4, 0)]), expected);
    }
    let torus = |p: u32, q| homfly(p, &Vec::from_iter(1..p as i32).repeat(q));
    assert_eq!(torus(13, 5), torus(5, 13));
}

#[test]
fn thousands_of_strands_may_close_to_a_simple_link() {
    let zigzag: Vec<i32> = (1..3000).map(|i| if i % 2 == 1 { i } else { -i }).collect();
    assert_eq!(homfly(3000, &zigzag), homfly(1, &[]));
    assert_eq!(jones(3000, &zigzag), jones(1, &[]));
    assert_eq!(signature(3000, &zigzag), (0, 0));
    assert_eq!(homfly(200, &[150; 3]), homfly(200, &[1; 3]));
    assert_eq!(signature(100_000, &[500; 3]), (-2, 99_998));
    let chain: Vec<i32> = (1..3000).flat_map(|i| [i, i]).collect();
    assert_eq!(signature(3000, &chain), (-2999, 0));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_signature_is_that_of_the_seifert_matrix() {
    let rng = &mut Rng::with_seed(3);
    for case in 0..500 {
        let (strands, len) = (rng.u32(2..14), rng.usize(..if case % 10 == 0 { 70 } else { 30 }));
        let mut word = any_word(rng, strands, len);
        // Words that nearly cancel have zero pivots and a large nullity.
        if case % 2 == 1 {
            word.truncate(len / 2);
            word = [&word[..], &any_word(rng, strands, case % 3), &inverse(&word)].concat();
            word = disguise(rng, strands, &word, 2);
        }
        assert_eq!(signature(strands, &word), seifert_signature(strands, &word), "{word:?}");
    }
}

#[test]
fn long_words_have_the_signatures_of_their_links() {
    // For even n the torus link T(n, n) has (1 − n²/2, n − 2), and T(3, 6k + 1) has (−8k, 0).
    assert_eq!(signature(20, &half_twists(20, 2)), (1 - 200, 20 - 2));
    assert_eq!(signature(3, &[1, 2].repeat(6001)), (-8000, 0));
    let rng = &mut Rng::with_seed(4);
    for (strands, len) in [(4, 2000), (30, 600)] {
        let word = random_word(rng, strands, len);
        let trivial = disguise(rng, strands, &[&word[..], &inverse(&word)].concat(), 50);
        assert_eq!(signature(strands, &trivial), (0, i64::from(strands) - 1));
        // The closure of an alternating word has a definite Goeritz matrix.
        let alternating = Vec::from_iter(word.iter().map(|x| x.abs() * (1 - x.abs() % 2 * 2)));
        let writhe: i64 = alternating.iter().map(|x| i64::from(x.signum())).sum();
        assert_eq!(signature(strands, &alternating), (-writhe - 1, 0));
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn what_is_too_large_is_refused_long_before_the_limit_is_spent() {
    let rng = &mut Rng::with_seed(5);
    let braids = [
        braid(13, &random_word(rng, 13, 1000)),
        braid(3, &random_word(rng, 3, 20_000)),
        braid(100_000, &[1; 3]),
        braid(40, &half_twists(40, 2)),
    ];
    for braid in braids {
        // The limit is a thousand intervals between polls.
        let polls = Arc::new(AtomicU32::new(0));
        let counter = Arc::clone(&polls);
        let options = Options::new().search_limit(1 << 30);
        let options = options.cancel(move || counter.fetch_add(1, Ordering::Relaxed) > 100);
        for error in
            [braid.homfly_polynomial(&options).err(), braid.jones_polynomial(&options).err()]
        {
            let error = error.unwrap();
            assert_eq!(error.kind(), ErrorKind::Limit, "{} strands", braid.strands());
            assert!(error.to_string().contains("simplify the braid"), "{error}");
        }
    }
}

#[test]
fn the_limits_apply_to_each_call() {
    let braid = braid(4, &[1, -2, 3].repeat(9));
    let (short, quick) = (&Options::new().output_limit(9), &Options::new().search_limit(99));
    for options in [short, quick] {
        assert_eq!(braid.homfly_polynomial(options).unwrap_err().kind(), ErrorKind::Limit);
        assert_eq!(braid.jones_polynomial(options).unwrap_err().kind(), ErrorKind::Limit);
    }
    assert_eq!(braid.signature(quick).unwrap_err().kind(), ErrorKind::Limit);
    assert!(braid.signature(short).is_ok());
}
