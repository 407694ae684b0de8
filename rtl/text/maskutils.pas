// Fits text into the masks of edit fields, such as `(000) 000-0000;0;_`.
//
// A mask may end with `;S` or `;S;B`. S is 1 if values have the mask's literal characters and 0 if not, and B is the
// character that stands for a blank. `0`, `L`, `A` and `C` are places for a digit, a letter, either or anything; `9`,
// `l`, `a` and `c` may stay blank, as may `#`, which also takes a sign. `>` and `<` ask for upper and lower case until
// `<>`, `!` aligns to the right, `:` and `/` are the separators of times and dates, and `\` makes a character literal.
unit MaskUtils;

{$mode objfpc}{$H+}

interface

uses SysUtils;

type
  // A mask.
  TEditMask = type string;

  // A mask and a value.
  TMaskUtils = class
  private
    FMask, FValue: string;
    function GetInputMask: string;
  protected
    // A value within the mask.
    function ApplyMaskToText(AValue: string): string;
  public
    // Value within the mask, or an exception if some place does not allow its character.
    function ValidateInput: string;
    // The same, giving False and the empty string in place of the exception.
    function TryValidateInput(out ValidatedString: string): Boolean;
    // The mask.
    property Mask: string read FMask write FMask;
    // The value.
    property Value: string read FValue write FValue;
    // The mask with every place blank.
    property InputMask: string read GetInputMask;
  end;

// A value within a mask. Its characters are not checked.
function FormatMaskText(const EditMask, AValue: string): string;
// A mask with every place blank.
function FormatMaskInput(const EditMask: string): string;
// A value in which ASpaceChar stands for a blank, within a mask, and checked.
function MaskDoFormatText(const EditMask, AValue: string; ASpaceChar: Char): string;

implementation

type
  TLayout = record
    // The literal characters, with a space at each place.
    Blank: string;
    // What each character of Blank may become. A literal one has the empty set.
    Allowed: array of TSysCharSet;
    HasLiterals, AlignsRight: Boolean;
    Space: Char;
  end;

function AllowedBy(Code, LetterCase: Char): TSysCharSet;
const
  Digits = ['0'..'9'];
  Letters = ['A'..'Z', 'a'..'z'];
begin
  case Code of
    '0', '9': Result := Digits;
    '#': Result := Digits + ['+', '-'];
    'L', 'l': Result := Letters;
    'A', 'a': Result := Letters + Digits;
    'C', 'c': Result := [#0..#255];
  else
    Exit([]);
  end;
  if Code in ['9', '#', 'l', 'a'] then Include(Result, ' ');
  if LetterCase = '>' then Result := Result - ['a'..'z'];
  if LetterCase = '<' then Result := Result - ['A'..'Z'];
end;

// Removes the mask's ending.
procedure TakeOptions(var Mask: string; var Layout: TLayout);
var
  Size: Integer;
begin
  for Size in [2, 4] do
    if (Length(Mask) >= Size) and (Mask[Length(Mask) - 1] = ';') and (Mask[Length(Mask) - Size + 1] = ';') and
      (Mask[Length(Mask) - Size + 2] in ['0', '1']) and not ((Size = 2) and (Copy(Mask, Length(Mask) - 3, 1) = ';')) then
    begin
      Layout.HasLiterals := Mask[Length(Mask) - Size + 2] = '1';
      if Size = 4 then Layout.Space := Mask[Length(Mask)];
      SetLength(Mask, Length(Mask) - Size);
      Exit;
    end;
end;

function LayoutOf(Mask: string): TLayout;

  procedure Add(Shown: Char; const Allowed: TSysCharSet);
  begin
    Result.Blank := Result.Blank + Shown;
    SetLength(Result.Allowed, Length(Result.Blank));
    Result.Allowed[High(Result.Allowed)] := Allowed;
  end;

var
  Code: Char;
  Previous: Char = ' ';
  LetterCase: Char = ' ';
begin
  Result := Default(TLayout);
  Result.HasLiterals := True;
  Result.Space := '_';
  TakeOptions(Mask, Result);
  for Code in Mask do
  begin
    if Previous = '\' then
    begin
      Add(Code, []);
      Previous := ' ';
      Continue;
    end;
    case Code of
      '\': ;
      '!': Result.AlignsRight := True;
      '<', '>': if Previous + Code = '<>' then LetterCase := ' ' else LetterCase := Code;
      ':': Add(DefaultFormatSettings.TimeSeparator, []);
      '/': Add(DefaultFormatSettings.DateSeparator, []);
    else
      if AllowedBy(Code, LetterCase) = [] then Add(Code, []) else Add(' ', AllowedBy(Code, LetterCase));
    end;
    Previous := Code;
  end;
end;

// Spreads a text over the places from First to Last. What does not fit is dropped.
procedure Spread(const Layout: TLayout; const Part: string; First, Last: Integer; var Target: string);
var
  I, Next: Integer;
begin
  Next := 1;
  if Layout.AlignsRight then
  begin
    Next := Length(Part) + 1;
    for I := First to Last do
      Dec(Next, Ord(Layout.Allowed[I - 1] <> []));
  end;
  for I := First to Last do
    if Layout.Allowed[I - 1] <> [] then
    begin
      if (Next >= 1) and (Next <= Length(Part)) and (Part[Next] <> Layout.Space) then Target[I] := Part[Next];
      Inc(Next);
    end;
end;

// A value that has the literal characters is cut at them, as far as they are found.
function Filled(const Layout: TLayout; Value: string): string;
var
  First, I, Cut: Integer;
begin
  Result := Layout.Blank;
  First := 1;
  if Layout.HasLiterals then
    for I := 1 to Length(Result) do
      if Layout.Allowed[I - 1] = [] then
      begin
        Cut := Pos(Result[I], Value + Result[I]);
        Spread(Layout, Copy(Value, 1, Cut - 1), First, I - 1, Result);
        Delete(Value, 1, Cut);
        First := I + 1;
      end;
  Spread(Layout, Value, First, Length(Result), Result);
end;

function IsValid(const Layout: TLayout; const Shown: string): Boolean;
var
  I: Integer;
begin
  for I := 1 to Length(Shown) do
    if (Layout.Allowed[I - 1] <> []) and not (Shown[I] in Layout.Allowed[I - 1]) then Exit(False);
  Result := True;
end;

function Checked(const Layout: TLayout; const Value: string): string;
begin
  Result := Filled(Layout, Value);
  if not IsValid(Layout, Result) then raise Exception.CreateFmt('"%s" does not fit its mask', [Value]);
end;

function FormatMaskText(const EditMask, AValue: string): string;
begin
  Result := Filled(LayoutOf(EditMask), AValue);
end;

function FormatMaskInput(const EditMask: string): string;
begin
  Result := LayoutOf(EditMask).Blank;
end;

function MaskDoFormatText(const EditMask, AValue: string; ASpaceChar: Char): string;
var
  Layout: TLayout;
begin
  Layout := LayoutOf(EditMask);
  Layout.Space := ASpaceChar;
  Result := Checked(Layout, AValue);
end;

function TMaskUtils.GetInputMask: string;
begin
  Result := FormatMaskInput(FMask);
end;

function TMaskUtils.ApplyMaskToText(AValue: string): string;
begin
  Result := FormatMaskText(FMask, AValue);
end;

function TMaskUtils.ValidateInput: string;
begin
  Result := Checked(LayoutOf(FMask), FValue);
end;

function TMaskUtils.TryValidateInput(out ValidatedString: string): Boolean;
begin
  Result := IsValid(LayoutOf(FMask), ApplyMaskToText(FValue));
  if Result then ValidatedString := ApplyMaskToText(FValue);
end;

end.
