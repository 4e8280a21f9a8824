//! Values from the literature, and the proved bounds, through the public API.

use std::collections::HashSet;

use crate::testing::{
    Rng, disguise, flipped, half_twist, inverse, is_definite, random_word, same_braid,
};
use sigmabraid::{Braid, MainGenerator, Method, Monoid, Options, Side};

const DEFAULTS: &Options = &Options::new();

fn alternating() -> Options {
    Options::new().method(Method::Alternating)
}

/// One digit an int, so that "13 12" is a₁₃a₁₂ in the dual monoid.
fn digits(text: &str) -> Vec<i32> {
    text.chars().filter_map(|c| c.to_digit(10)).map(|digit| digit as i32).collect()
}

fn assert_splits(braid: Braid, monoid: Monoid, splitting: &str, normal_form: &str) {
    let entries: Vec<_> = splitting.split(',').map(digits).collect();
    assert_eq!(braid.splitting(monoid, DEFAULTS).unwrap(), entries);
    assert_eq!(braid.breadth(monoid, DEFAULTS).unwrap(), entries.len());
    assert_eq!(&braid.tail(monoid, DEFAULTS).unwrap(), entries.last().unwrap());
    assert_eq!(braid.normal_form(monoid, DEFAULTS).unwrap(), digits(normal_form));
}

#[test]
fn splittings_of_half_twists() {
    for (n, power, splitting, normal_form) in [
        (3, 1, "1, 1, 1", "121"),
        (3, 2, "1, 11, 1, 11", "211211"),
        (4, 1, "1, 21, 121", "123121"),
        (4, 2, "1, 211, 21, 211211", "321123211211"),
    ] {
        let braid = Braid::new(n, &half_twist(n).repeat(power)).unwrap();
        assert_splits(braid, Monoid::Artin, splitting, normal_form);
    }
}

#[test]
fn splittings_in_the_dual_monoid() {
    for (n, bands, splitting, normal_form) in [
        (3, "12 23", "12, , 12", "13 12"),
        (3, "12 23 12 23", "12, 12, , 12 12", "12 13 12 12"),
        (4, "12 23 34", "23, , 13 12", "14 13 12"),
        (4, "14", "23, , ", "14"),
        (4, "24", "13, ", "24"),
        (4, "34", "23, ", "34"),
    ] {
        let braid = Braid::from_bands(n, &digits(bands)).unwrap();
        assert_splits(braid, Monoid::Dual, splitting, normal_form);
    }
}

/// The sizes of the spheres around the trivial braid, where `form` tells braids apart.
fn spheres<T: std::hash::Hash + Eq>(
    steps: &[Braid],
    radius: usize,
    form: impl Fn(&Braid) -> T,
) -> Vec<usize> {
    let mut sphere = vec![Braid::new(4, &[]).unwrap()];
    let mut seen = HashSet::from([form(&sphere[0])]);
    let mut sizes = vec![1];
    for _ in 0..radius {
        let products =
            sphere.iter().flat_map(|braid| steps.iter().map(|step| braid.product(step).unwrap()));
        sphere = products.filter(|braid| seen.insert(form(braid))).collect();
        sizes.push(sphere.len());
    }
    sizes
}

fn artin_steps(letters: &[i32]) -> Vec<Braid> {
    letters.iter().map(|&letter| Braid::new(4, &[letter]).unwrap()).collect()
}

/// OEIS A054480.
#[test]
fn positive_braids_on_four_strands() {
    let (steps, counts) = (artin_steps(&[1, 2, 3]), [1, 3, 8, 19, 43, 94, 202, 429]);
    for monoid in [Monoid::Artin, Monoid::Dual] {
        assert_eq!(spheres(&steps, 7, |x| x.normal_form(monoid, DEFAULTS).unwrap()), counts);
        assert_eq!(spheres(&steps, 7, |x| x.splitting(monoid, DEFAULTS).unwrap()), counts);
    }
}

/// Every canonical form must give these counts, which are from J. Fromentin's gbraids.
fn assert_spheres(steps: &[Braid], counts: &[usize]) {
    let radius = counts.len() - 1;
    for main in [MainGenerator::Highest, MainGenerator::Lowest] {
        let options = alternating().main_generator(main);
        assert_eq!(spheres(steps, radius, |x| x.sigma_definite(&options).unwrap()), counts);
        assert_eq!(spheres(steps, radius, |x| x.sigma_definite_bands(&options).unwrap()), counts);
    }
    for monoid in [Monoid::Artin, Monoid::Dual] {
        let greedy = |x: &Braid| {
            x.greedy_form(monoid, Side::Left, DEFAULTS)
                .map(|form| (form.power, form.factors))
                .unwrap()
        };
        assert_eq!(spheres(steps, radius, greedy), counts);
        assert_eq!(spheres(steps, radius, |x| x.normal_form(monoid, DEFAULTS).unwrap()), counts);
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn spheres_in_artin_letters() {
    assert_spheres(&artin_steps(&[1, 2, 3, -1, -2, -3]), &[1, 6, 26, 98, 338, 1110, 3542]);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn spheres_in_band_letters() {
    let bands = [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]]
        .map(|band| Braid::from_bands(4, &band).unwrap());
    let steps: Vec<_> =
        bands.iter().flat_map(|band| [band.clone(), band.inverse().unwrap()]).collect();
    assert_spheres(&steps, &[1, 12, 84, 478, 2500, 12612]);
}

#[test]
fn one_negative_letter_reaches_the_bounds() {
    for (n, letters, bands) in [(3, 5, 3), (4, 11, 5), (5, 19, 7), (6, 29, 9)] {
        let braid = Braid::new(0, &[1 - n]).unwrap();
        assert_eq!(braid.sigma_definite(&alternating()).unwrap().len(), letters);
        assert_eq!(braid.sigma_definite_bands(DEFAULTS).unwrap().len(), 2 * bands);
    }
}

/// On each side of every change of representation.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn words_are_right_canonical_and_bounded() {
    let rng = &mut Rng::with_seed(1);
    for n in [2, 3, 5, 6, 7, 16, 17, 32, 33, 64, 65, 90] {
        for len in [0, 1, 2, 9, 30, 120] {
            let used = if len % 2 == 0 { n } else { rng.u32(2..=n) };
            let word = random_word(rng, used, len);
            let (plain, disguised) = (
                Braid::new(0, &word).unwrap(),
                Braid::new(n + 1, &disguise(rng, n + 1, &word, 8)).unwrap(),
            );
            for main in [MainGenerator::Highest, MainGenerator::Lowest] {
                let [artin, rotating] = [Method::Alternating, Method::Rotating].map(|method| {
                    let options = Options::new().method(method).main_generator(main);
                    let result = disguised.sigma_definite(&options).unwrap();
                    assert_eq!(result, plain.sigma_definite(&options).unwrap());
                    assert!(same_braid(n, &result, &word));
                    assert!(is_definite(&if main == MainGenerator::Lowest {
                        flipped(n, &result)
                    } else {
                        result.clone()
                    }));
                    result
                });
                let bands =
                    disguised.sigma_definite_bands(&Options::new().main_generator(main)).unwrap();
                let spelled = Braid::from_bands(n, &bands).unwrap();
                assert!(
                    spelled.letters().len() == rotating.len()
                        && same_braid(n, spelled.letters(), &word)
                );
                assert!(artin.len() <= (n * n - n - 1) as usize * len);
                assert!(bands.len() / 2 <= (2 * n - 3) as usize * len);
            }
        }
    }
}

#[test]
fn a_word_and_its_inverse_cancel() {
    for n in [3, 8, 70] {
        let word = random_word(&mut Rng::with_seed(2), n, 3000);
        let braid = Braid::new(0, &[inverse(&word), word].concat()).unwrap();
        assert_eq!(braid.index(DEFAULTS).unwrap(), 1);
        assert_eq!(braid.sigma_definite(&alternating()).unwrap(), []);
        assert_eq!(braid.sigma_definite_bands(DEFAULTS).unwrap(), []);
    }
}
