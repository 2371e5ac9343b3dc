//! Equations, tables and divisions whose cells are all runs, which need none of Typst's own layout.
//! The lengths are those that `page/document.typ` gives the others.

use crate::markup::math::{Align, Font};
use crate::markup::{self, Cell, Division, Line, Table};
use crate::render::math::run::{self, Column, Grid, Row};
use crate::render::math::typst::string;

const LEFT: f32 = 0.0;
const RIGHT: f32 = 1.0;

fn call(grid: &Grid) -> Option<String> {
    Some(format!("runs({})", string(&serde_json::to_string(grid).ok()?)))
}

pub fn equations(lines: &[Line]) -> Option<String> {
    let row = |line: &Line| {
        Some(Row {
            cells: vec![run::of_math(&line.left)?, run::of_right_side(&line.right)?],
            rule: None,
        })
    };
    call(&Grid {
        columns: [RIGHT, LEFT].map(|slack| Column { slack, padding: [0.0; 2] }).into(),
        rows: lines.iter().map(row).collect::<Option<Vec<Row>>>()?,
        gap: 0.7,
        ..Grid::default()
    })
}

pub fn table(table: &Table) -> Option<String> {
    let across = |thickness: f32| Some((0, table.columns.len(), thickness));
    let cells = |cells: &[Cell]| {
        cells
            .iter()
            .map(|cell| run::of_inlines(cell, Font::Upright))
            .collect::<Option<Vec<String>>>()
    };
    let mut rows = vec![Row { cells: cells(&table.header)?, rule: across(0.5) }];
    for row in &table.rows {
        match row {
            markup::Row::Cells(own) => rows.push(Row { cells: cells(own)?, rule: None }),
            markup::Row::Gap(words) => {
                rows.push(Row { cells: vec![run::of_inlines(words, Font::Italic)?], rule: None })
            }
            markup::Row::Rule => rows.last_mut()?.rule = across(0.5),
        }
    }
    rows.last_mut()?.rule = across(0.8);
    let column = |column: &markup::Column| {
        let slack = match column.align {
            Align::Left => LEFT,
            Align::Center => 0.5,
            Align::Right => RIGHT,
        };
        column.wrap.is_none().then_some(Column {
            slack,
            padding: [if column.starts_piece { 1.5 } else { 0.55 }, 0.55],
        })
    };
    let columns = table.columns.iter().map(column).collect::<Option<Vec<Column>>>()?;
    call(&Grid {
        columns,
        rows,
        has_header: true,
        strut: 0.9,
        padding: [0.2, 0.36],
        top_rule: Some(0.8),
        ..Grid::default()
    })
}

pub fn division(division: &Division) -> Option<String> {
    let mut rows = Vec::new();
    for (at, line) in division.lines().iter().enumerate() {
        let divisor = division.divisor.as_deref().filter(|_| at == 1).unwrap_or_default();
        let cells =
            std::iter::once(divisor).chain(line.cells.iter().map(Vec::as_slice)).map(run::of_math);
        let rule = (!line.rule.is_empty()).then_some((line.rule.start + 1, line.rule.end + 1, 0.5));
        rows.push(Row { cells: cells.collect::<Option<Vec<String>>>()?, rule });
    }
    let column =
        |at: usize| Column { slack: RIGHT, padding: [0.0, if at < 2 { 0.2 } else { 0.0 }] };
    let columns = (0..rows[0].cells.len()).map(column).collect();
    let bar = division.divisor.as_ref().map(|_| 1);
    call(&Grid { columns, rows, strut: 0.9, padding: [0.25, 0.35], bar, ..Grid::default() })
}
