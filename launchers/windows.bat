@echo off
rem Opens the app, with the Python that is installed. Keep this window open while you work.
setlocal
set "python=py -3"
%python% --version >nul 2>&1
if errorlevel 1 set "python=python"
%python% --version >nul 2>&1
if errorlevel 1 goto no_python
%python% "%~dp0..\run.py" desktop %*
if errorlevel 1 goto failed
exit /b 0

:no_python
chcp 65001 >nul
type "%~dp0no-python.txt"
:failed
pause
exit /b 1
