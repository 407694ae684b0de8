// A reference-counted object that reports its destruction.
unit tracing;
{$mode objfpc}{$H+}
interface
type
  INamed = interface
    ['{6B1D5C10-2F4A-4E57-9A31-0C8E7D2B4F01}']
    function GetName: string;
    property Name: string read GetName;
  end;
  TTraced = class(TInterfacedObject, INamed)
    FName: string;
    constructor Create(const AName: string);
    destructor Destroy; override;
    function GetName: string;
  end;
implementation
constructor TTraced.Create(const AName: string); begin FName := AName; end;
destructor TTraced.Destroy; begin WriteLn('free ', FName); inherited; end;
function TTraced.GetName: string; begin Result := FName; end;
end.
