// The usual units of measurement, for ConvUtils.
unit StdConvs;

{$mode objfpc}{$H+}

interface

uses ConvUtils;

const
  // The decimal prefixes.
  siYocto = 1E-24; siZepto = 1E-21; siAtto = 1E-18; siFemto = 1E-15; siPico = 1E-12; siNano = 1E-9; siMicro = 1E-6;
  siMilli = 1E-3; siCenti = 1E-2; siDeci = 1E-1; siDeca = 10; siHecto = 100; siKilo = 1000; siMega = 1000000;
  siGiga = 1000000000; siTera = 1000000000000; siPeta = 1000000000000000; siExa = 1000000000000000000; siZetta = 1E21;
  siYotta = 1E24;
  // The binary prefixes.
  iecKibi = 1024; iecMebi = 1048576; iecGibi = 1073741824; iecTebi = 1099511627776; iecPebi = 1125899906842624;
  iecExbi = 1152921504606846976; iecZebi = 1024.0 * iecExbi; iecYobi = 1024.0 * iecZebi;

var
  // The quantities.
  cbArea, cbDistance, cbMass, cbTemperature, cbTime, cbVolume: TConvFamily;
  // The units of area, over square metres. Acres and rods are those of the US survey.
  auSquareMillimeters, auSquareCentimeters, auSquareDecimeters, auSquareMeters, auSquareDecameters,
  auSquareHectometers, auSquareKilometers, auSquareInches, auSquareFeet, auSquareYards, auSquareMiles, auAcres,
  auCentares, auAres, auHectares, auSquareRods: TConvType;
  // The units of distance, over metres.
  duMicromicrons, duAngstroms, duMillimicrons, duMicrons, duMillimeters, duCentimeters, duDecimeters, duMeters,
  duDecameters, duHectometers, duKilometers, duMegameters, duGigameters, duInches, duFeet, duYards, duMiles,
  duNauticalMiles, duAstronomicalUnits, duLightYears, duParsecs, duCubits, duFathoms, duFurlongs, duHands, duPaces,
  duRods, duChains, duLinks, duPicas, duPoints: TConvType;
  // The units of mass, over kilograms.
  muNanograms, muMicrograms, muMilligrams, muCentigrams, muDecigrams, muGrams, muDecagrams, muHectograms, muKilograms,
  muMetricTons, muDrams, muGrains, muLongTons, muTons, muOunces, muPounds, muStones: TConvType;
  // The units of temperature, over kelvins.
  tuCelsius, tuKelvin, tuFahrenheit, tuRankine, tuReamur: TConvType;
  // The units of time, over seconds. A year is a tropical one.
  tuMilliSeconds, tuSeconds, tuMinutes, tuHours, tuDays, tuWeeks, tuFortnights, tuMonths, tuYears, tuDecades,
  tuCenturies, tuMillennia, tuDateTime, tuJulianDate, tuModifiedJulianDate: TConvType;
  // The units of volume, over cubic metres. Fluid and dry measures are those of the US.
  vuCubicMillimeters, vuCubicCentimeters, vuCubicDecimeters, vuCubicMeters, vuCubicDecameters, vuCubicHectometers,
  vuCubicKilometers, vuCubicInches, vuCubicFeet, vuCubicYards, vuCubicMiles, vuMilliLiters, vuCentiLiters,
  vuDeciLiters, vuLiters, vuDecaLiters, vuHectoLiters, vuKiloLiters, vuAcreFeet, vuAcreInches, vuCords, vuCordFeet,
  vuDecisteres, vuSteres, vuDecasteres, vuFluidGallons, vuFluidQuarts, vuFluidPints, vuFluidCups, vuFluidGills,
  vuFluidOunces, vuFluidTablespoons, vuFluidTeaspoons, vuDryGallons, vuDryQuarts, vuDryPints, vuDryPecks,
  vuDryBuckets, vuDryBushels, vuUKGallons, vuUKPottles, vuUKQuarts, vuUKPints, vuUKGills, vuUKOunces, vuUKPecks,
  vuUKBuckets, vuUKBushels: TConvType;

// Converts a temperature.
function CelsiusToFahrenheit(const AValue: Double): Double;
// Converts a temperature.
function FahrenheitToCelsius(const AValue: Double): Double;
// Converts a temperature.
function CelsiusToKelvin(const AValue: Double): Double;
// Converts a temperature.
function KelvinToCelsius(const AValue: Double): Double;

implementation

const
  IcePoint = 273.15;
  SecondsPerDay = 86400;
  // The Julian date of TDateTime's zero, and that of the modified Julian date's.
  JulianZero = 2415018.5;
  ModifiedZero = 2400000.5;

function CelsiusToFahrenheit(const AValue: Double): Double;
begin
  Result := AValue * 9 / 5 + 32;
end;

function FahrenheitToCelsius(const AValue: Double): Double;
begin
  Result := (AValue - 32) * 5 / 9;
end;

function CelsiusToKelvin(const AValue: Double): Double;
begin
  Result := AValue + IcePoint;
end;

function KelvinToCelsius(const AValue: Double): Double;
begin
  Result := AValue - IcePoint;
end;

function FromFahrenheit(const AValue: Double): Double;
begin
  Result := CelsiusToKelvin(FahrenheitToCelsius(AValue));
end;

function ToFahrenheit(const AValue: Double): Double;
begin
  Result := CelsiusToFahrenheit(KelvinToCelsius(AValue));
end;

function FromReaumur(const AValue: Double): Double;
begin
  Result := CelsiusToKelvin(AValue * 1.25);
end;

function ToReaumur(const AValue: Double): Double;
begin
  Result := KelvinToCelsius(AValue) / 1.25;
end;

function FromJulian(const AValue: Double): Double;
begin
  Result := (AValue - JulianZero) * SecondsPerDay;
end;

function ToJulian(const AValue: Double): Double;
begin
  Result := AValue / SecondsPerDay + JulianZero;
end;

function FromModifiedJulian(const AValue: Double): Double;
begin
  Result := FromJulian(AValue + ModifiedZero);
end;

function ToModifiedJulian(const AValue: Double): Double;
begin
  Result := ToJulian(AValue) - ModifiedZero;
end;

initialization
  cbArea := RegisterConversionFamily('Area');
  auSquareMillimeters := RegisterConversionType(cbArea, 'square millimeters (mm^2)', 1E-06);
  auSquareCentimeters := RegisterConversionType(cbArea, 'square centimeters (cm^2)', 0.0001);
  auSquareDecimeters := RegisterConversionType(cbArea, 'square decimeters (dm^2)', 0.01);
  auSquareMeters := RegisterConversionType(cbArea, 'square meters (m^2)', 1);
  auSquareDecameters := RegisterConversionType(cbArea, 'square decameters (dam^2)', 100);
  auSquareHectometers := RegisterConversionType(cbArea, 'square hectometers (hm^2)', 10000);
  auSquareKilometers := RegisterConversionType(cbArea, 'square kilometers (km^2)', 1000000);
  auSquareInches := RegisterConversionType(cbArea, 'square inches (in^2)', 0.00064516);
  auSquareFeet := RegisterConversionType(cbArea, 'square feet (ft^2)', 0.09290304);
  auSquareYards := RegisterConversionType(cbArea, 'square yards (yd^2)', 0.83612736);
  auSquareMiles := RegisterConversionType(cbArea, 'square miles (mi^2)', 2589988.110336);
  auAcres := RegisterConversionType(cbArea, 'acres', 4046.872609874252);
  auCentares := RegisterConversionType(cbArea, 'centares', 1);
  auAres := RegisterConversionType(cbArea, 'ares', 100);
  auHectares := RegisterConversionType(cbArea, 'hectares', 10000);
  auSquareRods := RegisterConversionType(cbArea, 'square rods', 25.292953811714074);
  cbDistance := RegisterConversionFamily('Distance');
  duMicromicrons := RegisterConversionType(cbDistance, 'micromicrons', 1E-12);
  duAngstroms := RegisterConversionType(cbDistance, 'angstroms', 1E-10);
  duMillimicrons := RegisterConversionType(cbDistance, 'millimicrons', 1E-09);
  duMicrons := RegisterConversionType(cbDistance, 'microns (um)', 1E-06);
  duMillimeters := RegisterConversionType(cbDistance, 'millimeters (mm)', 0.001);
  duCentimeters := RegisterConversionType(cbDistance, 'centimeters (cm)', 0.01);
  duDecimeters := RegisterConversionType(cbDistance, 'decimeters (dm)', 0.1);
  duMeters := RegisterConversionType(cbDistance, 'meters (m)', 1);
  duDecameters := RegisterConversionType(cbDistance, 'decameters (dam)', 10);
  duHectometers := RegisterConversionType(cbDistance, 'hectometers (hm)', 100);
  duKilometers := RegisterConversionType(cbDistance, 'kilometers (km)', 1000);
  duMegameters := RegisterConversionType(cbDistance, 'megameters (Mm)', 1000000);
  duGigameters := RegisterConversionType(cbDistance, 'gigameters (Gm)', 1000000000);
  duInches := RegisterConversionType(cbDistance, 'inches (in)', 0.0254);
  duFeet := RegisterConversionType(cbDistance, 'feet (ft)', 0.3048);
  duYards := RegisterConversionType(cbDistance, 'yards (yd)', 0.9144);
  duMiles := RegisterConversionType(cbDistance, 'miles (mi)', 1609.344);
  duNauticalMiles := RegisterConversionType(cbDistance, 'nautical miles (nmi)', 1852);
  duAstronomicalUnits := RegisterConversionType(cbDistance, 'astronomical units (au)', 149597870700);
  duLightYears := RegisterConversionType(cbDistance, 'light years (ly)', 9460730472580800);
  duParsecs := RegisterConversionType(cbDistance, 'parsecs', 3.085677581491367E+16);
  duCubits := RegisterConversionType(cbDistance, 'cubits', 0.4572);
  duFathoms := RegisterConversionType(cbDistance, 'fathoms', 1.8288);
  duFurlongs := RegisterConversionType(cbDistance, 'furlongs', 201.168);
  duHands := RegisterConversionType(cbDistance, 'hands', 0.1016);
  duPaces := RegisterConversionType(cbDistance, 'paces', 0.9144);
  duRods := RegisterConversionType(cbDistance, 'rods', 5.0292);
  duChains := RegisterConversionType(cbDistance, 'chains', 20.1168);
  duLinks := RegisterConversionType(cbDistance, 'links', 0.201168);
  duPicas := RegisterConversionType(cbDistance, 'picas', 0.004233333333333334);
  duPoints := RegisterConversionType(cbDistance, 'points', 0.00035277777777777776);
  cbMass := RegisterConversionFamily('Mass');
  muNanograms := RegisterConversionType(cbMass, 'nanograms (ng)', 1E-12);
  muMicrograms := RegisterConversionType(cbMass, 'micrograms (ug)', 1E-09);
  muMilligrams := RegisterConversionType(cbMass, 'milligrams (mg)', 1E-06);
  muCentigrams := RegisterConversionType(cbMass, 'centigrams (cg)', 1E-05);
  muDecigrams := RegisterConversionType(cbMass, 'decigrams (dg)', 0.0001);
  muGrams := RegisterConversionType(cbMass, 'grams (g)', 0.001);
  muDecagrams := RegisterConversionType(cbMass, 'decagrams (dag)', 0.01);
  muHectograms := RegisterConversionType(cbMass, 'hectograms (hg)', 0.1);
  muKilograms := RegisterConversionType(cbMass, 'kilograms (kg)', 1);
  muMetricTons := RegisterConversionType(cbMass, 'metric tons (t)', 1000);
  muDrams := RegisterConversionType(cbMass, 'drams', 0.0017718451953125);
  muGrains := RegisterConversionType(cbMass, 'grains', 6.479891E-05);
  muLongTons := RegisterConversionType(cbMass, 'long tons', 1016.0469088);
  muTons := RegisterConversionType(cbMass, 'tons', 907.18474);
  muOunces := RegisterConversionType(cbMass, 'ounces (oz)', 0.028349523125);
  muPounds := RegisterConversionType(cbMass, 'pounds (lb)', 0.45359237);
  muStones := RegisterConversionType(cbMass, 'stones', 6.35029318);
  cbTemperature := RegisterConversionFamily('Temperature');
  tuCelsius := RegisterConversionType(cbTemperature, 'degrees Celsius (degC)', @CelsiusToKelvin, @KelvinToCelsius);
  tuKelvin := RegisterConversionType(cbTemperature, 'kelvin (K)', 1);
  tuFahrenheit := RegisterConversionType(cbTemperature, 'degrees Fahrenheit (degF)', @FromFahrenheit, @ToFahrenheit);
  tuRankine := RegisterConversionType(cbTemperature, 'degrees Rankine (degR)', 0.5555555555555556);
  tuReamur := RegisterConversionType(cbTemperature, 'degrees Reaumur', @FromReaumur, @ToReaumur);
  cbTime := RegisterConversionFamily('Time');
  tuMilliSeconds := RegisterConversionType(cbTime, 'milliseconds (ms)', 0.001);
  tuSeconds := RegisterConversionType(cbTime, 'seconds (s)', 1);
  tuMinutes := RegisterConversionType(cbTime, 'minutes (min)', 60);
  tuHours := RegisterConversionType(cbTime, 'hours (hr)', 3600);
  tuDays := RegisterConversionType(cbTime, 'days', 86400);
  tuWeeks := RegisterConversionType(cbTime, 'weeks', 604800);
  tuFortnights := RegisterConversionType(cbTime, 'fortnights', 1209600);
  tuMonths := RegisterConversionType(cbTime, 'months', 2629743.831288);
  tuYears := RegisterConversionType(cbTime, 'years', 31556925.975456);
  tuDecades := RegisterConversionType(cbTime, 'decades', 315569259.75456);
  tuCenturies := RegisterConversionType(cbTime, 'centuries', 3155692597.5456);
  tuMillennia := RegisterConversionType(cbTime, 'millennia', 31556925975.456);
  tuDateTime := RegisterConversionType(cbTime, 'date time', 86400);
  tuJulianDate := RegisterConversionType(cbTime, 'Julian date', @FromJulian, @ToJulian);
  tuModifiedJulianDate := RegisterConversionType(cbTime, 'modified Julian date', @FromModifiedJulian, @ToModifiedJulian);
  cbVolume := RegisterConversionFamily('Volume');
  vuCubicMillimeters := RegisterConversionType(cbVolume, 'cubic millimeters (mm^3)', 1E-09);
  vuCubicCentimeters := RegisterConversionType(cbVolume, 'cubic centimeters (cm^3)', 1E-06);
  vuCubicDecimeters := RegisterConversionType(cbVolume, 'cubic decimeters (dm^3)', 0.001);
  vuCubicMeters := RegisterConversionType(cbVolume, 'cubic meters (m^3)', 1);
  vuCubicDecameters := RegisterConversionType(cbVolume, 'cubic decameters (dam^3)', 1000);
  vuCubicHectometers := RegisterConversionType(cbVolume, 'cubic hectometers (hm^3)', 1000000);
  vuCubicKilometers := RegisterConversionType(cbVolume, 'cubic kilometers (km^3)', 1000000000);
  vuCubicInches := RegisterConversionType(cbVolume, 'cubic inches (in^3)', 1.6387064E-05);
  vuCubicFeet := RegisterConversionType(cbVolume, 'cubic feet (ft^3)', 0.028316846592);
  vuCubicYards := RegisterConversionType(cbVolume, 'cubic yards (yd^3)', 0.764554857984);
  vuCubicMiles := RegisterConversionType(cbVolume, 'cubic miles (mi^3)', 4168181825.4405794);
  vuMilliLiters := RegisterConversionType(cbVolume, 'milliliters (ml)', 1E-06);
  vuCentiLiters := RegisterConversionType(cbVolume, 'centiliters (cl)', 1E-05);
  vuDeciLiters := RegisterConversionType(cbVolume, 'deciliters (dl)', 0.0001);
  vuLiters := RegisterConversionType(cbVolume, 'liters (l)', 0.001);
  vuDecaLiters := RegisterConversionType(cbVolume, 'decaliters (dal)', 0.01);
  vuHectoLiters := RegisterConversionType(cbVolume, 'hectoliters (hl)', 0.1);
  vuKiloLiters := RegisterConversionType(cbVolume, 'kiloliters (kl)', 1);
  vuAcreFeet := RegisterConversionType(cbVolume, 'acre feet', 1233.48183754752);
  vuAcreInches := RegisterConversionType(cbVolume, 'acre inches', 102.79015312896);
  vuCords := RegisterConversionType(cbVolume, 'cords', 3.624556363776);
  vuCordFeet := RegisterConversionType(cbVolume, 'cord feet', 0.453069545472);
  vuDecisteres := RegisterConversionType(cbVolume, 'decisteres', 0.1);
  vuSteres := RegisterConversionType(cbVolume, 'steres', 1);
  vuDecasteres := RegisterConversionType(cbVolume, 'decasteres', 10);
  vuFluidGallons := RegisterConversionType(cbVolume, 'fluid gallons', 0.003785411784);
  vuFluidQuarts := RegisterConversionType(cbVolume, 'fluid quarts', 0.000946352946);
  vuFluidPints := RegisterConversionType(cbVolume, 'fluid pints', 0.000473176473);
  vuFluidCups := RegisterConversionType(cbVolume, 'fluid cups', 0.0002365882365);
  vuFluidGills := RegisterConversionType(cbVolume, 'fluid gills', 0.00011829411825);
  vuFluidOunces := RegisterConversionType(cbVolume, 'fluid ounces', 2.95735295625E-05);
  vuFluidTablespoons := RegisterConversionType(cbVolume, 'fluid tablespoons', 1.478676478125E-05);
  vuFluidTeaspoons := RegisterConversionType(cbVolume, 'fluid teaspoons', 4.92892159375E-06);
  vuDryGallons := RegisterConversionType(cbVolume, 'dry gallons', 0.00440488377086);
  vuDryQuarts := RegisterConversionType(cbVolume, 'dry quarts', 0.001101220942715);
  vuDryPints := RegisterConversionType(cbVolume, 'dry pints', 0.0005506104713575);
  vuDryPecks := RegisterConversionType(cbVolume, 'dry pecks', 0.00880976754172);
  vuDryBuckets := RegisterConversionType(cbVolume, 'dry buckets', 0.01761953508344);
  vuDryBushels := RegisterConversionType(cbVolume, 'dry bushels', 0.03523907016688);
  vuUKGallons := RegisterConversionType(cbVolume, 'UK gallons', 0.00454609);
  vuUKPottles := RegisterConversionType(cbVolume, 'UK pottles', 0.002273045);
  vuUKQuarts := RegisterConversionType(cbVolume, 'UK quarts', 0.0011365225);
  vuUKPints := RegisterConversionType(cbVolume, 'UK pints', 0.00056826125);
  vuUKGills := RegisterConversionType(cbVolume, 'UK gills', 0.0001420653125);
  vuUKOunces := RegisterConversionType(cbVolume, 'UK ounces', 2.84130625E-05);
  vuUKPecks := RegisterConversionType(cbVolume, 'UK pecks', 0.00909218);
  vuUKBuckets := RegisterConversionType(cbVolume, 'UK buckets', 0.01818436);
  vuUKBushels := RegisterConversionType(cbVolume, 'UK bushels', 0.03636872);
end.
