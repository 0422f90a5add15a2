@echo off
rem Starts the workbench, or the command line where the first argument is no file. Needs Java 21 or newer.
rem JAVA_OPTS goes to Java. GROUNDLINE_HOME is where preferences and unsaved work are kept.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1 || (
  echo groundline: no Java was found. Install Java 21 or newer, or set JAVA_HOME to one. 1>&2
  exit /b 1
)
if not defined GROUNDLINE_HOME set "GROUNDLINE_HOME=%LOCALAPPDATA%\Groundline"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"
set equinox="%java%" --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -jar "%launcher%"

if "%~1"=="" goto workbench
if "%~1"=="install" goto install
for %%c in (info process spectra uncertainty offset batch merge diagnose steps fetch example help) do if "%~1"=="%%c" goto command_line
if exist "%~1" goto workbench

:command_line
%equinox% -data @none -application org.groundline.cli.application %*
exit /b %errorlevel%

:install
set "site=%~2"
if exist "%site%\" set "site=file:/%~f2"
%equinox% -data @none -application org.eclipse.equinox.p2.director -repository "%site:\=/%" -installIU "%~3.feature.group"
exit /b %errorlevel%

:workbench
%equinox% -data "%GROUNDLINE_HOME%\workspace" %*
:restart
rem Eclipse asks for a restart with 23 or 24.
if not %errorlevel%==23 if not %errorlevel%==24 exit /b %errorlevel%
%equinox% -data "%GROUNDLINE_HOME%\workspace"
goto restart
