{ A program's own Mark, Release, MemAvail and MaxAvail keep their meaning. }
{$mode objfpc}
{$if declared(MemAvail) or declared(Release)}{$error fpc lacks these}{$endif}
type
  PMark = ^Mark;
  Mark = record Value: Integer end;

procedure Release(P: PMark); overload;
begin
  WriteLn('own ', P^.Value);
end;

function MemAvail: Integer; overload;
begin
  MemAvail := 1;
end;

var
  M: Mark = (Value: 3);
  P: Pointer = @M;
  MaxAvail: Integer = 2;
begin
  Release(P);
  WriteLn(MemAvail, MaxAvail);
end.
