// The text file Lst, which stands for the printer.
//
// No spooler is started: what is printed goes to the file `printer.lst`, which is made at the first write.
unit Printer;

{$mode objfpc}{$H+}

interface

var
  // The printer.
  Lst: Text;

// Whether Lst can be written to.
function IsLstAvailable: Boolean;
// Makes F print to a file.
procedure AssignLst(var F: Text; ToFile: string);
// Opens Lst on a file.
procedure InitPrinter(const PrinterName: string);

implementation

procedure Print(var T: TextRec);
begin
  if T.BufPos = 0 then
    Exit;
  if T.Handle = UnusedHandle then
    T.Handle := kp_Open(PChar(kp_FileName(T.Name)), kp_OpenWrite or kp_OpenCreate or kp_OpenTruncate);
  if kp_Write(T.Handle, T.BufPtr, T.BufPos) <> T.BufPos then
    InOutRes := 101;
  T.BufPos := 0;
end;

procedure ClosePrinter(var T: TextRec);
begin
  if T.Handle >= 0 then
    kp_Close(T.Handle);
end;

procedure OpenPrinter(var T: TextRec);
begin
  T.Handle := UnusedHandle;
  T.InOutFunc := @Print;
  T.FlushFunc := @Print;
  T.CloseFunc := @ClosePrinter;
end;

function IsLstAvailable: Boolean;
begin
  Result := TextRec(Lst).Mode = fmOutput;
end;

procedure AssignLst(var F: Text; ToFile: string);
begin
  Assign(F, ToFile);
end;

procedure InitPrinter(const PrinterName: string);
begin
  if IsLstAvailable then
    Close(Lst);
  Assign(Lst, PrinterName);
  TextRec(Lst).OpenFunc := @OpenPrinter;
  Rewrite(Lst);
end;

initialization
  InitPrinter('printer.lst');
finalization
  if IsLstAvailable then
    Close(Lst);
end.
