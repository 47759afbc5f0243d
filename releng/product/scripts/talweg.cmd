@echo off
rem Starts the Talweg that stands beside this script, on Java 21 or later from JAVA_HOME or the PATH.
rem   talweg [FILE...]      the workbench
rem   talweg COMMAND ...    the command line; see talweg --help
setlocal DisableDelayedExpansion
set "product=%~dp0"
set "launcher=%~f0"

set "java="
call :try "%JAVA_HOME%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for /d %%v in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Microsoft\jdk*" "%ProgramFiles%\Java\*") do call :try "%%~v\bin\java.exe"
if not defined java (
  echo talweg: no Java 21 or later was found. Install one, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
  exit /b 2
)
for %%j in ("%product%plugins\org.talweg.launcher_*.jar") do set "jar=%%~j"

rem The workbench takes files; everything else is a command.
set "window=false"
if "%~1"=="" set "window=true"
if /i "%~x1"==".experiment" set "window=true"
if /i "%~x1"==".results" set "window=true"
if not "%~x1"=="" if exist "%~1" set "window=true"

"%java%" -XX:MaxRAMPercentage=50 -Xlog:disable "-Dtalweg.launcher=%launcher%" "-Dtalweg.host=%COMPUTERNAME%" ^
  "-Dtalweg.examples=%product%examples" "-Dtalweg.site=%product%site" -Dtalweg.window=%window% ^
  %TALWEG_JAVA_OPTS% -jar "%jar%" %*
exit /b %ERRORLEVEL%

rem Takes the first java.exe whose runtime is of version 21 to 99.
:try
if defined java exit /b
if not exist "%~1" exit /b
findstr /r /c:"^JAVA_VERSION=.2[1-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~dp1..\release" >nul 2>&1 && set "java=%~1"
exit /b
