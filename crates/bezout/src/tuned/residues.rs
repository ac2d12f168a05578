//! The tuned methods of quotient rings.

use bezout_kernels::{Kernel, Update, View, ViewMut};

use crate::algebra::{Domain, EuclideanRing, FastPaths, HermiteParts, Matrix, Ring, SmithParts};
use crate::hermite::residues::{determinant, howell};
use crate::ring::{Quotient, WordResidues};
use crate::smith::alternating::over_residues;

/// The methods that take unit pivots first. A field has no other pivots, and needs none of them.
macro_rules! unit_pivots_first {
    () => {
        fn determinant(&self, a: &Matrix<Self>) -> Option<<Self as Ring>::Element> {
            (!FIELD).then(|| determinant(a))
        }

        fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
            (!FIELD).then(|| howell(a, transform))
        }

        fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
            (!FIELD).then(|| over_residues(a, transforms))
        }
    };
}

impl<const FIELD: bool> FastPaths<Self> for WordResidues<FIELD> {
    unit_pivots_first!();

    fn product(&self, update: Update, target: ViewMut<u64>, a: View<u64>, b: View<u64>) -> bool {
        Kernel::current().product(self.arithmetic(), update, target, a, b);
        true
    }
}

impl<R: EuclideanRing + Domain, const FIELD: bool> FastPaths<Self> for Quotient<R, FIELD> {
    unit_pivots_first!();

    /// Multiplies in the base ring, and reduces once.
    fn product(&self, update: Update, target: ViewMut<R::Element>, a: View<R::Element>, b: View<R::Element>) -> bool {
        let product = Matrix::of_view(self.base(), a) * Matrix::of_view(self.base(), b);
        product.map(self.clone(), |entry| self.reduce(entry)).merge_into(update, target);
        true
    }
}
