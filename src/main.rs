mod allocator;

use std::ffi::c_int;
use std::process::ExitCode;

// Its own tests need it to start unused.
#[cfg(not(test))]
#[global_allocator]
static ALLOCATOR: allocator::Allocator = allocator::Allocator;

unsafe extern "C" {
    safe fn _exit(status: c_int) -> !;
}

fn main() -> ExitCode {
    match showwork::run_cli() {
        // All output is flushed. A usual exit would have mimalloc give back its pages one by one.
        ExitCode::SUCCESS => _exit(0),
        failure => failure,
    }
}
