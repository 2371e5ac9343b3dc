//! Moodle XML: a category for each bank, with cloze questions, or essays for a person to grade.

use super::{Bank, Blank, Expected, Question};
use crate::render::math::mathml::escape;

pub fn write(title: &str, banks: &[Bank<'_>]) -> String {
    let mut xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n".to_owned();
    for bank in banks {
        // A slash divides the path, unless it is doubled.
        let [title, name] =
            [title, bank.name].map(|part| part.trim_matches('/').replace('/', "//"));
        let path = escape(&format!("$course$/top/{title}/{name}"));
        xml.push_str(&format!(
            "<question type=\"category\">\n<category><text>{path}</text></category>\n</question>\n"
        ));
        xml.extend(bank.questions.iter().map(|one| question(one, bank.is_graded)));
    }
    xml + "</quiz>\n"
}

fn question(question: &Question, is_graded: bool) -> String {
    let html = |tag: &str, html: &str| {
        format!("<{tag} format=\"html\"><text>{}</text></{tag}>\n", escape(html))
    };
    let (kind, text, rest) = if is_graded {
        ("cloze", format!("{}{}", question.text, blanks(question)), String::new())
    } else {
        let response = "<responseformat>editor</responseformat>\n<responsefieldlines>15</responsefieldlines>\n\
                        <responserequired>0</responserequired>\n<attachments>1</attachments>\n";
        ("essay", question.text.clone(), format!("{response}{}", html("graderinfo", &question.key)))
    };
    format!(
        "<question type=\"{kind}\">\n<name><text>{}</text></name>\n{}{}<defaultgrade>{}</defaultgrade>\n{rest}</question>\n",
        escape(&question.name),
        html("questiontext", &text),
        html("generalfeedback", &question.solution),
        question.marks,
    )
}

/// A cloze is worth the sum of its weights, which are whole numbers from 1 up.
fn blanks(question: &Question) -> String {
    let count = question.blanks.len();
    let marks = (question.marks.round() as usize).max(count);
    let blank = |(at, blank): (usize, &Blank)| {
        let field = match &blank.expected {
            Expected::Truth(true) => "MULTICHOICE:=yes~no".to_owned(),
            Expected::Truth(false) => "MULTICHOICE:yes~=no".to_owned(),
            Expected::Number(number) => format!("NUMERICAL:={number}:0"),
            Expected::Digits(digits) => format!("SHORTANSWER:={digits}"),
        };
        format!("\n<p>{} {{{}:{field}}}</p>", blank.label, (marks + count - 1 - at) / count)
    };
    question.blanks.iter().enumerate().map(blank).collect()
}
