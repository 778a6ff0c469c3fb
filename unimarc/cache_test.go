package unimarc

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

func TestAResultThatMayNotBeSharedIsNot(t *testing.T) {
	c := cache[int]{
		options:  &Options{Infer: true},
		compute:  func(*marc.Record, coded.Class, []evidence.Clue) *int { return new(int) },
		isShared: func(coded.Class, *evidence.Scanner) bool { return false },
	}
	record := sample.Record("200 1# $aT", "215 ## $a1 vol.")
	assert.NotSame(t, c.get(record, true), c.get(record, true))
}

func TestAFullCacheKeepsNoOldResultAlive(t *testing.T) {
	c := cache[int]{
		options:  &Options{Infer: true},
		compute:  func(*marc.Record, coded.Class, []evidence.Clue) *int { return new(int) },
		findings: func(*int) int { return cacheBudget / findingCost },
	}
	c.get(sample.Record("215 ## $a1 vol."), true)
	c.get(sample.Record("215 ## $a1 DVD"), true)
	assert.Len(t, c.bySignature.results, 1)
}
