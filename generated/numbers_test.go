package generated_test

import (
	"iter"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
)

// A term is the type of any generated list.
type term interface {
	~uint16
	Type() string
	String() string
}

// addNumbered adds a list to lists, as its name followed by each code at the
// index of its number.
func addNumbered[T term](lists map[string][]string, values iter.Seq[T]) {
	name := T(0).Type()
	words := []string{name}
	for value := range values {
		for len(words) <= int(value) {
			words = append(words, "")
		}
		words[value] = value.String()
	}
	lists[name] = words
}

// Gob stores a term's number, so a list grows only at its end. Each line of the
// file has the terms of a released list in the order of their numbers.
func TestNumbersNeverChange(t *testing.T) {
	now := map[string][]string{}
	addNumbered(now, codes.ContentFormValues())
	addNumbered(now, codes.ExtentValues())
	addNumbered(now, codes.TypeSpecificationValues())
	addNumbered(now, codes.MotionValues())
	addNumbered(now, codes.DimensionalityValues())
	addNumbered(now, codes.SenseValues())
	addNumbered(now, codes.MediaTypeValues())
	addNumbered(now, codes.RDAContentValues())
	addNumbered(now, codes.RDAMediaValues())
	addNumbered(now, codes.RDACarrierValues())
	addNumbered(now, codes.RDAFRCarrierValues())
	addNumbered(now, codes.RecordTypeValues())
	addNumbered(now, codes.ResourceTypeValues())
	addNumbered(now, codes.DisplayIndicatorValues())
	addNumbered(now, codes.RepresentativeIndicatorValues())

	file := string(testkit.Read(t, "testdata/numbers.txt"))
	released := strings.Split(strings.TrimSpace(file), "\n")
	assert.Len(t, released, len(now))
	for _, line := range released {
		name := strings.Fields(line)[0]
		current := strings.Join(now[name], " ")
		assert.True(t, strings.HasPrefix(current+" ", strings.TrimSpace(line)+" "), line)
	}
}
