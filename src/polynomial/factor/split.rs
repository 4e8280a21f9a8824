//! Factoring modulo a prime, by the method of Cantor and Zassenhaus (1981).
//!
//! The distinct-degree factorisation separates the factors by their degrees, and random trials then
//! separate those of one degree. For a small prime and degree d, it takes about d³ steps.

use super::modular::Modular;
use crate::error::Result;
use crate::limits;
use crate::meter::Meter;

/// The distinct-degree factorisation of a squarefree monic polynomial f.
pub(super) struct DistinctDegrees {
    /// x^(ip) mod f for each i below the degree: the matrix of the p-th power.
    frobenius: Vec<Modular>,
    /// A degree, and the product of the factors that have it.
    parts: Vec<(usize, Modular)>,
}

impl DistinctDegrees {
    pub(super) fn new(whole: Modular, meter: &mut Meter) -> Result<Self> {
        let x = Modular::new(whole.field, vec![0, whole.field.one]);
        let step = x.pow_mod(whole.field.prime, &whole, meter)?;
        let mut frobenius = limits::allocate(whole.degree())?;
        frobenius.push(Modular::one(whole.field));
        for i in 1..whole.degree() {
            frobenius.push(frobenius[i - 1].times_mod(&step, &whole, meter)?);
        }
        let mut by_degree = Self { frobenius, parts: Vec::new() };

        // x^(p^d) − x is the product of the irreducibles whose degrees divide d.
        let (mut rest, mut power, mut degree) = (whole, x.try_clone()?, 1);
        while 2 * degree <= rest.degree() {
            power = by_degree.frobenius_of(&power, meter)?;
            let part = rest.gcd(&power.minus(&x)?, meter)?;
            if part.degree() > 0 {
                rest = rest.div_rem(&part, meter)?.0;
                limits::push(&mut by_degree.parts, (degree, part))?;
            }
            degree += 1;
        }
        if rest.degree() > 0 {
            limits::push(&mut by_degree.parts, (rest.degree(), rest))?;
        }
        Ok(by_degree)
    }

    /// The degree of each irreducible factor.
    pub(super) fn degrees(&self) -> impl Iterator<Item = usize> {
        self.parts.iter().flat_map(|(d, part)| std::iter::repeat_n(*d, part.degree() / d))
    }

    /// The irreducible factors, by equal-degree factorisation.
    pub(super) fn into_factors(mut self, meter: &mut Meter) -> Result<Vec<Modular>> {
        let mut factors = Vec::new();
        // A fixed linear congruential generator, so that the work repeats.
        let mut state = 1u64;
        while let Some((degree, part)) = self.parts.pop() {
            if part.degree() == degree {
                limits::push(&mut factors, part)?;
                continue;
            }
            let field = part.field;
            let random = std::iter::repeat_with(|| {
                state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
                field.element(state >> 32)
            });
            // Modulo each factor, the trace of a random polynomial is a constant, which is a square
            // about half of the time. Its sign does not matter, and here it is negated.
            let mut conjugate = Modular::new(field, limits::collect(random.take(part.degree()))?);
            let mut trace = Modular::new(field, Vec::new());
            for _ in 0..degree {
                trace = trace.minus(&conjugate)?;
                conjugate = self.frobenius_of(&conjugate, meter)?;
            }
            let symbol = trace.pow_mod(field.prime / 2, &part, meter)?;
            let squares = part.gcd(&symbol.minus(&Modular::one(field))?, meter)?;
            let others = part.div_rem(&squares, meter)?.0;
            let halves = [squares, others].into_iter().filter(|half| half.degree() > 0);
            limits::extend_uncounted(&mut self.parts, halves.map(|half| (degree, half)))?;
        }
        Ok(factors)
    }

    /// The p-th power modulo f.
    fn frobenius_of(&self, base: &Modular, meter: &mut Meter) -> Result<Modular> {
        let mut terms = limits::filled(self.frobenius.len(), 0)?;
        for (&x, row) in base.terms.iter().zip(&self.frobenius) {
            meter.tick(terms.len())?;
            base.field.add_multiple(&mut terms, x, &row.terms);
        }
        Ok(Modular::new(base.field, terms))
    }
}
