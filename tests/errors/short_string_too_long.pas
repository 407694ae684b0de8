{ %FAIL }
{ %ERRORLINE=4 }
// A short string holds at most 255 characters.
var S: string[256];
begin
end.
