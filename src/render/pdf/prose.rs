//! Sets a paragraph of plain words and runs. Typst shapes every word afresh and looks for scripts,
//! directions and break classes that these do not have, which took a third of a long sheet's time.

use std::ops::Range;

use typst::foundations::StyleChain;
use typst::layout::{Abs, Fragment, Frame, Point, Regions, Size};
use typst::model::ParElem;
use typst::text::{FontInstance, TextElem};

use super::fonts;
use super::rows::Rows;
use super::run::{Run, breakable};
use crate::render::math::prose::{Piece, pieces};

/// As in TeX, a space may shrink by a third of its width and stretch by half without harm.
const SHRINK: f64 = 1.0 / 3.0;
const STRETCH: f64 = 0.5;
/// These are added to a line's badness, which is 100 at either of those bounds.
const INSIDE_WORD: f64 = 40.0;
const LAST_WORD_ALONE: f64 = 100.0;
const OVERFULL: f64 = 1e9;

/// What stands between two places where a line may end.
#[derive(Default)]
struct Unit {
    /// Dropped at the start of a line.
    lead: Run,
    /// Whether `lead` is a space between words, and not a gap in a formula.
    is_spaced: bool,
    body: Run,
}

impl Unit {
    fn space(&self) -> Abs {
        if self.is_spaced { self.lead.width } else { Abs::zero() }
    }
}

pub fn paragraph(text: &str, styles: StyleChain<'_>, regions: Regions<'_>) -> Fragment {
    let upright = fonts::for_words(styles, 0);
    let (units, leading) = (units(text, &upright, styles), styles.resolve(ParElem::leading));
    let lines: Vec<Run> = breaks(&units, regions.size.x, styles.resolve(TextElem::size))
        .into_iter()
        .map(|line| justified(&units[line.clone()], regions.size.x, line.end == units.len()))
        .collect();
    let extents: Vec<(Abs, Abs)> =
        lines.iter().map(|line| line.in_line(&upright, styles)).collect();
    let width = lines.iter().map(|line| line.width).max().unwrap_or_default().min(regions.size.x);
    let draw = |page: Range<usize>| {
        let (mut frame, mut y) = (Frame::soft(Size::zero()), -leading);
        for (line, (above, below)) in lines[page.clone()].iter().zip(&extents[page.clone()]) {
            line.draw(&mut frame, Point::with_y(y + leading + *above), styles);
            y += leading + *above + *below;
        }
        frame.set_size(Size::new(width, y));
        frame.set_baseline(extents[page.start].0);
        frame
    };
    let heights = extents.iter().map(|&(above, below)| above + below).collect();
    Rows { heights, gap: leading, has_header: false }.paginated(regions, draw)
}

fn units(text: &str, upright: &FontInstance, styles: StyleChain<'_>) -> Vec<Unit> {
    let size = styles.resolve(TextElem::size);
    let mut faces: [Option<FontInstance>; 3] = [Some(upright.clone()), None, None];
    let (mut units, mut open) = (Vec::new(), Unit::default());
    for piece in pieces(text) {
        match piece {
            Piece::Formula(run) => {
                for (gaps, part) in breakable(run) {
                    if let Some(gaps) = gaps {
                        let next = Unit { lead: Run::new(gaps, styles), ..Unit::default() };
                        units.push(std::mem::replace(&mut open, next));
                    }
                    open.body.append(&Run::new(part, styles));
                }
            }
            Piece::Words(face, words) => {
                let font = faces[face].get_or_insert_with(|| fonts::for_words(styles, face));
                for (at, word) in words.split(' ').enumerate() {
                    if at > 0 {
                        let mut next = Unit { is_spaced: true, ..Unit::default() };
                        next.lead.push(font, size, 0, " ");
                        units.push(std::mem::replace(&mut open, next));
                    }
                    let (first, rest) = word.split_at(joint(word).unwrap_or(word.len()));
                    open.body.push(font, size, 0, first);
                    if !rest.is_empty() {
                        units.push(std::mem::take(&mut open));
                        open.body.push(font, size, 0, rest);
                    }
                }
            }
        }
    }
    units.push(open);
    units
}

/// Where a compound such as `Reed–Solomon` may be broken.
fn joint(word: &str) -> Option<usize> {
    let (first, rest) = word.split_once(['-', '–', '/'])?;
    let is_word = |part: &str| part.bytes().filter(u8::is_ascii_alphabetic).count() > 2;
    (is_word(first) && is_word(rest)).then_some(word.len() - rest.len())
}

/// The lines whose badness has the least sum of squares, as in Knuth and Plass's method.
fn breaks(units: &[Unit], room: Abs, em: Abs) -> Vec<Range<usize>> {
    // For each end of a line, the least cost up to there and where that line starts.
    let mut best: Vec<(f64, usize)> = vec![(0.0, 0)];
    for end in 1..=units.len() {
        let (mut width, mut spaces) = (Abs::zero(), Abs::zero());
        let mut least = (f64::INFINITY, 0);
        for start in (0..end).rev() {
            width += units[start].body.width;
            let is_overfull = width - spaces * SHRINK > room;
            if is_overfull && start + 1 < end {
                break;
            }
            let strain = match units.get(end) {
                _ if is_overfull => 0.0,
                _ if width > room => (width - room) / (spaces * SHRINK),
                Some(_) => (room - width) / (spaces * STRETCH).max(em / 2.0),
                None => 0.0,
            };
            let penalty = match units.get(end) {
                _ if is_overfull => OVERFULL,
                Some(next) if !next.is_spaced => INSIDE_WORD,
                None if start + 1 == end => LAST_WORD_ALONE,
                _ => 0.0,
            };
            let cost = best[start].0 + (1.0 + 100.0 * strain.powi(3) + penalty).powi(2);
            if cost < least.0 || start + 1 == end {
                least = (cost, start);
            }
            width += units[start].lead.width;
            spaces += units[start].space();
        }
        best.push(least);
    }
    let before = |line: &Range<usize>| (line.start > 0).then(|| best[line.start].1..line.start);
    let last = best[units.len()].1..units.len();
    let mut lines: Vec<Range<usize>> = std::iter::successors(Some(last), before).collect();
    lines.reverse();
    lines
}

fn justified(units: &[Unit], room: Abs, is_last: bool) -> Run {
    let natural = units.iter().map(|unit| unit.lead.width + unit.body.width).sum::<Abs>()
        - units[0].lead.width;
    let spare = if is_last { (room - natural).min(Abs::zero()) } else { room - natural };
    let spaces: Abs = units[1..].iter().map(Unit::space).sum();
    let mut line = Run::default();
    line.append(&units[0].body);
    for unit in &units[1..] {
        line.append(&unit.lead);
        if unit.is_spaced {
            line.width += spare * (unit.space() / spaces);
        }
        line.append(&unit.body);
    }
    line
}
