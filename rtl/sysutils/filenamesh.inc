// Declarations: taking file names apart and putting them together.

type
  // What ExpandFileNameCase found.
  TFilenameCaseMatch = (mkNone, mkExactMatch, mkSingleMatch, mkAmbiguous);

// Whether the character at Index separates folders.
function IsPathDelimiter(const Path: RawByteString; Index: Integer): Boolean;
// Whether the character at Index separates folders.
function IsPathDelimiter(const Path: UnicodeString; Index: Integer): Boolean;
// Replaces the extension, dot included.
function ChangeFileExt(const FileName, Extension: RawByteString): RawByteString;
// Replaces the extension, dot included.
function ChangeFileExt(const FileName, Extension: UnicodeString): UnicodeString;
// The extension, dot included.
function ExtractFileExt(const FileName: RawByteString): RawByteString;
// The extension, dot included.
function ExtractFileExt(const FileName: UnicodeString): UnicodeString;
// The folder, with its closing separator.
function ExtractFilePath(const FileName: RawByteString): RawByteString;
// The folder, with its closing separator.
function ExtractFilePath(const FileName: UnicodeString): UnicodeString;
// The name and extension.
function ExtractFileName(const FileName: RawByteString): RawByteString;
// The name and extension.
function ExtractFileName(const FileName: UnicodeString): UnicodeString;
// The folder, without its closing separator.
function ExtractFileDir(const FileName: RawByteString): RawByteString;
// The folder, without its closing separator.
function ExtractFileDir(const FileName: UnicodeString): UnicodeString;
// The drive, or the //host/share that a name starts with.
function ExtractFileDrive(const FileName: RawByteString): RawByteString;
// The drive, or the //host/share that a name starts with.
function ExtractFileDrive(const FileName: UnicodeString): UnicodeString;
// The name itself: there are no short names here.
function ExtractShortPathName(const FileName: RawByteString): RawByteString;
// The name itself: there are no short names here.
function ExtractShortPathName(const FileName: UnicodeString): UnicodeString;
// Makes every separator a slash.
function SetDirSeparators(const FileName: RawByteString): RawByteString;
// Makes every separator a slash.
function SetDirSeparators(const FileName: UnicodeString): UnicodeString;
// Makes every separator a slash, in place.
procedure DoDirSeparators(var FileName: RawByteString);
// Makes every separator a slash, in place.
procedure DoDirSeparators(var FileName: UnicodeString);
// Makes sure that a path ends in a separator.
function IncludeTrailingPathDelimiter(const Path: RawByteString): RawByteString;
// Makes sure that a path ends in a separator.
function IncludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString;
// Makes sure that a path ends in a separator.
function IncludeTrailingBackslash(const Path: RawByteString): RawByteString;
// Makes sure that a path ends in a separator.
function IncludeTrailingBackslash(const Path: UnicodeString): UnicodeString;
// Takes a separator off the end of a path.
function ExcludeTrailingPathDelimiter(const Path: RawByteString): RawByteString;
// Takes a separator off the end of a path.
function ExcludeTrailingPathDelimiter(const Path: UnicodeString): UnicodeString;
// Takes a separator off the end of a path.
function ExcludeTrailingBackslash(const Path: RawByteString): RawByteString;
// Takes a separator off the end of a path.
function ExcludeTrailingBackslash(const Path: UnicodeString): UnicodeString;
// Makes sure that a path starts with a separator.
function IncludeLeadingPathDelimiter(const Path: RawByteString): RawByteString;
// Makes sure that a path starts with a separator.
function IncludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString;
// Takes a separator off the start of a path.
function ExcludeLeadingPathDelimiter(const Path: RawByteString): RawByteString;
// Takes a separator off the start of a path.
function ExcludeLeadingPathDelimiter(const Path: UnicodeString): UnicodeString;
// Joins paths with one separator between each two.
function ConcatPaths(const Paths: array of RawByteString): RawByteString;
// Joins paths with one separator between each two.
function ConcatPaths(const Paths: array of UnicodeString): UnicodeString;
// The absolute form of a name, with ~, . and .. worked out.
function ExpandFileName(const FileName: RawByteString): RawByteString;
// The absolute form of a name, with ~, . and .. worked out.
function ExpandFileName(const FileName: UnicodeString): UnicodeString;
// The absolute form of a name, with ~, . and .. worked out.
function ExpandUNCFileName(const FileName: RawByteString): RawByteString;
// The absolute form of a name, with ~, . and .. worked out.
function ExpandUNCFileName(const FileName: UnicodeString): UnicodeString;
// The absolute form of a name, in the case that the file has on disk.
function ExpandFileNameCase(const FileName: RawByteString; out MatchFound: TFilenameCaseMatch): RawByteString;
// The absolute form of a name, in the case that the file has on disk.
function ExpandFileNameCase(const FileName: UnicodeString; out MatchFound: TFilenameCaseMatch): UnicodeString;
// The way to DestName from the folder of BaseName.
function ExtractRelativePath(const BaseName, DestName: RawByteString): RawByteString;
// The way to DestName from the folder of BaseName.
function ExtractRelativePath(const BaseName, DestName: UnicodeString): UnicodeString;
// Cuts DirName at each separator, points Dirs to what follows them, and returns how many there are.
function GetDirs(var DirName: RawByteString; var Dirs: array of PChar): LongInt;
// Orders two file names; case matters.
function AnsiCompareFileName(const S1, S2: string): SizeInt;
// Whether two file names are the same; case matters.
function SameFileName(const S1, S2: string): Boolean;
// Makes a file name lower case.
function AnsiLowerCaseFileName(const S: string): string;
// Makes a file name upper case.
function AnsiUpperCaseFileName(const S: string): string;
