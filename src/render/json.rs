//! The JSON output: recorded values without their tags.

use serde_json::{Value, json};

use super::View;
use crate::algebra::tagged::TAG;
use crate::solve::SolvedSheet;

pub const VERSION: u32 = 1;

pub fn json(sheet: &SolvedSheet, view: View) -> String {
    let problems = sheet.leaves().map(|(problem, worked)| {
        let mut entry = json!({"id": problem.id, "kind": worked.kind});
        if view != View::Questions {
            entry["answer"] = bare(&worked.answer);
        }
        if view == View::Solutions {
            let stages = worked
                .steps
                .as_object()
                .into_iter()
                .flatten()
                .filter(|(_, value)| !value.is_null());
            let steps: Vec<Value> =
                stages.map(|(name, value)| json!({"step": name, "value": bare(value)})).collect();
            entry["steps"] = steps.into();
        }
        entry
    });
    let mut whole = json!({"version": VERSION, "problems": problems.collect::<Vec<Value>>()});
    if let Some(variant) = &sheet.heading.variant {
        // A drawn value may be an answer, as the factors of a product are.
        let is_secret = view == View::Questions;
        whole["variant"] = if is_secret {
            json!({"id": variant.id, "name": variant.name})
        } else {
            json!(variant)
        };
    }
    format!("{whole}\n")
}

fn bare(value: &Value) -> Value {
    match value {
        Value::Object(fields) if fields.contains_key(TAG) => bare(&value["value"]),
        Value::Object(fields) => {
            fields.iter().map(|(key, value)| (key.clone(), bare(value))).collect()
        }
        Value::Array(items) => items.iter().map(bare).collect(),
        _ => value.clone(),
    }
}
