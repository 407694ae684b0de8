// Declarations: the COM stream interfaces and their constants.

const
  // The GUID of all zeros.
  GUID_NULL: TGUID = '{00000000-0000-0000-0000-000000000000}';
  // The kinds of storage object.
  STGTY_STORAGE = 1;
  STGTY_STREAM = 2;
  STGTY_LOCKBYTES = 3;
  STGTY_PROPERTY = 4;
  // The origins of a seek.
  STREAM_SEEK_SET = 0;
  STREAM_SEEK_CUR = 1;
  STREAM_SEEK_END = 2;
  // The kinds of lock.
  LOCK_WRITE = 1;
  LOCK_EXCLUSIVE = 2;
  LOCK_ONLYONCE = 4;
  // Options of IStream.Stat.
  STATFLAG_DEFAULT = 0;
  STATFLAG_NONAME = 1;
  STATFLAG_NOOPEN = 2;
  // General failures.
  E_FAIL = HRESULT($80004005);
  E_INVALIDARG = HRESULT($80070057);
  // Failures of storage.
  STG_E_INVALIDFUNCTION = HRESULT($80030001);
  STG_E_FILENOTFOUND = HRESULT($80030002);
  STG_E_PATHNOTFOUND = HRESULT($80030003);
  STG_E_TOOMANYOPENFILES = HRESULT($80030004);
  STG_E_ACCESSDENIED = HRESULT($80030005);
  STG_E_INVALIDHANDLE = HRESULT($80030006);
  STG_E_INSUFFICIENTMEMORY = HRESULT($80030008);
  STG_E_INVALIDPOINTER = HRESULT($80030009);
  STG_E_NOMOREFILES = HRESULT($80030012);
  STG_E_DISKISWRITEPROTECTED = HRESULT($80030013);
  STG_E_SEEKERROR = HRESULT($80030019);
  STG_E_WRITEFAULT = HRESULT($8003001D);
  STG_E_READFAULT = HRESULT($8003001E);
  STG_E_SHAREVIOLATION = HRESULT($80030020);
  STG_E_LOCKVIOLATION = HRESULT($80030021);
  STG_E_FILEALREADYEXISTS = HRESULT($80030050);
  STG_E_INVALIDPARAMETER = HRESULT($80030057);
  STG_E_MEDIUMFULL = HRESULT($80030070);
  STG_E_PROPSETMISMATCHED = HRESULT($800300F0);
  STG_E_ABNORMALAPIEXIT = HRESULT($800300FA);
  STG_E_INVALIDHEADER = HRESULT($800300FB);
  STG_E_INVALIDNAME = HRESULT($800300FC);
  STG_E_UNKNOWN = HRESULT($800300FD);
  STG_E_UNIMPLEMENTEDFUNCTION = HRESULT($800300FE);
  STG_E_INVALIDFLAG = HRESULT($800300FF);
  STG_E_INUSE = HRESULT($80030100);
  STG_E_NOTCURRENT = HRESULT($80030101);
  STG_E_REVERTED = HRESULT($80030102);
  STG_E_CANTSAVE = HRESULT($80030103);
  STG_E_OLDFORMAT = HRESULT($80030104);
  STG_E_OLDDLL = HRESULT($80030105);
  STG_E_SHAREREQUIRED = HRESULT($80030106);
  STG_E_EXTANTMARSHALLINGS = HRESULT($80030108);
  STG_E_DOCFILECORRUPT = HRESULT($80030109);
  STG_E_BADBASEADDRESS = HRESULT($80030110);
  STG_E_INCOMPLETE = HRESULT($80030201);
  STG_E_TERMINATED = HRESULT($80030202);
  // Successes of storage.
  STG_S_CONVERTED = HRESULT($00030200);
  STG_S_BLOCK = HRESULT($00030201);
  STG_S_RETRYNOW = HRESULT($00030202);
  STG_S_MONITORING = HRESULT($00030203);

type
  // A character of a COM string.
  TOleChar = WideChar;
  // A COM string.
  POleStr = PWideChar;
  // A pointer to a COM string.
  PPOleStr = ^POleStr;
  // The identifier of a COM class.
  TCLSID = TGUID;
  // A pointer to a TCLSID.
  PCLSID = PGUID;
  // A time in steps of 100 nanoseconds since 1601.
  TFileTime = packed record
    dwLowDateTime, dwHighDateTime: DWORD;
  end;
  // A time in steps of 100 nanoseconds since 1601.
  FILETIME = TFileTime;
  // A time in steps of 100 nanoseconds since 1601.
  _FILETIME = TFileTime;
  // A pointer to a TFileTime.
  PFileTime = ^TFileTime;
  // What is known of a stream.
  TStatStg = record
    pwcsName: POleStr;
    dwType: DWORD;
    cbSize: LargeUInt;
    mtime, ctime, atime: TFileTime;
    grfMode, grfLocksSupported: DWORD;
    clsid: TCLSID;
    grfStateBits, reserved: DWORD;
  end;
  // What is known of a stream.
  STATSTG = TStatStg;
  // What is known of a stream.
  tagSTATSTG = TStatStg;
  // A pointer to a TStatStg.
  PStatStg = ^TStatStg;

  // Makes objects of a COM class.
  IClassFactory = interface(IUnknown)
    ['{00000001-0000-0000-C000-000000000046}']
    // Makes an object.
    function CreateInstance(const Outer: IUnknown; const IID: TGUID; out Obj): HRESULT; stdcall;
    // Keeps the server running, or lets it end.
    function LockServer(Lock: LongBool): HRESULT; stdcall;
  end;

  // Bytes that are read or written in order.
  ISequentialStream = interface(IUnknown)
    ['{0C733A30-2A1C-11CE-ADE5-00AA0044773D}']
    // Reads bytes.
    function Read(Buffer: Pointer; Count: DWORD; Done: PDWord): HRESULT; stdcall;
    // Writes bytes.
    function Write(Buffer: Pointer; Count: DWORD; Done: PDWord): HRESULT; stdcall;
  end;

  // Bytes with a position and a size.
  IStream = interface(ISequentialStream)
    ['{0000000C-0000-0000-C000-000000000046}']
    // Moves the position.
    function Seek(Offset: LargeInt; Origin: DWORD; out Position: LargeUInt): HRESULT; stdcall;
    // Sets the size.
    function SetSize(Size: LargeUInt): HRESULT; stdcall;
    // Copies bytes to another stream.
    function CopyTo(Dest: IStream; Count: LargeUInt; out Taken, Written: LargeUInt): HRESULT; stdcall;
    // Makes the changes lasting.
    function Commit(Flags: DWORD): HRESULT; stdcall;
    // Undoes the changes since the last commit.
    function Revert: HRESULT; stdcall;
    // Locks a part.
    function LockRegion(Offset, Count: LargeUInt; Kind: DWORD): HRESULT; stdcall;
    // Unlocks a part.
    function UnlockRegion(Offset, Count: LargeUInt; Kind: DWORD): HRESULT; stdcall;
    // Describes the stream.
    function Stat(out Info: TStatStg; Flags: DWORD): HRESULT; stdcall;
    // Opens the same bytes with a position of its own.
    function Clone(out Other: IStream): HRESULT; stdcall;
  end;
