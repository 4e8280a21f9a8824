//! Computes the minimal simple conjugators of a member of a summit set (Franco and González-Meneses, 2003).
//!
//! The conjugators from one member to the others are closed under greatest common prefixes. So for each
//! generator there is a least one that starts with it, and these connect the set. For the super summit
//! set it is the limit of a rising chain of simple elements, each of which costs a pass over the
//! factors. For the smaller sets it comes from the pullback of Gebhardt (2005).

use super::element::Element;
use super::prefixes::Prefixes;
use super::sliding::Move;
use crate::error::Result;
use crate::meter::Meter;

/// x₁ ⋯ x_r·Δ^inf, with r > 0.
struct Form<S: Prefixes> {
    factors: Vec<S::Simple>,
    inf: i64,
}

/// A member of a super summit set, beside its inverse.
pub(crate) struct Summit<'s, S: Prefixes> {
    simples: &'s S,
    sides: [Form<S>; 2],
}

impl<'s, S: Prefixes> Summit<'s, S> {
    pub(crate) fn new(x: &Element<'s, S>, meter: &mut Meter) -> Result<Self> {
        let (simples, inverse) = (x.simples, x.inverted(meter)?);
        let mut form = |x: &Element<S>| {
            x.leading(x.len(), 0, meter).map(|factors| Form { factors, inf: x.inf() })
        };
        Ok(Self { simples, sides: [form(x)?, form(&inverse)?] })
    }

    /// The first factors of the braid and of its inverse.
    pub(crate) fn firsts(&self) -> [&S::Simple; 2] {
        [&self.sides[0].factors[0], &self.sides[1].factors[0]]
    }

    /// The least s that makes `x` a prefix of first·x₂ ⋯ x_r·φ^inf(s).
    fn least_suffix(
        &self,
        side: &Form<S>,
        first: &S::Simple,
        x: &S::Simple,
        meter: &mut Meter,
    ) -> Result<S::Simple> {
        let mut rest = self.simples.residue(x, first);
        for factor in &side.factors[1..] {
            meter.tick(2 * self.simples.cost() + 2)?;
            if rest == *self.simples.one() {
                return Ok(rest);
            }
            rest = self.simples.residue(&rest, factor);
        }
        Ok(self.simples.flipped(&rest, side.inf))
    }

    /// The least conjugator that starts with `x` and stays in the super summit set, unless a prefix
    /// of it is `useless`.
    pub(crate) fn least(
        &self,
        mut x: S::Simple,
        useless: impl Fn(&S::Simple) -> bool,
        meter: &mut Meter,
    ) -> Result<Option<S::Simple>> {
        let mut unchanged = 0;
        for side in self.sides.iter().cycle() {
            meter.tick(6 * self.simples.cost() + 2 * self.simples.strands())?;
            let grown =
                self.simples.join(&x, &self.least_suffix(side, &side.factors[0], &x, meter)?);
            unchanged = if grown == x { unchanged + 1 } else { 0 };
            x = grown;
            if unchanged == 0 && useless(&x) {
                return Ok(None);
            } else if unchanged == 2 {
                break;
            }
        }
        Ok(Some(x))
    }

    /// The pullback of `x`: the least such conjugator whose transport along the move starts with `x`.
    pub(crate) fn pull_back(
        &self,
        (how, prefix): (Move, &S::Simple),
        x: &S::Simple,
        meter: &mut Meter,
    ) -> Result<S::Simple> {
        let simples = self.simples;
        let mut least = simples.flipped(&simples.residue(x, &simples.rest(prefix, 0)), 1);
        for side in &self.sides[..if how == Move::Slide { 2 } else { 1 }] {
            let first = simples.without(prefix, &side.factors[0]);
            least = simples.join(&least, &self.least_suffix(side, &first, x, meter)?);
        }
        Ok(self.least(least, |_| false, meter)?.expect("no conjugator is useless"))
    }
}
