package container

// An Edit adds, replaces or removes one data field. Its text is in the encoding
// of the record, or in UTF-8 for a format that can escape any character.
type Edit struct {
	Tag        string
	Occurrence int // of the field to replace or remove, from 1; 0 to add one
	Remove     bool
	Had        int // how many subfields the field was read with
	Ind1, Ind2 byte
	Subfields  []EditedSubfield
	OnlyASCII  bool // the record is not in UTF-8, whatever its bytes look like
}

// An EditedSubfield is a new subfield, or one that keeps its bytes.
type EditedSubfield struct {
	Keep  int // its index in the field as it was, or -1 if it is new
	Code  byte
	Value string // if it is new
}

// An Editor appends to out the record as it is after the edits.
type Editor func(out, record []byte, edits []Edit) ([]byte, error)

// A Span is the bytes of the input from one offset up to another.
type Span struct{ From, To int64 }

// Locate returns the index of the field that the edit replaces or removes. For
// a field to add, it returns the index of the one that it goes after: the last
// that has the same tag, or else the nearest tag below. It is -1 if there is none.
func (e *Edit) Locate(fields int, tagOf func(int) []byte) int {
	own := rank(e.Tag)
	found := -1
	var nearest, seen int
	for i := range fields {
		switch tag := rank(tagOf(i)); {
		case e.Occurrence > 0 && tag == own:
			seen++
			if seen == e.Occurrence {
				return i
			}
		case e.Occurrence == 0 && tag <= own && tag >= nearest:
			found = i
			nearest = tag
		}
	}
	return found
}

// rank returns a number that sorts as the tag does. A tag of the wrong length comes last.
func rank[T string | []byte](tag T) int {
	if len(tag) != 3 {
		return 1 << 24
	}
	return int(tag[0])<<16 | int(tag[1])<<8 | int(tag[2])
}
