// The string builders, narrow and wide.

const
  DefaultBuilderCapacity = 64;

procedure IndexError(Index: SizeInt);
begin
  raise ERangeError.CreateFmt(SListIndexError, [Index]);
end;

procedure CheckNotNegative(Value: SizeInt; const Name: string);
begin
  if Value < 0 then
    raise ERangeError.CreateFmt(SParamIsNegative, [Name]);
end;

procedure CheckSpan(Index, Count, Limit: SizeInt);
begin
  CheckNotNegative(Count, 'Count');
  if (Index < 0) or (Index + Count > Limit) then
    IndexError(Index);
end;

{$define TBuilder := TAnsiStringBuilder}{$define TUnit := AnsiChar}{$define PUnit := PAnsiChar}
{$define TUnits := AnsiString}{$define FormatUnits := Format}{$define ReplaceUnits := StringReplace}
{$I builderclass.inc}
{$define TBuilder := TUnicodeStringBuilder}{$define TUnit := WideChar}{$define PUnit := PWideChar}
{$define TUnits := UnicodeString}{$define FormatUnits := UnicodeFormat}{$define ReplaceUnits := UnicodeStringReplace}
{$I builderclass.inc}
