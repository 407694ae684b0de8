// A stack: the last item in is the first out.
unit GStack;

{$mode objfpc}{$H+}

interface

uses GVector;

type
  // A stack.
  generic TStack<T> = class
  private type
    TContainer = specialize TVector<T>;
  private
    FData: TContainer;
  public
    // Makes an empty stack.
    constructor Create;
    // Frees the stack.
    destructor Destroy; override;
    // Removes every item.
    procedure Clear;
    // Adds an item.
    procedure Push(X: T); inline;
    // Removes the newest item.
    procedure Pop; inline;
    // The newest item.
    function Top: T; inline;
    // The number of items.
    function Size: LongInt; inline;
    // Whether there are no items.
    function IsEmpty: Boolean; inline;
  end;

implementation

constructor TStack.Create;
begin
  FData := TContainer.Create;
end;

destructor TStack.Destroy;
begin
  FData.Free;
  inherited Destroy;
end;

procedure TStack.Clear;
begin
  FData.Clear;
end;

procedure TStack.Push(X: T);
begin
  FData.PushBack(X);
end;

procedure TStack.Pop;
begin
  FData.PopBack;
end;

function TStack.Top: T;
begin
  Result := FData.Back;
end;

function TStack.Size: LongInt;
begin
  Result := FData.Size;
end;

function TStack.IsEmpty: Boolean;
begin
  Result := FData.IsEmpty;
end;

end.
