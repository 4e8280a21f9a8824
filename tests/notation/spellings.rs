//! Texts that have one meaning.

use sigmabraid::Notation::{self, *};
use sigmabraid::{Braid, ErrorKind};

use super::read;
use crate::testing::{Rng, inverse, random_word, same_braid};

pub fn all_spell(word: &[i32], notation: Notation, texts: &[&str]) {
    for text in texts {
        assert_eq!(read(text, notation).letters(), word, "{text}");
    }
}

#[test]
fn lists_of_integers() {
    let texts = [
        "[2,-1,12]",
        "2 -1 12",
        "  +2,\t-1 ,+12\r\n",
        "(2, -1, 12)",
        "(2, -1, 12,)",
        "{2, -1, 12}",
        "{2;-1;12}",
        "2; -1; 12;",
        "< 2 -1 12 >",
        "⟨2, −1, 12⟩",
        "[ 2, –1, 12 ];;",
        "[2\u{a0}‑1\u{2009}12].",
        "\u{feff}[2,-1,12]",
        "[ 2,\n  -1, 12 ]",
        "\"[2,-1,12]\"",
        "'2 -1 12'",
        r"$\{2,-1,12\}$",
        "([2,-1,12])",
        "[[2,-1,12]]",
        "[2,-1]*[12]",
    ];
    for notation in [Auto, Artin, Sage, Letters, Capitals, Factors, First] {
        all_spell(&[2, -1, 12], notation, &texts);
    }
    all_spell(&[4], Auto, &["4", "(4,)", "[4]", "{4}", "< 4 >"]);
    all_spell(&[1], Auto, &["1"]);
    all_spell(&[1], Sage, &["[1]", "(1,)"]);
    all_spell(&[3, 1], Auto, &["< 3 1 >", "(3,1)", "B([3,1])"]);
    all_spell(&[3, 1], Artin, &["<3,1>", "[[3,1]]"]);
}

#[test]
fn other_programs_constructors() {
    let texts = [
        "Braid: [2,-1]",
        "braid word: 2 -1",
        "Braid[2,-1]",
        "Braid:[2, -1]",
        "ClosedBraid(2, -1)",
        "ClosedBraid([2, -1])",
        "B([2,-1])",
        "B((2, -1))",
        "B ! [ 2, -1 ];",
        "braid([2 -1])",
        "b = < 2 -1 >",
        "ans = < 2 -1 >",
        "w := [ 2, -1 ];",
        r"$\beta = \sigma_2\sigma_1^{-1}$",
        "β = σ₂σ₁⁻¹",
        "array([ 2, -1])",
    ];
    all_spell(&[2, -1], Auto, &texts);
}

#[test]
fn a_strand_count_in_the_text_is_honoured() {
    let texts = [
        "{6, {2, -1}}",
        " {6,{2,-1}}",
        "(6, (2, -1))",
        "[6, [2, -1]];",
        "BR[6, {2, -1}]",
        "br = BR[ 6 , {{2}, {-1}} ];",
        "BraidGroup(6)([2,-1])",
        "BraidGroup(6) ! [2,-1]",
        "B6([2,-1])",
        "braidlab.braid([2 -1], 6)",
        "B_6: σ2 σ1^-1",
        "σ₂σ₁⁻¹ ∈ B₆",
        r"$\sigma_2\sigma_1^{-1} \in B_{6}$.",
        "2 -1 in B6",
    ];
    for text in texts {
        for asked in [0, 6] {
            let braid = Braid::parse(asked, text, Auto).unwrap();
            assert_eq!((braid.strands(), braid.letters()), (6, &[2, -1][..]), "{text}");
        }
        for asked in [5, 7] {
            let error = Braid::parse(asked, text, Auto).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::InvalidWord);
            assert!(error.to_string().contains("6 strands"), "{error}");
        }
    }
    assert_eq!(read("BR[4, {}]", Auto).strands(), 4);
    assert_eq!(read("{1, {}}", Auto).strands(), 1);
    assert_eq!(read("s0*s3", Auto).strands(), 5);
    assert_eq!(read("a25", Bands).strands(), 5);
    assert_eq!(Braid::parse(9, "1 2", Auto).unwrap().strands(), 9);
}

#[test]
fn named_generators() {
    let texts = [
        "σ3^2 σ10^-1",
        "σ_3^2·σ_10^−1",
        "σ₃²σ₁₀⁻¹",
        "σ²₃ σ⁻¹₁₀",
        "𝜎3⁺² ⋅ 𝜎10⁻¹",
        r"\sigma_3^2\sigma_{10}^{-1}",
        r"\sigma^{2}_{3} \cdot \sigma^{-1}_{10}",
        r"{\displaystyle \sigma _{3}^{2}\sigma _{10}^{-1}}",
        r"\(\sigma_3\,\sigma_3~\sigma_{10}^{- 1}\)",
        r"$$\left(\sigma_{10}{\sigma_3}^{-2}\right)^{-1}$$,",
        "sigma3^(2)*sigma_10^(-1)",
        "sigma3**2*sigma10**-1",
        "B.3^2 * B.10^-1",
        "B.3 * B.3 * B.-10",
        "B.-3^-2 / B.10",
        "$.3^2 * $.10^-1",
        "B11.3^2*B11.10^-1",
        "f3^2*f10^-1;",
        "f.3^2/f.10",
        "x3x3x10^-1",
        "x_3 ^ 2 x_10 ^ -1",
        "b3.b3.b10^-1",
    ];
    all_spell(&[3, 3, -10], Auto, &texts);
    all_spell(&[3, 3, -10], Artin, &texts);
    all_spell(&[1, -3], Artin, &["s1/s3", "s_1 s_3^{-1}", "a1 a3^-1", "T1 T3^-1", "gen1/gen3"]);
}

#[test]
fn sage_counts_from_zero() {
    let texts = ["s2*s0^-1", "s2/s0", "(s0*s2^-1)^-1", "s2 * s0**(-1)"];
    all_spell(&[3, -1], Auto, &texts);
    all_spell(&[3, -1], Sage, &texts);
    all_spell(&[3, -2], Sage, &["s2*s1^-1", "b2/b1", "B.2/B.1", "sigma2/sigma1"]);
    // Sage's own LaTeX and Tietze lists count from 1.
    all_spell(&[3, -2], Sage, &[r"\sigma_{3}\sigma_{2}^{-1}", "(3, -2)"]);
    all_spell(&[-1, -1], Sage, &["s^-2", "s^-1/s"]);
    all_spell(&[], Sage, &["1", " 1\n", "$1$", "'1'", "\u{feff}1;"]);
    all_spell(&[1, -2, 3], Auto, &["s0/s1*s2"]);
    all_spell(&[1, -3, -2, -3, -2, -4], Auto, &["s0/(s1*s2)^2/s3"]);
}

#[test]
fn the_empty_word() {
    let texts = [
        "[]",
        "[  ]",
        "()",
        "{}",
        "< e >",
        "e",
        "ε",
        r"$\varepsilon$",
        "Id(B)",
        "Id($)",
        "One(F)",
        "<identity ...>",
        "<identity> of ...",
        "B([])",
        "f1^0",
        "(σ1 σ2)^0",
        "()^5",
    ];
    all_spell(&[], Auto, &texts);
    all_spell(&[], Bands, &["[]", "e", "ε"]);
    all_spell(&[2], Auto, &["Id(B) * B.2", "σ2 ε"]);
}

#[test]
fn letters_and_capitals_mirror_each_other() {
    for text in ["aaCz", "a a C z", "a^2*c^-1*z", "(ZcA^2)^-1", "'aaCz'"] {
        assert_eq!(read(text, Letters).letters(), [1, 1, -3, 26], "{text}");
        assert_eq!(read(text, Capitals).letters(), [-1, -1, 3, -26], "{text}");
    }
    all_spell(&[5], Letters, &["e"]);
    all_spell(&[-2, -18, 1], Letters, &["BRa"]);
    all_spell(&[-2, 1], Letters, &["B(a)"]);
}

#[test]
fn bands_of_both_kinds() {
    let texts = ["a25", "a_25", "a_{25}", "a_{2, 5}", "a(2,5)", "a[2,5]", "a₂₅", "a₂,₅", "[[2,5]]"];
    all_spell(&[2, 3, 4, -3, -2], Bands, &texts);
    all_spell(&[4, 3, 2, -3, -4], Bkl, &texts);
    all_spell(&[4, 3, 2, -3, -4], Bkl, &["a52", "a_{5,2}", "B.<5, 2>", "B![<5,2>]", "<5,2>"]);
    let texts =
        ["a13^-1 a34", "a13^-1 σ3", "[[-1,-3],[3,4]]", "(1,3)^-1 (3,4)", "a^{-1}_{1,3}a_{3,4}"];
    all_spell(&[1, -2, -1, 3], Bands, &texts);
    all_spell(&[2, -1, -2], Bkl, &["a31^-1", "B.<-3,-1>"]);
    all_spell(&[9, 10, -9, 9, 10, -9], Bands, &["a_{9,11}^2"]);
    all_spell(&[1, -2], Auto, &["a_{1,2} a_{2,3}^-1", "B.<2,1> * B.<3,2>^-1"]);
}

#[test]
fn bands_satisfy_their_relations() {
    let equal =
        |a, b, notation| same_braid(7, read(a, notation).letters(), read(b, notation).letters());
    assert!(equal("a24 a47", "a47 a27", Bands) && equal("a24 a47", "a27 a24", Bands));
    assert!(equal("a74 a42", "a72 a74", Bkl) && equal("a74 a42", "a42 a72", Bkl));
    assert!(!equal("a74 a42", "a72 a42", Bkl));
}

#[test]
fn lists_within_lists() {
    let texts = ["[1,[2,1,-2],3]", "M[1,[2,1,-2],3]", "{M,1,{2,1,-2},3}", "[[1,2],[1,-2,3]]"];
    all_spell(&[1, 2, 1, -2, 3], Factors, &texts);
    all_spell(&[3, 2, 1, -2], Factors, &["[3,[2,1,-2]]"]);
    all_spell(&[1, -2], First, &["[[1,-2],[3,3,3]]", "{{1,-2} ,{3}};", "[[1,-2]]", "[1,-2]"]);
    all_spell(&[1, 2, 1, 2, -1], Auto, &["(1 2)^2 -1", "[(1,2)^2, -1]", "[1 2]^2 [1]^-1"]);
    all_spell(&[-2, -2, 1], Auto, &["-2^2 1", "2^-2, 1"]);
}

#[test]
fn a_cell_may_list_several_braids() {
    let words = |text, notation| {
        let braids = Braid::parse_list(0, text, notation)?;
        Ok::<_, sigmabraid::Error>(braids.iter().map(|b| b.letters().to_vec()).collect::<Vec<_>>())
    };
    assert_eq!(words("[[1,1,1] ,[1,2,1,2]]", Auto).unwrap(), [&[1, 1, 1][..], &[1, 2, 1, 2]]);
    assert_eq!(words("{3, {1, 2}}", Auto).unwrap(), [[1, 2]]);
    assert_eq!(words("[[1,2],[2,1]]", Artin).unwrap(), [[1, 2], [2, 1]]);
    assert_eq!(words("[[1,2],[2,3]]", Bands).unwrap(), [[1, 2]]);
    assert_eq!(words("[[1,1,1],[2]]", First).unwrap(), [[1, 1, 1]]);
    for doubtful in ["[[1,2],[2,3]]", "{{-3,2,3},{2,1,-2}}"] {
        assert!(words(doubtful, Auto).unwrap_err().to_string().contains("`factors`"));
    }
    assert_eq!(words("[[1,1,1],[1,0,1]]", Auto).unwrap_err().column(), Some(13));
}

/// A random expression and, by the definitions, its word.
fn expression(rng: &mut Rng, depth: u32) -> (String, Vec<i32>) {
    let (mut text, mut word) = (String::new(), Vec::new());
    for place in 0..rng.usize(1..4) {
        let (base, mut letters) = if depth > 0 && rng.bool() {
            let (inner, letters) = expression(rng, depth - 1);
            (format!("({inner})"), letters)
        } else {
            let (p, q) = (rng.i32(1..4), rng.i32(4..6));
            (format!("a{p}{q}"), (p..q).chain((p..q - 1).rev().map(|x| -x)).collect())
        };
        let (exponent, divides) = (rng.i32(-2..3), place > 0 && rng.bool());
        if (exponent < 0) != divides {
            letters = inverse(&letters);
        }
        word.extend(letters.repeat(exponent.unsigned_abs() as usize));
        text += [if place == 0 { "" } else { "*" }, "/"][usize::from(divides)];
        text += &if exponent == 1 { base } else { format!("{base}^{exponent}") };
    }
    (text, word)
}

#[test]
fn nested_powers_expand_by_the_definitions() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..2000 {
        let (text, word) = expression(&mut rng, 4);
        assert_eq!(read(&text, Bands).letters(), word, "{text}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn plain_lists_read_as_the_grammar_reads_them() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..20_000 {
        let (strands, len) =
            (rng.choice([3, 12, 2000]).unwrap(), rng.choice([1, 5, 128, 129]).unwrap());
        let word = random_word(&mut rng, strands, len);
        let letters: Vec<_> = word.iter().map(i32::to_string).collect();
        let mut list = letters.join(rng.choice([",", ", ", " "]).unwrap());
        if rng.bool() {
            let stray = char::from(rng.choice(*b",- 09;\0]").unwrap());
            list.insert(rng.usize(..=list.len()), stray);
        }
        // A closing semicolon keeps a list off the fast path.
        let asked = rng.choice([0, 11]).unwrap();
        let outcome = |text: String| {
            let braid = Braid::parse(asked, &text, Auto).ok()?;
            Some((braid.strands(), braid.letters().to_vec()))
        };
        assert_eq!(outcome(format!("[{list}]")), outcome(format!("[{list}];")), "{list}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn runs_of_generators_read_as_the_grammar_reads_them() {
    let mut rng = Rng::with_seed(5);
    let stems = ["s", "s_", "f", "B.", "$.", "B3.", "σ", r"\sigma_", r"\sigma_{", "gen", "w", "S_"];
    let indices = ["0", "1", "1", "2", "3", "12", "01", "999999", "1000000", "12345678901"];
    let exponents = ["", "", "", "^-1", "^{-1}", "^2", "^{-12}", "^-10", "^0", "^(2)", "**2", "²"];
    let (mut read, mut refused) = (0, 0);
    for _ in 0..30_000 {
        let stem = rng.choice(stems).unwrap();
        let closer = if stem.ends_with('{') { "}" } else { "" };
        let mut factors = Vec::new();
        for _ in 0..rng.usize(2..5) {
            let (index, exponent) = (rng.choice(indices).unwrap(), rng.choice(exponents).unwrap());
            let stray =
                if rng.u8(..12) == 0 { rng.choice(["^", "^2", "}", "-1", "₁"]) } else { None };
            factors.push(format!("{stem}{index}{closer}{exponent}{}", stray.unwrap_or("")));
        }
        for _ in 0..rng.usize(0..3) {
            let (first, last) = (rng.usize(..factors.len()), rng.usize(..factors.len()));
            factors[first.min(last)].insert(0, '(');
            factors[if rng.u8(..8) == 0 { last } else { first.max(last) }] +=
                &format!("){}", rng.choice(exponents).unwrap());
        }
        let joint =
            rng.choice(["*", "*", "*", "", " ", " * ", r"\cdot", r" \cdot ", r"\,"]).unwrap();
        let notation = rng.choice([Auto, Artin, Sage]).unwrap();
        let outcome = |mark: &str| {
            let text = factors.join(&format!("{joint}\0")).replace('(', &format!("({mark}"));
            // After `\cdot`, the mark must not part the command from a name that runs into it.
            let is_run_in =
                joint == r"\cdot" && stem.starts_with(|c: char| c.is_ascii_alphabetic());
            let text = text.replace('\0', if is_run_in { "" } else { mark });
            let braid = Braid::parse(0, &format!("{mark}{text}"), notation);
            braid.map(|braid| (braid.strands(), braid.letters().to_vec())).map_err(|e| e.kind())
        };
        // A word joiner keeps each generator off the fast path.
        let fast = outcome("");
        assert_eq!(fast, outcome("\u{2060}"), "{factors:?} {joint}");
        *if fast.is_ok() { &mut read } else { &mut refused } += 1;
    }
    assert!(read > 2000 && refused > 3000, "{read} and {refused}");
}

#[test]
fn a_product_is_whole_on_either_side_of_the_short_buffer() {
    for count in 160..180 {
        let power = |word: &[i32]| word.repeat(count);
        let text = format!("f3*(f1*(f2^2)^-1)^-{count}*f1^-3");
        assert_eq!(read(&text, Auto).letters(), [&[3], &power(&[2, 2, -1])[..], &[-1; 3]].concat());
        let text = vec!["(s0*s1)^-1*s2"; count].join("*");
        assert_eq!(read(&text, Auto).letters(), power(&[-2, -1, 3]));
    }
}

#[test]
fn the_manuals_tables_hold() {
    let manual = include_str!("../../docs/notations.md");
    let (_, tables) = manual.split_once("## Texts that need no notation").unwrap();
    let rows = tables.split("## Strands").next().unwrap().lines();
    let rows: Vec<_> = rows.filter(|row| row.ends_with("]` |")).collect();
    assert!(rows.len() > 20);
    for row in rows {
        let cells: Vec<_> = row.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
        let named = |notation: &Notation| format!("{notation:?}").to_lowercase() == cells[1];
        let all = [
            Artin, Sage, Letters, Capitals, Bands, Bkl, Factors, First, Digits, Syllables, Padded,
            Pd,
        ];
        let [.., text, word, _] = cells[..] else { unreachable!() };
        assert_eq!(read(text, all.into_iter().find(named).unwrap_or(Auto)).to_string(), word);
    }
}
