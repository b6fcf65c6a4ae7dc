@echo off
rem For a double-click: installs ThreadSheet, and keeps the window open so that the result can be read.
setlocal DisableDelayedExpansion
set "STATUS=2"
if not exist "%~dp0threadsheet.cmd" goto zipped
rem Through a variable, since call would expand a percent sign in the folder's name once more.
set "HERE=%~dp0"
call "%%HERE%%threadsheet.cmd" install %*
set "STATUS=%errorlevel%"
goto done

:zipped
echo Extract the zip first: right-click it, choose Extract All, and open install.cmd in the new folder.

:done
echo.
pause
exit /b %STATUS%
