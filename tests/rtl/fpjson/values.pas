// JSON values: conversions, containers, paths and output formats.
program values;
{$mode objfpc}{$H+}
uses SysUtils, Classes, fpjson, jsonparser;

procedure Report;
begin
  Write(' !', ExceptObject.ClassName, ' ', Exception(ExceptObject).Message);
end;

procedure Convert(Data: TJSONData);
var
  Step: Integer;
  Twin: TJSONData;
  Entry: TJSONEnum;
begin
  Write(Data.ClassName, ' ', JSONTypeName(Data.JSONType), ' ', Data.Count, ' ', Data.IsNull, ' ', Data.AsJSON);
  for Entry in Data do
    Write(' (', Entry.Key, ' ', Entry.KeyNum, ' ', Entry.Value.AsJSON, ')');
  for Step := 0 to 14 do
  begin
    Twin := Data.Clone;
    Write(' |');
    try
      case Step of
        0: Write(Twin.AsString);
        1: Write(Twin.AsInteger);
        2: Write(Twin.AsInt64);
        3: Write(Twin.AsQWord);
        4: Write(Twin.AsFloat: 0: 2);
        5: Write(Twin.AsBoolean);
        6: Twin.AsString := '7';
        7: Twin.AsString := 'x';
        8: Twin.AsFloat := 2.5;
        9: Twin.AsBoolean := True;
        10: Twin.AsInt64 := 8;
        11: Twin.Value := 9;
        12: Twin.Clear;
        13: Write(TVarData(Twin.Value).VType);
        14: Write(Twin.Items[0] = nil);
      end;
      if Step in [6..12] then
        Write(Twin.AsJSON);
    except
      Report;
    end;
    Twin.Free;
  end;
  WriteLn;
  Data.Free;
end;

procedure Dump(Data: TJSONData);
var
  Stream: TStringStream;
begin
  Stream := TStringStream.Create('');
  Data.DumpJSON(Stream);
  WriteLn(Stream.DataString);
  Stream.Free;
end;

const
  Paths: array of string = ('', 'a', '.a', 'a[1]', 'a[1].b', 'a[1]b', 'a[5]', 'a[x]', 'a[', 'a.b', 'c.d.e', 'z.y', '[0]', 'a[0].q', 'c..d', 'c.', 'a[-1]');
  Formats: array[0..7] of TFormatOptions = ([], [foSingleLineArray], [foSingleLineObject], AsJSONFormat, AsCompactJSON,
    [foUseTabchar], [foSkipWhiteSpace], [foSkipWhiteSpace, foSkipWhiteSpaceOnlyLeading]);

var
  Root: TJSONObject;
  List: TJSONArray;
  Path: string;
  Step: Integer;
  Half: Double = 0.5;
begin
  Convert(CreateJSON);
  Convert(CreateJSON(True));
  Convert(CreateJSON(12));
  Convert(CreateJSON(Int64(5000000000)));
  Convert(CreateJSON(QWord(3)));
  Convert(CreateJSON(Half * 7));
  Convert(CreateJSON(-Half));
  Convert(CreateJSON('15'));
  Convert(CreateJSON('1.5'));
  Convert(CreateJSON('true'));
  Convert(CreateJSONArray([1, 'c', 'text', False, nil, Half, Int64(2)]));
  Convert(CreateJSONArray([]));
  Convert(CreateJSONObject(['k', 1, 'key', CreateJSONArray([])]));
  Root := GetJSON('{"a":[1,{"b":null},[]],"c":{"d":"x/y"},"e":{}}') as TJSONObject;
  for Path in Paths do
  begin
    Write(Path, ' ', Root.FindPath(Path) <> nil);
    try
      Write(' ', Root.GetPath(Path).AsJSON);
    except
      Report;
    end;
    WriteLn;
  end;
  for Step := 0 to High(Formats) do
    WriteLn(Root.FormatJSON(Formats[Step], 2 + Step mod 2));
  Dump(Root);
  TJSONData.CompressedJSON := True;
  WriteLn(Root.AsJSON);
  TJSONObject.UnquotedMemberNames := True;
  WriteLn(Root.AsJSON);
  TJSONData.CompressedJSON := False;
  WriteLn(Root.AsJSON);
  TJSONObject.UnquotedMemberNames := False;
  List := Root.Arrays['a'];
  for Step := 0 to 25 do
  begin
    Write(Step, ' ');
    try
      case Step of
        0: Root.Add('a', 1);
        1: Write(Root['nope'].AsJSON);
        2: Write(Root.Objects['a'].Count);
        3: Write(Root.Get('a', 5), Root.Get('no', 'dflt'), Root.Get('c', True));
        4: Write(Root.IndexOfName('C'), Root.IndexOfName('C', True), Root.Find('c', jtArray) = nil);
        5: begin Root.Integers['c'] := 4; Root.Strings['n'] := 's'; Root.Nulls['e'] := True; Write(Root.AsJSON); end;
        6: begin Root.Delete('nope'); Root.Delete('n'); Root.Extract('e').Free; Write(Root.AsJSON); end;
        7: Write(Root.Extract('nope') = nil);
        8: Write(Root.Names[9]);
        9: begin List.Insert(0, 'i'); List.Exchange(0, 1); List.Move(0, 3); List.Integers[4] := 6; Write(List.AsJSON); end;
        10: List.Integers[9] := 1;
        11: List.Add(Root.Arrays['a'].Objects[1]);
        12: List.Add(List.Arrays[2]);
        13: TJSONObject.Create(['odd']);
        14: TJSONObject.Create([1, 2]);
        15: TJSONObject.Create(['', 2]);
        16: TJSONArray.Create([TObject.Create]);
        17: TJSONArray.Create([@Step]);
        18: TJSONArray.Create([TObject]);
        19: SetJSONInstanceType(jitString, TJSONNull);
        20: SetJSONInstanceType(jitString, nil);
        21: Write(StringToJSONString('a/'#1#8#12#27#127), StringToJSONString('/', True), JSONStringToString('\u00e9\n\"\x\/\u20ac.'));
        22: TJSONObject.Create(['k', @Step]);
        23: Write(TVarData(Root.Get('nope')).VType, Root.Get('c', Half): 4: 1, Root.Get('c', 'text'));
        24: begin Root.Items[1] := CreateJSON('v'); Write(Root.AsJSON, Root.Types['c']); end;
        25: Root.Nulls['c'] := False;
      end;
    except
      Report;
    end;
    WriteLn;
  end;
  Root.Free;
end.
