//! Holds a braid in the right greedy normal form of the dual monoid (Birman, Ko and Lee 1998), and
//! updates that form when the braid is conjugated or divided by a band. Each such change costs a
//! few passes over the factors.
//!
//! An *atom* is a generator a_{p,q}, and δ is the Garside element. A change can be recorded in a
//! [`Marked`] word. Let P be the product of that word's bands, and u that of its unmarked letters.
//! Then no recorded change alters the braid P·u·form·u⁻¹.

use std::collections::VecDeque;

use super::marked::Marked;
use crate::band::Band;
use crate::error::Result;
use crate::garside::simples::{Simples, hold};
use crate::garside::{Dual, output};
use crate::limits;
use crate::meter::Meter;

/// The work of fetching and storing a factor, beside that of the operation on it.
const HANDLING: usize = 8;

/// The braid x₁ ⋯ x_r·δ^power.
pub(super) struct Form<'s, S: Simples> {
    pub(super) simples: &'s S,
    pub(super) factors: VecDeque<S::Simple>,
    pub(super) power: i64,
}

/// An atom that divides a factor, and the place of that factor.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cut {
    pub(super) place: usize,
    pub(super) atom: Band,
}

/// Where to record a change, if anywhere.
pub(super) type Record<'a> = Option<&'a mut Marked>;

impl<'s, S: Simples<Monoid = Dual>> Form<'s, S> {
    pub(super) fn one(simples: &'s S) -> Self {
        Self { simples, factors: VecDeque::new(), power: 0 }
    }

    pub(super) fn new(simples: &'s S, word: &[i32], meter: &mut Meter) -> Result<Self> {
        let stack = simples.read(word, meter)?;
        Ok(Self { simples, factors: stack.factors.into(), power: stack.power })
    }

    pub(super) fn try_clone(&self, meter: &mut Meter) -> Result<Self> {
        let mut copy = Self { power: self.power, ..Self::one(self.simples) };
        for x in &self.factors {
            copy.place_last(x.clone(), meter)?;
        }
        Ok(copy)
    }

    pub(super) fn is_positive(&self) -> bool {
        self.power >= 0
    }

    /// Cycles and then decycles, each until `patience` moves in a row have gained nothing, or the braid
    /// is positive. With a patience of n − 2, that reaches a positive conjugate if there is one (Birman,
    /// Ko and Lee 2001).
    pub(super) fn settle(
        &mut self,
        patience: usize,
        mut record: Record,
        meter: &mut Meter,
    ) -> Result<()> {
        for is_cycling in [true, false] {
            let mut idle = 0;
            while idle < patience && !self.is_positive() && self.factors.len() > 1 {
                let before = (self.power, self.factors.len());
                let has_changed = if is_cycling {
                    let last = self.factors.pop_back().expect("there are factors");
                    let last = self.twisted(&last, -self.power);
                    self.keep(&last, false, record.as_deref_mut(), meter)?;
                    self.prepend(last, meter)?
                } else {
                    let first = self.factors.pop_front().expect("there are factors");
                    self.keep(&first, true, record.as_deref_mut(), meter)?;
                    self.append(&first, meter)?
                };
                // Such a form is rigid, and no conjugate is shorter.
                if !has_changed {
                    return Ok(());
                }
                idle = if before == (self.power, self.factors.len()) { idle + 1 } else { 0 };
            }
        }
        Ok(())
    }

    /// Becomes atom·self·atom⁻¹.
    pub(super) fn conjugate(
        &mut self,
        atom: Band,
        record: Record,
        meter: &mut Meter,
    ) -> Result<()> {
        let atom = self.simple(atom);
        self.keep(&atom, false, record, meter)?;
        self.append(&self.simples.product(&atom, self.simples.delta()), meter)?;
        self.power -= 1;
        self.prepend(atom, meter).map(drop)
    }

    /// Becomes `whole` without one atom. If `whole` is u·atom·v, that is u·v, and the band that it has
    /// lost on the left is u·atom·u⁻¹.
    pub(super) fn cut(
        &mut self,
        whole: &Self,
        Cut { place, atom }: Cut,
        record: Record,
        meter: &mut Meter,
    ) -> Result<()> {
        if let Some(marked) = record {
            for k in 0..place {
                self.keep(&whole.factors[k], true, Some(marked), meter)?;
            }
            marked.mark(atom, meter)?;
            for k in (0..place).rev() {
                self.keep(&whole.factors[k], false, Some(marked), meter)?;
            }
        }
        self.factors.clear();
        self.power = 0;
        for x in whole.factors.range(..place) {
            self.place_last(x.clone(), meter)?;
        }
        // An atom and its inverse have the same permutation.
        self.append(&self.simples.product(&self.simple(atom), &whole.factors[place]), meter)?;
        for x in whole.factors.range(place + 1..) {
            self.append(x, meter)?;
        }
        self.power += whole.power;
        Ok(())
    }

    /// A word of atoms for a positive braid.
    pub(super) fn atoms(&self, meter: &mut Meter) -> Result<Vec<Band>> {
        let mut atoms = Vec::new();
        for k in 0..self.factors.len() + self.power as usize {
            let factor = self.factors.get(k).unwrap_or(self.simples.delta());
            limits::append(&mut atoms, &self.spelled(factor, true, meter)?)?;
        }
        Ok(atoms)
    }

    /// δ^power·x·δ^−power.
    pub(super) fn twisted(&self, x: &S::Simple, power: i64) -> S::Simple {
        self.simples.twist(x, power.rem_euclid(self.simples.strands() as i64) as usize)
    }

    fn simple(&self, atom: Band) -> S::Simple {
        let (p, q) = (atom[0] as usize - 1, atom[1] as usize - 1);
        self.simples.with_origins(|at| if at == p || at == q { p + q - at } else { at })
    }

    fn spelled(&self, x: &S::Simple, positive: bool, meter: &mut Meter) -> Result<Vec<Band>> {
        meter.tick(self.simples.cost() + HANDLING)?;
        let mut atoms = output(self.simples.len(x).into(), meter)?;
        self.simples.spell(x, positive, &mut atoms, meter)?;
        Ok(atoms)
    }

    /// Records a conjugation by `x`, or by its inverse.
    fn keep(&self, x: &S::Simple, positive: bool, record: Record, meter: &mut Meter) -> Result<()> {
        let Some(marked) = record else { return Ok(()) };
        for atom in self.spelled(x, positive, meter)? {
            marked.keep_atom(atom, meter)?;
        }
        Ok(())
    }

    /// Multiplies by `x` on the right, and tells whether any factor has changed.
    fn append(&mut self, x: &S::Simple, meter: &mut Meter) -> Result<bool> {
        self.place_last(self.twisted(x, self.power), meter)?;
        self.weigh((1..self.factors.len()).rev(), meter)
    }

    /// The same on the left.
    fn prepend(&mut self, x: S::Simple, meter: &mut Meter) -> Result<bool> {
        self.place_last(x, meter)?;
        self.factors.rotate_right(1);
        self.weigh(1..self.factors.len(), meter)
    }

    fn place_last(&mut self, x: S::Simple, meter: &mut Meter) -> Result<()> {
        limits::reserve(&mut self.factors, 1)?;
        self.factors.push_back(x);
        hold::<S::Simple>(self.simples.footprint(), self.factors.len(), meter)?;
        meter.tick(self.simples.cost())
    }

    /// Weighs the factor at each place with the one before it, until nothing moves. It tells whether
    /// anything has.
    fn weigh(&mut self, places: impl Iterator<Item = usize>, meter: &mut Meter) -> Result<bool> {
        let (simples, mut has_moved) = (self.simples, false);
        for place in places {
            meter.tick(simples.cost() + HANDLING)?;
            let mut pair = self.factors.range_mut(place - 1..=place);
            if !pair.next().zip(pair.next()).is_some_and(|(left, right)| simples.weigh(left, right))
            {
                break;
            }
            has_moved = true;
        }
        while self.factors.back() == Some(simples.delta()) {
            self.factors.pop_back();
            self.power += 1;
        }
        while self.factors.front() == Some(simples.one()) {
            self.factors.pop_front();
        }
        Ok(has_moved)
    }
}
