@echo off
rem Builds target\trapeze.jar if it is missing or stale, and runs it with these arguments.
setlocal DisableDelayedExpansion
set "TRAPEZE_ROOT=%~dp0"
set "jar=%TRAPEZE_ROOT%target\trapeze.jar"

set "java=java"
rem A folder with spaces is often stored with its quotes. The line that drops them must be jumped over if JAVA_HOME is
rem not set, since cmd would garble it before a condition on the same line could act.
if not defined JAVA_HOME goto find_java
set "JAVA_HOME=%JAVA_HOME:"=%"
:find_java
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%java%" goto no_java
if not defined JAVA_HOME where /q java || goto no_java

rem The script exits with 3 if a source is newer than the jar. It takes the folder from the environment, so that
rem no character in the folder's name needs quoting.
if not exist "%jar%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:TRAPEZE_ROOT; $built = (Get-Item target\trapeze.jar).LastWriteTimeUtc; foreach ($file in @(Get-Item pom.xml) + @(Get-ChildItem src\main, samples -Recurse)) { if ($file.LastWriteTimeUtc -gt $built) { exit 3 } }" <nul
if not "%errorlevel%"=="3" goto run

:build
>&2 echo trapeze: building; the first time, this downloads the libraries
pushd "%TRAPEZE_ROOT%"
call .\mvnw.cmd --batch-mode --quiet -Dquick "-Dmaven.test.skip" package <nul 1>&2
set "status=%errorlevel%"
popd
if not "%status%"=="0" goto no_build

:run
"%java%" "@%TRAPEZE_ROOT%packaging\java-options" -jar "%jar%" %*
exit /b %errorlevel%

:no_java
>&2 echo trapeze: Java was not found; install a JDK, version 17 or later, or set JAVA_HOME
exit /b 1

:no_build
>&2 echo trapeze: the build failed; it needs a JDK, version 17 or later
exit /b 1
