package marcjson

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/container/containertest"
)

const (
	record = `{"leader":"00000nam0 2200000   450 ","fields":[{"001":"\u00e9"},` +
		`{"200":{"ind1":"1","ind2":" ","subfields":[{"a":"a {\"b\"]"}]}}]}`
	decoded    = `001 é|200 $aa {"b"]`
	unreadable = "!"
)

// read decodes the fields with some tags, or all of them.
func read(t *testing.T, input string, tags ...string) []string {
	t.Helper()
	return containertest.Read(t, Format{}, input, tags...)
}

func TestACutRecordCostsOnlyItself(t *testing.T) {
	input := record + "\n" + record[:90] + "\n" + record
	assert.Equal(t, []string{decoded, unreadable, decoded}, read(t, input))
}

func TestDamageIsSeenInAFieldThatIsNotWanted(t *testing.T) {
	lostColon := strings.Replace(record, `"ind2":`, `"ind2"`, 1)
	assert.Equal(t, []string{"001 é", unreadable}, read(t, record+lostColon, "001"))
}

// skips reports whether skip accepts the whole of a value.
func skips(value string) bool {
	// The fast path does not look into the last seven bytes of its data.
	const padding = "        "
	p := parser{Decoder: new(container.Decoder), data: []byte(value + padding)}
	p.skip()
	return !p.Failed() && p.peek() == 0
}

func TestSkippingAcceptsExactlyJSON(t *testing.T) {
	sound := []string{
		"{", `"a"`, ":", "[", "{", "}", ",", `"a long string"`, ",", "[", "]", "]", ",", `"a"`, ":", `"a"`, "}",
	}
	token := rapid.SampledFrom([]string{
		"{", "}", "[", "]", ":", ",", `"a"`, `"a long string"`, `"\\"`, " ", "\n          ", "null",
	})
	testkit.Check(t, func(t *rapid.T) {
		for range 50 {
			at := rapid.IntRange(1, len(sound)-1).Draw(t, "at")
			replacement := rapid.SliceOfN(token, 0, 2).Draw(t, "with")
			value := strings.Join(slices.Concat(sound[:at], replacement, sound[at+1:]), "")
			require.Equal(t, json.Valid([]byte(value)), skips(value), value)
		}
	})
}

func TestSkippingAValueDeeperThanTheFastPathGoes(t *testing.T) {
	for depth := range 200 {
		value := strings.Repeat("[", depth) + `{"a":"b"}` + strings.Repeat("]", depth)
		assert.True(t, skips(value), "depth %d", depth)
	}
}

func TestARecordCutAfterABackslashCostsOnlyItself(t *testing.T) {
	cut := record[:strings.IndexByte(record, '\\')+1]
	assert.Equal(t, []string{unreadable, decoded}, read(t, cut+record))
}
