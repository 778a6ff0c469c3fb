package rdfexport_test

import (
	"io"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/rdfexport"
)

func TestASuppressedRecordIsNotPublished(t *testing.T) {
	record := sample.Record("001 1", "008 Ax y", textField, "200 1# $aSecret",
		"942 ## $cBK$n0", "942 ## $n0$n 1 ", "999 ff $tTRUE")
	for marker, isHidden := range map[string]bool{
		"942$n=1": true, "942 $n = 1": true, "999$t=true": true, "008/01=x": true, "label/06=a": true,
		"999/ind2=f": true, "942$c/1=k": true,
		"942$n=2": false, "942$c=1": false, "942$c=B": false, "008/00=x": false, "008/40=x": false, "943$n=1": false,
	} {
		options := rdfexport.Options{Format: rdfexport.NTriples, Base: base, Suppressed: []string{"100$a=x", marker}}
		options.Profiles = allProfiles | entityProfiles
		exported, _ := export(t, sample.ISO2709(record), options)
		assert.Equal(t, isHidden, len(exported) == 0, marker)
		assert.Equal(t, exported, write(t, options, record), marker)
		assert.False(t, record.Deleted, "the caller's record was changed")
	}
}

func TestAMarkerThatCannotMatchIsRefused(t *testing.T) {
	for _, marker := range []string{"", "942$n", "942$n= ", "942=1", "=1", "94$n=1", "008$a=1", "008/03=ab",
		"942$n=1,999$t=1", "942$n==1", "label/30=a",
	} {
		_, err := rdfexport.NewWriter(io.Discard, rdfexport.Options{Suppressed: []string{marker}})
		assert.ErrorContains(t, err, "bad mark of suppressed records", marker)
	}
}
