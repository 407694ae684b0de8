//! What is in the toolbar's menus.

use super::saved_work::saved_work;
use super::widgets::{checkbox, choice, item};
use crate::examples::{self, GROUPS};
use crate::preferences::Preference;
use crate::state::{App, Dialog};
use kp_workspace::{Dialect, Options};
use leptos::{html, prelude::*};

pub fn file(app: App, picker: NodeRef<html::Input>) -> AnyView {
    let embed = move || app.dialog.set(app.fragment().map(Dialog::Share));
    view! {
        {item("New program", "", move || app.take_up(examples::empty_program()))}
        {item("Open files or a zip…", "", move || picker.get_untracked().iter().for_each(|input| input.click()))}
        {item("Export as a zip", "", move || app.export_zip())}
        {item("Download the .wasm", "", move || app.download_module())}
        {item("Embed in a page…", "", embed)}
        {item("Make an exercise…", "", move || app.dialog.set(Some(Dialog::Exercise)))}
        {saved_work(app)}
    }
    .into_any()
}

pub fn examples(app: App) -> AnyView {
    let group = |(name, examples): &(&'static str, &'static [examples::Example])| {
        let entry = |example: &'static examples::Example| {
            item(example.title, example.summary, move || app.take_up(example.workspace()))
        };
        view! { <div><h2>{*name}</h2>{examples.iter().map(entry).collect_view()}</div> }
    };
    view! {
        {item("Tour of Pascal", "Learn the language in twelve exercises", move || app.open_tour(None))}
        <div class="examples">{GROUPS.iter().map(group).collect_view()}</div>
    }
    .into_any()
}

pub fn options(app: App) -> AnyView {
    let options = app.workspace.read_untracked().options;
    let dialect = Dialect::ALL.iter().position(|dialect| *dialect == options.dialect).unwrap_or(0);
    let switch = |label, field: fn(&mut Options) -> &mut bool| {
        let get = move || *field(&mut { app.workspace.read().options });
        checkbox(label, get, move |on| app.edit(|workspace| *field(&mut workspace.options) = on))
    };
    let preference = |label, value: Preference<bool>| checkbox(label, move || value.get(), move |on| value.set(on));
    view! {
        <h2>"Compiler"</h2>
        {choice("Dialect", Dialect::ALL.map(Dialect::name).into(), dialect, move |index| {
            app.edit(|workspace| workspace.options.dialect = Dialect::ALL[index]);
        })}
        {choice("Optimisation", vec!["-O0", "-O1", "-O2"], options.optimisation.into(), move |level| {
            app.edit(|workspace| workspace.options.optimisation = level as u8);
        })}
        {switch("Range checks", |options| &mut options.range_checks)}
        {switch("Overflow checks", |options| &mut options.overflow_checks)}
        {switch("I/O checks", |options| &mut options.io_checks)}
        {switch("Assertions", |options| &mut options.assertions)}
        {switch("Checked mode", |options| &mut options.checked)}
        {switch("Extended is Double", |options| &mut options.extended_is_double)}
        <h2>"This browser"</h2>
        {preference("Dark theme", app.preferences.is_dark)}
        {preference("Simple editor", app.preferences.has_simple_editor)}
        {preference("Terminal for screen readers", app.preferences.has_screen_reader)}
    }
    .into_any()
}
