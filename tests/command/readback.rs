//! Whatever the command prints for a braid, it reads back as that braid.

use crate::support::*;
use crate::testing::{Rng, half_twists, random_word, same_braid};

/// Each call that prints the braid itself, and whether it does so in bands.
const SPELLINGS: [(&str, bool); 19] = [
    ("convert", false),
    ("shorten", false),
    ("definite", false),
    ("definite --method alternating", false),
    ("normal-form", false),
    ("normal-form --greedy left", false),
    ("normal-form --greedy right", false),
    ("fraction", false),
    ("fraction --kind garside", false),
    ("fraction --kind left-reversing", false),
    ("fraction --kind right-reversing", false),
    ("definite --method rotating", true),
    ("normal-form --method rotating", true),
    ("normal-form --method rotating --greedy left", true),
    ("normal-form --method rotating --greedy right", true),
    ("fraction --monoid dual", true),
    ("fraction --monoid dual --kind garside", true),
    ("fraction --monoid dual --kind left-reversing", true),
    ("fraction --monoid dual --kind right-reversing", true),
];

const STYLES: [&str; 7] = ["ints", "sage", "gap", "magma", "latex", "unicode", "bands"];

/// Checks rows of strands, a word, and last the word that was read back.
fn check(rows: &str, count: usize) {
    assert_eq!(rows.lines().count(), count);
    for row in rows.lines() {
        let cells: Vec<_> = row.split('\t').collect();
        let words = words_of(&[cells[1], cells[cells.len() - 1]].join("\n"));
        assert!(same_braid(cells[0].parse().unwrap(), &words[0], &words[1]), "{row}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_form_reads_back_in_every_style() {
    let mut rng = Rng::with_seed(4);
    let mut table = String::new();
    for n in [1, 2, 3, 4, 6, 11] {
        let mut words = vec![vec![], half_twists(n, -1), half_twists(n, 2)];
        words.extend((1..12).filter(|_| n > 1).map(|len| random_word(&mut rng, n, len)));
        table.extend(words.iter().map(|word| format!("{n}\t{}\n", ints(word))));
    }
    let mut printed = [("auto", String::new()), ("bands", String::new())];
    for (call, is_dual) in SPELLINGS {
        for style in STYLES {
            // `definite` keeps its bands in one style only.
            let has_bands = is_dual && (style == "bands" || !call.starts_with("definite"));
            let call = format!("{call} --to {style} --no-header -c 2 --strands-column 1");
            let rows = feed(&call, &table).ok();
            assert_eq!(rows.lines().count(), table.lines().count());
            printed[usize::from(has_bands)].1 += &rows;
        }
    }
    for (notation, rows) in printed {
        let in_cells = format!("convert --notation {notation} --no-header -c 3 --strands-column 1");
        check(&feed(&in_cells, &rows).ok(), rows.lines().count());

        let on_four: Vec<_> = rows.lines().filter(|row| row.starts_with("4\t")).collect();
        let lines: Vec<_> = on_four.iter().map(|row| row.rsplit('\t').next().unwrap()).collect();
        let back = feed(&format!("convert -n 4 --notation {notation}"), lines.join("\n")).ok();
        let rows = on_four.iter().zip(back.lines()).map(|(row, word)| format!("{row}\t{word}\n"));
        check(&rows.collect::<String>(), on_four.len());
    }
}

/// The words that a verb prints for other braids: alone, in a list, or after a piece's `B_n:`.
#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn every_other_word_reads_back_in_every_style() {
    let mut rng = Rng::with_seed(6);
    let positive = |word: Vec<i32>| word.into_iter().map(i32::abs).collect::<Vec<_>>().repeat(2);
    let words: Vec<_> = (0..20).map(|k| positive(random_word(&mut rng, 2 + k % 4, 3))).collect();
    let alone =
        ["representative", "root", "convert --flip", "split --tail", "lattice lcm --with 1"];
    for call in alone.into_iter().chain(["split", "centralizer", "summit-set", "reduction"]) {
        let read_back = |style: &str| {
            let strands = if call.starts_with("split") { "-n 5" } else { "" };
            let out = feed(&format!("{call} {strands} --to {style}"), file_of(&words)).ok();
            let texts = out.lines().flat_map(|line| match call {
                "reduction" => match line.split_once("conjugator: ") {
                    Some((_, word)) => vec![word],
                    None => line.find("B_").map(|at| &line[at..]).into_iter().collect(),
                },
                _ if alone.contains(&call) => vec![line],
                _ if style == "ints" => {
                    let items = line[1..line.len() - 1].split_inclusive(']');
                    items.map(|item| item.trim_start_matches(',')).collect()
                }
                _ => line[1..line.len() - 1].split(", ").collect(),
            });
            words_of(&feed("convert", texts.collect::<Vec<_>>().join("\n")).ok())
        };
        let expected = read_back("ints");
        assert!(expected.len() >= words.len(), "{call}");
        STYLES[1..]
            .iter()
            .for_each(|style| assert_eq!(read_back(style), expected, "{call} {style}"));
    }
}
