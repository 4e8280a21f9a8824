//! Describes a table's columns, and finds those that the user has chosen by name or by number.

use sigmabraid::{Braid, Hint, Notation};

use crate::arguments::Tabling;

/// Stands for the separator of a table with one column, in whose cells commas are text.
pub const NO_SEPARATOR: u8 = 0x1F;

/// How many lines may stand above the first row. They are held in memory until it is found.
pub(super) const MAX_TITLE_LINES: u64 = 1000;

/// As many names as fit in a message of a line or two.
const NAMES_SHOWN: usize = 12;

/// What R, NumPy, databases and spreadsheets write in a cell that has no value.
const NO_VALUE: [&str; 6] = ["", "NA", "N/A", "#N/A", "NaN", "NULL"];
const NO_VALUE_IN_KNOTINFO: [&str; 3] = ["does not exist", "existence unknown", "existenceunknown"];

#[derive(Clone)]
pub struct Columns {
    pub separator: u8,
    /// A name for each column, which is empty if it has none.
    pub names: Vec<String>,
    /// The row of names as it was written, if there is one, and then a second such as KnotInfo's.
    pub header: Vec<Vec<Vec<u8>>>,
    pub places: Places,
}

/// Places in a row, from 0.
#[derive(Clone)]
pub struct Places {
    pub braid: usize,
    /// With a letter in each column from `braid` on, the last of them.
    pub last: Option<usize>,
    pub second: Option<usize>,
    pub strands: Option<usize>,
    /// Columns such as `n_strands`, if nothing else gives the strands. They may not disagree.
    pub like_strands: Vec<usize>,
}

impl Places {
    /// Finds the columns among these names, or by number. `noun` is what messages call one.
    pub fn find(names: &[String], tabling: &Tabling, noun: &str) -> Result<Self, String> {
        let find = |name: &str| match positions(names, name)[..] {
            [] if tabling.no_header => by_number(name),
            [] => Err(missing(name, names, noun)),
            [place] => Ok(place),
            [a, b, ..] => Err(format!("{noun}s {} and {} are both named \"{name}\"", a + 1, b + 1)),
        };
        let (braid, last) = match (find(tabling.name()), tabling.name().split_once(':')) {
            (Err(_), Some((first, last))) => (find(first)?, Some(find(last)?)),
            (braid, _) => (braid?, None),
        };
        if last.is_some_and(|last| last < braid) {
            return Err(format!("the columns {} are in the opposite order", tabling.name()));
        }
        let second = tabling.with_column.as_deref().map(find).transpose()?;
        let strands = tabling.strands_column.as_deref().map(find).transpose()?;
        let mut places = Self { braid, last, second, strands, like_strands: vec![] };
        if places.strands.is_none() && !tabling.has_strands {
            let is_free = |&place: &usize| places.words().all(|word| word != place);
            let like = (0..names.len()).filter(|&place| is_like_strands(&names[place]));
            // `simplify` writes `word_strands` beside `word`, and `strands` for the braid that it read.
            let belongs = |place: usize, to: &String| {
                fold(&names[place]).eq(fold(to).chain("strands".chars()))
            };
            let (owned, like): (Vec<_>, Vec<_>) = like
                .filter(is_free)
                .partition(|&place| names.iter().any(|to| !to.is_empty() && belongs(place, to)));
            let is_own = |&place: &usize| names.get(braid).is_some_and(|to| belongs(place, to));
            if let Some(own) = owned.into_iter().find(is_own) {
                places.strands = Some(own);
            } else if like.iter().any(|&place| is_same(&names[place], "strands")) {
                places.strands = Some(find("strands")?);
            } else {
                places.like_strands = like;
            }
        }
        Ok(places)
    }

    /// The columns in which a word starts.
    pub fn words(&self) -> impl Iterator<Item = usize> {
        [self.braid].into_iter().chain(self.second)
    }
}

/// The place of a column in a table without a header.
fn by_number(name: &str) -> Result<usize, String> {
    let number = name.trim().parse::<u16>().ok().and_then(|number| number.checked_sub(1));
    let fault = || format!("with --no-header a column is a number from 1, not \"{name}\"");
    number.map(usize::from).ok_or_else(fault)
}

/// Whether a name speaks of strands, and not of a bound on them such as `strands_at_least`.
fn is_like_strands(name: &str) -> bool {
    let has = |x: &[u8]| name.as_bytes().windows(x.len()).any(|y| y.eq_ignore_ascii_case(x));
    has(b"strand") && !has(b"least")
}

/// The columns of this very name, or else those that are the same to [`is_same`].
pub(super) fn positions(names: &[String], name: &str) -> Vec<usize> {
    let exact: Vec<_> = (0..names.len()).filter(|&x| names[x].trim() == name.trim()).collect();
    let similar = || (0..names.len()).filter(|&x| is_same(&names[x], name)).collect();
    if exact.is_empty() { similar() } else { exact }
}

/// Compares names without regard to letter case, spaces, `_`, or the `#` before NumPy's header.
pub(super) fn is_same(a: &str, b: &str) -> bool {
    fold(a).eq(fold(b))
}

fn fold(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|&c| !c.is_whitespace() && c != '_' && c != '#')
        .flat_map(char::to_lowercase)
}

/// The message for a name that is not among these.
pub(super) fn missing(name: &str, names: &[String], noun: &str) -> String {
    let wanted: String = fold(name).collect();
    let is_similar = |other: &&String| fold(other).collect::<String>().contains(&wanted);
    let kind = if names.iter().any(|other| is_similar(&other)) { "similar" } else { "the" };
    let listed: Vec<_> = names.iter().filter(|other| kind == "the" || is_similar(other)).collect();
    let shown = listed.iter().take(NAMES_SHOWN).map(|x| format!("{:.40}", x.trim()));
    let more = listed.len().saturating_sub(NAMES_SHOWN);
    let shown: Vec<_> = shown.chain((more > 0).then(|| format!("and {more} more"))).collect();
    let is_garbled = names.iter().any(|name| name.contains('\u{FFFD}'));
    let advice = if is_garbled { "; they are not UTF-8, so name their --encoding" } else { "" };
    format!("no {noun} is named \"{name}\"; {kind} names are: {}{advice}", shown.join(", "))
}

/// Whether a cell says that it has no value.
pub fn is_missing(cell: &str) -> bool {
    NO_VALUE.iter().chain(&NO_VALUE_IN_KNOTINFO).any(|x| x.eq_ignore_ascii_case(cell.trim()))
}

/// Whether a cell is a braid, or would be one with another flag. A year or a date is not.
pub(super) fn is_braid(cell: &str, notation: Notation) -> bool {
    let is_year = cell.trim().bytes().take_while(u8::is_ascii_digit).count() == 4;
    let lacks_flag = |error: sigmabraid::Error| {
        let hints = [Hint::Strands, Hint::List, Hint::Zeros, Hint::Notation];
        hints.iter().any(|&hint| error.has_hint(hint)) && cell.contains(char::is_numeric)
    };
    (!is_year || notation == Notation::Digits)
        && Braid::parse_list(0, cell, notation).map_or_else(lacks_flag, |_| true)
}

pub fn is_number(cell: &str) -> bool {
    cell.trim().parse::<f64>().is_ok_and(f64::is_finite)
}
