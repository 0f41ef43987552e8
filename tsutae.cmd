@echo off
rem Builds a program if its jar is missing, then runs it. After changing sources, run "tsutae build".
setlocal
set "ROOT=%~dp0"
set "AGENT_JAR=%ROOT%edge-agent\target\tsutae-agent.jar"
set "SERVER_JAR=%ROOT%backend\target\tsutae-server.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if "%~1"=="" goto usage
if "%~1"=="--help" goto usage
if "%~1"=="-h" goto usage
for %%C in (build test format bench) do if "%~1 %~2"=="%%C --help" goto usage
"%JAVA%" --version >nul 2>&1 || (echo tsutae: cannot run Java. Install a JDK, 17 or later, or correct JAVA_HOME.>&2& exit /b 2)
for %%C in (build test format bench demo server audit) do if "%~1"=="%%C" goto %%C

if not exist "%AGENT_JAR%" (call :package edge-agent || exit /b 2)
set "OPTIONS="
if "%~1"=="agent" if exist "%ROOT%packaging\agent.options" set OPTIONS="@%ROOT%packaging\agent.options"
"%JAVA%" %OPTIONS% -jar "%AGENT_JAR%" %*
exit /b %ERRORLEVEL%

:demo
if not exist "%AGENT_JAR%" (call :package edge-agent || exit /b 2)
:server
:audit
if not exist "%SERVER_JAR%" (call :package backend || exit /b 2)
"%JAVA%" "@%ROOT%packaging\server.options" -jar "%SERVER_JAR%" %*
exit /b %ERRORLEVEL%

:build
call :maven -q -Dmaven.test.skip -pl edge-agent,backend -am clean package
exit /b %ERRORLEVEL%

:test
set "ARGUMENTS=%*"
call :maven -Pchecks clean verify %ARGUMENTS:*test=%
exit /b %ERRORLEVEL%

:format
call :maven -q spotless:apply
exit /b %ERRORLEVEL%

:bench
call :package system-tests || exit /b 2
set "ARGUMENTS=%*"
"%JAVA%" "-Dtsutae.checkout=%ROOT%." -cp "%ROOT%system-tests\target\classes;%ROOT%system-tests\target\lib\*" org.tsutae.benchmarks.Benchmarks %ARGUMENTS:*bench=%
exit /b %ERRORLEVEL%

:package
echo tsutae: building %1, which can take a few minutes the first time>&2
call :maven -q -Dmaven.test.skip -pl %1 -am package >&2
exit /b %ERRORLEVEL%

:maven
where mvn >nul 2>&1 || (echo tsutae: cannot find mvn. Install Maven.>&2& exit /b 2)
call mvn -B -f "%ROOT%pom.xml" %*
exit /b %ERRORLEVEL%

:usage
echo Usage: tsutae COMMAND [OPTIONS]
echo Lets a locked-in person say a word. Research software, not a certified medical device.
echo.
echo   demo         Try it: a server and a bedside with a simulated patient
echo   agent        Run the bedside program in a home
echo   server       Run a clinic's server
echo   audit        Verify a server's audit trail, or take a checkpoint of it
echo   devices      List serial ports and LSL streams
echo   record       Record a device to a file
echo   words        List the words for three vowels or columns
echo   ask          Find words by guided questions, with the answers typed in
echo   credibility  Say how credible K affirmative answers out of N are
echo   inspect      List the channels and events of a recording
echo   convert      Write a recording as SNIRF, EDF+, BDF or CSV
echo   evaluate     Measure a method on a recording
echo   simulate     Measure a procedure over many runs with made-up patients
echo.
echo   build        Build both programs again, after a change to the sources
echo   test         Run the code checks and all tests
echo   format       Format the sources
echo   bench        Run the benchmarks
exit /b 0
