{ %FAIL }
{ %ERRORLINE=4 }
type T = record case Byte of 0: (A, B: Byte); 1: (C: Word) end;
const K: T = (C: 1; B: 2);
begin end.
