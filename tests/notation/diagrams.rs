//! PD codes: those that a closure gives, and the braids that Vogel's moves make of any.

use std::collections::{BTreeMap, HashMap};

use sigmabraid::ErrorKind::{InvalidWord, Limit, Parse};
use sigmabraid::Notation::{Artin, Auto, Pd};
use sigmabraid::{Braid, Options};

use super::refusals::check;
use super::spellings::all_spell;
use super::{read, refusal};
use crate::testing::{Rng, random_word};

type Code = Vec<[u32; 4]>;

const TREFOIL: &str = "[[1,5,2,4],[3,1,4,6],[5,3,6,2]]";

fn code_of(braid: &Braid) -> Code {
    braid.closure(&Options::new()).unwrap().pd_code
}

/// KnotTheory's rule.
fn sign(&[i, j, k, l]: &[u32; 4]) -> i32 {
    if i == j || k == l || j == l + 1 || l > j + 1 { 1 } else { -1 }
}

/// The Jones polynomial from Kauffman's bracket, at one value of A modulo 2⁶⁴. A state maps each
/// loose end of the smoothed crossings to the other end of its arc.
fn jones(code: &Code, writhe: i32) -> u64 {
    let a = 0x9E37_79B9_7F4A_7C15_u64;
    let inverse = (0..6).fold(a, |x, _| x.wrapping_mul(2_u64.wrapping_sub(a.wrapping_mul(x))));
    let circle = a.wrapping_mul(a).wrapping_add(inverse.wrapping_mul(inverse)).wrapping_neg();
    let mut states = HashMap::from([(BTreeMap::new(), 1_u64)]);
    for &[i, j, k, l] in code {
        for (state, value) in std::mem::take(&mut states) {
            for (arcs, weight) in [([(i, j), (k, l)], a), ([(i, l), (j, k)], inverse)] {
                let (mut state, mut value) = (state.clone(), value.wrapping_mul(weight));
                for (p, q) in arcs {
                    let (x, y) = (state.remove(&p).unwrap_or(p), state.remove(&q).unwrap_or(q));
                    if x == q {
                        value = value.wrapping_mul(circle);
                    } else {
                        state.extend([(x, y), (y, x)]);
                    }
                }
                let sum = states.entry(state).or_insert(0);
                *sum = value.wrapping_add(*sum);
            }
        }
    }
    let curl = if writhe > 0 { inverse } else { a }.wrapping_pow(3).wrapping_neg();
    states[&BTreeMap::new()].wrapping_mul(curl.wrapping_pow(writhe.unsigned_abs()))
}

/// The plat closure of a word that uses every generator, with random orientations, and its writhe.
fn plat(rng: &mut Rng, strands: usize, word: &[i32]) -> (Code, i32) {
    // End 4c + k is the south-east, north-east, north-west or south-west end of crossing c.
    let (mut other, mut top) = (vec![0; 4 * word.len()], vec![None; strands]);
    let mut bottom = vec![0; strands];
    let mut join = |a: usize, b: usize| (other[a], other[b]) = (b, a);
    for (c, letter) in word.iter().enumerate() {
        let index = letter.unsigned_abs() as usize;
        for (position, below, above) in [(index - 1, 3, 2), (index, 0, 1)] {
            match top[position].replace(4 * c + above) {
                Some(end) => join(end, 4 * c + below),
                None => bottom[position] = 4 * c + below,
            }
        }
    }
    for position in (0..strands).step_by(2) {
        join(bottom[position], bottom[position + 1]);
        join(top[position].unwrap(), top[position + 1].unwrap());
    }
    let (mut labels, mut enters, mut label) = (vec![0; other.len()], vec![false; other.len()], 0);
    for start in 0..other.len() {
        let mut exit = start ^ (2 * rng.usize(..2));
        while labels[exit] == 0 {
            label += 1;
            (labels[exit], labels[other[exit]], enters[other[exit]]) = (label, label, true);
            exit = other[exit] ^ 2;
        }
    }
    let mut writhe = 0;
    let crossing = |(c, &letter): (usize, &i32)| {
        let under = usize::from(letter < 0);
        let first = if enters[4 * c + under] { under } else { under + 2 };
        writhe += if enters[4 * c + (first + 3) % 4] { 1 } else { -1 };
        [0, 1, 2, 3].map(|k| labels[4 * c + (first + k) % 4])
    };
    (word.iter().enumerate().map(crossing).collect(), writhe)
}

#[test]
fn each_programs_code_is_read() {
    let texts = [
        TREFOIL,
        "[[1;5;2;4];[3;1;4;6];[5;3;6;2]]",
        "{{1, 5, 2, 4}, {3, 1, 4, 6}, {5, 3, 6, 2}}",
        "PD[X[1, 5, 2, 4], X[3, 1, 4, 6], X[5, 3, 6, 2]]",
        "X1524 X3146 X5362",
        "X_{1524} X_{3,1,4,6} X5,3,6,2",
        "[(0, 4, 1, 3), (2, 0, 3, 5), (4, 2, 5, 1)]",
        "pd_code = snappy.Link([(0,4,1,3), (2,0,3,5), (4,2,5,1)]);",
        "PD: \"[[10,7,20,4],[3,10,4,6],[7,3,6,20]]\"",
        "[[1 5 2 4]\n [3 1 4 6]\n [5 3 6 2]]",
    ];
    all_spell(&[1, 1, 1], Pd, &texts);
    all_spell(&[1, 1], Pd, &["{{4, 2, 3, 1}, {2, 4, 1, 3}}"]);
    all_spell(&[-1, -1], Pd, &["{{4, 1, 3, 2}, {2, 3, 1, 4}}"]);
    for (text, strands) in [("[]", 1), ("PD[Loop[1]]", 1), ("PD[X[1,1,2,2], Loop[3]]", 3)] {
        assert_eq!(read(text, Pd).strands(), strands, "{text}");
    }
}

#[test]
fn a_faulty_code_is_refused() {
    check(&refusal("[[1,2,3,4],[3,4,1,2]]", Pd), Parse, 2, "not planar");
    check(&refusal("[[1,5,2,4],[3,1,4,6],[5,2,6,3]]", Pd), Parse, 2, "not planar");
    check(&refusal("[[3,2,4,1],[4,2,3,1]]", Pd), Parse, 2, "orientation is ambiguous");
    check(&refusal("[[1,5,2,4],[3,1,4,6],[6,2,5,3]]", Pd), Parse, 22, "orientation is ambiguous");
    check(&refusal("[[1,5,2,4],[3,1,4,6],[5,3,7,2]]", Pd), Parse, 12, "edge 6 has 1");
    check(&refusal("[[1,1,2]]", Pd), Parse, 8, "four edges");
    check(&refusal("[[1,1,2,2,3]]", Pd), Parse, 10, "`]`");
    check(&refusal("[[-1,-1,2,2]]", Pd), Parse, 3, "from 0 or 1");
    check(&refusal("[1,1,2,2]", Pd), Parse, 1, "a PD code");
    check(&refusal("DT: [4,6,2]", Pd), Parse, 1, "another code");
    check(&Braid::parse(3, TREFOIL, Pd).unwrap_err(), InvalidWord, 1, "2 strands");
}

#[test]
fn a_code_is_never_taken_for_braids() {
    for text in [TREFOIL, "[(0,4,1,3),(2,0,3,5),(4,2,5,1)]", "[[1,1,2,2]]", "PD[X[1,1,2,2]]"] {
        for error in [refusal(text, Auto), Braid::parse_list(0, text, Auto).unwrap_err()] {
            assert!(error.reason().contains("`pd`"), "{error}");
        }
    }
    assert_eq!(Braid::parse_list(0, TREFOIL, Artin).unwrap().len(), 3);
    assert_eq!(Braid::parse_list(0, "[[1,2,1,2],[1,1,1,2]]", Auto).unwrap().len(), 2);
}

#[test]
fn a_closures_code_has_the_braids_signs_and_reads_back() {
    let mut rng = Rng::with_seed(8);
    for _ in 0..500 {
        let (strands, len) = (rng.u32(2..6), rng.usize(..9));
        let braid = Braid::new(strands, &random_word(&mut rng, strands, len)).unwrap();
        let code = code_of(&braid);
        let signs = braid.letters().iter().map(|x| x.signum()).chain(std::iter::repeat(1));
        assert!(code.iter().map(sign).eq(signs.take(code.len())), "{braid}: {code:?}");
        let again = code_of(&read(&format!("{code:?}"), Pd));
        let value = |code: &Code| jones(code, code.iter().map(sign).sum());
        assert_eq!(value(&again), value(&code), "{braid}");
    }
    assert_eq!(code_of(&read("[1,1]", Auto)), [[4, 2, 3, 1], [2, 4, 1, 3]]);
}

#[test]
fn vogels_moves_keep_the_oriented_link() {
    let (mut rng, mut moved) = (Rng::with_seed(9), 0);
    for _ in 0..300 {
        let (strands, len) = (2 * rng.u32(1..4), rng.usize(..7));
        let mut word = random_word(&mut rng, strands, len);
        word.extend((1..strands as i32).map(|x| if rng.bool() { x } else { -x }));
        rng.shuffle(&mut word);
        let (code, writhe) = plat(&mut rng, strands as usize, &word);
        match Braid::parse(0, &format!("{code:?}"), Pd) {
            Ok(braid) if braid.strands() > 6 => assert_eq!(braid.exponent_sum(), writhe.into()),
            Ok(braid) => {
                let again = code_of(&braid);
                assert_eq!(jones(&again, again.iter().map(sign).sum()), jones(&code, writhe));
                moved += usize::from(braid.letters().len() > code.len());
            }
            Err(error) => assert!(error.reason().contains("passes under nothing"), "{error}"),
        }
    }
    assert!(moved > 100, "{moved}");
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_large_diagram_is_read_or_refused_without_recursion() {
    // The circles of a twist region with opposite orientations form a necklace, which is the worst.
    let necklace = |n: u32| {
        let (up, down) = (|k: u32| k % n, |k: u32| n + k % n);
        let crossing = |k: u32| match k % 2 {
            0 => [up(k), down(k), up(k + 1), down(k + 1)],
            _ => [down(k + 1), up(k + 1), down(k), up(k)],
        };
        format!("{:?}", (0..n).map(crossing).collect::<Code>())
    };
    let work = move || {
        assert_eq!(read(&necklace(200), Pd).strands(), 200);
        assert_eq!(refusal(&necklace(4000), Pd).kind(), Limit);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}
