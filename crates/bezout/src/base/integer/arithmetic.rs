//! Operators on integers: one machine instruction while the numbers are small.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Shl, Shr, Sub, SubAssign};

use bezout_kernels::Kernel;

use super::words::joined;
use super::{Integer, Large, Small};

/// The product of two long numbers, where a transform is faster than the methods of `dashu`.
#[inline]
fn by_transform(a: &Integer, b: &Integer) -> Option<Integer> {
    const LEAST_WORDS: usize = 230;
    let (Large(x), Large(y)) = (&a.0, &b.0) else { return None };
    let ((x_sign, x), (y_sign, y)) = (x.as_sign_words(), y.as_sign_words());
    let (short, long) = (x.len().min(y.len()), x.len().max(y.len()));
    let words = (short >= LEAST_WORDS && long / 16 < short)
        .then(|| Kernel::current().long_product(&joined(x), &joined(y)))??;
    Some(Integer::from_words(x_sign != y_sign, &words))
}

macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident, $checked:ident $(, $long:ident)?) => {
        impl $trait<&Integer> for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                fn large(a: &Integer, b: &Integer) -> Integer {
                    $(if let Some(result) = $long(a, b) { return result; })?
                    Integer::from_big(a.with_both(b, |a, b| a.$method(b)))
                }
                match (&self.0, &other.0) {
                    (Small(a), Small(b)) => a.$checked(*b).map_or_else(|| large(self, other), Integer::from),
                    _ => large(self, other),
                }
            }
        }

        impl $trait<&Integer> for Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                fn in_place(a: Integer, b: &Integer) -> Integer {
                    $(if let Some(result) = $long(&a, b) { return result; })?
                    Integer::from_big(b.with_big(|b| a.into_big().$method(b)))
                }
                if let Small(_) = self.0 { (&self).$method(other) } else { in_place(self, other) }
            }
        }

        impl $trait<Integer> for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: Integer) -> Integer {
                self.$method(&other)
            }
        }

        impl $trait for Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: Integer) -> Integer {
                self.$method(&other)
            }
        }

        impl $trait<i64> for Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: i64) -> Integer {
                self.$method(&Integer::from(other))
            }
        }

        impl $trait<i64> for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: i64) -> Integer {
                self.$method(&Integer::from(other))
            }
        }

        impl $trait<Integer> for i64 {
            type Output = Integer;
            #[inline]
            fn $method(self, other: Integer) -> Integer {
                Integer::from(self).$method(&other)
            }
        }

        impl $trait<&Integer> for i64 {
            type Output = Integer;
            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                Integer::from(self).$method(other)
            }
        }

        impl<T> $assign_trait<T> for Integer
        where
            Integer: $trait<T, Output = Integer>,
        {
            #[inline]
            fn $assign(&mut self, other: T) {
                *self = std::mem::take(self).$method(other);
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, checked_add);
operator!(Sub sub, SubAssign sub_assign, checked_sub);
operator!(Mul mul, MulAssign mul_assign, checked_mul, by_transform);
operator!(Div div, DivAssign div_assign, checked_div);
operator!(Rem rem, RemAssign rem_assign, checked_rem);

impl Neg for Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        match self.0 {
            Small(n) if n != i64::MIN => Integer::from(-n),
            _ => Integer::from_big(-self.into_big()),
        }
    }
}

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        -self.clone()
    }
}

macro_rules! shift {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident) => {
        impl std::ops::$assign_trait<usize> for Integer {
            fn $assign(&mut self, bits: usize) {
                *self = std::mem::take(self).$method(bits);
            }
        }

        impl $trait<usize> for &Integer {
            type Output = Integer;
            fn $method(self, bits: usize) -> Integer {
                Integer::from_big(self.with_big(|n| n.$method(bits)))
            }
        }

        impl $trait<usize> for Integer {
            type Output = Integer;
            fn $method(self, bits: usize) -> Integer {
                Integer::from_big(self.into_big().$method(bits))
            }
        }
    };
}

shift!(Shl shl, ShlAssign shl_assign);
shift!(Shr shr, ShrAssign shr_assign);

impl<T> std::iter::Sum<T> for Integer
where
    Integer: Add<T, Output = Integer>,
{
    fn sum<I: Iterator<Item = T>>(terms: I) -> Self {
        terms.fold(Integer::ZERO, Add::add)
    }
}

impl<T> std::iter::Product<T> for Integer
where
    Integer: Mul<T, Output = Integer>,
{
    fn product<I: Iterator<Item = T>>(factors: I) -> Self {
        factors.fold(Integer::ONE, Mul::mul)
    }
}
