{ %FAIL }
{ %ERRORLINE=7 }
// With range checks on, a constant must fit its target.
{$R+}
var B: Byte;
begin
  B := 256;
end.
