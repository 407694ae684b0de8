// The orders that the generic containers take.
unit GUtil;

{$mode objfpc}{$H+}

interface

type
  // Ascending order.
  generic TLess<T> = class
    // Whether A comes before B.
    class function c(A, B: T): Boolean; inline;
  end;

  // Descending order.
  generic TGreater<T> = class
    // Whether A comes before B.
    class function c(A, B: T): Boolean; inline;
  end;

implementation

class function TLess.c(A, B: T): Boolean;
begin
  Result := A < B;
end;

class function TGreater.c(A, B: T): Boolean;
begin
  Result := B < A;
end;

end.
