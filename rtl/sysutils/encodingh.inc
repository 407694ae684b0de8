// Declarations: text encodings and the names of code pages.

type
  // Text cannot be encoded as asked.
  EEncodingError = class(Exception);

  // Converts between text and bytes.
  TEncoding = class
  private
    class function GetANSI: TEncoding; static;
    class function GetASCII: TEncoding; static;
    class function GetUnicode: TEncoding; static;
    class function GetBigEndianUnicode: TEncoding; static;
    class function GetUTF7: TEncoding; static;
    class function GetUTF8: TEncoding; static;
    function Encode(Chars: PUnicodeChar; Count: Integer): TBytes;
  protected
    FIsSingleByte: Boolean;
    FMaxCharSize: Integer;
    // Frees the standard encodings.
    class procedure FreeEncodings;
    // The number of bytes that the characters need.
    function GetByteCount(Chars: PUnicodeChar; CharCount: Integer): Integer; overload; virtual; abstract;
    // Encodes into a buffer and returns the number of bytes.
    function GetBytes(Chars: PUnicodeChar; CharCount: Integer; Bytes: PByte; ByteCount: Integer): Integer;
      overload; virtual; abstract;
    // The number of characters that the bytes make.
    function GetCharCount(Bytes: PByte; ByteCount: Integer): Integer; overload; virtual; abstract;
    // Decodes into a buffer and returns the number of characters.
    function GetChars(Bytes: PByte; ByteCount: Integer; Chars: PUnicodeChar; CharCount: Integer): Integer;
      overload; virtual; abstract;
    // Encodes text that is in the system's code page.
    function GetAnsiBytes(Chars: PChar; CharCount: Integer): TBytes; overload; virtual; abstract;
    // Decodes to the system's code page.
    function GetAnsiString(Bytes: PByte; ByteCount: Integer): string; overload; virtual; abstract;
    // The number of the code page.
    function GetCodePage: Cardinal; virtual; abstract;
    // The name of the code page.
    function GetEncodingName: UnicodeString; virtual; abstract;
  public
    // Makes another encoding like this one, or gives nil.
    function Clone: TEncoding; virtual;
    // Changes the encoding of bytes.
    class function Convert(Source, Destination: TEncoding; const Bytes: TBytes): TBytes; overload;
    // Changes the encoding of bytes.
    class function Convert(Source, Destination: TEncoding; const Bytes: TBytes;
      StartIndex, Count: Integer): TBytes; overload;
    // Whether an encoding is one of the shared ones, which must not be freed.
    class function IsStandardEncoding(AEncoding: TEncoding): Boolean;
    // Finds the encoding by its byte order mark, unless one is given, and returns the length of the mark.
    class function GetBufferEncoding(const Buffer: TBytes; var AEncoding: TEncoding): Integer; overload;
    // Finds the encoding by its byte order mark, unless one is given, and returns the length of the mark.
    class function GetBufferEncoding(const Buffer: TBytes; var AEncoding: TEncoding;
      ADefaultEncoding: TEncoding): Integer; overload;
    // Makes an encoding, which the caller frees.
    class function GetEncoding(ACodePage: Integer): TEncoding; overload;
    // Makes an encoding, which the caller frees.
    class function GetEncoding(const Name: UnicodeString): TEncoding; overload;
    // The number of bytes that the characters need.
    function GetByteCount(const Chars: TUnicodeCharArray): Integer; overload;
    // The number of bytes that the characters need.
    function GetByteCount(const Chars: TUnicodeCharArray; CharIndex, CharCount: Integer): Integer; overload;
    // The number of bytes that the characters need.
    function GetByteCount(const S: UnicodeString): Integer; overload;
    // The number of bytes that the characters need.
    function GetByteCount(const S: UnicodeString; CharIndex, CharCount: Integer): Integer; overload;
    // Encodes characters.
    function GetBytes(const Chars: TUnicodeCharArray): TBytes; overload;
    // Encodes characters.
    function GetBytes(const Chars: TUnicodeCharArray; CharIndex, CharCount: Integer): TBytes; overload;
    // Encodes characters.
    function GetBytes(const S: UnicodeString): TBytes; overload;
    // Encodes characters into an array and returns the number of bytes.
    function GetBytes(const Chars: TUnicodeCharArray; CharIndex, CharCount: Integer; const Bytes: TBytes;
      ByteIndex: Integer): Integer; overload;
    // Encodes characters into an array and returns the number of bytes.
    function GetBytes(const S: UnicodeString; CharIndex, CharCount: Integer; const Bytes: TBytes;
      ByteIndex: Integer): Integer; overload;
    // The number of characters that the bytes make.
    function GetCharCount(const Bytes: TBytes): Integer; overload;
    // The number of characters that the bytes make.
    function GetCharCount(const Bytes: TBytes; ByteIndex, ByteCount: Integer): Integer; overload;
    // Decodes bytes.
    function GetChars(const Bytes: TBytes): TUnicodeCharArray; overload;
    // Decodes bytes.
    function GetChars(const Bytes: TBytes; ByteIndex, ByteCount: Integer): TUnicodeCharArray; overload;
    // Decodes bytes into an array and returns the number of characters.
    function GetChars(const Bytes: TBytes; ByteIndex, ByteCount: Integer; const Chars: TUnicodeCharArray;
      CharIndex: Integer): Integer; overload;
    // Decodes bytes to a string.
    function GetString(const Bytes: TBytes): UnicodeString; overload;
    // Decodes bytes to a string.
    function GetString(const Bytes: TBytes; ByteIndex, ByteCount: Integer): UnicodeString; overload;
    // Encodes text that is in the system's code page.
    function GetAnsiBytes(const S: string): TBytes; overload;
    // Encodes text that is in the system's code page.
    function GetAnsiBytes(const S: string; CharIndex, CharCount: Integer): TBytes; overload;
    // Decodes to the system's code page.
    function GetAnsiString(const Bytes: TBytes): string; overload;
    // Decodes to the system's code page.
    function GetAnsiString(const Bytes: TBytes; ByteIndex, ByteCount: Integer): string; overload;
    // The most bytes that so many characters can need.
    function GetMaxByteCount(CharCount: Integer): Integer; virtual; abstract;
    // The most characters that so many bytes can make.
    function GetMaxCharCount(ByteCount: Integer): Integer; virtual; abstract;
    // The byte order mark.
    function GetPreamble: TBytes; virtual; abstract;
    // The number of the code page.
    property CodePage: Cardinal read GetCodePage;
    // The name of the code page.
    property EncodingName: UnicodeString read GetEncodingName;
    // Whether every character is one byte.
    property IsSingleByte: Boolean read FIsSingleByte;
    // The system's code page.
    class property ANSI: TEncoding read GetANSI;
    // 7-bit ASCII.
    class property ASCII: TEncoding read GetASCII;
    // UTF-16, high byte first.
    class property BigEndianUnicode: TEncoding read GetBigEndianUnicode;
    // The system's code page.
    class property Default: TEncoding read GetANSI;
    // The system's code page.
    class property SystemEncoding: TEncoding read GetANSI;
    // UTF-16, low byte first.
    class property Unicode: TEncoding read GetUnicode;
    // UTF-7.
    class property UTF7: TEncoding read GetUTF7;
    // UTF-8.
    class property UTF8: TEncoding read GetUTF8;
  end;

  // An encoding that the string manager converts.
  TMBCSEncoding = class(TEncoding)
  private
    FCodePage: Integer;
    function Narrow(Chars: PUnicodeChar; Count: Integer): RawByteString;
    function Widen(Bytes: PByte; Count: Integer): UnicodeString;
  protected
    function GetByteCount(Chars: PUnicodeChar; CharCount: Integer): Integer; overload; override;
    function GetBytes(Chars: PUnicodeChar; CharCount: Integer; Bytes: PByte; ByteCount: Integer): Integer;
      overload; override;
    function GetCharCount(Bytes: PByte; ByteCount: Integer): Integer; overload; override;
    function GetChars(Bytes: PByte; ByteCount: Integer; Chars: PUnicodeChar; CharCount: Integer): Integer;
      overload; override;
    function GetAnsiBytes(Chars: PChar; CharCount: Integer): TBytes; overload; override;
    function GetAnsiString(Bytes: PByte; ByteCount: Integer): string; overload; override;
    function GetCodePage: Cardinal; override;
    function GetEncodingName: UnicodeString; override;
  public
    // Makes the encoding of the system's code page.
    constructor Create; overload; virtual;
    // Makes the encoding of a code page.
    constructor Create(ACodePage: Integer); overload; virtual;
    // Makes the encoding of a code page; the flags mean something only on Windows.
    constructor Create(ACodePage, MBToWCharFlags, WCharToMBFlags: Integer); overload; virtual;
    // Makes another encoding like this one.
    function Clone: TEncoding; override;
    // The most bytes that so many characters can need.
    function GetMaxByteCount(CharCount: Integer): Integer; override;
    // The most characters that so many bytes can make.
    function GetMaxCharCount(ByteCount: Integer): Integer; override;
    // The byte order mark.
    function GetPreamble: TBytes; override;
  end;

  // UTF-7.
  TUTF7Encoding = class(TMBCSEncoding)
  public
    // Makes the encoding.
    constructor Create; override;
    // Makes another encoding like this one.
    function Clone: TEncoding; override;
    // The most bytes that so many characters can need.
    function GetMaxByteCount(CharCount: Integer): Integer; override;
  end;

  // UTF-8.
  TUTF8Encoding = class(TUTF7Encoding)
  public
    // Makes the encoding.
    constructor Create; override;
    // Makes another encoding like this one.
    function Clone: TEncoding; override;
    // The most bytes that so many characters can need.
    function GetMaxByteCount(CharCount: Integer): Integer; override;
    // The byte order mark.
    function GetPreamble: TBytes; override;
  end;

  // UTF-16, low byte first.
  TUnicodeEncoding = class(TEncoding)
  protected
    function GetByteCount(Chars: PUnicodeChar; CharCount: Integer): Integer; overload; override;
    function GetBytes(Chars: PUnicodeChar; CharCount: Integer; Bytes: PByte; ByteCount: Integer): Integer;
      overload; override;
    function GetCharCount(Bytes: PByte; ByteCount: Integer): Integer; overload; override;
    function GetChars(Bytes: PByte; ByteCount: Integer; Chars: PUnicodeChar; CharCount: Integer): Integer;
      overload; override;
    function GetAnsiBytes(Chars: PChar; CharCount: Integer): TBytes; overload; override;
    function GetAnsiString(Bytes: PByte; ByteCount: Integer): string; overload; override;
    function GetCodePage: Cardinal; override;
    function GetEncodingName: UnicodeString; override;
  public
    // Makes the encoding.
    constructor Create; virtual;
    // Makes another encoding like this one.
    function Clone: TEncoding; override;
    // The most bytes that so many characters can need.
    function GetMaxByteCount(CharCount: Integer): Integer; override;
    // The most characters that so many bytes can make.
    function GetMaxCharCount(ByteCount: Integer): Integer; override;
    // The byte order mark.
    function GetPreamble: TBytes; override;
  end;

  // UTF-16, high byte first.
  TBigEndianUnicodeEncoding = class(TUnicodeEncoding)
  protected
    function GetBytes(Chars: PUnicodeChar; CharCount: Integer; Bytes: PByte; ByteCount: Integer): Integer;
      overload; override;
    function GetChars(Bytes: PByte; ByteCount: Integer; Chars: PUnicodeChar; CharCount: Integer): Integer;
      overload; override;
    function GetCodePage: Cardinal; override;
  public
    // Makes another encoding like this one.
    function Clone: TEncoding; override;
    // The byte order mark.
    function GetPreamble: TBytes; override;
  end;

// The name of a code page, or ''.
function CodePageToCodePageName(CodePage: TSystemCodePage): AnsiString;
// The code page with a name, or CP_NONE.
function CodePageNameToCodePage(const Name: AnsiString): TSystemCodePage;
// The bytes of a text as they are.
function BytesOf(const Value: RawByteString): TBytes; overload;
// The bytes of a text as they are.
function BytesOf(const Value: AnsiChar): TBytes; overload;
// The bytes of a text in the system's code page.
function BytesOf(const Value: UnicodeString): TBytes; overload;
// The bytes of a text in the system's code page.
function BytesOf(const Value: WideChar): TBytes; overload;
// Decodes bytes in the system's code page.
function StringOf(const Bytes: TBytes): UnicodeString;
// The bytes of a text in UTF-16.
function WideBytesOf(const Value: UnicodeString): TBytes;
// Decodes bytes in UTF-16.
function WideStringOf(const Value: TBytes): UnicodeString;
// The size of a wide string in bytes.
function ByteLength(const S: UnicodeString): Integer;
