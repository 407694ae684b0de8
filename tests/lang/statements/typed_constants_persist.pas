// A local typed constant keeps its value between calls; an initialised variable does not.
type
  TEntry = record Name: string[7]; Codes: set of Char; Target: PLongInt; Text: PChar; end;
var
  Shared: LongInt = 42;
const
  Base = Ord('A') + Length('abc') * SizeOf(Word);
  Entry: TEntry = (Name: 'ab' + 'c'; Codes: [Chr(Base)]; Target: @Shared; Text: 'xyz');

procedure Tick;
const Kept: Integer = 0;
var Fresh: Integer = 0;
begin
  Inc(Kept); Inc(Fresh);
  WriteLn(Kept, Fresh);
end;

begin
  Tick; Tick;
  WriteLn(Entry.Name, ' ', 'G' in Entry.Codes, ' ', Entry.Target^, ' ', Entry.Text);
end.
