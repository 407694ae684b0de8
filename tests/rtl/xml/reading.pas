// Documents read and written again, and the errors in bad ones.
{$mode objfpc}{$H+}
uses SysUtils, Classes, DOM, XMLRead, XMLWrite;
const
  Samples: array[1..16] of string = ('<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?><!DOCTYPE a SYSTEM "x" [<!ENTITY e "v">]><!--c-->' + '<?p d?><a z="1&#10;&lt;&gt;" bb=''"''> <b/> <b>t&amp;>"'#$E9'&#x1F600;</b><c> x <d><e/></d> y </c>' + '<![CDATA[<x>]]><!--k--><f> </f><g><h/>t</g><?q?></a>', '<a>'#13#10'x'#13#10'y<b/><![CDATA[z]]></a>', '<a><b></a>', '<a>', '', '<a x=1/>', '<a x="1" x="2"/>', '<a>&no;</a>', '<a/><b/>', '<a/>t', '<a>'#10' <b'#10'<', '<a>]]></a>', '<a>&#0;</a>', '<a><!-- -- --></a>', '<a>'#255'</a>', '<a x="<"/>');
procedure ReadWithOptions;
var
  Parser: TDOMParser;
  Source: TXMLInputSource;
  Doc: TXMLDocument;
begin
  Parser := TDOMParser.Create;
  Parser.Options.Namespaces := True;
  Parser.Options.PreserveWhitespace := True;
  Parser.Options.ExpandEntities := True;
  Source := TXMLInputSource.Create('<!DOCTYPE a [<!ENTITY e "<i>v</i>&#65;">]><n:a xmlns:n="u" xmlns="d" n:x="1"> <b>&e;</b></n:a>');
  Parser.Parse(Source, Doc);
  with Doc.DocumentElement do
    WriteLn(LocalName, NamespaceURI, GetAttributeNS('u', 'x'), LastChild.NamespaceURI, '[', TextContent, ']',
      ChildNodes.Count);
  Doc.Free;
  Source.Free;
  Parser.Free;
end;

var
  Doc: TXMLDocument;
  S: string;
  Source: TStream;
begin
  for S in Samples do
  begin
    Source := TBytesStream.Create(BytesOf(S));
    try
      ReadXMLFile(Doc, Source);
      WriteXMLFile(Doc, Output);
    except
      on E: EXMLReadError do
        WriteLn(E.Message);
    end;
    Doc.Free;
    Source.Free;
  end;
  ReadWithOptions;
end.
