//! The signature and the nullity of the closed braid, by the formula of Gordon and Litherland (1978).
//!
//! Call the space between the strands i and i + 1 column i, for i from 0 to n. The letters σ_i^±1
//! cut it into regions. The regions of the even columns are the vertices of a planar graph that has
//! an edge of weight ±1 for each letter, and the Goeritz matrix is its Laplacian without the region
//! of column 0. See Lemma 4 in `docs/proofs/invariants.md`.
//!
//! The matrix is diagonalised exactly, in the order of nested dissection (George 1973): the edges are
//! cut in two, each half eliminates the regions that only it touches, and the results are added. On
//! ℓ letters and n strands that takes O(ℓ·min(n, √ℓ)) products of integers. Most of them are short,
//! since an integer has only O(1) bits for each letter in its part of the word.

mod front;

use super::budget::Budget;
use crate::error::Result;
use crate::meter::Meter;
use crate::{limits, word};
use front::{Edge, Elimination, Front};

/// The most edges that go into one matrix without a cut. Fewer would spend the time on allocation,
/// and more on the zeros of a dense matrix.
const LEAF_EDGES: usize = 12;

/// The signature, which is −2 for σ₁³, and the nullity of the symmetrised Seifert form of a connected
/// Seifert surface. So the nullity is 1 for two split circles.
pub(crate) fn signature(
    strands: usize,
    word: &[i32],
    limit: u64,
    meter: &mut Meter,
) -> Result<(i64, i64)> {
    let budget = Budget { name: "signature", steps: limit };
    budget.run(meter, |meter| {
        budget.check_bytes(word.len() as u64 * BYTES_A_LETTER)?;
        let Graph { edges, regions, correction, empty_columns } = Graph::new(strands, word, meter)?;
        let mut elimination = Elimination::new(regions, &edges, budget, meter)?;
        dissect(edges, &mut elimination, meter)?;
        // Region 0 is not in the matrix.
        let nullity = regions - 1 - elimination.rank + empty_columns;
        Ok((elimination.signature - correction, nullity as i64))
    })
}

/// The memory of the graph, while its edges are first cut in two.
const BYTES_A_LETTER: u64 = 40;

struct Graph {
    /// In the order of the word. Loops are left out, as they add nothing to the Laplacian.
    edges: Vec<Edge>,
    regions: usize,
    /// Gordon and Litherland's correction term: the sum of the signs of the letters of odd index.
    correction: i64,
    /// The even generators that the word lacks. Each splits the link but not the graph.
    empty_columns: usize,
}

impl Graph {
    fn new(strands: usize, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let mut letters = limits::filled(strands + 1, 0)?;
        for letter in word {
            meter.tick(1)?;
            letters[letter.unsigned_abs() as usize] += 1;
        }
        // Column 2k has the regions from `firsts[k]` to just before `firsts[k + 1]`.
        let mut firsts = limits::filled(strands / 2 + 2, 0u32)?;
        (0..=strands / 2).for_each(|k| firsts[k + 1] = firsts[k] + letters[2 * k].max(1));
        let mut current = limits::copy(&firsts)?;
        let (mut edges, mut correction) = (limits::allocate(word.len())?, 0);
        for &letter in word {
            meter.tick(2)?;
            let (generator, sign) = (letter.unsigned_abs(), letter.signum());
            let k = generator as usize / 2;
            let from = current[k];
            let (to, weight) = if generator % 2 == 1 {
                correction += i64::from(sign);
                (current[k + 1], sign)
            } else {
                current[k] = if from + 1 == firsts[k + 1] { firsts[k] } else { from + 1 };
                (current[k], -sign)
            };
            if from != to {
                edges.push(Edge { ends: [from, to], weight, generator });
            }
        }
        let empty_columns = (2..strands).step_by(2).filter(|&i| letters[i] == 0).count();
        Ok(Self { edges, regions: firsts[strands / 2 + 1] as usize, correction, empty_columns })
    }
}

/// Eliminates the regions that only these edges touch, and returns the form that is left.
///
/// A cut halves the edges or takes a quarter off the range of their generators. So the recursion is
/// less than 80 calls deep, within the limits on letters and strands.
fn dissect(
    mut edges: Vec<Edge>,
    elimination: &mut Elimination,
    meter: &mut Meter,
) -> Result<Front> {
    if edges.len() <= LEAF_EDGES {
        return elimination.of_edges(&edges, meter);
    }
    let second = match column_to_cut(&edges, meter)? {
        Some(column) => {
            let second =
                limits::collect_uncounted(edges.iter().copied().filter(|x| x.generator > column))?;
            edges.retain(|edge| edge.generator <= column);
            second
        }
        None => {
            let (mut second, half) = (Vec::new(), edges.len() / 2);
            word::extend(&mut second, &edges[half..], meter)?;
            edges.truncate(half);
            second
        }
    };
    let halves = [dissect(edges, elimination, meter)?, dissect(second, elimination, meter)?];
    elimination.of_sum(halves, meter)
}

/// An even column near the middle that has fewer regions than a cut across all columns meets.
fn column_to_cut(edges: &[Edge], meter: &mut Meter) -> Result<Option<u32>> {
    let (mut low, mut high) = (u32::MAX, 0);
    for edge in edges {
        meter.tick(1)?;
        (low, high) = (low.min(edge.generator), high.max(edge.generator));
    }
    let span = high - low;
    let mut letters = limits::filled(span as usize + 1, 0)?;
    meter.tick(letters.len())?;
    for edge in edges {
        meter.tick(1)?;
        letters[(edge.generator - low) as usize] += 1;
    }
    let middle = (low + span / 4..high - span / 4).filter(|column| column % 2 == 0);
    let cuts = middle.map(|x| (letters[(x - low) as usize], x.abs_diff(low + span / 2), x));
    Ok(cuts.min().filter(|cut| cut.0 < span / 2).map(|cut| cut.2))
}
