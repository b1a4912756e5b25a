@echo off
rem Runs Veraplan from its sources, and builds it first where they have changed. Untried.
setlocal

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo veraplan: Java was not found. Install a JDK, version 17 or later, and set JAVA_HOME. 1>&2
  exit /b 1
)

set "build="
for /f "usebackq delims=" %%b in (`powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0packaging\windows\build.ps1"`) do set "build=%%b"
if not defined build exit /b 1

"%java%" "@%~dp0packaging\java.options" %VERAPLAN_OPTS% -jar "%~dp0target\run\%build%\veraplan.jar" %*
exit /b %errorlevel%
