// Streams of bytes.

  // A sequence of bytes with a position; descendants override Read, Write and one Seek.
  TStream = class
  private
    FRedirectingSeek: Boolean;
    procedure WriteText(const S: RawByteString);
    function ReadText(Count: SizeInt): string;
  protected
    procedure InvalidSeek; virtual;
    procedure ReadNotImplemented;
    procedure WriteNotImplemented;
    // Reads and drops some bytes.
    procedure Discard(const Count: Int64);
    procedure DiscardLarge(Count: Int64; const MaxBufferSize: LongInt);
    // Seeks forward by reading, in a stream that is now at Pos.
    procedure FakeSeekForward(Offset: Int64; const Origin: TSeekOrigin; const Pos: Int64);
    function GetPosition: Int64; virtual;
    procedure SetPosition(const Pos: Int64); virtual;
    function GetSize: Int64; virtual;
    procedure SetSize64(const NewSize: Int64); virtual;
    procedure SetSize(NewSize: LongInt); virtual; overload;
    procedure SetSize(const NewSize: Int64); virtual; overload;
  public
    // Reads up to Count bytes and returns how many.
    function Read(var Buffer; Count: LongInt): LongInt; virtual; overload;
    // Writes up to Count bytes and returns how many.
    function Write(const Buffer; Count: LongInt): LongInt; virtual; overload;
    // Moves the position and returns it.
    function Seek(Offset: LongInt; Origin: Word): LongInt; virtual; overload;
    // Moves the position and returns it.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; virtual; overload;
    // Reads exactly Count bytes, or raises EReadError.
    procedure ReadBuffer(var Buffer; Count: LongInt);
    // Writes exactly Count bytes, or raises EWriteError.
    procedure WriteBuffer(const Buffer; Count: LongInt);
    // Copies Count bytes from Source, or all of it when Count is 0.
    function CopyFrom(Source: TStream; Count: Int64): Int64;
    // Reads one byte.
    function ReadByte: Byte;
    // Reads two bytes.
    function ReadWord: Word;
    // Reads four bytes.
    function ReadDWord: Cardinal;
    // Reads eight bytes.
    function ReadQWord: QWord;
    // Reads a four-byte length and that many characters.
    function ReadAnsiString: string;
    // Writes one byte.
    procedure WriteByte(B: Byte);
    // Writes two bytes.
    procedure WriteWord(W: Word);
    // Writes four bytes.
    procedure WriteDWord(D: Cardinal);
    // Writes eight bytes.
    procedure WriteQWord(Q: QWord);
    // Writes a four-byte length and the characters.
    procedure WriteAnsiString(const S: string); virtual;
    // Loads a component into Instance, or into a new one when it is nil.
    function ReadComponent(Instance: TComponent): TComponent;
    // Loads a component that follows a resource header.
    function ReadComponentRes(Instance: TComponent): TComponent;
    // Stores a component and its children.
    procedure WriteComponent(Instance: TComponent);
    // Stores a component after a resource header.
    procedure WriteComponentRes(const ResName: string; Instance: TComponent);
    // Stores how a component differs from another.
    procedure WriteDescendent(Instance, Ancestor: TComponent);
    // Stores the differences after a resource header.
    procedure WriteDescendentRes(const ResName: string; Instance, Ancestor: TComponent);
    // Writes a resource header whose size FixupResourceHeader fills in.
    procedure WriteResourceHeader(const ResName: string; var FixupInfo: LongInt);
    // Completes a resource header once its data is written.
    procedure FixupResourceHeader(FixupInfo: LongInt);
    // Skips a resource header, or raises EInvalidImage.
    procedure ReadResHeader;
    // The offset of the next byte to read or write.
    property Position: Int64 read GetPosition write SetPosition;
    // The number of bytes.
    property Size: Int64 read GetSize write SetSize64;
  end;

  // An object that can be kept in a stream.
  IStreamPersist = interface
    ['{B8CD12A3-267A-11D4-83DA-00C04F60B2DD}']
    // Replaces the contents by those of a stream.
    procedure LoadFromStream(Stream: TStream);
    // Writes the contents to a stream.
    procedure SaveToStream(Stream: TStream);
  end;

  // The base of streams that filter another stream.
  TOwnerStream = class(TStream)
  protected
    FOwner: Boolean;
    FSource: TStream;
  public
    // Makes a stream over ASource.
    constructor Create(ASource: TStream);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // The underlying stream.
    property Source: TStream read FSource;
    // Whether Source is freed with this stream.
    property SourceOwner: Boolean read FOwner write FOwner;
  end;

  // A stream on a file that is already open.
  THandleStream = class(TStream)
  private
    FHandle: THandle;
  protected
    procedure SetSize(NewSize: LongInt); override;
    procedure SetSize(const NewSize: Int64); override;
  public
    // Makes a stream on a handle, which it does not close.
    constructor Create(AHandle: THandle);
    // Reads up to Count bytes and returns how many.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Writes up to Count bytes and returns how many.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Moves the position and returns it.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // The file's handle.
    property Handle: THandle read FHandle;
  end;

  // A stream on a file that it opens and closes.
  TFileStream = class(THandleStream)
  private
    FFileName: string;
    FIsOpen: Boolean;
  public
    // Opens a file, or creates it when Mode has fmCreate.
    constructor Create(const AFileName: string; Mode: Word); overload;
    // Opens a file, or creates it when Mode has fmCreate.
    constructor Create(const AFileName: string; Mode: Word; Rights: Cardinal); overload;
    // Closes the file.
    destructor Destroy; override;
    // The name that the file was opened with.
    property FileName: string read FFileName;
  end;

  // Reads from a block of memory.
  TCustomMemoryStream = class(TStream)
  private
    FMemory: Pointer;
    FSize, FPosition: PtrInt;
    function Available(Wanted: PtrInt): PtrInt;
  protected
    function GetSize: Int64; override;
    function GetPosition: Int64; override;
    // Chooses the block to read from.
    procedure SetPointer(Ptr: Pointer; ASize: PtrInt);
  public
    // Reads up to Count bytes and returns how many.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Moves the position and returns it.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Writes the contents to a stream.
    procedure SaveToStream(Stream: TStream);
    // Writes the contents to a file.
    procedure SaveToFile(const FileName: string);
    // The first byte.
    property Memory: Pointer read FMemory;
  end;

  // A stream in memory that grows as it is written.
  TMemoryStream = class(TCustomMemoryStream)
  private
    FCapacity: PtrInt;
    procedure SetCapacity(NewCapacity: PtrInt);
  protected
    // Resizes the block, perhaps to more than was asked.
    function Realloc(var NewCapacity: PtrInt): Pointer; virtual;
    property Capacity: PtrInt read FCapacity write SetCapacity;
  public
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Empties the stream and frees its memory.
    procedure Clear;
    // Replaces the contents by those of a stream.
    procedure LoadFromStream(Stream: TStream);
    // Replaces the contents by those of a file.
    procedure LoadFromFile(const FileName: string);
    // Cuts or extends the stream.
    procedure SetSize(const NewSize: Int64); override;
    // Writes up to Count bytes and returns how many.
    function Write(const Buffer; Count: LongInt): LongInt; override;
  end;

  // A memory stream over a dynamic array.
  TBytesStream = class(TMemoryStream)
  private
    FBytes: TBytes;
    procedure Adopt(const ABytes: TBytes);
  protected
    function Realloc(var NewCapacity: PtrInt): Pointer; override;
  public
    // Makes a stream that starts with some bytes.
    constructor Create(const ABytes: TBytes); virtual; overload;
    // The storage, which may be longer than Size.
    property Bytes: TBytes read FBytes;
  end;

  // A memory stream that is read and written as text in an encoding.
  TStringStream = class(TBytesStream)
  private
    FEncoding: TEncoding;
    FOwnsEncoding: Boolean;
    function GetEncoding: TEncoding;
    procedure UseEncoding(AEncoding: TEncoding; Owned: Boolean);
    function Decode(Start, Count: PtrInt): string;
    function DecodeWide(Start, Count: PtrInt): UnicodeString;
    function GetDataString: string;
    function GetUnicodeDataString: UnicodeString;
    procedure WriteBytes(const Data: TBytes);
  public
    // Makes a stream that starts with some bytes.
    constructor Create(const ABytes: TBytes); override; overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: string = ''); overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: string; AEncoding: TEncoding; AOwnsEncoding: Boolean = True); overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: string; ACodePage: Integer); overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: UnicodeString); overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: UnicodeString; AEncoding: TEncoding; AOwnsEncoding: Boolean = True);
      overload;
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AString: UnicodeString; ACodePage: Integer); overload;
    // Makes a stream that holds the bytes of a string, in its code page.
    constructor CreateRaw(const AString: RawByteString);
    // Frees the object and what it owns.
    destructor Destroy; override;
    // Reads up to Count bytes as text.
    function ReadString(Count: LongInt): string;
    // Reads up to Count bytes as text.
    function ReadAnsiString(Count: LongInt): string; overload;
    // Reads up to Count bytes as text.
    function ReadUnicodeString(Count: LongInt): UnicodeString;
    // Writes text, without a length.
    procedure WriteString(const AString: string);
    // Writes text, without a length.
    procedure WriteAnsiString(const AString: string); override;
    // Writes text, without a length.
    procedure WriteUnicodeString(const AString: UnicodeString);
    // The whole stream as text.
    property DataString: string read GetDataString;
    // The whole stream as UTF-16 text.
    property UnicodeDataString: UnicodeString read GetUnicodeDataString;
    // How the text is stored.
    property Encoding: TEncoding read GetEncoding;
    // Whether Encoding is freed with the stream.
    property OwnsEncoding: Boolean read FOwnsEncoding;
  end;

  // A memory stream that is read and written as strings, without conversion.
  TRawByteStringStream = class(TBytesStream)
  public
    // Makes a stream that holds a text, with the position at its start.
    constructor Create(const AData: RawByteString); overload;
    // Returns the whole stream.
    function DataString: RawByteString;
    // Reads up to Count bytes as text.
    function ReadString(Count: LongInt): RawByteString;
    // Writes text, without a length.
    procedure WriteString(const AString: RawByteString);
  end;

  // Reads a linked resource. Programs have none, so making one raises EResNotFound.
  TResourceStream = class(TCustomMemoryStream)
  public
    // Opens a resource by name.
    constructor Create(Instance: HModule; const ResName: string; ResType: PChar);
    // Opens a resource by number.
    constructor CreateFromID(Instance: HModule; ResID: Integer; ResType: PChar);
  end;
