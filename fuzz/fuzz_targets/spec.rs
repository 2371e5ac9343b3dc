//! A whole spec. Whatever is solved must also be rendered.

#![no_main]

use libfuzzer_sys::fuzz_target;
use showwork::Format;

fuzz_target!(|spec: &str| {
    match showwork::solve("fuzz", spec).and_then(|solution| solution.render(Format::Text)) {
        Ok(text) => assert!(!text.is_empty()),
        Err(error) => assert!(!error.to_string().contains("template"), "{error}"),
    }
});
