package marcxml

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc/internal/container"
)

// In these parts of a record, "@" stands for a prefix, and "~" for a place where a space changes nothing.
var (
	fieldStarts = []string{
		`<@datafield tag="181" ind1=" " ind2="1"~>`, `<@datafield tag="200" ind1="1" ind2="&"~>`,
		`<@datafield tag="300" ind1=">" ind2=" "~>`, `<@datafield tag="CAT" ind1=" " ind2=" "~>`,
		`<@datafield tag="181" ind1=""" ind2=" "~>`, `<datafield tag="181" ind1="0" ind2="0"~>`,
	}
	fieldEnds = []string{"</@datafield>", "</@datafield>", "\n  </@datafield>\r\n", "</x:datafield>", ""}
	inFields  = []string{
		`<@subfield code="a"~>i4</@subfield>`, "\n  " + `<@subfield code="b"~>x &amp; é</@subfield>`,
		`<@subfield code="a"~>` + "\n   a\n  </@subfield>", `<@subfield code="b"~>` + "\n     b\r\n</@subfield>",
		`<@subfield code="a"~></@subfield>`, `<@subfield code="&"~>a & b</@subfield>`,
		`<@subfield code="a"~>a <i>b</i></@subfield>`, `<@subfield code="a"~>a < b</@subfield>`,
		`<@subfield code="a"~>` + "e\u0301</@subfield>", `<@subfield code="b"~>` + "\xe9</@subfield>",
		`<@subfield code="a"/>`, `<@subfield code="""~>a</@subfield>`, `<@subfield code="a"~>a`, "stray",
	}
)

func TestUsualFieldsAreReadLikeAnyOthers(t *testing.T) {
	selections := [][]string{nil, {"181"}, {"181$a", "200$b"}}
	testkit.Check(t, func(t *rapid.T) {
		var fields strings.Builder
		for range rapid.IntRange(1, 5).Draw(t, "fields") {
			fields.WriteString(rapid.SampledFrom(fieldStarts).Draw(t, "start"))
			fields.WriteString(strings.Join(rapid.SliceOfN(rapid.SampledFrom(inFields), 0, 3).Draw(t, "content"), ""))
			fields.WriteString(rapid.SampledFrom(fieldEnds).Draw(t, "end"))
		}
		prefix := rapid.SampledFrom([]string{"", "marc:"}).Draw(t, "prefix")
		needs := container.NewNeeds(rapid.SampledFrom(selections).Draw(t, "selection"), nil)
		decode := func(space string) []any {
			data := strings.NewReplacer("@", prefix, "~", space).Replace(fields.String())
			var d container.Decoder
			d.Decode(&container.Frame{Data: []byte(data), Decode: marcXML.decodeFunc(true)}, needs)
			if d.Failed() {
				return nil
			}
			// The text of a repair may quote the space.
			return []any{d.Fields, d.Subfields, len(d.Repairs), d.Notes}
		}
		require.Equal(t, decode(" "), decode(""))
	})
}
