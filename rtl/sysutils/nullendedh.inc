// Declarations: null-terminated strings of the character type TUnit, with pointer PUnit and string type TUnits.

// The number of characters before the null.
function StrLen(P: PUnit): SizeInt; overload;
// Points to the closing null.
function StrEnd(P: PUnit): PUnit;
// Copies Count characters, nulls included, and returns Dest.
function StrMove(Dest, Source: PUnit; Count: SizeInt): PUnit; overload;
// Copies Source to Dest and returns the end of the copy.
function StrECopy(Dest, Source: PUnit): PUnit;
// Copies Source to Dest and returns Dest.
function StrCopy(Dest, Source: PUnit): PUnit; overload;
// Copies at most MaxLen characters, adds a null and returns Dest.
function StrLCopy(Dest, Source: PUnit; MaxLen: SizeInt): PUnit; overload;
// Copies a Pascal string to Dest and returns Dest.
function StrPCopy(Dest: PUnit; const Source: TUnits): PUnit; overload;
// Copies at most MaxLen characters of a Pascal string, adds a null and returns Dest.
function StrPLCopy(Dest: PUnit; const Source: TUnits; MaxLen: SizeUInt): PUnit; overload;
// Makes a Pascal string.
function StrPas(P: PUnit): TUnits; overload;
// Adds Source to the end of Dest and returns Dest.
function StrCat(Dest, Source: PUnit): PUnit;
// Adds Source to the end of Dest, up to MaxLen characters in all, and returns Dest.
function StrLCat(Dest, Source: PUnit; MaxLen: SizeInt): PUnit;
// Orders two strings: negative, zero or positive.
function StrComp(S1, S2: PUnit): SizeInt;
// Orders two strings, ignoring the case of A to Z.
function StrIComp(S1, S2: PUnit): SizeInt;
// Orders the first MaxLen characters of two strings.
function StrLComp(S1, S2: PUnit; MaxLen: SizeInt): SizeInt;
// Orders the first MaxLen characters of two strings, ignoring the case of A to Z.
function StrLIComp(S1, S2: PUnit; MaxLen: SizeInt): SizeInt;
// Points to the first C, or is nil.
function StrScan(P: PUnit; C: TUnit): PUnit; overload;
// Points to the last C, or is nil.
function StrRScan(P: PUnit; C: TUnit): PUnit;
// Points to the first SubStr within S, or is nil.
function StrPos(S, SubStr: PUnit): PUnit;
// Makes the letters A to Z lower case in place.
function StrLower(P: PUnit): PUnit;
// Makes the letters a to z upper case in place.
function StrUpper(P: PUnit): PUnit;
// Copies a string to the heap; an empty one gives nil.
function StrNew(P: PUnit): PUnit; overload;
// The size in bytes of a buffer from StrAlloc or StrNew.
function StrBufSize(P: PUnit): Cardinal;
// Frees a buffer from StrAlloc or StrNew.
procedure StrDispose(P: PUnit);
