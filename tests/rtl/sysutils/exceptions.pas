// Run-time errors as exceptions, and Supports.
program exceptions;
{$mode objfpc}{$H+}{$R+}{$Q+}{$C+}
uses SysUtils;

type
  IThing = interface
    ['{5E0C1B52-3A7D-4C0F-9B11-7A2D6C8E4F01}']
  end;
  TThing = class(TInterfacedObject, IThing)
    procedure Missing; virtual; abstract;
  end;

procedure Provoke(Kind: Integer);
var
  Zero: Integer;
  Big: Int64;
  Small: Byte;
  F: Text;
  Obj: TObject;
begin
  Zero := 0;
  Big := High(Int64);
  Obj := TThing.Create;
  try
    case Kind of
      0: WriteLn(1 div Zero);
      1: Small := Zero - 1;
      2: Inc(Big, Zero + 1);
      3: WriteLn(PInteger(PtrInt(Zero))^);
      4: WriteLn((Obj as Exception).Message);
      5: TThing(Obj).Missing;
      6: Assert(Zero = 1, 'no');
      7: begin Assign(F, 'none'); Reset(F); end;
      8: Abort;
      9: raise EArgumentException.CreateFmt('%d is %s', [9, 'bad']);
    end;
  finally
    Obj.Free;
  end;
end;

var
  Kind: Integer;
  Thing: IThing;
  Obj: TObject;
begin
  for Kind := 0 to 9 do
    try
      Provoke(Kind);
    except
      on E: EInOutError do WriteLn(E.ToString, ' ', E.ErrorCode, ' ', IOResult);
      on E: Exception do WriteLn(E.ToString, ' ', ExceptObject = E);
    end;
  Obj := TThing.Create;
  WriteLn(ExceptObject = nil, Supports(Obj, IDispatch), Supports(TThing, IThing), Supports(Obj, IThing, Thing));
  WriteLn(TThing(Obj).RefCount, Supports(Thing, TThing), Supports(Thing, Exception), Supports(Thing, IUnknown));
end.
