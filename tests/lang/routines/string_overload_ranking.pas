// Characters, literals and each kind of string pick their nearest overload.
{$mode objfpc}{$H+}
procedure P(X: Char); begin Write('Char '); end;
procedure P(const X: ShortString); begin Write('Short '); end;
procedure P(const X: AnsiString); begin Write('Ansi '); end;
procedure P(const X: UnicodeString); begin Write('Unicode '); end;
procedure Q(X: PChar); begin Write('PChar '); end;
procedure Q(const X: AnsiString); begin Write('Ansi '); end;
procedure Q(X: Pointer); begin Write('Pointer '); end;

var Five: string[5]; A: AnsiString; U: UnicodeString; W: WideChar; Text: PChar; Number: PByte;
begin
  P('a'); P('ab'); P(Five); P(A); P(A + U); P(Five + A); P(W); P(Text); WriteLn;
  Q('ab'); Q(Five); Q(Text); Q(Number); Q(nil); WriteLn;
end.
