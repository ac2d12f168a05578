//! An allocator for programs that hold large matrices.

use std::alloc::{GlobalAlloc, Layout, System};

/// The system's allocator, asking Linux for huge pages under large blocks. Faulting in small pages can take longer
/// than the product that fills them. For the same reason, glibc is asked to keep the blocks that are freed.
pub struct HugePages;

#[inline]
fn advise(block: *mut u8, size: usize) -> *mut u8 {
    #[cfg(target_os = "linux")]
    if size >= 4 << 20 && !block.is_null() {
        let offset = block.addr() % 4096;
        // SAFETY: the advice changes no content, and the kernel checks the range. A refusal does no harm.
        unsafe { libc::madvise(block.wrapping_sub(offset).cast(), size + offset, libc::MADV_HUGEPAGE) };
    }
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    if size >= 1 << 17 {
        static KEEP: std::sync::Once = std::sync::Once::new();
        // SAFETY: these settings may change at any time, and affect only later calls.
        KEEP.call_once(|| unsafe {
            libc::mallopt(libc::M_MMAP_THRESHOLD, 32 << 20);
            libc::mallopt(libc::M_TRIM_THRESHOLD, 64 << 20);
        });
    }
    let _ = size;
    block
}

// SAFETY: every call goes to `System` with its arguments, and returns its pointer.
unsafe impl GlobalAlloc for HugePages {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        advise(unsafe { System.alloc(layout) }, layout.size())
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        advise(unsafe { System.alloc_zeroed(layout) }, layout.size())
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        advise(unsafe { System.realloc(block, layout, size) }, size)
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the same contract.
        unsafe { System.dealloc(block, layout) }
    }
}
