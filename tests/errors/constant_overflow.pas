{ %FAIL }
{ %ERRORLINE=4 }
const
  TooLarge = High(QWord) + 2;
begin
end.
