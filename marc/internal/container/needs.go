package container

import (
	"encoding/binary"
	"strings"
	"sync"
)

// A need says how much of a field the caller wants. Each includes those before it.
type need uint8

const (
	needNothing   need = iota
	needPresence       // the tag
	needSubfields      // the indicators and some subfields
	needContent        // everything
)

// Needs says which fields to decode.
type Needs struct {
	All     bool
	numeric [tagIndexes]need // by tagIndex
	other   map[string]need  // for tags that are not three digits

	// The subfields that were asked for by name. Each wanted field looks for
	// them, so a numeric tag has their place in codeSets, whose first is nil.
	codeSets     []*codeSet
	numericCodes [tagIndexes]uint16
	otherCodes   map[string]*codeSet
}

// A codeSet is a set of subfield codes.
type codeSet [256]bool

// NewNeeds wants the content of some fields and the presence of others. With
// neither, it wants everything. Content may name a subfield, as in "200$b".
func NewNeeds(content, presence []string) *Needs {
	if content == nil && presence == nil {
		return everything()
	}
	return newNeeds(content, presence)
}

// everything is shared, since Needs never change.
var everything = sync.OnceValue(func() *Needs { return newNeeds(nil, nil) })

func newNeeds(content, presence []string) *Needs {
	n := &Needs{
		All:        content == nil && presence == nil,
		other:      map[string]need{},
		codeSets:   []*codeSet{nil},
		otherCodes: map[string]*codeSet{},
	}
	for _, name := range presence {
		n.add(name, needPresence)
	}
	for _, name := range content {
		n.add(name, needContent)
	}
	for i := range n.numeric {
		// SkipUnwanted takes the six characters after "9" for digits. Marking
		// such tags as wanted makes it stop at them, so that they are reported.
		if n.All || !isDecimal(i) {
			n.numeric[i] = needContent
		}
	}
	return n
}

func (n *Needs) add(name string, level need) {
	tag, code, _ := strings.Cut(name, "$")
	if len(code) == 1 && len(tag) == 3 && level == needContent {
		level = needSubfields
		n.codesOf(tag)[code[0]] = true
	}
	if i, ok := numericTag([]byte(tag)); ok {
		n.numeric[i] = max(n.numeric[i], level)
	} else {
		n.other[tag] = max(n.other[tag], level)
	}
}

// codesOf returns the set of a tag's subfields, which it adds if there is none.
func (n *Needs) codesOf(tag string) *codeSet {
	i, isNumeric := numericTag([]byte(tag))
	if !isNumeric {
		if n.otherCodes[tag] == nil {
			n.otherCodes[tag] = new(codeSet)
		}
		return n.otherCodes[tag]
	}
	if n.numericCodes[i] == 0 {
		n.numericCodes[i] = uint16(len(n.codeSets))
		n.codeSets = append(n.codeSets, new(codeSet))
	}
	return n.codeSets[n.numericCodes[i]]
}

// ofOtherTag returns the need for a tag that is not three digits.
func (n *Needs) ofOtherTag(tag []byte) need {
	if n.All {
		return needContent
	}
	return n.other[string(tag)]
}

// WantsAllOf reports whether a tag is three digits, and all its content is wanted.
func (n *Needs) WantsAllOf(tag string) bool {
	i, ok := numericTag([]byte(tag))
	return ok && n.numeric[i] == needContent
}

// Skips reports whether a tag is three digits, and is not wanted.
func (n *Needs) Skips(tag []byte) bool {
	i, ok := numericTag(tag)
	return ok && n.numeric[i] == needNothing
}

// SkipUnwanted returns an ISO 2709 directory from the first entry that needs a
// look: one that is wanted, has an odd tag, or is too short to hold a subfield.
// Most entries are none of these, and cost two loads and one look-up.
//
// The directory must have its terminator. The rest is then never empty, so the
// compiler leaves out its test for an empty slice, a quarter of each step.
func (n *Needs) SkipUnwanted(directory []byte) []byte {
	const (
		entrySize = 12
		tagBytes  = 0xffffff

		// The lengths "0000" to "0003" differ only in two bits of the last digit.
		lengthZero    = 0x30303030
		allButTwoBits = 0xfcffffff
	)
	needs := &n.numeric
	for ; len(directory) > entrySize; directory = directory[entrySize:] {
		digits := (binary.LittleEndian.Uint32(directory) ^ zeros) & tagBytes
		length := binary.LittleEndian.Uint32(directory[3:7])
		if digits&highHalves != 0 || needs[tagIndex(digits)] != needNothing || length&allButTwoBits == lengthZero {
			break
		}
	}
	return directory
}
