//! The fenced blocks in which templates describe layouts that each format draws its own way.

use super::math::{self, Align, Font, Math, Node};
use super::{
    Author, Block, Butterfly, Cell, Column, Display, Division, Geometry, Line, Row, Table, Wire,
    WireValue,
};
use crate::flaw::Flaw;

/// Starts a line that stands for others left out.
const GAP: &str = "... ";
const RULE: &str = "---";
/// Starts a value of a butterfly that is drawn in a box.
const BOXED: char = '*';

/// Reads a fenced block; one with no lines is dropped.
pub fn parse(info: &str, body: &str) -> Result<Option<Block>, Flaw> {
    let lines: Vec<&str> = body.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let words: Vec<&str> = info.split_whitespace().collect();
    Ok(Some(match (&words[..], &lines[..]) {
        (_, []) => return Ok(None),
        (["equations"], _) => Block::Display(equations(&lines)?),
        (["table", columns, options @ ..], [header, rows @ ..]) => {
            Block::Table(table(columns, options == ["fold"], header, rows)?)
        }
        (["division"], _) => Block::Division(division(body)?),
        (["butterfly", spans @ ..], [header, rows @ ..]) => {
            Block::Butterfly(butterfly(spans, header, rows)?)
        }
        _ => Block::Code(body.to_owned()),
    }))
}

fn formula(tex: &str) -> Result<Math, Flaw> {
    math::parse(tex)
        .map_err(|flaw| Flaw { message: format!("{} in `{tex}`", flaw.message), ..flaw })
}

fn equations(lines: &[&str]) -> Result<Display, Flaw> {
    let mut aligned = Vec::new();
    for line in lines {
        if let Some(words) = line.strip_prefix(GAP) {
            let mut right = formula(r"\;\;\vdots \quad")?;
            right.push(Node::Text { font: Font::Italic, text: words.to_owned() });
            aligned.push(Line { left: Vec::new(), right });
            continue;
        }
        match Display::new(formula(line)?) {
            Display::Aligned(lines) => aligned.extend(lines),
            other => aligned.push(Line { left: Vec::new(), right: other.to_math() }),
        }
    }
    Ok(match &aligned[..] {
        [only] => Display::Formula([&only.left[..], &only.right[..]].concat()),
        _ => Display::Aligned(aligned),
    })
}

fn table(letters: &str, foldable: bool, header: &str, lines: &[&str]) -> Result<Table, Flaw> {
    let header = cells(header)?;
    // The last letter holds for the remaining columns.
    let letters = letters.chars().chain(letters.chars().last().into_iter().cycle());
    let columns = letters.take(header.len()).map(|letter| {
        Column::new(match letter {
            'l' => Align::Left,
            'r' => Align::Right,
            _ => Align::Center,
        })
    });
    let row = |line: &&str| -> Result<Row, Flaw> {
        if let Some(words) = line.strip_prefix(GAP) {
            return cell(words).map(Row::Gap);
        }
        if *line == RULE {
            return Ok(Row::Rule);
        }
        let cells = cells(line)?;
        if cells.len() != header.len() {
            let message = format!("the row `{line}` does not have {} cells", header.len());
            return Err(Flaw::new(
                0..0,
                message,
                "separate cells with `|`, and write `\\mid` in math",
            ));
        }
        Ok(Row::Cells(cells))
    };
    let rows = lines.iter().map(row).collect::<Result<Vec<Row>, Flaw>>()?;
    Ok(Table { columns: columns.collect(), header, rows, foldable })
}

fn cells(line: &str) -> Result<Vec<Cell>, Flaw> {
    line.split('|').map(cell).collect()
}

fn cell(text: &str) -> Result<Cell, Flaw> {
    let text = text.trim();
    // Most cells are one formula, which is not worth starting a Markdown parser for.
    let tex = text.strip_prefix('$').and_then(|rest| rest.strip_suffix('$'));
    if let Some(Ok(math)) = tex.filter(|tex| !tex.is_empty() && !tex.contains('$')).map(math::parse)
    {
        return Ok(vec![super::Inline::Math(math)]);
    }
    match super::parse(text, Author::User).map_err(|mut flaws| flaws.swap_remove(0))?.pop() {
        Some(Block::Paragraph(inlines)) => Ok(inlines),
        _ => Ok(vec![super::Inline::Text(text.to_owned())]),
    }
}

fn division(json: &str) -> Result<Division, Flaw> {
    let flaw = |cause: String| Flaw::new(0..0, cause, "write it with the `long_division` filter");
    let written: Division<String> =
        serde_json::from_str(json).map_err(|error| flaw(error.to_string()))?;
    if written.quotient.is_empty() || written.rows.len() != 2 * written.quotient.len() + 1 {
        return Err(flaw("a division needs two rows for each term of its quotient".to_owned()));
    }
    written.try_map(|tex| formula(tex))
}

fn butterfly(spans: &[&str], header: &str, rows: &[&str]) -> Result<Butterfly, Flaw> {
    let span = |word: &&str| {
        let fits = |&span: &usize| {
            span.is_power_of_two() && span < rows.len() && rows.len().is_multiple_of(2 * span)
        };
        word.parse().ok().filter(fits).ok_or_else(|| {
            let message =
                format!("a stage cannot pair {} wires at the distance `{word}`", rows.len());
            Flaw::new(0..0, message, "follow `butterfly` with a power of 2 for each stage")
        })
    };
    let split = |line: &str| -> Result<(String, Vec<WireValue>), Flaw> {
        let cells: Vec<&str> = line.split('|').map(str::trim).collect();
        if cells.len() != spans.len() + 2 {
            let message = format!("the row `{line}` does not have {} cells", spans.len() + 2);
            return Err(Flaw::new(0..0, message, "give a note, then a value for each column"));
        }
        let value = |cell: &&str| {
            let math = formula(cell.trim_start_matches(BOXED))?;
            Ok(WireValue { math, is_boxed: cell.starts_with(BOXED) })
        };
        Ok((cells[0].to_owned(), cells[1..].iter().map(value).collect::<Result<_, Flaw>>()?))
    };
    let wire = |line: &&str| split(line).map(|(note, values)| Wire { note, values });
    let (counter, headings) = split(header)?;
    Ok(Butterfly {
        spans: spans.iter().map(span).collect::<Result<Vec<usize>, Flaw>>()?,
        counter: formula(&counter)?,
        headings: headings.into_iter().map(|heading| heading.math).collect(),
        wires: rows.iter().map(wire).collect::<Result<Vec<Wire>, Flaw>>()?,
        geometry: Geometry::default(),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_butterfly_needs_whole_pairs_and_whole_rows() {
        let body = "i | u | c\nfrozen | 0 | *1\n| 1 | 1";
        let Ok(Some(Block::Butterfly(read))) = parse("butterfly 1", body) else { panic!() };
        assert_eq!((read.wires[0].note.as_str(), read.wires[1].note.as_str()), ("frozen", ""));
        assert!(read.wires[0].values[1].is_boxed && !read.wires[1].values[1].is_boxed);
        for info in ["butterfly 2", "butterfly 4", "butterfly 0", "butterfly x", "butterfly 1 1"] {
            assert!(parse(info, body).is_err(), "{info}");
        }
    }
}
