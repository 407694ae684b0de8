//! The pull parser.

use std::sync::Arc;

use kp_base::{Source, Span};

use crate::ast::{Header, Hints, Item, ItemKind, ModuleKind};
use crate::{Host, Settings, Switches};

/// Reads one source file, with its includes. Call [`Parser::header`] once, then [`Parser::next_item`] until `End`.
pub struct Parser {
    switches: Switches,
}

impl Parser {
    /// `source` comes from the host's `SourceMap::add`.
    pub fn new(_source: Arc<Source>, settings: &Settings) -> Parser {
        Parser { switches: settings.switches }
    }

    pub fn header(&mut self, _host: &mut dyn Host) -> Header {
        let (kind, hints, span) = (ModuleKind::Program, Hints::default(), Span::default());
        Header { kind, name: None, params: Vec::new(), hints, span, switches: self.switches }
    }

    pub fn next_item(&mut self, _host: &mut dyn Host) -> Item {
        Item { kind: ItemKind::End, span: Span::default(), switches: self.switches }
    }

    /// The folders named by `{$unitpath}` so far, already joined to the source's folder.
    pub fn unit_paths(&self) -> &[String] {
        &[]
    }
}
