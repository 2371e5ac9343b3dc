//! A QTI 1.2 package, with the metadata by which Canvas knows a bank's title and a question's type.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

use super::{Bank, Blank, Expected, Question};
use crate::render::math::mathml::escape;

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

pub fn write(name: &str, title: &str, banks: &[Bank<'_>]) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let mut resources = String::new();
    let mut add = |path: &str, xml: &str| -> ZipResult<()> {
        // The default time is a fixed one, so the bytes are the same in every run.
        zip.start_file(path, SimpleFileOptions::default())?;
        Ok(zip.write_all(format!("{DECLARATION}{xml}").as_bytes())?)
    };
    for bank in banks {
        let id = identifier(&[name, bank.name]);
        let path = format!("{id}.xml");
        let item = |question: &&Question| {
            item(&identifier(&[name, &question.name]), question, bank.is_graded)
        };
        add(
            &path,
            &format!(
                "<questestinterop xmlns=\"http://www.imsglobal.org/xsd/ims_qtiasiv1p2\">\n\
             <objectbank ident=\"{id}\">\n{}\n{}</objectbank>\n</questestinterop>\n",
                metadata(&[("bank_title", &format!("{title}: {}", bank.name))]),
                bank.questions.iter().map(item).collect::<String>()
            ),
        )?;
        resources.push_str(&format!(
            "<resource identifier=\"{id}\" type=\"imsqti_xmlv1p2\" href=\"{path}\"><file href=\"{path}\"/></resource>\n"
        ));
    }
    add(
        "imsmanifest.xml",
        &format!(
            "<manifest identifier=\"{}\" xmlns=\"http://www.imsglobal.org/xsd/imscp_v1p1\">\n\
         <organizations/>\n<resources>\n{resources}</resources>\n</manifest>\n",
            identifier(&[name])
        ),
    )?;
    Ok(zip.finish()?.into_inner())
}

/// An XML name. It is the same in every export, so that a second import updates the first.
fn identifier(parts: &[&str]) -> String {
    let text = parts.join("/");
    let checksum =
        text.bytes().fold(0_u64, |sum, byte| sum.wrapping_mul(1_000_003).wrapping_add(byte.into()));
    let letters: String = text.chars().filter(char::is_ascii_alphanumeric).take(40).collect();
    format!("showwork-{letters}-{checksum:016x}")
}

fn metadata(fields: &[(&str, &str)]) -> String {
    let field = |(label, entry): &(&str, &str)| {
        format!(
            "<qtimetadatafield><fieldlabel>{label}</fieldlabel><fieldentry>{}</fieldentry></qtimetadatafield>",
            escape(entry)
        )
    };
    format!("<qtimetadata>{}</qtimetadata>", fields.iter().map(field).collect::<String>())
}

fn material(form: &str, text: &str) -> String {
    format!("<material><mattext texttype=\"text/{form}\">{}</mattext></material>", escape(text))
}

fn item(id: &str, question: &Question, is_graded: bool) -> String {
    let blanks = if is_graded { &question.blanks[..] } else { &[] };
    let has_menus = blanks.iter().all(|blank| matches!(blank.expected, Expected::Truth(_)));
    let (mut text, mut responses, mut scores) =
        (question.text.clone(), String::new(), String::new());
    for (number, blank) in (1..).zip(blanks) {
        let name = format!("answer{number}");
        text.push_str(&format!("\n<p>{} [{name}]</p>", blank.label));
        responses.push_str(&response(&name, blank, has_menus));
        scores.push_str(&format!(
            "<respcondition continue=\"Yes\"><conditionvar><varequal respident=\"response_{name}\">{name}_{}</varequal></conditionvar>\
             <setvar varname=\"SCORE\" action=\"Add\">{:.2}</setvar></respcondition>\n",
            spelled(blank),
            100.0 / blanks.len() as f64
        ));
    }
    let kind = match (is_graded, has_menus) {
        (true, true) => "multiple_dropdowns_question",
        (true, false) => "fill_in_multiple_blanks_question",
        (false, _) => {
            responses.push_str(
                "<response_str ident=\"response1\" rcardinality=\"Single\"><render_fib>\
                 <response_label ident=\"answer1\" rshuffle=\"No\"/></render_fib></response_str>\n",
            );
            "essay_question"
        }
    };
    format!(
        "<item ident=\"{id}\" title=\"{}\">\n<itemmetadata>{}</itemmetadata>\n<presentation>\n{}\n{responses}</presentation>\n\
         <resprocessing>\n<outcomes><decvar varname=\"SCORE\" vartype=\"Decimal\" minvalue=\"0\" maxvalue=\"100\"/></outcomes>\n\
         <respcondition continue=\"Yes\"><conditionvar><other/></conditionvar>\
         <displayfeedback feedbacktype=\"Response\" linkrefid=\"general_fb\"/></respcondition>\n{scores}</resprocessing>\n\
         <itemfeedback ident=\"general_fb\"><flow_mat>{}</flow_mat></itemfeedback>\n</item>\n",
        escape(&question.name),
        metadata(&[("question_type", kind), ("points_possible", &question.marks.to_string())]),
        material("html", &format!("<div>{text}</div>")),
        material("html", &format!("<div>{}</div>", question.solution)),
    )
}

fn spelled(blank: &Blank) -> &str {
    match &blank.expected {
        Expected::Truth(true) => "yes",
        Expected::Truth(false) => "no",
        Expected::Number(text) | Expected::Digits(text) => text,
    }
}

/// Canvas lists a menu's choices, and a blank's right answers, in the same way.
fn response(name: &str, blank: &Blank, is_menu: bool) -> String {
    let choices = if is_menu { vec!["yes", "no"] } else { vec![spelled(blank)] };
    let label = |choice: &str| {
        format!(
            "<response_label ident=\"{name}_{choice}\">{}</response_label>",
            material("plain", choice)
        )
    };
    format!(
        "<response_lid ident=\"response_{name}\">{}<render_choice>{}</render_choice></response_lid>\n",
        material("plain", name),
        choices.into_iter().map(label).collect::<String>()
    )
}
