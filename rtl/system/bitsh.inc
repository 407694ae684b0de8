// Rotations, arithmetic shifts, bit scans and byte order.

// Rotates 8 bits left by Dist places.
function RolByte(const AValue: Byte; const Dist: Byte = 1): Byte; inline;
// Rotates 16 bits left by Dist places.
function RolWord(const AValue: Word; const Dist: Byte = 1): Word; inline;
// Rotates 32 bits left by Dist places.
function RolDWord(const AValue: DWord; const Dist: Byte = 1): DWord; inline;
// Rotates 64 bits left by Dist places.
function RolQWord(const AValue: QWord; const Dist: Byte = 1): QWord; inline;
// Rotates 8 bits right by Dist places.
function RorByte(const AValue: Byte; const Dist: Byte = 1): Byte; inline;
// Rotates 16 bits right by Dist places.
function RorWord(const AValue: Word; const Dist: Byte = 1): Word; inline;
// Rotates 32 bits right by Dist places.
function RorDWord(const AValue: DWord; const Dist: Byte = 1): DWord; inline;
// Rotates 64 bits right by Dist places.
function RorQWord(const AValue: QWord; const Dist: Byte = 1): QWord; inline;
// Shifts 8 bits right, keeping the sign.
function SarShortInt(const AValue: ShortInt; Shift: Byte = 1): ShortInt; inline;
// Shifts 16 bits right, keeping the sign.
function SarSmallInt(const AValue: SmallInt; Shift: Byte = 1): SmallInt; inline;
// Shifts 32 bits right, keeping the sign.
function SarLongInt(const AValue: LongInt; Shift: Byte = 1): LongInt; inline;
// Shifts 64 bits right, keeping the sign.
function SarInt64(const AValue: Int64; Shift: Byte = 1): Int64; inline;
// The position of the lowest set bit, or 255 for zero.
function BsfByte(const AValue: Byte): Byte; inline;
// The position of the lowest set bit, or 255 for zero.
function BsfWord(const AValue: Word): Cardinal; inline;
// The position of the lowest set bit, or 255 for zero.
function BsfDWord(const AValue: DWord): Cardinal; inline;
// The position of the lowest set bit, or 255 for zero.
function BsfQWord(const AValue: QWord): Cardinal; inline;
// The position of the highest set bit, or 255 for zero.
function BsrByte(const AValue: Byte): Byte; inline;
// The position of the highest set bit, or 255 for zero.
function BsrWord(const AValue: Word): Cardinal; inline;
// The position of the highest set bit, or 255 for zero.
function BsrDWord(const AValue: DWord): Cardinal; inline;
// The position of the highest set bit, or 255 for zero.
function BsrQWord(const AValue: QWord): Cardinal; inline;
// The number of set bits.
function PopCnt(const AValue: Byte): Byte; inline;
// The number of set bits.
function PopCnt(const AValue: Word): Word; inline;
// The number of set bits.
function PopCnt(const AValue: DWord): DWord; inline;
// The number of set bits.
function PopCnt(const AValue: QWord): QWord; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: SmallInt): SmallInt; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: Word): Word; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: LongInt): LongInt; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: DWord): DWord; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: Int64): Int64; inline;
// Reverses the order of the bytes.
function SwapEndian(const AValue: QWord): QWord; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: SmallInt): SmallInt; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: Word): Word; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: LongInt): LongInt; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: DWord): DWord; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: Int64): Int64; inline;
// Converts from big-endian byte order.
function BEtoN(const AValue: QWord): QWord; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: SmallInt): SmallInt; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: Word): Word; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: LongInt): LongInt; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: DWord): DWord; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: Int64): Int64; inline;
// Converts to big-endian byte order.
function NtoBE(const AValue: QWord): QWord; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: SmallInt): SmallInt; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: Word): Word; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: LongInt): LongInt; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: DWord): DWord; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: Int64): Int64; inline;
// Converts from little-endian byte order.
function LEtoN(const AValue: QWord): QWord; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: SmallInt): SmallInt; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: Word): Word; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: LongInt): LongInt; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: DWord): DWord; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: Int64): Int64; inline;
// Converts to little-endian byte order.
function NtoLE(const AValue: QWord): QWord; inline;
