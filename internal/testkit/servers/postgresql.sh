#!/bin/sh
# An empty PostgreSQL, on 127.0.0.1 only, that trusts the user "test".
# It works in the current folder, and stays in the foreground.
#   Debian: postgresql
#   Usage:  postgresql.sh PORT FOLDER_OF_ITS_PROGRAMS
set -eu
unprivileged=
if [ "$(id -u)" = 0 ]; then
  # PostgreSQL refuses to run as root.
  chown nobody .
  chmod a+x ..
  unprivileged="setpriv --reuid=nobody --regid=nogroup --clear-groups"
fi
$unprivileged "$2/initdb" --no-sync --auth=trust --username=test --encoding=UTF8 --locale=C data
exec $unprivileged "$2/postgres" -D data -p "$1" -c listen_addresses=127.0.0.1 -c unix_socket_directories= \
  -c fsync=off -c dynamic_shared_memory_type=mmap
