// Between TStream and the COM interface IStream.

  // Whether an adapter frees its stream.
  TStreamOwnership = (soReference, soOwned);

  // An IStream over a TStream.
  TStreamAdapter = class(TInterfacedObject, IStream)
  private
    FStream: TStream;
    FOwnership: TStreamOwnership;
    FReverted: Boolean;
    function Status(Valid: Boolean = True; Failure: HResult = S_OK): HResult;
  public
    // Makes an adapter for Stream.
    constructor Create(Stream: TStream; Ownership: TStreamOwnership = soReference);
    // Frees the stream too, if it is owned.
    destructor Destroy; override;
    // Reads bytes.
    function Read(Buffer: Pointer; Count: DWORD; Done: PDWord): HResult; virtual; stdcall;
    // Writes bytes.
    function Write(Buffer: Pointer; Count: DWORD; Done: PDWord): HResult; virtual; stdcall;
    // Moves the position.
    function Seek(Offset: LargeInt; Origin: DWORD; out Position: LargeUInt): HResult; virtual; stdcall;
    // Sets the size.
    function SetSize(Size: LargeUInt): HResult; virtual; stdcall;
    // Copies bytes to another stream.
    function CopyTo(Dest: IStream; Count: LargeUInt; out Taken, Written: LargeUInt): HResult; virtual; stdcall;
    // Succeeds, as every write takes effect at once.
    function Commit(Flags: DWORD): HResult; virtual; stdcall;
    // Makes every later call fail.
    function Revert: HResult; virtual; stdcall;
    // Fails: there are no locks.
    function LockRegion(Offset, Count: LargeUInt; Kind: DWORD): HResult; virtual; stdcall;
    // Fails: there are no locks.
    function UnlockRegion(Offset, Count: LargeUInt; Kind: DWORD): HResult; virtual; stdcall;
    // Gives the kind and size of the stream.
    function Stat(out Info: TStatStg; Flags: DWORD): HResult; virtual; stdcall;
    // Fails: a TStream has one position.
    function Clone(out Other: IStream): HResult; virtual; stdcall;
    // The underlying stream.
    property Stream: TStream read FStream;
    // Whether Stream is freed with the adapter.
    property StreamOwnership: TStreamOwnership read FOwnership write FOwnership;
  end;

  // A TStream over an IStream.
  TProxyStream = class(TStream)
  private
    FStream: IStream;
  protected
    function GetIStream: IStream;
  public
    // Makes a stream over Stream.
    constructor Create(const Stream: IStream);
    // Reads up to Count bytes and returns how many.
    function Read(var Buffer; Count: LongInt): LongInt; override;
    // Writes up to Count bytes and returns how many.
    function Write(const Buffer; Count: LongInt): LongInt; override;
    // Moves the position and returns it.
    function Seek(const Offset: Int64; Origin: TSeekOrigin): Int64; override;
    // Is given the result of each call; a descendant raises an exception here.
    procedure Check(Err: Integer); virtual; abstract;
  end;
