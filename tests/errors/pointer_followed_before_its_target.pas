{ %FAIL }
{ %ERRORLINE=4 }
type P = ^A; A = Word;
B = array[0..SizeOf(P(nil)^)] of Byte; begin end.
