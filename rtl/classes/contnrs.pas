// Lists, stacks, queues and hash tables of pointers and objects.
unit Contnrs;

{$mode objfpc}{$H+}
{$Q-}{$R-}

interface

uses SysUtils, Classes;

{$I contnrslistsh.inc}
{$I contnrshashesh.inc}

implementation

uses RtlConsts;

{$I contnrslists.inc}
{$I contnrshashes.inc}
{$I contnrstables.inc}
{$I contnrsbuckets.inc}

end.
