@echo off
rem Starts Motifex from the installation that this file is part of.
rem JAVA_HOME chooses the JDK, and MOTIFEX_JAVA_OPTS adds JVM options such as -Xmx8g.
setlocal
for %%F in ("%~dp0..") do set "motifex_home=%%~fF"

set "motifex_java=java"
if defined JAVA_HOME set "motifex_java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%motifex_java%" goto run
if not defined JAVA_HOME where java >nul 2>nul && goto run
echo motifex: Java is not found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 1

:run
rem A collector that the site has chosen wins.
set "motifex_collector=-XX:+UseSerialGC"
set | findstr /r /i "^JAVA_TOOL_OPTIONS= ^JDK_JAVA_OPTIONS= ^_JAVA_OPTIONS= ^MOTIFEX_JAVA_OPTS=" | findstr /r "XX:.Use[A-Za-z1]*GC" >nul && set "motifex_collector="
"%motifex_java%" -XX:+IgnoreUnrecognizedVMOptions -XX:+DisplayVMOutputToStderr %motifex_collector% -XX:-UsePerfData -Xlog:disable "-Dmotifex.home=%motifex_home%" %MOTIFEX_JAVA_OPTS% -jar "%motifex_home%\lib\motifex.jar" %*
exit /b %ERRORLEVEL%
