#!/bin/sh
# Opens the app, with the Python that is installed. Keep its terminal open while you work.
here=$(dirname "$0")

# A file manager gives no terminal, in which the first installation and any error could be seen.
if [ ! -t 2 ] && [ -n "$DISPLAY$WAYLAND_DISPLAY" ] && [ -z "$DIPOLEQUIZ_HAS_TERMINAL" ]; then
  export DIPOLEQUIZ_HAS_TERMINAL=1
  for terminal in "x-terminal-emulator -e" "gnome-terminal --" "ptyxis --" "konsole -e" "xfce4-terminal -x" "xterm -e"; do
    command -v "${terminal% *}" >/dev/null && exec $terminal "$0" "$@"
  done
fi

if command -v python3 >/dev/null; then
  python3 "$here/../run.py" desktop "$@" && exit
else
  cat "$here/no-python.txt" >&2
fi
# The terminal would close, and take the error with it.
[ -t 0 ] && read -r _
exit 1
