{ %FAIL }
{ %ERRORLINE=7 }
// A var parameter needs exactly its type.
procedure Change(var N: LongInt); begin end;
var B: Byte;
begin
  Change(B);
end.
