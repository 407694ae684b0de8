// Null-terminated strings, narrow and wide.

// A buffer is preceded by its size in bytes.
function AllocateSized(Bytes: SizeInt): Pointer;
begin
  Result := GetMem(Bytes + SizeOf(SizeInt));
  PSizeInt(Result)^ := Bytes;
  Inc(Result, SizeOf(SizeInt));
end;

{$define TUnit := AnsiChar}{$define PUnit := PAnsiChar}{$define TUnits := AnsiString}
{$I nullended.inc}
{$define TUnit := WideChar}{$define PUnit := PWideChar}{$define TUnits := UnicodeString}
{$I nullended.inc}

function StrAlloc(Size: Cardinal): PChar;
begin
  Result := AllocateSized(Size);
end;

function WideStrAlloc(Size: Cardinal): PWideChar;
begin
  Result := AllocateSized(SizeInt(Size) * SizeOf(WideChar));
end;
