@echo off
rem Runs ThreadSheet. In a checkout it first builds the jar if that is missing or stale.
setlocal

set "JAVA="
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
for %%J in (java.exe) do if not defined JAVA call :try "%%~$PATH:J"
if not defined JAVA goto noJava

set "JAR=%~dp0threadsheet.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\threadsheet.jar"
if not exist "%JAR%" goto build
if not exist "%~dp0target\threadsheet.oxt" goto build
pushd "%~dp0"
powershell -NoProfile -Command "$built = (Get-Item target\threadsheet.oxt).LastWriteTime; exit [int][bool](@(Get-Item pom.xml) + @(Get-ChildItem src\main, src\build, addin -Recurse -File) | Where-Object LastWriteTime -gt $built)" <nul
popd
if not errorlevel 1 goto run

:build
echo Building ThreadSheet... 1>&2
pushd "%~dp0"
call mvn --batch-mode --quiet -Dmaven.test.skip=true package <nul 1>&2
popd
if errorlevel 1 exit /b 2

:run
if not exist "%JAR%" goto noJar
"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:+UseSerialGC -Xms64m -XX:-ShrinkHeapInSteps -jar "%JAR%" %*
exit /b %errorlevel%

:try
rem Only Java 17 and newer have this package.
if not exist "%~1" exit /b 0
"%~1" --describe-module java.base 2>nul | findstr /c:"exports java.util.random" >nul
if not errorlevel 1 set "JAVA=%~1"
exit /b 0

:noJava
echo threadsheet: Java 17 or newer was not found. Install it from adoptium.net, then try again. 1>&2
exit /b 2

:noJar
echo threadsheet: threadsheet.jar is missing. Extract the whole zip first, and keep its files together. 1>&2
exit /b 2
