package marcxml

import "github.com/area0-project/area0/marc/internal/container"

// An extent is where an element lies in a record:
//
//	<subfield code="a">text</subfield>
//	^ from             ^   ^          ^ to
//	             content   contentEnd
type extent struct {
	from, content, contentEnd, to int

	part     part
	tag      []byte   // of a field
	children []extent // the subfields of a data field
}

// outline returns the label and the fields of a MARCXML record, with their subfields.
// It is not ok if there are none, or if their tags do not nest as they should.
func outline(record []byte) (fields []extent, ok bool) {
	p := parser{Decoder: &container.Decoder{}, dialect: marcXML, data: record}
	var open []*extent // a field, and perhaps a subfield in it
	embedded := 0      // open elements whose fields are not the record's
	for p.next(nil) {
		switch part := p.part(); {
		case p.dialect.embeds(&p.tag) && p.tag.closing:
			embedded--
		case p.dialect.embeds(&p.tag) && !p.tag.empty:
			embedded++
		case part == noPart || embedded > 0:
			continue
		case p.tag.closing:
			last := len(open) - 1
			if last < 0 || open[last].part != part {
				return nil, false
			}
			open[last].contentEnd = p.tagAt
			open[last].to = p.at
			open = open[:last]
		default:
			isSubfield := part == subfieldPart
			directlyInDataField := len(open) == 1 && open[0].part == dataPart
			if isSubfield && !directlyInDataField || !isSubfield && len(open) > 0 {
				return nil, false
			}
			siblings := &fields
			if len(open) > 0 {
				siblings = &open[0].children
			}
			added := p.addExtent(siblings, part)
			if !p.tag.empty {
				open = append(open, added)
			}
		}
	}
	return fields, len(open) == 0 && len(fields) > 0
}

// addExtent adds to a list the element that the current tag starts, as an empty one.
func (p *parser) addExtent(list *[]extent, part part) *extent {
	*list = append(*list, extent{
		from:       p.tagAt,
		content:    p.at,
		contentEnd: p.at,
		to:         p.at,
		part:       part,
		tag:        p.tag.attribute(marcXML.tag),
	})
	return &(*list)[len(*list)-1]
}
