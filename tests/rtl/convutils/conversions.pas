// Conversions between the standard units, and with a program's own.
{$mode objfpc}{$H+}
uses SysUtils, ConvUtils, StdConvs;
{$i ../expect.inc}
var
  Money: TConvFamily;
  Cents, Dimes, Found: TConvType;
  Units: TConvTypeArray;
begin
  WriteLn(Convert(26.2, duMiles, duKilometers):0:4, ' ', Convert(1, muPounds, muOunces):0:4);
  WriteLn(Convert(1, auHectares, auAcres):0:4, ' ', Convert(10, vuFluidGallons, vuLiters):0:4);
  WriteLn(Convert(1, tuYears, tuDays):0:4, ' ', Convert(60, duMiles, tuHours, duMeters, tuSeconds):0:4);
  WriteLn(CelsiusToFahrenheit(100):0:2, ' ', FahrenheitToCelsius(50):0:2, ' ', CelsiusToKelvin(0):0:2, ' ', siKilo, ' ', iecMebi);
  WriteLn(ConvFamilyToDescription(ConvTypeToFamily(muGrams)), ' ', ConvTypeToDescription(duMeters));
  Money := RegisterConversionFamily('Money');
  Cents := RegisterConversionType(Money, 'Cents', 1);
  Dimes := RegisterConversionType(Money, 'Dimes', 10);
  GetConvTypes(Money, Units);
  WriteLn(Convert(25, Cents, Dimes):0:1, ' ', ConvertFrom(Dimes, 3):0:1, ' ', Length(Units), ' ',
    DescriptionToConvType(Money, 'Dimes', Found), Found = Dimes);
  try
    Convert(1, Cents, duMeters);
  except
    on E: Exception do WriteLn(E.ClassName);
  end;
  {$ifdef KILOPASCAL}
  // By the units' definitions: fpc leaves out the scales' offsets, and does not register the other two.
  Expect(Round(Convert(100, tuCelsius, tuFahrenheit)), 212);
  Expect(Round(100 * Convert(0, tuRankine, tuCelsius)), -27315);
  Expect(Round(Convert(1, vuFluidCups, vuFluidTeaspoons)), 48);
  Expect(Round(Convert(EncodeDate(2000, 1, 1) + 0.5, tuDateTime, tuJulianDate)), 2451545);
  {$endif}
end.
