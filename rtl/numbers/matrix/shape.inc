// One pass over the types of one size and real type. Pass says which part is wanted.

{$if Pass = 1}{$I typesh.inc}{$endif}
{$if Pass = 2}{$I operatorsh.inc}{$endif}
{$if Pass = 3}{$I methods.inc}{$I operators.inc}{$endif}
{$if Pass >= 2}
{$if (Size <> 2) or (Kind <> 1)}
{$define TOtherVector := TVector2_Single}{$define TOtherMatrix := TMatrix2_Single}{$I conversions.inc}
{$endif}
{$if (Size <> 3) or (Kind <> 1)}
{$define TOtherVector := TVector3_Single}{$define TOtherMatrix := TMatrix3_Single}{$I conversions.inc}
{$endif}
{$if (Size <> 4) or (Kind <> 1)}
{$define TOtherVector := TVector4_Single}{$define TOtherMatrix := TMatrix4_Single}{$I conversions.inc}
{$endif}
{$if (Size <> 2) or (Kind <> 2)}
{$define TOtherVector := TVector2_Double}{$define TOtherMatrix := TMatrix2_Double}{$I conversions.inc}
{$endif}
{$if (Size <> 3) or (Kind <> 2)}
{$define TOtherVector := TVector3_Double}{$define TOtherMatrix := TMatrix3_Double}{$I conversions.inc}
{$endif}
{$if (Size <> 4) or (Kind <> 2)}
{$define TOtherVector := TVector4_Double}{$define TOtherMatrix := TMatrix4_Double}{$I conversions.inc}
{$endif}
{$if (Size <> 2) or (Kind <> 3)}
{$define TOtherVector := TVector2_Extended}{$define TOtherMatrix := TMatrix2_Extended}{$I conversions.inc}
{$endif}
{$if (Size <> 3) or (Kind <> 3)}
{$define TOtherVector := TVector3_Extended}{$define TOtherMatrix := TMatrix3_Extended}{$I conversions.inc}
{$endif}
{$if (Size <> 4) or (Kind <> 3)}
{$define TOtherVector := TVector4_Extended}{$define TOtherMatrix := TMatrix4_Extended}{$I conversions.inc}
{$endif}
{$endif}
