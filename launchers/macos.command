#!/bin/sh
# Finder opens this in Terminal. The rest is as on Linux.
exec sh "$(dirname "$0")/linux.sh" "$@"
