// Edges of Delete, re-raising, UTF-8 lengths, Erase, ten-byte reals and resources.
{$mode objfpc}{$H+}
uses SysUtils;
type
  ELoud = class(Exception)
    destructor Destroy; override;
  end;
destructor ELoud.Destroy;
begin
  WriteLn('freed');
  inherited Destroy;
end;

var
  A: array of Integer;
  F: file;
  Wide: TExtended80Rec;
  D: Double;
begin
  A := [1, 2, 3];
  Delete(A, -1, 2);
  WriteLn(Length(A));
  try
    try
      raise ELoud.Create('');
    except
      AcquireExceptionObject;
      raise;
    end;
  except
    WriteLn('caught');
  end;
  WriteLn(Utf8CodePointLen('e'#$CC#$80, 2, True), Utf8CodePointLen('e'#$CC#$80, 3, True));
  MkDir('edges.dir');
  Assign(F, 'edges.dir');
  try
    Erase(F);
  except
    on E: EInOutError do
      WriteLn(E.ErrorCode);
  end;
  RmDir('edges.dir');
  for D in [-2.5, 0.0, 1048576.0] do
  begin
    Wide.Value := D;
    WriteLn(Wide.Sign, ' ', Wide.Exponent, ' ', HexStr(Wide.Frac, 16), ' ', Wide.SpecialType, ' ', Wide.Value:0:1);
  end;
  WriteLn(FindResource(HInstance, 'NONE', RT_RCDATA));
  WriteLn(AnsiStrLComp('a'#0'b', 'a'#0'c', 3) < 0, AnsiStrLIComp('a'#0'b', 'A'#0'B', 3));
end.
