@echo off
rem Starts Claybench: the workbench, or a command such as "claybench run FILE".
rem JAVA_HOME chooses the Java, CLAYBENCH_OPTS adds options for it, CLAYBENCH_USER moves the per-user folder.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

set "major=0"
for /f tokens^=2^ delims^=.-^" %%v in ('call "%java%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "major=%%v"
for /f "delims=+" %%v in ("%major%") do set "major=%%v"
if %major% LSS 17 (
  echo Claybench needs Java 17 or later. Install one, or set JAVA_HOME to its folder. 1>&2
  if "%~1"=="" pause
  exit /b 1
)

for %%j in ("%~dp0plugins\org.claybench.launcher_*.jar") do set "launcher=%%~j"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "framework=%%~j"
"%java%" -Dfile.encoding=UTF-8 "-Dclaybench.home=%~dp0." %CLAYBENCH_OPTS% -cp "%launcher%;%framework%" org.claybench.launcher.Main %*
exit /b %errorlevel%
