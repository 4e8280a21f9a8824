//! The right greedy normal form of a word, behind an interface that hides how its factors are stored.
//!
//! Simple elements are stored in five ways, so code that is generic over them is compiled five
//! times for each monoid. Each method here is one loop over the factors, and only these loops need
//! to be generic. The algorithms that call these methods are compiled once for each monoid.

use super::form::Form;
use super::monoid::{Garside, output};
use super::peeling::{Consumer, peel_entries};
use super::simples::{Letter, Simples, append, with_simples};
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;

/// A product of simple elements that is read off the form x₁ ⋯ x_r·Δ^power.
#[derive(Clone, Copy)]
pub(crate) enum Part {
    /// The image of x₁ ⋯ x_count under φ^turn.
    Factors { count: usize, turn: usize },
    /// A positive power of Δ.
    Deltas(u64),
    /// The complements of the factors that the negative power of Δ cancels. With the rest of that
    /// power they make the denominator D of β = N·D⁻¹.
    Complements,
}

/// What becomes of the entries u₁, u₂, … of a splitting as they are computed.
pub(crate) enum Entries<'a, L> {
    /// They are only counted.
    Counted,
    /// The word of u₁⁻¹·Δ·u₂⁻¹·Δ ⋯ is appended, to a word that has room for it.
    Spelled(&'a mut Vec<L>),
    /// A word for each is added to the list.
    Listed(&'a mut Vec<Vec<L>>),
}

/// The normal form x₁ ⋯ x_r·Δ^power of a braid β.
pub(crate) trait AnyForm<M: Garside> {
    fn strands(&self) -> usize;

    fn power(&self) -> i64;

    /// The canonical length r.
    fn len(&self) -> usize;

    /// The least t ≥ 0 that makes Δ^t·β positive.
    fn depth(&self) -> u64 {
        self.power().min(0).unsigned_abs()
    }

    /// The same for β⁻¹.
    fn height(&self) -> u64 {
        (self.power() + self.len() as i64).max(0) as u64
    }

    /// The fewest strands that hold the braid.
    fn index(&self, meter: &mut Meter) -> Result<usize>;

    /// The number of letters in a part.
    fn letters(&self, part: Part, meter: &mut Meter) -> Result<u128>;

    /// Appends the word of a part to `out`, which has room for it.
    fn spell(&self, part: Part, out: &mut Vec<M::Letter>, meter: &mut Meter) -> Result<()>;

    /// A word for each factor.
    fn factor_words(&self, meter: &mut Meter) -> Result<Vec<Vec<M::Letter>>>;

    /// Becomes the form of β⁻¹.
    fn invert(&mut self, meter: &mut Meter) -> Result<()>;

    /// Computes at most `most` entries of the splitting of Δ^depth·β, which uses the form up. Returns
    /// the breadth, or `None` if there are more entries. There are at least 3 strands.
    fn split(
        &mut self,
        most: u64,
        entries: Entries<M::Letter>,
        meter: &mut Meter,
    ) -> Result<Option<u64>>;

    /// Keeps a copy for [`restore`](Self::restore) if a factor is only a byte, and says whether it did.
    fn keep_copy(&mut self) -> Result<bool>;

    /// Becomes the form of `word` again, from the copy if there is one.
    fn restore(&mut self, word: &[i32], meter: &mut Meter) -> Result<()>;
}

impl<M: Garside> dyn AnyForm<M> + '_ {
    /// The word of a product of parts, if it has `letters` letters and the output limit allows them.
    pub(crate) fn word(
        &self,
        parts: &[Part],
        letters: u128,
        meter: &mut Meter,
    ) -> Result<Vec<M::Letter>> {
        let mut word = output(letters, meter)?;
        parts.iter().try_for_each(|&part| self.spell(part, &mut word, meter))?;
        Ok(word)
    }
}

/// Lends the form of a word on `n` strands to `user`.
pub(crate) fn with_form<M: Garside, T>(
    n: usize,
    word: &[i32],
    meter: &mut Meter,
    mut user: impl FnMut(&mut dyn AnyForm<M>, &mut Meter) -> Result<T>,
) -> Result<T> {
    let mut answer = None;
    lend(n, word, meter, &mut |form, meter| user(form, meter).map(|made| answer = Some(made)))?;
    Ok(answer.expect("the form was lent"))
}

type User<'a, M> = &'a mut dyn FnMut(&mut dyn AnyForm<M>, &mut Meter) -> Result<()>;

#[inline(never)]
fn lend<M: Garside>(n: usize, word: &[i32], meter: &mut Meter, user: User<M>) -> Result<()> {
    with_simples!(M, n, simples => {
        user(&mut Stored { form: Form::new(simples, word, meter)?, copy: None }, meter)
    })
}

struct Stored<'s, S: Simples> {
    form: Form<'s, S>,
    copy: Option<Form<'s, S>>,
}

impl<S: Simples> Stored<'_, S> {
    /// The factors that a negative power of Δ cancels.
    fn cancelled(&self) -> &[S::Simple] {
        let factors = self.form.factors();
        &factors[factors.len().min(self.height() as usize)..]
    }

    /// Hands the simple elements of a part to `visit`, from left to right.
    #[inline(always)]
    fn for_each(&self, part: Part, mut visit: impl FnMut(&S::Simple) -> Result<()>) -> Result<()> {
        let (simples, period) = (self.form.simples, self.form.period());
        match part {
            Part::Factors { count, turn } => {
                self.form.factors()[..count].iter().try_for_each(|x| visit(&simples.twist(x, turn)))
            }
            Part::Deltas(count) => (0..count).try_for_each(|_| visit(simples.delta())),
            Part::Complements => (self.cancelled().iter().enumerate().rev())
                .try_for_each(|(j, x)| visit(&simples.complement(x, j % period))),
        }
    }
}

impl<S: Simples> AnyForm<S::Monoid> for Stored<'_, S> {
    fn strands(&self) -> usize {
        self.form.simples.strands()
    }

    fn power(&self) -> i64 {
        self.form.power()
    }

    fn len(&self) -> usize {
        self.form.factors().len()
    }

    /// A braid lies in a smaller group exactly when both halves of its coprime fraction do.
    fn index(&self, meter: &mut Meter) -> Result<usize> {
        let (form, simples) = (&self.form, self.form.simples);
        if form.power() > 0 || self.depth() > self.len() as u64 {
            return Ok(simples.strands());
        }
        let mut index = 1;
        for (k, x) in form.factors().iter().enumerate() {
            meter.tick(simples.cost())?;
            index = index.max(match k.checked_sub(self.height() as usize) {
                None => simples.reach(x),
                Some(j) => simples.reach(&simples.complement(x, j % form.period())),
            });
            if index == simples.strands() {
                break;
            }
        }
        Ok(index)
    }

    fn letters(&self, part: Part, meter: &mut Meter) -> Result<u128> {
        let (simples, mut letters) = (self.form.simples, 0);
        self.for_each(part, |x| {
            letters += u128::from(simples.len(x));
            meter.tick(4 * simples.cost())
        })?;
        Ok(letters)
    }

    fn spell(&self, part: Part, out: &mut Vec<Letter<S>>, meter: &mut Meter) -> Result<()> {
        self.for_each(part, |x| self.form.simples.spell(x, true, out, meter))
    }

    fn factor_words(&self, meter: &mut Meter) -> Result<Vec<Vec<Letter<S>>>> {
        let simples = self.form.simples;
        let mut words = limits::allocate(self.len())?;
        for factor in self.form.factors() {
            meter.tick(16 + 4 * simples.cost())?;
            let mut word = output(simples.len(factor).into(), meter)?;
            simples.spell(factor, true, &mut word, meter)?;
            words.push(word);
        }
        Ok(words)
    }

    fn invert(&mut self, meter: &mut Meter) -> Result<()> {
        self.form.invert(meter)
    }

    fn split(
        &mut self,
        most: u64,
        entries: Entries<Letter<S>>,
        meter: &mut Meter,
    ) -> Result<Option<u64>> {
        let (simples, form) = (self.form.simples, self.form.take());
        match entries {
            Entries::Counted => peel_entries(form, most, meter, None),
            Entries::Spelled(out) => {
                let mut delta = 0..0;
                let write: Consumer<S> =
                    &mut |pieces, meter| simples.spell_peeled(pieces, out, &mut delta, meter);
                peel_entries(form, most, meter, Some(write))
            }
            Entries::Listed(words) => list_entries(form, most, words, meter),
        }
    }

    fn keep_copy(&mut self) -> Result<bool> {
        if S::LOOKED_UP {
            self.copy = Some(self.form.try_clone()?);
        }
        Ok(S::LOOKED_UP)
    }

    fn restore(&mut self, word: &[i32], meter: &mut Meter) -> Result<()> {
        self.form = match self.copy.take() {
            Some(copy) => copy,
            None => Form::new(self.form.simples, word, meter)?,
        };
        Ok(())
    }
}

fn list_entries<S: Simples>(
    form: Form<S>,
    most: u64,
    words: &mut Vec<Vec<Letter<S>>>,
    meter: &mut Meter,
) -> Result<Option<u64>> {
    let (simples, mut factors, mut total) = (form.simples, Vec::new(), 0);
    let take: Consumer<S> = &mut |pieces, meter| {
        for piece in pieces {
            if piece != simples.one() {
                append(simples.footprint(), &mut factors, piece.clone(), meter)?;
                continue;
            }
            meter.tick(16)?;
            let mut letters = 0;
            for factor in &factors {
                meter.tick(4 * simples.cost())?;
                letters += u128::from(simples.len(factor));
            }
            total += letters;
            meter.check_output(total)?;
            let mut word = output(letters, meter)?;
            while let Some(factor) = factors.pop() {
                simples.spell(&factor, true, &mut word, meter)?;
            }
            limits::push(words, word)?;
        }
        Ok(())
    };
    let breadth = peel_entries(form, most, meter, Some(&mut *take))?;
    if breadth != Some(0) {
        take(std::slice::from_ref(simples.one()), meter)?;
    }
    Ok(breadth)
}
