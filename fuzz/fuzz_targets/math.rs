//! Markdown with TeX math, into every format but PDF.

#![no_main]

use libfuzzer_sys::fuzz_target;
use showwork::Format;
use showwork_fuzz::quoted;

fuzz_target!(|text: &str| {
    let spec = format!(
        "kind: text\nquestion: {}\nsolution: {}",
        quoted(text),
        quoted(&format!("$${text}$$"))
    );
    let Ok(solution) = showwork::solve("fuzz", &spec) else {
        return;
    };
    let [latex, html, ..] = [Format::Latex, Format::Html, Format::Markdown, Format::Text]
        .map(|format| String::from_utf8(solution.render(format).unwrap()).unwrap());
    let body = latex.split_once(r"\begin{document}").unwrap().1.replace(r"\\", "");
    assert!(
        [r"\input", r"\write", r"\include", r"\csname", "^^"]
            .iter()
            .all(|command| !body.contains(command))
    );
    assert_eq!(html.matches("<script").count(), 1);
});
