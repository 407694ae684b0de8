{ Free Pascal for Linux lacks WinCrt. The results are what Borland's reference describes. }
uses WinCrt, Strings;
var
  Buffer: array[0..5] of Char;
  Count: Word;
begin
  StrCopy(WindowTitle, 'Title');
  InitWinCrt;
  CheckBreak := False;
  ClrScr;
  CursorTo(4, 0);
  WriteLn(WhereX, ' ', Cursor.Y, ' ', ScreenSize.X);
  Count := ReadBuf(Buffer, SizeOf(Buffer));
  WriteBuf(Buffer, Count - 2);
  WriteChar(ReadKey);
  WriteLn(Count);
  DoneWinCrt;
  WriteLn('not reached');
end.
