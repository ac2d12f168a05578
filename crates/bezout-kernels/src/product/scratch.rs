//! Buffers that outlive a product, because recursive elimination makes thousands of small ones.

use std::cell::RefCell;

use bytemuck::Pod;

const CACHE_LINE: usize = 64;

thread_local! {
    static SPARE: RefCell<Vec<Vec<u64>>> = const { RefCell::new(Vec::new()) };
}

/// Memory with arbitrary content, which returns to its thread's pool when dropped.
pub struct Scratch(Vec<u64>);

impl Scratch {
    pub fn take() -> Self {
        Self(SPARE.with_borrow_mut(Vec::pop).unwrap_or_default())
    }

    /// `len` numbers that start on a cache line.
    pub fn slice<T: Pod>(&mut self, len: usize) -> &mut [T] {
        let words = (len * size_of::<T>() + CACHE_LINE).div_ceil(8);
        if self.0.len() < words {
            self.0 = vec![0; words];
        }
        let skip = self.0.as_ptr().addr().wrapping_neg() % CACHE_LINE / 8;
        &mut bytemuck::cast_slice_mut(&mut self.0[skip..])[..len]
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        SPARE.with_borrow_mut(|spare| spare.push(std::mem::take(&mut self.0)));
    }
}
