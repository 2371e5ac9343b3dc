//! Formulas as Unicode text: one line in a sentence, and matrices drawn out in a display.

use unicode_width::UnicodeWidthStr;

use super::styled;
use crate::markup::math::{
    Align, Class, Decoration, Font, FractionKind, Grid, GridKind, Node, classes,
};
use crate::markup::scripts;

/// The width of the widest line.
pub fn width(text: &str) -> usize {
    if !text.bytes().any(|byte| byte == b'\n') {
        return text.width();
    }
    text.lines().map(UnicodeWidthStr::width).max().unwrap_or(0)
}

pub fn padded(text: &str, width: usize, align: Align) -> String {
    let spare = width.saturating_sub(text.width());
    let before = match align {
        Align::Left => 0,
        Align::Center => spare / 2,
        Align::Right => spare,
    };
    [&" ".repeat(before), text, &" ".repeat(spare - before)].concat()
}

pub fn inline(math: &[Node]) -> String {
    spaced(math, false).concat()
}

/// Each node with the space before it; a grid takes several lines.
pub fn pieces(math: &[Node]) -> Vec<String> {
    spaced(math, true)
}

pub fn display(math: &[Node]) -> String {
    let pieces = pieces(math);
    if pieces.iter().any(|piece| piece.contains('\n')) {
        side_by_side(&pieces, &[])
    } else {
        pieces.concat()
    }
}

/// Joins pieces of several lines each, centred on one another.
fn side_by_side(pieces: &[String], layout: &[(usize, Align)]) -> String {
    let height = pieces.iter().map(|piece| piece.lines().count()).max().unwrap_or(0).max(1);
    let mut lines = vec![String::new(); height];
    for (at, piece) in pieces.iter().enumerate() {
        let (room, align) = layout.get(at).copied().unwrap_or_else(|| (width(piece), Align::Left));
        let above = (height - piece.lines().count().max(1)) / 2;
        let mut own = std::iter::repeat_n("", above).chain(piece.lines());
        lines
            .iter_mut()
            .for_each(|line| line.push_str(&padded(own.next().unwrap_or_default(), room, align)));
    }
    lines.join("\n")
}

fn spaced(math: &[Node], draws_grids: bool) -> Vec<String> {
    let classes = classes(math);
    let piece = |pieces: &[String], at: usize, node: &Node| {
        let before = at.checked_sub(1).map(|before| (&math[before], classes[before]));
        let has_gap = match (before, classes[at]) {
            _ if matches!(node, Node::Space(_)) || node.is('.') => false,
            (Some((Node::Space(_), _)), _) => false,
            (_, Class::Relation) => !node.is(':'),
            (_, Class::Binary)
            | (Some((_, Class::Binary | Class::Relation | Class::Punctuation)), _) => true,
            (Some((_, Class::Large)), class) => class != Class::Open,
            (Some((before, Class::Ordinary | Class::Close)), Class::Large) => !before.is('/'),
            (Some((Node::Fraction { .. } | Node::Grid(_), _)), class) => {
                matches!(class, Class::Ordinary | Class::Open)
            }
            (Some((Node::Scripts { .. }, _)), Class::Ordinary) => {
                pieces[at - 1].contains(['^', '_'])
            }
            _ => false,
        };
        let text = match node {
            Node::Grid(grid) if draws_grids => drawn(grid),
            Node::Fenced { open, close, body }
                if draws_grids && matches!(body[..], [Node::Grid(_)]) =>
            {
                fenced(
                    &display(body),
                    (open.map(|fence| fence.glyph), close.map(|fence| fence.glyph)),
                )
            }
            Node::Fraction { kind, .. }
                if *kind != FractionKind::Binomial
                    && matches!(classes.get(at + 1), Some(Class::Ordinary | Class::Open))
                    && !matches!(&math[at + 1], next if next.is('.') || matches!(next, Node::Space(_) | Node::Modulo(_))) =>
            {
                format!("({})", self::node(node))
            }
            Node::Space(_)
                if before.is_some_and(|(_, class)| {
                    matches!(class, Class::Binary | Class::Relation | Class::Punctuation)
                }) =>
            {
                format!(" {}", self::node(node).trim_start_matches(' '))
            }
            _ => self::node(node),
        };
        match (has_gap, node) {
            (false, _) => text,
            (true, Node::Grid(_) | Node::Fenced { .. }) => {
                format!(" {}", text.replace('\n', "\n "))
            }
            (true, _) => [" ", &text].concat(),
        }
    };
    let mut pieces = Vec::with_capacity(math.len());
    for (at, node) in math.iter().enumerate() {
        pieces.push(piece(&pieces, at, node));
    }
    pieces
}

/// In brackets unless it is one thing.
fn grouped(math: &[Node]) -> String {
    match math {
        [Node::Fraction { .. }] | [_, _, ..] => format!("({})", inline(math)),
        _ => inline(math),
    }
}

fn script(math: &[Node], raised: bool) -> String {
    let mut text = if let [only] = math { node(only) } else { inline(math) };
    text.retain(|c| c != ' ');
    let mark = if raised { '^' } else { '_' };
    match scripts::shifted(&text, raised) {
        Some(shifted) => shifted,
        None if text.chars().all(|c| "′*∗".contains(c)) => text,
        None if text.chars().count() == 1 => format!("{mark}{text}"),
        None => format!("{mark}({text})"),
    }
}

fn node(node: &Node) -> String {
    match node {
        Node::Symbol(symbol) => {
            String::from(if symbol.glyph == '⋅' { '·' } else { symbol.glyph })
        }
        Node::Number(text) | Node::Operator { name: text, .. } | Node::Text { text, .. } => {
            text.clone()
        }
        Node::Styled { font: Font::Blackboard, body } => {
            inline(body).chars().map(|c| styled(c, Font::Blackboard)).collect()
        }
        Node::Decorated { decoration: Decoration::Accent(_, accent), body } => {
            format!("{}{accent}", inline(body))
        }
        Node::Decorated { decoration: Decoration::Overline, body } => {
            inline(body).chars().flat_map(|c| [c, '\u{305}']).collect()
        }
        Node::Group(body) | Node::Styled { body, .. } | Node::Decorated { body, .. } => {
            inline(body)
        }
        Node::Scripts { base, sub, sup } => {
            if let Node::Decorated {
                decoration: Decoration::Underbrace | Decoration::Overbrace,
                body,
            } = &**base
            {
                return format!(
                    "{} [{}]",
                    inline(body),
                    sub.iter().chain(sup).map(|label| inline(label)).collect::<String>()
                );
            }
            let side = |math: &Option<Vec<Node>>, raised: bool| {
                math.as_ref().map_or(String::new(), |math| script(math, raised))
            };
            self::node(base) + &side(sub, false) + &side(sup, true)
        }
        Node::Fraction { kind: FractionKind::Binomial, top, bottom } => {
            format!("C({}, {})", inline(top), inline(bottom))
        }
        Node::Fraction { top, bottom, .. } => format!("{}/{}", grouped(top), grouped(bottom)),
        Node::Root { index, body } => format!(
            "{}√{}",
            index.as_ref().map_or(String::new(), |index| script(index, true)),
            grouped(body)
        ),
        Node::Stacked { above, label, base } => {
            format!("{}{}", inline(base), script(label, *above))
        }
        Node::Fenced { open, close, body } => {
            let [open, close] = [open, close]
                .map(|fence| fence.map_or(String::new(), |fence| fence.glyph.to_string()));
            format!("{open}{}{close}", inline(body))
        }
        Node::Space(space) => " ".repeat((2.0 * space.em).ceil().max(0.0) as usize),
        Node::Modulo(body) => format!(" (mod {})", inline(body)),
        Node::Grid(grid) => {
            let row = |cells: &Vec<Vec<Node>>| {
                cells
                    .iter()
                    .map(|cell| inline(cell).trim().to_owned())
                    .collect::<Vec<String>>()
                    .join(" ")
            };
            fenced(&grid.rows.iter().map(row).collect::<Vec<String>>().join("; "), grid.brackets())
        }
    }
}

fn drawn(grid: &Grid) -> String {
    let gap = |column: usize| match grid.kind {
        _ if column == 0 => "",
        GridKind::Aligned if column % 2 == 1 => "",
        _ if grid.column_rules.contains(&column) => " │ ",
        GridKind::Matrix(..) => " ",
        _ => "  ",
    };
    let row = |cells: &Vec<Vec<Node>>| -> Vec<String> {
        cells
            .iter()
            .enumerate()
            .flat_map(|(column, cell)| [gap(column).to_owned(), display(cell)])
            .collect()
    };
    let rows: Vec<Vec<String>> = grid.rows.iter().map(row).collect();
    let column = |at: usize| {
        (rows.iter().map(|row| width(&row[at])).max().unwrap_or(0), grid.columns[at / 2])
    };
    let layout: Vec<(usize, Align)> = (0..2 * grid.columns.len()).map(column).collect();
    let line = |(at, row): (usize, &Vec<String>)| {
        let text = side_by_side(row, &layout);
        if grid.row_rules.contains(&at) {
            format!("{}\n{text}", "─".repeat(width(&text)))
        } else {
            text
        }
    };
    fenced(&rows.iter().enumerate().map(line).collect::<Vec<String>>().join("\n"), grid.brackets())
}

/// Puts brackets around some lines, built from pieces where there are several.
fn fenced(text: &str, (open, close): (Option<char>, Option<char>)) -> String {
    let count = text.lines().count();
    let piece = |bracket: char, at: usize| {
        let pieces = "[⎡⎢⎣]⎤⎥⎦(⎛⎜⎝)⎞⎟⎠{⎧⎪⎩}⎫⎪⎭|│││";
        let place = if at == 0 {
            1
        } else if at + 1 < count {
            2
        } else {
            3
        };
        pieces
            .chars()
            .skip_while(|&c| c != bracket)
            .nth(place)
            .filter(|_| count > 1)
            .unwrap_or(bracket)
    };
    let gap = if count > 1 { " " } else { "" };
    let line = |(at, line): (usize, &str)| {
        let open = open.map_or(String::new(), |bracket| format!("{}{gap}", piece(bracket, at)));
        format!(
            "{open}{line}{}",
            close.map_or(String::new(), |bracket| format!("{gap}{}", piece(bracket, at)))
        )
    };
    text.lines().enumerate().map(line).collect::<Vec<String>>().join("\n")
}
