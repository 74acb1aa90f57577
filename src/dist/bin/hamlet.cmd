@echo off
rem Runs Hamlet. Reads JAVA_HOME, JAVA_OPTS, HAMLET_ADDONS (jars joined by semicolons; DIR\* for a folder of them)
rem and HAMLET_CACHE (where the archive of classes is kept; "off" for none).
setlocal DisableDelayedExpansion

set "JAR=%~dp0..\lib\hamlet.jar"
if exist "%JAR%" goto seek
echo hamlet: lib\hamlet.jar is missing. Unpack the whole archive, and run bin\hamlet.cmd where it lies. 1>&2
exit /b 1

:seek
rem cmd expands a whole line before it tests anything, and garbles a substitution in a variable that is not set.
if not defined JAVA_HOME goto onpath
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAVA%" goto found

:onpath
set "JAVA=java.exe"
where /q java.exe
if not errorlevel 1 goto found
echo hamlet: Java 17 or later is needed, and none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:found
set "CLASSES=%JAR%"
if defined HAMLET_ADDONS set "CLASSES=%JAR%;%HAMLET_ADDONS%"
set "FLAGS=-XX:+IgnoreUnrecognizedVMOptions -Xlog:disable -XX:-PrintWarnings -XX:+DisplayVMOutputToStderr -XX:-UsePerfData --enable-native-access=ALL-UNNAMED"
rem Java does not start if two collectors are named.
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "FLAGS=%FLAGS% -XX:+UseSerialGC"
rem The optimising compiler pays only in long runs.
set "COMPILER=-XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
for %%C in (batch populate experiment wfc) do if /i "%~1"=="%%C" set "COMPILER=-XX:MaxInlineLevel=5 -XX:InlineSmallCode=600 -XX:FreqInlineSize=100"

rem An archive that does not fit is ignored by the JVM. Delete the cache to have a new one made.
set "SHARING=-Xshare:auto"
if not defined HAMLET_CACHE set "HAMLET_CACHE=%LOCALAPPDATA%\hamlet"
if "%HAMLET_CACHE%"=="off" goto run
for %%J in ("%JAR%") do set "ARCHIVE=%HAMLET_CACHE%\classes-%%~zJ.jsa"
if exist "%ARCHIVE%.tried" goto prepared
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1\." /c:"version .9" /c:"version .1[0-6][^0-9]" >nul
if errorlevel 1 goto rehearse
echo hamlet: Java 17 or later is needed, and "%JAVA%" is older. Install a newer one, or set JAVA_HOME. 1>&2
exit /b 1

:rehearse
mkdir "%HAMLET_CACHE%" 2>nul
copy /y nul "%ARCHIVE%.tried" >nul 2>nul
if errorlevel 1 goto run
"%JAVA%" %FLAGS% -XX:TieredStopAtLevel=1 "-XX:DumpLoadedClassList=%ARCHIVE%.list" -Xshare:off -cp "%JAR%" dev.hamlet.cli.ClassListRun "%~dp0..\testworlds\valley" >nul 2>nul
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%ARCHIVE%.list" "-XX:SharedArchiveFile=%ARCHIVE%.new" -cp "%JAR%" >nul 2>nul
if not errorlevel 1 move /y "%ARCHIVE%.new" "%ARCHIVE%" >nul 2>nul

:prepared
if exist "%ARCHIVE%" set "SHARING=-XX:SharedArchiveFile=%ARCHIVE%"

:run
"%JAVA%" %FLAGS% %COMPILER% "%SHARING%" %JAVA_OPTS% -cp "%CLASSES%" dev.hamlet.cli.Main %*
exit /b %ERRORLEVEL%
