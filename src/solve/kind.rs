//! What every kind of problem provides.

use std::cell::Cell;

use serde::Serialize;

use super::marking::{Marking, Prompt, Rubric, Verdict, other_convention};
use super::{expectation, scheme, size};
use crate::algebra::Ring;
use crate::algebra::record::Record;
use crate::flaw::Flaw;
use crate::markup::Block;
use crate::spec::{
    Context, Declared, Detail, Input, Inputs, Node, Notation, Outputs, Over, Prose, Refusal, Share,
    Task,
};

/// A kind of problem. The type that implements it is the struct of its inputs.
pub trait Kind: Inputs {
    const NAME: &'static str;
    /// One sentence, for `showwork kinds`.
    const SUMMARY: &'static str;
    const OVER: Over;
    /// The lines that follow `kind:` in a spec that runs.
    const EXAMPLE: &'static str;

    /// A struct whose fields are the stages of the working, in order.
    type Steps: Serialize;
    type Answer: Outputs;

    fn solve(&self, context: &Context) -> Result<(Self::Steps, Self::Answer), Refusal>;

    /// Says what a student may give besides the answer's keys, and which values are as good.
    fn rubric<'a>(
        &'a self,
        _steps: &'a Self::Steps,
        _answer: &'a Self::Answer,
        _rubric: &mut Rubric<'a>,
    ) {
    }

    /// The field whose table of powers this working shows, for other solutions to refer to.
    fn tabulates(_steps: &Self::Steps) -> Option<Ring> {
        None
    }

    /// The author's own words, which stand in place of a template.
    fn prose(&self) -> Option<Vec<Block>> {
        None
    }
}

/// A kind with its types erased, as its topic registers it.
pub struct Entry {
    pub name: &'static str,
    pub summary: &'static str,
    pub over: Over,
    pub inputs: &'static [Declared],
    pub answer: &'static [(&'static str, &'static str)],
    example: &'static str,
    pub(super) run: fn(&Task<'_>, &str, Purpose<'_>) -> Result<Worked, Vec<Flaw>>,
    pub(super) mark: fn(&Task<'_>, Option<&Node>) -> Result<Marking, Vec<Flaw>>,
}

impl Entry {
    pub(super) const fn of<K: Kind>() -> Self {
        Self {
            name: K::NAME,
            summary: K::SUMMARY,
            over: K::OVER,
            inputs: K::DECLARED,
            answer: K::Answer::DECLARED,
            example: K::EXAMPLE,
            run: run::<K>,
            mark: mark::<K>,
        }
    }

    /// Whether a key's value is words, in which nothing should be taken for YAML.
    pub fn takes_text(&self, key: &str) -> bool {
        let is_text = |input: &Declared| {
            input.key() == key && [Prose::FORM, String::FORM].contains(&input.form)
        };
        ["title", "question", "note"].contains(&key) || self.inputs.iter().any(is_text)
    }

    /// A whole spec that runs.
    pub fn example(&self) -> String {
        format!("kind: {}\n{}\n", self.name, self.example)
    }
}

/// One solved problem.
#[derive(Clone, Debug)]
pub struct Worked {
    pub kind: &'static str,
    /// Where in the spec its kind is named.
    pub offset: usize,
    pub template: String,
    pub over: Ring,
    /// The extension fields that its values lie in.
    pub fields: Vec<Ring>,
    pub notation: Option<Notation>,
    pub detail: Detail,
    /// The millimetres that a question paper leaves under it.
    pub answer_space: u32,
    /// The marks of its steps, if they are split.
    pub shares: Vec<Share>,
    /// The bytes that its values take as JSON.
    pub size: usize,
    pub inputs: Record,
    pub steps: Record,
    pub answer: Record,
    pub table: Option<Ring>,
    pub prose: Option<Vec<Block>>,
    /// Only when it was solved for marking.
    pub marked: Option<Marked>,
}

#[derive(Clone, Debug)]
pub struct Marked {
    pub prompts: Vec<Prompt>,
    pub marking: Marking,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Solving,
    /// Marking this attempt, if there is one.
    Marking(Option<&'a Node>),
}

fn run<K: Kind>(task: &Task<'_>, folder: &str, purpose: Purpose<'_>) -> Result<Worked, Vec<Flaw>> {
    let (inputs, context) = task.read::<K>(K::OVER)?;
    let (steps, answer) = inputs.solve(&context).map_err(|refusal| task.refuse(refusal))?;
    let room = Cell::new(size::MOST_BYTES);
    let record = || {
        Some([
            Record::within(&inputs, &room)?,
            Record::within(&steps, &room)?,
            Record::within(&answer, &room)?,
        ])
    };
    let records = record().ok_or_else(|| size::refusal(task))?;
    if let Some(pinned) = task.expectation() {
        expectation::confirm(&rubric(&inputs, &steps, &answer), pinned, &context.over)?;
    }
    let shares = task.shares();
    if !shares.is_empty() {
        scheme::check(&shares, &rubric(&inputs, &steps, &answer).prompts())?;
    }
    let marked = match purpose {
        Purpose::Solving => None,
        Purpose::Marking(attempt) => {
            let rubric = rubric(&inputs, &steps, &answer);
            let mut marking = rubric.mark(attempt, &context.over);
            if marking.verdict == Verdict::Wrong && marking.is_telling {
                let is_right = |other: &Task<'_>| {
                    mark::<K>(other, attempt).is_ok_and(|other| other.verdict == Verdict::Right)
                };
                marking.cause = other_convention(task, &context, is_right).or(marking.cause);
            }
            Some(Marked { prompts: rubric.prompts(), marking })
        }
    };
    let (table, prose) = (K::tabulates(&steps), inputs.prose());
    let fields = extension_fields(&context.over, &records);
    let [inputs, steps, answer] = records;
    Ok(Worked {
        fields,
        marked,
        size: size::MOST_BYTES - room.get(),
        shares,
        kind: K::NAME,
        offset: task.kind.span().start,
        template: format!("steps/{folder}/{}.md", K::NAME),
        over: context.over,
        notation: task.settings.notation(),
        detail: task.settings.detail(),
        answer_space: task.settings.answer_space(),
        inputs,
        steps,
        answer,
        table,
        prose,
    })
}

fn extension_fields(over: &Ring, records: &[Record]) -> Vec<Ring> {
    let mut fields = Vec::new();
    let mut add = |ring: &Ring| {
        if ring.is_extension() && !fields.contains(ring) {
            fields.push(ring.clone());
        }
    };
    add(over);
    records.iter().for_each(|record| record.for_each_ring(&mut add));
    fields
}

fn rubric<'a, K: Kind>(inputs: &'a K, steps: &'a K::Steps, answer: &'a K::Answer) -> Rubric<'a> {
    let mut rubric = Rubric::new(answer);
    inputs.rubric(steps, answer, &mut rubric);
    rubric
}

fn mark<K: Kind>(task: &Task<'_>, attempt: Option<&Node>) -> Result<Marking, Vec<Flaw>> {
    let (inputs, context) = task.read::<K>(K::OVER)?;
    let (steps, answer) = inputs.solve(&context).map_err(|refusal| task.refuse(refusal))?;
    Ok(rubric(&inputs, &steps, &answer).mark(attempt, &context.over))
}
