//! Equality and the Dehornoy order, through the public API.

mod structured;

use std::cmp::Ordering::{self, Equal, Greater, Less};
use std::collections::{BTreeSet, HashSet};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::testing::{
    self, Rng, disguise, flipped, half_twists, inverse, positive_word, random_word,
};
use dashu_int::IBig;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sigmabraid::MainGenerator::{Highest, Lowest};
use sigmabraid::{Braid, ErrorKind, MAX_STRANDS, MainGenerator, Monoid, Options, Verdict, sort};

const MAINS: [MainGenerator; 2] = [Highest, Lowest];

fn with(main: MainGenerator) -> Options {
    Options::new().main_generator(main)
}

fn braid(strands: u32, parts: &[&[i32]]) -> Braid {
    Braid::new(strands, &parts.concat()).unwrap()
}

fn signs(braid: &Braid) -> [Ordering; 2] {
    MAINS.map(|main| braid.sign(&with(main)).unwrap())
}

fn floors(braid: &Braid) -> [i64; 2] {
    MAINS.map(|main| braid.floor(&with(main)).unwrap())
}

fn fdtc(braid: &Braid) -> (i64, i64) {
    braid.fdtc(&Options::new()).unwrap()
}

/// The signs in both conventions, from the textbook coordinates.
fn textbook_signs(strands: u32, word: &[i32]) -> [Ordering; 2] {
    [&flipped(strands, word), word].map(|word| testing::lowest_sign(strands, word))
}

fn assert_floors_by_definition(braid: &Braid) {
    let (strands, [high, low]) = (braid.strands(), floors(braid));
    assert!(testing::is_floor(strands, &flipped(strands, braid.letters()), high), "{braid:?}");
    assert!(testing::is_floor(strands, braid.letters(), low), "{braid:?}");
}

#[test]
fn known_floors_and_coefficients() {
    let known = [
        (braid(2, &[&[1, 1, 1]]), [1, 1], (3, 2)),
        (braid(3, &[&[1, -2]]), [-1, 0], (0, 1)),
        (braid(3, &[&[1, 2].repeat(4)]), [1, 1], (4, 3)),
        (braid(4, &[&[1, 2].repeat(4)]), [0, 0], (0, 1)),
        (braid(3, &[&[1, 2].repeat(3), &[1, -2]]), [0, 1], (1, 1)),
        (braid(3, &[&[1, 2].repeat(3), &[-1; 5]]), [0, 0], (1, 1)),
        (braid(4, &[&[1, 2, 3]]), [0, 0], (1, 4)),
        (braid(5, &[&[1, 2, 3, 4, 1]]), [0, 0], (1, 4)),
    ];
    for (braid, floor, coefficient) in known {
        assert_eq!((floors(&braid), fdtc(&braid)), (floor, coefficient), "{braid:?}");
    }
}

#[test]
fn coordinates_of_any_size() {
    let known = braid(4, &[&[1, -2, 1, 2, 1, 3, -1, -2, -1, -2, -1, 2, 2, -3, -2]]);
    let found = known.dynnikov(&Options::new()).unwrap();
    let values: Vec<_> = found.iter().map(|x| x.to_i64().unwrap()).collect();
    assert_eq!(values, [1, -7, -6, 4, 1, -1, 0, 8]);
    assert_eq!(format!("{:>4}{:+}", found[1], found[3]), "  -7+4");
    let mut rng = Rng::with_seed(1);
    let random =
        (3..12).map(|strands| braid(strands + 1, &[&random_word(&mut rng, strands, 3000)]));
    for braid in random.chain([50, 5000].map(|power| braid(3, &[&[1, -2].repeat(power)]))) {
        let found = braid.dynnikov(&Options::new()).unwrap();
        let parsed: Vec<IBig> = found.iter().map(|x| x.as_str().parse().unwrap()).collect();
        assert_eq!(parsed, testing::coordinates(braid.strands(), braid.letters()));
        assert!(found.iter().any(|x| x.to_i64().is_none()));
        let refusal = braid.dynnikov(&Options::new().output_limit(20)).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::Limit);
    }
}

#[test]
fn long_powers_do_not_overflow() {
    let mut rng = Rng::with_seed(2);
    for power in [50, 5000] {
        let word = [1, -2].repeat(power);
        let plain = braid(3, &[&word]);
        let hidden = braid(3, &[&disguise(&mut rng, 3, &word, power)]);
        assert_eq!([signs(&plain), signs(&hidden)], [[Less, Greater]; 2]);
        assert_eq!((floors(&hidden), fdtc(&hidden)), ([-1, 0], (0, 1)));
        assert!(plain == hidden && plain.fingerprint() == hidden.fingerprint());
        let next = braid(3, &[&word, &[1, -2]]);
        assert!(next != hidden && next < hidden);
        assert_eq!(hidden.verify(&word, &Options::new()), Ok(Verdict::Valid));
        assert_eq!(next.verify(&word, &Options::new()), Ok(Verdict::OtherBraid));
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_long_word_cancels_its_inverse() {
    let mut rng = Rng::with_seed(3);
    for strands in [3, 4, 8, 40, 300] {
        let word = random_word(&mut rng, strands, 20_000);
        for back in [inverse(&word), disguise(&mut rng, strands, &inverse(&word), 500)] {
            let trivial = braid(strands, &[&word, &back]);
            assert_eq!((signs(&trivial), floors(&trivial)), ([Equal; 2], [0; 2]));
            assert_eq!((fdtc(&trivial), trivial.fingerprint()), ((0, 1), 0));
            assert_eq!(trivial, braid(1, &[]));
            assert_eq!(signs(&braid(strands, &[&word, &back, &[-1]])), [Less; 2]);
        }
    }
}

#[test]
fn the_identity_and_the_smallest_groups() {
    for strands in [1, 2, 3, MAX_STRANDS] {
        let identity = braid(strands, &[]);
        assert_eq!((signs(&identity), floors(&identity)), ([Equal; 2], [0; 2]));
        assert_eq!(fdtc(&identity), (0, 1));
        assert_eq!(identity.verify(&[], &Options::new()), Ok(Verdict::Valid));
        assert_eq!(sort(&[&identity, &identity], true, &Options::new()), Ok(vec![0]));
    }
    for power in -70_i64..=70 {
        let braid = braid(2, &[&[1], &half_twists(2, power), &[-1]]);
        assert_eq!(signs(&braid), [power.cmp(&0); 2]);
        assert_eq!(floors(&braid), [power.div_euclid(2); 2]);
        assert_eq!(fdtc(&braid), if power % 2 == 0 { (power / 2, 1) } else { (power, 2) });
    }
}

#[test]
fn powers_of_the_half_twist_sit_on_the_boundary() {
    let mut rng = Rng::with_seed(4);
    for strands in [3, 4, 5, 9, 20] {
        for twists in [-40, -2, -1, 0, 1, 2, 40] {
            let word = disguise(&mut rng, strands, &half_twists(strands, 2 * twists), 20);
            let full = braid(strands, &[&word]);
            assert_eq!((floors(&full), fdtc(&full)), ([twists; 2], (twists, 1)));
            for index in [1, strands as i32 - 1] {
                assert_eq!(floors(&braid(strands, &[&word, &[index]])), [twists; 2]);
                assert_eq!(floors(&braid(strands, &[&word, &[-index]])), [twists - 1; 2]);
            }
            let odd = braid(strands, &[&half_twists(strands, 2 * twists + 1)]);
            assert_eq!((floors(&odd), fdtc(&odd)), ([twists; 2], (2 * twists + 1, 2)));
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn conjugates_of_roots_of_the_full_twist() {
    let mut rng = Rng::with_seed(5);
    for strands in (3..10).chain([31]) {
        let n = i64::from(strands);
        let root: Vec<i32> = (1..strands as i32).collect();
        for (root, order) in [(root.clone(), n), ([&root[..], &[1]].concat(), n - 1)] {
            for power in -n..=2 * n {
                let around = random_word(&mut rng, strands, 300);
                let middle = braid(strands, &[&root]).power(power).unwrap();
                let back = disguise(&mut rng, strands, &inverse(&around), 30);
                let (p, q) = fdtc(&braid(strands, &[&around, middle.letters(), &back]));
                let lowest = (1..=order).find(|q| q * power % order == 0).unwrap();
                assert_eq!((p, q), (power * lowest / order, lowest));
            }
        }
    }
}

#[test]
fn only_floor_and_coefficient_depend_on_the_strands() {
    let [small, large] = [3, MAX_STRANDS].map(|strands| braid(strands, &[&half_twists(3, -4)]));
    assert!(small == large && small.cmp(&large).is_eq());
    assert_eq!(small.fingerprint(), large.fingerprint());
    assert_eq!((floors(&small), fdtc(&small)), ([-2; 2], (-2, 1)));
    assert_eq!((floors(&large), fdtc(&large)), ([-1; 2], (0, 1)));

    let far = MAX_STRANDS as i32 - 1;
    let spread = braid(0, &[&[far], small.letters(), &[far - 1, 500, 1 - far, -500, -far]]);
    assert!(spread == small && spread.fingerprint() == small.fingerprint());
    let mixed = braid(0, &[&[far, far - 1, -far, 1, -2, -1, 2, -1]]);
    assert_eq!(signs(&mixed), [Greater, Less]);
    assert_eq!(sort(&[&mixed, &spread, &small], false, &Options::new()), Ok(vec![1, 2, 0]));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn growth_on_a_few_of_many_strands() {
    let sweep: Vec<i32> = (1..20_000).collect();
    let braid = braid(0, &[&[1, -2].repeat(10_000), &[-1], &sweep]);
    assert_eq!((signs(&braid), floors(&braid)), ([Greater; 2], [0; 2]));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn long_words_have_the_floor_of_the_definition() {
    let mut rng = Rng::with_seed(6);
    for strands in [3, 4, 5, 8, 16] {
        for _ in 0..6 {
            let braid = braid(strands, &[&random_word(&mut rng, strands, 2000)]);
            assert_eq!(signs(&braid), textbook_signs(strands, braid.letters()));
            assert_floors_by_definition(&braid);
            let ((p, q), k) = (fdtc(&braid), i64::from(strands * strands));
            let floor = floors(&braid.power(k).unwrap())[0];
            assert!((floor * q..=(floor + 1) * q).contains(&(k * p)));
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn structured_words_have_the_textbook_coordinates_signs_and_floors() {
    for (name, braid) in structured::braids(24_000) {
        let found = braid.dynnikov(&Options::new()).unwrap();
        let parsed: Vec<IBig> = found.iter().map(|x| x.as_str().parse().unwrap()).collect();
        assert!(parsed == testing::coordinates(braid.strands(), braid.letters()), "{name}");
        assert_eq!(signs(&braid), textbook_signs(braid.strands(), braid.letters()), "{name}");
        assert_floors_by_definition(&braid);
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn structured_words_have_the_coefficient_of_their_tubes() {
    let known = [("lower block", (0, 1)), ("periodic", (1, 8)), ("swapped blocks", (1, 2))];
    let braids = structured::braids(24_000);
    for (name, expected) in known {
        assert_eq!(fdtc(&braids.iter().find(|x| x.0 == name).unwrap().1), expected, "{name}");
    }
}

/// Blocks that hardly wind leave the loose bounds of a sandwich apart.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn joined_blocks_have_the_coefficient_that_their_powers_show() {
    let mut rng = Rng::with_seed(11);
    for _ in 0..12 {
        let [a, b] = [(); 2].map(|()| random_word(&mut rng, 3, 1500));
        let b = b.iter().map(|x| x + 3 * x.signum());
        let word: Vec<_> = a.into_iter().chain(b).chain([3]).collect();
        let (p, q) = fdtc(&Braid::new(6, &word).unwrap());
        // The floor of the power k confines k·τ to an interval of length 1.
        let floor = [p * 6 / q - 1, p * 6 / q];
        assert!(floor.iter().any(|&m| testing::is_floor(6, &word.repeat(6), m)), "{p}/{q}");
    }
}

/// The callback is polled after equal amounts of work, which is counted alike on every machine. A
/// few polls are allowed besides, since a shorter word may be decided by a cheaper route.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn the_work_is_nearly_linear_on_structured_words() {
    let polls = |braid: &Braid| {
        let polls = Arc::new(AtomicU32::new(0));
        let counter = polls.clone();
        let options = Options::new().cancel(move || counter.fetch_add(1, Relaxed) == u32::MAX);
        let taken = || polls.swap(0, Relaxed);
        let word = disguise(&mut Rng::with_seed(1), braid.strands(), braid.letters(), 100);
        let twin = Braid::new(braid.strands(), &word).unwrap();
        [
            ("sign", braid.sign(&options).map(|_| taken())),
            ("floor", braid.floor(&options).map(|_| taken())),
            ("fdtc", braid.fdtc(&options).map(|_| taken())),
            ("equals", braid.equals(&twin, &options).map(|equal| equal.then(taken).unwrap())),
        ]
    };
    let [small, large] = [20_000, 200_000].map(structured::braids);
    for ((name, small), (_, large)) in small.iter().zip(&large) {
        for ((call, small), (_, large)) in polls(small).into_iter().zip(polls(large)) {
            let (small, large) = (small.unwrap(), large.unwrap());
            assert!(large <= 20 * (small + 2), "{call} of {name}: {small} and {large} polls");
        }
    }
}

#[test]
fn certificates() {
    let braid = braid(3, &[&[2, 1, -2]]);
    let verdict = |word: &[i32], main| braid.verify(word, &with(main));
    assert_eq!(verdict(&[-1, 2, 1], Highest), Ok(Verdict::Valid));
    assert_eq!(verdict(&[-1, 2, 1], Lowest), Ok(Verdict::NotDefinite));
    assert_eq!(verdict(&[2, 1, -2], Highest), Ok(Verdict::NotDefinite));
    assert_eq!(verdict(&[2, 1, 7, -2, -7], Lowest), Ok(Verdict::Valid));
    assert_eq!(verdict(&[1, 2, -1], Highest), Ok(Verdict::OtherBraid));
    assert_eq!(verdict(&[], Highest), Ok(Verdict::OtherBraid));
    assert_eq!(verdict(&[1, 0], Highest).unwrap_err().kind(), ErrorKind::InvalidWord);
}

#[test]
fn equality_order_and_hash_count_the_published_spheres() {
    let mut words = vec![vec![]];
    let (mut hashed, mut ordered, mut all) = (HashSet::new(), BTreeSet::new(), vec![]);
    for size in [1, 6, 26, 98, 338, 1110, 3542] {
        all.extend(words.iter().map(|word| braid(0, &[word])));
        words.retain(|word| {
            let new = hashed.insert(braid(0, &[word]));
            assert_eq!(ordered.insert(braid(4, &[word])), new);
            new
        });
        assert_eq!(words.len(), size);
        let longer = |word: &Vec<i32>| [1, 2, 3, -1, -2, -3].map(|x| [&word[..], &[x]].concat());
        words = words.iter().flat_map(longer).collect();
    }
    assert_eq!(hashed.iter().map(Braid::fingerprint).collect::<HashSet<_>>().len(), hashed.len());
    let order = sort(&all, true, &Options::new()).unwrap();
    assert!(order.iter().map(|&index| &all[index]).eq(&ordered));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn sorting_agrees_with_comparing() {
    let mut rng = Rng::with_seed(7);
    for (strands, shared) in [(2, 3), (3, 0), (5, 0), (5, 60), (4, 1500), (40, 10), (5000, 0)] {
        let shared = random_word(&mut rng, strands, shared);
        let mut braids = vec![];
        for _ in 0..150 {
            let (used, len) = (rng.u32(2..=strands), [0, 1, 3, 30, 700][rng.usize(..5)]);
            let word = [&shared[..], &random_word(&mut rng, used, len)].concat();
            braids.push(braid(0, &[&word]));
            braids.push(braid(strands, &[&disguise(&mut rng, strands, &word, 2)]));
        }
        rng.shuffle(&mut braids);
        for options in MAINS.map(with) {
            let compare = |a: usize, b: usize| braids[a].compare(&braids[b], &options).unwrap();
            let mut expected: Vec<_> = (0..braids.len()).collect();
            expected.sort_by(|&a, &b| compare(a, b));
            assert_eq!(sort(&braids, false, &options).unwrap(), expected);
            expected.dedup_by(|a, b| compare(*a, *b).is_eq());
            assert_eq!(sort(&braids, true, &options).unwrap(), expected);
        }
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn memory_follows_the_word_and_not_the_strands() {
    let mut rng = Rng::with_seed(11);
    let long = random_word(&mut rng, 8, 100_000);
    let back = disguise(&mut rng, 8, &inverse(&long[..20_000]), 500);
    let far = MAX_STRANDS as i32 - 1;
    let sparse = [far, far - 1, -far, 1, 2, -1];
    for braid in [braid(8, &[&long]), braid(8, &[&long[..20_000], &back]), braid(0, &[&sparse])] {
        let twin = braid.clone();
        let used = allocation_counter::measure(|| {
            let (signs, floors) = (signs(&braid), floors(&braid));
            assert_eq!(signs.map(Ordering::is_lt), floors.map(|floor| floor < 0));
            assert!(fdtc(&braid).1 <= 8);
            assert!(braid == twin && braid.fingerprint() == twin.fingerprint());
        });
        // The splitting needs most: a permutation for every few letters, in a vector that doubles.
        // The constant is the library's trial of the memory that it keeps free.
        assert!(used.bytes_max <= 40_000 + 100 * braid.letters().len() as u64, "{used:?}");
    }
}

#[test]
fn long_calls_can_be_cancelled() {
    let long = braid(8, &[&random_word(&mut Rng::with_seed(8), 8, 600_000)]);
    let other = long.flip().unwrap();
    let third_poll = || {
        let polls = AtomicU32::new(0);
        Options::new().cancel(move || polls.fetch_add(1, Relaxed) == 2)
    };
    let errors = [
        long.sign(&third_poll()).err(),
        long.compare(&other, &third_poll()).err(),
        long.equals(&other, &third_poll()).err(),
        long.floor(&third_poll()).err(),
        long.fdtc(&third_poll()).err(),
        long.dynnikov(&third_poll()).err(),
        long.verify(&[1], &third_poll()).err(),
        sort(&[&long, &other], false, &third_poll()).err(),
        sort(&vec![braid(3, &[&[1, -2]]); 50_000], false, &third_poll()).err(),
    ];
    assert_eq!(errors.map(|error| error.map(|e| e.kind())), [Some(ErrorKind::Cancelled); 9]);
}

/// Compares positive braids by breadth, and then entry by entry on one strand fewer.
fn shortlex(strands: u32, a: &[i32], b: &[i32]) -> Ordering {
    if strands == 2 {
        return a.len().cmp(&b.len());
    }
    let split = |word| braid(strands, &[word]).splitting(Monoid::Artin, &Options::new()).unwrap();
    let (a, b) = (split(a), split(b));
    let entries = a.iter().zip(&b).map(|(x, y)| shortlex(strands - 1, x, y));
    entries.fold(a.len().cmp(&b.len()), Ordering::then)
}

/// A number of strands, and three words on them.
fn words() -> impl Strategy<Value = (u32, [Vec<i32>; 3])> {
    (2..8_i32).prop_flat_map(|strands| {
        let word = prop::collection::vec(prop_oneof![1..strands, 1 - strands..0], 0..25);
        (Just(strands as u32), prop::array::uniform3(word))
    })
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_order_is_total_transitive_and_left_invariant((n, [a, b, c]) in words()) {
        for (k, main) in MAINS.into_iter().enumerate() {
            let compare = |x: &[&[i32]], y: &[&[i32]]| {
                braid(0, x).compare(&braid(n, y), &with(main)).unwrap()
            };
            let order = compare(&[&a], &[&b]);
            prop_assert_eq!(order, textbook_signs(n, &[inverse(&b), a.clone()].concat())[k]);
            prop_assert_eq!(order.reverse(), compare(&[&b], &[&a]));
            prop_assert_eq!(order.is_eq(), testing::same_braid(n, &a, &b));
            if order == compare(&[&b], &[&c]) {
                prop_assert_eq!(order, compare(&[&a], &[&c]));
            }
            let hidden = disguise(&mut Rng::with_seed(9), n, &c, 5);
            prop_assert_eq!(order, compare(&[&c, &a], &[&hidden, &b]));
        }
    }

    #[test]
    fn the_order_is_shortlex_on_splittings((n, [a, b, end]) in words()) {
        // A word and its shuffle have splittings of about the same breadth.
        let mut shuffled = a.clone();
        Rng::with_seed(end.len() as u64).shuffle(&mut shuffled);
        let [a, b, c] = [a, b, shuffled].map(|word| word.iter().map(|x| x.abs()).collect::<Vec<_>>());
        for other in [b, c] {
            prop_assert_eq!(braid(n, &[&a]).cmp(&braid(n, &[&other])), shortlex(n, &a, &other));
        }
    }

    #[test]
    fn conjugates_of_positive_braids_are_positive((n, [a, b, _]) in words()) {
        let positive = positive_word(&mut Rng::with_seed(a.len() as u64), n, 1 + b.len());
        prop_assert_eq!(signs(&braid(n, &[&a, &positive, &inverse(&a)])), [Greater; 2]);
    }

    #[test]
    fn the_coefficient_is_homogeneous_and_invariant((n, [a, b, _]) in words(), k in -6..7_i64) {
        let plain = braid(n, &[&a]);
        let (p, q) = fdtc(&plain);
        let (kp, kq) = fdtc(&plain.power(k).unwrap());
        prop_assert_eq!(kp * q, k * p * kq);
        let back = disguise(&mut Rng::with_seed(10), n, &inverse(&b), 5);
        prop_assert_eq!(fdtc(&braid(n, &[&b, &a, &back])), (p, q));
        prop_assert_eq!(fdtc(&plain.flip().unwrap()), (p, q));
    }

    #[test]
    #[cfg_attr(not(optimised), ignore = "slow")]
    fn the_coefficient_is_the_limit_of_floors((n, [a, ..]) in words(), twists in -3..4_i64) {
        let braid = braid(n, &[&a, &half_twists(n, twists)]);
        assert_floors_by_definition(&braid);
        let (p, q) = fdtc(&braid);
        prop_assert!(q <= n.into() && (1..q).all(|smaller| smaller * p % q != 0));
        // At the power n², one fraction of such a denominator is left.
        for k in [1, i64::from(n * n)] {
            for floor in floors(&braid.power(k).unwrap()) {
                prop_assert!((floor * q..=(floor + 1) * q).contains(&(k * p)));
            }
        }
    }
}
