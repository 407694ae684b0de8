// Declarations: the settings that shape numbers and dates as text.

type
  // A name for each month.
  TMonthNameArray = array[1..12] of string;
  // A name for each day of the week, from Sunday.
  TWeekNameArray = array[1..7] of string;

  // How numbers, money, dates and times are written.
  TFormatSettings = record
    // Where the currency sign goes: 0 $1, 1 1$, 2 $ 1, 3 1 $.
    CurrencyFormat: Byte;
    // The layout of a negative amount, 0 to 15.
    NegCurrFormat: Byte;
    // What goes between groups of three digits.
    ThousandSeparator: Char;
    // What goes before the fraction.
    DecimalSeparator: Char;
    // The usual number of decimals of an amount.
    CurrencyDecimals: Byte;
    // What goes between day, month and year.
    DateSeparator: Char;
    // What goes between hours, minutes and seconds.
    TimeSeparator: Char;
    // What goes between the items of a list.
    ListSeparator: Char;
    // The currency sign.
    CurrencyString: string;
    // The picture of a short date.
    ShortDateFormat: string;
    // The picture of a long date.
    LongDateFormat: string;
    // The mark of a time before noon.
    TimeAMString: string;
    // The mark of a time after noon.
    TimePMString: string;
    // The picture of a short time.
    ShortTimeFormat: string;
    // The picture of a long time.
    LongTimeFormat: string;
    // The abbreviated month names.
    ShortMonthNames: TMonthNameArray;
    // The full month names.
    LongMonthNames: TMonthNameArray;
    // The abbreviated day names.
    ShortDayNames: TWeekNameArray;
    // The full day names.
    LongDayNames: TWeekNameArray;
    // How many years back a two-digit year may lie.
    TwoDigitYearCenturyWindow: Word;
  end;

  // A description of the user's locale.
  TSysLocale = record
    DefaultLCID, PriLangID, SubLangID: Integer;
    case Byte of
      1: (FarEast, MiddleEast: Boolean);
      2: (MBCS, RightToLeft: Boolean);
  end;

var
  // The settings used when none are passed.
  DefaultFormatSettings: TFormatSettings = (
    CurrencyFormat: 1; NegCurrFormat: 5; ThousandSeparator: ','; DecimalSeparator: '.'; CurrencyDecimals: 2;
    DateSeparator: '-'; TimeSeparator: ':'; ListSeparator: ','; CurrencyString: '$';
    ShortDateFormat: 'd/m/y'; LongDateFormat: 'dd" "mmmm" "yyyy'; TimeAMString: 'AM'; TimePMString: 'PM';
    ShortTimeFormat: 'hh:nn'; LongTimeFormat: 'hh:nn:ss';
    ShortMonthNames: ('Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec');
    LongMonthNames: ('January', 'February', 'March', 'April', 'May', 'June', 'July', 'August', 'September',
      'October', 'November', 'December');
    ShortDayNames: ('Sun', 'Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat');
    LongDayNames: ('Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday');
    TwoDigitYearCenturyWindow: 50);
  // Another name for DefaultFormatSettings.
  FormatSettings: TFormatSettings absolute DefaultFormatSettings;
  // The user's locale.
  SysLocale: TSysLocale;

  // Short for DefaultFormatSettings.CurrencyFormat.
  CurrencyFormat: Byte absolute DefaultFormatSettings.CurrencyFormat;
  // Short for DefaultFormatSettings.NegCurrFormat.
  NegCurrFormat: Byte absolute DefaultFormatSettings.NegCurrFormat;
  // Short for DefaultFormatSettings.CurrencyDecimals.
  CurrencyDecimals: Byte absolute DefaultFormatSettings.CurrencyDecimals;
  // Short for DefaultFormatSettings.ThousandSeparator.
  ThousandSeparator: Char absolute DefaultFormatSettings.ThousandSeparator;
  // Short for DefaultFormatSettings.DecimalSeparator.
  DecimalSeparator: Char absolute DefaultFormatSettings.DecimalSeparator;
  // Short for DefaultFormatSettings.DateSeparator.
  DateSeparator: Char absolute DefaultFormatSettings.DateSeparator;
  // Short for DefaultFormatSettings.TimeSeparator.
  TimeSeparator: Char absolute DefaultFormatSettings.TimeSeparator;
  // Short for DefaultFormatSettings.ListSeparator.
  ListSeparator: Char absolute DefaultFormatSettings.ListSeparator;
  // Short for DefaultFormatSettings.CurrencyString.
  CurrencyString: string absolute DefaultFormatSettings.CurrencyString;
  // Short for DefaultFormatSettings.ShortDateFormat.
  ShortDateFormat: string absolute DefaultFormatSettings.ShortDateFormat;
  // Short for DefaultFormatSettings.LongDateFormat.
  LongDateFormat: string absolute DefaultFormatSettings.LongDateFormat;
  // Short for DefaultFormatSettings.TimeAMString.
  TimeAMString: string absolute DefaultFormatSettings.TimeAMString;
  // Short for DefaultFormatSettings.TimePMString.
  TimePMString: string absolute DefaultFormatSettings.TimePMString;
  // Short for DefaultFormatSettings.ShortTimeFormat.
  ShortTimeFormat: string absolute DefaultFormatSettings.ShortTimeFormat;
  // Short for DefaultFormatSettings.LongTimeFormat.
  LongTimeFormat: string absolute DefaultFormatSettings.LongTimeFormat;
  // Short for DefaultFormatSettings.ShortMonthNames.
  ShortMonthNames: TMonthNameArray absolute DefaultFormatSettings.ShortMonthNames;
  // Short for DefaultFormatSettings.LongMonthNames.
  LongMonthNames: TMonthNameArray absolute DefaultFormatSettings.LongMonthNames;
  // Short for DefaultFormatSettings.ShortDayNames.
  ShortDayNames: TWeekNameArray absolute DefaultFormatSettings.ShortDayNames;
  // Short for DefaultFormatSettings.LongDayNames.
  LongDayNames: TWeekNameArray absolute DefaultFormatSettings.LongDayNames;
  // Short for DefaultFormatSettings.TwoDigitYearCenturyWindow.
  TwoDigitYearCenturyWindow: Word absolute DefaultFormatSettings.TwoDigitYearCenturyWindow;
