// Reads well-formed XML into a DOM tree. Nothing is validated, and no other file is ever opened.
unit XMLRead;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils, DOM;

type
  // How bad an error is.
  TErrorSeverity = (esWarning, esError, esFatal);

  // The text is not well-formed.
  EXMLReadError = class(Exception)
  private
    FSeverity: TErrorSeverity;
    FErrorMessage: string;
    FLine, FLinePos: Integer;
  public
    // Makes an error that names its place.
    constructor Create(ASeverity: TErrorSeverity; const AMsg: string; ALine, ALinePos: Integer; const URI: string);
    // How bad the error is.
    property Severity: TErrorSeverity read FSeverity;
    // The message without the place.
    property ErrorMessage: string read FErrorMessage;
    // The line, counted from 1.
    property Line: Integer read FLine;
    // The column, counted from 1.
    property LinePos: Integer read FLinePos;
  end;
  // Sees an error before it is raised.
  TXMLErrorEvent = procedure(Error: EXMLReadError) of object;

  // How a TDOMParser reads.
  TDOMParseOptions = class
  public
    // Whether blanks at the start of content, and texts of only blanks, are kept.
    PreserveWhitespace: Boolean;
    // Whether comments are dropped.
    IgnoreComments: Boolean;
    // Whether CDATA sections become plain text.
    CDSectionsAsText: Boolean;
    // Whether prefixes are resolved.
    Namespaces: Boolean;
    // Whether a `<!DOCTYPE>` is an error.
    DisallowDoctype: Boolean;
    // It has no effect: entities are always replaced.
    ExpandEntities: Boolean;
    // If not zero, the most characters that a document may expand to.
    MaxChars: Cardinal;
  end;

  // A stream or a string to read.
  TXMLInputSource = class
  private
    FStream: TStream;
    FStringData: string;
  public
    // Where the text came from; errors name SystemID.
    BaseURI, SystemID, PublicID: DOMString;
    // Reads from a stream.
    constructor Create(AStream: TStream); overload;
    // Reads from a string.
    constructor Create(const AStringData: string); overload;
    // The stream, or nil.
    property Stream: TStream read FStream;
    // The string.
    property StringData: string read FStringData;
  end;

  // Reads documents, with options.
  TDOMParser = class
  private
    FOptions: TDOMParseOptions;
    FOnError: TXMLErrorEvent;
  public
    // Makes a parser with every option off.
    constructor Create;
    // Frees the parser and its options.
    destructor Destroy; override;
    // Reads a document, which the caller frees even after an error.
    procedure Parse(Src: TXMLInputSource; out ADoc: TXMLDocument);
    // Reads the document in the file that a URI names.
    procedure ParseUri(const URI: DOMString; out ADoc: TXMLDocument);
    // How to read.
    property Options: TDOMParseOptions read FOptions;
    // Sees an error before it is raised.
    property OnError: TXMLErrorEvent read FOnError write FOnError;
  end;

// Reads a document, which the caller frees even after an error.
procedure ReadXMLFile(out ADoc: TXMLDocument; const AFilename: string);
// Reads a document from a text file.
procedure ReadXMLFile(out ADoc: TXMLDocument; var F: Text);
// Reads a document from a stream.
procedure ReadXMLFile(out ADoc: TXMLDocument; F: TStream; const ABaseURI: string = 'stream:');
// Appends the nodes in a file to an element.
procedure ReadXMLFragment(AParentNode: TDOMNode; const AFilename: string);
// Appends the nodes in a text file to an element.
procedure ReadXMLFragment(AParentNode: TDOMNode; var F: Text);
// Appends the nodes in a stream to an element.
procedure ReadXMLFragment(AParentNode: TDOMNode; F: TStream; const ABaseURI: string = 'stream:');

implementation

uses URIParser;

{$i scanner.inc}
{$i parser.inc}

function RestOf(Stream: TStream): string; overload;
var
  Size, Count: SizeInt;
begin
  Result := '';
  Size := 0;
  repeat
    SetLength(Result, 2 * Size + 4096);
    Count := Stream.Read(Result[Size + 1], Length(Result) - Size);
    Inc(Size, Count);
  until Count <= 0;
  SetLength(Result, Size);
end;

function RestOf(var F: Text): string; overload;
var
  Line: string;
begin
  Result := '';
  while not EOF(F) do
  begin
    ReadLn(F, Line);
    Result := Result + Line + #10;
  end;
end;

function FileBytes(const FileName: string): string;
var
  Stream: TStream;
begin
  Stream := TFileStream.Create(FileName, fmOpenRead or fmShareDenyWrite);
  try
    Result := RestOf(Stream);
  finally
    Stream.Free;
  end;
end;

procedure ReadInto(Top: TDOMNode; const Bytes, URI: string; Options: TDOMParseOptions);
var
  Parser: TParser;
  Defaults: TDOMParseOptions;
begin
  Defaults := TDOMParseOptions.Create;
  Parser := TParser.Create;
  try
    if Options = nil then
      Options := Defaults;
    Parser.Run(Top, Bytes, URI, Options);
  finally
    Parser.Free;
    Defaults.Free;
  end;
end;

constructor EXMLReadError.Create(ASeverity: TErrorSeverity; const AMsg: string; ALine, ALinePos: Integer;
  const URI: string);
begin
  inherited CreateFmt('In ''%s'' (line %d pos %d): %s', [URI, ALine, ALinePos, AMsg]);
  FSeverity := ASeverity;
  FErrorMessage := AMsg;
  FLine := ALine;
  FLinePos := ALinePos;
end;

constructor TXMLInputSource.Create(AStream: TStream);
begin
  FStream := AStream;
end;

constructor TXMLInputSource.Create(const AStringData: string);
begin
  FStringData := AStringData;
end;

constructor TDOMParser.Create;
begin
  FOptions := TDOMParseOptions.Create;
end;

destructor TDOMParser.Destroy;
begin
  FOptions.Free;
  inherited Destroy;
end;

procedure TDOMParser.Parse(Src: TXMLInputSource; out ADoc: TXMLDocument);
begin
  ADoc := TXMLDocument.Create;
  try
    if Src.Stream <> nil then
      ReadInto(ADoc, RestOf(Src.Stream), string(Src.SystemID), FOptions)
    else
      ReadInto(ADoc, Src.StringData, string(Src.SystemID), FOptions);
  except
    on E: EXMLReadError do
    begin
      if Assigned(FOnError) then
        FOnError(E);
      raise;
    end;
  end;
end;

procedure TDOMParser.ParseUri(const URI: DOMString; out ADoc: TXMLDocument);
var
  FileName: string;
  Src: TXMLInputSource;
begin
  ADoc := nil;
  if not URIToFilename(string(URI), FileName) then
    raise EXMLReadError.Create(esFatal, 'The specified URI could not be resolved', 0, 0, string(URI));
  Src := TXMLInputSource.Create(FileBytes(FileName));
  try
    Src.SystemID := URI;
    Parse(Src, ADoc);
  finally
    Src.Free;
  end;
end;

procedure ReadXMLFile(out ADoc: TXMLDocument; const AFilename: string);
var
  Bytes: string;
begin
  ADoc := nil;
  Bytes := FileBytes(AFilename);
  ADoc := TXMLDocument.Create;
  ReadInto(ADoc, Bytes, FilenameToURI(AFilename), nil);
end;

procedure ReadXMLFile(out ADoc: TXMLDocument; var F: Text);
begin
  ADoc := TXMLDocument.Create;
  ReadInto(ADoc, RestOf(F), FilenameToURI(TextRec(F).Name), nil);
end;

procedure ReadXMLFile(out ADoc: TXMLDocument; F: TStream; const ABaseURI: string);
begin
  ADoc := TXMLDocument.Create;
  ReadInto(ADoc, RestOf(F), ABaseURI, nil);
end;

procedure ReadXMLFragment(AParentNode: TDOMNode; const AFilename: string);
begin
  ReadInto(AParentNode, FileBytes(AFilename), FilenameToURI(AFilename), nil);
end;

procedure ReadXMLFragment(AParentNode: TDOMNode; var F: Text);
begin
  ReadInto(AParentNode, RestOf(F), FilenameToURI(TextRec(F).Name), nil);
end;

procedure ReadXMLFragment(AParentNode: TDOMNode; F: TStream; const ABaseURI: string);
begin
  ReadInto(AParentNode, RestOf(F), ABaseURI, nil);
end;

end.
