//! Train tracks against normal forms, on classes that both can do.

use super::*;
use crate::conjugacy::search;
use crate::options::Options;
use crate::testing::{Rng, disguise, flipped, half_twists, inverse, random_word, same_braid};
use crate::thurston::{ThurstonType, thurston_type};
use crate::tracks::Cycle;

/// Random words, and symmetric ones, whose tracks have equal weights.
fn sample(rng: &mut Rng) -> (usize, Vec<i32>) {
    let (n, len) = (rng.u32(3..9), rng.usize(2..14));
    let word = random_word(rng, n, len);
    let word = match rng.u8(..6) {
        0 => word.repeat(rng.usize(2..5)),
        1 => word.iter().chain(word.iter().rev()).copied().collect(),
        2 => [flipped(n, &word), word, half_twists(n, rng.i64(-1..2))].concat(),
        3 => {
            let (order, orbits) = (rng.i32(2..5), rng.i32(2..4));
            return ((order * orbits) as usize, turned(rng, order, orbits, len.min(7)));
        }
        4 => random_word(rng, n, 4 * len),
        _ => word,
    };
    (n as usize, word)
}

/// A braid that commutes with a rotation of this order.
fn turned(rng: &mut Rng, order: i32, orbits: i32, len: usize) -> Vec<i32> {
    let generator = |letter: i32| {
        let word: Vec<_> = match letter.abs() {
            k if k == orbits => (1..order * orbits).collect(),
            k => (0..order).map(|copy| k + copy * orbits).collect(),
        };
        if letter > 0 { word } else { inverse(&word) }
    };
    random_word(rng, orbits as u32 + 1, len).into_iter().flat_map(generator).collect()
}

fn samples(seed: u64, count: usize) -> impl Iterator<Item = (usize, Vec<i32>, bool)> {
    let mut rng = Rng::with_seed(seed);
    let count = count * std::env::var("CASES").map_or(1, |times| times.parse().unwrap());
    (0..count).map(move |_| {
        let (n, word) = sample(&mut rng);
        let kind = Meter::unattended(|meter| thurston_type(n, &word, meter));
        (n, word, kind == ThurstonType::PseudoAnosov)
    })
}

/// Compares the routes on a pseudo-Anosov braid, and tells whether normal forms took it.
fn routes_agree(n: usize, word: &[i32], rng: &mut Rng, meter: &mut Meter) -> Result<bool> {
    let same = |a: &[i32], b: &[i32]| same_braid(n as u32, a, b);
    let ours = from_tracks(n, word, meter)?;
    let parts = [(&ours.generator[..], ours.powers[0]), (&ours.periodic, ours.powers[1])];
    assert!(same(&word::product(&parts, meter)?, word), "{n} {word:?}");

    let by = random_word(rng, n as u32, 2 * n);
    let twin = disguise(rng, n as u32, &word::conjugate(word, &by, meter)?, 10);
    let [first, second] = [Canonical::new(n, word, meter)?, Canonical::new(n, &twin, meter)?];
    let by = first.conjugator(&second, meter)?.expect("they are conjugate");
    assert!(same(&[word, &by].concat(), &[by, twin.clone()].concat()), "{n} {word:?}");
    let standards = [
        word::conjugate(word, &first.standardizer(meter)?, meter)?,
        word::conjugate(&twin, &second.standardizer(meter)?, meter)?,
    ];
    assert!(same(&standards[0], &standards[1]), "{n} {word:?}");

    let theirs = with_simples!(Artin, n, simples => from_forms(simples, word, meter)?);
    let Some(theirs) = theirs else { return Ok(false) };
    assert!(same(&ours.periodic, &theirs.periodic), "{n} {word:?}");
    assert_eq!(ours.powers[0], theirs.powers[0], "{n} {word:?}");
    // The reverse has the same dilatation and prongs, and is conjugate only now and then.
    let reverse: Vec<_> = word.iter().rev().copied().collect();
    let found = first.conjugator(&Canonical::new(n, &reverse, meter)?, meter)?;
    assert_eq!(
        found.is_some(),
        search::conjugator(n, word, &reverse, meter)?.is_some(),
        "{word:?}"
    );
    Ok(true)
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn both_routes_give_the_same_conjugacies_and_centralizers() {
    let (mut rng, mut compared) = (Rng::with_seed(1), 0);
    for (n, word, _) in samples(1, 400).filter(|sample| sample.2) {
        compared += usize::from(Meter::unattended(|meter| routes_agree(n, &word, &mut rng, meter)));
    }
    assert!(compared > 100, "{compared}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn only_a_pseudo_anosov_braid_has_a_cycle() {
    let options = Options::new();
    for (n, word, _) in samples(2, 300).filter(|sample| !sample.2) {
        let meter = &mut Meter::start(&options).unwrap();
        let cycle = meter.within(3_000_000, |meter| Cycle::new(n, &word, meter)).unwrap();
        assert!(cycle.is_none(), "{n} {word:?}");
    }
}

/// `BRAIDS` may name a file with a pseudo-Anosov word on each line, such as the third column that the
/// example `knotinfo prongs` prints.
#[test]
fn both_routes_agree_on_a_list() {
    let (mut rng, mut compared) = (Rng::with_seed(3), 0);
    let list = match std::env::var("BRAIDS") {
        Ok(path) => std::fs::read_to_string(path).unwrap(),
        Err(_) => "[1,-2]\n[1,-2,3]\n[1,1,-2,1,-2,-2,3,-2,3]".into(),
    };
    for line in list.lines() {
        let braid: crate::Braid = line.parse().unwrap();
        let (n, word) = (braid.strands() as usize, braid.letters());
        compared += usize::from(Meter::unattended(|meter| routes_agree(n, word, &mut rng, meter)));
    }
    println!("{} braids, of which normal forms took {compared}", list.lines().count());
}
