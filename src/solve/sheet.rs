//! Solves every problem of a sheet.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use super::{Purpose, Worked, size, solve_task};
use crate::flaw::Flaw;
use crate::parallel;
use crate::spec::{Heading, Problem, Sheet, Spec, Task};

/// A sheet with all of its working.
#[derive(Clone, Debug)]
pub struct SolvedSheet {
    pub heading: Heading,
    pub problems: Vec<Problem<Worked>>,
}

impl SolvedSheet {
    pub fn solve(spec: &Spec<'_>, purpose: Purpose<'_>) -> Result<Self, Vec<Flaw>> {
        Self::new(spec, |task| solve_task(task, purpose))
    }

    /// Solves every problem that can be read, so that one run finds every flaw.
    pub(super) fn new(
        spec: &Spec<'_>,
        solve: impl Fn(&Task<'_>) -> Solved + Sync,
    ) -> Result<Self, Vec<Flaw>> {
        let mut flaws = Vec::new();
        let Sheet { heading, problems } = Sheet::read(&spec.root, &mut flaws);
        let heading = Heading { variant: spec.variant.clone(), ..heading };
        let (mut ahead, mut room) = (solved_ahead(&problems, &solve), Some(size::MOST_BYTES));
        let mut solve = |task: Task<'_>| {
            let left = room?;
            let solved = ahead.next().flatten().unwrap_or_else(|| solve(&task));
            let worked = solved.map_err(|found| flaws.extend(found)).ok()?;
            room = left.checked_sub(worked.size);
            flaws.extend(room.is_none().then(|| size::refusal(&task)));
            Some(worked)
        };
        let problems: Vec<Option<Problem<Worked>>> =
            problems.into_iter().map(|problem| problem.map(&mut solve)).collect();
        match problems.into_iter().collect() {
            Some(problems) if flaws.is_empty() => Ok(Self { heading, problems }),
            _ => Err(flaws),
        }
    }

    /// The innermost parts in order.
    pub fn leaves(&self) -> impl Iterator<Item = (&Problem<Worked>, &Worked)> {
        self.problems.iter().flat_map(Problem::leaves)
    }
}

type Solved = Result<Worked, Vec<Flaw>>;

/// What every core makes of the innermost parts, in order, until a sheet could hold no more.
fn solved_ahead(
    problems: &[Problem<Task<'_>>],
    solve: &(impl Fn(&Task<'_>) -> Solved + Sync),
) -> std::vec::IntoIter<Option<Solved>> {
    let tasks: Vec<&Task<'_>> =
        problems.iter().flat_map(Problem::leaves).map(|(_, task)| task).collect();
    let bytes = AtomicUsize::new(0);
    let one = |task: &Task<'_>| {
        let solved = (bytes.load(Relaxed) <= size::MOST_BYTES).then(|| solve(task))?;
        bytes.fetch_add(solved.as_ref().map_or(0, |worked| worked.size), Relaxed);
        Some(solved)
    };
    parallel::map(tasks, one).into_iter()
}
