package container

import (
	"slices"

	"github.com/area0-project/area0/marc/internal/scan"
)

// IsTag reports whether a tag is three digits or letters.
func IsTag(tag []byte) bool {
	return len(tag) == 3 && scan.IsAlphanumeric(tag[0]) && scan.IsAlphanumeric(tag[1]) && scan.IsAlphanumeric(tag[2])
}

// IsControlTag reports whether a tag starts with 00.
func IsControlTag(tag []byte) bool { return len(tag) == 3 && tag[0] == '0' && tag[1] == '0' }

// IsCapitals reports whether a tag is a capital, then two capitals or digits.
func IsCapitals(tag []byte) bool {
	return len(tag) == 3 && tag[0]-'A' < 26 && !slices.ContainsFunc(tag, isNeitherCapitalNorDigit)
}

func isNeitherCapitalNorDigit(c byte) bool { return c-'A' >= 26 && !scan.IsDigit(c) }

// Every field of every record has its tag looked up, so a numeric tag is
// handled as one word with a character in each byte, and indexes an array.
const (
	tagIndexes = 1 << 12 // four bits for each digit

	zeros      = 0x303030 // "000": an exclusive or with it turns digits into their values
	highHalves = 0xf0f0f0 // the bits that are clear in the value of a digit
	sixes      = 0x060606 // adding it carries a value above 9 into the high half
)

// numericTag returns the tagIndex of a tag, if that is three digits.
func numericTag(tag []byte) (index uint32, ok bool) {
	if len(tag) != 3 {
		return 0, false
	}
	digits := (uint32(tag[0]) | uint32(tag[1])<<8 | uint32(tag[2])<<16) ^ zeros
	return tagIndex(digits), (digits|(digits+sixes))&highHalves == 0
}

// tagIndex packs three values below 16, one in each byte, into twelve bits.
// The third goes into the gap between the first two.
func tagIndex(digits uint32) uint32 { return (digits | digits>>12) & (tagIndexes - 1) }

// isDecimal reports whether all three values in a tagIndex are digits.
func isDecimal(index int) bool { return index&0xf <= 9 && index>>4&0xf <= 9 && index>>8 <= 9 }

// tagNames holds the three characters of each tagIndex, so that a tag costs no allocation.
var tagNames = func() string {
	names := make([]byte, 0, 3*tagIndexes)
	for index := range tagIndexes {
		names = append(names, '0'+byte(index&0xf), '0'+byte(index>>8), '0'+byte(index>>4&0xf))
	}
	return string(names)
}()
