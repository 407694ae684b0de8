//! Text in the code pages that sources declare, to and from UTF-16.

use std::sync::OnceLock;

use encoding_rs::Encoding;
use yore::{CodePage, code_pages};

/// Stands for a file that is UTF-8 by its byte order mark alone. Its strings are bytes, as they would be without the
/// mark, and are decoded only where wide text is wanted.
pub const MARKED_UTF8: u16 = u16::MAX - 1;
const UTF8: [u16; 2] = [65001, MARKED_UTF8];
const NO_CODE_PAGE: u16 = 0;

/// The conversions that need tables, as [`widen`] and [`narrow`] describe them.
///
/// The tables are large and few programs need them, so a WebAssembly build has them only if it names
/// [`CodePageTables::BUILT_IN`]. One that converts text must [`install`](CodePageTables::install) some.
#[derive(Clone, Copy)]
pub struct CodePageTables {
    pub widen: fn(&[u8], u16) -> Vec<u16>,
    pub narrow: fn(&str, u16) -> Option<Vec<u8>>,
}

static INSTALLED: OnceLock<CodePageTables> = OnceLock::new();

impl CodePageTables {
    pub const BUILT_IN: CodePageTables = CodePageTables { widen: widen_by_table, narrow: narrow_by_table };

    pub fn install(self) {
        INSTALLED.get_or_init(|| self);
    }

    fn get() -> &'static CodePageTables {
        #[cfg(not(target_family = "wasm"))]
        CodePageTables::BUILT_IN.install();
        INSTALLED.get().expect("the host installs the code pages' tables")
    }
}

/// The encoding of a Windows code page number, where there is a table for it.
fn code_page_encoding(code_page: u16) -> Option<&'static Encoding> {
    let label = match code_page {
        866 => "ibm866".to_owned(),
        932 => "shift_jis".to_owned(),
        936 => "gbk".to_owned(),
        949 => "euc-kr".to_owned(),
        950 => "big5".to_owned(),
        20866 => "koi8-r".to_owned(),
        21866 => "koi8-u".to_owned(),
        28592..=28606 => format!("iso-8859-{}", code_page - 28590),
        _ => format!("windows-{code_page}"),
    };
    Encoding::for_label(label.as_bytes())
}

fn dos_code_page(code_page: u16) -> Option<&'static dyn CodePage> {
    Some(match code_page {
        437 => &code_pages::CP437,
        850 => &code_pages::CP850,
        852 => &code_pages::CP852,
        _ => return None,
    })
}

/// Bytes of no known code page are taken as Latin-1.
pub fn widen(bytes: &[u8], code_page: u16) -> Vec<u16> {
    if UTF8.contains(&code_page) {
        // A lone `#$A0` in a UTF-8 source is that code point.
        str::from_utf8(bytes).map_or_else(|_| latin1(bytes), |text| text.encode_utf16().collect())
    } else if code_page == NO_CODE_PAGE || bytes.is_ascii() {
        latin1(bytes)
    } else {
        (CodePageTables::get().widen)(bytes, code_page)
    }
}

fn latin1(bytes: &[u8]) -> Vec<u16> {
    bytes.iter().map(|&byte| byte.into()).collect()
}

fn widen_by_table(bytes: &[u8], code_page: u16) -> Vec<u16> {
    match (code_page_encoding(code_page), dos_code_page(code_page)) {
        (Some(encoding), _) => encoding.decode_without_bom_handling(bytes).0.encode_utf16().collect(),
        (None, Some(table)) => table.decode_lossy(bytes).encode_utf16().collect(),
        (None, None) => latin1(bytes),
    }
}

/// With `?` for what the code page lacks. `None` if the code page is not known.
pub fn narrow(units: &[u16], code_page: u16) -> Option<Vec<u8>> {
    let text = String::from_utf16_lossy(units);
    if text.is_ascii() || UTF8.contains(&code_page) {
        Some(text.into_bytes())
    } else if code_page == NO_CODE_PAGE {
        None
    } else {
        (CodePageTables::get().narrow)(&text, code_page)
    }
}

fn narrow_by_table(text: &str, code_page: u16) -> Option<Vec<u8>> {
    let Some(encoding) = code_page_encoding(code_page) else {
        return Some(dos_code_page(code_page)?.encode_lossy(text, b'?').into_owned());
    };
    let mut bytes = Vec::new();
    for character in text.chars() {
        let mut buffer = [0; 4];
        let (encoded, _, is_missing) = encoding.encode(character.encode_utf8(&mut buffer));
        bytes.extend_from_slice(if is_missing { b"?" } else { &encoded });
    }
    Some(bytes)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dos_and_windows_pages_go_both_ways() {
        assert_eq!(widen(b"\xC4\xA6", 850), [0x2500, 0xAA]);
        assert_eq!(narrow(&[0x416, 0xE9], 1251), Some(b"\xC6?".to_vec()));
        assert_eq!(narrow(&[0xE9], 0), None);
    }
}
