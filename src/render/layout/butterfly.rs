//! Places a butterfly's columns and gates: closer together if need be, then smaller, and as a last
//! resort its values go into a table.

use super::{Page, table};
use crate::markup::{Block, Butterfly, Gate, Geometry, Inline, Stage, Wire};

/// The height of the tallest figure, in ems, since a page cannot break inside one.
const TALLEST: f32 = 42.0;
const LEAST_SCALE: f32 = 0.7;

#[derive(Clone, Copy)]
struct Spacing {
    /// Between neighbouring gates of one stage.
    lane: f32,
    /// The bare wire before a stage's first gate and after its last.
    lead: f32,
    /// On either side of a value, which leaves room for a box.
    padding: f32,
}

/// The roomiest first.
const ON_PAPER: [Spacing; 3] = [
    Spacing { lane: 1.1, lead: 1.6, padding: 0.45 },
    Spacing { lane: 0.7, lead: 0.8, padding: 0.4 },
    Spacing { lane: 0.55, lead: 0.55, padding: 0.35 },
];
const IN_TERMINAL: [Spacing; 3] = [
    Spacing { lane: 2.0, lead: 3.5, padding: 1.0 },
    Spacing { lane: 2.0, lead: 1.5, padding: 1.0 },
    Spacing { lane: 1.0, lead: 1.5, padding: 1.0 },
];

pub fn fit(butterfly: &Butterfly, page: Page) -> Vec<Block> {
    let spacings = if page.is_terminal { IN_TERMINAL } else { ON_PAPER };
    let [roomy, close, closest] = spacings.map(|spacing: Spacing| placed(butterfly, spacing, page));
    let mut geometry =
        [roomy, close].into_iter().find(|geometry| geometry.width <= page.width).unwrap_or(closest);
    let height = geometry.row_height * (butterfly.wires.len() + 1) as f32;
    let room = (page.width / geometry.width).min(TALLEST / height);
    geometry.scale = (room.min(1.0) * 100.0).floor() / 100.0;
    if geometry.scale < if page.is_terminal { 1.0 } else { LEAST_SCALE } {
        return table::fit(butterfly.to_table(), page).into_iter().map(Block::Table).collect();
    }
    vec![Block::Butterfly(Butterfly { geometry, ..butterfly.clone() })]
}

fn placed(butterfly: &Butterfly, spacing: Spacing, page: Page) -> Geometry {
    let count = butterfly.wires.len();
    let words = |text: String| page.inline_width(&[Inline::Text(text)]);
    let widest =
        |width: &dyn Fn(&Wire) -> f32| butterfly.wires.iter().map(width).fold(0.0, f32::max);
    let notes = widest(&|wire: &Wire| words(wire.note.clone()));
    let numbers = words(count.to_string()) + page.em(1.0);
    let (mut columns, mut stages, mut edge) = (Vec::new(), Vec::new(), notes + numbers);
    for at in 0..butterfly.headings.len() {
        let width =
            widest(&|wire: &Wire| page.math_width(&wire.values[at].math)) + 2.0 * spacing.padding;
        columns.push(rounded(edge + width / 2.0));
        edge += width;
        if let Some(&span) = butterfly.spans.get(at) {
            let stage = stage(edge, span, count, spacing);
            edge = stage.right;
            stages.push(stage);
        }
    }
    Geometry {
        notes: rounded(notes),
        numbers: rounded(notes + numbers / 2.0),
        columns,
        stages,
        width: rounded(edge),
        row_height: match count {
            _ if page.is_terminal => 1.0,
            ..=8 => 1.55,
            _ => 1.3,
        },
        scale: 1.0,
    }
}

/// Pairs that overlap get lanes of their own, in a staircase.
fn stage(left: f32, span: usize, count: usize, spacing: Spacing) -> Stage {
    let lane = |at: usize| left + spacing.lead + spacing.lane * at as f32;
    let gate = |wire: usize| Gate {
        x: rounded(lane(wire % span)),
        upper: wire + 1,
        lower: wire + span + 1,
    };
    Stage {
        left: rounded(left),
        right: rounded(lane(span - 1) + spacing.lead),
        gates: (0..count).filter(|wire| wire & span == 0).map(gate).collect(),
    }
}

/// Writers print the coordinates as they are.
fn rounded(length: f32) -> f32 {
    (length * 100.0).round() / 100.0
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::markup::{self, Author};

    fn fitted(levels: usize, value: &str, page: Page) -> Block {
        let spans: String = (0..levels).map(|level| format!(" {}", 1 << level)).collect();
        let row = format!("frozen{}\n", format!(" | {value}").repeat(levels + 1));
        let text = format!("```butterfly{spans}\n{}```", row.repeat((1 << levels) + 1));
        page.fit(markup::parse(&text, Author::Template).unwrap()).remove(0)
    }

    #[test]
    fn up_to_32_wires_of_bits_fit_every_page_without_a_collision() {
        for (levels, page) in (1..=5).flat_map(|levels: usize| {
            [Page::A4, Page::ARTICLE, Page::TERMINAL].map(|page: Page| (levels, page))
        }) {
            let Block::Butterfly(Butterfly { geometry, .. }) = fitted(levels, "*1", page) else {
                panic!("{levels} levels do not fit {page:?}");
            };
            assert!(geometry.width * geometry.scale <= page.width);
            for (stage, sides) in geometry.stages.iter().zip(geometry.columns.windows(2)) {
                assert!(sides[0] < stage.left && stage.right < sides[1]);
                assert_eq!(stage.gates.len(), 1 << (levels - 1));
                for (at, gate) in stage.gates.iter().enumerate() {
                    assert!(stage.left < gate.x && gate.x < stage.right);
                    let is_clear =
                        |earlier: &Gate| earlier.x != gate.x || earlier.lower < gate.upper;
                    assert!(stage.gates[..at].iter().all(is_clear));
                }
            }
        }
    }

    #[test]
    fn what_is_too_wide_or_too_tall_becomes_a_table() {
        for page in [Page::A4, Page::TERMINAL] {
            assert!(matches!(fitted(4, "0.12345678901234567890", page), Block::Table(_)));
            assert!(matches!(fitted(6, "1", page), Block::Table(_)));
        }
    }
}
