{ The order in which components, collections and readers call their virtual methods. }
{$mode objfpc}{$H+}
uses SysUtils, Classes;

type
  TPart = class(TComponent)
  private
    FLines: TStrings;
    FPeer: TComponent;
  protected
    procedure ValidateRename(AComponent: TComponent; const CurName, NewName: string); override;
    procedure Notification(AComponent: TComponent; Operation: TOperation); override;
    procedure Loaded; override;
  public
    constructor Create(AOwner: TComponent); override;
    destructor Destroy; override;
    procedure Seen(Component: TComponent);
  published
    property Lines: TStrings read FLines write FLines;
    property Peer: TComponent read FPeer write FPeer;
  end;
  THolder = class(TPart)
  published
    Inner: TComponent;
  end;
  TItem = class(TCollectionItem)
    procedure Assign(Source: TPersistent); override;
  end;
  TItems = class(TCollection)
    procedure SetItemName(Item: TCollectionItem); override;
    procedure Notify(Item: TCollectionItem; Action: TCollectionNotification); override;
    procedure Update(Item: TCollectionItem); override;
  end;
  TModule = class(TDataModule);

procedure TPart.ValidateRename(AComponent: TComponent; const CurName, NewName: string);
begin
  Write('(', Name, ' checks ', AComponent <> nil, ' ', CurName, '>', NewName, ')');
  inherited;
end;

procedure TPart.Notification(AComponent: TComponent; Operation: TOperation);
begin
  Write('(', Name, ' ', Operation, ' ', AComponent.Name, ')');
  inherited;
end;

procedure TPart.Loaded; begin Write('(loaded ', Name, ')'); inherited end;
constructor TPart.Create(AOwner: TComponent); begin inherited; FLines := TStringList.Create end;
destructor TPart.Destroy; begin FLines.Free; inherited end;
procedure TPart.Seen(Component: TComponent); begin Write('(seen ', Component.Name, ')') end;
procedure TItem.Assign(Source: TPersistent); begin Write('(assign ', TItem(Source).ID, ')') end;
procedure TItems.SetItemName(Item: TCollectionItem); begin Write('(name ', Item.ID, ' ', Item.Index, ')') end;
procedure TItems.Notify(Item: TCollectionItem; Action: TCollectionNotification); begin Write('(', Action, ' ', Count, ')') end;
procedure TItems.Update(Item: TCollectionItem); begin Write('(update ', Item <> nil, ')') end;

const
  Map: array[0..2] of TIdentMapEntry = ((Value: 1; Name: 'One'), (Value: 1; Name: 'Uno'), (Value: 3; Name: 'ONE'));
var
  Top, Holder: THolder;
  A, B: TPart;
  Name: string;
  Stream: TMemoryStream;
  Writer: TWriter;
  Reader: TReader;
  Items, Others: TItems;
  Item: TItem;
  Module: TModule;
  Number: LongInt;
  Action, Second: TBasicAction;
  Link: TBasicActionLink;
begin
  Top := THolder.Create(nil);
  Top.Name := 'Top';
  Holder := THolder.Create(Top);
  A := TPart.Create(Holder);
  B := TPart.Create(Holder);
  B.Name := 'B';
  WriteLn;
  for Name in TStringArray.Create('Inner', 'INNER', 'b', '1x', '', 'A') do
    try
      A.Name := Name;
      WriteLn(Holder.Inner = A);
    except
      on E: Exception do WriteLn(E.Message);
    end;
  Holder.SetDesigning(True);
  A.Name := 'Inner';
  Holder.RemoveComponent(A);
  WriteLn(Holder.Inner = nil, A.Owner = nil, csDesigning in A.ComponentState);
  A.FreeNotification(B);
  A.FreeNotification(B);
  A.Lines.CommaText := 'x,y';

  RegisterClass(TPart);
  Stream := TMemoryStream.Create;
  Writer := TWriter.Create(Stream, 64);
  Writer.WriteRootComponent(A);
  Writer.WriteRootComponent(B);
  Writer.WriteListEnd;
  Writer.Free;
  Stream.Position := 0;
  Holder := THolder.Create(nil);
  Reader := TReader.Create(Stream, 64);
  Reader.ReadComponents(Holder, nil, @Top.Seen);
  WriteLn(TPart(Holder.Inner).Lines.CommaText, ' ', Reader.Root = Holder, Reader.Owner = Holder);
  Reader.Free;
  WriteComponentResFile('part.res', A);
  WriteLn(TPart(ReadComponentResFile('part.res', nil)).Lines.CommaText);
  A.Free;
  WriteLn;

  Items := TItems.Create(TItem);
  Others := TItems.Create(TItem);
  Item := TItem(Items.Add);
  Items.Add;
  Item.Changed(False);
  Item.Changed(True);
  WriteLn;
  Others.Assign(Items);
  WriteLn;
  Item.Collection := Others;
  WriteLn(Item.ID, ' ', TCollectionItem.Create(Items).Collection = nil);
  try Items.Assign(nil) except on E: Exception do WriteLn(E.Message) end;
  try Items.Assign(Top) except on E: Exception do WriteLn(E.Message) end;

  try TModule.Create(nil) except on E: Exception do WriteLn(E.ClassName) end;
  Module := TModule.CreateNew(nil);
  TComponent.Create(Module).Name := 'Child';
  Module.GetChildren(@Top.Seen, Module);
  Module.GetChildren(@Top.Seen, Top);
  WriteLn(IdentToInt('one', Number, Map), Number, IntToIdent(1, Name, Map), Name, IntToIdent(2, Name, Map), Name);

  Action := TBasicAction.Create(nil);
  Second := TBasicAction.Create(nil);
  Link := TBasicActionLink.Create(nil);
  Link.Action := Action;
  Link.Action := Second;
  Action.Free;
  WriteLn(Link.Action = Second);
  Second.Free;
  WriteLn(Link.Action = nil);
end.
