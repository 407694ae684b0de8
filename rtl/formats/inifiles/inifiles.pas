// Settings in INI files: sections in brackets that hold name=value lines.
unit IniFiles;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, Contnrs;

type
  // Maps strings to integers; case matters.
  TStringHash = class
  private
    FTable: TFPDataHashTable;
    FAddReplacesExisting: Boolean;
  public
    // Makes a table with room for about ACapacity keys.
    constructor Create(ACapacity: Cardinal = 256);
    // Frees the table.
    destructor Destroy; override;
    // Adds a key. A known one raises EDuplicate, unless AddReplacesExisting.
    procedure Add(const Key: string; Value: Integer);
    // Removes all keys.
    procedure Clear;
    // Changes a key's value. False if the key is unknown.
    function Modify(const Key: string; Value: Integer): Boolean;
    // Removes a key.
    procedure Remove(const Key: string);
    // A key's value, or -1.
    function ValueOf(const Key: string): Integer;
    // Whether Add may change a known key.
    property AddReplacesExisting: Boolean read FAddReplacesExisting write FAddReplacesExisting;
  end;

  // A string list that searches through hash tables.
  THashedStringList = class(TStringList)
  private
    // By whether they hold names rather than lines; nil when out of date.
    FIndexes: array[Boolean] of TStringHash;
    FIndexedWithCase: Boolean;
    procedure DropIndexes;
    function Folded(const S: string): string;
    function LookUp(const Key: string; ByName: Boolean): Integer;
  protected
    procedure Changed; override;
  public
    // Frees the list and its tables.
    destructor Destroy; override;
    // The index of the last string equal to S, or -1.
    function IndexOf(const S: string): Integer; override;
    // The index of the last name=value line with this name, or -1.
    function IndexOfName(const Name: string): Integer; override;
  end;

  // A line of a section. A comment has no value, and a line without '=' has no name.
  TIniFileKey = class
  private
    FIdent, FValue: string;
  public
    // Makes a line.
    constructor Create(const AIdent, AValue: string);
    // The name.
    property Ident: string read FIdent write FIdent;
    // The value.
    property Value: string read FValue write FValue;
  end;

  // Owns the lines of a section.
  TIniFileKeyList = class(TList)
  private
    function GetItem(Index: Integer): TIniFileKey;
  public
    // Frees the lines.
    procedure Clear; override;
    // A line, or nil if there is none at Index.
    property Items[Index: Integer]: TIniFileKey read GetItem; default;
  end;

  // A section and its lines.
  TIniFileSection = class
  private
    FName: string;
    FKeyList: TIniFileKeyList;
  public
    // Makes an empty section.
    constructor Create(const AName: string);
    // Frees the section and its lines.
    destructor Destroy; override;
    // Whether it holds nothing but comments.
    function Empty: Boolean;
    // The text between the brackets.
    property Name: string read FName;
    // The lines.
    property KeyList: TIniFileKeyList read FKeyList;
  end;

  // Owns the sections of a file.
  TIniFileSectionList = class(TList)
  private
    function GetItem(Index: Integer): TIniFileSection;
  public
    // Frees the sections.
    procedure Clear; override;
    // A section, or nil if there is none at Index.
    property Items[Index: Integer]: TIniFileSection read GetItem; default;
  end;

  // A choice of how a file is read and written.
  TIniFileOption = (ifoStripComments, ifoStripInvalid, ifoEscapeLineFeeds, ifoCaseSensitive, ifoStripQuotes,
    ifoFormatSettingsActive, ifoWriteStringBoolean);
  // How a file is read and written.
  TIniFileOptions = set of TIniFileOption;
  // Something more that ReadSectionValues can return.
  TSectionValuesOption = (svoIncludeComments, svoIncludeInvalid, svoIncludeQuotes);
  // What ReadSectionValues returns besides names and values.
  TSectionValuesOptions = set of TSectionValuesOption;

  // Typed settings over a store of strings that descendants supply.
  TCustomIniFile = class
  private
    FFileName: string;
    FOptions: TIniFileOptions;
    FEncoding: TEncoding;
    FOwnsEncoding: Boolean;
    FTrueStrings, FFalseStrings: TStringArray;
    function GetOption(Option: TIniFileOption): Boolean;
    procedure SetOption(Option: TIniFileOption; Value: Boolean);
    function Formats: TFormatSettings;
  protected
    procedure SetEncoding(const aEncoding: TEncoding); virtual;
  public
    // The formats of numbers and dates under ifoFormatSettingsActive.
    FormatSettings: TFormatSettings;
    // Opens a file in an encoding, which it owns unless that is a standard one.
    constructor Create(const AFileName: string; ADefaultEncoding: TEncoding; AOptions: TIniFileOptions = []); overload;
    // Opens a file in an encoding.
    constructor Create(const AFileName: string; ADefaultEncoding: TEncoding; AOwnsEncoding: Boolean; AOptions: TIniFileOptions = []); overload;
    // Opens a file, which need not exist.
    constructor Create(const AFileName: string; AOptions: TIniFileOptions = []); virtual; overload;
    // Opens a file, in which a final backslash may continue a line.
    constructor Create(const AFileName: string; AEscapeLineFeeds: Boolean); virtual; overload;
    // Frees the object.
    destructor Destroy; override;
    // Sets the words for True or for False; the first is the one written.
    procedure SetBoolStringValues(ABoolValue: Boolean; Values: array of string);
    // Whether a section exists and holds more than comments.
    function SectionExists(const Section: string): Boolean; virtual;
    // A value, or Default.
    function ReadString(const Section, Ident, Default: string): string; virtual; abstract;
    // Sets a value.
    procedure WriteString(const Section, Ident, Value: string); virtual; abstract;
    // A value as an integer, or Default.
    function ReadInteger(const Section, Ident: string; Default: LongInt): LongInt; virtual;
    // Sets a value to an integer.
    procedure WriteInteger(const Section, Ident: string; Value: LongInt); virtual;
    // A value as a 64-bit integer, or Default.
    function ReadInt64(const Section, Ident: string; Default: Int64): Int64; virtual;
    // Sets a value to a 64-bit integer.
    procedure WriteInt64(const Section, Ident: string; Value: Int64); virtual;
    // Whether a value starts with 1 or, if words are set, is a word for True; or Default.
    function ReadBool(const Section, Ident: string; Default: Boolean): Boolean; virtual;
    // Sets a value to 1 or 0, or to a word under ifoWriteStringBoolean.
    procedure WriteBool(const Section, Ident: string; Value: Boolean); virtual;
    // A value as a date, or Default.
    function ReadDate(const Section, Ident: string; Default: TDateTime): TDateTime; virtual;
    // A value as a date and time, or Default.
    function ReadDateTime(const Section, Ident: string; Default: TDateTime): TDateTime; virtual;
    // A value as a real number, or Default.
    function ReadFloat(const Section, Ident: string; Default: Double): Double; virtual;
    // A value as a time of day, or Default.
    function ReadTime(const Section, Ident: string; Default: TDateTime): TDateTime; virtual;
    // Writes the bytes that a value spells in hexadecimal to a stream, and gives their number.
    function ReadBinaryStream(const Section, Name: string; Value: TStream): Integer; virtual;
    // Sets a value to a date.
    procedure WriteDate(const Section, Ident: string; Value: TDateTime); virtual;
    // Sets a value to a date and time.
    procedure WriteDateTime(const Section, Ident: string; Value: TDateTime); virtual;
    // Sets a value to a real number.
    procedure WriteFloat(const Section, Ident: string; Value: Double); virtual;
    // Sets a value to a time of day.
    procedure WriteTime(const Section, Ident: string; Value: TDateTime); virtual;
    // Sets a value to a stream's bytes in hexadecimal.
    procedure WriteBinaryStream(const Section, Name: string; Value: TStream); virtual;
    // Lists the names in a section.
    procedure ReadSection(const Section: string; Strings: TStrings); virtual; abstract;
    // Lists the sections.
    procedure ReadSections(Strings: TStrings); virtual; abstract;
    // Lists a section as name=value lines, and what Options asks for.
    procedure ReadSectionValues(const Section: string; Strings: TStrings; Options: TSectionValuesOptions); virtual; overload;
    // Lists a section as name=value lines.
    procedure ReadSectionValues(const Section: string; Strings: TStrings); virtual; overload;
    // Removes a section.
    procedure EraseSection(const Section: string); virtual; abstract;
    // Removes a value.
    procedure DeleteKey(const Section, Ident: string); virtual; abstract;
    // Saves the changes.
    procedure UpdateFile; virtual; abstract;
    // Whether a value exists.
    function ValueExists(const Section, Ident: string): Boolean; virtual;
    // The file's encoding; nil takes the bytes as they are.
    property Encoding: TEncoding read FEncoding write SetEncoding;
    // The file's name.
    property FileName: string read FFileName;
    // How the file is read and written.
    property Options: TIniFileOptions read FOptions write FOptions;
    // Whether a final backslash continues a line.
    property EscapeLineFeeds: Boolean index ifoEscapeLineFeeds read GetOption;
    // Whether case matters in names.
    property CaseSensitive: Boolean index ifoCaseSensitive read GetOption write SetOption;
    // Whether quotes around a value are dropped on reading.
    property StripQuotes: Boolean index ifoStripQuotes read GetOption write SetOption;
    // Whether FormatSettings is used instead of the program's.
    property FormatSettingsActive: Boolean index ifoFormatSettingsActive read GetOption write SetOption;
    // The words for True.
    property BoolTrueStrings: TStringArray read FTrueStrings write FTrueStrings;
    // The words for False.
    property BoolFalseStrings: TStringArray read FFalseStrings write FFalseStrings;
    // Whether Encoding is freed with the object.
    property OwnsEncoding: Boolean read FOwnsEncoding;
  end;

  // An INI file or stream that is saved after each change, unless CacheUpdates.
  TIniFile = class(TCustomIniFile)
  private
    FSections: TIniFileSectionList;
    FStream: TStream;
    FCacheUpdates, FDirty, FWriteBOM: Boolean;
    function SameName(const A, B: string): Boolean;
    function FindSection(const Name: string): TIniFileSection;
    function FindKey(const Section, Ident: string): TIniFileKey;
    function AddSection(const Name: string): TIniFileSection;
    procedure ParseLine(const Line: string; var Section: TIniFileSection);
    procedure Parse(Lines: TStrings);
    procedure Render(Lines: TStrings; GapAfterComment: Boolean);
    procedure SetCacheUpdates(const AValue: Boolean);
    procedure SetWriteBOM(const AValue: Boolean);
  protected
    // Loads the file or stream.
    procedure ReadIniValues;
    // Saves now, or notes the change if CacheUpdates.
    procedure MaybeUpdateFile;
    procedure SetEncoding(const aEncoding: TEncoding); override;
    // Whether there are unsaved changes.
    property Dirty: Boolean read FDirty;
  public
    // Opens a file, which need not exist. Adds ifoStripQuotes, except for a TMemIniFile.
    constructor Create(const AFileName: string; AOptions: TIniFileOptions = []); override; overload;
    // Reads a stream, which later receives the changes.
    constructor Create(AStream: TStream; AOptions: TIniFileOptions = []); overload;
    // Reads a stream, in which a final backslash may continue a line.
    constructor Create(AStream: TStream; AEscapeLineFeeds: Boolean); overload;
    // Reads a stream in an encoding, which it owns unless that is a standard one.
    constructor Create(AStream: TStream; ADefaultEncoding: TEncoding; AOptions: TIniFileOptions = []); overload;
    // Reads a stream in an encoding.
    constructor Create(AStream: TStream; ADefaultEncoding: TEncoding; AOwnsEncoding: Boolean; AOptions: TIniFileOptions = []); overload;
    // Saves cached changes, ignoring a failure.
    destructor Destroy; override;
    // A value, or Default.
    function ReadString(const Section, Ident, Default: string): string; override;
    // Sets a value.
    procedure WriteString(const Section, Ident, Value: string); override;
    // Lists the names in a section.
    procedure ReadSection(const Section: string; Strings: TStrings); override;
    // Lists every line of a section.
    procedure ReadSectionRaw(const Section: string; Strings: TStrings);
    // Lists the sections.
    procedure ReadSections(Strings: TStrings); override;
    // Lists a section as name=value lines, and what AOptions asks for.
    procedure ReadSectionValues(const Section: string; Strings: TStrings; AOptions: TSectionValuesOptions = [svoIncludeInvalid]); override; overload;
    // Removes a section.
    procedure EraseSection(const Section: string); override;
    // Removes a value.
    procedure DeleteKey(const Section, Ident: string); override;
    // Saves the changes, making the file's folder if need be.
    procedure UpdateFile; override;
    // The stream in use, or nil.
    property Stream: TStream read FStream;
    // Whether changes wait for UpdateFile or Free.
    property CacheUpdates: Boolean read FCacheUpdates write SetCacheUpdates;
    // Whether the encoding's byte order mark is written.
    property WriteBOM: Boolean read FWriteBOM write SetWriteBOM;
  end;

  // An INI file whose changes wait in memory.
  TMemIniFile = class(TIniFile)
    // Opens a file, which need not exist.
    constructor Create(const AFileName: string; AOptions: TIniFileOptions = []); override; overload;
    // Removes all sections.
    procedure Clear;
    // Appends the text to List.
    procedure GetStrings(List: TStrings);
    // Changes the file's name, and may load that file.
    procedure Rename(const AFileName: string; Reload: Boolean);
    // Replaces the contents with the text in List.
    procedure SetStrings(List: TStrings);
  end;

implementation

{$I lists.inc}
{$I values.inc}
{$I text.inc}

end.
