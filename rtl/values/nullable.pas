// A value that may be absent.
unit Nullable;

{$mode objfpc}{$H+}{$modeswitch advancedrecords}

interface

uses SysUtils;

type
  // A T, or nothing. A new one holds nothing.
  generic TNullable<T> = record
  private
    FValue: T;
    FHasValue: Boolean;
    function GetIsNull: Boolean;
    function GetValue: T;
    function GetValueOrDefault: T;
    procedure SetHasValue(AValue: Boolean);
    procedure SetValue(AValue: T);
  public
    // Takes the value away.
    procedure Clear;
    // One that holds nothing.
    class function Empty: TNullable; static;
    // Starts without a value.
    class operator Initialize(var Item: TNullable);
    // Wraps a value.
    class operator Explicit(AValue: T): TNullable;
    // Unwraps the value, or raises EConvertError.
    class operator Explicit(Item: TNullable): T;
    // Wraps a value.
    class operator :=(AValue: T): TNullable;
    // Unwraps the value, or raises EConvertError.
    class operator :=(Item: TNullable): T;
    // Whether there is a value.
    property HasValue: Boolean read FHasValue write SetHasValue;
    // Whether there is none.
    property IsNull: Boolean read GetIsNull;
    // The value. Reading raises EConvertError if there is none.
    property Value: T read GetValue write SetValue;
    // The value, or the type's default.
    property ValueOrDefault: T read GetValueOrDefault;
  end;

implementation

function TNullable.GetIsNull: Boolean;
begin
  Result := not FHasValue;
end;

function TNullable.GetValue: T;
begin
  if not FHasValue then
    raise EConvertError.CreateFmt('Cannot convert Null to type %s', [PShortString(PByte(TypeInfo(T)) + 1)^]);
  Result := FValue;
end;

function TNullable.GetValueOrDefault: T;
begin
  if FHasValue then
    Result := FValue
  else
    Result := Default(T);
end;

procedure TNullable.SetHasValue(AValue: Boolean);
begin
  if AValue <> FHasValue then
    FValue := Default(T);
  FHasValue := AValue;
end;

procedure TNullable.SetValue(AValue: T);
begin
  FValue := AValue;
  FHasValue := True;
end;

procedure TNullable.Clear;
begin
  SetHasValue(False);
end;

class function TNullable.Empty: TNullable;
begin
  Result.Clear;
end;

class operator TNullable.Initialize(var Item: TNullable);
begin
  Item.FHasValue := False;
end;

class operator TNullable.Explicit(AValue: T): TNullable;
begin
  Result.SetValue(AValue);
end;

class operator TNullable.Explicit(Item: TNullable): T;
begin
  Result := Item.GetValue;
end;

class operator TNullable.:=(AValue: T): TNullable;
begin
  Result.SetValue(AValue);
end;

class operator TNullable.:=(Item: TNullable): T;
begin
  Result := Item.GetValue;
end;

end.
