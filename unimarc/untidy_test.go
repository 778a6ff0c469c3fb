package unimarc_test

import (
	"fmt"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

// The coded fields are sound, faulty, contradictory, and linked in every way.
var (
	untidyUNIMARC = []string{
		"181 #1 $ai $bxxxe  ",
		"181 #1 $6z01$ai $bxxxe  ",
		"181 #1 $6z02$ab $bxa2e  ",
		"181 #0 $601$ad $bbxxa  ",
		"181 #1 $ai4$bxxe  ",
		"181 #1 $aq",
		"181 ## $ctxt$2rdacontent",
		"181 ## $602$cprm",
		"181 ## $6z01$csti$2rdamedia",
		"181 ## $6z01$2rdacontent",
		"181 ## $czzz$2rdacontent",
		"182 #1 $an",
		"182 #1 $6z01$an",
		"182 #1 $6z02$ag",
		"182 #1 $am",
		"182 ## $cs$2rdacontent",
		"182 ## $602$cc",
		"182 ## $cg",
		"182 #1 $a ",
		"183 ## $anc$2rdacarrier",
		"183 ## $anga",
		"183 ## $6z02$avd$2rdamedia",
		"183 ## $2RDAfrCarrier",
		"183 ## $asd$2local",
		"203 ## $aTexte$csans médiation",
		"203 ## $aMusique",
		"283 ## $avolume$2rdacarrier",
	}
	untidyMARC21 = []string{
		"336 ## $atext$btxt$2rdacontent",
		"336 ## $aperformed music",
		`336 ## $81\c$bsti$2rdamedia`,
		"336 ## $2rdacontent",
		"336 ## $3booklet$btxt$2rdacontent",
		"337 ## $aunmediated$bn$2rdamedia",
		"337 ## $bs$2rdacontent",
		`337 ## $81\c$bv$2rdamedia`,
		"337 ## $aunspecified$bz$2rdamedia",
		"338 ## $aVolume",
		"338 ## $a$2rdacarrier/fre",
		"336 ## $atxet$2rdacontent",
		"338 ## $bcr$2rdacarrier",
		"338 ## $amicroform$2local",
	}
	// Each extent takes a number.
	extents = []string{
		"1 vol. (%d p.)",
		"%d p.",
		"1 DVD (%d min)",
		"%d disques compacts",
		"1 online resource (%d p.)",
		"%d microfiches",
		"1 carte %d",
		"%d zorglubs",
	}
)

// untidyRecords draws records in both flavours, with an identifier each.
func untidyRecords(t *rapid.T) []*marc.Record {
	records := make([]*marc.Record, rapid.IntRange(1, 12).Draw(t, "records"))
	for i := range records {
		records[i] = untidyRecord(t, i)
	}
	return records
}

// untidyRecord draws one record. The number goes into its identifier and its extents.
func untidyRecord(t *rapid.T, number int) *marc.Record {
	recordTypes := []string{"a", "a", "c", "e", "g", "i", "j", "k", "l", "m", "o", "r", "x"}
	recordType := rapid.SampledFrom(recordTypes).Draw(t, "type")
	head := unimarcOf(recordType)
	coded := untidyUNIMARC
	extentTag := "215"
	isMARC21 := rapid.IntRange(0, 3).Draw(t, "flavour") == 3
	if isMARC21 {
		head = marc21Of(recordType)
		coded = untidyMARC21
		extentTag = "300"
	}

	// The head ends with the title, which gets accents for the tests of encodings.
	fields := strings.Split(head+" été", " ¶ ")
	fields = append(fields, fmt.Sprint("001 r", number), "801 #0 $aFR$bMédiathèque")
	fields = append(fields, rapid.SliceOfN(rapid.SampledFrom(coded), 0, 4).Draw(t, "coded")...)
	for _, extent := range rapid.SliceOfN(rapid.SampledFrom(extents), 0, 2).Draw(t, "extents") {
		fields = append(fields, extentTag+" ## $a"+fmt.Sprintf(extent, 2+number))
	}
	byTag := func(a, b string) int { return strings.Compare(a[:3], b[:3]) }
	slices.SortStableFunc(fields, byTag)
	return sample.Record(fields...)
}
