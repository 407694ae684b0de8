"""Writes the code page units beside this script, and the names of the UnixCP unit: python3 generate.py

The data is that of the Unicode Consortium's mapping files (copyright Unicode, Inc., under the Unicode licence,
https://www.unicode.org/license.txt), as Python's codecs have it.
"""

import re
import textwrap
from encodings.aliases import aliases
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent
NOTICE = "// Made by generate.py from mapping files copyright Unicode, Inc. Do not edit.\n"


class Page(NamedTuple):
    """A single-byte code page: its number, and its names as a unit, in Charset, in Python and in iconv."""

    number: int
    unit: str
    name: str
    codec: str
    iconv: str


VENDOR_PAGES = [437, 737, 775, 850, 852, 855, 856, 857, *range(860, 867), 869, 874, *range(1250, 1259)]
ISO_PARTS = [*range(1, 12), *range(13, 17)]
PAGES = [
    *(Page(n, f"CP{n}", f"cp{n}", f"cp{n}", f"CP{n}") for n in VENDOR_PAGES),
    Page(20127, "CP646", "ISO646-US", "ascii", "US-ASCII"),
    Page(20866, "CPKOI8_R", "koi8-r", "koi8_r", "koi8-r"),
    Page(21866, "CPKOI8_U", "koi8-u", "koi8_u", "koi8-u"),
    *(Page(28590 + n, f"CP8859_{n}", f"8859-{n}", f"iso8859_{n}", f"iso-8859-{n}") for n in ISO_PARTS),
]
# The code pages that have names but no table here, with Python's codec and iconv's name.
NAMED_ONLY = {
    37: ("cp037", "IBM037"),
    **{n: (f"cp{n}", f"CP{n}") for n in (500, 720, 858, 875, 932, 949, 950, 1026, 1125, 1140)},
    936: ("gbk", "CP936"),
    1200: ("utf_16_le", "UTF-16LE"),
    1201: ("utf_16_be", "UTF-16BE"),
    1361: ("johab", "CP1361"),
    10000: ("mac_roman", "macintosh"),
    12000: ("utf_32_le", "UTF-32LE"),
    12001: ("utf_32_be", "UTF-32BE"),
    20932: ("euc_jp", "EUC-JP"),
    50220: ("iso2022_jp", "iso-2022-jp"),
    50225: ("iso2022_kr", "iso-2022-kr"),
    51936: ("gb2312", "EUC-CN"),
    51949: ("euc_kr", "euc-kr"),
    52936: ("hz", "hz-gb-2312"),
    54936: ("gb18030", "GB18030"),
    65001: ("utf_8", "UTF-8"),
}
# Names that Python lacks, or gives to a codec without a number.
MORE_NAMES = {874: ["windows-874"], 932: ["shift_jis", "sjis"], 936: ["gb2312"], 950: ["big5"], 1200: ["UTF-16"]}


def wrapped(items: list[str], indent: int) -> str:
    """Items with commas between them, in lines. No item is split."""
    text = ", ".join(item.replace(" ", "\0") for item in items)
    margin = " " * indent
    lines = textwrap.fill(text, 118, initial_indent=margin, subsequent_indent=margin, break_on_hyphens=False)
    return lines.replace("\0", " ")


def character(page: Page, byte: int) -> int:
    """The code point of a byte, or zero."""
    return ord(bytes([byte]).decode(page.codec, "ignore") or "\0")


def unit(page: Page, shared: str) -> str:
    """A page's unit. It has a table of its own unless the text of kpCodePages has one."""
    table, declaration = f"CodePage{page.number}", ""
    if f"{table}:" not in shared:
        codes = wrapped([f"${character(page, byte):04X}" for byte in range(128, 256)], 4)
        declaration = f"const\n  {table}: TUpperHalf = (\n{codes});\n\n"
    percent = character(page, ord("%"))
    rest = "" if percent == ord("%") else f", ${percent:04X}"
    return (
        f"// Registers code page {page.number} with Charset, as '{page.name}'.\nunit {page.unit};\n\n{NOTICE}\n"
        f"interface\n\nimplementation\n\nuses Charset, kpCodePages;\n\n{declaration}var\n  Room: kp_TSingleByteMap;\n\n"
        f"begin\n  kp_RegisterCodePage(Room, '{page.name}', {page.number}, {table}{rest});\nend.\n"
    )


def names() -> str:
    """UnixCP's table, sorted by number. Names that differ only in case or punctuation are listed once."""
    known = {page.number: (page.codec, page.iconv) for page in PAGES} | NAMED_ONLY
    known[28591] = ("latin_1", "ISO-8859-1")
    rows, seen = ["(CP: 0; Name: 'UTF-8')"], set()
    for number, (codec, iconv) in sorted(known.items()):
        others = sorted(alias.replace("_", "-") for alias, target in aliases.items() if target == codec)
        for name in [iconv, codec.replace("_", "-"), *MORE_NAMES.get(number, []), *others]:
            key = re.sub("[-_]", "", name.lower())
            if key not in seen and not key.startswith("cs") and not key.isdigit():
                seen.add(key)
                rows.append(f"(CP: {number}; Name: '{name}')")
    return (
        "// Made by generate.py from the aliases of Python's codecs. Do not edit.\n\n"
        f"const\n  // The last index of UnixCpMap.\n  UnixCpMapLimit = {len(rows) - 2};\n"
        "  // The names of the code pages, sorted by number. A page's first name is one that iconv knows.\n"
        f"  UnixCpMap: array[-1..UnixCpMapLimit] of TUnixCpData = (\n{wrapped(rows, 4)});\n"
    )


def main() -> None:
    shared = (FOLDER.parent / "kpcodepages.pas").read_text()
    for page in PAGES:
        (FOLDER / f"{page.unit.lower()}.pas").write_text(unit(page, shared))
    (FOLDER / "cpall.pas").write_text(
        f"// Registers every single-byte code page with Charset.\nunit CPAll;\n\n{NOTICE}\n"
        f"interface\n\nimplementation\n\nuses\n{wrapped([page.unit for page in PAGES], 2)};\n\nend.\n"
    )
    (FOLDER / "names.inc").write_text(names())


if __name__ == "__main__":
    main()
