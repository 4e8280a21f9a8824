//! The determinant of a matrix of Laurent polynomials, by evaluation and interpolation modulo primes.
//!
//! The fast Fourier transform evaluates the entries at roots of unity, Gaussian elimination gives the
//! determinant at each, and another transform interpolates. Hadamard's inequality on the unit circle
//! bounds the coefficients, and so the number of primes. The determinant is known to be reciprocal,
//! which halves the eliminations. On n rows in a band of width w, each takes O(n·w²) steps.

use dashu_int::ops::BitTest;
use dashu_int::{IBig, Sign};

use super::field::Field;
use super::fourier::{RootsOfUnity, reversed};
use super::integer::Polynomial;
use super::laurent::Laurent;
use super::remainders::from_images;
use crate::error::Result;
use crate::integer::{self, before_sum, limbs};
use crate::limits;
use crate::meter::Meter;
use crate::sorting;

/// A row of a square matrix, which is zero outside these entries.
pub(crate) struct Row {
    /// The column of the first entry.
    first: usize,
    entries: Vec<Laurent>,
}

impl Row {
    pub(crate) fn new(mut entries: Vec<Laurent>) -> Self {
        let first = entries.iter().take_while(|entry| entry.terms.is_zero()).count();
        entries.drain(..first);
        entries.truncate(entries.iter().rposition(|x| !x.terms.is_zero()).map_or(0, |at| at + 1));
        entries.shrink_to_fit();
        Self { first, entries }
    }

    /// An estimate of the memory for the row and for its remainders modulo a prime.
    pub(crate) fn bytes(&self) -> usize {
        let terms = self.entries.iter().flat_map(|entry| entry.terms.coefficients());
        let numbers = terms.map(|x| 2 * size_of_val(x) + 8 * limbs(x));
        size_of_val(&self.entries[..]) + numbers.sum::<usize>()
    }
}

/// What is known of a determinant D beforehand: D(t) = ±t^`mirror`·D(1/t).
pub(crate) struct Reciprocal {
    pub(crate) mirror: i64,
    /// Whether that sign is minus.
    pub(crate) negated: bool,
    /// A bound on its highest exponent less its lowest.
    pub(crate) span: usize,
    /// No coefficient exceeds 2 to this power.
    pub(crate) bits: usize,
}

/// The determinant, up to its sign and a power of t, with a constant term that is not 0.
///
/// It takes one elimination for each 61 bits of the coefficients and for every second term.
pub(crate) fn determinant(
    mut rows: Vec<Row>,
    known: &Reciprocal,
    meter: &mut Meter,
) -> Result<Polynomial> {
    sorting::sort_by_key(&mut rows, meter, |row| row.first)?;
    let (mut lowest, mut highest, mut hadamard) = (0, 0, 0);
    for row in &rows {
        let entries = || row.entries.iter().filter(|entry| !entry.terms.is_zero());
        let Some(valuation) = entries().map(|entry| entry.valuation).min() else {
            return Ok(Polynomial::default());
        };
        lowest += valuation;
        highest += entries().map(Laurent::degree).fold(valuation, i64::max);
        // On the unit circle an entry is at most the sum of the sizes of its coefficients.
        let mut squares = IBig::ZERO;
        for terms in entries().map(|entry| entry.terms.coefficients()) {
            let mut size = IBig::ZERO;
            for x in terms {
                before_sum(limbs(x).max(limbs(&size)), meter)?;
                size = if x.sign() == Sign::Negative { size - x } else { size + x };
            }
            before_sum(limbs(&squares), meter)?;
            squares += integer::product(&size, &size, meter)?;
        }
        hadamard += sixteenths(&squares);
    }
    let low = lowest.max(known.mirror - highest).max((known.mirror - known.span as i64) >> 1);
    let Ok(len) = usize::try_from(known.mirror - 2 * low + 1) else {
        return Ok(Polynomial::default());
    };

    let points = len.next_power_of_two();
    let image = |field: Field, meter: &mut Meter| {
        let roots = RootsOfUnity::new(field, points)?;
        let mut values = values(&rows, known, field, &roots, meter)?;
        // Transforming the values gives the coefficients backwards, times their number.
        roots.transform(&mut values, meter)?;
        let scale = field.inverse(field.element(points as u64));
        let at =
            |k| field.mul(scale, values[reversed(-(low + k as i64) as usize % points, points)]);
        let mut coefficients = limits::allocate(len)?;
        coefficients.extend((0..len).map(at));
        Ok(coefficients)
    };
    // `hadamard` is 16·log₂ of the square of the bound.
    let bits = known.bits.min(hadamard.div_ceil(32).try_into().unwrap_or(usize::MAX));
    Ok(Laurent::new(low, from_images(len, bits, image, meter)?.into_coefficients()).terms)
}

/// An upper bound on 16·log₂ of a positive integer, from its first seven bits.
fn sixteenths(x: &IBig) -> u64 {
    let cut = x.bit_len().saturating_sub(7);
    let top = u128::try_from(x >> cut).expect("it has seven bits") + u128::from(cut > 0);
    16 * cut as u64 + u64::from(top.pow(16).next_power_of_two().ilog2())
}

/// The determinant at each of the roots of unity.
///
/// The entries have far fewer terms than the determinant. So they are evaluated on one coset of a
/// subgroup of the roots at a time, which keeps the memory near that of the matrix. The value at
/// 1/ω follows from that at ω.
fn values(
    rows: &[Row],
    known: &Reciprocal,
    field: Field,
    roots: &RootsOfUnity,
    meter: &mut Meter,
) -> Result<Vec<u64>> {
    let entries = || rows.iter().flat_map(|row| &row.entries);
    let count = entries().count();
    let mut reduced = limits::allocate(entries().map(|x| x.terms.coefficients().len()).sum())?;
    for terms in entries().map(|entry| entry.terms.coefficients()) {
        meter.tick(terms.iter().map(|x| 1 + limbs(x)).sum())?;
        reduced.extend(terms.iter().map(|x| field.reduce(x)));
    }
    let points = roots.order();
    let size = (reduced.len() / count.max(1)).next_power_of_two().min(points);
    let cosets = points / size;

    let mut table = limits::filled(limits::check_work(count as u128 * size as u128, 8)?, 0)?;
    let mut band = limits::filled(rows.len(), (0, Vec::new()))?;
    let mut values = limits::filled(points, 0)?;
    let mut denominators = limits::filled(points, field.one)?;
    for coset in 0..=cosets / 2 {
        let mut reduced = reduced.iter();
        for (entry, folded) in entries().zip(table.chunks_exact_mut(size)) {
            let len = entry.terms.coefficients().len();
            meter.tick(size + len)?;
            folded.fill(0);
            for (k, &x) in (entry.valuation..).zip(reduced.by_ref().take(len)) {
                let sum = &mut folded[k as usize & (size - 1)];
                *sum = field.add(*sum, field.mul(x, roots.power(k * coset as i64)));
            }
            roots.transform(folded, meter)?;
        }
        for place in 0..size {
            let point = coset + cosets * reversed(place, size);
            let inverse_point = point.wrapping_neg() % points;
            // The first coset and the middle one are closed under ω → 1/ω.
            if inverse_point < point && inverse_point % cosets == coset {
                continue;
            }
            let mut entries = table.chunks_exact(size).map(|values| values[place]);
            for (row, (first, numbers)) in rows.iter().zip(&mut band) {
                *first = row.first;
                numbers.clear();
                meter.tick(row.entries.len())?;
                limits::extend(numbers, entries.by_ref().take(row.entries.len()))?;
            }
            let (value, denominator) = eliminate(field, &mut band, meter)?;
            let turned = field.mul(value, roots.power(-known.mirror * point as i64));
            values[inverse_point] = if known.negated { field.neg(turned) } else { turned };
            values[point] = value;
            (denominators[point], denominators[inverse_point]) = (denominator, denominator);
        }
    }
    meter.tick(4 * points)?;
    field.divide_all(&mut values, &denominators);
    Ok(values)
}

/// The determinant as a fraction, by Gaussian elimination without division. A row is its first
/// column and the numbers from there on, and the rows are sorted by that column.
fn eliminate(
    field: Field,
    mut rows: &mut [(usize, Vec<u64>)],
    meter: &mut Meter,
) -> Result<(u64, u64)> {
    let (mut numerator, mut denominator) = (field.one, field.one);
    for column in 0..rows.len() {
        let lead = |row: &(usize, Vec<u64>)| row.1.get(column - row.0).map_or(0, |&x| x);
        let begun = rows.iter().take_while(|row| row.0 <= column).count();
        let Some(found) = rows[..begun].iter().position(|row| lead(row) != 0) else {
            return Ok((0, field.one));
        };
        if found != 0 {
            rows.swap(0, found);
            numerator = field.neg(numerator);
        }
        let [top, below @ ..] = rows else { unreachable!() };
        let (pivot, tail) = (lead(top), &top.1[column + 1 - top.0..]);
        numerator = field.mul(numerator, pivot);
        meter.tick(begun)?;
        for row in below[..begun - 1].iter_mut().filter(|row| lead(row) != 0) {
            let (factor, next) = (field.neg(lead(row)), column + 1 - row.0);
            let len = row.1.len().max(next + tail.len());
            meter.tick(len - next)?;
            limits::resize(&mut row.1, len, 0)?;
            let (under, beyond) = row.1[next..].split_at_mut(tail.len());
            for (x, &y) in under.iter_mut().zip(tail) {
                *x = field.sum_of_products(pivot, *x, factor, y);
            }
            beyond.iter_mut().for_each(|x| *x = field.mul(pivot, *x));
            denominator = field.mul(denominator, pivot);
        }
        rows = below;
    }
    Ok((numerator, denominator))
}
