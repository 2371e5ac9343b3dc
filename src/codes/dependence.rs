//! Looks for dependent columns, which does not get harder as the field grows.

use crate::algebra::{Elem, Matrix, Ring, Word};

/// A lightest non-zero word that the matrix checks, unless finding one takes more than `budget`
/// additions.
pub fn fewest_dependent_columns(checks: &Matrix, budget: u64) -> Option<Word> {
    let found = search(checks, checks.width(), budget)?;
    let relation = checks.columns(&found).null_space().rows().first()?.clone();
    let mut symbols = vec![checks.ring().zero(); checks.width()];
    for (column, coefficient) in found.into_iter().zip(relation.iter()) {
        symbols[column] = coefficient.clone();
    }
    Some(Word::new(checks.ring(), symbols))
}

/// Whether `most` columns or fewer are found to be dependent within the budget.
pub fn has_dependent_columns(checks: &Matrix, most: usize, budget: u64) -> bool {
    search(checks, most, budget).is_some()
}

fn search(checks: &Matrix, most: usize, budget: u64) -> Option<Vec<usize>> {
    let indices = |column: &Word| column.iter().map(Elem::index).collect();
    let columns: Vec<Vec<u64>> = checks.transposed().rows().iter().map(indices).collect();
    let mut search = Search { field: checks.ring(), budget };
    (1..=most).find_map(|size| search.dependent(&columns, 0, size))
}

struct Search<'a> {
    field: &'a Ring,
    budget: u64,
}

impl Search<'_> {
    /// `size` dependent columns, where no fewer are. The first of `columns` is number `offset`.
    fn dependent(
        &mut self,
        columns: &[Vec<u64>],
        offset: usize,
        size: usize,
    ) -> Option<Vec<usize>> {
        let lead = |column: &Vec<u64>| column.iter().position(|&entry| entry != 0);
        if size == 1 {
            return Some(vec![offset + columns.iter().position(|column| lead(column).is_none())?]);
        }
        for (at, column) in columns.iter().enumerate().take((columns.len() + 1).checked_sub(size)?)
        {
            // An empty budget stays empty, so no later set is taken for the smallest.
            self.budget = self.budget.saturating_sub(((columns.len() - at) * column.len()) as u64);
            let row = lead(column).filter(|_| self.budget > 0)?;
            let factor = -self.field.element(column[row]).inverse()?;
            let mut pivot = vec![0; column.len()];
            self.field.add_multiple_of_indices(&mut pivot, factor.index(), column);
            let mut later = columns[at + 1..].to_vec();
            for other in &mut later {
                let entry = other[row];
                self.field.add_multiple_of_indices(other, entry, &pivot);
            }
            if let Some(rest) = self.dependent(&later, offset + at + 1, size - 1) {
                return Some([vec![offset + at], rest].concat());
            }
        }
        None
    }
}
