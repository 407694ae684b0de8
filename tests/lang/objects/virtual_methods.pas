// A constructor sets the method table; static methods bind to the declared type.
type
  PBase = ^TBase;
  TBase = object
    Id: LongInt;
    constructor Init(AId: LongInt);
    destructor Done; virtual;
    function Name: string; virtual;
    function Kind: string;
  end;
  PChild = ^TChild;
  TChild = object(TBase)
    Extra: Int64;
    destructor Done; virtual;
    function Name: string; virtual;
    function Kind: string;
  end;

constructor TBase.Init(AId: LongInt); begin if AId < 0 then Fail; Id := AId; end;
destructor TBase.Done; begin WriteLn('done ', Name, Id); end;
function TBase.Name: string; begin Name := 'base'; end;
function TBase.Kind: string; begin Kind := 'static base'; end;
destructor TChild.Done; begin Write('child '); inherited Done; end;
function TChild.Name: string; begin Name := 'child of ' + TBase.Name; end;
function TChild.Kind: string; begin Kind := 'static child'; end;

var P: PBase; B: TBase;
begin
  P := New(PChild, Init(7));
  WriteLn(P^.Name, ', ', P^.Kind, ', ', SizeOf(P^), ' ', SizeOf(TBase), ' ', TypeOf(P^) = TypeOf(TChild));
  Dispose(P, Done);
  B.Init(1); B.Done;
  New(P, Init(-1));
  WriteLn(P = nil);
end.
