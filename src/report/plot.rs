//! The Pareto plots of a sweep: the share of failures handled, against what exploring gained and what it took.

use brvm_repair::{self as repair, Error, PolicyKind, Result};
use plotters::prelude::*;
use serde::Serialize;

use crate::view;

const WIDTH: u32 = 400;
const HEIGHT: u32 = 320;
const INK: RGBColor = RGBColor(0x17, 0x20, 0x2b);
const GRID: RGBColor = RGBColor(0xe2, 0xe6, 0xec);

/// A policy's look. Its shape tells it apart where its colour does not.
struct Look {
    sign: &'static str,
    colour: RGBColor,
    outline: &'static [(i32, i32)],
}

#[rustfmt::skip]
const LOOKS: [Look; 6] = [
    Look { sign: "■", colour: RGBColor(0x16, 0x50, 0xb8), outline: &[(-4, -4), (4, -4), (4, 4), (-4, 4)] },
    Look { sign: "▲", colour: RGBColor(0xc2, 0x4e, 0x00), outline: &[(0, -7), (6, 4), (-6, 4)] },
    Look { sign: "◆", colour: RGBColor(0x00, 0x7a, 0x58), outline: &[(0, -6), (6, 0), (0, 6), (-6, 0)] },
    Look { sign: "▼", colour: RGBColor(0x9c, 0x2f, 0x8f), outline: &[(0, 7), (6, -4), (-6, -4)] },
    Look { sign: "◀", colour: RGBColor(0x7a, 0x62, 0x00), outline: &[(-7, 0), (4, -6), (4, 6)] },
    Look { sign: "▶", colour: INK, outline: &[(7, 0), (-4, -6), (-4, 6)] },
];

#[derive(Serialize)]
pub struct Plot {
    axis: &'static str,
    svg: String,
    width: u32,
    height: u32,
}

/// A row of the sweep, for the slider.
#[derive(Serialize)]
pub struct Row {
    policy: PolicyKind,
    marker: &'static str,
    colour: String,
    zeta: f64,
    cells: [String; 5],
    /// Where its dot is in each plot.
    spots: Vec<(i32, i32)>,
}

type Measure = fn(&repair::Row) -> f64;

/// The second plot has the axes of the paper's figure.
const AXES: [(&str, Measure); 2] =
    [("Patches found", |row| row.patches), ("Last lap with a new sequence", |row| row.last_new_lap)];

pub fn plots(rows: &[repair::Row]) -> Result<(Vec<Plot>, Vec<Row>)> {
    let mut shown: Vec<Row> = rows.iter().map(slider_row).collect();
    let mut plots = Vec::new();
    for (axis, measure) in AXES {
        let mut svg = String::new();
        let spots =
            draw(&mut svg, rows, axis, measure).map_err(|error| Error::new(format!("cannot draw a plot: {error}")))?;
        shown.iter_mut().zip(spots).for_each(|(row, spot)| row.spots.push(spot));
        plots.push(Plot { axis, svg, width: WIDTH, height: HEIGHT });
    }
    Ok((plots, shown))
}

fn look(policy: PolicyKind) -> &'static Look {
    &LOOKS[policy as usize % LOOKS.len()]
}

fn slider_row(row: &repair::Row) -> Row {
    let &Look { sign, colour: RGBColor(red, green, blue), .. } = look(row.policy);
    let colour = format!("#{red:02x}{green:02x}{blue:02x}");
    Row { policy: row.policy, marker: sign, colour, zeta: row.zeta, cells: view::sweep::cells(row), spots: Vec::new() }
}

/// Gives the place of each row's dot.
fn draw(
    svg: &mut String,
    rows: &[repair::Row],
    axis: &str,
    measure: Measure,
) -> Result<Vec<(i32, i32)>, Box<dyn std::error::Error>> {
    let area = SVGBackend::with_string(svg, (WIDTH, HEIGHT)).into_drawing_area();
    let furthest = rows.iter().map(measure).fold(1.0, f64::max);
    let mut chart = ChartBuilder::on(&area)
        .margin_top(14)
        .margin_right(16)
        .x_label_area_size(48)
        .y_label_area_size(72)
        .build_cartesian_2d(0.0..furthest * 1.08, 0.0..100.0)?;
    let font = ("sans-serif", 18).into_font().color(&INK);
    chart
        .configure_mesh()
        .max_light_lines(0)
        .bold_line_style(GRID)
        .axis_style(INK)
        .label_style(font.clone())
        .axis_desc_style(font)
        .x_labels(6.min(furthest as usize + 1))
        .y_labels(6)
        .x_label_formatter(&|x| view::words::number(x))
        .y_label_formatter(&|y| format!("{y}%"))
        .x_desc(axis)
        .y_desc("Failures handled")
        .draw()?;
    let spot = |row: &repair::Row| (measure(row), row.handled_percent);
    for series in rows.chunk_by(|a, b| a.policy == b.policy) {
        let Look { colour, outline, .. } = look(series[0].policy);
        let mut by_zeta = series.to_vec();
        by_zeta.sort_by(|a, b| a.zeta.total_cmp(&b.zeta));
        chart.draw_series([PathElement::new(
            Vec::from_iter(by_zeta.iter().map(spot)),
            colour.mix(0.5).stroke_width(2),
        )])?;
        // Drawn in pixels, so that a dot on the edge of the chart stays whole.
        for (x, y) in series.iter().map(|row| chart.backend_coord(&spot(row))) {
            area.draw(&Polygon::new(Vec::from_iter(outline.iter().map(|(dx, dy)| (x + dx, y + dy))), colour))?;
        }
    }
    area.present()?;
    Ok(rows.iter().map(|row| chart.backend_coord(&spot(row))).collect())
}
