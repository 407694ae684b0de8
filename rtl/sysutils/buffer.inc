// A text under construction. Short texts never leave the stack until they are finished.

type
  TTextBuffer = record
    Data: PChar;
    Used, Capacity: SizeInt;
    Spill: string;
    Local: array[0..255] of Char;
    procedure Start; inline;
    procedure Grow(Extra: SizeInt);
    procedure Add(C: Char); inline;
    procedure AddChars(P: PChar; Count: SizeInt);
    procedure AddText(const S: string);
    procedure Fill(C: Char; Count: SizeInt);
    function Finish: string;
  end;

procedure TTextBuffer.Start;
begin
  Data := @Local[0];
  Used := 0;
  Capacity := SizeOf(Local);
end;

procedure TTextBuffer.Grow(Extra: SizeInt);
var
  WasLocal: Boolean;
begin
  WasLocal := Spill = '';
  Capacity := Larger(Capacity * 2, Used + Extra);
  SetLength(Spill, Capacity);
  Data := Pointer(Spill);
  if WasLocal then
    Move(Local, Data^, Used);
end;

procedure TTextBuffer.Add(C: Char);
begin
  if Used = Capacity then
    Grow(1);
  Data[Used] := C;
  Inc(Used);
end;

procedure TTextBuffer.AddChars(P: PChar; Count: SizeInt);
begin
  if Count <= 0 then
    Exit;
  if Used + Count > Capacity then
    Grow(Count);
  Move(P^, Data[Used], Count);
  Inc(Used, Count);
end;

procedure TTextBuffer.AddText(const S: string);
begin
  AddChars(Pointer(S), Length(S));
end;

procedure TTextBuffer.Fill(C: Char; Count: SizeInt);
begin
  if Count <= 0 then
    Exit;
  if Used + Count > Capacity then
    Grow(Count);
  FillChar(Data[Used], Count, C);
  Inc(Used, Count);
end;

function TTextBuffer.Finish: string;
begin
  if Spill = '' then
    SetString(Result, Data, Used)
  else
  begin
    SetLength(Spill, Used);
    Result := Spill;
  end;
end;
