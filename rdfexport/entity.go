package rdfexport

import (
	"slices"
	"sync"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An entity is a publication, a work or an expression, with the triples that come from its
// record's text and identifiers. Unlike those of a mapping, they serve no other record.
type entity struct {
	*unimarc.Description
	record   *marc.Record
	isMARC21 bool
	names    *namer

	knownTitle   string // two profiles may ask for it
	isbns, issns []string
	hasNumbers   bool             // they have been read
	undecoded    *unimarc.Finding // of a title that is left out
	linksToURN   bool

	node    rdfwrite.Node
	objects []rdfwrite.Object // of all its properties
}

// entities holds those whose triples are written, so that the next records reuse their memory.
var entities = sync.Pool{New: func() any { return new(entity) }}

// entity returns what some profiles say of a record. Its node may have no triple.
func (n *namer) entity(record *marc.Record, description *unimarc.Description, subject []byte, profiles Profile) *entity {
	flavour, kind := unimarc.Classify(record)
	e := entities.Get().(*entity)
	*e = entity{
		Description: description,
		record:      record,
		isMARC21:    flavour == marc.MARC21,
		names:       n,
		node:        rdfwrite.Node{Properties: e.node.Properties[:0]},
		objects:     e.objects[:0],
	}
	if description.Deleted || description.Kind == unimarc.OtherAuthority || kind == marc.Holdings {
		return e
	}
	e.node.IRI = string(subject)
	for i := range profileTable {
		if row := &profileTable[i]; profiles&row.id != 0 && row.writeEntity != nil {
			row.writeEntity(e)
		}
	}
	return e
}

// triples returns the node, or nil if it has no triple.
func (e *entity) triples() *rdfwrite.Node {
	if len(e.node.Properties) == 0 {
		return nil
	}
	return &e.node
}

// addTexts adds each text once, but an empty one.
func (e *entity) addTexts(predicate *rdfwrite.Term, texts ...string) {
	first := len(e.objects)
	for _, text := range distinct(texts) {
		e.objects = append(e.objects, rdfwrite.Object{Text: text})
	}
	e.addObjects(predicate, slices.Clip(e.objects[first:]))
}

// addLinks is like addTexts. It adds no link from the entity to itself.
func (e *entity) addLinks(predicate *rdfwrite.Term, iris []string) {
	first := len(e.objects)
	for _, iri := range distinct(iris) {
		if iri != e.node.IRI {
			e.objects = append(e.objects, rdfwrite.Object{IRI: iri})
		}
	}
	e.addObjects(predicate, slices.Clip(e.objects[first:]))
}

func (e *entity) addObjects(predicate *rdfwrite.Term, objects []rdfwrite.Object) {
	if len(objects) > 0 {
		e.node.Properties = append(e.node.Properties, rdfwrite.Property{Term: predicate, Objects: objects})
	}
}

// distinct returns values without repeats and without "". It sorts them in place.
func distinct(values []string) []string {
	const mostValues = 2000 // bounds the memory, far above what a real record has
	values = values[:min(len(values), mostValues)]
	slices.Sort(values)
	return slices.DeleteFunc(slices.Compact(values), func(value string) bool { return value == "" })
}

// subfieldsA returns what read makes of each $a of the fields with a tag.
func (e *entity) subfieldsA(tag string, read func(string) string) []string {
	var values []string
	for i := range e.record.Fields {
		field := &e.record.Fields[i]
		if field.Tag != tag {
			continue
		}
		for _, subfield := range field.Subfields {
			if subfield.Code == 'a' {
				values = append(values, read(subfield.Value))
			}
		}
	}
	return values
}
