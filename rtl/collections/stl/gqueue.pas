// A queue: the first item in is the first out.
unit GQueue;

{$mode objfpc}{$H+}

interface

uses GDeque;

type
  // A queue.
  generic TQueue<T> = class
  private type
    TContainer = specialize TDeque<T>;
  private
    FData: TContainer;
  public
    // Makes an empty queue.
    constructor Create;
    // Frees the queue.
    destructor Destroy; override;
    // Adds an item.
    procedure Push(Value: T); inline;
    // Removes the oldest item.
    procedure Pop; inline;
    // The oldest item.
    function Front: T; inline;
    // The number of items.
    function Size: SizeUInt; inline;
    // Whether there are no items.
    function IsEmpty: Boolean; inline;
  end;

implementation

constructor TQueue.Create;
begin
  FData := TContainer.Create;
end;

destructor TQueue.Destroy;
begin
  FData.Free;
  inherited Destroy;
end;

procedure TQueue.Push(Value: T);
begin
  FData.PushBack(Value);
end;

procedure TQueue.Pop;
begin
  FData.PopFront;
end;

function TQueue.Front: T;
begin
  Result := FData.Front;
end;

function TQueue.Size: SizeUInt;
begin
  Result := FData.Size;
end;

function TQueue.IsEmpty: Boolean;
begin
  Result := FData.IsEmpty;
end;

end.
