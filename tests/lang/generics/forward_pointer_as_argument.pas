{$mode delphi}
type
  TMaybe<T> = record
    Value: T;
    class constructor Start;
  end;
  TGraph<T> = class
  type
    PArc = ^TArc;
    TArc = record Next: TMaybe<PArc>; Weight: T end;
  end;
class constructor TMaybe<T>.Start; begin end;
begin
  WriteLn(SizeOf(TGraph<Int64>.TArc));
end.
