// Published properties, methods and fields are found by name.
{$mode objfpc}{$H+}{$M+}
uses TypInfo;
type
  TAlign = (Near, Middle, Far);
  TBase = class
  private FSize: SmallInt;
  published
    property Size: SmallInt read FSize write FSize default 4;
  end;
  TWidget = class(TBase)
  private
    FTitle: string; FAlign: TAlign;
    procedure SetTitle(const Value: string); virtual;
  published
    Owner: TBase;
    procedure Click;
    property Title: string read FTitle write SetTitle stored False;
    property Align: TAlign read FAlign write FAlign;
  end;

procedure TWidget.SetTitle(const Value: string); begin FTitle := '[' + Value + ']'; end;
procedure TWidget.Click; begin WriteLn('click'); end;

var W: TWidget; List: PPropList; I: Integer;
begin
  W := TWidget.Create;
  SetOrdProp(W, 'size', -3); SetStrProp(W, 'Title', 't'); SetEnumProp(W, 'Align', 'Far');
  WriteLn(W.Size, W.Title, W.Align, ' ', IsStoredProp(W, 'Title'), ' ', IsPublishedProp(W, 'FSize'));
  for I := 0 to GetPropList(W, List) - 1 do
    WriteLn(List^[I]^.Name, ' ', List^[I]^.PropType^.Name, ' ', List^[I]^.Default);
  FreeMem(List);
  WriteLn(W.MethodName(W.MethodAddress('click')), ' ', W.FieldAddress('Owner') = @W.Owner);
  W.Free;
end.
