// Turns the published properties of objects into JSON, and sets them from it.
unit FPJSONRtti;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, Contnrs, TypInfo, FPJSON;

const
  // The patterns of a date and time in RFC 3339.
  RFC3339DateTimeFormat = 'yyyy"-"mm"-"dd"T"hh":"nn":"ss';
  RFC3339DateTimeFormatMsec = RFC3339DateTimeFormat + '.zzz';

type
  // A value that JSON cannot hold, or JSON that does not fit its object.
  EJSONRTTI = class(Exception);
  // Sees an object beside its JSON.
  TJSONStreamEvent = procedure(Sender: TObject; AObject: TObject; JSON: TJSONObject) of object;

  // What both directions share.
  TJSONFiler = class(TComponent)
  protected
    // Raises EJSONRTTI.
    procedure Error(const Msg: string);
    // Raises EJSONRTTI.
    procedure Error(const Fmt: string; Args: array of const);
  end;

{$i writingh.inc}
{$i readingh.inc}

implementation

uses DateUtils, Variants, JSONParser;

type
  TProperties = array of PPropInfo;

// In alphabetical order.
function PropertiesOf(Subject: TObject): TProperties;
begin
  Result := nil;
  if Subject.ClassInfo = nil then Exit;
  SetLength(Result, GetPropList(Subject.ClassInfo, tkProperties, nil));
  if Result <> nil then GetPropList(Subject.ClassInfo, tkProperties, PPropList(Result), True);
end;

function IsDateTime(Info: PPropInfo): Boolean;
begin
  Result := Info^.PropType = TypeInfo(TDateTime);
end;

function ElementTypeOf(Info: PPropInfo): PTypeInfo;
begin
  Result := GetTypeData(Info^.PropType)^.CompType;
end;

procedure TJSONFiler.Error(const Msg: string);
begin
  raise EJSONRTTI.Create(Msg);
end;

procedure TJSONFiler.Error(const Fmt: string; Args: array of const);
begin
  Error(Format(Fmt, Args));
end;

{$i writing.inc}
{$i reading.inc}

end.
