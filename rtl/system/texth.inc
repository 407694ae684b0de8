// Text files.

// Opens the standard files anew.
procedure SysInitStdIO;
// Writes out what the standard files hold.
procedure SysFlushStdIO;
// Gives a file variable its name. The empty name stands for standard input or output.
procedure Assign(out T: Text; const Name: RawByteString);
// Renames a closed file.
procedure Rename(var T: Text; const Name: RawByteString); iocheck;
// Gives a file variable its name.
procedure Assign(out T: Text; const Name: ShortString);
// Renames a closed file.
procedure Rename(var T: Text; const Name: ShortString); iocheck;
// Gives a file variable its name.
procedure Assign(out T: Text; const Name: UnicodeString);
// Renames a closed file.
procedure Rename(var T: Text; const Name: UnicodeString); iocheck;
// Gives a file variable its name.
procedure Assign(out T: Text; const Name: PChar);
// Renames a closed file.
procedure Rename(var T: Text; const Name: PChar); iocheck;
// Gives a file variable its name.
procedure Assign(out T: Text; const Name: Char);
// Renames a closed file.
procedure Rename(var T: Text; const Name: Char); iocheck;
// Deletes a closed file.
procedure Erase(var T: Text); iocheck;
// Writes out what the file holds and closes it.
procedure Close(var T: Text); iocheck;
// Opens a file for reading from its start.
procedure Reset(var T: Text); iocheck;
// Creates or empties a file and opens it for writing.
procedure Rewrite(var T: Text); iocheck;
// Opens an existing file for writing at its end.
procedure Append(var T: Text); iocheck;
// Writes out what the file's buffer holds.
procedure Flush(var T: Text); iocheck;
// Gives a file a buffer of the program's own, by default all of Buf.
procedure SetTextBuf(var F: Text; var Buf; kp_Size: SizeInt = 0);
// Sets what WriteLn writes to this file.
procedure SetTextLineEnding(var F: Text; Ending: ShortString);
// The code page of the file's text.
function GetTextCodePage(var T: Text): TSystemCodePage;
// Sets the code page of the file's text.
procedure SetTextCodePage(var T: Text; CodePage: TSystemCodePage);
// Whether nothing is left to read.
function EOF(var T: Text): Boolean; iocheck;
// Whether nothing is left to read on this line.
function EOLn(var T: Text): Boolean; iocheck;
// Skips blanks and line ends, and tells whether nothing else is left.
function SeekEOF(var T: Text): Boolean; iocheck;
// Skips blanks, and tells whether nothing else is left on this line.
function SeekEOLn(var T: Text): Boolean; iocheck;
// EOF of Input.
function EOF: Boolean;
// EOLn of Input.
function EOLn: Boolean;
// SeekEOF of Input.
function SeekEOF: Boolean;
// SeekEOLn of Input.
function SeekEOLn: Boolean;
