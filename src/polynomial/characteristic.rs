//! The characteristic polynomial of an integer matrix, by Hessenberg's method (Cohen 1993).
//!
//! Modulo each of several primes, the matrix is conjugated to Hessenberg form, whose characteristic
//! polynomial has a recurrence. That takes O(n³) steps for a matrix of size n. Hadamard's inequality
//! bounds the coefficients, and so the number of primes.

use dashu_int::IBig;

use super::field::Field;
use super::integer::{Polynomial, height};
use super::remainders::from_images;
use crate::error::Result;
use crate::integer::limbs;
use crate::limits;
use crate::meter::Meter;

/// det(x − M), for a square matrix.
pub(crate) fn characteristic(rows: &[Vec<IBig>], meter: &mut Meter) -> Result<Polynomial> {
    // No coefficient exceeds the product of 1 + ‖row‖ over the rows.
    let row_bits = |row: &Vec<IBig>| {
        let terms = row.iter().filter(|x| !x.is_zero()).count();
        height(row) + terms.next_power_of_two().ilog2().div_ceil(2) as usize
    };
    let image = |field: Field, meter: &mut Meter| {
        let mut matrix = limits::allocate(rows.len())?;
        for row in rows {
            meter.tick(row.iter().map(|x| 1 + limbs(x)).sum())?;
            matrix.push(limits::collect(row.iter().map(|x| field.reduce(x)))?);
        }
        to_hessenberg(field, &mut matrix, meter)?;
        expand(field, &matrix, meter)
    };
    from_images(rows.len() + 1, rows.iter().map(row_bits).sum(), image, meter)
}

/// Conjugates the matrix until it is zero below its subdiagonal.
pub(super) fn to_hessenberg(
    field: Field,
    matrix: &mut [Vec<u64>],
    meter: &mut Meter,
) -> Result<()> {
    let size = matrix.len();
    for next in 1..size.saturating_sub(1) {
        let column = next - 1;
        meter.tick(size)?;
        let Some(found) = (next..size).find(|&i| matrix[i][column] != 0) else { continue };
        matrix.swap(found, next);
        matrix.iter_mut().for_each(|row| row.swap(found, next));

        let (above, below) = matrix.split_at_mut(next + 1);
        let pivot = &above[next][column..];
        let scale = field.inverse(pivot[0]);
        let mut multiples = Vec::new();
        for (i, row) in below.iter_mut().enumerate().filter(|(_, row)| row[column] != 0) {
            meter.tick(pivot.len())?;
            let factor = field.mul(row[column], scale);
            field.add_multiple(&mut row[column..], field.neg(factor), pivot);
            limits::push(&mut multiples, (next + 1 + i, factor))?;
        }
        for row in matrix.iter_mut() {
            meter.tick(multiples.len())?;
            let add = |sum, &(i, factor): &(usize, u64)| field.add(sum, field.mul(factor, row[i]));
            row[next] = multiples.iter().fold(row[next], add);
        }
    }
    Ok(())
}

/// Expands each leading minor of x − H along its last column.
pub(super) fn expand(field: Field, hessenberg: &[Vec<u64>], meter: &mut Meter) -> Result<Vec<u64>> {
    let mut minors = vec![vec![field.one]];
    for last in 0..hessenberg.len() {
        let mut minor =
            limits::collect_uncounted([0].into_iter().chain(minors[last].iter().copied()))?;
        let mut weight = field.neg(field.one);
        for (i, row) in hessenberg[..=last].iter().enumerate().rev() {
            meter.tick(1 + i)?;
            field.add_multiple(&mut minor, field.mul(weight, row[last]), &minors[i]);
            weight = field.mul(weight, row[i.saturating_sub(1)]);
        }
        limits::push(&mut minors, minor)?;
    }
    Ok(minors.swap_remove(hessenberg.len()))
}
