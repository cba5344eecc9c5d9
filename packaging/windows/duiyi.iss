; An Inno Setup installer for the folder that bundle.py builds. Untested.
; iscc /DVersion=0.1.0 packaging\windows\duiyi.iss

[Setup]
AppName=Duiyi
AppVersion={#Version}
DefaultDirName={autopf}\Duiyi
PrivilegesRequired=lowest
ChangesAssociations=yes
DisableProgramGroupPage=yes
LicenseFile=..\..\LICENSE
OutputDir=..\..\dist
OutputBaseFilename=Duiyi-{#Version}-setup

[Files]
Source: "..\..\dist\Duiyi\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Duiyi"; Filename: "{app}\duiyi.exe"

[Registry]
Root: HKA; Subkey: "Software\Classes\.duiyi"; ValueType: string; ValueData: "Duiyi.Project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\Duiyi.Project"; ValueType: string; ValueData: "Duiyi project"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\Duiyi.Project\DefaultIcon"; ValueType: string; ValueData: "{app}\duiyi.exe,0"
Root: HKA; Subkey: "Software\Classes\Duiyi.Project\shell\open\command"; ValueType: string; ValueData: """{app}\duiyi.exe"" open ""%1"""
