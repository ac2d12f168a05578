//! Hermite forms of lattices of full rank, stored by the few columns whose pivot is not 1.
//!
//! A generic form has one or two such columns. With k of them, imposing a congruence, adding rows and multiplying cost
//! O(n k^2) operations and not O(n^3). Each step ends with a reduced triangular basis, which is the unique one.

use super::{Hermite, insertion, pivot_columns};
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{EuclideanPaths, EuclideanRing, Matrix, Ring};
use crate::images::image;
use crate::matrix::complement;
use crate::rings::{Integers, IntegersMod, QuotientRing};

/// A square Hermite form H. Its columns outside `core` are those of the identity.
#[derive(Clone)]
pub struct Lattice<R: Ring> {
    core: Vec<usize>,
    columns: Matrix<R>,
}

impl<R: EuclideanRing> Lattice<R> {
    /// All of R^n.
    pub fn whole(ring: &R, n: usize) -> Self {
        Self { core: Vec::new(), columns: Matrix::zeros(ring.clone(), n, 0) }
    }

    /// From these columns of a square Hermite form, of which the others have pivot 1.
    pub fn of_columns(indices: &[usize], columns: &Matrix<R>) -> Self {
        let kept: Vec<usize> =
            (0..indices.len()).filter(|&k| !columns.ring().is_one(&columns[(indices[k], k)])).collect();
        Self { core: kept.iter().map(|&k| indices[k]).collect(), columns: columns.pick_cols(kept) }
    }

    /// The vectors v with `v . w = 0` modulo `modulus`.
    fn annihilating(ring: &R, w: &[R::Element], modulus: &R::Element) -> Self {
        /// A pivot h: entries from its column on reach the multiples of `gcd`, and later ones those of h gcd.
        struct Step<E> {
            column: usize,
            pivot: E,
            gcd: E,
            /// Minus the inverse of that column's entry over `gcd`, modulo h.
            factor: E,
        }
        let (mut steps, mut reached) = (Vec::new(), ring.normalize(modulus));
        for (column, entry) in w.iter().enumerate().rev() {
            if !ring.is_one(&reached) && !ring.is_zero(&ring.rem(entry, &reached)) {
                let step = ring.extended_gcd(entry, &reached);
                reached = step.gcd.clone();
                steps.push(Step { column, factor: ring.neg(&step.x), pivot: step.b_cofactor, gcd: step.gcd });
            }
        }
        steps.reverse();
        let (mut sums, mut columns) = (w.to_vec(), Matrix::zeros(ring.clone(), w.len(), steps.len()));
        for (k, Step { column, pivot, gcd, factor }) in steps.iter().enumerate() {
            let excess = parallel::map("Hermite form", *column, |i| match ring.is_one(gcd) {
                true => ring.rem(&sums[i], pivot),
                false => ring.rem(&ring.div_rem(&sums[i], gcd).0, pivot),
            });
            let mut entries = ring.euclidean_paths().multiples_modulo(&excess, factor, pivot).unwrap_or_else(|| {
                parallel::map("Hermite form", *column, |i| ring.rem(&ring.mul(&excess[i], factor), pivot))
            });
            if k + 1 < steps.len() {
                sums.iter_mut().zip(&entries).for_each(|(sum, entry)| ring.add_product(sum, entry, &w[*column]));
                sums[*column] = ring.mul(&sums[*column], pivot);
            }
            entries.push(pivot.clone());
            columns.place(0..=*column, &[k], Matrix::column_vector(ring.clone(), entries));
        }
        Self { core: steps.iter().map(|step| step.column).collect(), columns }
    }

    fn ring(&self) -> R {
        self.columns.ring().clone()
    }

    pub fn size(&self) -> usize {
        self.columns.rows()
    }

    /// The columns whose pivot is not 1.
    pub fn core(&self) -> &[usize] {
        &self.core
    }

    /// H on those columns.
    pub fn core_columns(&self) -> &Matrix<R> {
        &self.columns
    }

    /// H on those rows and columns.
    pub fn core_block(&self) -> Matrix<R> {
        self.columns.pick_rows(&self.core)
    }

    /// The determinant of H.
    pub fn index(&self) -> R::Element {
        let ring = self.ring();
        self.core.iter().enumerate().fold(ring.one(), |product, (k, &j)| ring.mul(&product, &self.columns[(j, k)]))
    }

    pub fn to_matrix(&self) -> Matrix<R> {
        let mut form = Matrix::identity(self.ring(), self.size());
        form.place(0..self.size(), &self.core, self.columns.clone());
        form
    }

    /// `H x`.
    pub fn times(&self, x: &Matrix<R>) -> Matrix<R> {
        let mut product = &self.columns * x.pick_rows(&self.core);
        for i in complement(&self.core, self.size()) {
            product.row_mut(i).iter_mut().zip(x.row(i)).for_each(|(sum, entry)| *sum = x.ring().add(sum, entry));
        }
        product
    }

    /// The core columns of `a`, once the rows with pivot 1 have cleared the others.
    fn project(&self, a: &Matrix<R>) -> Matrix<R> {
        let units = complement(&self.core, self.size());
        a.pick_cols(&self.core) - a.pick_cols(&units) * self.columns.pick_rows(&units)
    }

    /// `a H^-1`, for rows in the lattice.
    pub fn coordinates(&self, a: &Matrix<R>) -> Matrix<R> {
        let core = Hermite::of_form(self.core_block()).coordinates(&self.project(a));
        let mut result = a.clone();
        result.place(0..a.rows(), &self.core, core.expect("the rows lie in the lattice"));
        result
    }

    /// The sublattice with these coordinates: the Hermite form of `inner * H`.
    #[must_use]
    pub fn refined(self, inner: &Self) -> Self {
        if inner.core.is_empty() {
            return self;
        }
        let mut core = [&self.core[..], &inner.core].concat();
        core.sort_unstable();
        core.dedup();
        let places = |part: &[usize]| part.iter().map(|j| core.partition_point(|other| other < j)).collect::<Vec<_>>();
        let mut columns = Matrix::zeros(self.ring(), self.size(), core.len());
        columns.place(0..self.size(), &places(&inner.core), inner.columns.clone());
        columns.place(0..self.size(), &places(&self.core), inner.times(&self.columns));
        let block = columns.pick_rows(&core);
        Self { core, columns }.with_core_rows(&block)
    }

    /// The lattice that these further rows generate with this one.
    #[must_use]
    pub fn extended(self, rows: &Matrix<R>) -> Self {
        if rows.rows() == 0 || self.core.is_empty() {
            return self;
        }
        let generators = self.core_block().above(&self.project(rows));
        self.with_core_rows(&generators)
    }

    /// Replaces the core block by the Hermite form of `generators`, and reduces the other rows by it.
    fn with_core_rows(mut self, generators: &Matrix<R>) -> Self {
        let block = Hermite::of_form(insertion::hermite(generators, None).form);
        let units = complement(&self.core, self.size());
        let reduced = parallel::map("Hermite form", units.len(), |k| {
            let mut row = self.columns.row(units[k]).to_vec();
            block.reduce(&mut row);
            row
        });
        let all: Vec<usize> = (0..self.core.len()).collect();
        self.columns.place(units, &all, Matrix::of_rows(generators.ring().clone(), all.len(), reduced));
        self.columns.place(self.core.iter().copied(), &all, block.basis());
        Self::of_columns(&self.core, &self.columns)
    }

    /// Keeps the vectors v with `v . w = 0` modulo `modulus`. Also gives the index of the result in this lattice.
    pub fn constrained(self, w: Vec<R::Element>, modulus: &R::Element) -> (Self, R::Element) {
        checkpoint("Hermite form", 0, None);
        let image = self
            .times(&Matrix::column_vector(self.ring(), w))
            .map(self.ring(), |x| self.columns.ring().rem(x, modulus));
        let inner = Self::annihilating(image.ring(), image.entries(), modulus);
        let index = inner.index();
        (if self.core.is_empty() { inner } else { self.refined(&inner) }, index)
    }
}

impl Lattice<Integers> {
    /// The lattice of the rows of `a` and of `modulus` times the identity, through the Howell form.
    pub fn modulo(a: &Matrix<Integers>, modulus: &Integer) -> Self {
        let howell = match modulus.to_u64().map(IntegersMod::new) {
            Some(Ok(ring)) => image(a, ring).hermite().form().map(Integers, |&x| x.into()),
            Some(Err(_)) => return Self::whole(&Integers, a.cols()),
            None => {
                image(a, QuotientRing::of_normalized(Integers, modulus.clone())).hermite().basis().into_ring(Integers)
            }
        };
        let (n, pivots) = (a.cols(), pivot_columns(&howell));
        let all: Vec<usize> = (0..n).collect();
        let mut form = Matrix::diagonal(Integers, &vec![modulus.clone(); n]);
        form.place(pivots, &all, howell);
        Self::of_columns(&all, &form)
    }
}
