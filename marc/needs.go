package marc

import "encoding/binary"

// A need says how much of a field the caller wants.
type need uint8

const (
	needNothing need = iota
	needPresence
	needContent
)

// needs is a Selection as a table.
type needs struct {
	all     bool
	numeric [1 << 12]need // by tagIndex
	other   map[string]need
}

func newNeeds(selection Selection) *needs {
	n := &needs{all: selection.Tags == nil && selection.Presence == nil, other: map[string]need{}}
	for level, tags := range [][]string{needPresence: selection.Presence, needContent: selection.Tags} {
		for _, tag := range tags {
			if i, ok := numericTag([]byte(tag)); ok {
				n.numeric[i] = need(level)
			} else {
				n.other[tag] = need(level)
			}
		}
	}
	if n.all {
		for i := range n.numeric {
			n.numeric[i] = needContent
		}
	}
	return n
}

func numericTag(tag []byte) (index uint32, ok bool) {
	if len(tag) != 3 {
		return 0, false
	}
	return tagIndex(uint32(tag[0]) | uint32(tag[1])<<8 | uint32(tag[2])<<16)
}

// tagIndex packs the three low bytes of word, if they are digits, into four bits each.
func tagIndex(word uint32) (index uint32, ok bool) {
	digits := word ^ 0x303030
	return digits&0xf | digits>>4&0xf0 | digits>>8&0xf00, (digits|(digits+0x060606))&0xf0f0f0 == 0
}

// skipUnwanted returns a directory from the first entry that needs a look: one
// that is wanted, has an odd tag, or is too short to hold a subfield.
func (n *needs) skipUnwanted(directory []byte) []byte {
	const lengthBelowFour, allButTwoBits = 0x30303030, 0xfcffffff
	for len(directory) >= entrySize {
		word := binary.LittleEndian.Uint64(directory)
		if i, ok := tagIndex(uint32(word)); !ok || n.numeric[i] != needNothing || uint32(word>>24)&allButTwoBits == lengthBelowFour {
			break
		}
		directory = directory[entrySize:]
	}
	return directory
}
