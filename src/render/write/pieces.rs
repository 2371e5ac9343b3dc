//! Cuts a long sheet into pieces of like work, since Typst lays out what lies between page breaks
//! in parallel.

use crate::markup::{Block, Inline};
use crate::render::compose::Section;

/// The `effort` of about twenty pages.
const PIECE: usize = 30_000;

/// The sections that start an even number of pieces. Each is a whole problem.
pub fn cuts(sections: &[Section]) -> Vec<usize> {
    let ends = sections.iter().scan(0, |sum: &mut usize, section| {
        *sum += effort(&section.question) + effort(&section.solution);
        Some(*sum)
    });
    let ends: Vec<usize> = ends.collect();
    let total = ends.last().copied().unwrap_or(0);
    let count = 2 * (total / PIECE).div_ceil(2);
    let nearest = |piece: usize| {
        let distance = |&at: &usize| ends[at - 1].abs_diff(total * piece / count);
        let starts = (1..sections.len()).filter(|&at| sections[at].title.is_some());
        starts.min_by_key(distance).filter(|at| distance(at) < PIECE / 2)
    };
    (1..count).filter_map(nearest).collect()
}

/// In characters of running text, which is most of the work.
fn effort(blocks: &[Block]) -> usize {
    let of_inline = |inline: &Inline| if let Inline::Text(text) = inline { text.len() } else { 12 };
    let of_block = |block: &Block| match block {
        Block::Paragraph(inlines) => inlines.iter().map(of_inline).sum(),
        Block::List { items, .. } => items.iter().map(|item| effort(item)).sum(),
        Block::Quote(inner) | Block::Conventions(inner) | Block::Substep(inner) => effort(inner),
        Block::Answer(answer) => effort(&answer.blocks),
        _ => 40,
    };
    blocks.iter().map(of_block).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_long_sheet_is_cut_and_only_before_a_problem() {
        let sheet = |count: usize| -> Vec<_> {
            let section = |at: usize| Section {
                title: at.is_multiple_of(3).then(Vec::new),
                solution: vec![Block::Paragraph(vec![Inline::Text("x".repeat(PIECE / 10))])],
                ..Section::default()
            };
            (0..count).map(section).collect()
        };
        assert_eq!([9, 14, 36].map(|count| cuts(&sheet(count))), [&[][..], &[6], &[9, 18, 27]]);
    }
}
