@echo off
rem Runs busbench from an unpacked archive. JAVA_HOME and JAVA_OPTS are honoured.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo busbench: Java 17 or later is needed; put java on the PATH, or set JAVA_HOME 1>&2
exit /b 3

:run
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData %JAVA_OPTS% -cp "%~dp0..\lib\busbench.jar" dev.busbench.cli.internal.Main %*
exit /b %ERRORLEVEL%
