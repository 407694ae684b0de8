{ Inserting, moving and deleting at every place, and the limits of sizes and indexes. }
{$mode objfpc}{$H+}
uses SysUtils, Classes;

type
  TNoisy = class
    destructor Destroy; override;
    procedure Before(Sender: TObject);
    procedure After(Sender: TObject);
  end;


var
  Strings: TStringList;
  List: TFPList;

destructor TNoisy.Destroy; begin Write('free:', Strings.CommaText, ' ') end;
procedure TNoisy.Before(Sender: TObject); begin Write('before:', Strings.CommaText, ' ') end;
procedure TNoisy.After(Sender: TObject); begin WriteLn('after:', Strings.CommaText) end;

procedure Show;
var
  P: Pointer;
begin
  for P in List do Write(PtrInt(P));
  Write(' ');
end;

procedure Refill;
var
  I: Integer;
begin
  List.Clear;
  for I := 1 to 4 do List.Add(Pointer(PtrInt(I)));
end;

var
  I, J: Integer;
  Bits: TBits;
  Policy: TDuplicates;
begin
  List := TFPList.Create;
  for I := 0 to 3 do
  begin
    for J := 0 to 3 do begin Refill; List.Move(I, J); Show end;
    Refill; List.Delete(I); Show;
    List.Insert(I, Pointer(9)); Show;
    WriteLn;
  end;
  List.Count := 2; List.Count := 6; Show; WriteLn(List.Capacity);
  for I := 0 to 7 do
    try
      case I of
        0: List.Move(6, 7);
        1: List.Move(0, -1);
        2: List.Count := -1;
        3: List.Capacity := 5;
        4: List.Delete(6);
        5: List.Insert(7, nil);
        6: List.Count := MaxInt;
        7:
          begin
            Bits := TBits.Create(8);
            try
              WriteLn(Bits[9]);
            finally
              Bits.Free;
            end;
          end;
      end;
    except
      on E: Exception do WriteLn(E.ClassName, ' ', E.Message);
    end;
  List.Count := 1000;
  while List.Count > 100 do List.Delete(0);
  WriteLn(List.Capacity);
  List.Free;

  Strings := TStringList.Create;
  Strings.OwnsObjects := True;
  Strings.OnChanging := @TNoisy(nil).Before;
  Strings.OnChange := @TNoisy(nil).After;
  for I := 0 to 4 do Strings.Insert(I div 2, IntToStr(I));
  Strings.Insert(0, Strings[4]);
  Strings.Objects[2] := TNoisy.Create;
  Strings.Delete(2);
  Strings.Delete(4);
  WriteLn(string.Join('+', Strings.ToStringArray(1, 2)), Length(Strings.ToStringArray(2, 0)), Length(Strings.ToObjectArray(1, 3)));
  Strings.Sorted := True;
  for Policy in TDuplicates do
    try
      Strings.Duplicates := Policy;
      WriteLn(Strings.Add('1'));
    except
      on E: Exception do WriteLn(E.Message);
    end;
  Strings.Free;
end.
