package unimarc

import (
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// Classify returns the flavour and the kind that [Describe] takes a record for.
// They say what its tags mean: 010 is an ISBN only in a bibliographic UNIMARC
// record. The record needs the fields of [Selection].
func Classify(record *marc.Record) (marc.Flavour, marc.Kind) {
	class := coded.Classify(record)
	flavour := marc.UNIMARC
	if class.MARC21 {
		flavour = marc.MARC21
	}
	switch {
	case class.Authority:
		return flavour, marc.Authority
	case class.Holdings:
		return flavour, marc.Holdings
	}
	return flavour, marc.Bibliographic
}
