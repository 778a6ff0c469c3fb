package marcjson

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/container/containertest"
)

const record = `{"leader":"00000nam0 2200000   450 ","fields":[{"001":"\u00e9"},{"200":{"ind1":"1","ind2":" ","subfields":[{"a":"a {\"b\"]"}]}}]}`

func TestACutRecordCostsOnlyItself(t *testing.T) {
	assert.Equal(t, []string{`001 é|200 $aa {"b"]`, "!", `001 é|200 $aa {"b"]`}, containertest.Read(t, Format{}, record+"\n"+record[:90]+"\n"+record))
	assert.Equal(t, []string{"001 é", "!"}, containertest.Read(t, Format{}, record+strings.Replace(record, `"ind2":`, `"ind2"`, 1), "001"))
}

func TestSkippingAcceptsExactlyJSON(t *testing.T) {
	tokens := []string{"{", "}", "[", "]", ":", ",", `"a"`, `"a long string"`, `"\\"`, " ", "\n          ", "null"}
	testkit.Check(t, func(t *rapid.T) {
		for range 50 {
			parts := []string{"{", `"a"`, ":", "[", "{", "}", ",", `"a long string"`, ",", "[", "]", "]", ",", `"a"`, ":", `"a"`, "}"}
			parts[rapid.IntRange(1, len(parts)-1).Draw(t, "at")] = strings.Join(rapid.SliceOfN(rapid.SampledFrom(tokens), 0, 2).Draw(t, "with"), "")
			value := strings.Join(parts, "")
			p := parser{Decoder: new(container.Decoder), data: []byte(value + "        ")}
			p.skip()
			require.Equal(t, json.Valid([]byte(value)), !p.Failed() && p.peek() == 0, value)
		}
	})
}
