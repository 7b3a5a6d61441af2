@echo off
rem Runs Termwise from this checkout, after building target\termwise.jar if it is missing or stale.
rem JAVA_HOME chooses the JDK. JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "TERMWISE_ROOT=%~dp0"
set "JAR=%~dp0target\termwise.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if defined JAVA_HOME if exist "%JAVA%" goto found
if not defined JAVA_HOME where /q java && goto found
echo termwise: Java was not found. Install Java 17 or later, and point JAVA_HOME at it or leave that unset. 1>&2
exit /b 1

:found
if not exist "%JAR%" goto build
rem Folders count too: deleting a file changes only its folder.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:TERMWISE_ROOT; $built = (Get-Item target\termwise.jar).LastWriteTime;" ^
  "exit @(@(Get-Item pom.xml, src\main, templates) + @(Get-ChildItem -Recurse src\main, templates) | Where-Object LastWriteTime -gt $built).Count" <nul
if not errorlevel 1 goto run

:build
echo Building Termwise itself, once... 1>&2
if exist "%TERMWISE_ROOT%target\classes" rmdir /s /q "%TERMWISE_ROOT%target\classes"
call mvn -B -q -f "%TERMWISE_ROOT%pom.xml" -Dquick "-Dmaven.test.skip=true" package 1>&2
if not errorlevel 1 goto run
echo termwise: the build of Termwise itself failed. It needs Java 17 and Maven 3.8, or later ones. 1>&2
exit /b 1

:run
"%JAVA%" -XX:TieredStopAtLevel=1 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
