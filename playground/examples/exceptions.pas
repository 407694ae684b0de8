{ Errors travel up to whoever can deal with them, and finally
  blocks run on the way. }
program Exceptions;

{$mode objfpc}{$H+}

uses
  SysUtils;

type
  ETooMany = class(Exception);

function SlicesEach(const Guests: string): Integer;
const
  Slices = 12;
var
  Count: Integer;
begin
  Count := StrToInt(Guests);
  if Count > Slices then
    raise ETooMany.CreateFmt('%d guests would go hungry', [Count - Slices]);
  Result := Slices div Count;
end;

procedure Serve(const Guests: string);
begin
  Write(Guests:5, ' guests: ');
  try
    try
      Write(SlicesEach(Guests), ' slices each');
    except
      on EDivByZero do
        Write('nobody came');
      on E: Exception do
        Write(E.ClassName, ', ', E.Message);
    end;
  finally
    WriteLn('.');
  end;
end;

begin
  Serve('4');
  Serve('0');
  Serve('many');
  Serve('15');
end.
