{$mode macpas}
unit unit_of_external_routines_unit;
interface
procedure Elsewhere;
end.
