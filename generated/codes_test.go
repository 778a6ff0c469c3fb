// The tests live beside the folder codes so that all of it can be deleted and
// generated again.
package generated_test

import (
	"encoding/json"
	"encoding/xml"
	"flag"
	"io"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/generated/codes"
)

const performedMovement = "http://rdaregistry.info/termList/RDAContentType/1024"

func TestLookups(t *testing.T) {
	assert.Equal(t, codes.RDAMediaComputer, codes.MediaTypeElectronic.RDAMedia())
	assert.Equal(t, codes.MediaTypeElectronic, codes.RDAMediaComputer.MediaType())
	assert.Zero(t, codes.MediaTypeMultiple.RDAMedia())
	assert.Equal(t, []codes.Motion{codes.MotionMoving, codes.MotionStill}, slices.Collect(codes.MotionValues()))
	for _, lang := range []string{"fr", "FR", "fr-CA", "fr_FR.UTF-8"} {
		assert.Equal(t, "électronique", codes.MediaTypeElectronic.Label(lang))
	}
	assert.Equal(t, "electronic", codes.MediaTypeElectronic.Label("fry"))

	form, ok := codes.ContentFormFromLabel("Parole Énoncée")
	assert.True(t, ok)
	assert.Equal(t, "h", form.Code())
	content, ok := codes.RDAContentFromIRI(performedMovement)
	assert.True(t, ok)
	assert.Equal(t, "performed movement", content.Label("en"))
}

func TestWhatIsNoTerm(t *testing.T) {
	_, err := codes.ParseMotion("q")
	require.ErrorIs(t, err, codes.ErrInvalidMotion)
	require.ErrorContains(t, err, "a, b")
	_, err = codes.ParseRDAContent("")
	require.Error(t, err)
	_, ok := codes.RDAContentFromIRI("")
	assert.False(t, ok)
	for _, motion := range []codes.Motion{0, 99} {
		assert.False(t, motion.IsValid())
		assert.Empty(t, motion.Code()+motion.IRI())
	}
	_, err = json.Marshal(codes.Motion(99))
	assert.Error(t, err)
}

type stored struct {
	Size    codes.Dimensionality `json:"size" xml:"size,attr" yaml:"size"`
	Media   codes.MediaType      `json:"media" xml:"media" yaml:"media"`
	Content codes.RDAContent     `json:"content" xml:"content" yaml:"content"`
	None    codes.Sense          `json:"none" xml:"none" yaml:"none"`
}

// Users keep text like this, so it is never edited.
func TestStoredCodes(t *testing.T) {
	value := stored{codes.DimensionalityThreeDimensional, codes.MediaTypeUnmediated, codes.RDAContentPerformedMovement, 0}
	for _, c := range []struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
		text      string
	}{
		{json.Marshal, json.Unmarshal, `{"size":"3","media":"n","content":"` + performedMovement + `","none":""}`},
		{xml.Marshal, xml.Unmarshal, `<stored size="3"><media>n</media><content>` + performedMovement + `</content><none></none></stored>`},
		{yaml.Marshal, yaml.Unmarshal, "size: \"3\"\nmedia: \"n\"\ncontent: " + performedMovement + "\nnone: \"\"\n"},
	} {
		text, err := c.marshal(value)
		require.NoError(t, err)
		assert.Equal(t, c.text, string(text))
		var read stored
		require.NoError(t, c.unmarshal([]byte(c.text), &read))
		assert.Equal(t, value, read)
	}
	assert.Error(t, json.Unmarshal([]byte(`{"media":1}`), &value))
}

func TestSQLAndFlags(t *testing.T) {
	value, err := codes.RDACarrierVolume.Value()
	require.NoError(t, err)
	assert.Equal(t, "nc", value)

	var carrier codes.RDACarrier
	require.NoError(t, carrier.Scan([]byte("nc")))
	assert.Equal(t, codes.RDACarrierVolume, carrier)
	require.Error(t, carrier.Scan("volume"))
	require.Error(t, carrier.Scan(int64(1)))
	require.NoError(t, carrier.Scan(nil))
	assert.Zero(t, carrier)

	flags := flag.NewFlagSet("", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Var(&carrier, "carrier", "")
	require.NoError(t, flags.Parse([]string{"-carrier", "sd"}))
	assert.Equal(t, codes.RDACarrierAudioDisc, carrier)
	assert.Error(t, flags.Parse([]string{"-carrier", "qq"}))
}

func BenchmarkLookups(b *testing.B) {
	for name, lookup := range map[string]func() bool{
		"Parse": func() bool {
			_, err := codes.ParseRDACarrier("vd")
			return err == nil
		},
		"Code":  func() bool { return codes.RDACarrierVolume.Code() != "" },
		"Label": func() bool { return codes.RDACarrierVolume.Label("fr-CA") != "" },
		"IRI":   func() bool { return codes.RDACarrierVolume.IRI() != "" },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if !lookup() {
					b.Fatal("not found")
				}
			}
		})
	}
}
