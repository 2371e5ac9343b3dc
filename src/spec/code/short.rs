//! The short forms of a code: `RM(1,3)`, `[15,7] BCH code`, `BCH(15, t=2)`, `RS(7,3) over GF(8)`.

use super::{FAMILIES, Family};
use crate::flaw::Flaw;
use crate::spec::Node;
use crate::spec::yaml::{Mapping, Scalar};

/// The key under which a third number, the minimum distance, is kept.
pub const STATED_DISTANCE: &str = "d";

/// The family that these words name, whatever their capitals and hyphens.
pub fn family_named(words: &str) -> Option<&'static Family> {
    let letters = |text: &str| text.to_lowercase().replace([' ', '-', '_'], "");
    let name = letters(words);
    let name =
        name.trim_start_matches("the").trim_start_matches("galois.").trim_end_matches("code");
    FAMILIES.iter().find(|family| {
        [&[family.name], family.short].concat().iter().any(|known| letters(known) == name)
    })
}

pub fn short_form(typed: &Scalar) -> Result<(&'static Family, Mapping), Flaw> {
    read(typed).ok_or_else(|| {
        let form = |family: &Family| {
            Some(format!("{}({})", family.short.first()?, family.keys[..2].join(",")))
        };
        let forms: Vec<String> = FAMILIES.iter().filter_map(form).collect();
        let hint = format!(
            "write {}, or a mapping with `family`; inside `{{…}}`, quote a short form",
            forms.join(", ")
        );
        Flaw::new(typed.span.clone(), format!("unknown code `{}`", typed.text), hint)
    })
}

fn read(typed: &Scalar) -> Option<(&'static Family, Mapping)> {
    let whole = typed.unpunctuated().trimmed(|text| text.strip_prefix("C =").unwrap_or(text));
    let (code, over) = match &whole.split(&[" over "])[..] {
        [code, over] => (code.clone(), Some(over.clone())),
        _ => (whole, None),
    };
    let (open, close) = (code.text.find(['(', '[', '{'])?, code.text.rfind([')', ']', '}'])?);
    let family = family_named(&format!("{} {}", &code.text[..open], code.text.get(close + 1..)?));
    let family = family.filter(|family| !family.short.is_empty() && open < close)?;
    let arguments = code.slice(open + 1..close).split(&[",", ";"]);
    let in_order = [family.keys[0], family.keys[1], STATED_DISTANCE];
    let entry = |(argument, usual): (&Scalar, &str)| match &argument.split(&["="])[..] {
        [key, value] => (key.clone(), Node::Scalar(value.clone())),
        _ => (Scalar::made(usual, argument.span.clone()), Node::Scalar(argument.clone())),
    };
    let mut entries: Vec<(Scalar, Node)> = arguments.iter().zip(in_order).map(entry).collect();
    entries.extend(over.map(|over| (Scalar::made("over", over.span.clone()), Node::Scalar(over))));
    let mapping = Mapping { span: typed.span.clone(), entries, is_set: false };
    let is_known =
        mapping.check_keys(&[family.keys, &["over", STATED_DISTANCE]].concat()).is_empty();
    (is_known && (2..=3).contains(&arguments.len())).then_some((family, mapping))
}
