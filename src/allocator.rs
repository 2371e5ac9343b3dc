//! The command's allocator. Templates and typesetting make many small values, which mimalloc does
//! in half the time of the system's.

use std::alloc::{GlobalAlloc, Layout};

use libmimalloc_sys as mi;

/// Every block has this alignment without asking, and asking takes twice as long.
const NATURAL: usize = size_of::<usize>();

pub struct Allocator;

// SAFETY: mimalloc gives a block of the size asked for, or null. A stricter alignment than its
// natural one is passed on, and any of its blocks may be freed or resized from any thread.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        match layout.align() {
            ..=NATURAL => unsafe { mi::mi_malloc(layout.size()) },
            align => unsafe { mi::mi_malloc_aligned(layout.size(), align) },
        }
        .cast()
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        unsafe { mi::mi_zalloc_aligned(layout.size(), layout.align()) }.cast()
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        match layout.align() {
            ..=NATURAL => unsafe { mi::mi_realloc(block.cast(), size) },
            align => unsafe { mi::mi_realloc_aligned(block.cast(), size, align) },
        }
        .cast()
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        unsafe { mi::mi_free(block.cast()) }
    }
}
