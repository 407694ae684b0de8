"""Writes the tables of the kpUnicode unit beside this script: python3 generate.py

The data is the Unicode Character Database (copyright Unicode, Inc., under the Unicode licence,
https://www.unicode.org/license.txt), as Python's unicodedata module has it.
"""

import textwrap
import unicodedata
from fractions import Fraction
from pathlib import Path

# In the order of Character.TUnicodeCategory.
CATEGORIES = "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn".split()
CHARACTERS = [chr(code) for code in range(0x110000)]


def category_runs():
    """Each run of one category as its first code point times 32 plus the category."""
    runs: list[int] = []
    for character in CHARACTERS:
        category = CATEGORIES.index(unicodedata.category(character))
        if not runs or runs[-1] % 32 != category:
            runs.append(ord(character) * 32 + category)
    return runs


def simple_case(character, upper):
    """The one-to-one mapping. Python has only the full one, which is longer for a few letters."""
    candidates = [character.upper(), character.title()] if upper else [character.lower()[0]]
    return next((mapped for mapped in candidates if len(mapped) == 1), character)


def case_runs(upper):
    """First, last, step and distance of each run of letters that move by the same distance."""
    runs: list[list[int]] = []
    for code, character in enumerate(CHARACTERS):
        distance = ord(simple_case(character, upper)) - code
        if distance == 0:
            continue
        if runs:
            first, last, step, previous = runs[-1]
            if previous == distance and (code - last == step or (first == last and code - last == 2)):
                runs[-1] = [first, code, code - last, distance]
                continue
        runs.append([code, code, 1, distance])
    return runs


def number_runs():
    """First, last, first numerator and denominator of each run of numerals that count up."""
    runs: list[list[int]] = []
    for code, character in enumerate(CHARACTERS):
        if not unicodedata.category(character).startswith("N") or unicodedata.numeric(character, None) is None:
            continue
        value = Fraction(unicodedata.numeric(character)).limit_denominator(1000)
        if runs:
            first, last, numerator, denominator = runs[-1]
            if last == code - 1 and Fraction(numerator + code - first, denominator) == value:
                runs[-1][1] = code
                continue
        runs.append([code, code, value.numerator, value.denominator])
    return runs


def table(name, element, rows):
    """A Pascal typed constant of numbers, or of rows of numbers."""
    items = [str(row).replace(" ", "").replace("[", "(").replace("]", ")") for row in rows]
    body = textwrap.fill(", ".join(items), 118, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False)
    return f"  {name}: array[0..{len(rows) - 1}] of {element} = (\n{body});\n"


def main():
    header = (
        f"// Made by generate.py from the Unicode Character Database {unicodedata.unidata_version},\n"
        "// copyright Unicode, Inc. (https://www.unicode.org/license.txt). Do not edit.\n\nconst\n"
    )
    tables = [
        table("CategoryRuns", "LongWord", category_runs()),
        table("UpperRuns", "TCaseRun", case_runs(True)),
        table("LowerRuns", "TCaseRun", case_runs(False)),
        table("NumberRuns", "TNumberRun", number_runs()),
    ]
    Path(__file__).with_name("tables.inc").write_text(header + "\n".join(tables))


if __name__ == "__main__":
    main()
