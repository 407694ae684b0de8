{ %FAIL }
{ %ERRORLINE=4 }
// A variant part cannot hold a managed type.
type TValue = record case Byte of 0: (S: AnsiString); end;
begin
end.
