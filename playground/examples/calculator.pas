{ Type a sum such as 2 * (3 + 4.5). An empty line ends the program.
  Each rule of the grammar is a function. }
program Calculator;

{$mode objfpc}{$H+}

uses
  SysUtils;

var
  Line: string;
  Position: Integer;

{ Steps over the next character if it is Wanted. }
function Accept(Wanted: Char): Boolean;
begin
  while Line[Position] = ' ' do
    Inc(Position);
  Result := Line[Position] = Wanted;
  if Result then
    Inc(Position);
end;

procedure Expect(Wanted: Char; const Name: string);
begin
  if not Accept(Wanted) then
    raise Exception.CreateFmt('expected %s at column %d', [Name, Position]);
end;

function Sum: Double; forward;

function Factor: Double;
var
  Start: Integer;
begin
  if Accept('-') then
    Exit(-Factor());
  if Accept('(') then
  begin
    Result := Sum;
    Expect(')', 'a closing bracket');
    Exit;
  end;
  Start := Position;
  while Line[Position] in ['0'..'9', '.'] do
    Inc(Position);
  if not TryStrToFloat(Copy(Line, Start, Position - Start), Result) then
    raise Exception.CreateFmt('expected a number at column %d', [Start]);
end;

function Product: Double;
begin
  Result := Factor;
  while True do
    if Accept('*') then
      Result := Result * Factor
    else if Accept('/') then
      Result := Result / Factor
    else
      Exit;
end;

function Sum: Double;
begin
  Result := Product;
  while True do
    if Accept('+') then
      Result := Result + Product
    else if Accept('-') then
      Result := Result - Product
    else
      Exit;
end;

var
  Value: Double;

begin
  repeat
    Write('> ');
    ReadLn(Line);
    if Line = '' then
      Break;
    Line := Line + #0;
    Position := 1;
    try
      Value := Sum;
      Expect(#0, 'an operator');
      WriteLn(FloatToStr(Value));
    except
      on E: Exception do
        WriteLn('Sorry: ', E.Message);
    end;
  until False;
end.
