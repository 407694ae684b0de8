// Opens Pascal files on handles that are already open, such as those of pipes and sockets.
unit kpHandleFiles;

{$mode objfpc}{$H+}

interface

// Opens a text file in the mode fmInput or fmOutput. Closing it closes the handle, if it owns that.
procedure OpenOnHandle(out F: Text; Handle: THandle; Mode: LongInt; OwnsHandle: Boolean = True);
// Opens an untyped file with records of one byte. Closing it closes the handle.
procedure OpenOnHandle(out F: file; Handle: THandle; Mode: LongInt);
// Makes a text file that is open for writing pass on each Write at once.
procedure FlushEachWrite(var F: Text);

implementation

const
  ReadError = 100;
  WriteError = 101;

procedure Transfer(var T: TextRec);
begin
  if T.Mode = fmInput then
  begin
    T.BufEnd := kp_Read(T.Handle, T.BufPtr, T.BufSize);
    if T.BufEnd < 0 then
    begin
      T.BufEnd := 0;
      InOutRes := ReadError;
    end;
  end
  else if kp_Write(T.Handle, T.BufPtr, T.BufPos) <> T.BufPos then
    InOutRes := WriteError;
  T.BufPos := 0;
end;

procedure CloseHandle(var T: TextRec);
begin
  kp_Close(T.Handle);
  T.Handle := UnusedHandle;
end;

procedure OpenOnHandle(out F: Text; Handle: THandle; Mode: LongInt; OwnsHandle: Boolean);
begin
  Assign(F, '');
  TextRec(F).Handle := Handle;
  TextRec(F).Mode := Mode;
  TextRec(F).CodePage := DefaultSystemCodePage;
  TextRec(F).OpenFunc := nil;
  TextRec(F).InOutFunc := @Transfer;
  if OwnsHandle then TextRec(F).CloseFunc := @CloseHandle;
end;

procedure OpenOnHandle(out F: file; Handle: THandle; Mode: LongInt);
begin
  Assign(F, '');
  FileRec(F).Handle := Handle;
  FileRec(F).Mode := Mode;
  FileRec(F).RecSize := 1;
end;

procedure FlushEachWrite(var F: Text);
begin
  TextRec(F).FlushFunc := @Transfer;
end;

end.
