// Generic lists and maps over an array of fixed-size items.
unit fgl;

{$mode objfpc}{$H+}
{$Q-}{$R-}

interface

uses Types, SysUtils;

const
  // The most items that a list can hold.
  MaxListSize = MaxInt div 16;
  // The most items that the List property of a generic list declares.
  MaxGListSize = MaxInt div 1024;

{$I listsh.inc}
{$I mapsh.inc}

implementation

uses RtlConsts, kpcollections;

{$I lists.inc}
{$I maps.inc}

end.
