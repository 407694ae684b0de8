// Translates strings and resource strings with GNU gettext's compiled catalogues (.mo files).
unit gettext;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes;

const
  // The number that starts a catalogue.
  MOFileHeaderMagic = $950412DE;

type
  // The start of a catalogue.
  TMOFileHeader = packed record
    // MOFileHeaderMagic, the format's version and the number of strings.
    magic, revision, nstrings: LongWord;
    // Where the tables of originals and of translations start.
    OrigTabOffset, TransTabOffset: LongWord;
    // The number of slots in the hash table, and where it starts.
    HashTabSize, HashTabOffset: LongWord;
  end;

  // Locates a string in a catalogue.
  TMOStringInfo = packed record
    // The string's size and start, in bytes.
    length, offset: LongWord;
  end;

  // A table of string locations.
  TMOStringTable = array[0..(1 shl 30) div SizeOf(TMOStringInfo)] of TMOStringInfo;
  // A pointer to a table of string locations.
  PMOStringTable = ^TMOStringTable;
  // A table of 32-bit numbers.
  TLongWordArray = array[0..(1 shl 30) div SizeOf(LongWord)] of LongWord;
  // A pointer to a table of 32-bit numbers.
  PLongWordArray = ^TLongWordArray;
  // A table of strings.
  TPCharArray = array[0..(1 shl 30) div SizeOf(PChar)] of PChar;
  // A pointer to a table of strings.
  PPCharArray = ^TPCharArray;

  // A catalogue in memory.
  TMOFile = class
  private
    FContents: string;
    FOriginals, FTranslations: array of PChar;
    function Region(Offset, Size: Int64): PChar;
    function SortedIndex(Original: PChar): Int64;
  protected
    StringCount, HashTableSize: LongWord;
    HashTable: PLongWordArray;
    OrigTable, TranslTable: PMOStringTable;
    OrigStrings, TranslStrings: PPCharArray;
  public
    // Loads a catalogue from a file.
    constructor Create(const AFilename: string);
    // Loads a catalogue from a stream.
    constructor Create(AStream: TStream);
    // The translation of ALen characters, or ''. The hash is not needed.
    function Translate(AOrig: PChar; ALen: Integer; AHash: LongWord): string;
    // The translation of a string, or ''. The hash is not needed.
    function Translate(AOrig: string; AHash: LongWord): string;
    // The translation of a string, or ''.
    function Translate(AOrig: string): string;
  end;

  // A file is not a sound catalogue.
  EMOFileError = class(Exception);

// The user's language from LC_ALL, LC_MESSAGES or LANG, and its first two letters.
procedure GetLanguageIDs(var Lang, FallbackLang: string);
// Translates all resource strings.
procedure TranslateResourceStrings(AFile: TMOFile);
// Translates all resource strings with the files that exist; %s in the name stands for the language.
procedure TranslateResourceStrings(const AFilename: string);
// Translates one unit's resource strings.
procedure TranslateUnitResourceStrings(const AUnitName: string; AFile: TMOFile);
// Translates one unit's resource strings with the files that exist; %s in the name stands for the language.
procedure TranslateUnitResourceStrings(const AUnitName: string; const AFilename: string);

implementation

constructor TMOFile.Create(const AFilename: string);
var
  Stream: TStream;
begin
  Stream := TFileStream.Create(AFilename, fmOpenRead or fmShareDenyNone);
  try
    Create(Stream);
  finally
    Stream.Free;
  end;
end;

constructor TMOFile.Create(AStream: TStream);
var
  Header: TMOFileHeader;
  I: Int64;
begin
  SetLength(FContents, AStream.Size - AStream.Position);
  AStream.ReadBuffer(PChar(FContents)^, Length(FContents));
  if (Length(FContents) < SizeOf(Header)) or (PLongWord(FContents)^ <> MOFileHeaderMagic) then
    raise EMOFileError.Create('Invalid magic - not a MO file?');
  Move(FContents[1], Header, SizeOf(Header));
  StringCount := Header.nstrings;
  HashTableSize := Header.HashTabSize;
  HashTable := PLongWordArray(Region(Header.HashTabOffset, Int64(HashTableSize) * SizeOf(LongWord)));
  OrigTable := PMOStringTable(Region(Header.OrigTabOffset, Int64(StringCount) * SizeOf(TMOStringInfo)));
  TranslTable := PMOStringTable(Region(Header.TransTabOffset, Int64(StringCount) * SizeOf(TMOStringInfo)));
  SetLength(FOriginals, StringCount);
  SetLength(FTranslations, StringCount);
  for I := 0 to High(FOriginals) do
  begin
    FOriginals[I] := Region(OrigTable^[I].offset, OrigTable^[I].length);
    FTranslations[I] := Region(TranslTable^[I].offset, TranslTable^[I].length);
  end;
  OrigStrings := PPCharArray(FOriginals);
  TranslStrings := PPCharArray(FTranslations);
end;

function TMOFile.Region(Offset, Size: Int64): PChar;
begin
  if Offset + Size > Length(FContents) then
    raise EMOFileError.Create('The MO file is cut short or damaged');
  Result := PChar(FContents) + Offset;
end;

// The format keeps the originals sorted and makes the hash table optional, so this bisects. Gives -1 for none.
function TMOFile.SortedIndex(Original: PChar): Int64;
var
  First, Last, Order: Int64;
begin
  First := 0;
  Last := High(FOriginals);
  while First <= Last do
  begin
    Result := (First + Last) div 2;
    Order := StrComp(FOriginals[Result], Original);
    if Order = 0 then
      Exit;
    if Order < 0 then
      First := Result + 1
    else
      Last := Result - 1;
  end;
  Result := -1;
end;

function TMOFile.Translate(AOrig: PChar; ALen: Integer; AHash: LongWord): string;
var
  Original: string;
begin
  SetString(Original, AOrig, ALen);
  Result := Translate(Original);
end;

function TMOFile.Translate(AOrig: string; AHash: LongWord): string;
begin
  Result := Translate(AOrig);
end;

function TMOFile.Translate(AOrig: string): string;
var
  Index: Int64;
begin
  Result := '';
  Index := SortedIndex(PChar(AOrig));
  if Index >= 0 then
    Result := FTranslations[Index];
end;

procedure GetLanguageIDs(var Lang, FallbackLang: string);
begin
  Lang := GetEnvironmentVariable('LC_ALL');
  if Lang = '' then
    Lang := GetEnvironmentVariable('LC_MESSAGES');
  if Lang = '' then
    Lang := GetEnvironmentVariable('LANG');
  FallbackLang := Copy(Lang, 1, 2);
end;

// An entry whose context is the resource string's name comes before one without a context.
function TranslateOne(Name, Value: AnsiString; Hash: LongInt; Catalogue: Pointer): AnsiString;
begin
  Result := TMOFile(Catalogue).Translate(Name + #4 + Value);
  if (Result = '') and (Value <> '') then
    Result := TMOFile(Catalogue).Translate(Value);
end;

procedure TranslateResourceStrings(AFile: TMOFile);
begin
  SetResourceStrings(@TranslateOne, AFile);
end;

procedure TranslateUnitResourceStrings(const AUnitName: string; AFile: TMOFile);
begin
  SetUnitResourceStrings(AUnitName, @TranslateOne, AFile);
end;

// An empty unit name means every unit. A missing or damaged file translates nothing.
procedure ApplyFile(const UnitName, FileName: string);
var
  Catalogue: TMOFile;
begin
  if not FileExists(FileName) then
    Exit;
  try
    Catalogue := TMOFile.Create(FileName);
  except
    on EMOFileError do
      Exit;
    on EStreamError do
      Exit;
  end;
  if UnitName = '' then
    TranslateResourceStrings(Catalogue)
  else
    TranslateUnitResourceStrings(UnitName, Catalogue);
  Catalogue.Free;
end;

procedure TranslateResourceStrings(const AFilename: string);
begin
  TranslateUnitResourceStrings('', AFilename);
end;

procedure TranslateUnitResourceStrings(const AUnitName: string; const AFilename: string);
var
  Language, Fallback: string;
begin
  GetLanguageIDs(Language, Fallback);
  ApplyFile(AUnitName, Format(AFilename, [Fallback]));
  ApplyFile(AUnitName, Format(AFilename, [Copy(Language, 1, 5)]));
end;

end.
