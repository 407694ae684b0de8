// Declarations: null-terminated strings, narrow and wide.

{$define TUnit := AnsiChar}{$define PUnit := PAnsiChar}{$define TUnits := AnsiString}
{$I nullendedh.inc}
{$define TUnit := WideChar}{$define PUnit := PWideChar}{$define TUnits := UnicodeString}
{$I nullendedh.inc}

// Allocates room for Size characters, to be freed by StrDispose.
function StrAlloc(Size: Cardinal): PChar;
// Allocates room for Size characters, to be freed by StrDispose.
function WideStrAlloc(Size: Cardinal): PWideChar;
