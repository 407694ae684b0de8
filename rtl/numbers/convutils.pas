// Converts measurements between registered units. StdConvs registers the usual ones.
unit ConvUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils;

type
  // A measurement.
  TConvUtilFloat = Double;
  // A unit of measurement.
  TConvType = type Integer;
  // A quantity, such as mass. Its units convert through a common one.
  TConvFamily = type Integer;
  // Several units.
  TConvTypeArray = array of TConvType;
  // Several quantities.
  TConvFamilyArray = array of TConvFamily;
  // Converts to or from the common unit.
  TConversionProc = function(const AValue: Double): Double;
  // A conversion between quantities, or with a unit that is not registered.
  EConversionError = class(EConvertError);

  // Describes a unit.
  TConvTypeInfo = class
  private
    FConvFamily: TConvFamily;
    FConvType: TConvType;
    FDescription: string;
  public
    // Makes a description, which is not yet registered.
    constructor Create(const AConvFamily: TConvFamily; const ADescription: string);
    // Converts to the common unit.
    function ToCommon(const AValue: Double): Double; virtual; abstract;
    // Converts from the common unit.
    function FromCommon(const AValue: Double): Double; virtual; abstract;
    // The quantity.
    property ConvFamily: TConvFamily read FConvFamily;
    // The unit's number, once it is registered.
    property ConvType: TConvType read FConvType;
    // The unit's name.
    property Description: string read FDescription;
  end;

  // A unit that is a multiple of the common one.
  TConvTypeFactor = class(TConvTypeInfo)
  private
    FFactor: Double;
  protected
    // That multiple.
    property Factor: Double read FFactor;
  public
    // Makes the description.
    constructor Create(const AConvFamily: TConvFamily; const ADescription: string; const AFactor: Double);
    function ToCommon(const AValue: Double): Double; override;
    function FromCommon(const AValue: Double): Double; override;
  end;

  // A unit that two routines convert.
  TConvTypeProcs = class(TConvTypeInfo)
  private
    FProcs: array[Boolean] of TConversionProc;
  public
    // Makes the description.
    constructor Create(const AConvFamily: TConvFamily; const ADescription: string;
      const AToProc, AFromProc: TConversionProc);
    function ToCommon(const AValue: Double): Double; override;
    function FromCommon(const AValue: Double): Double; override;
  end;

// Adds a quantity, unless it is there, and returns it.
function RegisterConversionFamily(const S: string): TConvFamily;
// Adds a unit that is Value times the common one.
function RegisterConversionType(Fam: TConvFamily; const S: string; Value: Double): TConvType;
// Adds a unit that two routines convert.
function RegisterConversionType(Fam: TConvFamily; const S: string; AToProc, AFromProc: TConversionProc): TConvType;
// Converts a measurement.
function Convert(const Measurement: Double; const FromType, ToType: TConvType): Double;
// Converts a ratio, such as miles per hour to metres per second.
function Convert(const Measurement: Double; const FromType1, FromType2, ToType1, ToType2: TConvType): Double;
// Converts to the common unit.
function ConvertFrom(const AFrom: TConvType; AValue: Double): Double;
// The name of a quantity, or the empty string.
function ConvFamilyToDescription(const AFamily: TConvFamily): string;
// The name of a unit, or the empty string.
function ConvTypeToDescription(const AType: TConvType): string;
// Finds a quantity by name.
function DescriptionToConvFamily(const ADescription: string; out AFamily: TConvFamily): Boolean;
// Finds a unit by name.
function DescriptionToConvType(const ADescription: string; out AType: TConvType): Boolean;
// Finds a unit of one quantity by name.
function DescriptionToConvType(const AFamily: TConvFamily; const ADescription: string; out AType: TConvType): Boolean;
// Lists the quantities.
procedure GetConvFamilies(out AFamilies: TConvFamilyArray);
// Lists the units of a quantity.
procedure GetConvTypes(const AFamily: TConvFamily; out ATypes: TConvTypeArray);
// The quantity of a unit.
function ConvTypeToFamily(const AType: TConvType): TConvFamily;

implementation

uses Math;

var
  Families: TStringArray;
  Known: array of TConvTypeInfo;

constructor TConvTypeInfo.Create(const AConvFamily: TConvFamily; const ADescription: string);
begin
  FConvFamily := AConvFamily;
  FDescription := ADescription;
end;

constructor TConvTypeFactor.Create(const AConvFamily: TConvFamily; const ADescription: string; const AFactor: Double);
begin
  inherited Create(AConvFamily, ADescription);
  FFactor := AFactor;
end;

function TConvTypeFactor.ToCommon(const AValue: Double): Double;
begin
  Result := AValue * FFactor;
end;

function TConvTypeFactor.FromCommon(const AValue: Double): Double;
begin
  Result := AValue / FFactor;
end;

constructor TConvTypeProcs.Create(const AConvFamily: TConvFamily; const ADescription: string;
  const AToProc, AFromProc: TConversionProc);
begin
  inherited Create(AConvFamily, ADescription);
  FProcs[True] := AToProc;
  FProcs[False] := AFromProc;
end;

function TConvTypeProcs.ToCommon(const AValue: Double): Double;
begin
  Result := FProcs[True](AValue);
end;

function TConvTypeProcs.FromCommon(const AValue: Double): Double;
begin
  Result := FProcs[False](AValue);
end;

function Registered(Info: TConvTypeInfo): TConvType;
begin
  Result := Length(Known);
  Info.FConvType := Result;
  Insert(Info, Known, Result);
end;

function InfoOf(Measure: TConvType): TConvTypeInfo;
begin
  if not InRange(Measure, 0, High(Known)) then raise EConversionError.CreateFmt('There is no unit %d', [Measure]);
  Result := Known[Measure];
end;

function RegisterConversionFamily(const S: string): TConvFamily;
begin
  if DescriptionToConvFamily(S, Result) then Exit;
  Result := Length(Families);
  Insert(S, Families, Result);
end;

function RegisterConversionType(Fam: TConvFamily; const S: string; Value: Double): TConvType;
begin
  Result := Registered(TConvTypeFactor.Create(Fam, S, Value));
end;

function RegisterConversionType(Fam: TConvFamily; const S: string; AToProc, AFromProc: TConversionProc): TConvType;
begin
  Result := Registered(TConvTypeProcs.Create(Fam, S, AToProc, AFromProc));
end;

function Convert(const Measurement: Double; const FromType, ToType: TConvType): Double;
begin
  if ConvTypeToFamily(FromType) <> ConvTypeToFamily(ToType) then
    raise EConversionError.CreateFmt('"%s" cannot be converted to "%s"', [Known[FromType].Description,
      Known[ToType].Description]);
  Result := Known[ToType].FromCommon(ConvertFrom(FromType, Measurement));
end;

function Convert(const Measurement: Double; const FromType1, FromType2, ToType1, ToType2: TConvType): Double;
begin
  Result := Convert(Convert(Measurement, FromType1, ToType1), ToType2, FromType2);
end;

function ConvertFrom(const AFrom: TConvType; AValue: Double): Double;
begin
  Result := InfoOf(AFrom).ToCommon(AValue);
end;

function ConvFamilyToDescription(const AFamily: TConvFamily): string;
begin
  if InRange(AFamily, 0, High(Families)) then Result := Families[AFamily] else Result := '';
end;

function ConvTypeToDescription(const AType: TConvType): string;
begin
  if InRange(AType, 0, High(Known)) then Result := Known[AType].Description else Result := '';
end;

function DescriptionToConvFamily(const ADescription: string; out AFamily: TConvFamily): Boolean;
begin
  AFamily := High(Families);
  while (AFamily >= 0) and (Families[AFamily] <> ADescription) do
    Dec(AFamily);
  Result := AFamily >= 0;
end;

const
  AnyFamily = -1;

function DescriptionToConvType(const ADescription: string; out AType: TConvType): Boolean;
begin
  Result := DescriptionToConvType(AnyFamily, ADescription, AType);
end;

function DescriptionToConvType(const AFamily: TConvFamily; const ADescription: string; out AType: TConvType): Boolean;
var
  Info: TConvTypeInfo;
begin
  AType := -1;
  for Info in Known do
    if (AType < 0) and (Info.Description = ADescription) and ((AFamily = AnyFamily) or (AFamily = Info.ConvFamily)) then
      AType := Info.ConvType;
  Result := AType >= 0;
end;

procedure GetConvFamilies(out AFamilies: TConvFamilyArray);
begin
  while Length(AFamilies) < Length(Families) do
    Insert(Length(AFamilies), AFamilies, MaxInt);
end;

procedure GetConvTypes(const AFamily: TConvFamily; out ATypes: TConvTypeArray);
var
  Info: TConvTypeInfo;
begin
  for Info in Known do
    if Info.ConvFamily = AFamily then Insert(Info.ConvType, ATypes, MaxInt);
end;

function ConvTypeToFamily(const AType: TConvType): TConvFamily;
begin
  Result := InfoOf(AType).ConvFamily;
end;

procedure FreeKnown;
var
  Info: TConvTypeInfo;
begin
  for Info in Known do
    Info.Free;
end;

finalization
  FreeKnown;
end.
