//! The templates that programs are made of.
//!
//! `%int` is a hole for an expression of that kind, `%Int` for a variable that may be assigned, and `%do` for
//! statements. Holes that end in the same digit get the same text. `expand` fills the others.
//!
//! Functions change only their own variables and never raise, so expressions have no effects. Every operator has an
//! operand that is no constant, because a constant that overflows is a compile error.

pub const INTEGER_TYPES: [&str; 8] = ["ShortInt", "Byte", "SmallInt", "Word", "LongInt", "LongWord", "Int64", "QWord"];

pub const TYPES: &str = "\
type
  TColour = (Red, Green, Blue, Cyan, Black);
  TColours = set of TColour;
  TBytes = set of Byte;
  TShort = string[12];
  TRow = array[-2..5] of LongInt;
  TList = array of LongInt;
  TItem = %packed record
    A: %type;
    Text: AnsiString;
    B: %type;
    Cells: array[TColour] of %type;
  end;
  TBits = bitpacked record
    Three: 0..7;
    Flag: Boolean;
    Nine: -256..255;
  end;
  TBase = class
    Field: %type;
    function Get(N: LongInt): Int64; virtual;
    procedure Put(N: LongInt; Value: Int64); virtual;
    property Items[N: LongInt]: Int64 read Get write Put;
  end;
  TDerived = class(TBase)
    function Get(N: LongInt): Int64; override;
    procedure Put(N: LongInt; Value: Int64); override;
  end;
  EStop = class(Exception);";

pub const METHODS: &str = "\
function TBase.Get(N: LongInt): Int64; begin Result := Field %operator N end;
procedure TBase.Put(N: LongInt; Value: Int64); begin Field := Value %operator N end;
function TDerived.Get(N: LongInt): Int64; begin Result := inherited Get(N + 1) %operator %const end;
procedure TDerived.Put(N: LongInt; Value: Int64); begin inherited Put(Value, N %operator Field) end;";

/// A type that variables can have.
pub struct Type {
    pub name: &'static str,
    /// The kinds of hole that the variable `#`, and its parts, can fill.
    pub parts: &'static [(&'static str, &'static str)],
    /// Gives `#` its first value.
    pub start: &'static str,
    pub show: &'static str,
}

pub const INTEGER: Type = Type { name: "%type", parts: &[("int", "#")], start: "# := %const", show: "Write(#, ' ')" };

/// The types that locals and parameters can have too.
pub const VALUE_TYPES: &[Type] = &[
    Type { name: "Boolean", parts: &[("bool", "#")], start: "# := Odd(%small)", show: "Write(#, ' ')" },
    Type { name: "Char", parts: &[("char", "#")], start: "# := %letter", show: "Write(#, ' ')" },
    Type { name: "TColour", parts: &[("colour", "#")], start: "# := %hue", show: "Write(#, ' ')" },
    Type {
        name: "TColours",
        parts: &[("colours", "#")],
        start: "# := [%hue]",
        show: "for Hue in # do Write(Hue, ' ')",
    },
    Type {
        name: "TBytes",
        parts: &[("bytes", "#")],
        start: "# := [%small, 60..70, 255]",
        show: "for Member in # do if Member mod 16 = 0 then Write(Member, ' ')",
    },
    Type { name: "AnsiString", parts: &[("text", "#")], start: "# := %literal", show: "Write(#, ' ')" },
    Type { name: "TShort", parts: &[("text", "#")], start: "# := %literal", show: "Write(#, ' ')" },
    Type { name: "Double", parts: &[("real", "#")], start: "# := %fraction", show: "Write(PInt64(@#)^, ' ')" },
    Type {
        name: "TRow",
        parts: &[("row", "#"), ("int", "#[(%int and 7) - 2]"), ("int", "#[3]")],
        start: "FillChar(#, SizeOf(#), %small)",
        show: "for Element in # do Write(Element, ' ')",
    },
    Type {
        name: "TItem",
        parts: &[("item", "#"), ("int", "#.A"), ("int", "#.B"), ("text", "#.Text"), ("int", "#.Cells[%colour]")],
        start: "# := Default(TItem); #.A := %const; #.Text := %literal",
        show: "Write(#.A, #.Text, #.B, ' ', #.Cells[Red], ' ', #.Cells[Black], ' ')",
    },
];

/// The types that only globals have. Functions could change the first two through a copy.
pub const GLOBAL_TYPES: &[Type] = &[
    Type {
        name: "TList",
        parts: &[("list", "#"), ("int", "#[Byte(%int) mod Length(#)]")],
        start: "# := [%small, %small, %small]",
        show: "for Element in # do Write(Element, ' ')",
    },
    Type {
        name: "TBase",
        parts: &[("object", "#"), ("int", "#.Field"), ("int", "#.Items[%small]")],
        start: "# := TDerived.Create",
        show: "Write(#.ClassName, #.Field, ' '); #.Free",
    },
    Type {
        name: "TBits",
        parts: &[("bits", "#")],
        start: "#.Three := 5; #.Flag := True; #.Nine := -%small",
        show: "Write(#.Three, #.Flag, #.Nine, ' ')",
    },
];

/// Holes that are filled with one of a list of words.
pub fn words(hole: &str) -> &'static [&'static str] {
    match hole {
        "type" => &INTEGER_TYPES,
        "packed" => &["", "packed"],
        "operator" => &["+", "-", "*", "and", "or", "xor"],
        "arithmetic" => &["+", "-", "*"],
        "relation" => &["=", "<>", "<", "<=", ">", ">="],
        "hue" => &["Red", "Green", "Blue", "Cyan", "Black"],
        "letter" => &["'a'", "'k'", "'z'", "'Q'", "'0'"],
        "literal" => &["''", "'a'", "'ab'", "'kaka'", "'Pascal'", "'a longer piece of text'"],
        // Single holds these exactly, so the precision of constants cannot matter.
        "fraction" => &["0.5", "1.25", "3.0", "(-7.75)", "1024.0"],
        "divisor" => &["2", "3", "7", "8", "10", "256", "1000", "65536", "1000000007", "(-3)", "(-4)"],
        "const" => &[
            "0",
            "1",
            "2",
            "5",
            "(-1)",
            "(-2)",
            "100",
            "127",
            "128",
            "(-128)",
            "255",
            "256",
            "32767",
            "(-32768)",
            "65535",
            "123456789",
            "2147483647",
            "(-2147483648)",
            "2147483648",
            "4294967295",
            "4294967296",
            "(-98765432109876)",
            "9223372036854775807",
        ],
        "checks" => &["{$R+}", "{$Q+}", "{$R+}{$Q+}"],
        "class" => &["TBase", "TDerived"],
        "operand" => &["%int", "%int", "%const", "%small"],
        "string" => &["%text", "%text", "%literal", "%char"],
        "array" => &["%row", "%list", "[%small, %int]", "%Row[0..3]"],
        _ => &[],
    }
}

/// Expressions other than variables and calls.
pub fn expressions(kind: &str) -> &'static [&'static str] {
    match kind {
        "int" => &[
            "(%int %operator %operand)",
            "(%int %operator %operand)",
            "(%int %operator %int)",
            "(%operand %arithmetic %int)",
            "(%int div %divisor)",
            "(%int mod %divisor)",
            "(%int div ((%int and 127) + 1))",
            "(%int mod (Word(%int) + 1))",
            "(%int div (-2 - Byte(%int)))",
            "(%int shl %small)",
            "(%int shr %small)",
            "(%int shl (%int and 31))",
            "(%int shr (%int and 31))",
            "(-%int)",
            "(not %int)",
            "%type(%int)",
            "%type(%int)",
            "Abs(Int64(%int))",
            "Sqr(Int64(%int))",
            "SarLongint(LongInt(%int), %small)",
            "RolDWord(LongWord(%int), %small)",
            "Ord(%bool)",
            "Ord(%char)",
            "Ord(%colour)",
            "Length(%text)",
            "Pos(%letter, %text)",
            "High(%list)",
            "Trunc(%Real)",
            "Round(%Real)",
            // Never bare: fpc extends the sign of a bit field that is cast to a signed type of its size.
            "(%bits.Three + %plain)",
            "(%bits.Nine + %plain)",
            "%item.A",
        ],
        "bool" => &[
            "(%int %relation %int)",
            "(%int %relation %operand)",
            "(%int %relation %small)",
            "(%bool and %bool)",
            "(%bool or %bool)",
            "(%bool xor %bool)",
            "(not %bool)",
            "Odd(%int)",
            "(%text %relation %string)",
            "(%char %relation %letter)",
            "(%char in ['a'..'k', '0'])",
            "(%colour %relation %colour)",
            "(%colour in %colours)",
            "(Byte(%int) in %bytes)",
            // fpc would look at only the low half of 64 bits.
            "(LongInt(%int) in [1, 3..9, 200])",
            "(%colours <= %colours)",
            "(%bytes = %bytes)",
            "(%real %relation %real)",
            "(%object is TDerived)",
            "(%bits.Flag xor %bool)",
        ],
        "char" => &["Chr(97 + (%int and 15))", "UpCase(%char)", "(%text + 'x')[1]"],
        "colour" => &["TColour(Byte(%int) mod 5)", "Succ(TColour(%int and 3))"],
        "colours" => &["(%colours %arithmetic %colours)", "(%colours >< [%colour])", "(%colours + [%colour..%colour])"],
        "bytes" => {
            &["(%bytes %arithmetic %bytes)", "(%bytes >< [Byte(%int)..Byte(%int)])", "(%bytes - [Byte(%int), 64])"]
        }
        "text" => &[
            "(%text + %string)",
            "(%string + %text + %string)",
            "Copy(%text, (%int and 7) + 1, ShortInt(%int))",
            "StringOfChar(%char, %int and 7)",
            "UpCase(%text)",
            "IntToStr(Int64(%int))",
            "ShortString(%text)",
        ],
        "real" => &[
            "(%real %arithmetic %real)",
            "(%real %arithmetic %fraction)",
            "(%real / (Abs(%real) + 1))",
            "(%real + SmallInt(%int))",
            "Sqrt(Abs(%real))",
            "(-%real)",
        ],
        _ => &[],
    }
}

/// Statements that change only the variables they assign. Texts and reals are cut back, so that they stay small.
pub const STATEMENTS: &[&str] = &[
    "%Int := %int",
    "%Int := %int",
    "%Int := %int",
    "%Int := %operand",
    "%Plain1 := %Plain1 %operator %operand",
    "Inc(%Plain, %int)",
    "Dec(%Plain)",
    "%Bool := %bool",
    "%Char := %char",
    "%Colour := %colour",
    "%Colours := %colours",
    "Include(%Colours, %colour)",
    "%Bytes := %bytes",
    "Exclude(%Bytes, Byte(%int))",
    "%Text1 := Copy(%text, 1, 20)",
    "%Text1 := %Text1 + %string; if Length(%Text1) > 20 then SetLength(%Text1, 9)",
    "if %Text1 <> '' then %Text1[Length(%Text1)] := %char",
    "Delete(%Text, (%int and 7) + 1, %small)",
    "if Length(%Text1) < 9 then Insert(%literal, %Text1, (%int and 7) + 1)",
    // The digits fit any string; fpc pads those that do not as if they were fewer.
    "Str(LongInt(%int):%small, %Text)",
    "%Real1 := %real; if Abs(%Real1) > 4096 then %Real1 := %fraction",
    "%Row := %row",
    "%Item := %item",
    "with %Item do begin A := %int; B := A %operator B end",
    "%Bits1.Three := %int and 7; %Bits1.Nine := ShortInt(%int); %Bits1.Flag := %bool",
    "%List := %list",
    "%List := Copy(%list, 0, %small + 1)",
    "SetLength(%List, (%int and 7) + 1)",
    // Not an element of the array itself, which fpc reads only after it has moved the elements.
    "Insert(LongInt(%plain), %List, %small)",
    "%Object1.Free; %Object1 := %class.Create",
];

/// `%counter1` is a variable of the statement's own, and `%loop` is `%do` where `Break` is allowed.
pub const COMPOUNDS: &[&str] = &[
    "if %bool then %do",
    "if %bool then %do else %do",
    "for %counter1 := (%int and 1) to (%int and 3) do %loop",
    "for %counter1 := 5 downto 2 do %loop",
    "for %counter1 := High(%counter1) - 2 to High(%counter1) do %loop",
    "for %counter1 := 0 to 5 do %Row[%counter1] := %int",
    "%counter1 := 0; while (%counter1 < 3) and %bool do begin Inc(%counter1); %loop end",
    "%counter1 := 3; repeat Dec(%counter1); %loop until (%counter1 = 0) or %bool",
    "case %int and 15 of 0, 9: %do; 1..3: %do; 5: ; 6: %do else %do end",
    "case ShortInt(%int) of -128..-100, -1: %do; 0: %do; 100..127: %do end",
    "case %colour of Red: %do; Blue..Cyan: %do end",
    "case %text of 'a', 'ab': %do; '': %do else %do end",
    "if %bool then goto %label1; %do; %label1: %do",
    "%counter1 := 0; if %bool then goto %label2; %label3: %do; %label2: %do; Inc(%counter1); if %counter1 < 3 then goto %label3",
    "try %do finally %sealed end",
];

pub const JUMPS_IN_LOOPS: &[&str] = &["if %bool then Break", "if %bool then Continue"];
pub const JUMPS_IN_ROUTINES: &[&str] = &["if %bool and %bool then Exit"];

/// Statements that functions do without. A checked statement has one operator, so it can fail in only one way.
pub const EFFECTS: &[&str] = &[
    "WriteLn('%tag ', %int)",
    "WriteLn('%tag ', %int)",
    "WriteLn('%tag ', %int:%small)",
    "WriteLn('%tag ', %bool)",
    "WriteLn('%tag ', %text)",
    "if %bool and %bool then raise EStop.Create('%tag')",
    "try %do except on E: EStop do WriteLn('%tag caught ', E.Message) end",
    "try %do except WriteLn('%tag passes'); raise end",
    "{$push}%checks try %Plain := %plain %operator %plain except WriteLn('%tag ', ExceptObject.ClassName) end; {$pop}",
    "{$push}%checks try %Plain := %plain except WriteLn('%tag ', ExceptObject.ClassName) end; {$pop}",
    "{$push}{$R+} try Write(%Row[%plain], ' ') except WriteLn('%tag ', ExceptObject.ClassName) end; {$pop}",
    "{$push}{$R+} try Write(%plain < %plain, ' ') except WriteLn('%tag ', ExceptObject.ClassName) end; {$pop}",
    "try %Plain := %plain div (%plain and 1) except on EDivByZero do WriteLn('%tag by zero') end",
];
