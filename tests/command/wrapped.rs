//! Words over several lines.

use crate::support::*;
use crate::testing::{Rng, random_word};

type Printer<'a> = &'a dyn Fn(&[i32]) -> String;

/// The text in lines of about this width, broken where `fits` allows, with `joint` between them.
fn wrap(text: &str, width: usize, fits: impl Fn(&str, &str) -> bool, joint: &str) -> String {
    let (mut wrapped, mut start) = (String::new(), 0);
    for at in 1..text.len() {
        if at - start >= width && fits(&text[..at], &text[at..]) {
            wrapped += &(text[start..at].to_string() + joint);
            start = at;
        }
    }
    wrapped + &text[start..] + "\n"
}

#[test]
fn each_programs_long_words_are_read_whole() {
    let mut rng = Rng::with_seed(3);
    let words: Vec<_> = (0..40).map(|k| random_word(&mut rng, 14, 1 + 7 * k)).collect();
    let joined = |word: &[i32], name: &str, joint: &str| {
        let letter = |&x: &i32| match name {
            "" => x.to_string(),
            _ => format!("{name}{}{}", x.abs(), if x < 0 { "^-1" } else { "" }),
        };
        word.iter().map(letter).collect::<Vec<_>>().join(joint)
    };
    let after_space = |before: &str, _: &str| before.ends_with(' ');
    let printers: [(&str, Printer); 7] = [
        ("GAP", &|x| wrap(&joined(x, "f", "*"), 78, |_, _| true, "\\\n")),
        ("GAP's lists", &|x| {
            wrap(&format!("[ {} ]", joined(x, "", ", ")), 70, after_space, "\n  ")
        }),
        ("Magma", &|x| wrap(&joined(x, "B.", " * "), 72, after_space, "\n")),
        ("Mathematica", &|x| {
            wrap(&format!("BR[14, {{{}}}]", joined(x, "", ", ")), 70, after_space, "\n \n>    ")
        }),
        ("braidlab", &|x| wrap(&format!("< {} >", joined(x, "", " ")), 70, after_space, "\n")),
        ("JSON", &|x| format!("[\n{}\n]\n", joined(x, "", ",\n"))),
        ("by hand", &|x| wrap(&format!("({})", joined(x, "x", " ")), 30, after_space, "# on\n")),
    ];
    for (program, print) in printers {
        let file: String = words.iter().map(|word| print(word)).collect();
        for file in [file.replace('\n', "\r\n"), file] {
            assert!(feed("convert", &file).ok() == file_of(&words), "{program}");
        }
    }
}

#[test]
fn a_formula_goes_on_to_its_dollar_and_across_its_product_signs() {
    for (file, words) in [
        ("$\\sigma_1\n\\sigma_2$.\n$\\sigma_3$\n", "[1,2] [3]"),
        ("$$\n\\sigma_1\n\\sigma_2\n$$\n[3]\n", "[1,2] [3]"),
        ("\\sigma_1 \\cdot\n\\sigma_2\nσ1 ·\nσ3\n", "[1,2] [1,3]"),
        ("($σ1$)\n($σ2$)\nσ1$\nσ2$\n", "[1] [2] [1] [2]"),
        ("$.1\nId($)\n$.2 * $.-1\n", "[1] [] [2,-1]"),
        ("$\\sigma_1\n$\\sigma_2\n\\sigma_3\n", "[1] [2] [3]"),
    ] {
        assert_eq!(feed("convert", file).ok().replace('\n', " ").trim_end(), words, "{file}");
    }
}

#[test]
fn an_open_bracket_takes_its_fragments_and_no_other_word() {
    for (file, answers) in [
        ("[1,2\n[1,1]\n[-1]\n", "! [1,1] [-1]"),
        ("[1,2,\n[1,1]\n[-1]\n", "! [1,1] [-1]"),
        ("[1,2,\n1,1,\n2\n[-1]\n", "! [-1]"),
        ("[1 2\n 1 1\n 2\n-1 -1\n", "! [-1,-1]"),
        ("(σ1 σ2\nσ1\n\nσ2\n", "! [1] [2]"),
        ("BR[3, {1, 2}\nBR[3, {1,\n 1}]\nBR[3, {2\nBR[3, {-1}]\n", "! [1,1] ! [-1]"),
        ("[1]\nf1*f2*\\\n", "[1] !"),
        ("1 2]\n[1]\n", "! [1]"),
    ] {
        let out = feed("convert --keep-going", file).ends(1, &["failed rows"]);
        let lines = out.lines().map(|line| if line.starts_with("error: ") { "!" } else { line });
        assert_eq!(lines.collect::<Vec<_>>().join(" "), answers, "{file}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn each_of_many_open_brackets_is_one_error() {
    for line in ["[1,\n", "(1\n", "x1 (x2\n"] {
        let run = feed("sign --keep-going", line.repeat(3000));
        assert!(run.err.ends_with("failed rows: 3000 of 3000\n"), "{line}");
    }
}

#[test]
fn an_error_names_its_own_line() {
    let said = ["line 5, column 5: ", "from line 2 to line 5"];
    assert_eq!(feed("convert", "[1]\n[1, # σ\n\n 2,\n 1, ?]\n").ends(1, &said), "[1]\n");
    let out = feed("sign --json", "[1,\n 2]\n[1]\n").ok();
    assert!(out.starts_with("{\"line\":1,") && out.contains("{\"line\":3,"), "{out}");
}

#[test]
fn the_line_limit_holds_for_the_whole_word() {
    let file = format!("[{}1]\n[2]\n", "1,\n".repeat(50));
    assert_eq!(feed("sign --line-limit 153", &file).ok(), "1\n1\n");
    let out = feed("convert -k --line-limit 152", &file).ends(1, &["line 1", "--line-limit"]);
    assert!(matches!(out.lines().collect::<Vec<_>>()[..], [_, "[2]"]), "{out}");
    let out = feed("convert -k --line-limit 20", &file).ends(1, &["1 of 2"]);
    assert!(out.ends_with("\n[2]\n"), "{out}");
}

#[test]
fn a_comma_alone_neither_joins_lines_nor_parts_them() {
    let out =
        feed("convert -k", "1, 2,\n\n2, 1,\n1\n[2]\n").ends(1, &["line 1", "comma", "1 of 2"]);
    assert!(matches!(out.lines().collect::<Vec<_>>()[..], [_, "[2]"]), "{out}");
    assert_eq!(feed("convert", "1, 2,\n\n").ok(), "[1,2]\n");
    assert_eq!(feed("convert", "[1, 2],\n[2, 1]\n").ok(), "[1,2]\n[2,1]\n");
}
