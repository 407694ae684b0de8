// The Document Object Model, level 2 core: an XML document as a tree.
//
// A document owns every node made for it, in the tree or not. Nodes and lists may also be freed earlier.
unit DOM;

{$mode objfpc}{$H+}

interface

uses Classes, SysUtils;

{$i nodesh.inc}
{$i kindsh.inc}

// Whether XML 1.0 allows a character in a name, or at its start.
function kp_IsNameChar(C: WideChar; First: Boolean): Boolean;
// The node after Node in document order within Top, or nil.
function kp_NextNode(Node, Top: TDOMNode): TDOMNode;

implementation

const
  TextKinds = [TEXT_NODE, CDATA_SECTION_NODE];
  ContentKinds = TextKinds + [ELEMENT_NODE, ENTITY_REFERENCE_NODE, PROCESSING_INSTRUCTION_NODE, COMMENT_NODE];
  DocumentKinds = [ELEMENT_NODE, PROCESSING_INSTRUCTION_NODE, COMMENT_NODE, DOCUMENT_TYPE_NODE];

procedure CheckName(const Name: DOMString; const Situation: string);
var
  I: SizeInt;
begin
  I := 1;
  while (I <= Length(Name)) and kp_IsNameChar(Name[I], I = 1) do
    Inc(I);
  if (Name = '') or (I <= Length(Name)) then
    raise EDOMError.Create(INVALID_CHARACTER_ERR, Situation);
end;

// Attributes are kept with shorter names first, which shows in what is written.
function CompareNames(const A, B: DOMString): SizeInt;
begin
  Result := Length(A) - Length(B);
  if Result = 0 then
    Result := CompareWord(Pointer(A)^, Pointer(B)^, Length(A));
end;

function kp_IsNameChar(C: WideChar; First: Boolean): Boolean;
begin
  case Ord(C) of
    Ord(':'), Ord('_'), Ord('A')..Ord('Z'), Ord('a')..Ord('z'), $C0..$D6, $D8..$F6, $F8..$2FF, $370..$37D,
      $37F..$1FFF, $200C, $200D, $2070..$218F, $2C00..$2FEF, $3001..$DFFF, $F900..$FDCF, $FDF0..$FFFD: Result := True;
    Ord('-'), Ord('.'), Ord('0')..Ord('9'), $B7, $300..$36F, $203F, $2040: Result := not First;
  else
    Result := False;
  end;
end;

function kp_NextNode(Node, Top: TDOMNode): TDOMNode;
begin
  if Node.FirstChild <> nil then
    Exit(Node.FirstChild);
  while (Node <> Top) and (Node.NextSibling = nil) do
    Node := Node.ParentNode;
  if Node = Top then
    Result := nil
  else
    Result := Node.NextSibling;
end;

{$i nodes.inc}
{$i kinds.inc}

end.
