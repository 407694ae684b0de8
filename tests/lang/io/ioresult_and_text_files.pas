{ %RESULT=2 }
// With checks off an error waits in IOResult; with checks on it ends the program.
var F: Text; N, Code: Integer; S: string;
begin
  Assign(F, 'notes.txt');
  {$I-}
  Reset(F);
  WriteLn('skipped while the error is pending');
  Code := IOResult; WriteLn(Code, ' ', IOResult);
  Rewrite(F); WriteLn(F, 'word'); Close(F);
  Append(F); Write(F, 5:3, 'x':2); Close(F);
  Reset(F); ReadLn(F, N);
  Code := IOResult; WriteLn(Code);
  Reset(F); ReadLn(F); ReadLn(F, S); Write(F, 1);
  Code := IOResult; WriteLn(Code, S);
  {$I+}
  Close(F); Erase(F); Reset(F);
end.
