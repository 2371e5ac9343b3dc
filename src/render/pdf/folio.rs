//! Numbers the pages after they are laid out. Typst's own counter would lay them all out again.

use typst::foundations::StyleChain;
use typst::layout::{Abs, Frame, FrameItem, GroupItem, Point, Size};
use typst::model::Document;
use typst::text::{Lang, TextElem, TextItem};
use typst_layout::{Page, PagedDocument};

use super::fonts;
use super::run::Run;

/// The text of an item that has no glyphs, and holds a number's place and style.
const PLACEHOLDER: &str = "\u{e008}";

/// As tall as a line, and of no width.
pub fn placeholder(styles: StyleChain<'_>) -> Frame {
    let (font, size) = (fonts::for_words(styles, 0), styles.resolve(TextElem::size));
    let height = font.metrics().cap_height.at(size);
    let item = TextItem {
        font,
        size,
        fill: styles.get_ref(TextElem::fill).as_decoration(),
        stroke: None,
        lang: Lang::ENGLISH,
        region: None,
        text: PLACEHOLDER.into(),
        glyphs: Vec::new(),
    };
    let mut frame = Frame::soft(Size::with_y(height));
    frame.push(Point::with_y(height), FrameItem::Text(item));
    frame
}

/// Centres each page's number on its placeholders.
pub fn numbered(document: &PagedDocument) -> PagedDocument {
    let numbered = |page: &Page| {
        let mut frame = Frame::hard(page.frame.size());
        frame.push(Point::zero(), FrameItem::Group(GroupItem::new(page.frame.clone())));
        for_each_placeholder(&page.frame, Point::zero(), &mut |at: Point, item: &TextItem| {
            let mut number = Run::default();
            number.push(&item.font, item.size, 0, &page.number.to_string());
            number.paint(&mut frame, at - Point::new(number.width / 2.0, Abs::zero()), &item.fill);
        });
        Page { frame, ..page.clone() }
    };
    PagedDocument::new(document.pages().iter().map(numbered).collect(), document.info().clone())
}

fn for_each_placeholder(frame: &Frame, origin: Point, visit: &mut dyn FnMut(Point, &TextItem)) {
    for (at, item) in frame.items() {
        match item {
            FrameItem::Group(group) => for_each_placeholder(&group.frame, origin + *at, visit),
            FrameItem::Text(text) if text.glyphs.is_empty() && text.text == PLACEHOLDER => {
                visit(origin + *at, text)
            }
            _ => {}
        }
    }
}
