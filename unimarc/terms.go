package unimarc

import (
	"iter"
	"slices"
	"sync"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// An index finds a term by any of its labels, however it is typed. A label that
// two terms share finds neither.
type index[T listed] map[string]T

func (i index[T]) find(typed string) T { return i[text.Fold(typed)] }

func newIndex[T interface {
	listed
	AllLabels() iter.Seq2[string, string]
}](terms iter.Seq[T], local map[termKey][]string) index[T] {
	known := index[T]{}
	for term := range terms {
		labels := slices.Clone(local[termKey{term.Type(), term.String()}])
		for _, label := range term.AllLabels() {
			labels = append(labels, label)
		}
		for _, label := range labels {
			folded := text.Fold(label)
			if other, taken := known[folded]; taken && other != term {
				known[folded] = 0
			} else {
				known[folded] = term
			}
		}
	}
	return known
}

type termIndex struct {
	forms            index[codes.ContentForm]
	types            index[codes.TypeSpecification]
	motions          index[codes.Motion]
	dimensionalities index[codes.Dimensionality]
	senses           index[codes.Sense]
	media            index[codes.MediaType]
	rdaContents      index[codes.RDAContent]
	rdaMedia         index[codes.RDAMedia]
	rdaCarriers      index[codes.RDACarrier]
	frenchCarriers   index[codes.RDAFRCarrier]
}

func newTermIndex(local map[termKey][]string) *termIndex {
	return &termIndex{
		forms:            newIndex(codes.ContentFormValues(), local),
		types:            newIndex(codes.TypeSpecificationValues(), local),
		motions:          newIndex(codes.MotionValues(), local),
		dimensionalities: newIndex(codes.DimensionalityValues(), local),
		senses:           newIndex(codes.SenseValues(), local),
		media:            newIndex(codes.MediaTypeValues(), local),
		rdaContents:      newIndex(codes.RDAContentValues(), local),
		rdaMedia:         newIndex(codes.RDAMediaValues(), local),
		rdaCarriers:      newIndex(codes.RDACarrierValues(), local),
		frenchCarriers:   newIndex(codes.RDAFRCarrierValues(), local),
	}
}

var builtinTerms = sync.OnceValue(func() *termIndex { return newTermIndex(nil) })

func (w *Wording) terms() *termIndex {
	if w == nil || w.index == nil {
		return builtinTerms()
	}
	return w.index()
}

// find returns the term in a subfield of 203, or nil.
func (t *termIndex) find(subfield marc.Subfield) Term {
	var candidates []Term
	switch folded := text.Fold(subfield.Value); subfield.Code {
	case 'a':
		candidates = []Term{t.forms[folded]}
	case 'b':
		candidates = []Term{t.types[folded], t.motions[folded], t.dimensionalities[folded], t.senses[folded]}
	case 'c':
		candidates = []Term{t.media[folded]}
	}
	for _, term := range candidates {
		if term.Code() != "" {
			return term
		}
	}
	return nil
}
