#!/bin/sh
# An empty Virtuoso triple store, on 127.0.0.1 only.
# It works in the current folder, and stays in the foreground.
#   Debian: virtuoso-opensource-7-bin
#   Usage:  virtuoso.sh HTTP_PORT SQL_PORT
set -eu
cat > virtuoso.ini <<END
[Database]
DatabaseFile = store.db
ErrorLogFile = store.log
LockFile = store.lck
TransactionFile = store.trx
xa_persistent_file = store.pxa
TempStorage = TempDatabase
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:$2
DisableUnixSocket = 1
NumberOfBuffers = 10000
[HTTPServer]
ServerPort = 127.0.0.1:$1
ServerThreads = 4
[SPARQL]
ResultSetMaxRows = 1000000
END
exec virtuoso-t +foreground +configfile virtuoso.ini
