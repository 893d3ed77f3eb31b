@echo off
rem Runs PowSyBl's iTools, with pmu-placement and run-script.
setlocal
set "home=%~dp0.."
set "quiet=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" %quiet% %JAVA_OPTS% -cp "%home%\lib\*;%home%\itools\*" com.powsybl.tools.Main %*
exit /b %ERRORLEVEL%
