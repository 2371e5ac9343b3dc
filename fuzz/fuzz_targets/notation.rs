//! The first byte chooses a type of input, and the rest is its value.

#![no_main]

use libfuzzer_sys::fuzz_target;
use showwork_fuzz::quoted;

/// Each reads the value, and has an unknown key so that it is never solved.
const SPECS: [&str; 16] = [
    "kind: cosets\nn: 1\nover",
    "kind: factor\nover: Q\npolynomial",
    "kind: factor\nover: GF(2)\npolynomial",
    "kind: simplify\nover: GF(16)\nexpression",
    "kind: evaluate\nover: GF(256)\nexpression",
    "kind: order\nover: GF(9)\nelement",
    "kind: recurrence\nover: GF(2)\nsequence",
    "kind: recurrence\nover: GF(16)\nsequence",
    "kind: row-reduce\nover: GF(3)\nmatrix",
    "kind: row-reduce\nover: Q\nmatrix",
    "kind: linear-system\nover: Q\nequations",
    "kind: crt\nover: Z\ncongruences",
    "kind: error-probability\np",
    "kind: cosets\nn",
    "kind: design\ncode",
    "kind: crc\ngenerator",
];

fuzz_target!(|data: &[u8]| {
    if let [choice, value @ ..] = data {
        let (start, value) =
            (SPECS[usize::from(*choice) % SPECS.len()], String::from_utf8_lossy(value));
        assert!(
            showwork::solve("fuzz", &format!("{start}: {}\nunknown: 1", quoted(&value))).is_err()
        );
    }
});
