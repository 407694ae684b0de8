// Categories, case and numeric values, on characters that recent Unicode versions agree about.
program categories;
{$mode objfpc}{$H+}
uses SysUtils, Character;

const
  Samples: array[0..15] of Word = (9, $20, $24, $35, $41, $5F, $7A, $BD, $DF, $FF, $130, $1C5, $3C2, $660, $2167, $4E09);
var
  Code: Word;
  C: UnicodeChar;
  S: UnicodeString;
  Sum, Size: Integer;
begin
  for Code in Samples do
  begin
    C := UnicodeChar(Code);
    WriteLn(IntToHex(Code), ' ', GetUnicodeCategory(C), ' ', IntToHex(Ord(ToUpper(C))), ' ', IntToHex(Ord(TCharacter.ToLower(C))), ' ', GetNumericValue(C):0:1, ' ',
      Ord(IsLetter(C)), Ord(IsLetterOrDigit(C)), Ord(IsDigit(C)), Ord(IsNumber(C)), Ord(IsUpper(C)), Ord(IsLower(C)), Ord(IsPunctuation(C)), Ord(IsSymbol(C)), Ord(IsWhiteSpace(C)), Ord(IsControl(C)));
  end;
  Sum := 0;
  for Code := 0 to $24F do
    Inc(Sum, Ord(GetUnicodeCategory(UnicodeChar(Code))) + Ord(ToLower(UnicodeChar(Code))));
  WriteLn(Sum);
  S := 'a' + ConvertFromUtf32($10428);
  WriteLn(Length(S), IsSurrogatePair(S, 2), IsLower(S, 2), IntToHex(ConvertToUtf32(ToUpper(S), 2, Size), 1), ' ', Size);
  try IsLetter(S, 4); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
  try ConvertFromUtf32($D800); except on E: Exception do WriteLn(E.ClassName, ': ', E.Message); end;
end.
