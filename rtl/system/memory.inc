// Copying, filling, searching and comparing memory. Bytes are searched and compared eight at a time.

const
  EachByte = QWord($0101010101010101);
  EachHighBit = QWord($8080808080808080);
  // Addresses below this count as nil, as in the compiler's own checks.
  NilPageSize = 4096;

function Smaller(A, B: SizeInt): SizeInt; inline;
begin
  if A < B then Result := A else Result := B;
end;

function Larger(A, B: SizeInt): SizeInt; inline;
begin
  if A > B then Result := A else Result := B;
end;

procedure CheckAddress(P: Pointer); inline;
begin
  if PtrUInt(P) < NilPageSize then kp_Fail(216);
end;

// Copies Count >= 0 bytes, which may overlap. Short pieces avoid the cost of starting a bulk copy.
procedure CopyBytes(Dest, Source: Pointer; Count: SizeInt);
var
  First, Last: QWord;
begin
  if Count > 16 then
    kp_MemoryCopy(Dest, Source, Count)
  else if Count >= 8 then
  begin
    First := PQWord(Source)^;
    Last := PQWord(Source + Count - 8)^;
    PQWord(Dest)^ := First;
    PQWord(Dest + Count - 8)^ := Last;
  end
  else if Count >= 4 then
  begin
    First := PLongWord(Source)^;
    Last := PLongWord(Source + Count - 4)^;
    PLongWord(Dest)^ := First;
    PLongWord(Dest + Count - 4)^ := Last;
  end
  else if Count >= 2 then
  begin
    First := PWord(Source)^;
    Last := PWord(Source + Count - 2)^;
    PWord(Dest)^ := First;
    PWord(Dest + Count - 2)^ := Last;
  end
  else if Count = 1 then
    PByte(Dest)^ := PByte(Source)^;
end;

procedure Move(const Source; var Dest; Count: SizeInt);
begin
  if Count > 0 then
  begin
    CheckAddress(@Source);
    CheckAddress(@Dest);
    kp_MemoryCopy(@Dest, @Source, Count);
  end;
end;

procedure MoveChar0(const Buf1; var Buf2; Len: SizeInt);
var
  Terminator: SizeInt;
begin
  Terminator := IndexByte(Buf1, Len, 0);
  if Terminator >= 0 then Len := Terminator;
  Move(Buf1, Buf2, Len);
end;

procedure FillByte(var X; Count: SizeInt; Value: Byte);
begin
  if Count > 0 then
  begin
    CheckAddress(@X);
    kp_MemoryFill(@X, Value, Count);
  end;
end;

procedure FillChar(var X; Count: SizeInt; Value: Byte);
begin
  FillByte(X, Count, Value);
end;

procedure FillChar(var X; Count: SizeInt; Value: Char);
begin
  FillByte(X, Count, Byte(Value));
end;

procedure FillChar(var X; Count: SizeInt; Value: Boolean);
begin
  FillByte(X, Count, Byte(Value));
end;

procedure FillWord(var X; Count: SizeInt; Value: Word);
begin
  if Count <= 0 then Exit;
  FillDWord(X, Count shr 1, LongWord(Value) * $10001);
  PWord(@X)[Count - 1] := Value;
end;

procedure FillDWord(var X; Count: SizeInt; Value: DWord);
begin
  if Count <= 0 then Exit;
  FillQWord(X, Count shr 1, QWord(Value) shl 32 or Value);
  PLongWord(@X)[Count - 1] := Value;
end;

procedure FillQWord(var X; Count: SizeInt; Value: QWord);
var
  I: SizeInt;
begin
  if Value = (Value and $FF) * EachByte then
    FillByte(X, Count * 8, Byte(Value))
  else
    for I := 0 to Count - 1 do
      PQWord(@X)[I] := Value;
end;

// A negative length means that there is no limit.
function SearchLimit(Len: SizeInt): SizeInt; inline;
begin
  if Len < 0 then Result := High(SizeInt) else Result := Len;
end;

function IndexByte(const Buf; Len: SizeInt; B: Byte): SizeInt;
var
  Start, Position: PByte;
  Pattern, Chunk, Found: QWord;
begin
  if Len = 0 then Exit(-1);
  Len := SearchLimit(Len);
  Start := @Buf;
  Pattern := B * EachByte;
  // Aligned loads never reach into another page; the bytes before Start are made not to match.
  Position := PByte(PtrUInt(Start) and not PtrUInt(7));
  Chunk := (PQWord(Position)^ xor Pattern) or (QWord(1) shl (8 * (PtrUInt(Start) and 7)) - 1);
  repeat
    Found := (Chunk - EachByte) and not Chunk and EachHighBit;
    if Found <> 0 then Break;
    Inc(Position, 8);
    if Position - Start >= Len then Exit(-1);
    Chunk := PQWord(Position)^ xor Pattern;
  until False;
  Result := Position - Start + SizeInt(kp_Ctz64(Found) shr 3);
  if Result >= Len then Result := -1;
end;

function IndexChar(const Buf; Len: SizeInt; B: Char): SizeInt;
begin
  Result := IndexByte(Buf, Len, Byte(B));
end;

function IndexChar0(const Buf; Len: SizeInt; B: Char): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to SearchLimit(Len) - 1 do
    if PChar(@Buf)[I] = #0 then Break
    else if PChar(@Buf)[I] = B then Exit(I);
  Result := -1;
end;

function IndexWord(const Buf; Len: SizeInt; B: Word): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to SearchLimit(Len) - 1 do
    if PWord(@Buf)[I] = B then Exit(I);
  Result := -1;
end;

function IndexDWord(const Buf; Len: SizeInt; B: DWord): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to SearchLimit(Len) - 1 do
    if PLongWord(@Buf)[I] = B then Exit(I);
  Result := -1;
end;

function IndexQWord(const Buf; Len: SizeInt; B: QWord): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to SearchLimit(Len) - 1 do
    if PQWord(@Buf)[I] = B then Exit(I);
  Result := -1;
end;

// The number of bytes, at most Count, that A and B have in common at their start.
function CommonPrefix(A, B: PByte; Count: SizeInt): SizeInt;
var
  Difference: QWord;
begin
  Result := 0;
  while Result + 8 <= Count do
  begin
    Difference := PQWord(A + Result)^ xor PQWord(B + Result)^;
    if Difference <> 0 then Exit(Result + SizeInt(kp_Ctz64(Difference) shr 3));
    Inc(Result, 8);
  end;
  while (Result < Count) and (A[Result] = B[Result]) do
    Inc(Result);
end;

function SignOf(X: SizeInt): SizeInt; inline;
begin
  Result := Ord(X > 0) - Ord(X < 0);
end;

function CompareByte(const Buf1, Buf2; Len: SizeInt): SizeInt;
var
  I: SizeInt;
begin
  I := CommonPrefix(@Buf1, @Buf2, Len);
  if I >= Len then Result := 0 else Result := SizeInt(PByte(@Buf1)[I]) - PByte(@Buf2)[I];
end;

function CompareChar(const Buf1, Buf2; Len: SizeInt): SizeInt;
begin
  Result := CompareByte(Buf1, Buf2, Len);
end;

function CompareChar0(const Buf1, Buf2; Len: SizeInt): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to SearchLimit(Len) - 1 do
  begin
    Result := SignOf(SizeInt(PByte(@Buf1)[I]) - PByte(@Buf2)[I]);
    if (Result <> 0) or (PByte(@Buf1)[I] = 0) then Exit;
  end;
  Result := 0;
end;

function CompareWord(const Buf1, Buf2; Len: SizeInt): SizeInt;
var
  I: SizeInt;
begin
  I := CommonPrefix(@Buf1, @Buf2, Len * 2) shr 1;
  if I >= Len then Result := 0 else Result := SignOf(SizeInt(PWord(@Buf1)[I]) - PWord(@Buf2)[I]);
end;

function CompareDWord(const Buf1, Buf2; Len: SizeInt): SizeInt;
var
  I: SizeInt;
begin
  I := CommonPrefix(@Buf1, @Buf2, Len * 4) shr 2;
  if I >= Len then Result := 0 else Result := SignOf(SizeInt(PLongWord(@Buf1)[I]) - PLongWord(@Buf2)[I]);
end;

function StrLen(P: PChar): SizeInt;
begin
  if P = nil then Result := 0 else Result := IndexByte(P^, -1, 0);
end;

function Align(Addr, Alignment: PtrUInt): PtrUInt;
begin
  Result := (Addr + Alignment - 1) div Alignment * Alignment;
end;

function Align(Addr: Pointer; Alignment: PtrUInt): Pointer;
begin
  Result := Pointer(Align(PtrUInt(Addr), Alignment));
end;

function Ptr(Sel, Off: LongInt): Pointer;
begin
  Result := Pointer(PtrInt(Off));
end;

function Seg(const X): LongInt;
begin
  Result := 0;
end;

function CSeg: Word;
begin
  Result := 0;
end;

function DSeg: Word;
begin
  Result := 0;
end;

function SSeg: Word;
begin
  Result := 0;
end;

procedure Prefetch(const Mem);
begin
end;
