// Typed and untyped files.

// Gives a file variable its name. The empty name stands for standard input or output.
procedure Assign(out F: file; const Name: RawByteString);
// Gives a file variable its name. The empty name stands for standard input or output.
procedure Assign(out F: TypedFile; const Name: RawByteString);
// Renames a closed file.
procedure Rename(var F: file; const Name: RawByteString); iocheck;
// Gives a file variable its name.
procedure Assign(out F: file; const Name: ShortString);
// Renames a closed file.
procedure Rename(var F: file; const Name: ShortString); iocheck;
// Gives a file variable its name.
procedure Assign(out F: file; const Name: UnicodeString);
// Renames a closed file.
procedure Rename(var F: file; const Name: UnicodeString); iocheck;
// Gives a file variable its name.
procedure Assign(out F: file; const Name: PChar);
// Renames a closed file.
procedure Rename(var F: file; const Name: PChar); iocheck;
// Gives a file variable its name.
procedure Assign(out F: file; const Name: Char);
// Renames a closed file.
procedure Rename(var F: file; const Name: Char); iocheck;
// Gives a file variable its name.
procedure Assign(out F: TypedFile; const Name: ShortString);
// Gives a file variable its name.
procedure Assign(out F: TypedFile; const Name: UnicodeString);
// Gives a file variable its name.
procedure Assign(out F: TypedFile; const Name: PChar);
// Gives a file variable its name.
procedure Assign(out F: TypedFile; const Name: Char);
// Deletes a closed file.
procedure Erase(var F: file); iocheck;
// Opens an existing file as FileMode says, with records of L bytes.
procedure Reset(var F: file; L: LongInt); iocheck;
// Opens an existing file as FileMode says, with records of 128 bytes.
procedure Reset(var F: file); iocheck;
// Opens an existing file as FileMode says.
procedure Reset(var F: TypedFile; kp_Size: LongInt = 0); iocheck;
// Creates or empties a file and opens it, with records of L bytes.
procedure Rewrite(var F: file; L: LongInt); iocheck;
// Creates or empties a file and opens it, with records of 128 bytes.
procedure Rewrite(var F: file); iocheck;
// Creates or empties a file and opens it.
procedure Rewrite(var F: TypedFile; kp_Size: LongInt = 0); iocheck;
// Closes a file.
procedure Close(var F: file); iocheck;
// Reads at most Count records and tells how many.
procedure BlockRead(var F: file; var Buf; Count: Int64; var Result: Int64); iocheck;
// Reads at most Count records and tells how many.
procedure BlockRead(var F: file; var Buf; Count: LongInt; var Result: LongInt); iocheck;
// Reads at most Count records and tells how many.
procedure BlockRead(var F: file; var Buf; Count: Cardinal; var Result: Cardinal); iocheck;
// Reads at most Count records and tells how many.
procedure BlockRead(var F: file; var Buf; Count: Word; var Result: Word); iocheck;
// Reads at most Count records and tells how many.
procedure BlockRead(var F: file; var Buf; Count: Word; var Result: SmallInt); iocheck;
// Reads Count records; fewer is error 100.
procedure BlockRead(var F: file; var Buf; Count: Int64); iocheck;
// Writes Count records and tells how many were written.
procedure BlockWrite(var F: file; const Buf; Count: Int64; var Result: Int64); iocheck;
// Writes Count records and tells how many were written.
procedure BlockWrite(var F: file; const Buf; Count: LongInt; var Result: LongInt); iocheck;
// Writes Count records and tells how many were written.
procedure BlockWrite(var F: file; const Buf; Count: Cardinal; var Result: Cardinal); iocheck;
// Writes Count records and tells how many were written.
procedure BlockWrite(var F: file; const Buf; Count: Word; var Result: Word); iocheck;
// Writes Count records and tells how many were written.
procedure BlockWrite(var F: file; const Buf; Count: Word; var Result: SmallInt); iocheck;
// Writes Count records; fewer is error 101.
procedure BlockWrite(var F: file; const Buf; Count: LongInt); iocheck;
// The number, from zero, of the next record.
function FilePos(var F: file): Int64; iocheck;
// The number of records.
function FileSize(var F: file): Int64; iocheck;
// Whether no record is left to read.
function EOF(var F: file): Boolean; iocheck;
// Moves to the record with that number, counted from zero.
procedure Seek(var F: file; Pos: Int64); iocheck;
// Removes the records from the current one on.
procedure Truncate(var F: file); iocheck;
