// TStrings and TStringList: text forms, pairs, sorting, events, encodings and errors.
{$mode objfpc}{$H+}

uses SysUtils, Classes;

type
  TWatcher = class(TObject, IFPObserver)
    procedure Changing(Sender: TObject);
    procedure Changed(Sender: TObject);
    procedure FPOObservedChanged(ASender: TObject; Operation: TFPObservedOperation; Data: Pointer);
    function Keep(const S: string): Boolean;
    function Twice(const S: string): string;
    function Join(const A, B: string): string;
  end;

var
  L: TStringList;
  W: TWatcher;

procedure TWatcher.Changing(Sender: TObject);
begin
  Write('<');
end;

procedure TWatcher.Changed(Sender: TObject);
begin
  Write('>');
end;

procedure TWatcher.FPOObservedChanged(ASender: TObject; Operation: TFPObservedOperation; Data: Pointer);
begin
  Write(Operation, ' ');
end;

function TWatcher.Keep(const S: string): Boolean;
begin
  Result := S > 'b';
end;

function TWatcher.Twice(const S: string): string;
begin
  Result := S + S;
end;

function TWatcher.Join(const A, B: string): string;
begin
  Result := A + '+' + B;
end;

procedure Show(List: TStrings);
var
  S: string;
begin
  for S in List do
    Write('[', S, ']');
  WriteLn(' ', List.Count);
end;

procedure ShowAndFree(List: TStrings);
begin
  Show(List);
  List.Free;
end;

procedure Fresh(const Items: string);
begin
  L.Free;
  L := TStringList.Create;
  L.CommaText := Items;
end;

procedure Delimited;
const
  Samples: array[0..15] of string = ('', ' ', 'a,b', 'a,,b,', ',', ' a , b ', 'a b  c', '"a b","c""d"',
    '"a"b,c', 'a"b",c', '"a', 'a, ', '"a" "b" ,c', '"",x', 'a'#9'b'#10',c', ' "a,b" ,"c"');
var
  S: string;
  Strict: Boolean;
begin
  for Strict in Boolean do
    for S in Samples do
    begin
      L.StrictDelimiter := Strict;
      L.DelimitedText := S;
      Write(L.DelimitedText, ' | ', L.CommaText, ' | ');
      Show(L);
    end;
  L.CommaText := 'a b,c';
  Show(L);
  Fresh('""');
  WriteLn(L.DelimitedText);
  Fresh('a,"b c",,d;e');
  L.Delimiter := ';';
  L.QuoteChar := '''';
  WriteLn(L.DelimitedText);
  L.AlwaysQuote := True;
  WriteLn(L.DelimitedText, L.CommaText);
  L.QuoteChar := #0;
  WriteLn(L.DelimitedText);
  L.AlwaysQuote := False;
  WriteLn(L.DelimitedText);
  L.DelimitedText := '"a;b"';
  L.AddDelimitedText('x y|z', '|', True);
  L.AddCommaText('p,q');
  L.AddDelimitedText('r;s');
  Show(L);
end;

procedure Lines;
begin
  Fresh('');
  L.Text := 'a'#13#10'b'#13'c'#10#13'd'#0'e'#10#10;
  Show(L);
  L.Text := 'a'#10'b';
  L.TextLineBreakStyle := tlbsCRLF;
  WriteLn(Length(L.Text), Length(L.LineBreak));
  L.LineBreak := '--';
  WriteLn(L.Text);
  L.SkipLastLineBreak := True;
  WriteLn(L.Text, L.TrailingLineBreak);
  L.Text := 'x--y'#10'z----';
  L.AddText('t--u');
  Show(L);
  L.TextLineBreakStyle := tlbsLF;
  WriteLn(L.Text);
end;

procedure Pairs;
var
  N, V: string;
  A: TMissingNameValueSeparatorAction;
begin
  Fresh('a=1,B=2=3,plain,=x');
  WriteLn(L.Values['b'], L.Values['plain'], L.Values[''], L.IndexOfName('A'), L.IndexOfName('plain'),
    L.ExtractName('k=v'), L.ExtractName('k'), L.MissingNameValueSeparatorAction);
  for A := mnvaValue to mnvaEmpty do
  begin
    L.MissingNameValueSeparatorAction := A;
    L.GetNameValue(2, N, V);
    WriteLn(N, '/', V, '/', L.Names[2], '/', L.ValueFromIndex[2]);
  end;
  L.Values['A'] := '';
  L.Values['new'] := '';
  L.Values['c'] := '4';
  Show(L);
  L.ValueFromIndex[1] := '';
  L.ValueFromIndex[0] := 'z';
  L.ValueFromIndex[-1] := 'n';
  L.AddPair('p', 'q').Add('%d', [5]);
  Show(L);
end;

procedure Sorting;
var
  I, At: Integer;
begin
  Fresh('b,A,a,B,c,_,C,a,b,A,10,9');
  for I := 0 to L.Count - 1 do
    L.Objects[I] := TObject(PtrInt(I));
  L.Sort;
  for I := 0 to L.Count - 1 do
    Write(L[I], PtrInt(L.Objects[I]), ' ');
  WriteLn;
  L.Sorted := True;
  WriteLn(L.Find('a', At), At, L.Find('bb', At), At, ' ', L.IndexOf('B'), ' ', L.Add('b'), ' ',
    L.AddObject('c', W), L.IndexOfObject(W));
  L.Duplicates := dupAccept;
  WriteLn(L.Find('a', At), At, ' ', L.Add('a'));
  L.CaseSensitive := True;
  Show(L);
  L.CaseSensitive := False;
  L.UseLocale := False;
  L.Sort;
  Show(L);
  Fresh('');
  for I := 1 to 300 do
  begin
    At := L.Capacity;
    L.AddObject(IntToStr(I * 7 mod 5), TObject(PtrInt(I)));
    if At <> L.Capacity then
      Write(L.Capacity, ' ');
  end;
  L.Sort;
  for I := 0 to 20 do
    Write(PtrInt(L.Objects[I * 14]), ' ');
  WriteLn;
end;

procedure Events;
var
  Other: TStringList;
begin
  Fresh('b,a');
  L.OnChanging := @W.Changing;
  L.OnChange := @W.Changed;
  L.Add('c');
  Write(' put');
  L[0] := 'd';
  Write(' move');
  L.Move(0, 2);
  Write(' sort');
  L.Sort;
  Write(' text');
  L.Text := 'x'#10'y';
  Write(' object');
  L.AddObject('o', nil);
  Write(' exchange');
  L.Exchange(0, 1);
  Write(' clear');
  L.Clear;
  L.Clear;
  Write(' update');
  L.BeginUpdate;
  L.Add('q');
  L.EndUpdate;
  Write(' add');
  L.AddStrings(['a', 'b']);
  WriteLn;
  L.FPOAttachObserver(W);
  L.Add('z');
  Fresh('b,a');
  L.Delimiter := ';';
  L.NameValueSeparator := ':';
  L.StrictDelimiter := True;
  L.Sorted := True;
  Other := TStringList.Create;
  Other.Assign(L);
  WriteLn(Other.Delimiter, Other.NameValueSeparator, Other.StrictDelimiter, Other.Sorted, Other.Equals(L));
  Other.Free;
end;

procedure Functional;
begin
  Fresh('a,b,c,b,d');
  ShowAndFree(L.Filter(@W.Keep));
  ShowAndFree(L.Map(@W.Twice));
  ShowAndFree(L.Reverse);
  ShowAndFree(L.Slice(3));
  WriteLn(L.Reduce(@W.Join, '0'), TStrings(L).IndexOf('b', 2), TStrings(L).IndexOf('b', -2),
    L.LastIndexOf('b'), L.LastIndexOf('b', 2), L.LastIndexOf('b', -3), Length(L.ToStringArray(1, 2)));
  L.Fill('x', 1, -2);
  Show(L);
  WriteLn(L.Pop, L.Shift);
  L.SetStrings(['k']);
  Show(L);
  L.Clear;
  WriteLn(L.Pop, L.Shift);
end;

procedure Dump(S: TMemoryStream);
var
  I: Integer;
begin
  for I := 0 to S.Size - 1 do
    Write(HexStr(PByte(S.Memory)[I], 2));
  WriteLn;
  S.Clear;
end;

procedure Encodings;
var
  S: TMemoryStream;
begin
  S := TMemoryStream.Create;
  Fresh('a,b');
  WriteLn(L.WriteBOM, soPreserveBOM in L.Options, L.UseLocale, L.Encoding = nil);
  L.SaveToStream(S, TEncoding.UTF8);
  Dump(S);
  L.WriteBOM := True;
  L.SaveToStream(S);
  Dump(S);
  L.SaveToStream(S, TEncoding.Unicode);
  S.Position := 0;
  Fresh('');
  L.LoadFromStream(S);
  Show(L);
  Dump(S);
  L.SaveToStream(S);
  Dump(S);
  L.SaveToStream(S, True);
  Dump(S);
  S.WriteBuffer(PChar(#$EF#$BB#$BF'x'#$C3#$A9)^, 6);
  S.Position := 0;
  Fresh('');
  L.LoadFromStream(S);
  WriteLn(Length(L[0]), L.WriteBOM);
  S.Position := 0;
  L.LoadFromStream(S, True);
  WriteLn(Length(L[0]));
  S.Clear;
  S.WriteBuffer(PChar('x'#$C3#$A9#$FF)^, 4);
  S.Position := 0;
  Fresh('');
  L.LoadFromStream(S);
  WriteLn(Length(L[0]), L.WriteBOM, L.Encoding = nil);
  S.Clear;
  L.SaveToStream(S);
  Dump(S);
  S.Free;
end;

procedure Fault(N: Integer);
var
  At: Integer;
begin
  Fresh('a,b');
  L.Sorted := N in [2..5, 12];
  try
    case N of
      0: L[2] := '';
      1: L.Insert(3, '');
      2: L.Insert(0, '');
      3: L[0] := '';
      4:
        begin
          L.Duplicates := dupError;
          L.Add('A');
        end;
      5: L.Exchange(0, 1);
      6: L.Find('a', At);
      7: L.Capacity := -1;
      8: L.Capacity := 1;
      9: L.Assign(nil);
      10:
        begin
          L.MissingNameValueSeparatorAction := mnvaError;
          WriteLn(L.Names[1]);
        end;
      11: L.LoadFromFile('absent.txt');
      12: L.Move(0, 1);
      13: L.Move(0, 5);
      14: L.SaveToFile('absent/x.txt');
    end;
  except
    on E: Exception do
      Write(E.ClassName, ': ', E.Message, ' ');
  end;
  Show(L);
end;

var
  I: Integer;

begin
  W := TWatcher.Create;
  Fresh('');
  Delimited;
  Lines;
  Pairs;
  Sorting;
  Events;
  Functional;
  Encodings;
  for I := 0 to 14 do
    Fault(I);
  L.Free;
  W.Free;
end.
