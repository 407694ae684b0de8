{ %NORUN }
{$mode macpas}
uses unit_of_external_routines_unit;
begin
end.
