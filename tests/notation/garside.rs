//! Δ, δ and greedy forms.

use sigmabraid::ErrorKind::Parse;
use sigmabraid::Notation::*;
use sigmabraid::{Braid, Monoid, Options, Side, Style};

use super::refusals::check;
use super::spellings::all_spell;
use super::styles::{STYLES, written};
use super::{read, refusal};
use crate::testing::{Rng, random_word, same_braid};

#[test]
fn the_half_twist_needs_the_strands() {
    let texts = ["B_3: Δ^-1 σ2", r"\Delta^{-1}\sigma_2 \in B_3", "B3: Delta^-1 2", "B3: ∆⁻¹ [2]"];
    all_spell(&[-1, -2, -1, 2], Auto, &texts);
    all_spell(&[2, -1, -2, -1], Sage, &["B_3: s1/Δ", "B_3: (Δ*s1^-1)^-1"]);
    all_spell(&[1, 2, 1, 3, 2, 1], Auto, &["B_4: Δ"]);
    all_spell(&[], Auto, &["B_1: Δ^5", "Δ^0", "δ^0 []"]);
    assert_eq!(Braid::parse(2, "Δ^2 A", Letters).unwrap().letters(), [1, 1, -1]);
    check(&refusal("σ1 Δ^2", Auto), Parse, 4, "number of strands");
    check(&refusal("B_4: Δ_3", Auto), Parse, 7, "no index");
    check(&refusal("B_4: Δ 2", Auto), Parse, 8, "`^`");
    check(&refusal("B_4: [Δ^2 [1], Δ^2 [2]]", Auto), Parse, 7, "not items");
}

#[test]
fn each_kind_of_band_has_its_delta() {
    all_spell(&[1, 2, 3, -1], Bands, &["B_4: δ a12^-1"]);
    all_spell(&[-1, -2, -3], Bkl, &[r"B_4: \delta^{-1}"]);
    assert!(same_braid(4, read("B_4: δ", Bkl).letters(), read("a43 a32 a21", Bkl).letters()));
    check(&refusal("B_4: δ", Auto), Parse, 6, "falling");
    // Two letters beside δ are never taken for a band.
    check(&refusal("B_4: δ^1 [1,3]", Auto), Parse, 6, "falling");
    all_spell(&[1, 3], Auto, &["δ^0 [1,3]", "[ 1, 3 ] δ^0"]);
}

#[test]
fn fractions_read_back() {
    let texts = ["Δ^-1 [2]", "Δ^-1 f2", "[1,2,1]^-1 [2]", "(f1*f2*f1)^-1*(f2)", "Δ^-1 s0^0*s1"];
    for text in texts {
        assert_eq!(Braid::parse(3, text, Auto).unwrap().letters(), [-1, -2, -1, 2], "{text}");
    }
    for text in ["δ^-1 [[2,3]]", "δ^-1 a_{2,3}", "δ^-1 B.2", "[[1,2],[2,3]]^-1 [[2,3]]"] {
        let cell = Braid::parse_list(3, text, Bands).unwrap();
        assert!(cell.len() == 1 && cell[0].letters() == [-2, -1, 2], "{text}");
    }
    // A list of fractions is no word.
    check(&refusal("[[1]^-1 [2],[2]^-1 [1]]", Auto), Parse, 9, "several meanings");
    check(&refusal("[[[1,2]]^-1 [],[]^-1 [[1,3]]]", Bands), Parse, 13, "several meanings");
    all_spell(&[], Auto, &["Δ^0 Id(B)", r"(\varepsilon)^{-1}(\varepsilon)", "[] []^-1"]);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn greedy_forms_read_back_in_every_style() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..400 {
        let (strands, len) = (rng.u32(2..13), rng.usize(0..14));
        let braid = Braid::new(strands, &random_word(&mut rng, strands, len)).unwrap();
        let (monoid, symbol) = rng.choice([(Monoid::Artin, 'Δ'), (Monoid::Dual, 'δ')]).unwrap();
        let side = rng.choice([Side::Left, Side::Right]).unwrap();
        let form = braid.greedy_form(monoid, side, &Options::new()).unwrap();
        for style in STYLES {
            let factors: Vec<_> = form.factors.iter().map(|x| written(x, monoid, style)).collect();
            let list = factors.join(if style == Style::Ints { "," } else { ", " });
            let text = match side {
                Side::Left => format!("{symbol}^{} [{list}]", form.power),
                Side::Right => format!("[{list}] {symbol}^{}", form.power),
            };
            for notation in [Auto, if monoid == Monoid::Dual { Bands } else { Auto }] {
                let again = Braid::parse(strands, &text, notation).expect(&text);
                assert!(same_braid(strands, again.letters(), braid.letters()), "{text}");
            }
        }
    }
}
