// Includes shape.inc for each size and real type. Kind numbers the real types.

{$define Kind := 1}{$define TReal := Single}
{$define Size := 2}{$define TVector := TVector2_Single}{$define TMatrix := TMatrix2_Single}
{$define TVectorData := TVector2_Single_Data}{$define TMatrixData := TMatrix2_Single_Data}{$I shape.inc}
{$define Size := 3}{$define TVector := TVector3_Single}{$define TMatrix := TMatrix3_Single}
{$define TVectorData := TVector3_Single_Data}{$define TMatrixData := TMatrix3_Single_Data}{$I shape.inc}
{$define Size := 4}{$define TVector := TVector4_Single}{$define TMatrix := TMatrix4_Single}
{$define TVectorData := TVector4_Single_Data}{$define TMatrixData := TMatrix4_Single_Data}{$I shape.inc}

{$define Kind := 2}{$define TReal := Double}
{$define Size := 2}{$define TVector := TVector2_Double}{$define TMatrix := TMatrix2_Double}
{$define TVectorData := TVector2_Double_Data}{$define TMatrixData := TMatrix2_Double_Data}{$I shape.inc}
{$define Size := 3}{$define TVector := TVector3_Double}{$define TMatrix := TMatrix3_Double}
{$define TVectorData := TVector3_Double_Data}{$define TMatrixData := TMatrix3_Double_Data}{$I shape.inc}
{$define Size := 4}{$define TVector := TVector4_Double}{$define TMatrix := TMatrix4_Double}
{$define TVectorData := TVector4_Double_Data}{$define TMatrixData := TMatrix4_Double_Data}{$I shape.inc}

{$define Kind := 3}{$define TReal := Extended}
{$define Size := 2}{$define TVector := TVector2_Extended}{$define TMatrix := TMatrix2_Extended}
{$define TVectorData := TVector2_Extended_Data}{$define TMatrixData := TMatrix2_Extended_Data}{$I shape.inc}
{$define Size := 3}{$define TVector := TVector3_Extended}{$define TMatrix := TMatrix3_Extended}
{$define TVectorData := TVector3_Extended_Data}{$define TMatrixData := TMatrix3_Extended_Data}{$I shape.inc}
{$define Size := 4}{$define TVector := TVector4_Extended}{$define TMatrix := TMatrix4_Extended}
{$define TVectorData := TVector4_Extended_Data}{$define TMatrixData := TMatrix4_Extended_Data}{$I shape.inc}
