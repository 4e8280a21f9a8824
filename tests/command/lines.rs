//! Files with one braid a line.

use std::io::Write;

use encoding_rs::{BIG5, EUC_KR, GBK, SHIFT_JIS, WINDOWS_1251, WINDOWS_1253};

use crate::support::*;

const FILE: &str = "# four braids\n[1,2]  # the first\n\n  -1 2 \n \t \nσ1 σ2^-1\n[]\n";
const READ: &str = "[1,2]\n[-1,2]\n[1,-2]\n[]\n";

#[test]
fn every_way_to_save_a_file_reads_the_same() {
    assert_eq!(feed("convert", FILE).ok(), READ);
    assert_eq!(feed("convert --file -", FILE).ok(), READ);
    for saved in as_saved(FILE) {
        assert_eq!(feed("convert", &saved).ok(), READ, "{saved:x?}");
    }
    assert_eq!(feed("convert", "\u{FEFF}[1]\n\u{FEFF}[2]\n").ok(), "[1]\n[2]\n");
    assert_eq!(feed("convert", "").ok(), "");
}

#[test]
fn a_code_page_must_be_named_where_text_is_needed() {
    for encoding in [WINDOWS_1253, GBK, SHIFT_JIS, EUC_KR, BIG5] {
        let saved = encoding.encode(FILE).0;
        assert_eq!(feed(&format!("convert --encoding {}", encoding.name()), &saved).ok(), READ);
        feed("convert", saved).ends(1, &["line 6", "--encoding"]);
    }
    let unmarked: Vec<u8> = FILE.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(feed("convert --encoding utf-16le", &unmarked).ok(), READ);
    feed("convert", unmarked).ends(1, &["--encoding utf-16le"]);
    assert_eq!(feed("convert", WINDOWS_1251.encode("# косы\n1 2\n").0).ok(), "[1,2]\n");
    assert_eq!(feed("convert", [b"# caf\xE9\n", FILE.as_bytes()].concat()).ok(), READ);
}

#[test]
fn files_that_are_not_text_are_named() {
    assert_eq!(feed("convert", b"PK\x03\x04\x14\0").ends(1, &["workbook", "CSV"]), "");
    assert_eq!(feed("convert", b"\x1F\x8B\x08\0").ends(1, &["gzip"]), "");
    feed("convert -c w", b"PAR1\x15\x04").ends(1, &["Parquet", "to_json"]);
    feed("convert", b"\x93NUMPY\x01\0").ends(1, &["NumPy", "savetxt"]);
    feed("convert", b"\x80\x04\x95\x09\0").ends(1, &["pickle", "JSON"]);
    assert_eq!(feed("convert", "name,braid\n").ends(1, &["line 1", "--column"]), "");
}

#[test]
fn an_error_names_its_place_and_keeps_the_earlier_results() {
    for saved in as_saved("[1]\n\n# note\n  σ1 ?\n[2]\n") {
        let line = if saved.starts_with(b"```") { 5 } else { 4 };
        let said = [&*format!("<stdin>: line {line}, column 6: "), "expected"];
        assert_eq!(feed("convert", saved).ends(1, &said), "[1]\n");
    }
}

#[test]
fn keep_going_marks_the_line() {
    let run = feed("convert --keep-going", "[1]\n[1,\x1b[31m\n[2]\n");
    assert!(!run.err.contains('\x1b') && !run.out.contains('\x1b'));
    let out = run.ends(1, &["line 2", "1 of 3"]);
    let lines: Vec<_> = out.lines().collect();
    assert!(matches!(lines[..], ["[1]", mark, "[2]"] if mark.starts_with("error: column 4")));
}

#[test]
fn a_line_has_a_limit() {
    let file = format!("[1,2]\n{}\n[2,1]\n", "1 ".repeat(100_000));
    assert_eq!(feed("sign --line-limit 200000", &file).ok(), "1\n1\n1\n");
    assert_eq!(feed("sign --line-limit 199999", &file).ends(1, &["line 2", "limit"]), "1\n");
    let out = feed("convert --line-limit 5 --keep-going", &file).ends(1, &["--line-limit"]);
    assert_eq!(out.lines().nth(2), Some("[2,1]"));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn an_endless_line_is_refused() {
    let mut child = spawn("sign");
    let (mut stdin, piece) = (child.stdin.take().unwrap(), "1 ".repeat(1 << 15));
    while stdin.write_all(piece.as_bytes()).is_ok() {}
    Run::from(child.wait_with_output().unwrap()).ends(1, &["line 1", "80000000"]);
}
