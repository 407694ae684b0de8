//! Text in the code pages that sources declare, to and from UTF-16.

use encoding_rs::Encoding;
use yore::{CodePage, code_pages};

/// Stands for a file that is UTF-8 by its byte order mark alone. Its strings are bytes, as they would be without the
/// mark, and are decoded only where wide text is wanted.
pub const MARKED_UTF8: u16 = u16::MAX - 1;

/// The encoding of a Windows code page number, where there is a table for it.
fn code_page_encoding(code_page: u16) -> Option<&'static Encoding> {
    let label = match code_page {
        65001 | MARKED_UTF8 => "utf-8".to_owned(),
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
    match (code_page_encoding(code_page), dos_code_page(code_page)) {
        // A lone `#$A0` in a UTF-8 source is that code point.
        (Some(encoding), _) if encoding == encoding_rs::UTF_8 && str::from_utf8(bytes).is_err() => widen(bytes, 0),
        (Some(encoding), _) => encoding.decode_without_bom_handling(bytes).0.encode_utf16().collect(),
        (None, Some(table)) => table.decode_lossy(bytes).encode_utf16().collect(),
        (None, None) => bytes.iter().map(|&byte| byte.into()).collect(),
    }
}

/// With `?` for what the code page lacks. `None` if the code page is not known.
pub fn narrow(units: &[u16], code_page: u16) -> Option<Vec<u8>> {
    let text = String::from_utf16_lossy(units);
    if text.is_ascii() {
        return Some(text.into_bytes());
    }
    let Some(encoding) = code_page_encoding(code_page) else {
        return Some(dos_code_page(code_page)?.encode_lossy(&text, b'?').into_owned());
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
