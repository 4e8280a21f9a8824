//! Ranks and sorts many braids in the Dehornoy order, by a merge sort on their [keys](super::key).
//!
//! Each braid is represented by the first entries of its key, which take one or two passes over its
//! word. Two short words that tie on those are compared by the sign of their quotient. Long words get
//! a longer key first, which is kept, since a sign would read the whole words again at each comparison.
//! Memory is 72 bytes for each braid, and at most the size of the words for the longer keys.

use std::cmp::Ordering;
use std::collections::HashMap;

use super::key::{self, Key};
use super::sign;
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::meter::{Meter, STRIDE};
use crate::options::MainGenerator;
use crate::sorting::merge_distinct;
use crate::word::Span;

/// The entries of a key that every braid gets. An angle and 124 turns separate nearly all random braids.
const HEAD_ENTRIES: usize = 3;

/// The most entries of a key, which bounds the memory for each braid.
const KEY_ENTRIES: usize = 64;

/// Two words of fewer letters in all are smaller than their keys could be, and quick to compare.
const LONG_KEY_LETTERS: usize = 4 * KEY_ENTRIES;

/// A key costs a pass over all the strands of the list. On more strands than this, only words with at
/// least as many letters as strands get one.
const KEY_STRANDS: usize = 256;

/// A word's index in the list, and the first `known` entries of its key.
#[derive(Clone, Copy)]
pub(crate) struct Head {
    entries: [i64; HEAD_ENTRIES],
    known: u32,
    index: u32,
}

impl Head {
    /// Stands for a word that takes no part in the order.
    pub(crate) const MISSING: Self = Self { entries: [0; _], known: 0, index: u32::MAX };
}

/// What the keys of one list share: a span that holds all its indices, and the convention.
#[derive(Clone, Copy)]
pub(crate) struct Sorter {
    pub(crate) span: Span,
    pub(crate) main: MainGenerator,
}

/// The indices of the words in increasing order. Equal braids keep their order; with `unique`, only
/// the first of them stays.
pub(crate) fn sort(
    words: &[&[i32]],
    unique: bool,
    main: MainGenerator,
    meter: &mut Meter,
) -> Result<Vec<usize>> {
    Sorter::check_count(words.len())?;
    let span = words.iter().try_fold(Span::EMPTY, |span, word| span.including(word, meter))?;
    let (sorter, mut reversed) = (Sorter { span, main }, Vec::new());
    let heads =
        words.iter().enumerate().map(|(k, word)| sorter.head(k, word, &mut reversed, meter));
    let ranks = sorter.ranks(limits::try_collect(heads)?, &|index| words[index], meter)?;
    // A counting sort. Entry r of `starts` becomes the place of the next index with rank r.
    let mut starts = limits::filled(ranks.len() + 1, 0)?;
    for &rank in &ranks {
        starts[rank + 1] = if unique { 1 } else { starts[rank + 1] + 1 };
        meter.tick(8)?;
    }
    (1..starts.len()).for_each(|rank| starts[rank] += starts[rank - 1]);
    let mut order = limits::filled(starts[ranks.len()], usize::MAX)?;
    for (index, &rank) in ranks.iter().enumerate() {
        order[starts[rank]] = order[starts[rank]].min(index);
        starts[rank] += usize::from(!unique);
        meter.tick(8)?;
    }
    Ok(order)
}

impl Sorter {
    /// A [`Head`] has 32 bits for an index.
    pub(crate) fn check_count(words: usize) -> Result<()> {
        u32::try_from(words).map(drop).map_err(|_| {
            let message = format!("{words} braids are over the limit of {} for a sort", u32::MAX);
            Error::new(ErrorKind::Limit, message)
        })
    }

    /// The head of the word at this index. `reversed` is working memory.
    pub(crate) fn head(
        self,
        index: usize,
        word: &[i32],
        reversed: &mut Vec<i32>,
        meter: &mut Meter,
    ) -> Result<Head> {
        let key = self.key(word, HEAD_ENTRIES, reversed, meter)?;
        let entries = std::array::from_fn(|k| key.entries.get(k).copied().unwrap_or(0));
        Ok(Head { entries, known: key.entries.len() as u32, index: index as u32 })
    }

    /// For each word, the number of distinct smaller braids, or `usize::MAX` if its head is missing.
    /// The heads come in the order of their indices.
    pub(crate) fn ranks<'a>(
        self,
        mut heads: Vec<Head>,
        word: &dyn Fn(usize) -> &'a [i32],
        meter: &mut Meter,
    ) -> Result<Vec<usize>> {
        // An earlier word for the same braid, if there is one.
        let mut same_as = limits::filled(heads.len(), u32::MAX)?;
        heads.retain(|head| head.index != Head::MISSING.index);
        let mut keys = HashMap::new();
        let distinct = merge_distinct(heads, |a, b| {
            meter.tick(2)?;
            let known = a.known.min(b.known) as usize;
            let mut order = a.entries[..known].cmp(&b.entries[..known]);
            if order.is_eq() {
                let pair = [a.index, b.index].map(|index| (index, word(index as usize)));
                order = self.break_tie(pair, &mut keys, meter)?;
            }
            if order.is_eq() {
                same_as[b.index as usize] = a.index;
            }
            Ok(order)
        })?;
        let mut ranks = limits::filled(same_as.len(), usize::MAX)?;
        for (rank, head) in distinct.iter().enumerate() {
            ranks[head.index as usize] = rank;
            meter.tick(8)?;
        }
        for (index, &earlier) in same_as.iter().enumerate().filter(|(_, x)| **x != u32::MAX) {
            ranks[index] = ranks[earlier as usize];
            meter.tick(8)?;
        }
        Ok(ranks)
    }

    fn key(
        self,
        word: &[i32],
        most: usize,
        reversed: &mut Vec<i32>,
        meter: &mut Meter,
    ) -> Result<Key> {
        let strands = self.span.strands();
        meter.tick(16)?;
        if strands > word.len().clamp(KEY_STRANDS, key::MAX_STRANDS) {
            return Ok(Key::default());
        }
        reversed.clear();
        limits::reserve(reversed, word.len())?;
        for chunk in word.rchunks(STRIDE) {
            reversed.extend(chunk.iter().rev().map(|&x| self.span.counted_from(self.main, x)));
            meter.tick(chunk.len())?;
        }
        Key::new(strands, reversed, most, meter)
    }

    /// Compares two words, each with its index, whose heads agree.
    fn break_tie(
        self,
        pair @ [(first, a), (second, b)]: [(u32, &[i32]); 2],
        keys: &mut HashMap<u32, Key>,
        meter: &mut Meter,
    ) -> Result<Ordering> {
        if a.len() + b.len() >= LONG_KEY_LETTERS {
            for (index, word) in pair {
                if !keys.contains_key(&index) {
                    limits::reserve(keys, 1)?;
                    keys.insert(index, self.key(word, KEY_ENTRIES, &mut Vec::new(), meter)?);
                }
            }
            let (a, b) = (&keys[&first], &keys[&second]);
            let known = a.entries.len().min(b.entries.len());
            let order = a.entries[..known].cmp(&b.entries[..known]);
            meter.tick(16 + known)?;
            if order.is_ne() || a.complete && b.complete {
                return Ok(order);
            }
        }
        sign::compare(a, b, self.main, meter)
    }
}
