//! Adds functions to Typst: `run` for a formula in a sentence, `runs` for a grid of them, `prose`
//! for a paragraph of plain words and runs, and `folio` for the page's number.

use typst::diag::{At, SourceResult};
use typst::engine::Engine;
use typst::foundations::{
    Content, NativeElement, Packed, Recipe, Selector, Smart, Str, Style, StyleChain, Target, elem,
};
use typst::introspection::Locator;
use typst::layout::{
    Abs, AlignElem, BlockBody, BlockElem, Fragment, Frame, InlineElem, InlineItem, Point, Regions,
    Rel, Size,
};
use typst::math::EquationElem;
use typst::model::{EmphElem, HeadingElem, ParElem, ParLine, StrongElem};
use typst::text::TextElem;
use typst::{Library, LibraryExt};

use super::fonts::MATH;
use super::grid::Measured;
use super::run::{Run, breakable};
use super::{folio, prose};
use crate::render::math::prose::{Piece, pieces};
use crate::render::math::run::Grid;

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

/// A paragraph.
#[elem]
pub struct ProseElem {
    /// Whether it stays on the page of the block after it.
    #[default(false)]
    pub sticky: bool,
    /// As `math::prose` writes it.
    #[required]
    pub text: Str,
}

/// The number of the page.
#[elem]
pub struct FolioElem {}

pub fn library() -> Library {
    let mut library = Library::default();
    library.global.scope_mut().define_elem::<RunElem>();
    library.global.scope_mut().define_elem::<RunsElem>();
    library.global.scope_mut().define_elem::<ProseElem>();
    library.global.scope_mut().define_elem::<FolioElem>();
    library.rules.register::<FolioElem>(Target::Paged, |own, _, _| {
        let block = BlockElem::single_layouter(own.clone(), |_, _, _, styles, _| {
            Ok(folio::placeholder(styles))
        });
        Ok(block.pack())
    });
    library.rules.register::<ProseElem>(Target::Paged, |prose, _, styles| Ok(shown(prose, styles)));
    library.rules.register::<RunElem>(Target::Paged, |run, _, _| {
        Ok(InlineElem::layouter(run.clone(), in_line).pack())
    });
    library.rules.register::<RunsElem>(Target::Paged, |runs, _, _| {
        Ok(BlockElem::multi_layouter(runs.clone(), in_rows).pack())
    });
    library
}

fn in_line(
    run: &Packed<RunElem>,
    _: &mut Engine<'_>,
    _: Locator<'_>,
    styles: StyleChain<'_>,
    _: Size,
) -> SourceResult<Vec<InlineItem>> {
    let mut items = Vec::new();
    for (gaps, part) in breakable(&run.text) {
        items.extend(gaps.map(|gaps| InlineItem::Space(Run::new(gaps, styles).width, true)));
        let run = Run::new(part, styles);
        let (ascent, descent) = run.in_line(&MATH, styles);
        let mut frame = Frame::soft(Size::new(run.width.max(Abs::zero()), ascent + descent));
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

/// Under a style that `prose::paragraph` would miss, it becomes one of Typst's own paragraphs.
fn shown(prose: &Packed<ProseElem>, styles: StyleChain<'_>) -> Content {
    let is_sticky = prose.sticky.get(styles);
    let is_usual = styles.get(ParElem::justify)
        && styles.get(TextElem::hyphenate) == Smart::Custom(false)
        && !styles.get(TextElem::overhang)
        && styles.entries().all(|style| is_heeded(style));
    if is_usual {
        let block = BlockElem::multi_layouter(prose.clone(), |prose, _, _, styles, regions| {
            Ok(prose::paragraph(&prose.text, styles, regions))
        });
        return block.with_sticky(is_sticky).pack();
    }
    let piece = |piece: Piece<'_>| match piece {
        Piece::Formula(run) => RunElem::new(run.into()).pack(),
        Piece::Words(0, words) => TextElem::packed(words),
        Piece::Words(1, words) => EmphElem::new(TextElem::packed(words)).pack(),
        Piece::Words(_, words) => StrongElem::new(TextElem::packed(words)).pack(),
    };
    let paragraph = ParElem::new(Content::sequence(pieces(&prose.text).map(piece))).pack();
    if !is_sticky {
        return paragraph;
    }
    let block = BlockElem::new().with_width(Smart::Custom(Rel::one())).with_sticky(true);
    block.with_body(Some(BlockBody::Content(paragraph))).pack()
}

/// Whether `prose::paragraph` follows a style, or a paragraph has nothing to do with it.
fn is_heeded(style: &Style) -> bool {
    let Some(property) = style.property() else {
        let unrelated = [HeadingElem::ELEM, EquationElem::ELEM];
        let selector = style.recipe().and_then(Recipe::selector);
        return matches!(selector, Some(Selector::Elem(own, _)) if unrelated.contains(own));
    };
    let of_text = [
        TextElem::font.index(),
        TextElem::size.index(),
        TextElem::fill.index(),
        TextElem::lang.index(),
        TextElem::hyphenate.index(),
        TextElem::overhang.index(),
    ];
    let of_paragraph =
        [ParElem::justify.index(), ParElem::leading.index(), ParElem::spacing.index()];
    let related = [
        TextElem::ELEM,
        ParElem::ELEM,
        ParLine::ELEM,
        StrongElem::ELEM,
        AlignElem::ELEM,
        BlockElem::ELEM,
    ];
    of_text.iter().any(|&field| property.is(TextElem::ELEM, field))
        || of_paragraph.iter().any(|&field| property.is(ParElem::ELEM, field))
        || !related.iter().any(|&element| property.is_of(element))
}
