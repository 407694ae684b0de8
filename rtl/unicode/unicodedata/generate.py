"""Writes the tables of the UnicodeData unit beside this script: python3 generate.py

The data is the Unicode Character Database (copyright Unicode, Inc., under the Unicode licence,
https://www.unicode.org/license.txt), as Python's unicodedata module has it.
"""

import textwrap
import unicodedata
from pathlib import Path

CODES = range(0x110000)


def class_runs() -> list[int]:
    """Each run of one combining class as its first code point times 256 plus the class."""
    runs: list[int] = []
    for code in CODES:
        combining = unicodedata.combining(chr(code))
        if not runs or runs[-1] % 256 != combining:
            runs.append(code * 256 + combining)
    return runs


def decompositions() -> list[int]:
    """Each canonical decomposition as three code points of 21 bits: the whole, and its one or two parts."""
    rows = []
    for code in CODES:
        parts = unicodedata.decomposition(chr(code)).split()
        if parts and not parts[0].startswith("<"):
            first, second = (int(part, 16) for part in [*parts, "0"][:2])
            rows.append(code << 42 | first << 21 | second)
    return rows


def table(name: str, rows: list[int]) -> str:
    body = textwrap.fill(", ".join(f"${row:X}" for row in rows), 118, initial_indent="    ", subsequent_indent="    ")
    return f"  {name}: array[0..{len(rows) - 1}] of Int64 = (\n{body});\n"


def main() -> None:
    Path(__file__).with_name("tables.inc").write_text(
        f"// Made by generate.py from the Unicode Character Database {unicodedata.unidata_version},\n"
        "// copyright Unicode, Inc. (https://www.unicode.org/license.txt). Do not edit.\n\nconst\n"
        f"{table('ClassRuns', class_runs())}\n{table('Decompositions', decompositions())}"
    )


if __name__ == "__main__":
    main()
