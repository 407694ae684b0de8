// Routines for text that ends with a #0.
unit Strings;

{$mode objfpc}{$H-}

interface

// The number of characters before the #0.
function StrLen(P: PChar): SizeInt;
// The text as a short string.
function StrPas(P: PChar): ShortString;
// The address of the final #0.
function StrEnd(P: PChar): PChar;
// Copies exactly L characters and returns Dest.
function StrMove(Dest, Source: PChar; L: SizeInt): PChar;
// Copies Source and returns Dest.
function StrCopy(Dest, Source: PChar): PChar;
// Copies Source and returns the address of the final #0 in Dest.
function StrECopy(Dest, Source: PChar): PChar;
// Copies at most MaxLen characters, adds a #0 and returns Dest.
function StrLCopy(Dest, Source: PChar; MaxLen: SizeInt): PChar;
// Copies a short string, adds a #0 and returns D.
function StrPCopy(D: PChar; const S: ShortString): PChar;
// Appends Source and returns Dest.
function StrCat(Dest, Source: PChar): PChar;
// Appends Source as far as Dest stays within L characters, and returns Dest.
function StrLCat(Dest, Source: PChar; L: SizeInt): PChar;
// Compares two texts: below, at or above zero.
function StrComp(Str1, Str2: PChar): SizeInt;
// Compares at most L characters.
function StrLComp(Str1, Str2: PChar; L: SizeInt): SizeInt;
// The address of the first C, or nil.
function StrScan(P: PChar; C: Char): PChar;
// The address of the last C, or nil.
function StrRScan(P: PChar; C: Char): PChar;
// The address of the first Str2 in Str1, or nil.
function StrPos(Str1, Str2: PChar): PChar;
// Compares two texts, ignoring case: below, at or above zero.
function StrIComp(Str1, Str2: PChar): SizeInt;
// Compares at most L characters, ignoring case.
function StrLIComp(Str1, Str2: PChar; L: SizeInt): SizeInt;
// The address of the first C, ignoring case, or nil.
function StrIScan(P: PChar; C: Char): PChar;
// The address of the last C, ignoring case, or nil.
function StrRIScan(P: PChar; C: Char): PChar;
// The address of the first Str2 in Str1, ignoring case, or nil.
function StrIPos(Str1, Str2: PChar): PChar;
// Turns ASCII letters into upper case, in place.
function StrUpper(P: PChar): PChar;
// Turns ASCII letters into lower case, in place.
function StrLower(P: PChar): PChar;
// Allocates room for L characters.
function StrAlloc(L: SizeInt): PChar;
// A copy on the heap; nil for an empty text.
function StrNew(P: PChar): PChar;
// Frees what StrNew or StrAlloc returned.
procedure StrDispose(P: PChar);

implementation

// The length of P, but at most Limit.
function LimitedLength(P: PChar; Limit: SizeInt): SizeInt;
begin
  if Limit <= 0 then Exit(0);
  Result := IndexChar(P^, Limit, #0);
  if Result < 0 then Result := Limit;
end;

function Folded(C: Char; IgnoreCase: Boolean): Char; inline;
begin
  if IgnoreCase then Result := UpCase(C) else Result := C;
end;

function Compare(A, B: PChar; Limit: SizeInt; IgnoreCase: Boolean): SizeInt;
var
  I: SizeInt;
begin
  for I := 0 to Limit - 1 do
  begin
    Result := Ord(Folded(A[I], IgnoreCase)) - Ord(Folded(B[I], IgnoreCase));
    if (Result <> 0) or (A[I] = #0) then Exit;
  end;
  Result := 0;
end;

// The final #0 can be found too.
function Scan(P: PChar; C: Char; IgnoreCase, Last: Boolean): PChar;
begin
  Result := nil;
  repeat
    if Folded(P^, IgnoreCase) = Folded(C, IgnoreCase) then
    begin
      Result := P;
      if not Last then Exit;
    end;
    Inc(P);
  until P[-1] = #0;
end;

function Search(Haystack, Needle: PChar; IgnoreCase: Boolean): PChar;
var
  Size: SizeInt;
begin
  if (Haystack = nil) or (Needle = nil) then Exit(nil);
  Size := System.StrLen(Needle);
  Result := Scan(Haystack, Needle^, IgnoreCase, False);
  while (Result <> nil) and (Compare(Result, Needle, Size, IgnoreCase) <> 0) do
    Result := Scan(Result + 1, Needle^, IgnoreCase, False);
end;

function StrLen(P: PChar): SizeInt;
begin
  Result := System.StrLen(P);
end;

function StrPas(P: PChar): ShortString;
begin
  Result := System.StrPas(P);
end;

function StrEnd(P: PChar): PChar;
begin
  Result := P + StrLen(P);
end;

function StrMove(Dest, Source: PChar; L: SizeInt): PChar;
begin
  Move(Source^, Dest^, L);
  Result := Dest;
end;

function StrCopy(Dest, Source: PChar): PChar;
begin
  Result := StrMove(Dest, Source, StrLen(Source) + 1);
end;

function StrECopy(Dest, Source: PChar): PChar;
begin
  Result := StrEnd(StrCopy(Dest, Source));
end;

function StrLCopy(Dest, Source: PChar; MaxLen: SizeInt): PChar;
var
  Count: SizeInt;
begin
  Count := LimitedLength(Source, MaxLen);
  Result := StrMove(Dest, Source, Count);
  if MaxLen > 0 then Dest[Count] := #0;
end;

function StrPCopy(D: PChar; const S: ShortString): PChar;
begin
  Result := StrMove(D, @S[1], Length(S));
  D[Length(S)] := #0;
end;

function StrCat(Dest, Source: PChar): PChar;
begin
  StrCopy(StrEnd(Dest), Source);
  Result := Dest;
end;

function StrLCat(Dest, Source: PChar; L: SizeInt): PChar;
begin
  StrLCopy(StrEnd(Dest), Source, L - StrLen(Dest));
  Result := Dest;
end;

function StrComp(Str1, Str2: PChar): SizeInt;
begin
  Result := Compare(Str1, Str2, High(SizeInt), False);
end;

function StrLComp(Str1, Str2: PChar; L: SizeInt): SizeInt;
begin
  Result := Compare(Str1, Str2, L, False);
end;

function StrScan(P: PChar; C: Char): PChar;
begin
  Result := Scan(P, C, False, False);
end;

function StrRScan(P: PChar; C: Char): PChar;
begin
  Result := Scan(P, C, False, True);
end;

function StrPos(Str1, Str2: PChar): PChar;
begin
  Result := Search(Str1, Str2, False);
end;

function StrIComp(Str1, Str2: PChar): SizeInt;
begin
  Result := Compare(Str1, Str2, High(SizeInt), True);
end;

function StrLIComp(Str1, Str2: PChar; L: SizeInt): SizeInt;
begin
  Result := Compare(Str1, Str2, L, True);
end;

function StrIScan(P: PChar; C: Char): PChar;
begin
  Result := Scan(P, C, True, False);
end;

function StrRIScan(P: PChar; C: Char): PChar;
begin
  Result := Scan(P, C, True, True);
end;

function StrIPos(Str1, Str2: PChar): PChar;
begin
  Result := Search(Str1, Str2, True);
end;

function StrUpper(P: PChar): PChar;
var
  I: SizeInt;
begin
  for I := 0 to StrLen(P) - 1 do
    P[I] := UpCase(P[I]);
  Result := P;
end;

function StrLower(P: PChar): PChar;
var
  I: SizeInt;
begin
  for I := 0 to StrLen(P) - 1 do
    P[I] := LowerCase(P[I]);
  Result := P;
end;

function StrAlloc(L: SizeInt): PChar;
begin
  Result := GetMem(L);
end;

function StrNew(P: PChar): PChar;
begin
  if StrLen(P) = 0 then Result := nil else Result := StrCopy(StrAlloc(StrLen(P) + 1), P);
end;

procedure StrDispose(P: PChar);
begin
  FreeMem(P);
end;

end.
