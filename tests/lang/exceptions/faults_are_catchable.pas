// SysUtils turns each run-time error into its exception class.
{$mode objfpc}{$H+}{$R+}{$Q+}{$assertions on}
uses SysUtils;
type TAbstract = class procedure Run; virtual; abstract; end;
var
  Zero: Integer; Big: Int64 = High(Int64); D: Double; P: PInteger; List: array of Byte;
  Item: TAbstract; F: Text; S: string; I: Integer;
begin
  Item := TAbstract.Create;
  for I := 1 to 12 do
    try
      case I of
        1: Zero := I div Zero;
        2: P^ := 1;
        3: List[Zero] := 1;
        4: Big := Big + I;
        5: D := I / D;
        6: begin D := -1; D := Sqrt(D); end;
        7: begin D := 1e300; D := D * D; end;
        8: WriteLn((TObject(Item) as Exception).Message);
        9: Item.Run;
        10: Assert(Zero > 0);
        11: begin Assign(F, 'missing.txt'); Reset(F); end;
        12: WriteLn(S[I]);
      end;
    except
      on E: Exception do WriteLn(I, ' ', E.ClassName);
    end;
  Item.Free;
end.
