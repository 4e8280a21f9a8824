//! Takes apart and puts together braids that keep bundles of neighbouring strands together, in time
//! linear in the whole word.
//!
//! Such a bundle is a *tube*. The braid is determined by its *tubular braid*, which has one strand for each
//! tube, and by the *interior braid* in each tube (González-Meneses and Wiest 2004).

use super::letters::Word;
use super::permutation::{cycles_from, ends};
use super::product::{product, put};
use crate::error::Result;
use crate::limits;
use crate::meter::{Meter, STRIDE};

/// A braid inside each tube, and then the tubes braided as wholes. Tubes are numbered where they
/// start, and may hold a single strand.
pub(crate) struct Tubes {
    pub(crate) widths: Vec<usize>,
    pub(crate) interiors: Vec<Word>,
    pub(crate) tubular: Word,
}

impl Tubes {
    /// Tubes with nothing braided inside.
    pub(crate) fn hollow(widths: Vec<usize>, tubular: Word) -> Result<Self> {
        Ok(Self { interiors: limits::filled(widths.len(), Word::new())?, widths, tubular })
    }

    /// Takes apart a braid that takes the tubes' round curves to round curves. Any word for it
    /// will do, since each part is what remains when the other strands are forgotten.
    pub(crate) fn split(widths: Vec<usize>, word: &[i32], meter: &mut Meter) -> Result<Self> {
        #[derive(Clone, Copy)]
        struct Strand {
            tube: usize,
            /// Its place among the strands of its tube.
            place: i32,
            /// For the one strand that stands for a tube, its place among such strands.
            lead: Option<i32>,
        }
        let strand = |tube: usize, place: usize| Strand {
            tube,
            place: place as i32,
            lead: (place == 0).then_some(tube as i32),
        };
        let of_tube = |(tube, &width)| (0..width).map(move |place| strand(tube, place));
        let mut strands = limits::allocate(widths.iter().sum())?;
        strands.extend(widths.iter().enumerate().flat_map(of_tube));
        meter.tick(4 * strands.len())?;
        let mut tubes = Self::hollow(widths, Word::new())?;
        for chunk in word.chunks(STRIDE) {
            meter.tick(4 * chunk.len())?;
            for &letter in chunk {
                let index = letter.unsigned_abs() as usize;
                let [left, right] = &mut strands[index - 1..=index] else { unreachable!() };
                if left.tube == right.tube {
                    limits::push(&mut tubes.interiors[left.tube], letter.signum() * right.place)?;
                    std::mem::swap(&mut left.place, &mut right.place);
                } else if let (Some(low), Some(high)) = (&mut left.lead, &mut right.lead) {
                    limits::push(&mut tubes.tubular, letter.signum() * *high)?;
                    std::mem::swap(low, high);
                }
                std::mem::swap(left, right);
            }
        }
        Ok(tubes)
    }

    /// The whole braid.
    pub(crate) fn word(&self, meter: &mut Meter) -> Result<Word> {
        let (mut word, mut starts) = (Word::new(), starts(&self.widths)?);
        meter.tick(4 * starts.len())?;
        for (interior, &start) in self.interiors.iter().zip(&starts) {
            put(&mut word, interior, start, meter)?;
        }
        let mut run = Word::new();
        for &letter in &self.tubular {
            let index = letter.unsigned_abs() as usize;
            let [low, middle, high] = starts[index - 1..index + 2] else { unreachable!() };
            // Each strand of the second tube in turn passes the whole first one.
            run.clear();
            limits::extend(
                &mut run,
                (low..middle).rev().map(|at| letter.signum() * (at as i32 + 1)),
            )?;
            (0..high - middle).try_for_each(|k| put(&mut word, &run, k, meter))?;
            starts[index] = low + high - middle;
        }
        Ok(word)
    }

    /// The orbits, under the tubular braid's permutation, of the tubes that hold more than one
    /// strand. Tubes of one strand are left out, since there may be a million of them.
    pub(crate) fn cycles(&self, meter: &mut Meter) -> Result<Vec<Vec<usize>>> {
        let ends = ends(self.widths.len(), &self.tubular, meter)?;
        let cycles = cycles_from(&ends, (0..ends.len()).filter(|&tube| self.widths[tube] > 1))?;
        // Each orbit is an allocation.
        meter.tick_each(cycles.len(), 16)?;
        Ok(cycles)
    }

    /// The *first return* of an orbit: the product of its interior braids, from its first tube on.
    /// This empties the orbit's last tube, which [`gather`](Self::gather) does not need, so that
    /// deep nests of tubes do not keep a word at each depth.
    pub(crate) fn take_first_return(&mut self, cycle: &[usize], meter: &mut Meter) -> Result<Word> {
        let mut word = Word::new();
        cycle.iter().try_for_each(|&tube| put(&mut word, &self.interiors[tube], 0, meter))?;
        self.interiors[cycle[cycle.len() - 1]] = Word::new();
        Ok(word)
    }

    /// Fills an orbit's tubes in `conjugator` so that, after conjugation, the tube `cycle[at]`
    /// holds `target` and the others nothing. `by` conjugates the first return to `target`.
    pub(crate) fn gather(
        &self,
        cycle: &[usize],
        (at, target): (usize, &[i32]),
        by: Word,
        conjugator: &mut [Word],
        meter: &mut Meter,
    ) -> Result<()> {
        conjugator[cycle[0]] = by;
        for (k, pair) in cycle.windows(2).enumerate() {
            let (interior, previous) = (&self.interiors[pair[0]], &conjugator[pair[0]]);
            let parts = [(&interior[..], -1), (&previous[..], 1), (target, i64::from(k == at))];
            conjugator[pair[1]] = product(&parts, meter)?;
        }
        Ok(())
    }
}

/// The first strand of each tube, and then the number of strands.
pub(crate) fn starts(widths: &[usize]) -> Result<Vec<usize>> {
    let ends = widths.iter().scan(0, |end, width| {
        *end += width;
        Some(*end)
    });
    let mut starts = limits::allocate(widths.len() + 1)?;
    starts.extend([0].into_iter().chain(ends));
    Ok(starts)
}

/// Recursion through tubes within tubes, with its stack on the heap: they can nest as deep as there
/// are strands.
///
/// `open` takes a question apart into what it keeps and the questions inside, and `close` makes its
/// answer from what was kept and their answers, in order.
pub(crate) fn recurse<Question, Kept, Answer>(
    mut question: Question,
    meter: &mut Meter,
    mut open: impl FnMut(Question, &mut Meter) -> Result<(Kept, Vec<Question>)>,
    mut close: impl FnMut(Kept, Vec<Answer>, &mut Meter) -> Result<Answer>,
) -> Result<Answer> {
    let mut outer = Vec::new();
    loop {
        // A question allocates a few dozen times, however small it is.
        meter.tick(256)?;
        let (mut kept, inside) = open(question, meter)?;
        let (mut answers, mut inside) = (limits::allocate(inside.len())?, inside.into_iter());
        question = loop {
            if let Some(next) = inside.next() {
                limits::push(&mut outer, (kept, inside, answers))?;
                break next;
            }
            let answer = close(kept, answers, meter)?;
            let Some(level) = outer.pop() else { return Ok(answer) };
            (kept, inside, answers) = level;
            answers.push(answer);
        };
    }
}
