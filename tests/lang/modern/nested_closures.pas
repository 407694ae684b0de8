// Anonymous functions nest, recurse through a variable and take type parameters.
// Self-checking, with no recorded output: fpc 3.2.2 has no anonymous functions.
{$mode delphi}
type
  TMap<A, R> = reference to function(X: A): R;
  TStep = TMap<Integer, Integer>;

function Adder(Base: Integer): TMap<Integer, TStep>;
begin
  Result := function(X: Integer): TStep
    begin
      Result := function(Y: Integer): Integer begin Result := Base + X + Y; end;
    end;
end;

function Twice<T>(F: TMap<T, T>): TMap<T, T>;
begin
  Result := function(X: T): T begin Result := F(F(X)); end;
end;

var Factorial: TStep; Shout: TMap<string, string>;
begin
  if Adder(100)(20)(3) <> 123 then Halt(1);
  Factorial := function(N: Integer): Integer
    begin
      if N < 2 then Exit(1);
      Result := N * Factorial(N - 1);
    end;
  if Factorial(5) <> 120 then Halt(1);
  Shout := Twice<string>(function(S: string): string begin Result := S + '!'; end);
  if Shout('hi') <> 'hi!!' then Halt(1);
end.
