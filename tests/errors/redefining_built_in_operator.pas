{ %FAIL }
{ %ERRORLINE=4 }
// An operator that already exists cannot be overloaded.
operator +(A, B: LongInt) Sum: LongInt; begin end;
begin
end.
