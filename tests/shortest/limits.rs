//! What needs no search, and how a search stops.

use std::sync::atomic::{AtomicUsize, Ordering};

use allocation_counter::measure;
use sigmabraid::{Braid, ErrorKind, MAX_STRANDS, MainGenerator, Method, Options, Result};

use crate::testing::{Rng, disguise, is_definite, positive_word, random_word};

type Call = fn(&Braid, &Options) -> Result<Vec<i32>>;

const CALLS: [Call; 2] = [Braid::shorten, Braid::sigma_definite];

fn shortest() -> Options {
    Options::new().method(Method::Shortest)
}

fn random(strands: u32, len: usize) -> Braid {
    Braid::new(strands, &random_word(&mut Rng::with_seed(1), strands, len)).unwrap()
}

/// The two numbers in "between 31 and 35 letters".
fn bounds(message: &str) -> [usize; 2] {
    let words: Vec<&str> = message.split(' ').skip_while(|&word| word != "between").collect();
    assert_eq!([words[2], words[4]], ["and", "letters:"], "{message}");
    [1, 3].map(|at| words[at].parse().unwrap())
}

#[test]
fn three_strands_need_no_search_at_any_length() {
    let (braid, options) = (random(3, 70_000), shortest().search_limit(0));
    let twin = braid.sigma_definite(&Options::new().method(Method::Alternating)).unwrap();
    let definite = braid.sigma_definite(&options).unwrap();
    assert!(is_definite(&definite));
    for call in CALLS {
        for main in [MainGenerator::Highest, MainGenerator::Lowest] {
            let found = call(&Braid::new(3, &twin).unwrap(), &options.clone().main_generator(main));
            assert_eq!(found.unwrap().len(), definite.len());
        }
    }
}

#[test]
fn small_blocks_and_words_that_meet_the_bound_of_pairs_need_no_search() {
    let rng = &mut Rng::with_seed(2);
    let top = MAX_STRANDS as i32 - 1;
    let blocks = (0..300).flat_map(|k| [2, 1, 1, -2].map(|x: i32| x + x.signum() * 3 * k));
    let alternate = (1..5000).map(|index| if index % 2 == 0 { index } else { -index });
    let positive = positive_word(rng, 9, 500);
    for (word, len) in [
        (blocks.collect(), 300 * 4),
        (alternate.collect(), 4999),
        (disguise(rng, 9, &positive, 2), 500),
        (vec![1, top, top - 1, -top], 4),
    ] {
        for call in CALLS {
            let found = call(&Braid::new(0, &word).unwrap(), &shortest().search_limit(0));
            assert_eq!(found.unwrap().len(), len);
        }
    }
}

#[test]
fn past_the_limit_the_message_has_true_bounds_that_close_in() {
    let braid = random(4, 60);
    for call in CALLS {
        let (len, mut reached) = (call(&braid, &shortest()).unwrap().len(), Vec::new());
        let answer = (0..).find_map(|power| {
            let error = match call(&braid, &shortest().search_limit(1 << power)) {
                Ok(word) => return Some(word),
                Err(error) => error,
            };
            assert_eq!(error.kind(), ErrorKind::Limit);
            assert!(error.to_string().contains("search limit"), "{error}");
            reached.push(bounds(&error.to_string()));
            None
        });
        assert_eq!(answer.unwrap().len(), len);
        assert!(reached.iter().all(|&[least, most]| least <= len && len <= most && least < most));
        assert!(reached.is_sorted() && reached[0] < reached[reached.len() - 1], "{reached:?}");
    }
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn memory_is_within_what_the_limit_promises() {
    const LIMIT: u64 = 100_000_000;
    // The last two have coordinates beyond 64 bits, and too many triples.
    for braid in [random(4, 150), random(12, 200), random(4, 1000), random(300, 2000)] {
        let short = measure(|| drop(braid.sigma_definite(&Options::new())));
        let search = measure(|| {
            let error = braid.sigma_definite(&shortest().search_limit(LIMIT)).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Limit);
        });
        assert!(search.bytes_max <= short.bytes_max + LIMIT / 128);
    }
}

#[test]
fn a_search_can_be_cancelled() {
    for call in CALLS {
        let polls = AtomicUsize::new(0);
        let options = shortest().cancel(move || polls.fetch_add(1, Ordering::Relaxed) > 20);
        assert_eq!(call(&random(5, 300), &options).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}

#[test]
fn the_output_limit_holds_the_answer_and_not_the_word_that_the_search_starts_from() {
    let options = shortest().effort(0);
    for call in CALLS {
        let start = |braid: &Braid| call(braid, &Options::new().effort(0)).unwrap().len();
        let least = |braid: &Braid| call(braid, &options).unwrap().len();
        let mut braids = (10..40).flat_map(|len| [random(4, len), random(6, len)]);
        let braid = braids.find(|braid| least(braid) < start(braid)).unwrap();
        let len = least(&braid) as u64;
        assert!(call(&braid, &options.clone().output_limit(len)).is_ok());
        let error = call(&braid, &options.clone().output_limit(len - 1)).unwrap_err();
        assert!(error.kind() == ErrorKind::Limit && error.to_string().contains("output limit"));
    }
}
