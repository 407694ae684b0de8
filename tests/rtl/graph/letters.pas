{ Free Pascal has no Graph here. The results follow from the code pages' tables: each check compares two pictures. }
{$mode objfpc}{$H+}
uses Graph;

function Picture(const Text: string): string;
begin
  ClearViewPort;
  OutTextXY(2, 4, Text);
  Result := '';
  SetLength(Result, ImageSize(0, 0, 79, 39));
  GetImage(0, 0, 79, 39, Result[1]);
end;

procedure Same(const Name, Bytes, Utf8: string);
begin
  WriteLn(Name, ' ', Picture(Bytes) = Picture(Utf8));
end;

const
  Pages: array[0..6] of Word = (437, 850, 852, 866, 1250, 1251, 1252);
var
  Driver, Mode, Font, Page, Lacking: Integer;
  C: Char;
  Missing: string;
begin
  Driver := Detect;
  Mode := 0;
  InitGraph(Driver, Mode, '');
  SetViewPort(0, 0, 79, 39, ClipOn);
  Same('437', 'caf'#130, 'café');
  Same('frame', #205#187, '═╗');
  Same('852', 'P'#253#161'li'#231, 'Příliš');
  Same('866', #143#224#168#162#165#226, 'Привет');
  Same('1250', 'g'#234#156'l'#185, 'gęślą');
  Same('1251', #207#240#232#226#229#242, 'Привет');
  Same('1252', 'Gr'#252#223'e', 'Grüße');
  Same('arrows', #24#25, '↑↓');
  Same('an accent is no letter', 'é', 'e');
  for Font := DefaultFont to SmallFont do
  begin
    SetTextStyle(Font, HorizDir, 1);
    Missing := Picture('字');
    // Only the bytes that a code page leaves without a character are missing.
    for Page in Pages do
    begin
      DefaultSystemCodePage := Page;
      Lacking := 0;
      for C := #128 to #255 do
        Inc(Lacking, Ord(Picture(C) = Missing));
      Write(' ', Lacking);
    end;
    WriteLn;
  end;
  for Font := TriplexFont to BoldFont do
  begin
    SetTextStyle(Font, HorizDir, 4);
    Write(' ', TextHeight('A'), '/', TextWidth('i') < TextWidth('W'));
  end;
  WriteLn;
  SetTextStyle(TriplexFont, HorizDir, 4);
  Lacking := TextWidth('Hi');
  SetUserCharSize(3, 1, 1, 2);
  WriteLn(TextWidth('Hi') / Lacking:0:1, ' ', TextHeight('Hi'));
end.
