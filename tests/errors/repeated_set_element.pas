{ %FAIL }
{ %ERRORLINE=4 }
const
  Vowels = ['a', 'e', 'a'];
begin
end.
