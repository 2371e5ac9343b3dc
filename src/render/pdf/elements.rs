//! Adds two functions to Typst: `run` for a formula in a sentence, and `runs` for a grid of them.

use typst::diag::{At, SourceResult};
use typst::engine::Engine;
use typst::foundations::{NativeElement, Packed, Str, StyleChain, Target, elem};
use typst::introspection::Locator;
use typst::layout::{
    Abs, BlockElem, Fragment, Frame, InlineElem, InlineItem, Point, Regions, Size,
};
use typst::model::ParElem;
use typst::text::TextElem;
use typst::{Library, LibraryExt};

use super::fonts::MATH;
use super::grid::Measured;
use super::run::{Run, gap};
use crate::render::math::run::{BREAK, Grid};

/// A formula in a sentence.
#[elem]
pub struct RunElem {
    /// As `math::run` writes it.
    #[required]
    pub text: Str,
}

/// Rows of formulas.
#[elem]
pub struct RunsElem {
    /// A `Grid` as JSON.
    #[required]
    pub grid: Str,
}

pub fn library() -> Library {
    let mut library = Library::default();
    library.global.scope_mut().define_elem::<RunElem>();
    library.global.scope_mut().define_elem::<RunsElem>();
    library.rules.register::<RunElem>(Target::Paged, |run, _, _| {
        Ok(InlineElem::layouter(run.clone(), in_line).pack())
    });
    library.rules.register::<RunsElem>(Target::Paged, |runs, _, _| {
        Ok(BlockElem::multi_layouter(runs.clone(), in_rows).pack())
    });
    library
}

/// As with Typst's own formulas, scripts may reach most of the way into the space between lines.
fn in_line(
    run: &Packed<RunElem>,
    _: &mut Engine<'_>,
    _: Locator<'_>,
    styles: StyleChain<'_>,
    _: Size,
) -> SourceResult<Vec<InlineItem>> {
    let (size, slack) = (styles.resolve(TextElem::size), 0.7 * styles.resolve(ParElem::leading));
    let mut items = Vec::new();
    for (at, piece) in run.text.as_str().split(BREAK).enumerate() {
        let bare = if at == 0 {
            piece
        } else {
            piece.trim_start_matches(|mark: char| gap(mark).is_some())
        };
        if at > 0 {
            let space =
                piece[..piece.len() - bare.len()].chars().filter_map(gap).map(|gap| gap.at(size));
            items.push(InlineItem::Space(space.sum(), true));
        }
        let run = Run::new(bare, styles);
        let ascent = MATH.metrics().cap_height.at(size).max(run.ascent - slack);
        let mut frame = Frame::soft(Size::new(
            run.width.max(Abs::zero()),
            ascent + (run.descent - slack).max(Abs::zero()),
        ));
        frame.set_baseline(ascent);
        run.draw(&mut frame, Point::with_y(ascent), styles);
        items.push(InlineItem::Frame(frame));
    }
    Ok(items)
}

fn in_rows(
    runs: &Packed<RunsElem>,
    _: &mut Engine<'_>,
    _: Locator<'_>,
    styles: StyleChain<'_>,
    regions: Regions<'_>,
) -> SourceResult<Fragment> {
    let grid: Grid =
        serde_json::from_str(&runs.grid).map_err(|error| error.to_string()).at(runs.span())?;
    Ok(Measured::new(&grid, styles).paginated(regions))
}
