// Images that keep only some channels, or only 8 bits of each.

type
  // What such an image keeps. A grey one keeps the red channel.
  TFPCompactImgDesc = record
    Gray: Boolean;
    Depth: Word;
    HasAlpha: Boolean;
  end;

  // An image without a palette, whose class says what it keeps.
  TFPCompactImgBase = class(TFPCustomImage)
  private
    FDesc: TFPCompactImgDesc;
    FChannels: Integer;
    FSamples: Pointer;
  protected
    function GetInternalColor(X, Y: Integer): TFPColor; override;
    procedure SetInternalColor(X, Y: Integer; const Value: TFPColor); override;
    function GetInternalPixel(X, Y: Integer): Integer; override;
    procedure SetInternalPixel(X, Y: Integer; Value: Integer); override;
    procedure SetUsePalette(Value: Boolean); override;
  public
    constructor Create(AWidth, AHeight: Integer); override;
    destructor Destroy; override;
    procedure SetSize(AWidth, AHeight: Integer); override;
    // What it keeps.
    property Desc: TFPCompactImgDesc read FDesc;
  end;
  // A kind of such image.
  TFPCompactImgBaseClass = class of TFPCompactImgBase;
  // Grey of 8 bits.
  TFPCompactImgGray8Bit = class(TFPCompactImgBase);
  // Grey of 16 bits.
  TFPCompactImgGray16Bit = class(TFPCompactImgBase);
  // Grey and alpha of 8 bits.
  TFPCompactImgGrayAlpha8Bit = class(TFPCompactImgBase);
  // Grey and alpha of 16 bits.
  TFPCompactImgGrayAlpha16Bit = class(TFPCompactImgBase);
  // Colour of 8 bits.
  TFPCompactImgRGB8Bit = class(TFPCompactImgBase);
  // Colour of 16 bits.
  TFPCompactImgRGB16Bit = class(TFPCompactImgBase);
  // Colour and alpha of 8 bits.
  TFPCompactImgRGBA8Bit = class(TFPCompactImgBase);
  // Colour and alpha of 16 bits.
  TFPCompactImgRGBA16Bit = class(TFPCompactImgBase);

// Makes a description.
function GetFPCompactImgDesc(Gray: Boolean; Depth: Word; HasAlpha: Boolean): TFPCompactImgDesc;
// The class that keeps so much.
function GetFPCompactImgClass(const Desc: TFPCompactImgDesc): TFPCompactImgBaseClass;
// Makes an image of that class.
function CreateFPCompactImg(const Desc: TFPCompactImgDesc; Width, Height: Integer): TFPCustomImage;
// Makes an empty image that can keep the colours of another.
function CreateCompatibleFPCompactImg(Img: TFPCustomImage; Width, Height: Integer): TFPCustomImage;
// The same, with alpha in any case.
function CreateCompatibleFPCompactImgWithAlpha(Img: TFPCustomImage; Width, Height: Integer): TFPCustomImage;
// The least that keeps an image, but for the lowest FuzzyDepth bits.
function GetMinimumPTDesc(Img: TFPCustomImage; FuzzyDepth: Word = 4): TFPCompactImgDesc;
// A copy of that kind, or the image itself if it is one. With FreeImg an image that was copied is freed.
function GetMinimumFPCompactImg(Img: TFPCustomImage; FreeImg: Boolean; FuzzyDepth: Word = 4): TFPCustomImage;
