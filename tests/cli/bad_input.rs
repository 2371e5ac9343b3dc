//! Bad input gets its file, line, cause and a hint.

use crate::{refusal, root, run_in};

/// A spec with ` | ` for its line breaks, the line and column at fault, and words of the report.
const FAULTS: &[(&str, &str, &str)] = &[
    ("kind: devide", "1:7", "did you mean `divide`?"),
    ("kind: divide | over: Q | dividend: x | divsor: x", "4:1", "did you mean `divisor`?"),
    ("kind: divide | over: Q | dividend: x", "1:7", "needs `divisor`"),
    ("kind: divide | dividend: x | divisor: x", "1:7", "needs `over`"),
    ("kind: divide | over: Q | dividend: x | divisor: x | divisor: 2", "5:1", "duplicate key"),
    ("kind: divide | over: Q | dividend: x | divisor:", "4:8", "the value is empty"),
    ("kind: divide | over: Z_5 | dividend: x | divisor: 5x", "4:10", "division by zero"),
    ("kind: divide | over: Q | dividend: x^2 + x5 | divisor: x", "3:17", "x^5"),
    ("kind: divide | over: Q | dividend: x 5 | divisor: x", "3:13", "`x^5`"),
    ("kind: divide | over: Q | dividend: (x + 1 | divisor: x", "3:11", "never closed"),
    ("kind: divide | over: Q | dividend: x + * 2 | divisor: x", "3:15", "expected a term"),
    ("kind: divide | over: Q | dividend: 1/x | divisor: x", "3:13", "denominator"),
    ("kind: divide | over: Z | dividend: x/2 | divisor: x", "3:13", "2 is not a unit of Z"),
    ("kind: divide | over: GF(5) | dividend: x + a | divisor: x", "3:15", "two variables"),
    (
        "kind: divide | over: GF(16) | dividend: 17 x | divisor: x",
        "3:11",
        "not an element of GF(16)",
    ),
    ("kind: divide | over: Q | dividend: x^99999999999 | divisor: x", "3:11", "limit"),
    ("kind: divide | over: Q | dividend: 9^(9^9) | divisor: x", "3:11", "limit"),
    (
        "kind: divide | over: Q | dividend: > |   x^2 + |   x % 2 | divisor: x",
        "5:5",
        "unexpected `%`",
    ),
    ("kind: field-table | over: GF(6)", "2:7", "no field has 6 elements"),
    ("kind: field-table | over: Z_6", "2:7", "2 is not a unit of Z_6"),
    (
        "kind: field-table | over: GF(16) mod x^4 + x^2 + 1",
        "2:18",
        "reducible over GF(2): x^2 + x + 1 divides it",
    ),
    ("kind: field-table | over: GF(16) mod x^3 + x + 1", "2:18", "degree 4"),
    ("kind: field-table | over: GF(2^40)", "2:7", "limit"),
    ("kind: field-table | over: GF(4) | notation: powr", "3:11", "did you mean `power`?"),
    (
        "kind: decode | code: RM(1,3) | received: 1000011",
        "3:11",
        "7 symbols, but the code's length is 8",
    ),
    ("kind: decode | code: RM(1,3) | received: 10000012", "3:18", "`2` is not a symbol of GF(2)"),
    ("kind: decode | code: RM(3,1) | received: 10", "2:10", "RM(1,3)"),
    ("kind: decode | code: RM(1,60) | received: 1", "2:12", "limit"),
    ("kind: decode | code: RM(1,2) | over: GF(3) | received: 1000", "2:7", "binary"),
    ("kind: decode | code: RM(1,2) | received: ? 1 0 0", "3:11", "in quotes"),
    ("kind: decode | code: RM(1,2) | received: [1, ?, 0, 0]", "3:", "in quotes"),
    ("kind: encode | code: RM(1,2) | message: 1?0", "3:10", "erased"),
    (
        "kind: is-generator | code: RM(1,2) | matrix: |   - 1100 |   - 011",
        "5:5",
        "row 2 has 3 symbols",
    ),
    ("kind: linear-system | over: Q | equations: |   - x + x y = 1", "4:9", "`x y` is not linear"),
    ("kind: error-probability | p: 1.5 | n: 3 | t: 1", "2:4", "between 0 and 1"),
    ("kind: cosets | n: -3", "2:4", "negative"),
    ("kind: cosets | n: 7 | marks: many", "3:8", "number of marks"),
    (
        "kind: cosets | n: 7 | question: Is $\\input{x}$ safe?",
        "3:15",
        "unknown math command `\\input`",
    ),
    ("kind: cosets | n: 7 | question: \"Find $\\beta$.\"", "3:", "single quotes"),
    ("kind: cosets | n: 7 | question: Note: this", "3:15", "single quotes"),
    ("problems: | \t- kind: cosets", "2:1", "tab"),
    ("problms: |   - kind: cosets", "1:1", "did you mean `problems`?"),
    (
        "problems: |   - {id: x, kind: cosets, n: 1} |   - {id: x, kind: cosets, n: 1}",
        "3:10",
        "duplicate id",
    ),
    ("marks: 3 | parts: |   - {kind: cosets, n: 1, marks: 2}", "1:8", "add up to 2"),
    ("kind: cosets | n: 1 | --- | kind: cosets", "3:1", "one sheet"),
    ("just words", "1:1", "mapping"),
    ("", "1:1", "empty"),
];

#[test]
fn each_fault_is_placed_and_explained_once() {
    for (spec, place, words) in FAULTS {
        let report = refusal(&spec.replace(" | ", "\n"));
        assert!(
            report.contains(&format!("<stdin>:{place}")) && report.contains(words),
            "{spec}\n{report}"
        );
        assert_eq!(
            (report.matches("error: ").count(), report.matches("help: ").count()),
            (1, 1),
            "{report}"
        );
    }
}

#[test]
fn one_run_reports_every_fault_of_a_sheet() {
    let report = refusal(
        "titel: Faults\nproblems:\n  - {kind: divide, over: Q, dividend: x +, divisor: x5}\n  - kind: nothing\n  \
         - over: GF(6)\n    parts: [{kind: field-table}, {kind: subfield, size: 2}]\n  - {kind: cosets, n: 4}",
    );
    let lines: Vec<_> =
        report.split("<stdin>:").skip(1).map(|rest| rest.split(':').next().unwrap()).collect();
    assert_eq!(lines, ["1", "3", "3", "4", "5", "7"], "{report}");
}

#[test]
fn bad_arguments_are_refused() {
    for (arguments, words) in [
        (&["solve", "no-such-file.yaml"][..], "cannot read no-such-file.yaml"),
        (&["solve", "divide", "over=Q", "x^2"], "KEY=VALUE"),
        (&["solve", "divide", "over=Q", "dividend=x", "divisor=x+"], "<arguments>:4:"),
        (&["kinds", "facter"], "did you mean `factor`?"),
    ] {
        let run = run_in(root(), arguments, b"");
        assert!(run.status == 2 && run.err.contains(words), "{}", run.err);
    }
}
