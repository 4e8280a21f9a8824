//! Memory, limits and cancellation of the paper's algorithms.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::testing::{Rng, inverse, positive_word, random_word};
use sigmabraid::Monoid::{Artin, Dual};
use sigmabraid::{
    Braid, ErrorKind, MAX_STRANDS, MainGenerator, Method, Options, Result, Side, reverse,
};

fn alternating() -> Options {
    Options::new().method(Method::Alternating)
}

fn peak_bytes(work: impl FnOnce()) -> usize {
    // The first calls build the lookup tables, which stay.
    for (strands, monoid) in (2..=6).flat_map(|n| [(n, Artin), (n, Dual)]) {
        Braid::new(0, &[1 - strands]).unwrap().garside_fraction(monoid, &alternating()).unwrap();
    }
    allocation_counter::measure(work).bytes_max as usize
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn peak_memory_is_within_three_times_input_and_output() {
    for strands in [3, 4, 6, 7, 8, 16, 17, 33, 64, 65] {
        let word = random_word(&mut Rng::with_seed(1), strands, 30_000);
        for word in [inverse(&word), word] {
            for method in [Braid::sigma_definite, Braid::sigma_definite_bands] {
                let mut ints = word.len();
                let peak = peak_bytes(|| {
                    ints += method(&Braid::new(0, &word).unwrap(), &alternating()).unwrap().len()
                });
                assert!(peak <= 3 * 4 * ints, "{strands} strands: {peak} bytes for {ints} ints");
            }
        }
    }
}

#[test]
fn a_huge_result_is_refused_before_its_memory_is_taken() {
    let braid = Braid::new(0, &[99_999, -99_998, -99_999]).unwrap();
    let peak = peak_bytes(|| {
        let error = braid.sigma_definite(&alternating()).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert!(error.to_string().contains("output limit of 1000000000"), "{error}");
        assert_eq!(braid.normal_form(Artin, &alternating()).unwrap_err().kind(), ErrorKind::Limit);
    });
    assert!(peak < 20_000_000, "{peak} bytes");
}

#[test]
fn a_long_wide_word_is_refused_before_its_normal_form() {
    let braid = Braid::new(0, &random_word(&mut Rng::with_seed(1), 20_000, 1_000_000)).unwrap();
    let peak = peak_bytes(|| {
        assert_eq!(braid.sigma_definite(&alternating()).unwrap_err().kind(), ErrorKind::Limit);
    });
    assert!(peak < 1_000_000, "{peak} bytes");
}

#[test]
fn the_output_limit_is_exact() {
    let rng = &mut Rng::with_seed(3);
    let words = [random_word(rng, 5, 50), random_word(rng, 70, 500), vec![-69], vec![69, 69, -1]];
    for (word, method) in
        words.iter().flat_map(|w| [(w, Method::Alternating), (w, Method::Rotating)])
    {
        let braid = Braid::new(0, word).unwrap();
        let options = Options::new().method(method);
        let len = braid.sigma_definite(&options).unwrap().len() as u64;
        assert!(braid.sigma_definite(&options.clone().output_limit(len)).is_ok());
        assert_eq!(
            braid.sigma_definite(&options.output_limit(len - 1)).unwrap_err().kind(),
            ErrorKind::Limit
        );
    }
    let [a, b] = [[1, 2, 2, 2], [1, 1, 1, 1]].map(|word| Braid::new(0, &word).unwrap());
    assert_eq!(a.gcd(&b, Artin, Side::Left, &Options::new().output_limit(1)).unwrap(), [1]);
}

#[test]
fn idle_strands_cost_nothing() {
    let mixed = Braid::new(MAX_STRANDS, &[2, 1, -2, -2, 1]).unwrap();
    let positive = Braid::new(MAX_STRANDS, &[2, 1, 2]).unwrap();
    let peak = peak_bytes(|| {
        for main in [MainGenerator::Highest, MainGenerator::Lowest] {
            assert!(mixed.sigma_definite(&alternating().main_generator(main)).unwrap().len() <= 25);
        }
        assert_eq!(positive.splitting(Artin, &alternating()).unwrap(), [[1, 2, 1]]);
        assert_eq!(
            positive.greedy_form(Artin, Side::Left, &alternating()).unwrap().factors.len(),
            1
        );
    });
    assert!(peak < 500_000, "{peak} bytes");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_high_power_of_a_high_generator_has_its_forms() {
    let (word, options) = (vec![9999; 1_000_000], alternating());
    let (braid, bands) = (Braid::new(0, &word).unwrap(), [9999, 10_000].repeat(word.len()));
    let peak = peak_bytes(|| {
        assert!(braid.sigma_definite(&options).unwrap() == word);
        assert!(braid.sigma_definite_bands(&options).unwrap() == bands);
        assert!(braid.normal_form(Artin, &options).unwrap() == word);
        assert!(braid.normal_form(Dual, &options).unwrap() == bands);
        assert!(braid.splitting(Artin, &options).unwrap() == [vec![1; word.len()], vec![]]);
        assert!(braid.greedy_form(Artin, Side::Left, &options).unwrap().factors.concat() == word);
        let inverse = Braid::new(0, &inverse(&word)).unwrap();
        assert!(inverse.thurston_fraction(Artin, &options).unwrap().denominator == word);
        assert_eq!(inverse.index(&options).unwrap(), 10_000);
        assert_eq!(inverse.sigma_definite_bands(&options).unwrap_err().kind(), ErrorKind::Limit);
        let error = inverse.greedy_form(Dual, Side::Right, &options).unwrap_err();
        assert!(error.to_string().contains("output limit"), "{error}");
    });
    assert!(peak < 150_000_000, "{peak} bytes");
}

/// Each of these would run for seconds, or far longer, if its inner loop did not poll.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_calls_stop_at_the_poll_that_cancels() {
    let rng = &mut Rng::with_seed(1);
    let braid = |word: &[i32]| Braid::new(0, word).unwrap();
    let quadratic = |top| braid(&[[1].repeat(100_000), [top].repeat(100_000)].concat());
    let (positive, wide) = (braid(&positive_word(rng, 40, 100_000)), braid(&[9999, -9998, -9999]));
    let comparison = [inverse(&positive_word(rng, 9, 9000)), positive_word(rng, 9, 9000)].concat();
    type Call<'a> = &'a dyn Fn(&Options) -> Result<Vec<i32>>;
    let calls: [Call; 8] = [
        &|options| quadratic(3).sigma_definite(options),
        &|options| quadratic(30).sigma_definite_bands(options),
        &|options| quadratic(300).sigma_definite(options),
        &|options| wide.sigma_definite(options),
        &|options| positive.normal_form(Dual, options),
        &|options| quadratic(3).lcm(&positive, Artin, Side::Left, options),
        &|options| Ok(quadratic(8).splitting(Artin, options)?.concat()),
        &|options| Ok(reverse(&comparison, Artin, Side::Right, options)?.numerator),
    ];
    for call in calls {
        let polls = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&polls);
        let options = alternating().cancel(move || counter.fetch_add(1, Ordering::Relaxed) == 3);
        assert_eq!(call(&options).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!(polls.load(Ordering::Relaxed), 4);
    }
}
