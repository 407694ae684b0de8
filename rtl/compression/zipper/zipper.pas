// Makes and unpacks ZIP archives whose entries are stored or deflated.
unit Zipper;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, ZStream;

const
  // The systems that an entry may come from.
  OS_FAT = 0; OS_UNIX = 3; OS_OS2 = 6; OS_NTFS = 10; OS_VFAT = 14; OS_OSX = 19;
  // The kinds of file, in the upper half of a Unix entry's Attributes.
  UNIX_MASK = $F000; UNIX_DIR = $4000; UNIX_FILE = $8000; UNIX_LINK = $A000;
  // The permissions there.
  UNIX_RUSR = &400; UNIX_WUSR = &200; UNIX_XUSR = &100; UNIX_RGRP = &40; UNIX_WGRP = &20; UNIX_XGRP = &10;
  UNIX_ROTH = 4; UNIX_WOTH = 2; UNIX_XOTH = 1; UNIX_DEFAULT = &744;

type
  // An archive is bad, or a file is missing.
  EZipError = class(Exception);
  // Receives how much of an entry is done.
  TProgressEvent = procedure(Sender: TObject; const Pct: Double) of object;
  // Receives the percentage that compression saved.
  TOnEndOfFileEvent = procedure(Sender: TObject; const Ratio: Double) of object;
  // Receives the name of the next file.
  TOnStartFileEvent = procedure(Sender: TObject; const AFileName: string) of object;

  // A file in an archive.
  TZipFileEntry = class(TCollectionItem)
  private
    FArchiveName, FDiskName: string;
    FStream: TStream;
    FSize: Int64;
    FDateTime: TDateTime;
    FOS: Byte;
    FAttributes: LongWord;
    FLevel: TCompressionLevel;
    function GetArchiveName: string;
  public
    // Makes an entry dated now.
    constructor Create(ACollection: TCollection); override;
    // Whether the entry is a directory.
    function IsDirectory: Boolean;
    // Whether the entry is a symbolic link.
    function IsLink: Boolean;
    // Copies another entry.
    procedure Assign(Source: TPersistent); override;
    // The content, if it is not in a file.
    property Stream: TStream read FStream write FStream;
    // The name in the archive; by default the one on disk.
    property ArchiveFileName: string read GetArchiveName write FArchiveName;
    // The same as ArchiveFileName.
    property UTF8ArchiveFileName: string read GetArchiveName write FArchiveName;
    // The name on disk.
    property DiskFileName: string read FDiskName write FDiskName;
    // The same as DiskFileName.
    property UTF8DiskFileName: string read FDiskName write FDiskName;
    // The size of the content.
    property Size: Int64 read FSize write FSize;
    // When the file was changed.
    property DateTime: TDateTime read FDateTime write FDateTime;
    // The system that gives Attributes their meaning.
    property OS: Byte read FOS write FOS;
    // The file's kind and permissions.
    property Attributes: LongWord read FAttributes write FAttributes;
    // How hard to compress.
    property CompressionLevel: TCompressionLevel read FLevel write FLevel;
  end;

  // The files for an archive.
  TZipFileEntries = class(TCollection)
  private
    function GetEntry(Index: Integer): TZipFileEntry;
  public
    // Adds a file.
    function AddFileEntry(const ADiskFileName: string; const AArchiveFileName: string = ''): TZipFileEntry;
    // Adds what a stream holds from its position on.
    function AddFileEntry(const AStream: TStream; const AArchiveFileName: string): TZipFileEntry;
    // Adds files.
    procedure AddFileEntries(const List: TStrings);
    // The entries, counted from 0.
    property Entries[Index: Integer]: TZipFileEntry read GetEntry; default;
  end;

  // A file that was found in an archive.
  TFullZipFileEntry = class(TZipFileEntry)
  private
    FFlags, FMethod: Word;
    FCompressedSize, FOffset: Int64;
    FCRC32: LongWord;
  public
    // The entry's options.
    property BitFlags: Word read FFlags;
    // 0 if it is stored, 8 if it is deflated.
    property CompressMethod: Word read FMethod;
    // The size in the archive.
    property CompressedSize: Int64 read FCompressedSize;
    // The checksum of the content.
    property CRC32: LongWord read FCRC32 write FCRC32;
  end;

  // The files that were found in an archive.
  TFullZipFileEntries = class(TZipFileEntries)
  private
    function GetFullEntry(Index: Integer): TFullZipFileEntry;
  public
    // The entries, counted from 0.
    property FullEntries[Index: Integer]: TFullZipFileEntry read GetFullEntry; default;
  end;

  // Provides or receives the stream that an entry is unpacked to.
  TOnCustomStreamEvent = procedure(Sender: TObject; var AStream: TStream; AItem: TFullZipFileEntry) of object;
  // Provides or receives the stream of an archive.
  TCustomInputStreamEvent = procedure(Sender: TObject; var AStream: TStream) of object;

  // What TZipper and TUnZipper share.
  kp_TArchive = class
  private
    FFileName: RawByteString;
    FFileComment: string;
    FFiles: TStrings;
    FTerminated: Boolean;
    FOnProgress: TProgressEvent;
    FOnStartFile: TOnStartFileEvent;
    FOnEndFile: TOnEndOfFileEvent;
    function Transfer(Source, Target: TStream; Size: Int64): LongWord;
    procedure EndFile(Size, CompressedSize: Int64);
  public
    // It has no effect.
    BufferSize: LongWord;
    // Starts without files.
    constructor Create;
    // Frees the lists.
    destructor Destroy; override;
    // Stops after the current entry.
    procedure Terminate;
    // The name of the archive.
    property FileName: RawByteString read FFileName write FFileName;
    // The comment of the archive.
    property FileComment: string read FFileComment write FFileComment;
    // The names of files to pack or unpack.
    property Files: TStrings read FFiles;
    // Whether Terminate has been called.
    property Terminated: Boolean read FTerminated;
    // Called as an entry is copied.
    property OnProgress: TProgressEvent read FOnProgress write FOnProgress;
    // Called before each entry.
    property OnStartFile: TOnStartFileEvent read FOnStartFile write FOnStartFile;
    // Called after each entry.
    property OnEndFile: TOnEndOfFileEvent read FOnEndFile write FOnEndFile;
  end;

  // Makes an archive of Entries and Files.
  TZipper = class(kp_TArchive)
  private
    FEntries: TZipFileEntries;
    procedure Describe(Item: TZipFileEntry);
    function Pack(Item: TZipFileEntry; Target: TStream): LongWord;
    procedure WriteEntry(Item: TZipFileEntry; Target, Directory: TStream);
    procedure DescribeAll;
    procedure SetEntries(Value: TZipFileEntries);
  public
    // Whether names are marked as UTF-8.
    UseLanguageEncoding: Boolean;
    // It has no effect: each entry is compressed in memory.
    InMemSize: Int64;
    // Starts without entries.
    constructor Create;
    // Frees the entries.
    destructor Destroy; override;
    // Writes the archive to a stream.
    procedure SaveToStream(AStream: TStream);
    // Writes the archive to a file.
    procedure SaveToFile(const AFileName: RawByteString);
    // Writes the archive to FileName.
    procedure ZipAllFiles; virtual;
    // Packs files into FileName.
    procedure ZipFiles(FileList: TStrings);
    // Packs files into FileName.
    procedure ZipFiles(const AFileList: array of RawByteString);
    // Packs entries into FileName.
    procedure ZipFiles(AEntries: TZipFileEntries);
    // Packs files into an archive.
    procedure ZipFiles(const AZipFileName: RawByteString; FileList: TStrings);
    // Packs files into an archive.
    procedure ZipFiles(const AZipFileName: RawByteString; const FileList: array of RawByteString);
    // Packs entries into an archive.
    procedure ZipFiles(const AZipFileName: RawByteString; AEntries: TZipFileEntries);
    // Packs a file into FileName.
    procedure ZipFile(const AFileToBeZipped: RawByteString);
    // Packs a file into an archive.
    procedure ZipFile(const AZipFileName, AFileToBeZipped: RawByteString);
    // Packs a file, with no object needed.
    class procedure Zip(const AZipFileName, AFileToBeZipped: RawByteString);
    // Packs files, with no object needed.
    class procedure Zip(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
    // Packs files, with no object needed.
    class procedure Zip(const AZipFileName: RawByteString; AFileList: TStrings);
    // Forgets the entries and files.
    procedure Clear;
    // What to pack.
    property Entries: TZipFileEntries read FEntries write SetEntries;
  end;

  // Unpacks the entries named in Files, or all if there are none.
  TUnZipper = class(kp_TArchive)
  private
    FEntries: TFullZipFileEntries;
    FSource: TStream;
    FOutputPath: RawByteString;
    FOnOpenInputStream, FOnCloseInputStream: TCustomInputStreamEvent;
    FOnCreateStream, FOnDoneStream: TOnCustomStreamEvent;
    procedure Require(Condition: Boolean);
    function ReadText(Size: Integer): string;
    procedure ReadDirectory;
    procedure ReadEntry;
    procedure Unpack(Item: TFullZipFileEntry; Target: TStream);
    function PathFor(Item: TFullZipFileEntry): string;
    procedure UnpackToFile(Item: TFullZipFileEntry);
    procedure UnpackEntry(Item: TFullZipFileEntry);
    procedure ReadArchive(AndUnpack: Boolean);
  public
    // Whether the entries' directories are left out.
    Flat: Boolean;
    // It has no effect: names are kept as their bytes.
    UseUTF8: Boolean;
    // Starts without entries.
    constructor Create;
    // Frees the entries.
    destructor Destroy; override;
    // Reads the archive's Entries.
    procedure Examine;
    // Unpacks FileName.
    procedure UnZipAllFiles; virtual;
    // Unpacks an archive.
    procedure UnZipAllFiles(const AZipFileName: RawByteString);
    // Unpacks some entries of FileName.
    procedure UnZipFiles(AFileList: TStrings);
    // Unpacks some entries of an archive.
    procedure UnZipFiles(const AZipFileName: RawByteString; FileList: TStrings);
    // Unpacks some entries of an archive.
    procedure UnZipFiles(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
    // Unpacks an entry of FileName.
    procedure UnZipFile(const AExtractFileName: RawByteString);
    // Unpacks an entry of an archive.
    procedure UnZipFile(const AZipFileName, AExtractFileName: RawByteString);
    // Unpacks an archive, with no object needed.
    class procedure Unzip(const AZipFileName: RawByteString);
    // Unpacks an entry, with no object needed.
    class procedure Unzip(const AZipFileName, AExtractFileName: RawByteString);
    // Unpacks some entries, with no object needed.
    class procedure Unzip(const AZipFileName: RawByteString; const AFileList: array of RawByteString);
    // Forgets the entries and files.
    procedure Clear;
    // What the archive holds.
    property Entries: TFullZipFileEntries read FEntries;
    // The directory to unpack to.
    property OutputPath: RawByteString read FOutputPath write FOutputPath;
    // May provide the archive as a stream.
    property OnOpenInputStream: TCustomInputStreamEvent read FOnOpenInputStream write FOnOpenInputStream;
    // May keep that stream from being freed, by setting it to nil.
    property OnCloseInputStream: TCustomInputStreamEvent read FOnCloseInputStream write FOnCloseInputStream;
    // May provide a stream to unpack an entry to.
    property OnCreateStream: TOnCustomStreamEvent read FOnCreateStream write FOnCreateStream;
    // Takes that stream back; otherwise it is freed.
    property OnDoneStream: TOnCustomStreamEvent read FOnDoneStream write FOnDoneStream;
  end;

implementation

uses Math, CRC;

const
  LocalSignature = $04034B50;
  CentralSignature = $02014B50;
  EndSignature = $06054B50;
  Deflated = 8;
  NeedsZip64 = 'Archives that need Zip64 are not supported.';
  NoFileName = 'No archive filename for examine operation.';

type
  // What an entry's two headers both say.
  TFacts = packed record
    Version, Flags, Method: Word;
    Time, Checksum, CompressedSize, Size: LongWord;
    NameSize, ExtraSize: Word;
  end;
  TCentralHeader = packed record
    Signature: LongWord;
    MadeBy: Word;
    Facts: TFacts;
    CommentSize, Disk, InternalAttributes: Word;
    Attributes, Offset: LongWord;
  end;
  TEndRecord = packed record
    Signature: LongWord;
    Disk, DirectoryDisk, CountHere, Count: Word;
    Size, Offset: LongWord;
    CommentSize: Word;
  end;

function Narrow(Value: Int64): LongWord;
begin
  if Value >= High(LongWord) then
    raise EZipError.Create(NeedsZip64);
  Result := Value;
end;

procedure WriteText(Target: TStream; const Text: string);
begin
  Target.WriteBuffer(Pointer(Text)^, Length(Text));
end;

function ToDosTime(Moment: TDateTime): LongWord;
var
  Parts: TSystemTime;
begin
  DateTimeToSystemTime(Max(Moment, EncodeDate(1980, 1, 1)), Parts);
  with Parts do
    Result := LongWord(Year - 1980) shl 25 or Month shl 21 or Day shl 16 or Hour shl 11 or Minute shl 5 or
      Second div 2;
end;

function FromDosTime(Bits: LongWord): TDateTime;
begin
  if not TryEncodeDate(1980 + Bits shr 25, Bits shr 21 and 15, Bits shr 16 and 31, Result) then
    Result := EncodeDate(1980, 1, 1);
  Result := Result + ((Bits shr 11 and 31) * 3600 + (Bits shr 5 and 63) * 60 + (Bits and 31) * 2) / SecsPerDay;
end;

function HeaderFor(Item: TZipFileEntry; NameSize: Word; InUtf8: Boolean): TCentralHeader;
const
  Version = 20;
  Utf8Flag = $800;
begin
  Result := Default(TCentralHeader);
  Result.Signature := CentralSignature;
  Result.MadeBy := Item.OS shl 8 or Version;
  Result.Attributes := Item.Attributes;
  Result.Facts.Version := Version;
  Result.Facts.Flags := Utf8Flag * Ord(InUtf8);
  Result.Facts.Method := Deflated * Ord((Item.Size > 0) and (Item.CompressionLevel <> clNone));
  Result.Facts.Time := ToDosTime(Item.DateTime);
  Result.Facts.Size := Narrow(Item.Size);
  Result.Facts.NameSize := NameSize;
end;

{$i classes.inc}

end.
