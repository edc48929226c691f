#!/bin/sh
# The `file-sweeper` command of the packaged app. Its Electron serves as Node, so `list` needs no display.
app=$(dirname "$(dirname "$(readlink -f "$0")")")
# Without ELECTRON_NO_ASAR, a file named app.asar would be read as a folder.
ELECTRON_RUN_AS_NODE=1 ELECTRON_NO_ASAR=1 exec "$app/file-sweeper" "$app/resources/app/bin/file-sweeper.cjs" "$@"
