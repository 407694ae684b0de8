{ %OPT=--checked }
{ %RESULT=216 }
// The index is in range, but the cast reaches beyond the element.
var
  Bytes: array of Byte;
  I: LongInt;
begin
  SetLength(Bytes, 10);
  I := 9 + ParamCount;
  PLongInt(@Bytes[I])^ := 0;
end.
