// Converts stored components between their binary and text forms.

type
  TTextPrinter = class
    Reader: TReader;
    Output: TStream;
    Encoding: TObjectTextEncoding;
    procedure Line(const Text: string);
    function Literal(const Text: UnicodeString; HighAsIs: Boolean): string;
    function StringLiteral: string;
    procedure PrintBinary(const Indent: string);
    procedure PrintSet;
    procedure PrintList(const Indent: string);
    procedure PrintCollection(const Indent: string);
    procedure PrintValue(const Indent: string);
    procedure PrintProperties(const Indent: string);
    procedure PrintComponent(const Indent: string);
  end;

  TTextCompiler = class
    Parser: TParser;
    Writer: TBinaryObjectWriter;
    function Take(Token: Char): Boolean;
    function TakeName: string;
    function TakePosition: Integer;
    procedure CompileFloat;
    procedure CompileString;
    procedure CompileSet;
    procedure CompileBinary;
    procedure CompileCollection;
    procedure CompileValue;
    procedure CompileProperty;
    function AtComponent: Boolean;
    procedure CompileComponent;
  end;

// Writes a real with the digits of the 80-bit format that it is stored in.
function RealLiteral(Value: Double): string;
var
  At: SizeInt;
begin
  Str(Value, Result);
  At := Pos('E', Result);
  if At > 0 then
    Result := Copy(Result, 1, At - 1) + '0000' + Copy(Result, At, 2) + '0' + Copy(Result, At + 2, 3);
end;

procedure TTextPrinter.Line(const Text: string);
begin
  Output.WriteText(Text + LineEnding);
end;

function TTextPrinter.Literal(const Text: UnicodeString; HighAsIs: Boolean): string;
var
  Quoting, Plain: Boolean;
  Code: Word;
  I: SizeInt;
begin
  if Text = '' then
    Exit('''''');
  Result := '';
  Quoting := False;
  for I := 1 to Length(Text) do
  begin
    Code := Ord(Text[I]);
    Plain := (Code >= 32) and ((Code < 127) or HighAsIs);
    if Plain <> Quoting then
      Result := Result + '''';
    Quoting := Plain;
    if not Plain then
      Result := Result + '#' + IntToStr(Code)
    else if Code = Ord('''') then
      Result := Result + ''''''
    else
      Result := Result + Chr(Code);
  end;
  if Quoting then
    Result := Result + '''';
end;

function TTextPrinter.StringLiteral: string;
var
  Bytes: string;
  Codes: UnicodeString;
  I: SizeInt;
begin
  if not (Reader.NextValue in [vaString, vaLString]) then
    Exit(Literal(Reader.ReadUnicodeString, False));
  Bytes := Reader.ReadString;
  Codes := '';
  SetLength(Codes, Length(Bytes));
  for I := 1 to Length(Bytes) do
    Codes[I] := WideChar(Ord(Bytes[I]));
  Result := Literal(Codes, Encoding = oteLFM);
end;

procedure TTextPrinter.PrintBinary(const Indent: string);
const
  BytesPerLine = 32;
var
  Data: TMemoryStream;
  Digits: string;
begin
  Data := TMemoryStream.Create;
  try
    Reader.CheckValue(vaBinary);
    Reader.Driver.ReadBinary(Data);
    Line('{');
    while Data.Position < Data.Size do
    begin
      Digits := '';
      while (Data.Position < Data.Size) and (Length(Digits) < 2 * BytesPerLine) do
        Digits := Digits + HexStr(Data.ReadByte, 2);
      Line(Indent + '  ' + Digits);
    end;
    Line(Indent + '}');
  finally
    Data.Free;
  end;
end;

procedure TTextPrinter.PrintSet;
var
  Elements, Name: string;
begin
  Reader.CheckValue(vaSet);
  Elements := '';
  repeat
    Name := Reader.Driver.ReadStr;
    if (Name <> '') and (Elements <> '') then
      Elements := Elements + ', ';
    Elements := Elements + Name;
  until Name = '';
  Line('[' + Elements + ']');
end;

procedure TTextPrinter.PrintList(const Indent: string);
begin
  Reader.ReadListBegin;
  Output.WriteText('(');
  if not Reader.EndOfList then
    Line('');
  while not Reader.EndOfList do
  begin
    Output.WriteText(Indent + '  ');
    PrintValue(Indent + '  ');
  end;
  Reader.ReadListEnd;
  Line(Indent + ')');
end;

procedure TTextPrinter.PrintCollection(const Indent: string);
begin
  Reader.CheckValue(vaCollection);
  Output.WriteText('<');
  while not Reader.EndOfList do
  begin
    Line(Indent);
    Output.WriteText(Indent + '  item');
    if Reader.NextValue <> vaList then
      Output.WriteText('[' + IntToStr(Reader.ReadInteger) + ']');
    Line('');
    Reader.ReadListBegin;
    PrintProperties(Indent + '    ');
    Output.WriteText(Indent + '  end');
  end;
  Reader.ReadListEnd;
  Line('>');
end;

procedure TTextPrinter.PrintValue(const Indent: string);
begin
  case Reader.NextValue of
    vaNull, vaNil, vaFalse, vaTrue, vaIdent: Line(Reader.ReadIdent);
    vaInt8, vaInt16, vaInt32, vaInt64: Line(IntToStr(Reader.ReadInt64));
    vaQWord: Line(IntToStr(QWord(Reader.ReadInt64)));
    vaExtended, vaSingle, vaDate, vaCurrency: Line(RealLiteral(Reader.ReadFloat));
    vaString, vaLString, vaUTF8String, vaWString, vaUString: Line(StringLiteral);
    vaBinary: PrintBinary(Indent);
    vaSet: PrintSet;
    vaList: PrintList(Indent);
    vaCollection: PrintCollection(Indent);
  else
    raise EReadError.CreateFmt(SErrInvalidPropertyType, [Ord(Reader.NextValue)]);
  end;
end;

procedure TTextPrinter.PrintProperties(const Indent: string);
begin
  while not Reader.EndOfList do
  begin
    Output.WriteText(Indent + Reader.Driver.BeginProperty + ' = ');
    PrintValue(Indent);
  end;
  Reader.ReadListEnd;
end;

procedure TTextPrinter.PrintComponent(const Indent: string);
var
  Flags: TFilerFlags;
  ChildPos: Integer;
  OfClass, Name, Heading: string;
begin
  Flags := [];
  ChildPos := 0;
  OfClass := '';
  Name := '';
  Reader.Driver.BeginComponent(Flags, ChildPos, OfClass, Name);
  if ffInherited in Flags then
    Heading := 'inherited '
  else if ffInline in Flags then
    Heading := 'inline '
  else
    Heading := 'object ';
  if Name <> '' then
    Heading := Heading + Name + ': ';
  Heading := Heading + OfClass;
  if ffChildPos in Flags then
    Heading := Heading + '[' + IntToStr(ChildPos) + ']';
  Line(Indent + Heading);
  PrintProperties(Indent + '  ');
  while not Reader.EndOfList do
    PrintComponent(Indent + '  ');
  Reader.ReadListEnd;
  Line(Indent + 'end');
end;

function TTextCompiler.Take(Token: Char): Boolean;
begin
  Result := Parser.Token = Token;
  if Result then
    Parser.NextToken;
end;

function TTextCompiler.TakeName: string;
begin
  Result := Parser.TokenComponentIdent;
  Parser.NextToken;
end;

// Reads an optional number in brackets; returns -1 without one.
function TTextCompiler.TakePosition: Integer;
begin
  if not Take('[') then
    Exit(-1);
  Result := Parser.TokenInt;
  Parser.NextToken;
  Parser.CheckToken(']');
  Parser.NextToken;
end;

procedure TTextCompiler.CompileFloat;
begin
  case UpCase(Parser.FloatType) of
    'S': Writer.WriteSingle(Parser.TokenFloat);
    'D': Writer.WriteDate(Parser.TokenFloat);
    'C': Writer.WriteCurrency(Parser.TokenFloat / 10000);
  else
    Writer.WriteFloat(Parser.TokenFloat);
  end;
end;

procedure TTextCompiler.CompileString;
var
  Narrow: string;
  Wide: UnicodeString;
  IsWide: Boolean;
begin
  Narrow := '';
  Wide := '';
  IsWide := False;
  repeat
    if Parser.Token <> toWString then
      Parser.CheckToken(Classes.toString);
    IsWide := IsWide or (Parser.Token = toWString);
    Narrow := Narrow + Parser.TokenString;
    Wide := Wide + Parser.TokenWideString;
    Parser.NextToken;
  until not Take('+');
  if IsWide then
    Writer.WriteWideString(Wide)
  else
    Writer.WriteString(Narrow);
end;

procedure TTextCompiler.CompileSet;
begin
  Writer.WriteValue(vaSet);
  if Parser.NextToken <> ']' then
    repeat
      Writer.WriteStr(TakeName);
    until not Take(',');
  Parser.CheckToken(']');
  Writer.WriteStr('');
end;

procedure TTextCompiler.CompileBinary;
var
  Data: TMemoryStream;
begin
  Data := TMemoryStream.Create;
  try
    Parser.HexToBinary(Data);
    Parser.CheckToken('}');
    Writer.WriteBinary(Data.Memory^, Data.Size);
  finally
    Data.Free;
  end;
end;

procedure TTextCompiler.CompileCollection;
var
  Position: Integer;
begin
  Writer.BeginCollection;
  Parser.NextToken;
  while Parser.Token <> '>' do
  begin
    Parser.CheckTokenSymbol('item');
    Parser.NextToken;
    Position := TakePosition;
    if Position >= 0 then
      Writer.WriteInteger(Position);
    Writer.BeginList;
    while not Parser.TokenSymbolIs('end') do
      CompileProperty;
    Parser.NextToken;
    Writer.EndList;
  end;
  Writer.EndList;
end;

procedure TTextCompiler.CompileValue;
begin
  case Parser.Token of
    Classes.toString, toWString:
      begin
        CompileString;
        Exit;
      end;
    toInteger: Writer.WriteInteger(Parser.TokenInt);
    toFloat: CompileFloat;
    toSymbol: Writer.WriteIdent(Parser.TokenComponentIdent);
    '[': CompileSet;
    '{': CompileBinary;
    '<': CompileCollection;
    '(':
      begin
        Writer.BeginList;
        Parser.NextToken;
        while Parser.Token <> ')' do
          CompileValue;
        Writer.EndList;
      end;
  else
    Parser.Error(SInvalidProperty);
  end;
  Parser.NextToken;
end;

procedure TTextCompiler.CompileProperty;
begin
  Writer.BeginProperty(TakeName);
  Parser.CheckToken('=');
  Parser.NextToken;
  CompileValue;
end;

function TTextCompiler.AtComponent: Boolean;
begin
  Result := Parser.TokenSymbolIs('object') or Parser.TokenSymbolIs('inherited') or
    Parser.TokenSymbolIs('inline');
end;

procedure TTextCompiler.CompileComponent;
var
  Flags: TFilerFlags;
  Position: Integer;
  OfClass, Name: string;
begin
  Flags := [];
  if Parser.TokenSymbolIs('inherited') then
    Flags := [ffInherited]
  else if not Parser.TokenSymbolIs('object') then
  begin
    Parser.CheckTokenSymbol('INLINE');
    Flags := [ffInline];
  end;
  Parser.NextToken;
  Name := '';
  OfClass := TakeName;
  if Take(':') then
  begin
    Name := OfClass;
    OfClass := TakeName;
  end;
  Position := TakePosition;
  if Position >= 0 then
    Include(Flags, ffChildPos);
  WriteHeading(Writer, Flags, Position, OfClass, Name);
  while not (Parser.TokenSymbolIs('end') or AtComponent) do
    CompileProperty;
  Writer.EndList;
  while not Parser.TokenSymbolIs('end') do
    CompileComponent;
  Writer.EndList;
  Parser.NextToken;
end;

procedure ObjectBinaryToText(Input, Output: TStream; Encoding: TObjectTextEncoding);
var
  Printer: TTextPrinter;
begin
  Printer := TTextPrinter.Create;
  try
    Printer.Reader := TReader.Create(Input, 0);
    Printer.Output := Output;
    Printer.Encoding := Encoding;
    Printer.Reader.ReadSignature;
    Printer.PrintComponent('');
  finally
    Printer.Reader.Free;
    Printer.Free;
  end;
end;

procedure ObjectTextToBinary(Input, Output: TStream);
var
  Compiler: TTextCompiler;
begin
  Compiler := TTextCompiler.Create;
  try
    Compiler.Parser := TParser.Create(Input);
    Compiler.Writer := TBinaryObjectWriter.Create(Output, 0);
    Compiler.Writer.WriteSignature;
    Compiler.CompileComponent;
  finally
    Compiler.Writer.Free;
    Compiler.Parser.Free;
    Compiler.Free;
  end;
end;

procedure ObjectResourceToText(Input, Output: TStream);
begin
  Input.ReadResHeader;
  ObjectBinaryToText(Input, Output);
end;

procedure ObjectTextToResource(Input, Output: TStream);
var
  Data: TMemoryStream;
  Reader: TBinaryObjectReader;
  Flags: TFilerFlags;
  Position: Integer;
  OfClass, Name: string;
begin
  Flags := [];
  Position := 0;
  OfClass := '';
  Name := '';
  Data := TMemoryStream.Create;
  Reader := TBinaryObjectReader.Create(Data, 0);
  try
    ObjectTextToBinary(Input, Data);
    Data.Position := 0;
    Reader.BeginRootComponent;
    Reader.BeginComponent(Flags, Position, OfClass, Name);
    Output.WriteResourceHeader(UpperCase(OfClass), Position);
    Data.SaveToStream(Output);
    Output.FixupResourceHeader(Position);
  finally
    Reader.Free;
    Data.Free;
  end;
end;
