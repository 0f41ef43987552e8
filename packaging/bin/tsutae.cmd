@echo off
rem Runs the programs of an unpacked archive.
setlocal
set "JARS=%~dp0..\lib"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul || goto no_java

if "%~1"=="" goto usage
if "%~1"=="--help" goto usage
if "%~1"=="-h" goto usage
if "%~1"=="agent" if exist "%JARS%\agent.options" goto agent
for %%C in (demo server audit) do if "%~1"=="%%C" goto server
"%JAVA%" -jar "%JARS%\tsutae-agent.jar" %*
exit /b %ERRORLEVEL%

:agent
"%JAVA%" "@%JARS%\agent.options" -jar "%JARS%\tsutae-agent.jar" %*
exit /b %ERRORLEVEL%

:server
if not exist "%JARS%\tsutae-server.jar" goto no_server
"%JAVA%" "@%JARS%\server.options" -jar "%JARS%\tsutae-server.jar" %*
exit /b %ERRORLEVEL%

:usage
if exist "%JARS%\tsutae-server.jar" "%JAVA%" -jar "%JARS%\tsutae-server.jar" --help
"%JAVA%" -jar "%JARS%\tsutae-agent.jar" --help
exit /b %ERRORLEVEL%

:no_java
echo tsutae: cannot find Java 17 or later. Install it, or correct JAVA_HOME.>&2
exit /b 2

:no_server
echo tsutae: this is the agent's archive. That command is in the server's.>&2
exit /b 2
