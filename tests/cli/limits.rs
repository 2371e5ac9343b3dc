//! A spec past a limit is refused by name, under caps that it would exhaust if it were worked out.

use std::fs;
use std::process::Command;

/// Generous, since this is a debug build: the caps stop a runaway, and do not measure speed.
const CAPS: &str = "ulimit -t 60; ulimit -d 1500000";

fn refusal_under_caps(spec: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, spec).unwrap();
    let output = Command::new("sh")
        .args(["-c", &format!("{CAPS}; exec \"$0\" solve \"$1\""), env!("CARGO_BIN_EXE_showwork")])
        .arg(file.path())
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stderr).into_owned();
    assert_eq!(output.status.code(), Some(2), "{spec:.200}\n{report:.600}");
    assert!(output.stdout.is_empty() && report.len() < 40_000, "{spec:.200}");
    report
}

fn assert_over(limit: &str, spec: &str) -> String {
    let report = refusal_under_caps(spec);
    let first = report.lines().next().unwrap();
    assert!(first.contains("limit") && first.contains(limit), "{spec:.200}\n{first}");
    let is_whole_file = spec.len() > 1 << 20;
    assert!(is_whole_file || report.contains("--> "), "no place in {report:.600}");
    report
}

#[test]
fn a_solution_that_is_too_long_is_refused_at_its_line() {
    let long = "{kind: error-probability, p: 0.5, n: 10^6, t: 100000, detail: full}";
    let report = assert_over("2 MiB", &format!("problems:\n- {{kind: cosets, n: 7}}\n- {long}"));
    assert!(report.contains("limit of 2 MiB") && report.contains(":3:10\n"), "{report}");
}

#[test]
fn the_size_and_shape_of_a_file() {
    let doubling: String = (0..40).map(|i| format!("k{i}: &a{} [*a{i}, *a{i}]\n", i + 1)).collect();
    let prose = |text: String| format!("kind: text\nsolution: a\nquestion: |\n  {text}");
    for (limit, spec) in [
        ("1048576 bytes", " ".repeat(2 << 20)),
        ("100000", format!("k: &a0 [x]\n{doubling}")),
        (
            "4194304 bytes",
            format!("a: &a {}\nb: [{}]", "k".repeat(200_000), "{*a : 1},".repeat(20_000)),
        ),
        ("nest", format!("kind: {}", "[".repeat(100_000))),
        ("nest", format!("a: {}", "[\"]\",".repeat(40_000))),
        ("32", format!("kind: factor\nover: Q\npolynomial: {}x", "(".repeat(900))),
        ("24", prose(format!("${}x$", "\\sqrt".repeat(900)))),
        ("4", prose(format!("{} x", ">".repeat(900)))),
        ("65536 bytes", prose(format!("$${}1$$", "x^2+".repeat(200_000)))),
        ("64 columns", prose(format!("{}|\n  {}|", "|a".repeat(3000), "|-".repeat(3000)))),
    ] {
        assert_over(limit, &spec);
    }
}

#[test]
fn the_size_of_a_problem() {
    for (limit, spec) in [
        ("4096", "{kind: factor, over: GF(2), polynomial: x^99999999999 + 1}"),
        ("4096", "{kind: factor, over: Q, polynomial: 9^(9^9) x}"),
        ("products", "{kind: divide, over: Q, dividend: (3x + 7)^4000, divisor: x + 1}"),
        ("2^20", "{kind: order, over: GF(2^40), element: a}"),
        ("2^62", "{kind: order, over: Z_99999999999999999999999, element: 2}"),
        ("1 to 10", "{kind: design, code: 'RM(1,60)'}"),
        ("4096", "{kind: design, code: {family: bch, n: 8191, t: 2}}"),
        ("65536", "{kind: cosets, n: 10^9}"),
    ] {
        assert_over(limit, spec);
    }
}

#[test]
fn the_work_of_a_search() {
    let zeros = "0".repeat(127);
    for (limit, spec) in [
        ("67108864 additions", "{kind: weights, code: 'BCH(127,64)'}".to_owned()),
        ("cosets", "{kind: standard-array, code: 'BCH(127,64)'}".to_owned()),
        (
            "codewords",
            format!("{{kind: decode, code: 'BCH(127,64)', method: exhaustive, received: {zeros}}}"),
        ),
        ("65536", "{kind: list-irreducibles, over: GF(2), degree: 60}".to_owned()),
    ] {
        assert_over(limit, &spec);
    }
}

#[test]
fn the_working_of_a_sheet() {
    let primes = (700..1024_u32).filter(|p| (2..32).all(|d| p % d != 0));
    let fields = |element: &str| -> String {
        primes
            .clone()
            .map(|p| format!("- {{kind: order, over: GF({p}^2), element: {element}}}\n"))
            .collect()
    };
    assert_over("4194304 elements", &format!("problems:\n{}", fields("a")));
    let report = refusal_under_caps(&format!("problems:\n{}", fields("a/0")));
    assert!(report.contains("over the limit of 4194304 elements"), "{report}");

    let dense = |degree: u64| {
        let terms = (0..=degree).map(|i| format!("a^{} x^{i}", (i + degree).pow(3) % 65_521));
        terms.collect::<Vec<_>>().join(" + ")
    };
    let (f, g) = (dense(800), dense(400));
    assert_over(
        "24 MiB",
        &format!("{{kind: divide, over: GF(2^16), dividend: {f}, divisor: {g}}}"),
    );
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let report = refusal_under_caps(&format!("problems:\n{}", "- {kind: gdc}\n".repeat(10_000)));
    assert_eq!(report.matches("did you mean `gcd`?").count(), 30);
}
