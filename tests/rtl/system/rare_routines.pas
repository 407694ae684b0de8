// Argument lists, raising floating-point faults by hand, and the code pages of joined and constant strings.
program rare_routines;
{$mode objfpc}{$H+}

procedure Show(List: PPChar);
begin
  while List^ <> nil do
  begin
    Write('[', List^, ']');
    Inc(List);
  end;
  WriteLn;
end;

procedure Report(Code: LongInt; Address: CodePointer; Frame: Pointer);
begin
  WriteLn('error ', Code);
  Halt;
end;

var
  S: AnsiString;
  Empty, Raw: RawByteString;
  U: UnicodeString;
begin
  S := 'a "b c"  d'#9'"e';
  UniqueString(S);
  Show(StringToPPChar(S, 1) + 1);
  Show(ArrayStringToPPChar(['xy', ''], 2) + 2);
  Empty := '';
  Raw := 'abc';
  SetCodePage(Raw, 1252, False);
  Raw := Empty + Raw + Empty;
  U := 'abc';
  WriteLn(StringCodePage(Raw), ' ', StringCodePage(U), ' ', StringCodePage(U + U));
  ErrorProc := @Report;
  SoftFloat_Exception_Mask := [exOverflow];
  Float_Raise(exOverflow);
  WriteLn(SoftFloat_Exception_Flags = [exOverflow]);
  Float_Raise([exUnderflow]);
end.
