//! Lists of braids, and rows that are padded with zeros.

use crate::support::*;

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn a_list_is_read_as_each_program_prints_it() {
    for list in [
        "[[1, -2], [], [2, 2]]\n",
        "words = [\n    [1, -2],  # the first, [1]\n    [],\n    (2, 2),\n]\n",
        "['1, -2', \"[]\", \"\\u03c32^2\"]\n",
        "[s0*s1^-1, 1, s1^2]\n",
        "l := [ [ 1, -2 ], [  ], \n  [ 2, 2 ] ];\n",
        "[ f1*f2^\\\n-1, <identity ...>, f2^2 ]\n",
        "{BR[3, {1, -2}], BR[3, {}], BR[3, {2, 2}]}\n",
        "[array([ 1, -2]), [], array([2, 2], dtype=int8)]\n",
        "[{\"strands\": 3, \"word\": [1, -2]}]\n[[], [2, 2]]\n",
    ] {
        for saved in as_saved(list) {
            assert_eq!(feed("convert --list", saved).ok(), "[1,-2]\n[]\n[2,2]\n", "{list}");
        }
    }
    assert_eq!(feed("convert --list", "[s1, s2^-1, s0]").ok(), "[2]\n[-3]\n[1]\n");
    assert_eq!(run("sign --list [[1],[-1]]").ok(), "1\n-1\n");
}

#[test]
fn an_array_is_padded_with_zeros() {
    for (flags, array) in [
        ("", "1 -2 0\n0 0 0\n0 2 2\n"),
        ("--list", "[[ 1 -2  0]\n [ 0  0  0]\n [ 2  2  0]]\n"),
        ("--list", "array([[ 1, -2],\n       [ 0,  0],\n       [ 2,  2]], dtype=int8)\n"),
        ("--list", "tensor([[ 1., -2.],\n        [ 0.,  0.],\n        [ 2.,  2.]])\n"),
    ] {
        assert_eq!(feed(&format!("convert --padded {flags}"), array).ok(), "[1,-2]\n[]\n[2,2]\n");
        feed(&format!("convert {flags}"), array).ends(1, &["--padded"]);
    }
}

#[test]
fn what_is_not_a_whole_list_is_refused() {
    assert_eq!(feed("sign", "[[1,-2],[2,1,1]]").ends(1, &["--list"]), "");
    for (text, said, out) in [
        ("[1,-2]", "needs no --list", ""),
        ("σ1 σ2", "expected a list", ""),
        ("BR[3, {1, 2}]", "expected a list", ""),
        ("[[1],[2,?]]", "line 1, item 2, column 4", "1\n"),
        ("[[1],\n[2,1", "line 2, item 2: the input ends", "1\n"),
        ("[[1],[-1]]^2", "`^2`", "1\n-1\n"),
        ("[[1 2]\n ...\n [2 1]]", "left out", ""),
    ] {
        assert_eq!(feed("sign --list", text).ends(1, &[said]), out, "{text}");
    }
}

#[test]
fn the_line_limit_holds_for_each_item() {
    let list = format!("[{}[{}1],[-1]]", "[1],".repeat(50), "1,".repeat(50));
    let out = feed("sign --list -k --line-limit 20", list).ends(1, &["item 51", "1 of 52"]);
    assert!(out.ends_with("(--line-limit)\n-1\n"), "{out}");
}
