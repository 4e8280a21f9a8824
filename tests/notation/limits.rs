//! The limits, and the memory and stack that a text takes on either side of them.

use sigmabraid::Notation::*;
use sigmabraid::{
    Braid, ErrorKind, MAX_EXPONENT, MAX_NESTING, MAX_STRANDS, Monoid, Options, Style, format_word,
};

use super::{read, refusal};

/// The number of allocations that the work makes, and their bytes.
fn taken(work: impl FnOnce()) -> (u64, u64) {
    let usage = allocation_counter::measure(work);
    (usage.count_total, usage.bytes_total)
}

fn nested(depth: usize, inside: &str, closer: &str) -> String {
    "(".repeat(depth) + inside + &closer.repeat(depth)
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn past_a_limit_comes_a_refusal_in_little_memory() {
    let texts = [
        "(".repeat(3_000_000),
        nested(MAX_NESTING + 1, "σ1", ")"),
        "σ2^-100000001".into(),
        "σ1⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹⁹".into(),
        "()^18446744073709551617".into(),
        "((()^9999)^9999)^9999".into(),
        "((σ1^9999)^9999)^9999".into(),
        "(σ1^99999999 σ2^99999999)^0".into(),
        "(σ1 σ2)^50000001".into(),
        "σ1^100000000 σ2".into(),
        "1 ".repeat(1_500_000) + "4294967297",
        "()".repeat(1_500_000) + "^999999999",
        format!("[{MAX_STRANDS}]"),
        format!("s0*s{}", MAX_STRANDS - 1),
        "[-2147483648]".into(),
        "BR[4294967299, {1}]".into(),
        "B_1000000: Δ^100000000".into(),
        "B_20000: Δ".into(),
    ];
    for text in texts {
        let (_, bytes) = taken(|| {
            let error = refusal(&text, Auto);
            assert_eq!(error.kind(), ErrorKind::Limit, "{error}");
            assert!(error.to_string().contains("limit") && error.column().is_some(), "{error}");
        });
        assert!(bytes < 6_000_000, "{bytes} bytes for {text:.40}");
    }
    let (_, bytes) = taken(|| {
        assert_eq!(refusal("a_{1,1000000}^51", Bands).kind(), ErrorKind::Limit);
        let list = Braid::parse_list(0, "[[1^99999999],[2^99999999]]", Auto);
        assert_eq!(list.unwrap_err().kind(), ErrorKind::Limit);
    });
    assert!(bytes < 1_000_000, "{bytes}");
    let cell = "(".repeat(3_000_000);
    let error = Braid::parse_list(0, &cell, Auto).unwrap_err();
    assert_eq!((error.kind(), error.column()), (ErrorKind::Limit, Some(MAX_NESTING + 1)));
}

#[test]
fn a_limit_itself_is_allowed() {
    assert_eq!(read(&format!("()^-{MAX_EXPONENT}"), Auto).letters(), []);
    assert_eq!(read(&format!("-{}", MAX_STRANDS - 1), Auto).strands(), MAX_STRANDS);
    assert_eq!(read(&format!("s0*s{}", MAX_STRANDS - 2), Auto).strands(), MAX_STRANDS);
}

/// Inverting or copying the word at each level would move 4·10¹⁰ letters.
#[test]
fn deep_nests_need_no_stack_and_no_copies() {
    let work = || {
        for (closer, ends) in [(")^-1", [1, 2]), (")^1", [1, 2]), ("σ3)^-1", [-3, 3])] {
            let text = nested(MAX_NESTING, "σ1^3999999 σ2", closer);
            let (_, bytes) = taken(|| {
                let braid = read(&text, Auto);
                assert_eq!([braid.letters()[0], *braid.letters().last().unwrap()], ends);
            });
            assert!(bytes < 28_000_000, "{bytes}");
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn very_many_groups_expand() {
    assert_eq!(read(&"(x1 x2)^-1".repeat(70_000), Auto).letters(), [-2, -1].repeat(70_000));
}

#[test]
fn a_plain_list_takes_one_allocation_to_read_and_none_to_write() {
    for len in [20, 100] {
        let text = format!("[{}1]", "-12, ".repeat(len));
        // Now and then an allocation is followed by a trial one, which checks that memory is left.
        let least = (0..3).map(|_| taken(|| drop(read(&text, Auto)))).min();
        assert_eq!(least, Some((1, 4 * (len as u64 + 1))));
    }
    let (mut out, options) = (String::with_capacity(200), Options::new());
    let write = || format_word(&[-12; 20], Monoid::Artin, Style::Ints, &options, &mut out).unwrap();
    assert_eq!(taken(write), (0, 0));
}
