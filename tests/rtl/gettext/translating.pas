// Looks strings up in a catalogue and translates resource strings with it.
program translating;
{$mode objfpc}{$H+}
uses SysUtils, Classes, gettext;

resourcestring
  SHello = 'Hello';
  SOpen = 'Open';
  SOther = 'Other';

const
  // From msgfmt: Hello is Hallo; Open is Offen, but Auf in the context translating.sopen.
  Compiled: array[1..146] of Byte = (
    222, 18, 4, 149, 0, 0, 0, 0, 3, 0, 0, 0, 28, 0, 0, 0, 52, 0, 0, 0, 5, 0, 0, 0, 76, 0, 0, 0,
    5, 0, 0, 0, 96, 0, 0, 0, 4, 0, 0, 0, 102, 0, 0, 0, 22, 0, 0, 0, 107, 0, 0, 0, 5, 0, 0, 0,
    130, 0, 0, 0, 5, 0, 0, 0, 136, 0, 0, 0, 3, 0, 0, 0, 142, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
    2, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 72, 101, 108, 108, 111, 0, 79, 112, 101, 110, 0, 116, 114, 97, 110, 115,
    108, 97, 116, 105, 110, 103, 46, 115, 111, 112, 101, 110, 4, 79, 112, 101, 110, 0, 72, 97, 108, 108, 111, 0, 79, 102, 102, 101,
    110, 0, 65, 117, 102, 0);

var
  Stream: TMemoryStream;
  Catalogue: TMOFile;
begin
  Stream := TMemoryStream.Create;
  Stream.WriteBuffer(Compiled, SizeOf(Compiled));
  Stream.Position := 0;
  Catalogue := TMOFile.Create(Stream);
  WriteLn(Catalogue.Translate('Hello'), '|', Catalogue.Translate('Open'), '|', Catalogue.Translate('Hell'));
  TranslateUnitResourceStrings('elsewhere', Catalogue);
  TranslateResourceStrings('missing.%s.mo');
  WriteLn(SHello);
  TranslateResourceStrings(Catalogue);
  WriteLn(SHello, SOpen, SOther);
  Catalogue.Free;
  Stream.Position := 1;
  try
    TMOFile.Create(Stream);
  except
    on E: EMOFileError do
      WriteLn(E.Message);
  end;
  Stream.Free;
end.
