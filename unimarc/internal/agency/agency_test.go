package agency_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/agency"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
)

// bookWithDisc is a text and pictures in a volume, and speech on a disc.
func bookWithDisc() agency.Resource {
	on := func(rda codes.RDAContent, media codes.MediaType) isbd.Content {
		content := isbd.FromRDA(rda)
		content.Media = []codes.MediaType{media}
		return content
	}
	return agency.Resource{
		Contents: []isbd.Content{
			on(codes.RDAContentText, codes.MediaTypeUnmediated),
			on(codes.RDAContentStillImage, codes.MediaTypeUnmediated),
			on(codes.RDAContentSpokenWord, codes.MediaTypeAudio),
		},
		Media: []coded.Value[codes.MediaType]{
			{Code: codes.MediaTypeUnmediated},
			{Code: codes.MediaTypeAudio, Links: []int{7}},
		},
		RDACarriers: []coded.Value[codes.RDACarrier]{{Code: codes.RDACarrierAudioDisc, Links: []int{7}}},
	}
}

func printed(t *testing.T, write func() ([]marc.Field, error)) string {
	fields, err := write()
	require.NoError(t, err)
	var lines []string
	for _, field := range fields {
		lines = append(lines, field.String())
	}
	return strings.Join(lines, " ¶ ")
}

func TestEachAgencyNumbersItsLinksInItsOwnWay(t *testing.T) {
	for style, want := range map[*agency.Style]string{
		agency.UNIMARC: "182 #1 $6z01$an ¶ 182 #1 $6z02$aa",
		agency.BnF:     "182 #0 $601$an ¶ 182 ## $602$cn$2rdamedia ¶ 182 #0 $603$aa ¶ 182 ## $604$cs$2rdamedia",
		agency.Sudoc: "182 ## $6z01$6z02$cn$2rdamedia ¶ 182 ## $6z03$cs$2rdamedia ¶ " +
			"182 #1 $6z01$6z02$an ¶ 182 #1 $6z03$aa",
		agency.MARC21: `337 ## $81\c$aunmediated$bn$2rdamedia ¶ 337 ## $82\c$aaudio$bs$2rdamedia`,
	} {
		w := agency.Writer{Resource: bookWithDisc(), Style: style}
		assert.Equal(t, want, printed(t, w.MediaFields), style.Name)
	}
}

func TestFieldsThatJoinARecordTakeItsLinks(t *testing.T) {
	w := agency.Writer{Resource: bookWithDisc(), Style: agency.UNIMARC, Beside203: true}
	w.RecordLinks = map[int]marc.Subfield{7: {Code: '6', Value: "07"}}
	assert.Equal(t, "182 #0 $an ¶ 182 #0 $607$aa", printed(t, w.MediaFields))
}

func TestTheSudocTakesTheNarrowestCarrierThatIsKnown(t *testing.T) {
	w := agency.Writer{Resource: bookWithDisc(), Style: agency.Sudoc}
	compactDisc, err := codes.ParseRDAFRCarrier("sea")
	require.NoError(t, err)
	w.LikelyCarriers = []codes.RDAFRCarrier{compactDisc}
	assert.Equal(t, "183 ## $6z03$asea$2RDAfrCarrier", printed(t, w.CarrierFields))

	w.Style = agency.BnF
	assert.Empty(t, printed(t, w.CarrierFields))
}

func TestACarrierNeedsItsMediaType(t *testing.T) {
	resource := bookWithDisc()
	require.NoError(t, resource.Check(agency.UNIMARC))
	resource.RDACarriers[0].Code = codes.RDACarrierVideodisc
	assert.ErrorContains(t, resource.Check(agency.UNIMARC), "video")
}

func TestEachMediaTypeWithNoContentHasALinkOfItsOwn(t *testing.T) {
	kit := bookWithDisc()
	kit.Contents = kit.Contents[:1]
	kit.Media = append(kit.Media, coded.Value[codes.MediaType]{Code: codes.MediaTypeVideo})
	w := agency.Writer{Resource: kit, Style: agency.Sudoc}
	assert.Contains(t, printed(t, w.MediaFields), "182 #1 $6z01$an ¶ 182 #1 $6z02$aa ¶ 182 #1 $6z03$ag")
}
