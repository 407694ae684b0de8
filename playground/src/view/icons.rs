//! Line icons, as paths on a 16 by 16 grid.

use leptos::prelude::*;

#[derive(Clone, Copy)]
pub struct Icon(&'static str);

pub const RUN: Icon = Icon("M4.5 2.8v10.4L13 8z");
pub const STOP: Icon = Icon("M3.8 3.8h8.4v8.4H3.8z");
pub const SHARE: Icon = Icon("M8 10V2M5 4.8 8 2l3 2.8M3 8v5.5h10V8");
pub const FILE: Icon = Icon("M3.5 1.8h6l3 3v9.4h-9zM9.2 2v3.2h3.2");
pub const EXAMPLES: Icon =
    Icon("M8 4C6.5 2.8 4 2.7 1.8 3v9.5C4 12.2 6.5 12.3 8 13.5c1.5-1.2 4-1.3 6.2-1V3C12 2.7 9.5 2.8 8 4zv9.3");
pub const OPTIONS: Icon = Icon(
    "M2 4.5h7m3 0h2M2 11.5h2m3 0h7M9 4.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0M4 11.5a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0",
);
pub const THEME: Icon = Icon("M13.5 9.5A5.8 5.8 0 1 1 6.5 2.5a5 5 0 0 0 7 7z");
pub const FORMAT: Icon = Icon("M2 3h12M6 6.3h8M6 9.7h6M2 13h9");
pub const PLUS: Icon = Icon("M8 3v10M3 8h10");
pub const MORE: Icon = Icon("M2.8 8h.4M7.8 8h.4M12.8 8h.4");
pub const CLOSE: Icon = Icon("m4 4 8 8m0-8-8 8");
pub const COPY: Icon = Icon("M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3");
pub const EXTERNAL: Icon = Icon("M9.5 2.5h4v4m0-4L7.5 8.5M6.5 3.5h-4v10h10v-4");

impl Icon {
    pub fn view(self) -> AnyView {
        view! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=self.0></path></svg> }.into_any()
    }
}
