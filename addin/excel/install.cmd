@echo off
rem For a double-click: installs ThreadSheet, and keeps the window open so that the result can be read.
if not exist "%~dp0threadsheet.cmd" goto zipped
call "%~dp0threadsheet.cmd" install
goto done

:zipped
echo Extract the zip first: right-click it, choose Extract All, and open install.cmd in the new folder.

:done
echo.
pause
