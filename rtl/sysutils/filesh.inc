// Declarations: files by handle and by name, folders and searches.

const
  // The owner may not write to the file.
  faReadOnly = $01;
  // The name starts with a dot.
  faHidden = $02;
  // A device, pipe or socket.
  faSysFile = $04;
  // A volume label; not used here.
  faVolumeId = $08;
  // A folder.
  faDirectory = $10;
  // Set on every file.
  faArchive = $20;
  // A file without attributes; not used here.
  faNormal = $80;
  // A temporary file; not used here.
  faTemporary = $100;
  // A symbolic link.
  faSymLink = $400;
  // A compressed file; not used here.
  faCompressed = $800;
  // An encrypted file; not used here.
  faEncrypted = $4000;
  // A virtual file; not used here.
  faVirtual = $10000;
  // Finds every file and folder.
  faAnyFile = $1FF;

  // Opens for reading.
  fmOpenRead = $00;
  // Opens for writing.
  fmOpenWrite = $01;
  // Opens for reading and writing.
  fmOpenReadWrite = $02;
  // Takes an exclusive lock.
  fmShareCompat = $00;
  // Takes an exclusive lock.
  fmShareExclusive = $10;
  // Takes a shared lock.
  fmShareDenyWrite = $20;
  // Takes an exclusive lock.
  fmShareDenyRead = $30;
  // Takes a shared lock.
  fmShareDenyNone = $40;

  // Seeks from the start.
  fsFromBeginning = 0;
  // Seeks from the present position.
  fsFromCurrent = 1;
  // Seeks from the end.
  fsFromEnd = 2;
  // What FileOpen and FileCreate give when they fail.
  feInvalidHandle = THandle(-1);

type
  // An option of FileSearch.
  TFileSearchOption = (sfoImplicitCurrentDir, sfoStripQuotes);
  // Options of FileSearch.
  TFileSearchOptions = set of TFileSearchOption;

  // A search, and the file that it has found.
  TRawbyteSearchRec = record
    // When the file was changed, as a file time.
    Time: LongInt;
    // The size in bytes.
    Size: Int64;
    // The fa flags.
    Attr: LongInt;
    // The name, without the folder.
    Name: RawByteString;
    // Not used here.
    ExcludeAttr: LongInt;
    // The state of the search.
    FindHandle: Pointer;
    // The Unix kind and permissions.
    Mode: LongInt;
  private
    function GetTimeStamp: TDateTime;
  public
    // When the file was changed.
    property TimeStamp: TDateTime read GetTimeStamp;
  end;

  // What a symbolic link points to.
  TRawbyteSymLinkRec = record
    // The name in the link.
    TargetName: RawByteString;
    // The size of the target.
    Size: Int64;
    // The fa flags of the target.
    Attr: LongInt;
    // The Unix kind and permissions of the target.
    Mode: LongInt;
    // When the target was changed.
    TimeStamp: TDateTime;
  end;

  // A search, and the file that it has found.
  TUnicodeSearchRec = record
    // When the file was changed, as a file time.
    Time: LongInt;
    // The size in bytes.
    Size: Int64;
    // The fa flags.
    Attr: LongInt;
    // The name, without the folder.
    Name: UnicodeString;
    // Not used here.
    ExcludeAttr: LongInt;
    // The state of the search.
    FindHandle: Pointer;
    // The Unix kind and permissions.
    Mode: LongInt;
  private
    function GetTimeStamp: TDateTime;
  public
    // When the file was changed.
    property TimeStamp: TDateTime read GetTimeStamp;
  end;

  // What a symbolic link points to.
  TUnicodeSymLinkRec = record
    // The name in the link.
    TargetName: UnicodeString;
    // The size of the target.
    Size: Int64;
    // The fa flags of the target.
    Attr: LongInt;
    // The Unix kind and permissions of the target.
    Mode: LongInt;
    // When the target was changed.
    TimeStamp: TDateTime;
  end;

  // A search, and the file that it has found.
  TSearchRec = TRawbyteSearchRec;
  // What a symbolic link points to.
  TSymLinkRec = TRawbyteSymLinkRec;

// Opens a file with an fmOpen and an fmShare mode; -1 if it fails.
function FileOpen(const FileName: RawByteString; Mode: Integer): THandle;
// Opens a file with an fmOpen and an fmShare mode; -1 if it fails.
function FileOpen(const FileName: UnicodeString; Mode: Integer): THandle;
// Makes or empties a file and opens it; -1 if it fails.
function FileCreate(const FileName: RawByteString): THandle;
// Makes or empties a file and opens it; -1 if it fails.
function FileCreate(const FileName: UnicodeString): THandle;
// Makes or empties a file with the given permissions and opens it; -1 if it fails.
function FileCreate(const FileName: RawByteString; Rights: Integer): THandle;
// Makes or empties a file with the given permissions and opens it; -1 if it fails.
function FileCreate(const FileName: UnicodeString; Rights: Integer): THandle;
// Makes or empties a file, opens and locks it; -1 if it fails.
function FileCreate(const FileName: RawByteString; ShareMode, Rights: Integer): THandle;
// Makes or empties a file, opens and locks it; -1 if it fails.
function FileCreate(const FileName: UnicodeString; ShareMode, Rights: Integer): THandle;
// Reads at most Count bytes and returns how many, or -1.
function FileRead(Handle: THandle; out Buffer; Count: LongInt): LongInt;
// Writes Count bytes and returns how many, or -1.
function FileWrite(Handle: THandle; const Buffer; Count: LongInt): LongInt;
// Moves the position and returns the new one, or -1.
function FileSeek(Handle: THandle; Offset, Origin: LongInt): LongInt;
// Moves the position and returns the new one, or -1.
function FileSeek(Handle: THandle; Offset: Int64; Origin: LongInt): Int64;
// Sends a file's data to the disk.
function FileFlush(Handle: THandle): Boolean;
// Closes a file.
procedure FileClose(Handle: THandle);
// Sets the size of a file.
function FileTruncate(Handle: THandle; Size: Int64): Boolean;
// The handle of an open file.
function GetFileHandle(var F: file): THandle;
// The handle of an open file.
function GetFileHandle(var F: Text): THandle;
// When a file was changed, as a file time, or -1.
function FileGetDate(Handle: THandle): LongInt;
// When a file was changed, as a file time, or -1.
function FileAge(const FileName: RawByteString): LongInt;
// When a file was changed, as a file time, or -1.
function FileAge(const FileName: UnicodeString): LongInt;
// Gets when a file was changed; False if there is no such file.
function FileAge(const FileName: RawByteString; out FileDateTime: TDateTime; FollowLink: Boolean = True): Boolean;
// Gets when a file was changed; False if there is no such file.
function FileAge(const FileName: UnicodeString; out FileDateTime: TDateTime; FollowLink: Boolean = True): Boolean;
// Sets when a file was changed; returns 0 or an errno value.
function FileSetDate(Handle: THandle; Age: LongInt): LongInt;
// Sets when a file was changed; returns 0 or an errno value.
function FileSetDate(const FileName: RawByteString; Age: LongInt): LongInt;
// Sets when a file was changed; returns 0 or an errno value.
function FileSetDate(const FileName: UnicodeString; Age: LongInt): LongInt;
// Whether a file that is not a folder exists.
function FileExists(const FileName: RawByteString; FollowLink: Boolean = True): Boolean;
// Whether a file that is not a folder exists.
function FileExists(const FileName: UnicodeString; FollowLink: Boolean = True): Boolean;
// Whether a folder exists.
function DirectoryExists(const Directory: RawByteString; FollowLink: Boolean = True): Boolean;
// Whether a folder exists.
function DirectoryExists(const Directory: UnicodeString; FollowLink: Boolean = True): Boolean;
// The fa flags of a file, or -1.
function FileGetAttr(const FileName: RawByteString): LongInt;
// The fa flags of a file, or -1.
function FileGetAttr(const FileName: UnicodeString): LongInt;
// Always fails with -1: the fa flags cannot be set on Unix.
function FileSetAttr(const FileName: RawByteString; Attr: LongInt): LongInt;
// Always fails with -1: the fa flags cannot be set on Unix.
function FileSetAttr(const FileName: UnicodeString; Attr: LongInt): LongInt;
// Whether the program may not write to a file.
function FileIsReadOnly(const FileName: RawByteString): Boolean;
// Whether the program may not write to a file.
function FileIsReadOnly(const FileName: UnicodeString): Boolean;
// Removes a file.
function DeleteFile(const FileName: RawByteString): Boolean;
// Removes a file.
function DeleteFile(const FileName: UnicodeString): Boolean;
// Renames or moves a file or folder.
function RenameFile(const OldName, NewName: RawByteString): Boolean;
// Renames or moves a file or folder.
function RenameFile(const OldName, NewName: UnicodeString): Boolean;
// Describes what a symbolic link points to; False if it is no link, or a broken one.
function FileGetSymLinkTarget(const FileName: RawByteString; out SymLinkRec: TRawbyteSymLinkRec): Boolean;
// Describes what a symbolic link points to; False if it is no link, or a broken one.
function FileGetSymLinkTarget(const FileName: UnicodeString; out SymLinkRec: TUnicodeSymLinkRec): Boolean;
// Gets the name in a symbolic link; False if it is no link, or a broken one.
function FileGetSymLinkTarget(const FileName: RawByteString; out TargetName: RawByteString): Boolean;
// Gets the name in a symbolic link; False if it is no link, or a broken one.
function FileGetSymLinkTarget(const FileName: UnicodeString; out TargetName: UnicodeString): Boolean;
// Reads the rest of an open file.
function GetFileContents(Handle: THandle): TBytes;
// Reads a whole file.
function GetFileContents(const FileName: RawByteString): TBytes;
// Reads a whole file.
function GetFileContents(const FileName: UnicodeString): TBytes;
// Reads a whole file as text.
function GetFileAsString(const FileName: RawByteString): RawByteString;
// Reads a whole file as text.
function GetFileAsString(const FileName: RawByteString; Encoding: TEncoding): RawByteString;
// Reads a whole file as text.
function GetFileAsString(const FileName: UnicodeString): UnicodeString;
// Reads a whole file as text.
function GetFileAsString(const FileName: UnicodeString; Encoding: TEncoding): UnicodeString;
// Starts a search for a name with * and ?; 0 if it found a file. End it with FindClose.
function FindFirst(const Path: RawByteString; Attr: LongInt; out Search: TRawbyteSearchRec): LongInt;
// Goes on with a search; 0 if it found a file.
function FindNext(var Search: TRawbyteSearchRec): LongInt;
// Ends a search.
procedure FindClose(var Search: TRawbyteSearchRec);
// Ends a search.
procedure FindClose(var Search: TUnicodeSearchRec);
// Starts a search for a name with * and ?; 0 if it found a file. End it with FindClose.
function FindFirst(const Path: UnicodeString; Attr: LongInt; out Search: TUnicodeSearchRec): LongInt;
// Goes on with a search; 0 if it found a file.
function FindNext(var Search: TUnicodeSearchRec): LongInt;
// Looks for a file in a list of folders, and gives its path or ''.
function FileSearch(const Name, DirList: RawByteString;
  Options: TFileSearchOptions = [sfoImplicitCurrentDir]): RawByteString;
// Looks for a file in a list of folders, and gives its path or ''.
function FileSearch(const Name, DirList: UnicodeString;
  Options: TFileSearchOptions = [sfoImplicitCurrentDir]): UnicodeString;
// Looks for a file in a list of folders, and gives its path or ''.
function FileSearch(const Name, DirList: RawByteString; ImplicitCurrentDir: Boolean): RawByteString;
// Looks for a file in a list of folders, and gives its path or ''.
function FileSearch(const Name, DirList: UnicodeString; ImplicitCurrentDir: Boolean): UnicodeString;
// Looks for a program in a list of folders, or else along PATH.
function ExeSearch(const Name: RawByteString; const DirList: RawByteString = ''): RawByteString;
// Looks for a program in a list of folders, or else along PATH.
function ExeSearch(const Name: UnicodeString; const DirList: UnicodeString = ''): UnicodeString;
// The current folder.
function GetCurrentDir: AnsiString;
// Changes the current folder.
function SetCurrentDir(const NewDir: RawByteString): Boolean;
// Changes the current folder.
function SetCurrentDir(const NewDir: UnicodeString): Boolean;
// Makes a folder.
function CreateDir(const NewDir: RawByteString): Boolean;
// Makes a folder.
function CreateDir(const NewDir: UnicodeString): Boolean;
// Removes an empty folder.
function RemoveDir(const Dir: RawByteString): Boolean;
// Removes an empty folder.
function RemoveDir(const Dir: UnicodeString): Boolean;
// Makes a folder and those above it that are missing.
function ForceDirectories(const Dir: RawByteString): Boolean;
// Makes a folder and those above it that are missing.
function ForceDirectories(const Dir: UnicodeString): Boolean;
// Gives a path a drive number for DiskFree and DiskSize.
function AddDisk(const Path: string): Byte;
// The free bytes on a drive, or -1. Drive 0 holds the current folder.
function DiskFree(Drive: Byte): Int64;
// The size of a drive, or -1. Drive 0 holds the current folder.
function DiskSize(Drive: Byte): Int64;
// Always 0: there are no drive letters here.
function GetDriveIDFromLetter(const Drive: RawByteString): Byte;
// Always 0: there are no drive letters here.
function GetDriveIDFromLetter(const Drive: UnicodeString): Byte;
