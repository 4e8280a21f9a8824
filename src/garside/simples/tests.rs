//! Every representation and every vector level against the scalar path.

use fearless_simd::Level;

use super::storage::Permutation;
use super::{InRegister, Letter, Permutations, Simples, Table, Wide};
use crate::garside::form::Form;
use crate::garside::peeling::peel_entries;
use crate::garside::{Artin, Dual, Garside, output};
use crate::meter::Meter;
use crate::options::{Monoid, Options};
use crate::testing::{Rng, positive_word, random_word};

/// The power, and the words of the factors of the form, of its inverse and of its splitting.
type Results<S> = (i64, Vec<Vec<Letter<S>>>);

/// The results, and the work that they were counted as.
fn results<S: Simples>(simples: &S, word: &[i32]) -> (Results<S>, u64) {
    let options = Options::new();
    let meter = &mut Meter::start(&options).unwrap();
    let form = Form::new(simples, word, meter).unwrap();
    let power = form.power();
    let mut inverse = form.try_clone().unwrap();
    inverse.invert(meter).unwrap();
    let mut factors = [form.factors(), inverse.factors()].concat();
    if simples.strands() > 2 {
        peel_entries(
            form,
            u64::MAX,
            meter,
            Some(&mut |x, _| {
                factors.extend_from_slice(x);
                Ok(())
            }),
        )
        .unwrap();
    }
    let spell = |x| {
        let mut word = output(simples.len(x).into(), meter).unwrap();
        simples.spell(x, true, &mut word, meter).unwrap();
        assert_eq!(word.len() as u64, simples.len(x));
        word
    };
    ((power, factors.iter().map(spell).collect()), meter.spent())
}

/// Products and quotients undo each other, and a weighing keeps the product.
fn check_arithmetic<S: Simples>(simples: &S, word: &[i32]) {
    let form = Meter::unattended(|meter| Form::new(simples, word, meter));
    for (a, b) in form.factors().iter().zip(form.factors().iter().rev()) {
        assert!(simples.with_origins(|i| simples.origin(a, i)) == *a);
        let (mut left, mut right) = (a.clone(), b.clone());
        assert_eq!(simples.weigh(&mut left, &mut right), left != *a);
        let moved = simples.right_quotient(&right, b);
        assert_eq!(simples.len(&left) + simples.len(&moved), simples.len(a));
        assert!(simples.product(&left, &moved) == *a && simples.product(&moved, b) == right);
        if S::Monoid::MONOID == Monoid::Artin {
            assert!(simples.product(a, &simples.reversed(a)) == *simples.one());
        }
    }
}

fn agrees_with_wide<S: Simples>(simples: &S) {
    let n = simples.strands();
    let (wide, rng) =
        (Permutations::<S::Monoid, Wide>::new(n).unwrap(), &mut Rng::with_seed(n as u64));
    for len in [0, 1, 7, 40, 600] {
        for word in [random_word(rng, n as u32, len), positive_word(rng, n as u32, len)] {
            assert_eq!(results(simples, &word).0, results(&wide, &word).0, "{n} strands: {word:?}");
            check_arithmetic(simples, &word);
            check_arithmetic(&wide, &word);
        }
    }
}

/// The levels that this processor can run.
fn levels() -> Vec<Level> {
    let best = InRegister::<16>::detect();
    let levels = [
        Some(best),
        Some(Level::baseline()),
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        best.as_avx2().map(Level::Avx2),
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        best.as_sse4_2().map(Level::Sse4_2),
    ];
    levels.into_iter().flatten().collect()
}

fn check_vectors<M: Garside, const N: usize>(strands: &[usize]) {
    for &n in strands {
        let (word, mut work) = (random_word(&mut Rng::with_seed(0), n as u32, 300), None);
        for level in levels() {
            let mut simples = Permutations::<M, InRegister<N>>::new(n).unwrap();
            simples.kernel = level;
            agrees_with_wide(&simples);
            let spent = results(&simples, &word).1;
            assert_eq!(spent, *work.get_or_insert(spent), "the work on {n} strands at {level:?}");
        }
    }
}

fn check_monoid<M: Garside>() {
    (2..).map_while(|n| Table::<M>::get(n).unwrap()).for_each(agrees_with_wide);
    check_vectors::<M, 16>(&[2, 3, 6, 7, 15, 16]);
    check_vectors::<M, 32>(&[17, 31, 32]);
    check_vectors::<M, 64>(&[33, 63, 64]);
}

#[test]
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
fn arm_takes_the_neon_path() {
    assert!(InRegister::<16>::detect().as_neon().is_some());
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn artin_tables_and_vectors_equal_their_scalar_version() {
    check_monoid::<Artin>();
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn dual_tables_and_vectors_equal_their_scalar_version() {
    check_monoid::<Dual>();
}
