//! A butterfly as inline SVG, in the colour of the text. `page/document.html` styles its classes.

use crate::markup::Butterfly;
use crate::markup::math::Node;
use crate::render::columns;
use crate::render::math::mathml::escape;
use crate::render::math::unicode;

/// The drawing's units in an em, which is the font size that the style sheet sets.
const EM: f32 = 20.0;
const GATE_RADIUS: i32 = 6;
const BOX_HEIGHT: i32 = 22;
/// On a narrow screen the figure shrinks to this share of its size, and then scrolls.
const LEAST_SCALE: f32 = 0.65;

pub fn draw(butterfly: &Butterfly) -> String {
    let geometry = &butterfly.geometry;
    let count = butterfly.wires.len();
    let y = |row: usize| units((row as f32 + 0.5) * geometry.row_height);
    let mut shapes: Vec<String> = Vec::new();
    for stage in &geometry.stages {
        let (left, right) = (units(stage.left), units(stage.right));
        let wires: String = (1..=count).map(|row| format!("M{left} {}H{right}", y(row))).collect();
        shapes.push(format!("<path d=\"{wires}\"/>"));
        shapes.extend(stage.gates.iter().map(|gate| {
            let (x, upper, lower) = (units(gate.x), y(gate.upper), y(gate.lower));
            format!(
                "<path d=\"M{x} {}V{lower}\"/><circle cx=\"{x}\" cy=\"{upper}\" r=\"{GATE_RADIUS}\"/>\
                 <circle class=\"tap\" cx=\"{x}\" cy=\"{lower}\" r=\"2\"/>",
                upper - GATE_RADIUS
            )
        }));
    }
    let heading = |x: f32, math: &[Node]| label("heading", x, y(0), &unicode::inline(math));
    shapes.push(heading(geometry.numbers, &butterfly.counter));
    shapes.extend(
        butterfly.headings.iter().zip(&geometry.columns).map(|(math, &x)| heading(x, math)),
    );
    for (row, wire) in (1..).zip(&butterfly.wires) {
        if !wire.note.is_empty() {
            shapes.push(label("note", geometry.notes, y(row), &wire.note));
        }
        shapes.push(label("number", geometry.numbers, y(row), &row.to_string()));
        for (value, &x) in wire.values.iter().zip(&geometry.columns) {
            let text = unicode::inline(&value.math);
            if value.is_boxed {
                let width = 0.5 * columns::width(&text) as f32 + 0.4;
                shapes.push(format!(
                    "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{BOX_HEIGHT}\" rx=\"3\"/>",
                    units(x - width / 2.0),
                    y(row) - BOX_HEIGHT / 2,
                    units(width)
                ));
            }
            shapes.push(label("value", x, y(row), &text));
        }
    }
    format!(
        "<svg class=\"butterfly\" viewBox=\"0 0 {} {}\" style=\"width: {:.1}em; min-width: {:.1}em\">\n{}\n</svg>",
        units(geometry.width),
        units((count + 1) as f32 * geometry.row_height),
        geometry.width * geometry.scale,
        geometry.width * LEAST_SCALE,
        shapes.join("\n")
    )
}

fn units(ems: f32) -> i32 {
    (ems * EM).round() as i32
}

fn label(class: &str, x: f32, y: i32, text: &str) -> String {
    format!("<text class=\"{class}\" x=\"{}\" y=\"{y}\">{}</text>", units(x), escape(text))
}
