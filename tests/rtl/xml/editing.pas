// Building and changing a tree.
{$mode objfpc}{$H+}
uses SysUtils, DOM, XMLWrite;
var
  Doc: TXMLDocument;
  Root, Item: TDOMElement;
  Items: TDOMNodeList;
  I: Integer;
begin
  Doc := TXMLDocument.Create;
  Root := Doc.CreateElementNS('u', 'p:root');
  Doc.AppendChild(Root);
  Root.SetAttributeNS('w', 'q:z', '1');
  Root['a'] := '2';
  Items := Doc.GetElementsByTagName('item');
  for I := 1 to 4 do
  begin
    Item := Doc.CreateElement('item');
    Item['id'] := DOMString(IntToStr(I));
    Item.TextContent := 'one two';
    Root.InsertBefore(Item, Root.FirstChild);
  end;
  WriteLn(Items.Count, Root.ChildNodes[1].Attributes[0].NodeValue, Items[9] = nil);
  Root.RemoveChild(Items[0]);
  Items[0].Free;
  Root.ReplaceChild(Doc.CreateElementNS('v', 'k'), Items[0]);
  TDOMText(Root.LastChild.FirstChild).SplitText(3);
  WriteLn(Items.Count, Root.LastChild.ChildNodes.Count);
  Root.Normalize;
  WriteLn(Root.FindNode('item').ChildNodes.Count);
  Items.Free;
  Root.AppendChild(Root.LastChild.CloneNode(True));
  TDOMElement(Root.LastChild).RemoveAttribute('id');
  WriteXMLFile(Doc, Output);
  try
    Doc.AppendChild(Doc.CreateElement('x'));
  except
    on E: EDOMError do
      WriteLn(E.Message);
  end;
  try
    Root.FirstChild.AppendChild(Root);
  except
    on E: EDOMError do
      WriteLn(E.Code);
  end;
  try
    Doc.CreateElement('1x');
  except
    on E: EDOMError do
      WriteLn(E.Message);
  end;
  Doc.Free;
end.
