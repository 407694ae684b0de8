//! A unit's declarations as bytes. Whoever stores them guards them with a version and a checksum.

use crate::arena::Arena;
use crate::checksum::Checksum;
use crate::model::Tables;
use crate::{Model, SharedBytes, UnitId};

#[derive(Debug)]
pub struct DamagedUnit;

impl Model {
    /// The declarations of a unit that was compiled from source, without what is local to its routines.
    pub fn store_unit(&self, id: UnitId) -> Vec<u8> {
        let tables = self.tables(id);
        let header = postcard::to_stdvec(&tables.unit).expect("writing to memory cannot fail");
        let mut out = (header.len() as u32).to_le_bytes().to_vec();
        out.extend(header);
        tables.types.write(&mut out, |_| true);
        tables.symbols.write(&mut out, |symbol| !symbol.local);
        tables.scopes.write(&mut out, |scope| !scope.local);
        tables.vars.write(&mut out, |var| var.is_static());
        tables.routines.write(&mut out, |_| true);
        tables.signatures.write(&mut out, |_| true);
        tables.structs.write(&mut out, |_| true);
        tables.enums.write(&mut out, |_| true);
        tables.generics.write(&mut out, |_| true);
        out
    }

    /// A checksum of `seeds` and of what [`Model::store_unit`] would give now. Places in the source do not count,
    /// except the lines of generics if `counts_lines`.
    pub fn checksum(&self, id: UnitId, seeds: &[u32], counts_lines: bool) -> u32 {
        let tables = self.tables(id);
        let mut checksum = Checksum::default();
        checksum.add(&(seeds, &tables.unit));
        tables.types.add_to(&mut checksum, |_| true);
        tables.symbols.add_to(&mut checksum, |symbol| !symbol.local);
        tables.scopes.add_to(&mut checksum, |scope| !scope.local);
        tables.vars.add_to(&mut checksum, |var| var.is_static());
        tables.routines.add_to(&mut checksum, |_| true);
        tables.signatures.add_to(&mut checksum, |_| true);
        tables.structs.add_to(&mut checksum, |_| true);
        tables.enums.add_to(&mut checksum, |_| true);
        checksum.counts_lines = counts_lines;
        tables.generics.add_to(&mut checksum, |_| true);
        checksum.finish()
    }

    /// The caller also loads every unit that this one uses.
    pub fn load_unit(&mut self, id: UnitId, mut bytes: SharedBytes) -> Result<(), DamagedUnit> {
        let tables = read_tables(&mut bytes).ok_or(DamagedUnit)?;
        self.units.insert(id, Box::new(tables));
        Ok(())
    }
}

fn read_tables(bytes: &mut SharedBytes) -> Option<Tables> {
    let header_size = bytes.take_u32()?;
    Some(Tables {
        unit: postcard::from_bytes(&bytes.take(header_size)?).ok()?,
        types: Arena::read(bytes)?,
        symbols: Arena::read(bytes)?,
        scopes: Arena::read(bytes)?,
        vars: Arena::read(bytes)?,
        routines: Arena::read(bytes)?,
        signatures: Arena::read(bytes)?,
        structs: Arena::read(bytes)?,
        enums: Arena::read(bytes)?,
        generics: Arena::read(bytes)?,
    })
}
