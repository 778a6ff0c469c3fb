package unimarc

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
)

func TestTwoChecksOfOneTagSeeEachFieldOnce(t *testing.T) {
	addCheck(t, check{run: (*checker).checkAddresses, reads: []string{"856"}})
	addCheck(t, check{run: func(*checker) {}, reads: []string{"856"}})
	assert.Equal(t, []string{"http"}, flagged(t, Options{}, withAddress("http"))["Job"])
}

// Only its 181 shows that this record is bibliographic, so even an empty one must stay.
func TestNoChangeTurnsARecordIntoAnAuthority(t *testing.T) {
	record := sample.Record("001 a", "181 #1 $a#", "200 1# $aTitle")
	record.Label = "00000nx   2200000   450 "
	assert.Empty(t, Changes(record, Options{}, StyleUNIMARC))
}
