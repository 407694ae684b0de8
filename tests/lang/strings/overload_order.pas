{$mode objfpc}{$H+}
procedure Show(const S: ShortString); overload; begin WriteLn('short'); end;
procedure Show(const S: AnsiString); overload; begin WriteLn('ansi'); end;
procedure Show(const S: UnicodeString); overload; begin WriteLn('unicode'); end;
procedure Take(P: Pointer); overload; begin WriteLn('pointer'); end;
procedure Take(const S: UnicodeString); overload; begin WriteLn('unicode'); end;
var
  Chars: array[0..3] of Char = 'abc';
  C: Char = 'c';
  W: WideChar = 'w';
begin
  Show('literal');
  Show(C);
  Show(W);
  Show(Chars);
  Show(PChar(Chars));
  Take(PChar(Chars));
  Take(PWideChar(nil));
end.
