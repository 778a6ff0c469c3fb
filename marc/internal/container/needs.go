package container

import (
	"encoding/binary"
	"strings"
)

// A need says how much of a field the caller wants.
type need uint8

const (
	needNothing need = iota
	needPresence
	needSubfields
	needContent
)

// Needs says which fields to decode.
type Needs struct {
	All     bool
	numeric [1 << 12]need // by tagIndex
	other   map[string]need
	only    []partial // too few for a map to pay
}

// A partial is a field of which only some subfields are wanted.
type partial struct {
	tag   string
	codes *[256]bool
}

// NewNeeds wants the content of some fields and the presence of others. With
// neither, it wants everything.
func NewNeeds(content, presence []string) *Needs {
	n := &Needs{All: content == nil && presence == nil, other: map[string]need{}}
	for level, tags := range [][]string{needPresence: presence, needContent: content} {
		for _, name := range tags {
			n.add(name, need(level))
		}
	}
	for i := range n.numeric {
		// The six characters after 9 pass for digits in SkipUnwanted.
		if n.All || i&0xf > 9 || i>>4&0xf > 9 || i>>8 > 9 {
			n.numeric[i] = needContent
		}
	}
	return n
}

// add takes a tag, or a subfield such as "200$b".
func (n *Needs) add(name string, level need) {
	tag, code, _ := strings.Cut(name, "$")
	if len(code) == 1 && len(tag) == 3 && level == needContent {
		if level = needSubfields; n.subfieldsOf(tag) == nil {
			n.only = append(n.only, partial{tag, new([256]bool)})
		}
		n.subfieldsOf(tag)[code[0]] = true
	}
	if i, ok := numericTag([]byte(tag)); ok {
		n.numeric[i] = max(n.numeric[i], level)
	} else {
		n.other[tag] = max(n.other[tag], level)
	}
}

func (n *Needs) subfieldsOf(tag string) *[256]bool {
	for i := range n.only {
		if other := n.only[i].tag; len(other) == 3 && len(tag) == 3 && other[:3] == tag[:3] {
			return n.only[i].codes
		}
	}
	return nil
}

func numericTag(tag []byte) (index uint32, ok bool) {
	if len(tag) != 3 {
		return 0, false
	}
	digits := (uint32(tag[0]) | uint32(tag[1])<<8 | uint32(tag[2])<<16) ^ zeros
	return tagIndex(digits), (digits|(digits+0x060606))&highHalves == 0
}

const zeros, highHalves = 0x303030, 0xf0f0f0

// tagIndex packs three digits, one in each byte, into twelve bits.
func tagIndex(digits uint32) uint32 { return (digits | digits>>12) & 0xfff }

// SkipUnwanted returns an ISO 2709 directory from the first entry that needs a look: one
// that is wanted, has an odd tag, or is too short to hold a subfield.
func (n *Needs) SkipUnwanted(directory []byte) []byte {
	const entrySize = 12
	const lengthBelowFour, allButTwoBits = 0x30303030, 0xfcffffff
	for ; len(directory) >= entrySize; directory = directory[entrySize:] {
		digits, length := (binary.LittleEndian.Uint32(directory)^zeros)&0xffffff, binary.LittleEndian.Uint32(directory[3:])
		if digits&highHalves != 0 || n.numeric[tagIndex(digits)] != needNothing || length&allButTwoBits == lengthBelowFour {
			break
		}
	}
	return directory
}

// Skips reports whether a tag is three digits, and is not wanted.
func (n *Needs) Skips(tag []byte) bool {
	i, ok := numericTag(tag)
	return ok && n.numeric[i] == needNothing
}
