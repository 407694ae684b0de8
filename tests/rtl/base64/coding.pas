// Base64 of strings and streams, in MIME and strict mode.
program coding;
{$mode objfpc}{$H+}
uses SysUtils, Classes, base64;

const
  Inputs: array of string = ('', 'QQ==', 'QUI=', 'QUJD', 'QQ', 'QUI', 'Q', 'QUJDR', 'QU JD'#10'RA==', 'QU JD RA', 'QQ==QUJD', 'QQ=', 'Q===', '====', 'QQ=Q', 'QUJD====', 'QU*D');
  Pieces: array of string = ('ab', 'cd', 'efg');

procedure Report;
begin
  Write(' !', ExceptObject.ClassName, ' ', Exception(ExceptObject).Message);
end;

procedure Decode(const Text: string; Mode: TBase64DecodingMode);
var
  Decoder: TBase64DecodingStream;
  C: Char;
  Bytes: string;
begin
  try
    Write(' | ', EncodeStringBase64(DecodeStringBase64(Text, Mode = bdmStrict)));
  except
    Report;
  end;
  Decoder := TBase64DecodingStream.Create(TStringStream.Create(Text), Mode);
  Decoder.SourceOwner := True;
  try
    if Mode = bdmMIME then
      Write(' ', Decoder.Size);
    Bytes := '';
    while Decoder.Read(C, 1) = 1 do
      Bytes := Bytes + HexStr(Ord(C), 2);
    Write(' ', Bytes, ' ', Decoder.EOF, Decoder.Position);
  except
    Report;
  end;
  Decoder.Free;
end;

var
  Text: string;
  Target: TStringStream;
  Encoder: TBase64EncodingStream;
begin
  for Text in Inputs do
  begin
    Write(EncodeStringBase64(Text + #255#254));
    Decode(Text, bdmMIME);
    Decode(Text, bdmStrict);
    WriteLn;
  end;
  Target := TStringStream.Create('');
  Encoder := TBase64EncodingStream.Create(Target);
  for Text in Pieces do
  begin
    Encoder.Write(Text[1], Length(Text));
    WriteLn(Target.DataString, ' ', Encoder.Position);
  end;
  WriteLn(Encoder.Flush, Encoder.Flush, Encoder.Position);
  try
    Encoder.Seek(0, soFromBeginning);
  except
    Report;
  end;
  Encoder.Free;
  WriteLn(' ', Target.DataString);
  Target.Free;
end.
