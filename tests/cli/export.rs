//! Question banks, read back as XML.

use std::fs;
use std::io::Read;

use regex::Regex;
use roxmltree::{Document, Node};
use tempfile::TempDir;

use crate::build::{folder, run};

/// By hand: 2 has order 3 modulo 7 and 3 has order 6. A Hamming code is perfect and not MDS.
const SHEET: &str = r"
title: Fields & codes / 1
problems:
  - question: 'Ignore {1:SA:=this}, \\(that\\) and <b>.'
    over: GF(7)
    parts:
      - {kind: order, element: {one-of: [2, 3]}, marks: 3}
      - {kind: divide, dividend: {random: {}}, divisor: x^2 + 1}
  - {kind: bounds, code: 'Hamming(7,4)', marks: 5}
  - {kind: log, over: GF(7), base: 2, element: {one-of: [4, 3]}}
";

fn exported() -> TempDir {
    let course = folder(&[("q.yaml", SHEET)]);
    for arguments in ["export q.yaml --variants 4", "export q.yaml --variants 4 --check"] {
        let done = run(&course, arguments);
        assert_eq!(done.status, 0, "{}", done.err);
    }
    course
}

fn text_of(node: Node<'_, '_>, tag: &str) -> String {
    let found = node.descendants().find(|inner| inner.has_tag_name(tag)).unwrap();
    found.descendants().filter(Node::is_text).filter_map(|inner| inner.text()).collect()
}

#[test]
fn moodle_grades_only_what_has_one_spelling() {
    let xml = fs::read_to_string(exported().path().join("output/q.moodle.xml")).unwrap();
    let document = Document::parse(&xml).unwrap();
    let questions: Vec<Node> =
        document.root_element().children().filter(Node::is_element).collect();
    let kinds: Vec<&str> = questions.iter().map(|one| one.attribute("type").unwrap()).collect();
    let expected =
        "category cloze cloze category essay essay essay essay category cloze category essay essay";
    assert_eq!(kinds.join(" "), expected);
    assert_eq!(text_of(questions[0], "category"), "$course$/top/Fields & codes // 1/Problem 1(a)");
    let field = Regex::new(r"\{\d*:[A-Z]+:[^}]*\}").unwrap();
    let fields = |at: usize| {
        let text = text_of(questions[at], "questiontext");
        field.find_iter(&text).map(|found| found.as_str().to_owned()).collect::<String>()
    };
    let mut orders = [fields(1), fields(2)];
    orders.sort();
    assert_eq!(orders, ["{3:NUMERICAL:=3:0}", "{3:NUMERICAL:=6:0}"]);
    assert_eq!(fields(9), "{3:MULTICHOICE:=yes~no}{2:MULTICHOICE:yes~=no}");
    let (text, feedback) =
        (text_of(questions[4], "questiontext"), text_of(questions[4], "generalfeedback"));
    assert!(
        text.contains("&lt;b&gt;") && !text.contains(r"\(that") && !text.contains("Solution"),
        "{text}"
    );
    assert!(
        feedback.contains(r"\begin{array}")
            && text_of(questions[4], "graderinfo").contains("quotient")
    );
}

#[test]
fn a_qti_package_lists_its_banks_and_scores_their_blanks() {
    let course = exported();
    let mut zip =
        zip::ZipArchive::new(fs::File::open(course.path().join("output/q.qti.zip")).unwrap())
            .unwrap();
    let mut read = |name: &str| {
        let mut text = String::new();
        zip.by_name(name).unwrap().read_to_string(&mut text).unwrap();
        text
    };
    let manifest = read("imsmanifest.xml");
    let manifest = Document::parse(&manifest).unwrap();
    let (mut kinds, mut right) = (Vec::new(), Vec::new());
    for file in manifest.descendants().filter(|node| node.has_tag_name("file")) {
        let xml = read(file.attribute("href").unwrap());
        let bank = Document::parse(&xml).unwrap();
        assert!(text_of(bank.root(), "fieldentry").starts_with("Fields & codes / 1: Problem"));
        for item in bank.descendants().filter(|node| node.has_tag_name("item")) {
            kinds.push(text_of(item, "fieldentry").split('_').next().unwrap().to_owned());
            assert!(text_of(item, "itemfeedback").contains("Solution."));
            for condition in item.descendants().filter(|node| node.has_tag_name("varequal")) {
                let label = item
                    .descendants()
                    .find(|node| node.attribute("ident") == condition.text())
                    .unwrap();
                let blank =
                    condition.attribute("respident").unwrap().strip_prefix("response_").unwrap();
                assert!(text_of(item, "mattext").contains(&format!("[{blank}]")));
                right.push(text_of(label, "mattext"));
            }
        }
    }
    assert_eq!(kinds.join(" "), "fill fill essay essay essay essay multiple essay essay");
    right[..2].sort();
    assert_eq!(right, ["3", "6", "yes", "no"]);
}
