// The raised object lives until its handler ends, however that happens.
{$mode objfpc}{$H+}
type
  EBase = class
    Name: string;
    constructor Create(const AName: string);
    destructor Destroy; override;
  end;
  EChild = class(EBase);

constructor EBase.Create(const AName: string); begin Name := AName; end;
destructor EBase.Destroy; begin WriteLn('free ', Name); end;

procedure LeaveHandler;
begin
  try raise EBase.Create('left'); except Exit; end;
end;

var Kept: TObject;
begin
  try
    try
      raise EBase.Create('again');
    except
      on EChild do WriteLn('never');
      on E: EBase do begin WriteLn('first ', E.Name); raise; end;
    end;
  except
    on EChild do WriteLn('never');
    else WriteLn('second');
  end;
  try
    try raise EBase.Create('old'); except raise EChild.Create('new'); end;
  except
    on E: EBase do WriteLn('caught ', E.Name);
  end;
  LeaveHandler;
  try raise EBase.Create('kept'); except Kept := TObject(AcquireExceptionObject); end;
  WriteLn('still alive');
  Kept.Free;
end.
