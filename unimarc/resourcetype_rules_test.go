package unimarc_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/unimarc"
)

func TestTheFieldsThatOnlyTypesNeedAreReadOnlyForTypes(t *testing.T) {
	assert.Contains(t, unimarc.Options{Infer: true, ResourceTypes: true}.Selection().Tags, "205$a")
	assert.NotContains(t, unimarc.Options{Infer: true}.Selection().Tags, "205$a")
}

func TestATypeIsConfirmedOnlyIfItsCodesAndItsOwnCluesAre(t *testing.T) {
	const film = " ¶ 181 ## $ctdi ¶ 183 ## $avd"
	for fields, want := range map[string]bool{
		extent("g", "1 Blu-ray") + film:                                      false,
		extent("g", "1 Blu-ray") + film + " ¶ 115 ## $ac###baiz#######bl###": true,
		unimarcOf("a"): false,
	} {
		d := unimarc.Describe(record(fields), unimarc.Options{Infer: true, ResourceTypes: true})
		require.NotEmpty(t, d.ResourceTypes, fields)
		assert.Equal(t, want, d.ResourceTypes[0].Confirmed, fields)
	}
}

func TestABroadTypeHasTheEvidenceOfTheTypeUnderIt(t *testing.T) {
	fields := unimarcOf("a") + " ¶ 181 ## $ctxt ¶ 183 ## $acr ¶ 099 ## $tx"
	rules := rulesOf(t, ownRule("ResourceType: e-periodical")).Rules
	d := unimarc.Describe(record(fields), unimarc.Options{Infer: true, ResourceTypes: true, Rules: rules})
	require.Equal(t, "?e-periodical ?periodical", listed(d.ResourceTypes))
	assert.Equal(t, `099 $t "x"`, d.ResourceTypes[1].Evidence.String())
}

func TestAnUnspecifiedMediaTypeGivesWayToTheCarriers(t *testing.T) {
	assert.Equal(t, "~e-book ~book", typesOf(codedAs("am", "txt", "z", "cr"), unimarc.Options{}))
}

func TestHowALibrarysTypesMeetOtherEvidence(t *testing.T) {
	const second = "  - {when: {099$t: x}, then: {ResourceType: comic}}\n"
	for _, c := range []struct{ rules, fields, types, values string }{
		{ownRule("ResourceType: large-print") + second, unimarcOf("a"), "large-print book", "txt / n / nc"},
		{ownRule("ResourceType: [book, video]"), extent("g", "1 DVD"), "book dvd video", "txt tdi / n v / nc vd"},
		{ownRule("ResourceType: [book, atlas, image]"), unimarcOf("a"), "book atlas map image", "txt cri sti / n / nc nb"},
		{ownRule("ResourceType: [book, dvd, microform]"), unimarcOf("a"), "book microform dvd video", "txt tdi / h v / vd"},
		{ownRule("ResourceType: book, RDAContent: [txt, sti]"), unimarcOf("a"), "book", "txt sti / n / nc"},
	} {
		options := unimarc.Options{Infer: true, Rules: rulesOf(t, c.rules).Rules}
		fields := c.fields + " ¶ 099 ## $tx"
		assert.Equal(t, c.types, strings.ReplaceAll(typesOf(fields, options), "?", ""), c.rules)
		assert.Equal(t, c.values, values(unimarc.Describe(record(fields), options)), c.rules)
	}
}

func TestALibrarysTypeIsConfirmed(t *testing.T) {
	options := unimarc.Options{ConfirmedOnly: true, Rules: rulesOf(t, ownRule("ResourceType: large-print")).Rules}
	assert.Equal(t, "?large-print ?book", typesOf(unimarcOf("a")+" ¶ 099 ## $tx", options))
}

func TestComposeFollowsATypeWithThoseAboveIt(t *testing.T) {
	d, err := unimarc.Compose(codes.ResourceTypeMusicCD, codes.ResourceTypeBook)
	require.NoError(t, err)
	assert.Equal(t, "music-cd ~music book", listed(d.ResourceTypes))
}

func TestTypesFromFixedFields(t *testing.T) {
	for fields, want := range map[string]string{
		marc21Of("a") + fixed(23, "d"):                   "large-print book",
		extent("a", "1 vol. ¶ 105 ## $aa###t###000ay"):   "comic book",
		extent("j", "1 disque ¶ 126 ## $aagbxhxxe#####"): "music-cd music",
	} {
		assert.Equal(t, want, strings.ReplaceAll(typesOf(fields, unimarc.Options{Infer: true}), "?", ""), fields)
	}
}
