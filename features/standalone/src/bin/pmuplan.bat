@echo off
rem Runs pmuplan. JAVA_HOME chooses the Java; JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal
set "home=%~dp0.."
set "quiet=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if "%~1"=="console" goto console
"%java%" %quiet% %JAVA_OPTS% -cp "%home%\lib\*" org.pmuplan.cli.Main %*
exit /b %ERRORLEVEL%

:console
set rest=%*
"%java%" %quiet% %JAVA_OPTS% -jar "%home%\console\console.jar" %rest:*console=%
exit /b %ERRORLEVEL%
