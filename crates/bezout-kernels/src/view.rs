//! Borrowed rectangles of a row-major array.
//!
//! Two blocks that lie side by side interleave in memory, so slices cannot describe them.

use std::marker::PhantomData;
use std::ops::Range;

/// A shared rectangle of entries.
pub struct View<'a, T> {
    // Invariant: for each i < rows, the `cols` entries from `start + i * stride` are borrowed for 'a.
    start: *const T,
    rows: usize,
    cols: usize,
    stride: usize,
    borrow: PhantomData<&'a T>,
}

/// An exclusive rectangle of entries.
pub struct ViewMut<'a, T> {
    // Invariant: the rows of `shape` are disjoint, and come from an exclusive borrow for 'a.
    shape: View<'a, T>,
    borrow: PhantomData<&'a mut T>,
}

impl<T> Clone for View<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for View<'_, T> {}

// SAFETY: a view is a collection of `&[T]`.
unsafe impl<T: Sync> Send for View<'_, T> {}
// SAFETY: a view is a collection of `&[T]`.
unsafe impl<T: Sync> Sync for View<'_, T> {}
// SAFETY: an exclusive view is a collection of `&mut [T]`.
unsafe impl<T: Send> Send for ViewMut<'_, T> {}

impl<'a, T> View<'a, T> {
    /// Views `entries` as `rows` rows of length `cols`. Panics if the lengths differ.
    pub fn new(entries: &'a [T], rows: usize, cols: usize) -> Self {
        assert_eq!(Some(entries.len()), rows.checked_mul(cols));
        Self { start: entries.as_ptr(), rows, cols, stride: cols, borrow: PhantomData }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.cols
    }

    #[inline]
    fn row_start(&self, i: usize) -> *const T {
        assert!(i < self.rows);
        self.start.wrapping_add(i * self.stride)
    }

    /// Row `i`. Panics if there is none.
    #[inline]
    pub fn row(&self, i: usize) -> &'a [T] {
        // SAFETY: `row_start` checks `i`, and the invariant covers that row.
        unsafe { std::slice::from_raw_parts(self.row_start(i), self.cols) }
    }

    /// All entries, if there are no gaps between the rows.
    pub fn as_slice(&self) -> Option<&'a [T]> {
        // SAFETY: without gaps, the rows that the invariant covers are one slice.
        (self.stride == self.cols).then(|| unsafe { std::slice::from_raw_parts(self.start, self.rows * self.cols) })
    }

    /// A smaller rectangle. Panics if it does not lie inside.
    pub fn block(&self, rows: Range<usize>, cols: Range<usize>) -> Self {
        assert!(rows.start <= rows.end && rows.end <= self.rows && cols.start <= cols.end && cols.end <= self.cols);
        let start = self.start.wrapping_add(rows.start * self.stride + cols.start);
        Self { start, rows: rows.len(), cols: cols.len(), ..*self }
    }
}

impl<'a, T> ViewMut<'a, T> {
    /// Views `entries` as `rows` rows of length `cols`. Panics if the lengths differ.
    pub fn new(entries: &'a mut [T], rows: usize, cols: usize) -> Self {
        assert_eq!(Some(entries.len()), rows.checked_mul(cols));
        Self::claim(View { start: entries.as_mut_ptr(), rows, cols, stride: cols, borrow: PhantomData })
    }

    /// The caller must hold `shape` exclusively, and give it up for 'a.
    fn claim(shape: View<'a, T>) -> Self {
        Self { shape, borrow: PhantomData }
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.shape.rows
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.shape.cols
    }

    /// The same rectangle, shared.
    pub fn view(&self) -> View<'_, T> {
        self.shape
    }

    /// The same rectangle, for a shorter time.
    pub fn reborrow(&mut self) -> ViewMut<'_, T> {
        ViewMut::claim(self.shape)
    }

    /// Row `i`. Panics if there is none.
    #[inline]
    pub fn row_mut(&mut self, i: usize) -> &mut [T] {
        // SAFETY: `row_start` checks `i`, the row is ours alone, and `self` stays borrowed while it is out.
        unsafe { std::slice::from_raw_parts_mut(self.shape.row_start(i).cast_mut(), self.shape.cols) }
    }

    /// A smaller rectangle. Panics if it does not lie inside.
    pub fn block(self, rows: Range<usize>, cols: Range<usize>) -> Self {
        Self::claim(self.shape.block(rows, cols))
    }

    /// The rows before `at`, and the rest.
    pub fn split_rows(self, at: usize) -> (Self, Self) {
        let View { rows, cols, .. } = self.shape;
        (Self::claim(self.shape.block(0..at, 0..cols)), Self::claim(self.shape.block(at..rows, 0..cols)))
    }

    /// The columns before `at`, and the rest.
    pub fn split_cols(self, at: usize) -> (Self, Self) {
        let View { rows, cols, .. } = self.shape;
        (Self::claim(self.shape.block(0..rows, 0..at)), Self::claim(self.shape.block(0..rows, at..cols)))
    }
}
