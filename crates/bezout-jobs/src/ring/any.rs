//! The closed set of ring types for which the jobs are compiled.

use std::fmt;

use bezout::{DynamicRing, Integers, IntegersMod, PrimeField, Rationals, Result, Ring};
use bezout_formats::Table;

/// A ring of any type. Each variant costs one compilation of every job, so only rings whose arithmetic is too
/// quick to bear an indirect call have their own.
#[derive(Clone, Debug, PartialEq)]
pub enum AnyRing {
    /// Z.
    Integers(Integers),
    /// Q.
    Rationals(Rationals),
    /// GF(p) for p below 2^64.
    PrimeField(PrimeField),
    /// Z/n for composite n below 2^64.
    IntegersMod(IntegersMod),
    /// Any other ring.
    Dynamic(DynamicRing),
}

/// Evaluates `$body` with `$ring` bound to the ring inside an [`AnyRing`].
macro_rules! with_ring {
    ($any:expr, $ring:ident => $body:expr) => {
        match $any {
            $crate::ring::AnyRing::Integers($ring) => $body,
            $crate::ring::AnyRing::Rationals($ring) => $body,
            $crate::ring::AnyRing::PrimeField($ring) => $body,
            $crate::ring::AnyRing::IntegersMod($ring) => $body,
            $crate::ring::AnyRing::Dynamic($ring) => $body,
        }
    };
}
pub(crate) use with_ring;

impl AnyRing {
    /// Whether the ring is known to have no zero divisors.
    pub fn is_domain(&self) -> bool {
        with_ring!(self, ring => ring.is_domain())
    }

    /// Whether the ring is known to be a field.
    pub fn is_field(&self) -> bool {
        with_ring!(self, ring => ring.is_field())
    }

    /// Whether the ring has division with remainder.
    pub fn is_euclidean(&self) -> bool {
        !matches!(self, Self::Dynamic(ring) if !ring.is_euclidean())
    }

    /// Whether all entries of `table` lie in the ring.
    pub(crate) fn holds(&self, table: &Table) -> bool {
        table.is_integer() || with_ring!(self, ring => table.fits(ring))
    }

    /// Fails with the place of an entry of `table` that is outside the ring.
    pub(crate) fn check(&self, table: Table) -> Result<()> {
        with_ring!(self.clone(), ring => table.into_matrix(ring).map(drop))
    }
}

impl fmt::Display for AnyRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_ring!(self, ring => fmt::Display::fmt(ring, f))
    }
}
