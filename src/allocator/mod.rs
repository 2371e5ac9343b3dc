//! The command's allocator. Templates and typesetting make many small values, which mimalloc does
//! in half the time of the system's.

mod nursery;

use std::alloc::{GlobalAlloc, Layout};

use libmimalloc_sys as mi;

/// Every block has this alignment without asking, and asking takes twice as long.
const NATURAL: usize = size_of::<usize>();

pub struct Allocator;

/// Out of line, so that the usual case saves no registers.
#[inline(never)]
fn elsewhere(layout: Layout) -> *mut u8 {
    // SAFETY: The alignment of a layout is a power of two.
    nursery::find(layout).unwrap_or_else(|| match layout.align() {
        ..=NATURAL => unsafe { mi::mi_malloc(layout.size()) }.cast(),
        align => unsafe { mi::mi_malloc_aligned(layout.size(), align) }.cast(),
    })
}

// SAFETY: The nursery and mimalloc each give a block of the size asked for, or none, and each gets
// back only its own. A stricter alignment than the natural one is passed on, and any block may be
// freed or resized from any thread.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        nursery::take(layout).unwrap_or_else(|| elsewhere(layout))
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        nursery::find(layout)
            .inspect(|block| unsafe { block.write_bytes(0, layout.size()) })
            .unwrap_or_else(|| {
                unsafe { mi::mi_zalloc_aligned(layout.size(), layout.align()) }.cast()
            })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        if !nursery::holds(block) {
            return match layout.align() {
                ..=NATURAL => unsafe { mi::mi_realloc(block.cast(), size) }.cast(),
                align => unsafe { mi::mi_realloc_aligned(block.cast(), size, align) }.cast(),
            };
        }
        if nursery::Class::of(size) == nursery::Class::of(layout.size()) {
            return block;
        }
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(size, layout.align()));
            if !moved.is_null() {
                moved.copy_from_nonoverlapping(block, size.min(layout.size()));
                nursery::give_back(block, layout);
            }
            moved
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        if nursery::holds(block) {
            unsafe { nursery::give_back(block, layout) }
        } else {
            unsafe { mi::mi_free(block.cast()) }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    struct Block {
        address: usize,
        layout: Layout,
        fill: u8,
    }

    impl Block {
        fn start(&self) -> *mut u8 {
            std::ptr::with_exposed_provenance_mut(self.address)
        }

        fn filled(start: *mut u8, layout: Layout, fill: u8) -> Self {
            assert!(!start.is_null() && start.addr().is_multiple_of(layout.align()));
            unsafe { start.write_bytes(fill, layout.size()) };
            Self { address: start.expose_provenance(), layout, fill }
        }
    }

    fn assert_all(start: *mut u8, size: usize, fill: u8) {
        assert!(unsafe { std::slice::from_raw_parts(start, size) } == vec![fill; size]);
    }

    /// Makes, resizes and frees blocks at random. Says how many of them were the nursery's.
    fn churn(blocks: &mut Vec<Block>, seed: u64) -> usize {
        let (mut random, mut in_nursery) = (ChaCha8Rng::seed_from_u64(seed), 0);
        for _ in 0..20_000 {
            let (most, fill) = (1 << random.random_range(0..18), random.random());
            let size = random.random_range(1..=most);
            let fresh = Layout::from_size_align(size, 1 << random.random_range(0..7)).unwrap();
            let at = random.random_range(0..300);
            let block = if at >= blocks.len() {
                let start = unsafe { Allocator.alloc_zeroed(fresh) };
                assert_all(start, size, 0);
                Block::filled(start, fresh, fill)
            } else {
                let old = blocks.swap_remove(at);
                assert_all(old.start(), old.layout.size(), old.fill);
                if random.random() {
                    unsafe { Allocator.dealloc(old.start(), old.layout) };
                    continue;
                }
                let start = unsafe { Allocator.realloc(old.start(), old.layout, size) };
                assert_all(start, size.min(old.layout.size()), old.fill);
                let layout = Layout::from_size_align(size, old.layout.align()).unwrap();
                Block::filled(start, layout, fill)
            };
            in_nursery += usize::from(nursery::holds(block.start()));
            blocks.push(block);
        }
        in_nursery
    }

    #[test]
    fn blocks_keep_their_bytes_on_any_thread_and_after_the_nursery_is_full() {
        let mut blocks = Vec::new();
        assert!((1000..14_000).contains(&churn(&mut blocks, 1)));
        let elsewhere = std::thread::spawn(move || (churn(&mut blocks, 2), blocks));
        let (reused, mut blocks) = elsewhere.join().unwrap();
        assert!(reused > 0);
        churn(&mut blocks, 3);
    }
}
