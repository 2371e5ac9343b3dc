//! What the targets share.

/// Text as a YAML scalar in single quotes, which leaves its backslashes alone.
pub fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''").replace('\n', "\n\n  "))
}
