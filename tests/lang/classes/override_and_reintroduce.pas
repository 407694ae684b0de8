// Override reuses a slot; reintroduce starts a new one.
{$mode objfpc}{$H+}
type
  TA = class
    function Name: string; virtual;
    function Size: Integer; dynamic; abstract;
    procedure Put(N: Integer); overload;
  end;
  TB = class(TA)
    function Name: string; override;
    function Size: Integer; override; final;
    procedure Put(const S: string); overload;
  end;
  TC = class(TB) function Name: string; reintroduce; virtual; end;
  TD = class sealed(TC) function Name: string; override; end;

function TA.Name: string; begin Result := 'A'; end;
procedure TA.Put(N: Integer); begin WriteLn('number ', N); end;
function TB.Name: string; begin Result := 'B' + inherited Name; end;
function TB.Size: Integer; begin Result := Length(Name); end;
procedure TB.Put(const S: string); begin WriteLn('text ', S); end;
function TC.Name: string; begin Result := 'C' + inherited; end;
function TD.Name: string; begin Result := 'D' + inherited Name; end;

var D: TD;
begin
  D := TD.Create;
  WriteLn(TA(D).Name, ' ', TB(D).Name, ' ', TC(D).Name, ' ', TA(D).Size);
  D.Put(1); D.Put('one');
  D.Free;
end.
