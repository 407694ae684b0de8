// Dispatch finds a handler by number or text, through the ancestors.
{$mode objfpc}{$H+}
type
  TNumbered = record Id: Cardinal; Value: Integer; end;
  TNamed = record Id: ShortString; end;
  TBase = class
    procedure One(var Msg: TNumbered); message 1;
    procedure Two(var Msg: TNumbered); message 2;
    procedure Hello(var Msg: TNamed); message 'hello';
    procedure DefaultHandler(var Msg); override;
  end;
  TChild = class(TBase) procedure Second(var Msg: TNumbered); message 2; end;

procedure TBase.One(var Msg: TNumbered); begin Msg.Value := 10; end;
procedure TBase.Two(var Msg: TNumbered); begin Msg.Value := 20; end;
procedure TBase.Hello(var Msg: TNamed); begin WriteLn('got ', Msg.Id); end;
procedure TBase.DefaultHandler(var Msg); begin TNumbered(Msg).Value := -1; end;
procedure TChild.Second(var Msg: TNumbered); begin inherited; Inc(Msg.Value); end;

var Target: TObject; Msg: TNumbered; Named: TNamed; I: Integer;
begin
  Target := TChild.Create;
  for I := 1 to 3 do
  begin
    Msg.Id := I; Target.Dispatch(Msg); WriteLn(Msg.Value);
  end;
  Named.Id := 'hello'; Target.DispatchStr(Named);
  Target.Free;
end.
