// The declarations of Turbo Pascal's streams.

  // A pointer to a TStream.
  PStream = ^TStream;
  // A sequence of bytes and objects. After an error it does nothing until Reset.
  TStream = object(TObject)
    // stOk, or what went wrong.
    Status: SmallInt;
    // More about the error.
    ErrorInfo: SmallInt;
    // The number of bytes.
    StreamSize: LongInt;
    // The offset of the next byte.
    Position: LongInt;
    // Whether counts and type numbers take two bytes, as in Turbo Pascal.
    TPCompatible: Boolean;
    // Makes an empty stream.
    constructor Init;
    // Reads an object of a registered type, or nil.
    function Get: PObject;
    // Reads what StrWrite wrote into a new zero-terminated string; nil if it is empty.
    function StrRead: PChar;
    // Position, or -1 after an error.
    function GetPos: LongInt; virtual;
    // StreamSize, or -1 after an error.
    function GetSize: LongInt; virtual;
    // Reads what WriteStr wrote into a new string; nil if it is empty.
    function ReadStr: PString;
    // Opens the stream again.
    procedure Open(OpenMode: Word); virtual;
    // Closes the stream.
    procedure Close; virtual;
    // Forgets the error.
    procedure Reset;
    // Writes what is buffered.
    procedure Flush; virtual;
    // Drops everything from the position on.
    procedure Truncate; virtual;
    // Writes an object of a registered type, or nil.
    procedure Put(P: PObject);
    // Writes a two-byte length and the characters.
    procedure StrWrite(P: PChar);
    // Writes a length byte and the characters.
    procedure WriteStr(P: PString);
    // Moves to an offset within the stream.
    procedure Seek(Pos: LongInt); virtual;
    // Records an error and calls StreamError.
    procedure Error(Code, Info: SmallInt); virtual;
    // Reads Count bytes; after an error they are zero.
    procedure Read(var Buf; Count: LongInt); virtual;
    // Writes Count bytes.
    procedure Write(var Buf; Count: LongInt); virtual;
    // Writes the next Count bytes of S.
    procedure CopyFrom(var S: TStream; Count: LongInt);
  end;

  // A pointer to a TDosStream.
  PDosStream = ^TDosStream;
  // A stream in a file.
  TDosStream = object(TStream)
    // The file's handle, or InvalidHandle.
    Handle: THandle;
    // The file's name.
    FName: AsciiZ;
  private
    FFile: file;
    procedure Connect(Mode: Word; Failure: SmallInt);
    function Checked(Failure: SmallInt): Boolean;
    procedure ReadAt(Offset: LongInt; var Buf; Count: LongInt);
    procedure WriteAt(Offset: LongInt; var Buf; Count: LongInt);
  public
    // Opens or creates a file; Mode is stCreate, stOpenRead, stOpenWrite or stOpen.
    constructor Init(FileName: FNameStr; Mode: Word);
    // Closes the file.
    destructor Done; virtual;
    // Closes the file.
    procedure Close; virtual;
    // Drops everything from the position on.
    procedure Truncate; virtual;
    // Moves to an offset.
    procedure Seek(Pos: LongInt); virtual;
    // Opens the closed file again.
    procedure Open(OpenMode: Word); virtual;
    // Reads Count bytes; after an error they are zero.
    procedure Read(var Buf; Count: LongInt); virtual;
    // Writes Count bytes.
    procedure Write(var Buf; Count: LongInt); virtual;
  end;

  // A pointer to a TBufStream.
  PBufStream = ^TBufStream;
  // A stream in a file, with a buffer.
  TBufStream = object(TDosStream)
    // 2 if the buffer holds unwritten bytes, else 0.
    LastMode: Byte;
    // The buffer's capacity.
    BufSize: LongInt;
    // The offset in the buffer of the next byte.
    BufPtr: LongInt;
    // The number of bytes in the buffer.
    BufEnd: LongInt;
    // The buffer's memory.
    Buffer: PByteArray;
    // Opens or creates a file, with a buffer of Size bytes.
    constructor Init(FileName: FNameStr; Mode, Size: Word);
    // Writes the buffer and closes the file.
    destructor Done; virtual;
    // Writes the buffer and closes the file.
    procedure Close; virtual;
    // Writes and empties the buffer.
    procedure Flush; virtual;
    // Drops everything from the position on.
    procedure Truncate; virtual;
    // Moves to an offset.
    procedure Seek(Pos: LongInt); virtual;
    // Reads Count bytes; after an error they are zero.
    procedure Read(var Buf; Count: LongInt); virtual;
    // Writes Count bytes.
    procedure Write(var Buf; Count: LongInt); virtual;
  end;

  // A pointer to a TMemoryStream.
  PMemoryStream = ^TMemoryStream;
  // A stream in blocks of memory.
  TMemoryStream = object(TStream)
    // The number of blocks.
    BlkCount: LongInt;
    // The size of a block.
    BlkSize: Word;
    // The size of all blocks together.
    MemSize: LongInt;
    // The blocks.
    BlkList: PPointerArray;
  private
    procedure Reserve(Size: LongInt);
    procedure Transfer(Bytes: PByte; Count: LongInt; Writing: Boolean);
  public
    // Makes an empty stream with room for ALimit bytes; it grows by blocks.
    constructor Init(ALimit: LongInt; ABlockSize: Word);
    // Frees the blocks.
    destructor Done; virtual;
    // Drops everything from the position on.
    procedure Truncate; virtual;
    // Reads Count bytes; after an error they are zero.
    procedure Read(var Buf; Count: LongInt); virtual;
    // Writes Count bytes.
    procedure Write(var Buf; Count: LongInt); virtual;
  end;
