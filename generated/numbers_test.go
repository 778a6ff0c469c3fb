package generated_test

import (
	"iter"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
)

func numbered[T interface {
	~uint16
	Type() string
	String() string
}](values iter.Seq[T]) string {
	keys := []string{T(0).Type()}
	for value := range values {
		keys = append(keys, make([]string, int(value)+1-len(keys))...)
		keys[value] = value.String()
	}
	return strings.Join(keys, " ") + " "
}

// Gob stores a term's number, so a list grows only at its end. Each line of the
// file has the terms of a released list in the order of their numbers.
func TestNumbersNeverChange(t *testing.T) {
	now := map[string]string{}
	for _, line := range []string{
		numbered(codes.ContentFormValues()), numbered(codes.ExtentValues()), numbered(codes.TypeSpecificationValues()), numbered(codes.MotionValues()),
		numbered(codes.DimensionalityValues()), numbered(codes.SenseValues()), numbered(codes.MediaTypeValues()), numbered(codes.RDAContentValues()),
		numbered(codes.RDAMediaValues()), numbered(codes.RDACarrierValues()), numbered(codes.RDAFRCarrierValues()), numbered(codes.RecordTypeValues()),
		numbered(codes.DisplayIndicatorValues()), numbered(codes.RepresentativeIndicatorValues()),
	} {
		now[strings.Fields(line)[0]] = line
	}
	released := strings.Split(strings.TrimSpace(string(testkit.Read(t, "testdata/numbers.txt"))), "\n")
	assert.Len(t, released, len(now))
	for _, line := range released {
		assert.True(t, strings.HasPrefix(now[strings.Fields(line)[0]], strings.TrimSpace(line)+" "), line)
	}
}
