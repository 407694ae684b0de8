// The string, I/O and heap routines that compiled code calls.
//
// A long string points just past a kp_TStringHeader and ends with a zero element; the empty string is nil.
// `var Dest` of a long kind holds a valid string, which is released, and may also be one of the sources.
// `var Dest; MaxLength` is a short string of that capacity. `const Source; Count` is a character array.
// CodePage is that of the destination's type: 0 for AnsiString, $FFFF for RawByteString.
// WideString uses the Unicode routines. An absent width is kp_NoWidth, absent decimals are -1.
//
// A parameter named kp_Size that a call leaves out receives the size of the argument before it (of its
// element, for a typed file). Reset, Rewrite and SetTextBuf rely on this.

const
  kp_NoWidth = -32767;

type
  kp_PStringHeader = ^kp_TStringHeader;
  // 24 bytes. A literal has RefCount -1; a UnicodeString has code page 1200 and element size 2.
  kp_TStringHeader = record
    CodePage, ElementSize: Word;
    Padding: LongWord;
    RefCount, Length: SizeInt;
  end;

  // The names of an enumeration, with no padding: a LongInt count, then for each member in order
  // its LongInt value, a length byte and its name as declared.
  kp_PEnumNames = Pointer;

{ Reference counts, the same for AnsiString and UnicodeString }

procedure kp_StringAddRef(S: Pointer); inline;
// Drops a reference and sets S to nil.
procedure kp_StringRelease(var S: Pointer); inline;
procedure kp_StringAssign(var Dest: Pointer; Source: Pointer);
// Makes S the only reference to its characters, before one is written, and returns it.
function kp_AnsiUnique(var S: Pointer): Pointer; inline;
function kp_UnicodeUnique(var S: Pointer): Pointer; inline;

{ ShortString. Compare routines give a value below, at or above zero. Append is `Dest := Dest + S`. }

procedure kp_ShortAssign(var Dest; MaxLength: SizeInt; const Source: ShortString);
procedure kp_ShortConcat(var Dest; MaxLength: SizeInt; const A, B: ShortString);
// Parts points to Count pointers to short strings.
procedure kp_ShortConcatMany(var Dest; MaxLength: SizeInt; Parts: PPointer; Count: SizeInt);
procedure kp_ShortAppend(var Dest; MaxLength: SizeInt; const S: ShortString);
procedure kp_ShortAppendChar(var Dest; MaxLength: SizeInt; C: Char); inline;
function kp_ShortCompare(const A, B: ShortString): SizeInt;
function kp_ShortEqual(const A, B: ShortString): Boolean;
procedure kp_ShortSetLength(var Dest; MaxLength, NewLength: SizeInt);
procedure kp_ShortCopy(var Dest; MaxLength: SizeInt; const S: ShortString; Index, Count: SizeInt);
procedure kp_ShortInsert(const Source: ShortString; var Dest; MaxLength, Index: SizeInt);
procedure kp_ShortDelete(var Dest; Index, Count: SizeInt);

{ AnsiString }

procedure kp_AnsiConcat(var Dest: RawByteString; const A, B: RawByteString; CodePage: Word);
// Parts points to Count strings. Appends in place when the first is Dest.
procedure kp_AnsiConcatMany(var Dest: RawByteString; Parts: PPointer; Count: SizeInt; CodePage: Word);
procedure kp_AnsiAppend(var Dest: RawByteString; const S: RawByteString; CodePage: Word);
procedure kp_AnsiAppendChar(var Dest: RawByteString; C: Char; CodePage: Word);
function kp_AnsiCompare(const A, B: RawByteString): SizeInt;
function kp_AnsiEqual(const A, B: RawByteString): Boolean;
procedure kp_AnsiSetLength(var Dest: RawByteString; NewLength: SizeInt; CodePage: Word);
procedure kp_AnsiCopy(var Dest: RawByteString; const S: RawByteString; Index, Count: SizeInt);
procedure kp_AnsiInsert(const Source: RawByteString; var Dest: RawByteString; Index: SizeInt);
procedure kp_AnsiDelete(var Dest: RawByteString; Index, Count: SizeInt);

{ UnicodeString }

procedure kp_UnicodeConcat(var Dest: UnicodeString; const A, B: UnicodeString);
procedure kp_UnicodeConcatMany(var Dest: UnicodeString; Parts: PPointer; Count: SizeInt);
procedure kp_UnicodeAppend(var Dest: UnicodeString; const S: UnicodeString);
procedure kp_UnicodeAppendChar(var Dest: UnicodeString; C: WideChar);
function kp_UnicodeCompare(const A, B: UnicodeString): SizeInt;
function kp_UnicodeEqual(const A, B: UnicodeString): Boolean;
procedure kp_UnicodeSetLength(var Dest: UnicodeString; NewLength: SizeInt);
procedure kp_UnicodeCopy(var Dest: UnicodeString; const S: UnicodeString; Index, Count: SizeInt);
procedure kp_UnicodeInsert(const Source: UnicodeString; var Dest: UnicodeString; Index: SizeInt);
procedure kp_UnicodeDelete(var Dest: UnicodeString; Index, Count: SizeInt);

{ Conversions. A ZeroBased source array ends at its first #0; a destination array is filled up with #0. }

function kp_CharToWideChar(C: Char): WideChar;
function kp_WideCharToChar(C: WideChar): Char;
// The casts PChar(S) and PWideChar(S), which are never nil.
function kp_AnsiToPChar(S: Pointer): PChar; inline;
function kp_UnicodeToPWideChar(S: Pointer): PWideChar; inline;

procedure kp_CharToShort(var Dest; MaxLength: SizeInt; C: Char); inline;
procedure kp_WideCharToShort(var Dest; MaxLength: SizeInt; C: WideChar);
procedure kp_PCharToShort(var Dest; MaxLength: SizeInt; P: PChar);
procedure kp_PWideCharToShort(var Dest; MaxLength: SizeInt; P: PWideChar);
procedure kp_CharArrayToShort(var Dest; MaxLength: SizeInt; const Source; Count: SizeInt; ZeroBased: Boolean);
procedure kp_WideCharArrayToShort(var Dest; MaxLength: SizeInt; const Source; Count: SizeInt; ZeroBased: Boolean);
procedure kp_AnsiToShort(var Dest; MaxLength: SizeInt; const S: RawByteString);
procedure kp_UnicodeToShort(var Dest; MaxLength: SizeInt; const S: UnicodeString);

procedure kp_CharToAnsi(var Dest: RawByteString; C: Char; CodePage: Word);
procedure kp_WideCharToAnsi(var Dest: RawByteString; C: WideChar; CodePage: Word);
procedure kp_PCharToAnsi(var Dest: RawByteString; P: PChar; CodePage: Word);
procedure kp_PWideCharToAnsi(var Dest: RawByteString; P: PWideChar; CodePage: Word);
procedure kp_CharArrayToAnsi(var Dest: RawByteString; const Source; Count: SizeInt; ZeroBased: Boolean; CodePage: Word);
procedure kp_WideCharArrayToAnsi(var Dest: RawByteString; const Source; Count: SizeInt; ZeroBased: Boolean; CodePage: Word);
procedure kp_ShortToAnsi(var Dest: RawByteString; const S: ShortString; CodePage: Word);
// Between AnsiString types whose declared code pages differ, unless the destination is RawByteString.
procedure kp_AnsiToAnsi(var Dest: RawByteString; const S: RawByteString; CodePage: Word);
procedure kp_UnicodeToAnsi(var Dest: RawByteString; const S: UnicodeString; CodePage: Word);

procedure kp_CharToUnicode(var Dest: UnicodeString; C: Char);
procedure kp_WideCharToUnicode(var Dest: UnicodeString; C: WideChar);
procedure kp_PCharToUnicode(var Dest: UnicodeString; P: PChar);
procedure kp_PWideCharToUnicode(var Dest: UnicodeString; P: PWideChar);
procedure kp_CharArrayToUnicode(var Dest: UnicodeString; const Source; Count: SizeInt; ZeroBased: Boolean);
procedure kp_WideCharArrayToUnicode(var Dest: UnicodeString; const Source; Count: SizeInt; ZeroBased: Boolean);
procedure kp_ShortToUnicode(var Dest: UnicodeString; const S: ShortString);
procedure kp_AnsiToUnicode(var Dest: UnicodeString; const S: RawByteString);

procedure kp_ShortToCharArray(var Dest; Count: SizeInt; const S: ShortString);
procedure kp_AnsiToCharArray(var Dest; Count: SizeInt; const S: RawByteString);
procedure kp_UnicodeToCharArray(var Dest; Count: SizeInt; const S: UnicodeString);
procedure kp_ShortToWideCharArray(var Dest; Count: SizeInt; const S: ShortString);
procedure kp_AnsiToWideCharArray(var Dest; Count: SizeInt; const S: RawByteString);
procedure kp_UnicodeToWideCharArray(var Dest; Count: SizeInt; const S: UnicodeString);

type
  // An expression of type Comp may have a fraction, which is shown.
  kp_CompValue = {$ifdef FPC_HAS_TYPE_EXTENDED} Extended {$else} Comp {$endif};

{ Str: `Str(V:W:D, S)` is `S := kp_StrDouble(V, W, D)`. }

function kp_StrInt(Value: Int64; Width: SizeInt): ShortString;
function kp_StrUInt(Value: QWord; Width: SizeInt): ShortString;
function kp_StrBool(Value: Boolean; Width: SizeInt): ShortString;
// For a target of less than 255 characters, into which fpc puts the digits before it pads them.
function kp_CutAndPad(const Text: ShortString; Capacity, Width: SizeInt): ShortString;
function kp_StrEnum(Value: Int64; Names: kp_PEnumNames; Width: SizeInt): ShortString;
function kp_StrSingle(Value: Single; Width, Decimals: SizeInt): ShortString;
function kp_StrDouble(Value: Double; Width, Decimals: SizeInt): ShortString;
function kp_StrExtended(Value: Extended; Width, Decimals: SizeInt): ShortString;
function kp_StrCurrency(Value: Currency; Width, Decimals: SizeInt): ShortString;
function kp_StrComp(Value: kp_CompValue; Width, Decimals: SizeInt): ShortString;

{ Val: `Val(S, V, Code)` is `V := kp_ValInt(S, SizeOf(V), Temporary); Code := Temporary`. }

function kp_ValInt(const S: RawByteString; Size: SizeInt; out Code: SizeInt): Int64;
function kp_ValUInt(const S: RawByteString; Size: SizeInt; out Code: SizeInt): QWord;
// For Single too.
function kp_ValDouble(const S: RawByteString; out Code: SizeInt): Double;
// For Comp too.
function kp_ValExtended(const S: RawByteString; out Code: SizeInt): Extended;
function kp_ValCurrency(const S: RawByteString; out Code: SizeInt): Currency;
function kp_ValEnum(const S: RawByteString; Names: kp_PEnumNames; out Code: SizeInt): Int64;

{ Write: one call for each value, then kp_WriteEnd or kp_WriteLn. The default file is the variable Output. }

// Fails with the pending I/O error, if there is one.
procedure kp_CheckIO; inline;
procedure kp_WriteInt(var F: Text; Value: Int64; Width: SizeInt);
procedure kp_WriteUInt(var F: Text; Value: QWord; Width: SizeInt);
procedure kp_WriteBool(var F: Text; Value: Boolean; Width: SizeInt);
procedure kp_WriteChar(var F: Text; Value: Char; Width: SizeInt);
procedure kp_WriteWideChar(var F: Text; Value: WideChar; Width: SizeInt);
procedure kp_WriteShort(var F: Text; const Value: ShortString; Width: SizeInt);
procedure kp_WriteAnsi(var F: Text; const Value: RawByteString; Width: SizeInt);
procedure kp_WriteUnicode(var F: Text; const Value: UnicodeString; Width: SizeInt);
procedure kp_WritePChar(var F: Text; Value: PChar; Width: SizeInt);
procedure kp_WritePWideChar(var F: Text; Value: PWideChar; Width: SizeInt);
procedure kp_WriteCharArray(var F: Text; const Source; Count: SizeInt; ZeroBased: Boolean; Width: SizeInt);
procedure kp_WriteEnum(var F: Text; Value: Int64; Names: kp_PEnumNames; Width: SizeInt);
procedure kp_WriteSingle(var F: Text; Value: Single; Width, Decimals: SizeInt);
procedure kp_WriteDouble(var F: Text; Value: Double; Width, Decimals: SizeInt);
procedure kp_WriteExtended(var F: Text; Value: Extended; Width, Decimals: SizeInt);
procedure kp_WriteCurrency(var F: Text; Value: Currency; Width, Decimals: SizeInt);
procedure kp_WriteComp(var F: Text; Value: kp_CompValue; Width, Decimals: SizeInt);
procedure kp_WriteEnd(var F: Text);
procedure kp_WriteLn(var F: Text);

{ Read: the compiler assigns each result, then calls kp_ReadEnd or kp_ReadLn. The default file is Input. }

function kp_ReadInt(var F: Text): Int64;
function kp_ReadUInt(var F: Text): QWord;
// For Single too.
function kp_ReadDouble(var F: Text): Double;
// For Comp too.
function kp_ReadExtended(var F: Text): Extended;
function kp_ReadCurrency(var F: Text): Currency;
function kp_ReadEnum(var F: Text; Names: kp_PEnumNames): Int64;
function kp_ReadChar(var F: Text): Char;
function kp_ReadWideChar(var F: Text): WideChar;
procedure kp_ReadShort(var F: Text; var Dest; MaxLength: SizeInt);
procedure kp_ReadAnsi(var F: Text; var Dest: RawByteString; CodePage: Word);
procedure kp_ReadUnicode(var F: Text; var Dest: UnicodeString);
procedure kp_ReadPChar(var F: Text; Dest: PChar);
procedure kp_ReadCharArray(var F: Text; var Dest; Count: SizeInt; ZeroBased: Boolean);
procedure kp_ReadEnd(var F: Text);
procedure kp_ReadLn(var F: Text);

{ Typed files: Size is that of the element. }

procedure kp_WriteTyped(var F: TypedFile; const Value; Size: SizeInt);
procedure kp_ReadTyped(var F: TypedFile; var Value; Size: SizeInt);

{ WriteStr and ReadStr work on an uninitialised temporary Text. }

// `WriteStr(S, ...)` is kp_WriteStrBegin, the Write calls, then `S := kp_WriteStrEnd(F)` (or its Unicode twin).
// CodePage is that of S's type, or 65001 if S is a UnicodeString.
procedure kp_WriteStrBegin(out F: Text; CodePage: Word);
function kp_WriteStrEnd(var F: Text): RawByteString;
function kp_WriteStrEndUnicode(var F: Text): UnicodeString;
// `ReadStr(S, ...)` is kp_ReadStrBegin (or its Unicode twin), the Read calls, then kp_ReadStrEnd.
procedure kp_ReadStrBegin(out F: Text; const S: RawByteString);
procedure kp_ReadStrBeginUnicode(out F: Text; const S: UnicodeString);
procedure kp_ReadStrEnd(var F: Text);

{ Modes iso and extendedpascal: kp_IsoX, where it exists, replaces kp_X and has the same parameters. }

procedure kp_IsoWriteInt(var F: Text; Value: Int64; Width: SizeInt);
procedure kp_IsoWriteUInt(var F: Text; Value: QWord; Width: SizeInt);
procedure kp_IsoWriteBool(var F: Text; Value: Boolean; Width: SizeInt);
procedure kp_IsoWriteChar(var F: Text; Value: Char; Width: SizeInt);
procedure kp_IsoWriteShort(var F: Text; const Value: ShortString; Width: SizeInt);
procedure kp_IsoWriteCharArray(var F: Text; const Source; Count: SizeInt; ZeroBased: Boolean; Width: SizeInt);
procedure kp_IsoWriteSingle(var F: Text; Value: Single; Width, Decimals: SizeInt);
procedure kp_IsoWriteDouble(var F: Text; Value: Double; Width, Decimals: SizeInt);
procedure kp_IsoWriteExtended(var F: Text; Value: Extended; Width, Decimals: SizeInt);
function kp_IsoReadInt(var F: Text): Int64;
function kp_IsoReadUInt(var F: Text): QWord;
function kp_IsoReadDouble(var F: Text): Double;
function kp_IsoReadExtended(var F: Text): Extended;
function kp_IsoReadChar(var F: Text): Char;
procedure kp_IsoReadLn(var F: Text);
procedure kp_IsoReadTyped(var F: TypedFile; var Value; Size: SizeInt);
// The address of the buffer variable `F^`.
function kp_IsoTextBuffer(var F: Text): PChar;
function kp_IsoTypedBuffer(var F: TypedFile): Pointer;
// For unit iso7185: moves the buffer variable on, and the flag that says whether it holds a record.
procedure kp_IsoGet(var F: TypedFile);
function kp_IsoHasElement(var F: TypedFile): PBoolean;
// Binds the program parameter in position Index (from 1, Input and Output not counted) to that command-line
// argument; without one the file has no name. The Done routines close it when the program ends.
procedure kp_IsoInitText(out F: Text; Index: LongInt; const Name: ShortString);
procedure kp_IsoInitTyped(out F: TypedFile; Index: LongInt; const Name: ShortString);
procedure kp_IsoDoneText(var F: Text);
procedure kp_IsoDoneTyped(var F: TypedFile);

{ The heap, for New, Dispose, instances and dynamic arrays. Both go through the memory manager. }

// Fails with error 203 when memory runs out. A constant Size folds to a pop from one free list.
function kp_GetMem(Size: SizeUInt): Pointer; inline;
// Accepts nil.
procedure kp_FreeMem(P: Pointer);

{ Start and end of the program }

// Opens the standard files; to be called before any unit's initialization.
procedure kp_InitIO;
// Writes out what the standard files hold, whatever InOutRes is.
procedure kp_FlushStdIO;
