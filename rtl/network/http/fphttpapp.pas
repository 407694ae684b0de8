// The application object of a program that is a web server.
unit FPHTTPApp;

{$mode objfpc}{$H+}

interface

uses SysUtils, Classes, CustHTTPApp;

type
  // The class of Application.
  THTTPApplication = class(TCustomHTTPApplication);

var
  // The application. Register routes, set Port, and call Initialize and Run.
  Application: THTTPApplication;
  // Has no effect.
  ShowCleanUpErrors: Boolean;

implementation

uses CustApp;

initialization
  Application := THTTPApplication.Create(nil);
  if CustomApplication = nil then CustomApplication := Application;

finalization
  if CustomApplication = Application then CustomApplication := nil;
  FreeAndNil(Application);
end.
