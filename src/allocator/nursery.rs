//! Packs the first small blocks of a run side by side. mimalloc gives each size its own pages, which
//! spreads a small solution over 6 MB, and clearing those takes an eighth of its time.

use std::alloc::Layout;
use std::cell::Cell;
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use libmimalloc_sys as mi;

/// With mimalloc's header, one huge page.
const SIZE: usize = 31 << 16;
/// A smaller freed block is not worth cutting up.
const LEAST_ROOM: usize = 1 << 11;
const LARGEST_BLOCK: usize = 1 << 16;
/// The alignment of every block, which is also room for a pointer.
const GRAIN: usize = 16;
const SMALL: usize = 8 * GRAIN;
const CLASSES: usize = Class::of(LARGEST_BLOCK).index + 1;

/// Until there is a nursery, this is a range that holds no block.
static START: AtomicUsize = AtomicUsize::new(usize::MAX - SIZE);
static IS_CLAIMED: AtomicBool = AtomicBool::new(false);

/// The first thread to ask gets all the room, but a block serves whichever thread freed it.
struct Share {
    unused: Cell<*mut u8>,
    room: Cell<usize>,
    is_spent: Cell<bool>,
    /// For each class, a list that is linked through the first bytes of its blocks.
    freed: [Cell<*mut u8>; CLASSES],
}

thread_local! {
    static SHARE: Share = const {
        Share {
            unused: Cell::new(null_mut()),
            room: Cell::new(0),
            is_spent: Cell::new(false),
            freed: [const { Cell::new(null_mut()) }; CLASSES],
        }
    };
}

/// Sizes go up by the grain as far as `SMALL`, and then in four steps to each doubling.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Class {
    index: usize,
    size: usize,
}

impl Class {
    pub const fn of(size: usize) -> Self {
        let doublings = match size {
            ..=SMALL => 0,
            _ => (size - 1).ilog2() - (4 * GRAIN).ilog2(),
        };
        let shift = GRAIN.ilog2() + doublings;
        let steps = (size - 1) >> shift;
        Self { index: 4 * doublings as usize + steps, size: (steps + 1) << shift }
    }
}

pub fn holds(block: *mut u8) -> bool {
    block.addr().wrapping_sub(START.load(Relaxed)) < SIZE
}

/// One of the smallest blocks, which most are, if there is one at hand.
#[inline(always)]
pub fn take(layout: Layout) -> Option<*mut u8> {
    let is_small = (1..=SMALL).contains(&layout.size()) && layout.align() <= GRAIN;
    let class = is_small.then(|| Class::of(layout.size()))?;
    SHARE.with(|share| share.reuse(class).or_else(|| share.cut(class.size)))
}

/// Any block that the nursery can give.
#[inline(always)]
pub fn find(layout: Layout) -> Option<*mut u8> {
    let fits = layout.size() <= LARGEST_BLOCK && layout.align() <= GRAIN;
    let class = fits.then(|| Class::of(layout.size()))?;
    SHARE.with(|share| {
        share.reuse(class).or_else(|| {
            if share.room.get() < class.size && !share.is_spent.get() {
                share.find_room(class.size);
            }
            share.cut(class.size)
        })
    })
}

/// # Safety
/// The block came from `take` or `find`, for a layout of this class, and is no longer in use.
pub unsafe fn give_back(block: *mut u8, layout: Layout) {
    let next = SHARE.with(|share| share.freed[Class::of(layout.size()).index].replace(block));
    unsafe { block.cast::<*mut u8>().write(next) }
}

impl Share {
    fn reuse(&self, class: Class) -> Option<*mut u8> {
        let first = &self.freed[class.index];
        // SAFETY: `give_back` wrote a pointer there.
        (!first.get().is_null())
            .then(|| first.replace(unsafe { first.get().cast::<*mut u8>().read() }))
    }

    #[inline(always)]
    fn cut(&self, size: usize) -> Option<*mut u8> {
        self.room.set(self.room.get().checked_sub(size)?);
        Some(self.unused.replace(self.unused.get().wrapping_add(size)))
    }

    /// In the whole nursery at first, and later in a large block that was freed.
    #[cold]
    fn find_room(&self, size: usize) {
        let larger =
            (size.next_multiple_of(LEAST_ROOM)..=LARGEST_BLOCK).step_by(LEAST_ROOM).map(Class::of);
        let mut freed = larger.filter_map(|class| Some((self.reuse(class)?, class.size)));
        match claim().map(|start| (start, SIZE)).or_else(|| freed.next()) {
            Some((start, room)) => {
                self.unused.set(start);
                self.room.set(room);
            }
            None => self.is_spent.set(true),
        }
    }
}

/// Succeeds at most once. The memory is never freed, so a block outlives the thread that took it.
fn claim() -> Option<*mut u8> {
    if IS_CLAIMED.swap(true, Relaxed) {
        return None;
    }
    // SAFETY: The alignment is a power of two.
    let start = NonNull::new(unsafe { mi::mi_malloc_aligned(SIZE, GRAIN) })?;
    START.store(start.addr().get(), Relaxed);
    Some(start.as_ptr().cast())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_size_has_the_least_class_that_holds_it() {
        let mut last = Class { index: 0, size: GRAIN };
        for size in 1..=LARGEST_BLOCK {
            let class = Class::of(size);
            assert_eq!(class.index, last.index + usize::from(size > last.size));
            assert!(class.index > last.index || class.size == last.size);
            assert!(class.size.is_multiple_of(GRAIN));
            assert!((size..size + GRAIN.max(size / 4 + 1)).contains(&class.size));
            last = class;
        }
        assert_eq!(last.index, CLASSES - 1);
    }
}
