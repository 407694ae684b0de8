// The one reader of what a terminal sends, for Crt, Keyboard and the mouse. It turns keys into the PC's codes.
unit kpKeys;

{$mode objfpc}{$H-}{$I-}{$R-}{$Q-}

interface

const
  Escape = #27;
  CtrlC = #3;
  CtrlD = #4;
  CtrlZ = #26;
  Backspace = #8;
  Enter = #13;
  Millisecond = kp_Second div 1000;
  // The rest of a key's sequence follows its Escape within this time.
  SequenceTimeout = 25 * Millisecond;

var
  FromTerminal, IsRaw: Boolean;
  Incoming: array[0..4095] of Char;
  IncomingNext, IncomingCount: SizeInt;
  // Decoded keys that have not been read. An extended key is #0 and its scan code.
  Keys: ShortString;
  // Points to whether Ctrl+C ends the program. While it is nil, Ctrl+C does.
  BreakSwitch: PBoolean;
  // Sends waiting output before input is read, in place of flushing Output.
  BeforeRead: procedure;
  // Called just after the terminal becomes raw, and just before it stops being so.
  OnRawChange: procedure(Raw: Boolean);
  // Reads the rest of a mouse's report, which follows `Escape [` and a marker.
  OnMouseReport: procedure(Marker: Char);

// Makes a terminal pass each key at once and without echo, or puts it back.
procedure SetRaw(Raw: Boolean);
// Whether a byte is there within that time; a negative time waits for it. False at the end of input.
function HasByte(Timeout: Int64): Boolean;
// Takes the byte that HasByte found.
function NextByte: Char;
// Reads a sequence's number, and returns the character that follows it.
function ReadNumber(out Number: LongInt): Char;
// Reads the rest of `Escape [ First ; Second Last` and returns Last.
function ReadSequence(out First, Second: LongInt): Char;
// Decodes the key or the report that starts with the next byte.
procedure DecodeKey;
// Decodes what has been typed so far, which is also how Ctrl+C is noticed.
procedure DecodeWaitingKeys;
// Takes a key. False at the end of input.
function WaitForKey(out Key: Char): Boolean;

implementation

procedure SetRaw(Raw: Boolean);
begin
  if FromTerminal and (Raw <> IsRaw) then
  begin
    if Assigned(OnRawChange) and not Raw then OnRawChange(False);
    kp_SetRawMode(Raw);
    if Assigned(OnRawChange) and Raw then OnRawChange(True);
  end;
  IsRaw := Raw;
end;

function HasByte(Timeout: Int64): Boolean;
begin
  if (IncomingNext >= IncomingCount) and ((Timeout < 0) or kp_PollInput(StdInputHandle, Timeout)) then
  begin
    if Assigned(BeforeRead) then BeforeRead() else Flush(Output);
    IncomingNext := 0;
    IncomingCount := kp_Read(StdInputHandle, @Incoming, SizeOf(Incoming));
  end;
  Result := IncomingNext < IncomingCount;
end;

function NextByte: Char;
begin
  Result := Incoming[IncomingNext];
  Inc(IncomingNext);
end;

procedure AddExtendedKey(ScanCode: Byte);
begin
  if ScanCode <> 0 then Keys := Keys + #0 + Chr(ScanCode);
end;

function ReadNumber(out Number: LongInt): Char;
begin
  Number := 0;
  while HasByte(SequenceTimeout) do
  begin
    Result := NextByte;
    if not (Result in ['0'..'9']) then Exit;
    Number := (Number * 10 + Ord(Result) - Ord('0')) mod 10000;
  end;
  Result := #0;
end;

function ReadSequence(out First, Second: LongInt): Char;
begin
  Second := 0;
  Result := ReadNumber(First);
  while Result = ';' do
    Result := ReadNumber(Second);
end;

// The scan code of a key with Ctrl held, or for a function key with Shift, Ctrl or Alt.
function WithModifier(ScanCode: Byte; Modifier: LongInt): Byte;
const
  ShiftHeld = 2; AltHeld = 3; CtrlHeld = 5;
  F1 = 59; F10 = 68;
  WithCtrl: array[71..83] of Byte = (119, 141, 132, 0, 115, 0, 116, 0, 117, 145, 118, 146, 147);
begin
  Result := ScanCode;
  if ScanCode in [F1..F10] then
    case Modifier of
      ShiftHeld: Inc(Result, 25);
      CtrlHeld: Inc(Result, 35);
      AltHeld: Inc(Result, 45);
    end
  else if (Modifier = CtrlHeld) and (ScanCode in [Low(WithCtrl)..High(WithCtrl)]) then
    Result := WithCtrl[ScanCode];
end;

function ScanCodeOf(Last: Char; Number: LongInt): Byte;
const
  Lettered: array['A'..'Z'] of Byte = (
    72, 80, 77, 75, 76, 79, 0, 71, 0, 0, 0, 0, 0, 0, 0, 59, 60, 61, 62, 0, 0, 0, 0, 0, 0, 15);
  Numbered: array[1..24] of Byte = (
    71, 82, 83, 79, 73, 81, 71, 79, 0, 0, 59, 60, 61, 62, 63, 0, 64, 65, 66, 67, 68, 0, 133, 134);
begin
  if Last in ['A'..'Z'] then Result := Lettered[Last]
  else if (Last = '~') and (Number >= Low(Numbered)) and (Number <= High(Numbered)) then Result := Numbered[Number]
  else Result := 0;
end;

// The scan code of Alt with a letter or digit, or zero.
function AltScanCode(C: Char): Byte;
const
  // The keys from scan code 16 on.
  Layout = 'qwertyuiop    asdfghjkl     zxcvbnm';
begin
  if C in ['a'..'z'] then Result := 15 + Pos(C, Layout)
  else if C in ['0'..'9'] then Result := 119 + Pos(C, '1234567890')
  else Result := 0;
end;

procedure DecodeEscape;
var
  Number, Modifier: LongInt;
  Last: Char;
begin
  if not HasByte(SequenceTimeout) then
    Keys := Keys + Escape
  else if Incoming[IncomingNext] in ['[', 'O'] then
  begin
    NextByte;
    if Assigned(OnMouseReport) and HasByte(SequenceTimeout) and (Incoming[IncomingNext] in ['<', '>']) then
      OnMouseReport(NextByte)
    else
    begin
      Last := ReadSequence(Number, Modifier);
      AddExtendedKey(WithModifier(ScanCodeOf(Last, Number), Modifier));
    end;
  end
  else if FromTerminal and (AltScanCode(Incoming[IncomingNext]) <> 0) then
    AddExtendedKey(AltScanCode(NextByte))
  else
    Keys := Keys + Escape;
end;

procedure DecodeKey;
const
  Interrupted = 130;
var
  C: Char;
begin
  C := NextByte;
  if FromTerminal and (C = CtrlC) and ((BreakSwitch = nil) or BreakSwitch^) then Halt(Interrupted);
  // Enter, typed before the terminal became raw.
  if FromTerminal and (C = #10) then C := Enter;
  if C = Escape then DecodeEscape
  else if C = #127 then Keys := Keys + Backspace
  else Keys := Keys + C;
end;

procedure DecodeWaitingKeys;
begin
  while (Length(Keys) < High(Keys) - 2) and HasByte(0) do
    DecodeKey;
end;

function WaitForKey(out Key: Char): Boolean;
begin
  SetRaw(True);
  while (Keys = '') and HasByte(-1) do
    DecodeKey;
  Result := Keys <> '';
  if Result then Key := Keys[1] else Key := #0;
  Delete(Keys, 1, 1);
end;

end.
