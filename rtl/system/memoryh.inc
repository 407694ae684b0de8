// Copying, filling, searching and comparing memory.

// Copies Count bytes from Source to Dest, which may overlap.
procedure Move(const Source; var Dest; Count: SizeInt); inline;
// Copies at most Len characters, stopping before a #0.
procedure MoveChar0(const Buf1; var Buf2; Len: SizeInt);
// Sets Count bytes of X to Value.
procedure FillByte(var X; Count: SizeInt; Value: Byte); inline;
// Sets Count bytes of X to Value.
procedure FillChar(var X; Count: SizeInt; Value: Byte); inline;
// Sets Count bytes of X to Value.
procedure FillChar(var X; Count: SizeInt; Value: Char); inline;
// Sets Count bytes of X to Value.
procedure FillChar(var X; Count: SizeInt; Value: Boolean); inline;
// Sets Count 16-bit elements of X to Value.
procedure FillWord(var X; Count: SizeInt; Value: Word);
// Sets Count 32-bit elements of X to Value.
procedure FillDWord(var X; Count: SizeInt; Value: DWord);
// Sets Count 64-bit elements of X to Value.
procedure FillQWord(var X; Count: SizeInt; Value: QWord);
// The index of the first B among Len bytes, or -1. A negative Len sets no limit.
function IndexByte(const Buf; Len: SizeInt; B: Byte): SizeInt;
// The index of the first B among Len characters, or -1.
function IndexChar(const Buf; Len: SizeInt; B: Char): SizeInt; inline;
// Like IndexChar, but stops at a #0.
function IndexChar0(const Buf; Len: SizeInt; B: Char): SizeInt;
// The index of the first B among Len 16-bit elements, or -1.
function IndexWord(const Buf; Len: SizeInt; B: Word): SizeInt;
// The index of the first B among Len 32-bit elements, or -1.
function IndexDWord(const Buf; Len: SizeInt; B: DWord): SizeInt;
// The index of the first B among Len 64-bit elements, or -1.
function IndexQWord(const Buf; Len: SizeInt; B: QWord): SizeInt;
// Compares Len bytes: below, at or above zero as Buf1 is less than, equal to or greater than Buf2.
function CompareByte(const Buf1, Buf2; Len: SizeInt): SizeInt;
// Compares Len characters, like CompareByte.
function CompareChar(const Buf1, Buf2; Len: SizeInt): SizeInt; inline;
// Compares at most Len characters, stopping at a #0 in either.
function CompareChar0(const Buf1, Buf2; Len: SizeInt): SizeInt;
// Compares Len 16-bit elements, giving -1, 0 or 1.
function CompareWord(const Buf1, Buf2; Len: SizeInt): SizeInt;
// Compares Len 32-bit elements, giving -1, 0 or 1.
function CompareDWord(const Buf1, Buf2; Len: SizeInt): SizeInt;
// The number of characters before the #0; zero for nil.
function StrLen(P: PChar): SizeInt;
// Rounds Addr up to a multiple of Alignment.
function Align(Addr, Alignment: PtrUInt): PtrUInt; inline;
// Rounds Addr up to a multiple of Alignment.
function Align(Addr: Pointer; Alignment: PtrUInt): Pointer; inline;
// Makes a pointer of an offset; there are no segments.
function Ptr(Sel, Off: LongInt): Pointer; inline;
// The segment of a variable: always zero.
function Seg(const X): LongInt; inline;
// The code segment: always zero.
function CSeg: Word; inline;
// The data segment: always zero.
function DSeg: Word; inline;
// The stack segment: always zero.
function SSeg: Word; inline;
// A hint that Mem will be read soon. It has no effect.
procedure Prefetch(const Mem); inline;
