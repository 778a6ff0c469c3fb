package coded

import "github.com/area0-project/area0/marc"

// A Place is the part of a record that a fault is in, and what was found there.
type Place struct {
	Tag      string
	Subfield byte // 0 for the whole field
	Position int  // -1 for the whole value
	Value    string
}

// InField returns the place of a whole field, or of the whole record if the tag is "".
func InField(tag string) Place { return Place{Tag: tag, Position: -1} }

// InSubfield returns the place of a whole subfield.
func InSubfield(tag string, subfield marc.Subfield) Place {
	return InField(tag).In(subfield.Code).Found(subfield.Value)
}

// In returns the place narrowed to a subfield.
func (p Place) In(subfield byte) Place {
	p.Subfield = subfield
	return p
}

// At returns the place narrowed to one position.
func (p Place) At(position int) Place {
	p.Position = position
	return p
}

// Found returns the place with what was found there.
func (p Place) Found(value string) Place {
	p.Value = value
	return p
}
