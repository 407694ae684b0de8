// Lists, stacks, queues and hash tables of pointers and objects.
unit Contnrs;

{$mode objfpc}{$H+}
{$Q-}{$R-}

interface

uses SysUtils, Classes;

{$I listsh.inc}
{$I hashesh.inc}

implementation

uses RtlConsts;

{$I lists.inc}
{$I hashes.inc}
{$I tables.inc}
{$I buckets.inc}

end.
