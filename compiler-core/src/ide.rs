//! Editor queries over a program, its units and the library.

use std::ops::Deref;

use kp_base::{FileId, Files};
pub use kp_ide::answers::*;

use crate::{Library, Options, Report};

/// One check of a program or a unit. The queries are those of [`kp_ide::Analysis`].
pub struct Analysis {
    queries: kp_ide::Analysis,
    report: Report,
}

impl Analysis {
    pub fn new(main: &str, files: &dyn Files, options: &Options, library: &Library) -> Analysis {
        let project = kp_ide::Project {
            main: main.to_owned(),
            settings: options.settings.clone(),
            unit_paths: options.unit_paths.clone(),
            library: Box::new(library.clone()),
        };
        let queries = kp_ide::Analysis::new(project, files);
        let report = Report::new(queries.diagnostics().to_vec(), queries.sources().clone(), library);
        Analysis { queries, report }
    }

    pub fn report(&self) -> &Report {
        &self.report
    }
}

impl Deref for Analysis {
    type Target = kp_ide::Analysis;

    fn deref(&self) -> &kp_ide::Analysis {
        &self.queries
    }
}

impl kp_ide::LibrarySources for Library {
    fn source(&self, file: FileId) -> Option<(&str, &[u8])> {
        Library::source(self, file)
    }
}
