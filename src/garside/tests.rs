//! The fast algorithms beside the paper's own, in both monoids.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::form::Form;
use super::lattice::Pair;
use super::naive::{self, Presented, Word};
use super::peeling::peel_entries;
use super::simples::{Simples, with_simples};
use super::words::reach;
use super::{Artin, Dual, fraction, greedy, index, nested, sign, splitting};
use crate::fromentin_paris;
use crate::meter::Meter;
use crate::options::{Options, Side};
use crate::testing::{
    Rng, disguise, flipped, half_twist, inverse, positive_word, random_word, same_braid,
};

static DEFAULTS: Options = Options::new();

fn meter() -> Meter<'static> {
    Meter::start(&DEFAULTS).unwrap()
}

fn artin<M: Presented>(word: &[M::Letter]) -> Vec<i32> {
    M::to_artin(word.to_vec(), &mut meter()).unwrap()
}

fn same<M: Presented>(n: usize, a: &[M::Letter], b: &[M::Letter]) -> bool {
    a.len() == b.len() && same_braid(n as u32, &artin::<M>(a), &artin::<M>(b))
}

/// A word that may lie in a smaller group than its letters suggest, or hold half twists.
fn any_word(rng: &mut Rng, n: usize) -> Vec<i32> {
    let used = if rng.bool() { n as u32 } else { rng.u32(2..=n as u32) };
    let len = rng.usize(..10);
    let mut word = random_word(rng, used, len);
    match rng.u8(..6) {
        0 => word.extend(half_twist(used)),
        1 => word.extend(inverse(&half_twist(used))),
        _ => {}
    }
    disguise(rng, n as u32, &word, 1)
}

fn positive<M: Presented>(rng: &mut Rng, n: usize) -> Word<M> {
    let atoms = M::atoms(n);
    let mut word = M::delta(n).repeat(rng.usize(..8).saturating_sub(5));
    word.extend((0..rng.usize(..14)).map(|_| atoms[rng.usize(..atoms.len())]));
    word
}

fn check_group<M: Presented>(n: usize, word: &[i32]) {
    let (letters, meter) = (M::from_artin(word), &mut meter());
    assert_eq!(index::index(word, meter).unwrap(), naive::index::<M>(&letters).0);

    let (t, u) = greedy::garside_fraction::<M>(n, word, meter).unwrap();
    let expected = naive::garside_fraction::<M>(n, &letters);
    assert!(t == expected.0 as u64 && same::<M>(n, &u, &expected.1));

    let halves = fraction::left::<M>(word, meter).unwrap();
    let expected = naive::thurston_fraction::<M>(&letters);
    assert!(same::<M>(n, &halves[0], &expected[0]) && same::<M>(n, &halves[1], &expected[1]));

    // Both words have their Δ⁻¹s in the same places, and the same braids between them.
    let (fast, slow) =
        (fromentin_paris::definite::<M>(word, meter).unwrap(), naive::definite::<M>(&letters));
    let runs = |word: &[M::Letter]| -> Vec<Word<M>> {
        word.chunk_by(|&x, &y| M::is_positive(x) == M::is_positive(y)).map(<[_]>::to_vec).collect()
    };
    assert_eq!(fast.len(), slow.len());
    assert!(runs(&fast).iter().zip(runs(&slow)).all(|(a, b)| same::<M>(n, a, &b)));
    assert!(same_braid(n as u32, &artin::<M>(&fast), word));
}

/// Each factor is the greatest simple divisor of what is left.
fn check_greedy<M: Presented>(n: usize, word: &[i32]) {
    let delta = M::delta(n);
    for side in [Side::Left, Side::Right] {
        let (power, mut factors) = greedy::form::<M>(n, word, side, &mut meter()).unwrap();
        let twists = if power < 0 { naive::inverse::<M>(&delta) } else { delta.clone() };
        let mut parts = [twists.repeat(power.unsigned_abs() as usize), factors.concat()];
        if side == Side::Right {
            parts.reverse();
            factors.reverse();
            factors.iter_mut().for_each(|x| M::mirror_word(n, x, &mut meter()).unwrap());
        }
        assert!(same_braid(n as u32, &artin::<M>(&parts.concat()), word));
        assert!(factors.iter().all(|x| (1..delta.len()).contains(&x.len())));
        for (at, factor) in factors.iter().enumerate() {
            assert!(same::<M>(n, factor, &naive::left_gcd::<M>(&factors[at..].concat(), &delta)));
        }
    }
}

fn check_splitting<M: Presented>(n: usize, rng: &mut Rng) {
    let (letters, meter) = (positive::<M>(rng, n), &mut meter());
    let word = disguise(rng, n as u32, &artin::<M>(&letters), 2);
    let mut expected = naive::splitting::<M>(n, &letters);
    expected.reverse();
    expected.iter_mut().for_each(|entry| *entry = naive::normal_form::<M>(n - 1, entry));
    assert_eq!(nested::splitting::<M>(n, &word, u64::MAX, meter).unwrap(), expected);
    assert_eq!(splitting::breadth::<M>(n, &word, meter).unwrap(), expected.len() as u64);
    assert_eq!(
        nested::normal_form::<M>(n, &word, meter).unwrap(),
        naive::normal_form::<M>(n, &letters)
    );
}

fn check_lattice<M: Presented>(n: usize, rng: &mut Rng) {
    let common = positive::<M>(rng, n);
    let [u, v] = [rng.bool(), true]
        .map(|more| [common.clone(), positive::<M>(rng, n).repeat(more.into())].concat());
    for side in [Side::Left, Side::Right] {
        let view = |word: &[M::Letter]| {
            let mut word = word.to_vec();
            if side == Side::Right {
                M::mirror_word(n, &mut word, &mut meter()).unwrap();
            }
            word
        };
        let (a, b, meter) = (artin::<M>(&view(&u)), artin::<M>(&view(&v)), &mut meter());
        let pair = Pair::<M>::new(&a, &b, side, meter).unwrap();
        assert!(same::<M>(n, &view(&pair.gcd(meter).unwrap()), &naive::left_gcd::<M>(&u, &v)));
        assert!(same::<M>(n, &view(&pair.lcm(meter).unwrap()), &naive::left_lcm::<M>(&u, &v)));
        let expected = naive::under::<M>(&u, &v);
        assert_eq!(pair.divides(meter).unwrap(), expected.is_some());
        match Pair::<M>::new(&b, &a, side, meter).unwrap().quotient(meter) {
            Ok(quotient) => assert!(same::<M>(n, &view(&quotient), &expected.unwrap())),
            Err(_) => assert!(expected.is_none()),
        }
    }
}

/// x·f(x, y) = y·f(y, x), and no shorter word would do.
fn check_selectors<M: Presented>(n: usize) {
    for x in M::atoms(n) {
        for y in M::atoms(n) {
            let [a, b] = [(x, y), (y, x)].map(|(x, y)| {
                [x].into_iter().chain(M::selector(x, y).into_iter().flatten()).collect::<Vec<_>>()
            });
            assert!(same::<M>(n, &a, &b), "{x:?} {y:?}");
            let meet = |p, q| same::<M>(n, &[x, p], &[y, q]);
            let in_two =
                || M::atoms(n).into_iter().any(|p| M::atoms(n).into_iter().any(|q| meet(p, q)));
            assert_eq!(
                a.len(),
                if x == y {
                    1
                } else if in_two() {
                    2
                } else {
                    3
                }
            );
        }
    }
}

#[test]
fn selectors_give_least_common_multiples() {
    check_selectors::<Artin>(5);
    check_selectors::<Dual>(5);
}

/// Closing the gaps changes nothing: a word that also has σ_i·σ_i⁻¹ for every i has none to close.
fn check_gaps<M: Presented>(rng: &mut Rng) {
    let (n, meter) = (rng.i32(24..40), &mut meter());
    let starts = [rng.i32(1..4), rng.i32(8..12), n - rng.i32(2..5)];
    let (starts, negatives) = (&starts[rng.usize(..3)..], rng.u8(..3));
    let mut letter = || {
        (starts[rng.usize(..starts.len())] + rng.i32(0..2))
            * if rng.u8(..12) < negatives { -1 } else { 1 }
    };
    let sparse: Vec<i32> = std::iter::repeat_with(&mut letter).take(14).collect();
    let full: Vec<i32> = (1..n).flat_map(|i| [i, -i]).chain(sparse.clone()).collect();
    let n = n as usize;
    let [found, expected] = [sparse, full].map(|word| {
        let forms =
            [Side::Left, Side::Right].map(|side| greedy::form::<M>(n, &word, side, meter).unwrap());
        let words = [
            fromentin_paris::definite::<M>(&word, meter),
            nested::normal_form::<M>(n, &word, meter),
        ]
        .map(Result::unwrap);
        let halves = fraction::left::<M>(&word, meter).unwrap();
        let entries = nested::splitting::<M>(n, &word, u64::MAX, meter).ok();
        let numbers = (
            index::index(&word, meter).unwrap(),
            splitting::breadth::<M>(n, &word, meter).ok(),
            fromentin_paris::alternating_len(&word, meter).unwrap(),
            sign(&word, meter).unwrap(),
        );
        (forms, words, halves, entries, numbers)
    });
    assert_eq!(found, expected);
}

/// The form of a long word, by one full pass for each letter.
fn plain_form<S: Simples>(simples: &S, word: &[i32]) -> (i64, Vec<S::Simple>) {
    let (mut power, mut factors) = (0, Vec::new());
    for &letter in word {
        let form = Form::new(simples, &[letter], &mut meter()).unwrap();
        factors.push(simples.twist(&form.factors()[0], form.turn_of(power)));
        power += form.power() + mend(simples, &mut factors);
    }
    (power, factors)
}

/// A full pass from the right. Returns the number of Δs that came off.
fn mend<S: Simples>(simples: &S, factors: &mut Vec<S::Simple>) -> i64 {
    for at in (1..factors.len()).rev() {
        let [left, right] = factors.get_disjoint_mut([at - 1, at]).unwrap();
        simples.weigh(left, right);
    }
    factors.retain(|x| x != simples.one());
    factors.pop_if(|x| x == simples.delta()).is_some().into()
}

/// Runs, joins and floors give what full passes give.
fn check_long_passes<S: Simples>(simples: &S, word: &[i32]) {
    let form = Form::new(simples, word, &mut meter()).unwrap();
    let (mut power, mut factors) = plain_form(simples, word);
    assert!(form.power() == power && form.factors() == factors, "{word:?}");

    let (period, mut turn) = (form.period(), form.turn_of(power.min(0)));
    power = power.max(0);
    let mut pieces = Vec::new();
    peel_entries(
        form,
        u64::MAX,
        &mut meter(),
        Some(&mut |more, _| {
            pieces.extend_from_slice(more);
            Ok(())
        }),
    )
    .unwrap();
    for found in pieces {
        if power > 0 {
            power -= 1;
            let mut rest = simples.delta().clone();
            assert!(found == simples.peel(&mut rest, turn), "{word:?}");
            factors.push(simples.twist(&rest, power as usize % period));
        } else if let Some(last) = factors.last_mut() {
            assert!(found == simples.peel(last, turn), "{word:?}");
        }
        power += mend(simples, &mut factors);
        turn = (turn + usize::from(found == *simples.one())) % period;
    }
    assert!(power == 0 && factors.is_empty());
}

/// Powers, blocks and twists one after another, some of which undo others.
fn structured_word(rng: &mut Rng, n: u32) -> Vec<i32> {
    let mut word = Vec::new();
    for _ in 0..rng.usize(1..5) {
        let (used, len) = (rng.u32(2..=n), rng.usize(1..8));
        let base =
            if rng.bool() { random_word(rng, used, len) } else { positive_word(rng, used, len) };
        word.extend(match rng.u8(..6) {
            0 => inverse(&word[word.len() / 3..]),
            1 => half_twist(n).repeat(rng.usize(..30)),
            2 => flipped(n, &base).repeat(200 / len),
            _ => base.repeat(200 / len),
        });
    }
    word
}

/// Work is counted, so this does not depend on the machine.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn work_on_pseudo_anosov_powers_is_nearly_linear() {
    fn check<M: Presented>(base: &[i32]) {
        let (n, word) = (reach(base), base.repeat(20_000 / base.len()));
        let budget = 500 * (n * word.len()) as u64;
        let finished = meter().within(budget, |meter| {
            greedy::form::<M>(n, &word, Side::Left, meter)?;
            nested::normal_form::<M>(n, &word, meter)?;
            fromentin_paris::definite::<M>(&word, meter)
        });
        assert!(finished.unwrap().is_some(), "{base:?} in the {} monoid", M::NAME);
    }
    for base in [&[1, -2, 3][..], &[1, 2, -3], &[1, 2, 3, -4], &[-2, 5, -4, -6, -2, 1, 3, -6]] {
        check::<Artin>(base);
        check::<Dual>(base);
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 300,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn fractions_and_definite_words_are_the_papers(n in 2..8usize, seed: u64) {
        let word = any_word(&mut Rng::with_seed(seed), n);
        check_group::<Artin>(n, &word);
        check_group::<Dual>(n, &word);
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn sign_and_length_agree_with_the_definite_word(n in 2..8usize, seed: u64) {
        let (word, meter) = (any_word(&mut Rng::with_seed(seed), n), &mut meter());
        let definite = naive::definite::<Artin>(&word);
        let main = definite.iter().max_by_key(|x| x.abs()).unwrap_or(&0);
        assert_eq!(sign(&word, meter).unwrap(), main.cmp(&0));
        assert_eq!(fromentin_paris::alternating_len(&word, meter).unwrap(), definite.len() as u128);
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn gaps_between_strands_change_nothing(seed: u64) {
        check_gaps::<Artin>(&mut Rng::with_seed(seed));
        check_gaps::<Dual>(&mut Rng::with_seed(seed));
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn long_passes_can_be_put_off(n in 3..9usize, seed: u64) {
        let word = structured_word(&mut Rng::with_seed(seed), n as u32);
        with_simples!(Artin, n, simples => check_long_passes(simples, &word));
        with_simples!(Dual, n, simples => check_long_passes(simples, &word));
    }

    #[test]
    fn greedy_forms_are_greedy(n in 2..8usize, seed: u64) {
        let word = any_word(&mut Rng::with_seed(seed), n);
        check_greedy::<Artin>(n, &word);
        check_greedy::<Dual>(n, &word);
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn splittings_and_normal_forms_are_the_papers(n in 3..8usize, seed: u64) {
        check_splitting::<Artin>(n, &mut Rng::with_seed(seed));
        check_splitting::<Dual>(n, &mut Rng::with_seed(seed));
    }

    #[test]
    fn divisibility_is_that_of_reversing(n in 2..8usize, seed: u64) {
        check_lattice::<Artin>(n, &mut Rng::with_seed(seed));
        check_lattice::<Dual>(n, &mut Rng::with_seed(seed));
    }
}
