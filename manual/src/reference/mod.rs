//! The reference of the library: a page for each public unit, a list of the units, and an index of names.

mod declaration;
mod entries;
mod lists;
mod unit_page;
mod units;

use std::path::Path;

use anyhow::Result;

use crate::site::Site;

pub fn render(root: &Path, site: &mut Site) -> Result<()> {
    let groups = units::read_library(root)?;
    let units: Vec<_> = groups.iter().flat_map(|group| &group.units).collect();
    for unit in &units {
        site.add_page(unit_page::render(unit, &units));
    }
    lists::render(&groups, &units).into_iter().for_each(|page| site.add_page(page));
    Ok(())
}
