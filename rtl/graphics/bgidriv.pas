// The names under which Turbo Pascal programs link Graph's drivers in, and pass them to RegisterBGIDriver.
//
// Here the drivers are part of Graph, so only the addresses of these procedures are of use.
unit BGIDriv;

interface

// Stands for the AT&T 400 driver.
procedure ATTDriverProc;
// Stands for the CGA driver.
procedure CGADriverProc;
// Stands for the EGA and VGA driver.
procedure EgaVgaDriverProc;
// Stands for the Hercules driver.
procedure HercDriverProc;
// Stands for the PC 3270 driver.
procedure PC3270DriverProc;

implementation

procedure ATTDriverProc;
begin
end;

procedure CGADriverProc;
begin
end;

procedure EgaVgaDriverProc;
begin
end;

procedure HercDriverProc;
begin
end;

procedure PC3270DriverProc;
begin
end;

end.
