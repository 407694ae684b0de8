// The part of objpas that translates resource strings.

type
  // Gives the translation of a resource string, or '' to leave it alone.
  TResourceIterator = function(Name, Value: AnsiString; Hash: LongInt; Arg: Pointer): AnsiString;
  // A resource string.
  TResStringRec = AnsiString;
  // Points to a resource string.
  PResStringRec = ^AnsiString;

// The hash that gettext uses for a text.
function Hash(S: AnsiString): LongWord;
// Gives all resource strings the text that they were declared with.
procedure ResetResourceTables;
// Empties all resource strings.
procedure FinalizeResourceTables;
// Offers every resource string to SetFunction.
procedure SetResourceStrings(SetFunction: TResourceIterator; Arg: Pointer);
// Offers the resource strings of one unit to SetFunction.
procedure SetUnitResourceStrings(const UnitName: ShortString; SetFunction: TResourceIterator; Arg: Pointer);
// The current text of a resource string.
function LoadResString(P: PResStringRec): AnsiString;
