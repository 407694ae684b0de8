// Declarations: the string builders, narrow and wide.

type
{$define TBuilder := TAnsiStringBuilder}{$define TUnit := AnsiChar}{$define PUnit := PAnsiChar}
{$define TUnits := AnsiString}
{$I builderclassh.inc}
{$define TBuilder := TUnicodeStringBuilder}{$define TUnit := WideChar}{$define PUnit := PWideChar}
{$define TUnits := UnicodeString}{$define WideBuilder}
{$I builderclassh.inc}

  // Builds a string piece by piece.
  TStringBuilder = TAnsiStringBuilder;
