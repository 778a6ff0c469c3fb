package container

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyWhatIsNeededIsKept(t *testing.T) {
	d := Decoder{Needs: NewNeeds([]string{"181", "200$b", "FMT"}, []string{"245"})}
	for _, tag := range []string{"181", "182", "200", "245", "FMT"} {
		if d.Begin([]byte(tag)) {
			d.AddSubfield('a', tag)
			d.AddSubfield('b', tag)
		}
	}
	fields := []Field{{Tag: "181"}, {Tag: "200", First: 2}, {Tag: "245", First: 3}, {Tag: "FMT", First: 3}}
	assert.Equal(t, fields, d.Fields)
	assert.Equal(t, []Subfield{{'a', "181"}, {'b', "181"}, {'b', "200"}, {'a', "FMT"}, {'b', "FMT"}}, d.Subfields)
}

func TestALabelThatLostItsBlanksIsPutBack(t *testing.T) {
	for raw, want := range map[string]string{
		"nam0 22        450":      "     nam0 22        450 ",
		"00000cam0 2200000   450": "00000cam0 2200000   450 ",
		"d":                       "                        ",
	} {
		var d Decoder
		d.SetLabel([]byte(raw), false)
		assert.Equal(t, want, d.Label)
	}
}

func TestTextIsComposed(t *testing.T) {
	assert.Equal(t, "été й", new(Strings).Text([]byte("e\u0301té и\u0306")))
}

func TestWhereAnEditGoes(t *testing.T) {
	tags := []string{"001", "181", "105", "181", "200", "182", "FMT"}
	tagOf := func(i int) []byte { return []byte(tags[i]) }
	for name, test := range map[string]struct {
		edit Edit
		want int
	}{
		"after the last of its tag":     {Edit{Tag: "181"}, 3},
		"after the nearest tag below":   {Edit{Tag: "183"}, 5},
		"after a tag that is misplaced": {Edit{Tag: "145"}, 2},
		"on its occurrence":             {Edit{Tag: "181", Occurrence: 1}, 1},
		"nowhere":                       {Edit{Tag: "181", Occurrence: 3}, -1},
	} {
		assert.Equal(t, test.want, test.edit.Locate(len(tags), tagOf), name)
	}
}
