// Published properties of every kind, through fields, static, virtual and indexed accessors.
{$mode objfpc}{$H+}

uses SysUtils, TypInfo, Variants;

type
  TColour = (cRed, cGreen, cBlue);
  TCool = cGreen..cBlue;
  TColours = set of TColour;
  TDigits = set of 0..9;
  TEvent = procedure(Sender: TObject) of object;
  TNumbers = array of Integer;
{$M+}

  TBase = class
  private
    FByte: Byte;
    FSmall: SmallInt;
    FCard: Cardinal;
    FBig: Int64;
    FColour: TColour;
    FColours: TColours;
    FFlag: Boolean;
    FChar: Char;
    FText: string;
    FWide: UnicodeString;
    FSingle: Single;
    FDouble: Double;
    FMoney: Currency;
    FChild: TBase;
    FEvent: TEvent;
    FAny: Variant;
    FIntf: IInterface;
    FNumbers: TNumbers;
    function GetSlot(I: Integer): ShortInt;
    procedure SetSlot(I: Integer; V: ShortInt);
    function GetText: string; virtual;
    procedure SetText(const V: string); virtual;
    function GetDouble: Double;
    procedure SetDouble(V: Double);
    function GetEvent: TEvent;
    procedure SetEvent(V: TEvent);
    function NotStored: Boolean;
  published
    procedure Handle(Sender: TObject);
    property Small: SmallInt read FSmall write FSmall default 7;
    property AByte: Byte read FByte write FByte stored False;
    property Card: Cardinal read FCard write FCard stored FFlag;
    property Big: Int64 read FBig write FBig stored NotStored;
    property Colour: TColour read FColour write FColour;
    property Colours: TColours read FColours write FColours;
    property Flag: Boolean read FFlag write FFlag;
    property Letter: Char read FChar write FChar;
    property Text: string read GetText write SetText;
    property Wide: UnicodeString read FWide write FWide;
    property Ratio: Single read FSingle write FSingle;
    property Twice: Double read GetDouble write SetDouble;
    property Money: Currency read FMoney write FMoney;
    property Child: TBase read FChild write FChild;
    property OnEvent: TEvent read GetEvent write SetEvent;
    property Any: Variant read FAny write FAny;
    property Intf: IInterface read FIntf write FIntf;
    property Numbers: TNumbers read FNumbers write FNumbers;
    property Slot: ShortInt index 3 read GetSlot write SetSlot;
    property Fixed: Byte read FByte;
    property Hidden: Byte write FByte;
  end;

  TDerived = class(TBase)
  published
    property Small default 9;
    property Again: string read FText write FText;
  end;

var
  O: TDerived;

function TBase.GetSlot(I: Integer): ShortInt;
begin
  Result := -I;
end;

procedure TBase.SetSlot(I: Integer; V: ShortInt);
begin
  WriteLn('slot ', I, ' := ', V);
end;

function TBase.GetText: string;
begin
  Result := '<' + FText + '>';
end;

procedure TBase.SetText(const V: string);
begin
  FText := V + '!';
end;

function TBase.GetDouble: Double;
begin
  Result := FDouble * 2;
end;

procedure TBase.SetDouble(V: Double);
begin
  FDouble := V + 1;
end;

function TBase.GetEvent: TEvent;
begin
  Result := FEvent;
end;

procedure TBase.SetEvent(V: TEvent);
begin
  FEvent := V;
end;

function TBase.NotStored: Boolean;
begin
  Result := False;
end;

procedure TBase.Handle(Sender: TObject);
begin
  WriteLn('handled');
end;

procedure Fault(N: Integer);
begin
  try
    case N of
      0: GetOrdProp(O, 'nope');
      1: SetOrdProp(O, 'Fixed', 1);
      2: WriteLn(GetOrdProp(O, 'Hidden'));
      3: SetEnumProp(O, 'Colour', 'pink');
      4: SetSetProp(O, 'Colours', '[pink]');
      5: SetPropValue(O, 'AByte', 300);
      6: SetPropValue(O, 'Colour', 'pink');
      7: SetPropValue(O, 'Colour', 9);
      8: GetPropValue(O, 'OnEvent');
      9: SetPropValue(O, 'Child', 0);
      10: AddEnumElementAliases(TypeInfo(Integer), ['a']);
      11: AddEnumElementAliases(TypeInfo(TColour), ['a', 'b', 'c', 'd']);
      12: WriteLn(PropIsType(O, 'nope', tkInteger));
      13: WriteLn(IsReadableProp(O, 'nope'));
      14: SetPropValue(O, 'Flag', 5);
      15: AddEnumElementAliases(TypeInfo(TColour), []);
      16: AddEnumElementAliases(TypeInfo(TColour), ['a'], 7);
      17: FindPropInfo(O, 'Text', [tkInteger]);
      18: WriteLn(GetStrProp(O, 'Small'));
    end;
    WriteLn(N, ' passes');
  except
    on E: Exception do
      WriteLn(N, ' ', E.ClassName, ': ', E.Message);
  end;
end;

procedure ListProperties;
var
  List: PPropList;
  I, N: Integer;
begin
  N := GetPropList(O, List);
  for I := 0 to N - 1 do
    with List^[I]^ do
      WriteLn(Name, ' ', PropType^.Kind, ' ', NameIndex, ' ', Default, ' ', IsStoredProp(O, List^[I]), ' ',
        IsReadableProp(List^[I]), ' ', IsWriteableProp(List^[I]));
  N := GetPropList(O.ClassInfo, [tkInteger, tkFloat], List);
  for I := 0 to N - 1 do
    Write(List^[I]^.Name, ' ');
  WriteLn(GetPropList(O.ClassInfo, tkMethods, nil));
  FreeMem(List);
  with GetTypeData(O.ClassInfo)^ do
    WriteLn(ClassType.ClassName, ' ', ParentInfo^.Name, ' ', PropCount);
end;

procedure Accessors;
const
  Names: array[0..13] of string = ('Small', 'AByte', 'Card', 'Big', 'Colour', 'Colours', 'Flag', 'Letter',
    'Text', 'Wide', 'Ratio', 'Twice', 'Money', 'Slot');
var
  Name: string;
  M: TMethod;
  V: Variant;
  A: TNumbers;
begin
  SetOrdProp(O, 'small', -5);
  SetOrdProp(O, 'AByte', 200);
  SetOrdProp(O, 'Card', 4000000000);
  SetInt64Prop(O, 'Big', -5000000000);
  SetEnumProp(O, 'Colour', 'CBLUE');
  SetSetProp(O, 'Colours', '[cRed, cBlue]');
  SetEnumProp(O, 'Flag', 'true');
  SetOrdProp(O, 'Letter', 65);
  SetStrProp(O, 'Text', 'hi');
  SetStrProp(O, 'Wide', 'wide');
  SetFloatProp(O, 'Ratio', 0.5);
  SetFloatProp(O, 'Twice', 2);
  SetFloatProp(O, 'Money', 1.25);
  SetOrdProp(O, 'Slot', -4);
  WriteLn(GetOrdProp(O, 'Card'), ' ', GetOrdProp(O, 'Slot'), ' ', GetEnumProp(O, 'Flag'), ' ', GetSetProp(O,
    'Colours'), ' ', GetSetProp(O, 'Colours', True), ' ', GetUnicodeStrProp(O, 'Text'));
  for Name in Names do
  begin
    V := GetPropValue(O, Name);
    WriteLn(Name, ' ', VarType(V), ' ', VarToStr(V), ' ', VarToStr(GetPropValue(O, Name, False)));
    if Name <> 'Card' then
      SetPropValue(O, Name, V);
  end;
  SetObjectProp(O, 'Child', O);
  WriteLn(GetObjectProp(O, 'Child') = O, GetObjectProp(O, 'Child', Exception) = nil, GetObjectPropClass(O,
    'Child').ClassName);
  M.Code := O.MethodAddress('Handle');
  M.Data := O;
  SetMethodProp(O, 'OnEvent', M);
  TEvent(GetMethodProp(O, 'OnEvent'))(nil);
  SetVariantProp(O, 'Any', 12);
  WriteLn(VarToStr(GetVariantProp(O, 'Any')));
  SetInterfaceProp(O, 'Intf', TInterfacedObject.Create);
  WriteLn(GetInterfaceProp(O, 'Intf') = O.Intf);
  A := [1, 2];
  SetDynArrayProp(O, 'Numbers', Pointer(A));
  A := nil;
  WriteLn(TNumbers(GetDynArrayProp(O, 'Numbers'))[1]);
end;

procedure Enumerations;
begin
  WriteLn(GetEnumName(TypeInfo(TColour), 1), ' ', GetEnumName(TypeInfo(TCool), 2), ' ',
    GetEnumName(TypeInfo(Boolean), 1), ' ', GetEnumValue(TypeInfo(TCool), 'cblue'), ' ',
    GetEnumValue(TypeInfo(TColour), 'x'), ' ', GetEnumNameCount(TypeInfo(TColour)), ' ',
    GetEnumNameCount(TypeInfo(Boolean)));
  WriteLn(SetToString(PTypeInfo(TypeInfo(TColours)), 6, True), StringToSet(PTypeInfo(TypeInfo(TColours)),
    'cGreen,cRed'), SetToString(PTypeInfo(TypeInfo(TColours)), 0, True));
  AddEnumElementAliases(TypeInfo(TColour), ['green', 'blue'], 1);
  WriteLn(GetEnumValue(TypeInfo(TColour), 'Blue'));
  RemoveEnumElementAliases(TypeInfo(TColour));
  WriteLn(GetEnumeratedAliasValue(TypeInfo(TColour), 'blue'));
  with GetTypeData(TypeInfo(TCool))^ do
    WriteLn(OrdType, MinValue, MaxValue, BaseType^.Name);
  with GetTypeData(TypeInfo(TNumbers))^ do
    WriteLn(elSize, ElType2^.Name);
  WriteLn(GetTypeData(TypeInfo(TDigits))^.SetSize);
end;

var
  I: Integer;

begin
  O := TDerived.Create;
  ListProperties;
  Accessors;
  Enumerations;
  for I := 0 to 18 do
    Fault(I);
  O.Free;
end.
