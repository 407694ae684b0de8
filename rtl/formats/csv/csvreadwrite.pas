// Reads and writes comma-separated values a cell at a time, as RFC 4180 describes them.
unit CSVReadWrite;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

type
  // A delimiter or a quote.
  TCSVChar = Char;
  // What a text started with.
  TCSVByteOrderMark = (bomNone, bomUTF8, bomUTF16LE, bomUTF16BE);

  // The settings of a dialect.
  TCSVHandler = class(TPersistent)
  protected
    FDelimiter, FQuoteChar: TCSVChar;
    FLineEnding: string;
    FIgnoreOuterWhitespace, FQuoteOuterWhitespace, FEqualColCountPerRow: Boolean;
  public
    // Starts with commas and double quotes.
    constructor Create; virtual;
    // Copies another handler's settings.
    procedure Assign(ASource: TPersistent); override;
    // Copies another handler's settings.
    procedure AssignCSVProperties(ASource: TCSVHandler);
    // What stands between cells.
    property Delimiter: TCSVChar read FDelimiter write FDelimiter;
    // What encloses a cell that has special characters.
    property QuoteChar: TCSVChar read FQuoteChar write FQuoteChar;
    // What ends rows that are written, and lines within cells.
    property LineEnding: string read FLineEnding write FLineEnding;
    // Whether blanks before a cell are dropped.
    property IgnoreOuterWhitespace: Boolean read FIgnoreOuterWhitespace write FIgnoreOuterWhitespace;
    // Whether a cell with blanks around it is quoted.
    property QuoteOuterWhitespace: Boolean read FQuoteOuterWhitespace write FQuoteOuterWhitespace;
    // Whether a document pads its short rows.
    property EqualColCountPerRow: Boolean read FEqualColCountPerRow write FEqualColCountPerRow;
  end;

  // Reads cells.
  TCSVParser = class(TCSVHandler)
  private
    FSource, FOwnSource: TStream;
    FBuffer: array[0..4095] of Char;
    FPosition, FFilled, FRow, FCol, FMaxColCount: Integer;
    FCell: string;
    FFreeStream, FDetectBOM: Boolean;
    FBOM: TCSVByteOrderMark;
    function AtEnd: Boolean;
    function Take(C: Char): Boolean;
    function TakeLineEnd: Boolean;
    procedure TakeUntil(const Stops: TSysCharSet);
    procedure TakeQuoted;
    procedure TakeCell;
    procedure SkipMark;
    procedure ReleaseSource;
  public
    // Frees the parser, and its stream if FreeStream is set.
    destructor Destroy; override;
    // Starts reading a stream from its beginning.
    procedure SetSource(AStream: TStream); overload;
    // Starts reading a text.
    procedure SetSource(const AString: string); overload;
    // Goes back to the beginning.
    procedure ResetParser;
    // Reads the next cell, if there is one.
    function ParseNextCell: Boolean;
    // The row of the cell, counted from 0.
    property CurrentRow: Integer read FRow;
    // The column of the cell, counted from 0.
    property CurrentCol: Integer read FCol;
    // The text of the cell.
    property CurrentCellText: string read FCell;
    // The most cells in a row so far.
    property MaxColCount: Integer read FMaxColCount;
    // Whether the parser owns its stream.
    property FreeStream: Boolean read FFreeStream write FFreeStream;
    // The byte order mark that was found.
    property BOM: TCSVByteOrderMark read FBOM;
    // Whether a byte order mark is skipped.
    property DetectBOM: Boolean read FDetectBOM write FDetectBOM default False;
  end;

  // Writes cells.
  TCSVBuilder = class(TCSVHandler)
  private
    FOutput: TStream;
    FDefaultOutput: TMemoryStream;
    FInRow: Boolean;
    function GetDefaultOutputAsString: string;
  protected
    procedure AppendStringToStream(const AString: string; AStream: TStream);
    function QuoteCSVString(const AValue: string): string;
  public
    // Makes a builder that writes to DefaultOutput.
    constructor Create; override;
    // Frees the builder and DefaultOutput.
    destructor Destroy; override;
    // Starts writing to a stream, or with nil to DefaultOutput.
    procedure SetOutput(AStream: TStream);
    // Starts again, emptying DefaultOutput.
    procedure ResetBuilder;
    // Writes a cell, in quotes if it needs them.
    procedure AppendCell(const AValue: string);
    // Ends the row.
    procedure AppendRow;
    // Where cells go if no stream has been set.
    property DefaultOutput: TMemoryStream read FDefaultOutput;
    // What DefaultOutput holds.
    property DefaultOutputAsString: string read GetDefaultOutputAsString;
  end;

// Replaces every kind of line ending.
function ChangeLineEndings(const AString, ALineEnding: string): string;

implementation

const
  Blanks = [' ', #9];

constructor TCSVHandler.Create;
begin
  inherited Create;
  FDelimiter := ',';
  FQuoteChar := '"';
  FLineEnding := sLineBreak;
  FQuoteOuterWhitespace := True;
  FEqualColCountPerRow := True;
end;

procedure TCSVHandler.Assign(ASource: TPersistent);
begin
  if ASource is TCSVHandler then
    AssignCSVProperties(TCSVHandler(ASource))
  else
    inherited Assign(ASource);
end;

procedure TCSVHandler.AssignCSVProperties(ASource: TCSVHandler);
begin
  FDelimiter := ASource.FDelimiter;
  FQuoteChar := ASource.FQuoteChar;
  FLineEnding := ASource.FLineEnding;
  FIgnoreOuterWhitespace := ASource.FIgnoreOuterWhitespace;
  FQuoteOuterWhitespace := ASource.FQuoteOuterWhitespace;
  FEqualColCountPerRow := ASource.FEqualColCountPerRow;
end;

function TCSVParser.AtEnd: Boolean;
begin
  if (FPosition >= FFilled) and (FSource <> nil) then
  begin
    FFilled := FSource.Read(FBuffer, SizeOf(FBuffer));
    FPosition := 0;
  end;
  Result := FPosition >= FFilled;
end;

function TCSVParser.Take(C: Char): Boolean;
begin
  Result := not AtEnd and (FBuffer[FPosition] = C);
  Inc(FPosition, Ord(Result));
end;

function TCSVParser.TakeLineEnd: Boolean;
begin
  Result := Take(#13);
  Result := Take(#10) or Result;
end;

procedure TCSVParser.TakeUntil(const Stops: TSysCharSet);
var
  Start: Integer;
  Piece: string;
begin
  while not AtEnd and not (FBuffer[FPosition] in Stops) do
  begin
    Start := FPosition;
    while (FPosition < FFilled) and not (FBuffer[FPosition] in Stops) do
      Inc(FPosition);
    SetString(Piece, @FBuffer[Start], FPosition - Start);
    FCell := FCell + Piece;
  end;
end;

procedure TCSVParser.TakeQuoted;
begin
  repeat
    TakeUntil([FQuoteChar, #10, #13]);
    if TakeLineEnd then
      FCell := FCell + FLineEnding
    else if Take(FQuoteChar) and Take(FQuoteChar) then
      FCell := FCell + FQuoteChar
    else
      Exit;
  until False;
end;

procedure TCSVParser.TakeCell;
begin
  while FIgnoreOuterWhitespace and not AtEnd and (FBuffer[FPosition] in Blanks - [FDelimiter]) do
    Inc(FPosition);
  repeat
    TakeUntil([FDelimiter, FQuoteChar, #10, #13]);
    if not Take(FQuoteChar) then
      Break;
    TakeQuoted;
  until False;
end;

procedure TCSVParser.SkipMark;
const
  Marks: array[bomUTF8..bomUTF16BE] of string = (#$EF#$BB#$BF, #$FF#$FE, #$FE#$FF);
var
  Mark: TCSVByteOrderMark;
begin
  for Mark := Low(Marks) to High(Marks) do
    if not AtEnd and (FFilled >= Length(Marks[Mark])) and CompareMem(@FBuffer, Pointer(Marks[Mark]),
      Length(Marks[Mark])) then
    begin
      FBOM := Mark;
      FPosition := Length(Marks[Mark]);
    end;
end;

procedure TCSVParser.ReleaseSource;
begin
  if FFreeStream or (FSource = FOwnSource) then
    FSource.Free;
  FSource := nil;
  FOwnSource := nil;
end;

destructor TCSVParser.Destroy;
begin
  ReleaseSource;
  inherited Destroy;
end;

procedure TCSVParser.SetSource(AStream: TStream);
begin
  if AStream <> FSource then
    ReleaseSource;
  FSource := AStream;
  ResetParser;
end;

procedure TCSVParser.SetSource(const AString: string);
begin
  SetSource(TBytesStream.Create(BytesOf(AString)));
  FOwnSource := FSource;
end;

procedure TCSVParser.ResetParser;
begin
  if (FSource <> nil) and (FSource.Position <> 0) then
    FSource.Position := 0;
  FPosition := 0;
  FFilled := 0;
  FRow := 0;
  FCol := -1;
  FMaxColCount := 0;
  FCell := '';
  FBOM := bomNone;
  if FDetectBOM then
    SkipMark;
end;

function TCSVParser.ParseNextCell: Boolean;
begin
  if (FCol >= 0) and TakeLineEnd then
  begin
    if AtEnd then
      Exit(False);
    Inc(FRow);
    FCol := -1;
  end;
  if AtEnd then
    Exit(False);
  if FCol >= 0 then
    Take(FDelimiter);
  Inc(FCol);
  if FCol >= FMaxColCount then
    FMaxColCount := FCol + 1;
  FCell := '';
  TakeCell;
  Result := True;
end;

function TCSVBuilder.GetDefaultOutputAsString: string;
begin
  if FDefaultOutput = nil then
    Exit('');
  SetString(Result, FDefaultOutput.Memory, FDefaultOutput.Size);
end;

procedure TCSVBuilder.AppendStringToStream(const AString: string; AStream: TStream);
begin
  AStream.WriteBuffer(Pointer(AString)^, Length(AString));
end;

function TCSVBuilder.QuoteCSVString(const AValue: string): string;
begin
  Result := AValue;
  if (AValue.IndexOfAny([FDelimiter, FQuoteChar, #10, #13]) >= 0) or FQuoteOuterWhitespace and (AValue <> '') and
    ((AValue[1] in Blanks) or (AValue[Length(AValue)] in Blanks)) then
    Result := AnsiQuotedStr(AValue, FQuoteChar);
end;

constructor TCSVBuilder.Create;
begin
  inherited Create;
  SetOutput(nil);
end;

destructor TCSVBuilder.Destroy;
begin
  FDefaultOutput.Free;
  inherited Destroy;
end;

procedure TCSVBuilder.SetOutput(AStream: TStream);
begin
  FreeAndNil(FDefaultOutput);
  FOutput := AStream;
  if AStream = nil then
  begin
    FDefaultOutput := TMemoryStream.Create;
    FOutput := FDefaultOutput;
  end;
  ResetBuilder;
end;

procedure TCSVBuilder.ResetBuilder;
begin
  if FDefaultOutput <> nil then
    FDefaultOutput.Clear;
  FInRow := False;
end;

procedure TCSVBuilder.AppendCell(const AValue: string);
begin
  if FInRow then
    AppendStringToStream(FDelimiter, FOutput);
  AppendStringToStream(QuoteCSVString(ChangeLineEndings(AValue, FLineEnding)), FOutput);
  FInRow := True;
end;

procedure TCSVBuilder.AppendRow;
begin
  AppendStringToStream(FLineEnding, FOutput);
  FInRow := False;
end;

function ChangeLineEndings(const AString, ALineEnding: string): string;
begin
  Result := StringReplace(AdjustLineBreaks(AString, tlbsLF), #10, ALineEnding, [rfReplaceAll]);
end;

end.
