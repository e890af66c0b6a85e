//! Lines set in columns.

use super::{Line, Tone};

pub struct Table {
    /// For each column, `l` or `r`: the side that its cells line up on.
    sides: &'static str,
    rows: Vec<Vec<Line>>,
}

impl Table {
    pub fn new(sides: &'static str) -> Table {
        Table { sides, rows: Vec::new() }
    }

    pub fn heading(&mut self, names: &[&str]) {
        self.row(names.iter().map(|name| Line::toned(Tone::Faint, name)));
    }

    /// A row may leave out its last cells.
    pub fn row(&mut self, cells: impl IntoIterator<Item = Line>) {
        let mut row: Vec<Line> = cells.into_iter().collect();
        while row.pop_if(|cell| cell.width() == 0).is_some() {}
        self.rows.push(row);
    }

    pub fn lines(self, indent: &str) -> Vec<Line> {
        let widest = |column: usize| self.rows.iter().filter_map(|row| row.get(column)).map(Line::width).max();
        let widths: Vec<usize> = (0..self.sides.len()).map(|column| widest(column).unwrap_or(0)).collect();
        let set = |row: Vec<Line>| {
            let mut line = Line::default();
            let mut gap = indent.to_owned();
            for ((cell, &width), side) in row.into_iter().zip(&widths).zip(self.sides.chars()) {
                let padding = " ".repeat(width - cell.width());
                let (before, after) = if side == 'r' { (padding.as_str(), "") } else { ("", padding.as_str()) };
                if width > 0 {
                    line = line.plain(gap + before).then(cell);
                    gap = format!("{after}  ");
                }
            }
            line
        };
        self.rows.into_iter().map(set).collect()
    }
}
