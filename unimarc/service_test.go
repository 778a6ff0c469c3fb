package unimarc_test

import (
	"bytes"
	"io"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

func filmReader(selection marc.Selection) *marc.Reader {
	reader := marc.NewReader(bytes.NewReader(sample.ISO2709(record(extent("a", "1 DVD")))))
	reader.Select = selection
	return reader
}

func TestInferenceOnTooFewFieldsIsReported(t *testing.T) {
	options := unimarc.Options{Infer: true}
	r, err := filmReader(unimarc.Selection()).Read()
	require.NoError(t, err)
	d := unimarc.Describe(r, options)
	assert.True(t, d.IsEmpty(), "the label alone would give a book")
	assert.Equal(t, []unimarc.Rule{unimarc.IncompleteSelection}, rules(d))

	r, err = filmReader(options.Selection()).Read()
	require.NoError(t, err)
	d = unimarc.Describe(r, options)
	assert.Equal(t, "tdi / v / vd", values(d))
	assert.Empty(t, d.Findings)

	own := rulesOf(t, "{name: Local, rules: [{when: {099$t: cd}, then: {RDACarrier: sd}}]}")
	assert.Equal(t, []unimarc.Rule{unimarc.IncompleteSelection}, rules(unimarc.Describe(r, own)))
}

func TestAJobSelectsWhatItsInferenceNeeds(t *testing.T) {
	var out bytes.Buffer
	job := unimarc.Job[struct{}]{Options: unimarc.Options{Infer: true}, Output: &out}
	job.Append = func(out []byte, item *unimarc.Item[struct{}]) []byte { return append(out, values(item.Description)...) }
	require.NoError(t, job.Run(t.Context(), filmReader(unimarc.Selection())))
	assert.Equal(t, "tdi / v / vd", out.String())
}

func TestAnIncompleteJobIsAnError(t *testing.T) {
	var job unimarc.Job[int]
	require.ErrorIs(t, job.Run(t.Context(), filmReader(marc.Selection{})), unimarc.ErrIncompleteJob)
	require.ErrorIs(t, filmReader(marc.Selection{}).Process(t.Context(), job.NewWorker), unimarc.ErrIncompleteJob)
	job.Append = func(out []byte, _ *unimarc.Item[int]) []byte { return append(out, 'x') }
	require.ErrorIs(t, job.Run(t.Context(), filmReader(marc.Selection{})), unimarc.ErrIncompleteJob)
}

func TestErrorsCanBeToldApart(t *testing.T) {
	_, err := unimarc.ParseStyle("pica")
	require.ErrorIs(t, err, unimarc.ErrUnknownStyle)

	_, err = unimarc.ParseArea0("qqqqqqqq", unimarc.Options{})
	require.ErrorIs(t, err, unimarc.ErrUnknownTerm)
	assert.NotContains(t, err.Error(), "area0")

	_, err = unimarc.Compose(codes.MotionMoving)
	require.ErrorIs(t, err, unimarc.ErrCannotCode)
	d, err := unimarc.Compose(codes.ContentFormText, codes.MediaTypeAudio, codes.RDACarrierVolume)
	require.NoError(t, err)
	_, err = d.Fields(unimarc.StyleUNIMARC)
	require.ErrorIs(t, err, unimarc.ErrCannotCode)
}

func TestChangesAndFixRefuseTheSameStyles(t *testing.T) {
	faulty := sample.Record("001 1", "183 ## $anc")
	for style := unimarc.Style(-1); int(style) <= len(unimarc.Styles()); style++ {
		reader := marc.NewReader(bytes.NewReader(sample.ISO2709(faulty)))
		_, err := unimarc.Fix(t.Context(), reader, io.Discard, unimarc.FixOptions{Style: style})
		isKnown := slices.Contains(unimarc.Styles(), style)
		assert.Equal(t, isKnown, err == nil, style)
		assert.Equal(t, isKnown, unimarc.Changes(faulty, unimarc.Options{}, style) != nil, style)
	}
}

func TestAnItemsDescriptionHasTheIdentifierOnlyDuringAppend(t *testing.T) {
	var during []string
	var kept *unimarc.Description
	job := unimarc.Job[int]{Append: func(out []byte, item *unimarc.Item[int]) []byte {
		kept = item.Description
		during = append(during, kept.ID)
		return out
	}}
	worker := job.NewWorker()
	worker.Record(sample.Record("001 a", "182 #1 $an"))
	worker.Record(sample.Record("001 b", "182 #1 $an"))
	assert.Equal(t, []string{"a", "b"}, during)
	assert.Empty(t, kept.ID, "it is shared, so any identifier would be wrong for some record")
}
