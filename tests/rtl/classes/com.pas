// Streams behind IStream and over it, a component as IDispatch, and how a list grows.
program com;
{$mode objfpc}{$H+}
uses Classes, Types;

type
  TChecked = class(TProxyStream)
    procedure Check(Err: Integer); override;
  end;
  TAutomated = class(TComponent, IDispatch);

procedure TChecked.Check(Err: Integer);
begin
  System.Write(HexStr(Err, 8), ' ');
end;

var
  Source, Dest: IStream;
  Copied: TStringStream;
  Proxy: TChecked;
  Info: TStatStg;
  Taken, Written: QWord;
  I: LongInt;
begin
  Source := TStreamAdapter.Create(TStringStream.Create('hello'), soOwned);
  Copied := TStringStream.Create('');
  Dest := TStreamAdapter.Create(Copied, soOwned);
  Proxy := TChecked.Create(Source);
  WriteLn(Proxy.ReadByte);
  Proxy.WriteByte(Ord('a'));
  Proxy.Position := 1;
  WriteLn(Source.CopyTo(Dest, 3, Taken, Written), ' ', Taken, ' ', Written, ' ', Copied.DataString);
  WriteLn(Source.SetSize(2), ' ', Source.Stat(Info, STATFLAG_NONAME), ' ', Info.dwType, ' ', Info.cbSize);
  WriteLn(HexStr(Source.Seek(0, 7, Taken), 8), ' ', HexStr(Source.Read(nil, 1, nil), 8));
  WriteLn(Source.Revert, ' ', HexStr(Source.Commit(0), 8));
  Proxy.Free;
  WriteLn(HexStr(IDispatch(TAutomated.Create(nil)).GetTypeInfoCount(I), 8));
  with TList.Create do
    for I := 1 to 13 do
      Write(Add(nil), ':', Capacity, ' ');
  WriteLn;
end.
