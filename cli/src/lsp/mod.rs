//! `kpc lsp`: the editor queries, diagnostics and the formatter, over the Language Server Protocol on stdio.

mod convert;
mod requests;
mod workspace;

use std::collections::{BTreeMap, BTreeSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;
use lsp_server::{Connection, ErrorCode, Message, Notification, Response};
use lsp_types::notification::{
    DidChangeTextDocument, DidChangeWatchedFiles, DidCloseTextDocument, DidOpenTextDocument, DidSaveTextDocument, Exit,
    Notification as Notice, PublishDiagnostics,
};
use lsp_types::{
    CodeActionProviderCapability, CompletionOptions, HoverProviderCapability, OneOf, PublishDiagnosticsParams,
    ServerCapabilities, SignatureHelpOptions, TextDocumentSyncKind,
};

use crate::fpc::CompilerOptions;
use workspace::Workspace;

#[derive(Debug, Args)]
pub struct Arguments {
    /// The program that units and include files belong to [default: one nearby that uses them]
    pub main: Option<PathBuf>,
    /// Changes nothing; some editors always pass it
    #[arg(long)]
    pub stdio: bool,
}

/// Exits with 1 unless the editor asked for a shutdown, as the protocol says.
pub fn run(arguments: &Arguments, options: CompilerOptions) -> Result<i32> {
    let workspace = Workspace::new(arguments.main.as_deref(), options.core)?;
    let (connection, threads) = Connection::stdio();
    connection.initialize(serde_json::to_value(capabilities())?)?;
    let was_shut_down = Server { connection, workspace, flagged: BTreeSet::new() }.serve()?;
    threads.join()?;
    Ok(i32::from(!was_shut_down))
}

fn capabilities() -> ServerCapabilities {
    let characters = |text: &str| Some(text.chars().map(String::from).collect());
    ServerCapabilities {
        text_document_sync: Some(TextDocumentSyncKind::FULL.into()),
        completion_provider: Some(CompletionOptions { trigger_characters: characters("."), ..Default::default() }),
        signature_help_provider: Some(SignatureHelpOptions {
            trigger_characters: characters("(,"),
            ..Default::default()
        }),
        hover_provider: Some(HoverProviderCapability::Simple(true)),
        code_action_provider: Some(CodeActionProviderCapability::Simple(true)),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Left(true)),
        document_symbol_provider: Some(OneOf::Left(true)),
        document_formatting_provider: Some(OneOf::Left(true)),
        ..Default::default()
    }
}

struct Server {
    connection: Connection,
    workspace: Workspace,
    /// The files for which the editor holds diagnostics.
    flagged: BTreeSet<String>,
}

impl Server {
    /// Diagnostics wait until no message does, so that fast typing is checked once.
    fn serve(mut self) -> Result<bool> {
        let mut is_stale = false;
        while let Ok(message) = self.connection.receiver.recv() {
            match message {
                Message::Request(request) if self.connection.handle_shutdown(&request)? => return Ok(true),
                Message::Request(request) => {
                    let id = request.id.clone();
                    let answer = catch_unwind(AssertUnwindSafe(|| requests::answer(&mut self.workspace, request)));
                    let fault =
                        |_| Response::new_err(id, ErrorCode::InternalError as i32, "a fault in Kilopascal".into());
                    self.connection.sender.send(answer.unwrap_or_else(fault).into())?;
                }
                Message::Notification(notice) if notice.method == Exit::METHOD => break,
                Message::Notification(notice) => is_stale |= self.take_notice(notice).is_some(),
                Message::Response(_) => {}
            }
            if is_stale && self.connection.receiver.is_empty() {
                is_stale = false;
                // The panic has been reported, and the next edit may well avoid it.
                catch_unwind(AssertUnwindSafe(|| self.publish_diagnostics())).unwrap_or(Ok(()))?;
            }
        }
        Ok(false)
    }

    /// `None` if nothing has changed.
    fn take_notice(&mut self, notice: Notification) -> Option<()> {
        fn params<N: Notice>(notice: Notification) -> Option<N::Params> {
            serde_json::from_value(notice.params).ok()
        }
        let (uri, text) = match notice.method.as_str() {
            DidOpenTextDocument::METHOD => {
                let document = params::<DidOpenTextDocument>(notice)?.text_document;
                (document.uri, Some(document.text))
            }
            DidChangeTextDocument::METHOD => {
                let mut change = params::<DidChangeTextDocument>(notice)?;
                (change.text_document.uri, Some(change.content_changes.pop()?.text))
            }
            DidCloseTextDocument::METHOD => (params::<DidCloseTextDocument>(notice)?.text_document.uri, None),
            DidSaveTextDocument::METHOD | DidChangeWatchedFiles::METHOD => {
                self.workspace.forget_analyses();
                return Some(());
            }
            _ => return None,
        };
        self.workspace.set_text(convert::path(&uri)?, text);
        Some(())
    }

    fn publish_diagnostics(&mut self) -> Result<()> {
        let open = self.workspace.open_paths();
        let mut by_file: BTreeMap<String, Vec<_>> =
            self.flagged.iter().chain(&open).map(|path| (path.clone(), Vec::new())).collect();
        for path in &open {
            let Some(analysis) = self.workspace.diagnosis(path) else { continue };
            for diagnostic in &analysis.report().diagnostics {
                let (file, shown) = convert::diagnostic(&self.workspace, &analysis, diagnostic);
                let list = by_file.entry(file.unwrap_or_else(|| path.clone())).or_default();
                if !list.contains(&shown) {
                    list.push(shown);
                }
            }
        }
        self.flagged = by_file.iter().filter(|(_, list)| !list.is_empty()).map(|(path, _)| path.clone()).collect();
        for (uri, diagnostics) in by_file.into_iter().filter_map(|(path, list)| Some((convert::uri(&path)?, list))) {
            let params = PublishDiagnosticsParams { uri, diagnostics, version: None };
            self.connection.sender.send(Notification::new(PublishDiagnostics::METHOD.into(), params).into())?;
        }
        Ok(())
    }
}
