//! Integers as digits in the base of a prime.

use bezout_kernels::{Kernel, LIMB_BITS, View, ViewMut, nearest, to_double};

use super::bounds::max_bits;
use super::recombine::limb_planes;
use crate::base::integer::Integer;

/// Longer numbers are halved first, since the table of digits grows with the square of the length.
const MOST_FOR_TABLE: usize = 4096;
/// Entries that go through one product.
const BATCH: usize = 256;

/// An odd base from 2^20 to 2^31.
#[derive(Clone, Copy)]
pub struct Radix {
    base: i64,
    inverse: f64,
}

impl Radix {
    pub fn new(base: u64) -> Self {
        Self { base: base as i64, inverse: 1.0 / base as f64 }
    }

    /// The carry and the digit nearest to zero.
    #[inline]
    fn split(self, x: i64) -> (i64, i32) {
        // The estimate is off by at most one.
        let estimate = nearest(x as f64 * self.inverse);
        let rest = x.wrapping_sub(estimate.wrapping_mul(self.base));
        let excess = i64::from(rest > self.base / 2) - i64::from(rest < -(self.base / 2));
        (estimate + excess, (rest - excess * self.base) as i32)
    }

    /// The lowest digits of the values, which become the carries.
    pub fn take_digits(self, values: &mut [i64]) -> Vec<i32> {
        let mut digits = vec![0; values.len()];
        Kernel::current().vectorize(
            #[inline(always)]
            || {
                // Below this size the estimate is right, and doubles hold all that is needed.
                if values.iter().fold(0, |all, x| all | x.unsigned_abs()) < 1 << 49 {
                    for (value, digit) in values.iter_mut().zip(&mut digits) {
                        let x = to_double(*value);
                        *value = nearest(x * self.inverse);
                        *digit = nearest(x - to_double(*value) * self.base as f64) as i32;
                    }
                } else {
                    values.iter_mut().zip(&mut digits).for_each(|(value, digit)| (*value, *digit) = self.split(*value));
                }
            },
        );
        digits
    }

    /// Centred digits, one list for each place, with at least one place.
    pub fn expand(self, entries: &[Integer]) -> Vec<Vec<i32>> {
        let bits = max_bits(entries);
        let count = ((bits + 1) as f64 / (self.base as f64).log2()) as usize + 1;
        let mut places = match count {
            1 => vec![entries.iter().map(|x| x.to_i64().unwrap_or(0) as i32).collect()],
            _ if bits <= MOST_FOR_TABLE => self.by_table(entries, bits.div_ceil(LIMB_BITS), count),
            _ => {
                let power = Integer::from(self.base).pow(count / 2);
                let high = Vec::from_iter(entries.iter().map(|x| x.div_round(&power)));
                let mut low =
                    self.expand(&Vec::from_iter(entries.iter().zip(&high).map(|(x, high)| x - high * &power)));
                low.resize(count / 2, vec![0; entries.len()]);
                low.extend(self.expand(&high));
                low
            }
        };
        while places.len() > 1 && places.pop_if(|top| top.iter().all(|&digit| digit == 0)).is_some() {}
        places
    }

    /// The limbs of the entries times the digits of their weights, and then the carries.
    fn by_table(self, entries: &[Integer], width: usize, count: usize) -> Vec<Vec<i32>> {
        let mut table = vec![0; count * width];
        table[0] = 1;
        for limb in 1..width {
            let mut carry = 0;
            for row in table.chunks_mut(width) {
                (carry, row[limb]) = self.split((i64::from(row[limb - 1]) << LIMB_BITS) + carry);
            }
        }
        let mut places = Vec::from_iter((0..count).map(|_| Vec::with_capacity(entries.len())));
        for batch in entries.chunks(BATCH) {
            let (len, columns) = (batch.len(), limb_planes(batch, width));
            let (mut sums, mut carries) = (vec![0; count * len], vec![0; len]);
            let (table, columns) = (View::new(&table, count, width), View::new(&columns, width, len));
            let term = (self.base as u64 / 2) << LIMB_BITS;
            Kernel::current().exact_product(ViewMut::new(&mut sums, count, len), table, columns, term);
            for (place, sums) in places.iter_mut().zip(sums.chunks(len)) {
                carries.iter_mut().zip(sums).for_each(|(carry, sum)| *carry += sum);
                place.extend(self.take_digits(&mut carries));
            }
        }
        places
    }
}
