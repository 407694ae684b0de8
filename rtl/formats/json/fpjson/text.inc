// Escapes, punctuation and other pieces of JSON text.

const
  EscapeLetters: string[8] = 'btnfr"\/';
  EscapedChars: string[8] = #8#9#10#12#13'"\/';
  // Each by whether spaces are left out.
  Commas: array[Boolean] of TJSONStringType = (', ', ',');
  Colons: array[Boolean] of TJSONStringType = (' : ', ':');
  Gaps: array[Boolean] of TJSONStringType = (' ', '');

function StringToJSONString(const S: TJSONStringType; Strict: Boolean): TJSONStringType;
var
  Copied, I: SizeInt;
  Place: Integer;
  Escaped: TJSONStringType = '';
begin
  Copied := 0;
  for I := 1 to Length(S) do
    if (S[I] in [#0..#31, '"', '\']) or (Strict and (S[I] = '/')) then
    begin
      Escaped := Escaped + Copy(S, Copied + 1, I - Copied - 1) + '\';
      Place := Pos(S[I], EscapedChars);
      if Place > 0 then
        Escaped := Escaped + EscapeLetters[Place]
      else
        Escaped := Escaped + TJSONStringType('u' + HexStr(Ord(S[I]), 4));
      Copied := I;
    end;
  if Copied = 0 then
    Result := S
  else
    Result := Escaped + Copy(S, Copied + 1, MaxInt);
end;

// Decodes the run of \u escapes at Index, and steps over it.
function DecodeUnits(const S: TJSONStringType; var Index: SizeInt): TJSONStringType;
var
  Units: UnicodeString = '';
  Code: Integer;
begin
  while Copy(S, Index, 2) = '\u' do
  begin
    if not TryStrToInt('$' + Copy(S, Index + 2, 4), Code) then
      TJSONData.DoError('Invalid unicode hex code: %s', [Copy(S, Index + 2, 4)]);
    Units := Units + WideChar(Code);
    Inc(Index, 6);
  end;
  Result := UTF8Encode(Units);
end;

function JSONStringToString(const S: TJSONStringType): TJSONStringType;
var
  Index, Slash: SizeInt;
  Letter: Char;
  Plain: TJSONStringType = '';
begin
  Index := 1;
  Slash := Pos('\', S);
  while Slash > 0 do
  begin
    Plain := Plain + Copy(S, Index, Slash - Index);
    Letter := PChar(S)[Slash];
    Index := Slash;
    if Letter = 'u' then
      Plain := Plain + DecodeUnits(S, Index)
    else
    begin
      if Pos(Letter, EscapeLetters) > 0 then
        Plain := Plain + EscapedChars[Pos(Letter, EscapeLetters)];
      Inc(Index, 2);
    end;
    Slash := Pos('\', S, Index);
  end;
  Result := Plain + Copy(S, Index, MaxInt);
end;

function JSONTypeName(JSONType: TJSONtype): string;
begin
  WriteStr(Result, JSONType);
end;

function TextToReal(const Text: TJSONStringType): TJSONFloat;
var
  Fault: Integer;
begin
  Val(Text, Result, Fault);
  if (Fault <> 0) and not TryStrToFloat(Text, Result) then
    raise EConvertError.CreateFmt('Invalid float value : %s', [Text]);
end;

function NameText(const Name: TJSONStringType; Bare: Boolean): TJSONStringType;
begin
  Result := StringToJSONString(Name);
  if not Bare then
    Result := '"' + Result + '"';
end;

function NewLine(Options: TFormatOptions; Indent: Integer): TJSONStringType;
const
  Fillers: array[Boolean] of Char = (' ', #9);
begin
  Result := sLineBreak + StringOfChar(Fillers[foUseTabchar in Options], Indent);
end;

// An item's text on one line. A container may hold nil, which counts as null.
function TextOf(Item: TJSONData): TJSONStringType;
begin
  if Item = nil then
    Exit('null');
  Result := Item.AsJSON;
end;

function LayoutOf(Item: TJSONData; Options: TFormatOptions; CurrentIndent, Indent: Integer): TJSONStringType;
begin
  if Item = nil then
    Exit('null');
  Result := Item.DoFormatJSON(Options, CurrentIndent, Indent);
end;
