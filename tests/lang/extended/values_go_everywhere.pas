{ An Extended keeps its 80 bits in fields, arrays, parameters, results, properties, files and streams. }
{$mode objfpc}{$H+}{$modeswitch typehelpers}
uses SysUtils, Classes, Math, TypInfo, Variants, Generics.Collections;
type
  TLoose = record A: Byte; B: Extended; C: Byte end;
  {$packrecords 4} TTight = record A: Byte; B: Extended end; {$packrecords default}
  TRow = array[1..3] of Extended;
  TUnary = function(X: Extended): Extended;
  {$M+}
  THolder = class
  private
    FValue: Extended;
    function GetTwice: Extended;
    procedure SetTwice(AValue: Extended);
  published
    property Value: Extended read FValue write FValue;
    property Twice: Extended read GetTwice write SetTwice;
  end;
const
  Row: TRow = (0.1, 1e4000, -3);
  Narrow: Double = 0.1;
var
  Global: Extended = 1.1;

function THolder.GetTwice: Extended;
begin
  Result := FValue * 2;
end;

procedure THolder.SetTwice(AValue: Extended);
begin
  FValue := AValue / 2;
end;

function Tenth(X: Extended = 7): Extended;
begin
  X := X / 10;
  Result := X;
end;

function Spoil(const Kept: Extended): Extended;
begin
  Global := Global + 1;
  Result := Kept;
end;

function Factorial(N: LongInt): Extended;
var
  Local: Extended;

  procedure Multiply;
  begin
    Local := Local * N;
  end;

begin
  if N = 0 then Exit(1);
  Local := Factorial(N - 1);
  Multiply;
  Result := Local;
end;

procedure Show(const Items: array of const);
var
  Item: TVarRec;
begin
  for Item in Items do
    Write(Item.VType, Item.VExtended^);
  WriteLn;
end;

var
  X: Extended;
  Long: CExtended;
  Unary: TUnary;
  Holder: THolder;
  Any: Variant;
  Stored: file of Extended;
  List: specialize TList<Extended>;
  Stream: TMemoryStream;
  Writer: TWriter;
  Reader: TReader;
  Whole: Comp;
  Big: QWord;
begin
  WriteLn(SizeOf(TLoose), ' ', SizeOf(TTight), ' ', SizeOf(TRow), ' ', SizeOf(CExtended), ' ', THolder.InstanceSize);
  for X in Row do Write(X);
  WriteLn;
  Unary := @Tenth;
  WriteLn(Unary(1), Tenth(), Spoil(Global), Global + Spoil(0), Factorial(1000));
  Show([0.1, Narrow, Single(0.5), Global]);
  Long := Global;
  WriteLn(Long * 3, SizeOf(Long * Global), Default(Extended));
  Holder := THolder.Create;
  SetFloatProp(Holder, 'Twice', 0.1);
  WriteLn(GetFloatProp(Holder, 'Value'), GetFloatProp(Holder, 'Twice'), GetTypeData(TypeInfo(Extended))^.FloatType);
  Any := Global;
  X := Any;
  WriteLn(VarType(Any), X);
  Assign(Stored, 'extended.dat');
  Rewrite(Stored);
  Write(Stored, Global, Row[2]);
  Seek(Stored, 1);
  Read(Stored, X);
  WriteLn(TFileRec(Stored).RecSize, X);
  Close(Stored);
  Erase(Stored);
  List := specialize TList<Extended>.Create;
  List.AddRange([1e4001, 1 + 1e-18, 1e4000, 1]);
  List.Sort;
  for X in List do Write(X);
  WriteLn;
  Stream := TMemoryStream.Create;
  Writer := TWriter.Create(Stream, 64);
  Writer.WriteFloat(Pi);
  Writer.Free;
  Stream.Position := 0;
  Reader := TReader.Create(Stream, 64);
  WriteLn(Reader.ReadFloat);
  X := StrToFloat('1e4000');
  WriteLn(X.Mantissa, ' ', X.Frac, ' ', X.Exponent, ' ', X.ToString, X.IsInfinity, Extended.MaxValue, Extended.Epsilon);
  Whole := 1;
  Big := High(QWord);
  X := Big;
  WriteLn(Whole / 4, Whole + 1, -Whole, Whole * Narrow, X:0:0);
  ReadStr('0.1 9007199254740993', X, Whole);
  WriteLn(X, Whole:0:0, MaxExtended, MinExtended);
end.
