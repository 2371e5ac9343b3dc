//! Links the command so that it starts quickly on Linux, where loading it is a good part of the
//! time that a small problem takes.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

/// Each library that Rust asks for, and the archives that stand in for it.
const ARCHIVES: [(&str, &str); 3] = [
    ("c", "-l:libc.a -l:libgcc_eh.a -l:libgcc.a"),
    ("m", "-l:libm.a"),
    ("gcc_s", "-l:libgcc_eh.a"),
];

/// Uses the parts of the C library that a static link is most likely to break.
const TRIAL: &str = "fn main() {
    let root = std::thread::spawn(|| std::hint::black_box(4.0_f64).ln().exp()).join().unwrap();
    assert!((root - 4.0).abs() < 0.01);
}";

pub fn arguments(out: &Path) -> Vec<String> {
    println!("cargo::rerun-if-env-changed=SHOWWORK_DYNAMIC");
    let variable = |name: &str| env::var(name).unwrap_or_default();
    if !variable("TARGET").ends_with("linux-gnu") {
        return Vec::new();
    }
    // Typst's tables hold 136,000 pointers. Relocating them takes longer than solving a problem.
    let fixed = vec!["-no-pie".to_owned()];
    let is_plain_release = variable("PROFILE") == "release"
        && variable("TARGET") == variable("HOST")
        && variable("SHOWWORK_DYNAMIC").is_empty();
    let whole = is_plain_release.then(|| without_shared_libraries(out, &fixed));
    whole.flatten().unwrap_or(fixed)
}

/// A package cannot turn on `crt-static`, so linker scripts take the shared libraries' names. Some
/// systems lack the archives, so this is tried on a small program first.
fn without_shared_libraries(out: &Path, others: &[String]) -> Option<Vec<String>> {
    for (library, archives) in ARCHIVES {
        fs::write(out.join(format!("lib{library}.so")), format!("GROUP({archives})\n")).ok()?;
    }
    // mold goes by the last of `-Bstatic` and `-Bdynamic`.
    let own = ["-static".to_owned(), format!("-L{}", out.to_str()?), "-Wl,-Bstatic".to_owned()];
    let arguments = [others, &own].concat();
    let (source, program) = (out.join("trial.rs"), out.join("trial"));
    fs::write(&source, TRIAL).ok()?;
    let flags = env::var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let mut compiler = Command::new(env::var_os("RUSTC")?);
    compiler.arg(source).arg("-o").arg(&program);
    compiler.args(flags.split('\u{1f}').filter(|flag| !flag.is_empty()));
    compiler.args(env::var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")));
    compiler.args(arguments.iter().map(|argument| format!("-Clink-arg={argument}")));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|run| run.status.success());
    (succeeds(&mut compiler) && succeeds(&mut Command::new(program))).then_some(arguments)
}
