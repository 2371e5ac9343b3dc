//! Reads a template's text: its components, what it uses, and how it is laid out.

use memchr::memmem;

/// The components that it calls.
pub fn calls(template: &str) -> impl Iterator<Item = &str> {
    let starts = memchr::memchr_iter(b'<', template.as_bytes());
    starts.filter_map(|start| {
        let rest = &template[start + 1..];
        let is_in_name =
            |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'_' | b'-');
        let name = &rest[..rest.bytes().position(|byte| !is_in_name(byte))?];
        (!name.is_empty() && name.contains('.')).then_some(name)
    })
}

/// What might be the names of other templates, each with whether it is included.
pub fn quoted(template: &str) -> impl Iterator<Item = (&str, bool)> {
    let pieces = template.split('"');
    let pairs = pieces.clone().zip(pieces.skip(1)).filter(|(_, name)| name.contains('/'));
    pairs.map(|(before, name)| (name, before.ends_with("include ")))
}

/// The name and the whole definition of each component in a template.
pub fn components(template: &str) -> impl Iterator<Item = (&str, &str)> {
    memmem::find_iter(template.as_bytes(), "<%").filter_map(|start| {
        let rest = &template[start..];
        let header = rest[2..].trim_start_matches(['-', ' ']).strip_prefix("component ")?;
        let closing = memmem::find(rest.as_bytes(), b"endcomponent")?;
        let end = closing + rest[closing..].find("%>")? + 2;
        Some((header.split('(').next()?.trim(), &rest[..end]))
    })
}

/// Lets templates be laid out like code. Wording may be indented, a line that holds only a tag
/// leaves nothing behind, and one that holds only a component leaves what the component makes.
/// Line numbers stay as they were, for the sake of error messages.
pub fn tidy(template: &str, unindent: bool) -> String {
    let mut tidied = String::with_capacity(template.len());
    for line in template.lines() {
        let (tag, kept) =
            (line.trim_ascii(), if unindent { line.trim_ascii_start() } else { line });
        let close = [("<%", "%>"), ("<#", "#>"), ("<< <", "/> >>")].into_iter().find_map(
            |(open, close)| {
                let inner = tag.strip_prefix(open)?.strip_suffix(close)?;
                let has_more = inner.contains('>') && inner.contains(close);
                (!has_more && !inner.ends_with('-')).then_some(close)
            },
        );
        match close {
            Some(close) => tidied.extend([&tag[..tag.len() - close.len()], "\n", close]),
            None => tidied.extend([kept, "\n"]),
        }
    }
    tidied
}
