// UTF-8, UTF-16 and UCS-4. None of this depends on the string manager.

// Makes Dest the UTF-8 form of Count code units.
procedure kp_EncodeUtf8(var Dest: RawByteString; Source: PWideChar; Count: SizeInt);
// Makes Dest the UTF-16 form of Count bytes of UTF-8.
procedure kp_DecodeUtf8(var Dest: UnicodeString; Source: PChar; Count: SizeInt);
// Encodes into a buffer, or only measures if Dest is nil. The result counts the final #0.
function UnicodeToUtf8(Dest: PChar; MaxDestBytes: SizeUInt; Source: PUnicodeChar; SourceChars: SizeUInt): SizeUInt;
// Encodes a zero-terminated text into a buffer. The result counts the final #0.
function UnicodeToUtf8(Dest: PChar; Source: PUnicodeChar; MaxBytes: SizeInt): SizeInt;
// Decodes into a buffer, or only measures if Dest is nil. The result is one more than the length.
function Utf8ToUnicode(Dest: PUnicodeChar; MaxDestChars: SizeUInt; Source: PChar; SourceBytes: SizeUInt): SizeUInt;
// Decodes a zero-terminated text into a buffer. The result is one more than the length.
function Utf8ToUnicode(Dest: PUnicodeChar; Source: PChar; MaxChars: SizeInt): SizeInt;
// Converts to UTF-8.
function UTF8Encode(const S: UnicodeString): RawByteString;
// Converts from the string's code page to UTF-8.
function UTF8Encode(const S: RawByteString): RawByteString;
// Converts from UTF-8, whatever the string's code page says.
function UTF8Decode(const S: RawByteString): UnicodeString;
// Converts from UTF-8.
function UTF8ToString(const S: RawByteString): UnicodeString;
// Converts from UTF-8.
function UTF8ToString(const S: ShortString): UnicodeString;
// Converts from UTF-8.
function UTF8ToString(const S: PAnsiChar): UnicodeString;
// Converts from UTF-8.
function UTF8ToString(const S: array of AnsiChar): UnicodeString;
// Converts from UTF-8.
function UTF8ToString(const S: array of Byte): UnicodeString;
// Converts from the string's code page to UTF-8.
function AnsiToUtf8(const S: RawByteString): RawByteString;
// Converts from UTF-8 to the default code page.
function Utf8ToAnsi(const S: RawByteString): RawByteString;
// The bytes of the code point at P, with any marks if asked: 0 if it is cut short, negative if it is invalid.
function Utf8CodePointLen(P: PAnsiChar; MaxLookAhead: SizeInt; IncludeCombiningDiacriticalMarks: Boolean): SizeInt;
// The code points of S, followed by a zero.
function UnicodeStringToUCS4String(const S: UnicodeString): UCS4String;
// The text of code points that are followed by a zero.
function UCS4StringToUnicodeString(const S: UCS4String): UnicodeString;
// The code points of S, followed by a zero.
function WideStringToUCS4String(const S: WideString): UCS4String;
// The text of code points that are followed by a zero.
function UCS4StringToWideString(const S: UCS4String): WideString;
