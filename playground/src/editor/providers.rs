//! Monaco's language features, each answered by the compiler.

use super::documents::{Documents, name_of, uri_of};
use super::{PASCAL, Shown, joint_undo};
use crate::bridge::{self, from_js, object, to_js};
use crate::compiler::Failure;
use crate::state::{App, Notice};
use crate::view::with_quotes;
use js_sys::{Array, Promise};
use kp_protocol::{
    Completion, Edit, Hover, Kind, Location, NamedBytes, OutlineEntry, Position, Query, Range, SignatureHelp,
};
use leptos::prelude::*;
use monaco::sys::{editor::ITextModel, languages};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use std::collections::BTreeSet;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

/// A call from Monaco: the model, then up to two arguments that depend on the feature.
struct Call {
    app: App,
    documents: Documents,
    model: ITextModel,
    place: JsValue,
    extra: JsValue,
}

impl Call {
    fn path(&self) -> String {
        name_of(&self.model.uri())
    }

    fn position(&self) -> Option<Position> {
        from_js(self.place.clone())
    }

    /// A feature that gets no answer offers nothing; the check that runs meanwhile reports a crash.
    async fn ask<T: DeserializeOwned>(&self, query: Query) -> Option<T> {
        self.app.ask(&self.path(), query).await.ok()
    }
}

pub fn register(app: App, documents: Documents) {
    macro_rules! provide {
        ($register:ident, $method:literal, $answer:ident) => {
            provide!($register, $method, $answer, {})
        };
        ($register:ident, $method:literal, $answer:ident, $settings:tt) => {
            languages::$register(PASCAL, provider(app, documents, $method, json!($settings), $answer).unchecked_ref())
        };
    }
    provide!(register_completion_item_provider, "provideCompletionItems", completions, { "triggerCharacters": ["."] });
    provide!(register_signature_help_provider, "provideSignatureHelp", signature_help, {
        "signatureHelpTriggerCharacters": ["(", ","]
    });
    provide!(register_hover_provider, "provideHover", hover);
    provide!(register_definition_provider, "provideDefinition", definition);
    provide!(register_reference_provider, "provideReferences", references);
    provide!(register_rename_provider, "provideRenameEdits", rename);
    provide!(register_document_symbol_provider, "provideDocumentSymbols", outline);
    provide!(register_document_formatting_edit_provider, "provideDocumentFormattingEdits", format);
    let fixes = provider(app, documents, "provideCodeActions", json!({}), quick_fixes);
    languages::register_code_action_provider(PASCAL, fixes.unchecked_ref(), None);
}

fn provider<F>(app: App, documents: Documents, method: &str, settings: Value, answer: fn(Call) -> F) -> JsValue
where
    F: Future<Output = Option<JsValue>> + 'static,
{
    let provide = Closure::<dyn Fn(ITextModel, JsValue, JsValue) -> Promise>::new(move |model, place, extra| {
        let answer = answer(Call { app, documents, model, place, extra });
        future_to_promise(async move { Ok(answer.await.unwrap_or_default()) })
    });
    let provider = to_js(&settings);
    bridge::set(&provider, method, &provide.into_js_value());
    provider
}

async fn completions(call: Call) -> Option<JsValue> {
    let end = call.position()?;
    let before = Range::between(Position { column: end.column.saturating_sub(2), ..end }, end);
    let is_unasked = bridge::get(&call.extra, "triggerCharacter").is_truthy();
    if is_unasked && call.model.get_value_in_range(to_js(&before).unchecked_ref(), None) == ".." {
        return None;
    }
    let word = call.model.get_word_until_position(call.place.unchecked_ref());
    let range = Range::between(Position { column: word.start_column() as u32, ..end }, end);
    let completions: Vec<Completion> = call.ask(Query::Completions(end)).await?;
    let suggestions = completions.into_iter().enumerate().map(|(rank, completion)| {
        json!({
            "label": completion.label,
            "insertText": completion.label,
            "kind": monaco_kinds(completion.kind).0,
            "detail": completion.detail,
            "documentation": completion.documentation,
            "sortText": format!("{rank:05}"),
            "range": range,
        })
    });
    Some(to_js(&json!({ "suggestions": suggestions.collect::<Value>() })))
}

async fn signature_help(call: Call) -> Option<JsValue> {
    let help = call.ask::<Option<SignatureHelp>>(Query::SignatureHelp(call.position()?)).await??;
    Some(disposable("value", &to_js(&help)))
}

async fn hover(call: Call) -> Option<JsValue> {
    let hover = call.ask::<Option<Hover>>(Query::Hover(call.position()?)).await??;
    let range = Range::from(&hover.place);
    let line = range.end_line_number;
    let before = Range { start_line_number: line, start_column: 1, ..range };
    let text = call.model.get_value_in_range(to_js(&before).unchecked_ref(), None);
    let value = call.app.evaluate(call.path(), line, text).await.map(|it| format!("{} = {}", it.designator, it.text));
    let code = value
        .iter()
        .chain([&hover.declaration])
        .map(|code| format!("```{PASCAL}\n{}\n```", code.replace("```", "` ` `")));
    let contents = code.chain([as_literal_markdown(&hover.documentation)]).map(|value| json!({ "value": value }));
    Some(to_js(&json!({ "range": range, "contents": contents.collect::<Value>() })))
}

/// Comments come from whoever wrote the code, and must not turn into links or pictures.
fn as_literal_markdown(text: &str) -> String {
    text.chars().flat_map(|c| c.is_ascii_punctuation().then_some('\\').into_iter().chain([c])).collect()
}

async fn definition(call: Call) -> Option<JsValue> {
    let found = call.ask::<Option<Location>>(Query::Definition(call.position()?)).await??;
    call.app.load(&found.path).await.then(|| {
        untrack(|| call.documents.follow_workspace());
        location(&found)
    })
}

async fn references(call: Call) -> Option<JsValue> {
    let found: Vec<Location> = call.ask(Query::References(call.position()?)).await?;
    Some(found.iter().filter(|found| call.documents.get(&found.path).is_some()).map(location).collect::<Array>().into())
}

async fn rename(call: Call) -> Option<JsValue> {
    let query = Query::Rename(call.position()?, call.extra.as_string()?);
    let edits: Result<Vec<Edit>, Failure> = call.app.ask(&call.path(), query).await;
    // Monaco would show a refusal only in the console.
    let edits = edits.map_err(|failure| call.app.notify(Notice::warning(with_quotes(&failure.to_string())))).ok()?;
    let paths: BTreeSet<&str> = edits.iter().map(|edit| edit.place.path.as_str()).collect();
    let documents = paths.into_iter().filter_map(|path| call.documents.get(path));
    joint_undo::join_next_edits(documents.map(|document| JsValue::from(document.model.as_ref()).unchecked_into()));
    Some(workspace_edit(&edits))
}

async fn outline(call: Call) -> Option<JsValue> {
    fn convert(symbols: Vec<OutlineEntry>) -> Value {
        let convert_one = |symbol: OutlineEntry| {
            json!({
                "name": symbol.name,
                "detail": symbol.detail,
                "kind": monaco_kinds(symbol.kind).1,
                "tags": [],
                "range": Range::from(&symbol.whole),
                "selectionRange": Range::from(&symbol.name_place),
                "children": convert(symbol.children),
            })
        };
        symbols.into_iter().map(convert_one).collect()
    }
    Some(to_js(&convert(call.ask(Query::Outline).await?)))
}

async fn quick_fixes(call: Call) -> Option<JsValue> {
    let asked: Range = from_js(call.place.clone())?;
    let path = call.path();
    let checked = call.app.checked.get_untracked();
    let nearby = checked.problems.iter().filter(|problem| {
        let Location { path: own, range } = &problem.location;
        *own == path
            && range.start_line_number <= asked.end_line_number
            && range.end_line_number >= asked.start_line_number
    });
    let actions = nearby.flat_map(|problem| &problem.fixes).map(|fix| {
        object(&[
            ("title", &with_quotes(&fix.title).into()),
            ("kind", &"quickfix".into()),
            ("edit", &workspace_edit(&fix.edits)),
        ])
    });
    Some(disposable("actions", &actions.collect::<Array>()))
}

async fn format(call: Call) -> Option<JsValue> {
    let formatted: Result<NamedBytes, Failure> = call.app.ask(&call.path(), Query::Format).await;
    let formatted = formatted.map_err(|failure| call.app.notify(Notice::warning(failure.to_string()))).ok()?;
    let text = Shown::of(&formatted.into()).text;
    Some(Array::of1(&object(&[("range", &call.model.get_full_model_range()), ("text", &text.into())])).into())
}

fn location(location: &Location) -> JsValue {
    object(&[("uri", &uri_of(&location.path)), ("range", &to_js(&location.range))])
}

fn workspace_edit(edits: &[Edit]) -> JsValue {
    let edits = edits.iter().map(|Edit { place: location, text }| {
        let edit = to_js(&json!({ "range": location.range, "text": text }));
        object(&[("resource", &uri_of(&location.path)), ("edit", &edit)])
    });
    object(&[("edits", &edits.collect::<Array>())])
}

fn disposable(field: &str, value: &JsValue) -> JsValue {
    object(&[(field, value), ("dispose", &bridge::callback(drop))])
}

/// Monaco's `CompletionItemKind` and `SymbolKind`.
fn monaco_kinds(kind: Kind) -> (u8, u8) {
    match kind {
        Kind::Keyword => (17, 19),
        Kind::Unit => (8, 1),
        Kind::Constant => (14, 13),
        Kind::EnumMember => (16, 21),
        Kind::Variable => (4, 12),
        Kind::Field => (3, 7),
        Kind::Property => (9, 6),
        Kind::Routine => (1, 11),
        Kind::Method => (0, 5),
        Kind::Constructor => (2, 8),
        Kind::Type => (24, 25),
        Kind::Record => (6, 22),
        Kind::Class => (5, 4),
        Kind::Interface => (7, 10),
        Kind::Enum => (15, 9),
    }
}
