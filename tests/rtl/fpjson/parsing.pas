// The JSON scanner, readers and parser on good and bad text, under each option.
program parsing;
{$mode objfpc}{$H+}
uses SysUtils, Classes, fpjson, jsonscanner, jsonreader, jsonparser;

const
  Texts: array of string = (
    '', '  ', 'null', 'TRUE', 'nul', '12', '-2147483649', '9223372036854775808', '18446744073709551616',
    '-9223372036854775809', '-0', '01', '00.5', '.5', '-.5', '1.', '1.e2', '1e', '1E+2', '1e-2x', '-', '+1', '1x', '1.5.2', '[1:2]', '1"',
    '"a\tb\/\"\\"', '"\u00e9 \u20AC"', '"\ud83d\ude00"', '"\u0041\u0000b"', '"\u00zz"', '"\q"', '"\''"', '''a"b''', '"open',
    '"a'#10'b"', '"a'#9'b"', '[1,2', '[1,]', '[,1]', '[1 2]', '[', ']', '}', ',', '{', '{"a"}', '{"a":}', '{"a":1,}',
    '{a:1}', '{"a":1 "b":2}', '{1:2}', '{"a":1,"a":2}', '[ /*a*/ /*b*/ ] /*c*/', '[1]'#10'?', '1'#13'?'#13, '[truE]', '[1/*c*/]', '{"":1}', '[1] x', '[1] [2]', '1 2', '[1,/*c*/2]', '//c'#10'[3]', '[4]//c',
    '/x', '[1,'#10'  2,'#13#10'   ?]', '['#10'1'#10'2]', #$EF#$BB#$BF'[5]', '[a_1]', '{"a":{"b":[[],{}]}}', '[1'#10);

procedure Parse(const Text: string; Options: TJSONOptions);
var
  Parser: TJSONParser;
  Stream: TStringStream;
  Data: TJSONData;
begin
  Stream := TStringStream.Create(Text);
  Parser := TJSONParser.Create(Stream, Options);
  try
    Data := Parser.Parse;
    if Data = nil then
      Write(' | nil')
    else
      Write(' | ', Copy(Data.ClassName, 6, 5), ' ', Data.AsJSON);
    Data.Free;
  except
    on E: Exception do
      Write(' | ', E.ClassName, ' ', StringToJSONString(E.Message));
  end;
  Parser.Free;
  Stream.Free;
end;

procedure Scan(const Text: string);
var
  Scanner: TJSONScanner;
begin
  Scanner := TJSONScanner.Create(Text, [joUTF8, joComments]);
  repeat
    Scanner.FetchToken;
    WriteLn(Scanner.CurToken, ' ', TokenInfos[Scanner.CurToken], ' <', Scanner.CurTokenString, '> ', Scanner.CurRow, ':',
      Scanner.CurColumn, ' <', Scanner.CurLine, '>');
  until Scanner.CurToken = tkEOF;
  Scanner.Free;
end;

type
  TListener = class
    procedure Text(Sender: TObject; const Value: TJSONStringType);
    procedure Whole(Sender: TObject; const Value: Integer);
    procedure Mark(Sender: TObject);
  end;

procedure TListener.Text(Sender: TObject; const Value: TJSONStringType);
begin
  Write('<', Value, '>');
end;

procedure TListener.Whole(Sender: TObject; const Value: Integer);
begin
  Write(Value);
end;

procedure TListener.Mark(Sender: TObject);
begin
  Write('*');
end;

var
  Text: string;
  Listener: TListener;
  Reader: TJSONEventReader;
begin
  for Text in Texts do
  begin
    Write(StringToJSONString(Text));
    Parse(Text, [joUTF8]);
    Parse(Text, [joUTF8, joStrict]);
    Parse(Text, [joUTF8, joComments, joIgnoreTrailingComma, joIgnoreDuplicates, joBOMCheck]);
    WriteLn;
  end;
  Scan('{ "a":  [1.5, True,false],'#10' b : null // c'#13#10#10'/* d'#10'e */}');
  Listener := TListener.Create;
  Reader := TJSONEventReader.Create('{"k": [7, "s", null, 2.5]}', [joUTF8]);
  Reader.OnKeyName := @Listener.Text;
  Reader.OnStringValue := @Listener.Text;
  Reader.OnNumberValue := @Listener.Text;
  Reader.OnIntegerValue := @Listener.Whole;
  Reader.OnStartArray := @Listener.Mark;
  Reader.OnEndObject := @Listener.Mark;
  Reader.OnNullValue := @Listener.Mark;
  Reader.Execute;
  WriteLn;
  Reader.Free;
  Listener.Free;
end.
