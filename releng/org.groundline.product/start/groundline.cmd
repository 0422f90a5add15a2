@echo off
rem Starts the workbench, or the command line where the first argument is no file. Needs Java 21 or newer.
rem JAVA_OPTS goes to Java. GROUNDLINE_HOME is where preferences and unsaved work are kept.
setlocal DisableDelayedExpansion
set "java=%JAVA_HOME%\bin\java"
if defined JAVA_HOME call :is_recent && goto found
set "java=java"
call :is_recent && goto found
echo groundline: no Java 21 or newer was found. Install one, or set JAVA_HOME to one. 1>&2
exit /b 1

:found
if not defined GROUNDLINE_HOME set "GROUNDLINE_HOME=%LOCALAPPDATA%\Groundline"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~j"

rem A read-only installation keeps its caches, and the plug-ins that a user adds, in that user's folder.
set "configuration=%~dp0configuration"
set "probe=%configuration%\.writable-%RANDOM%"
set "installation=%~dp0"
set "installation=%installation::=%"
copy /y nul "%probe%" >nul 2>&1 || set "configuration=%GROUNDLINE_HOME%\installations\%installation:\=_%\configuration"
del "%probe%" >nul 2>&1

rem JAVA_OPTS follows the script's own options, so that it overrules them.
set equinox=--enable-native-access=ALL-UNNAMED %JAVA_OPTS% -jar "%launcher%" -configuration "%configuration%"

if "%~1"=="" goto workbench
if "%~1"=="install" goto install
for %%c in (info process spectra uncertainty offset fuse batch merge diagnose steps fetch example help) do if "%~1"=="%%c" goto command_line
if exist "%~1" goto workbench

:command_line
rem The output is UTF-8, which the console shows with code page 65001. Its own page is restored afterwards.
set "code_page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "code_page=%%p"
chcp 65001 >nul <nul
rem The script for Linux and macOS gives the reasons for these.
set "compilers=-XX:C1MaxInlineSize=12 -XX:C1MaxInlineLevel=3 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=100 -XX:InlineSmallCode=500"
set "compilers=%compilers% -XX:Tier3BackEdgeThreshold=7000 -XX:Tier4BackEdgeThreshold=5000000"
set "compilers=%compilers% -XX:Tier4MinInvocationThreshold=3 -XX:Tier4CompileThreshold=60000 -XX:Tier4InvocationThreshold=30000"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=75 %compilers% -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 %equinox% -data @none -application org.groundline.cli.application %*
set "status=%errorlevel%"
if defined code_page chcp %code_page% >nul <nul
exit /b %status%

:install
if not "%~3"=="" goto install_feature
echo Usage: groundline install SITE FEATURE 1>&2
exit /b 2

:install_feature
set "site=%~2"
if exist "%site%\" set "site=file:/%~f2"
"%java%" %equinox% -data @none -application org.eclipse.equinox.p2.director -repository "%site:\=/%" -installIU "%~3.feature.group"
exit /b %errorlevel%

:workbench
"%java%" -XX:+UseSerialGC -Xms256m %equinox% -data "%GROUNDLINE_HOME%\workspace" %*
:restart
rem Eclipse asks for a restart with 23 or 24.
if not %errorlevel%==23 if not %errorlevel%==24 exit /b %errorlevel%
"%java%" -XX:+UseSerialGC -Xms256m %equinox% -data "%GROUNDLINE_HOME%\workspace"
goto restart

rem Succeeds where the Java is 21 or newer. Java 8 calls itself 1.8, and has no such number.
:is_recent
"%java%" -XshowSettings:properties -version 2>&1 | findstr /r /c:"java.specification.version = 2[1-9]" /c:"java.specification.version = [3-9][0-9]" >nul
exit /b %errorlevel%
