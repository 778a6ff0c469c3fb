#!/bin/sh
# Serves records.xml over SRU 1.1, 1.2 and 2.0 with Zebra, on 127.0.0.1 only.
# It works in the current folder, and stays in the foreground.
#   Debian: idzebra-2.0
#   Usage:  zebra.sh PORT
set -eu
port=$1
mkdir register lock

cat > zebra.cfg <<END
profilePath: .:/usr/share/idzebra-2.0/tab
modulePath: $(echo /usr/lib/*/idzebra-2.0/modules)
attset: bib1.att
attset: explain.att
recordType: dom.filter.xml
register: register:200M
lockDir: lock
storeData: 1
encoding: UTF-8
END
cat > filter.xml <<'END'
<dom xmlns="http://indexdata.com/zebra-2.0">
  <input><xmlreader level="1"/></input>
  <extract name="index"><xslt stylesheet="index.xsl"/></extract>
  <retrieve name="marcxml"/>
</dom>
END
cat > index.xsl <<'END'
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:m="http://www.loc.gov/MARC21/slim" xmlns:z="http://indexdata.com/zebra-2.0">
  <xsl:template match="/m:record">
    <z:record>
      <z:index name="id:w"><xsl:value-of select="m:controlfield[@tag='001']"/></z:index>
      <z:index name="title:w"><xsl:value-of select="m:datafield[@tag='200' or @tag='245']/m:subfield[@code='a']"/></z:index>
    </z:record>
  </xsl:template>
</xsl:stylesheet>
END
# Like Koha, it has no index cql.allRecords.
cat > cql.properties <<'END'
set.cql = info:srw/cql-context-set/1/cql-v1.2
set.rec = info:srw/cql-context-set/2/rec-1.1
set.dc = info:srw/cql-context-set/1/dc-v1.1
set = info:srw/cql-context-set/1/dc-v1.1
index.cql.serverChoice = 1=title
index.dc.title = 1=title
index.rec.id = 1=id
relation.eq =
relation.scr =
relation.all =
relation.any =
structure.* = 4=1
position.any = 3=3
truncation.right = 5=1
truncation.none = 5=100
END
cat > server.xml <<END
<yazgfs>
  <listen id="local">tcp:127.0.0.1:$port</listen>
  <server id="sru" listenref="local">
    <config>zebra.cfg</config>
    <cql2rpn>cql.properties</cql2rpn>
    <retrievalinfo>
      <retrieval syntax="xml" name="marcxml" identifier="info:srw/schema/1/marcxml-v1.1"/>
    </retrievalinfo>
  </server>
</yazgfs>
END
zebraidx -l index.log -c zebra.cfg init
zebraidx -l index.log -c zebra.cfg -d biblios update records.xml
# -S: one process, so that ending it leaves no child behind.
exec zebrasrv -S -l server.log -f server.xml
