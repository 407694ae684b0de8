//! Markdown tables whose columns line up in a terminal too.

use std::fmt;

pub struct Table {
    caption: &'static str,
    /// The first holds the headings.
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new<'a>(caption: &'static str, headings: impl IntoIterator<Item = &'a str>) -> Table {
        Table { caption, rows: vec![headings.into_iter().map(str::to_owned).collect()] }
    }

    pub fn add(&mut self, name: &str, figures: impl IntoIterator<Item = String>) {
        self.rows.push([name.to_owned()].into_iter().chain(figures).collect());
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let width = |column: usize| self.rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..self.rows[0].len()).map(width).collect();
        write!(out, "{}\n\n", self.caption)?;
        for (index, row) in self.rows.iter().enumerate() {
            write!(out, "{}| {:2$} |", if index == 0 { "" } else { "\n" }, row[0], widths[0])?;
            row.iter().zip(&widths).skip(1).try_for_each(|(cell, width)| write!(out, " {cell:>width$} |"))?;
            if index == 0 {
                write!(out, "\n|{}|", "-".repeat(widths[0] + 2))?;
                widths[1..].iter().try_for_each(|width| write!(out, "{}:|", "-".repeat(width + 1)))?;
            }
        }
        Ok(())
    }
}

#[test]
fn figures_are_aligned_to_the_right() {
    let mut table = Table::new("Times:", ["Name", "Ratio"]);
    table.add("sieve", ["0.5".to_owned()]);
    assert_eq!(table.to_string(), "Times:\n\n| Name  | Ratio |\n|-------|------:|\n| sieve |   0.5 |");
}
