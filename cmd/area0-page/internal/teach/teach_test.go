package teach

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// catalogue makes titled records, whose identifiers are their numbers from 1.
func catalogue(records ...string) []*marc.Record {
	var all []*marc.Record
	for i, fields := range records {
		if !strings.Contains(fields, "200 ") && !strings.Contains(fields, "245 ") {
			fields += " ¶ 200 1# $aTitle"
		}
		all = append(all, sample.Record(strings.Split(fmt.Sprintf("001 %d ¶ %s", i+1, fields), " ¶ ")...))
	}
	return all
}

func optionsOf(t *testing.T, rules Rules) unimarc.Options {
	t.Helper()
	compiled, err := rules.Compile("en")
	require.NoError(t, err)
	return unimarc.Options{Infer: true, Rules: compiled}
}

func collectFrom(t *testing.T, records []*marc.Record, rules Rules) *Collector {
	t.Helper()
	collector, err := NewCollector("")
	require.NoError(t, err)
	options := optionsOf(t, rules)
	s := survey.New(options, "en")
	s.Watcher = collector
	for _, record := range records {
		if add := s.Look(record, unimarc.Describe(record, options)); add != nil {
			add()
		}
	}
	return collector
}

// groupOf returns the group of a kind that has the first record.
func groupOf(t *testing.T, c *Collector, kind survey.Kind) *Group {
	t.Helper()
	groups := c.Groups(kind)
	at := slices.IndexFunc(groups, func(g *Group) bool { return g.Samples[0].ID == "1" })
	require.GreaterOrEqual(t, at, 0)
	return groups[at]
}

func rulesOf(cases []Case, key string) Rules {
	chosen, _ := codes.ParseResourceType(key)
	terms := Terms{Types: Types{chosen}}
	return Rules{Taught: []Rule{{Cases: cases, Terms: terms}}}
}

// changedBy returns the identifiers of the records of which rules change what is said.
func changedBy(t *testing.T, rules Rules, records []*marc.Record) []string {
	t.Helper()
	options := optionsOf(t, rules)
	var changed []string
	for _, record := range records {
		before := unimarc.Describe(record, unimarc.Options{Infer: true})
		after := unimarc.Describe(record, options)
		if !assert.ObjectsAreEqual(before, after) {
			changed = append(changed, record.ID())
		}
	}
	return changed
}

func TestARuleOnAGroupReachesNoOtherRecord(t *testing.T) {
	const film = "LDR 00000ngm0 2200000   450  ¶ "
	const marc21 = "LDR 00000nam a2200000 a 4500 ¶ 245 10 $aTitle"
	for name, c := range map[string]struct {
		kind    survey.Kind
		records []string
		want    []string
	}{
		"the type of record alone": {
			survey.Unconfirmed,
			[]string{"300 ## $aNote", "215 ## $a1 vol.", "200 1# $aT$bTexte imprimé", "182 #1 $an", "300 ## $aOther"},
			[]string{"1", "5"},
		},
		"coded data that only others have": {
			survey.Unconfirmed,
			[]string{"300 ## $aNote", "135 ## $adr", "106 ## $at"},
			[]string{"1"},
		},
		"coded data that only the group has": {
			survey.Unconfirmed,
			[]string{"106 ## $at ¶ 130 ## $ae", "300 ## $aNote"},
			[]string{"1"},
		},
		"an unknown extent": {
			survey.UnknownExtent,
			[]string{"215 ## $a3 zorglubs", "215 ## $a1 vol. + 3 zorglubs", "215 ## $a12 Zorglubs (2 ml)"},
			[]string{"1", "3"},
		},
		"a conflict": {
			survey.Conflict,
			[]string{film + "215 ## $a1 disque sonore", film + "215 ## $a1 DVD", "215 ## $a1 disque sonore"},
			[]string{"1"},
		},
		"a conflict with the record's own code": {
			survey.Conflict,
			[]string{"182 #1 $aa ¶ 215 ## $a1 vol.", "215 ## $a1 vol.", "182 #1 $an ¶ 215 ## $a1 vol."},
			[]string{"1"},
		},
		"a conflict in MARC 21": {
			survey.Conflict,
			[]string{
				marc21 + "$h[sound recording] ¶ 300 ## $a1 videodisc",
				marc21 + " ¶ 300 ## $a1 videodisc",
				"200 1# $aT$bsound recording ¶ 215 ## $a1 videodisc",
			},
			[]string{"1"},
		},
		"a record of the other flavour": {
			survey.Unconfirmed,
			[]string{"300 ## $aNote", marc21 + " ¶ 300 ## $a1 videodisc"},
			[]string{"1"},
		},
		"a record of the group that has the extent among others": {
			survey.UnknownExtent,
			[]string{"215 ## $a2 zorglubs", "215 ## $a2 zorglubs ¶ 215 ## $a3 schmilblicks"},
			[]string{"1", "2"},
		},
		"Koha's type of record": {
			survey.Unconfirmed,
			[]string{"099 ## $tJEU", "099 ## $tLIVRE ¶ 215 ## $a1 vol."},
			[]string{"1"},
		},
		"no evidence": {
			survey.Undescribed,
			[]string{"LDR 00000n m0 2200000   450 ", "300 ## $aNote"},
			[]string{"1"},
		},
		"words that YAML would misread": {
			survey.UnknownExtent,
			[]string{"215 ## $a&x *y: [z] 'q\" #\u0098null\u009c", "215 ## $anull"},
			[]string{"1"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			records := catalogue(c.records...)
			scope := groupOf(t, collectFrom(t, records, Rules{}), c.kind).Scope()
			assert.Equal(t, c.want, changedBy(t, rulesOf(scope.Cases, "audiobook-cd"), records))
			assert.Equal(t, len(c.want), scope.Inside)
			assert.Zero(t, scope.Others)
		})
	}
}

func TestAScopeCountsTheRecordsThatItCannotTellApart(t *testing.T) {
	records := catalogue("215 ## $a1 DVD", "215 ## $a1 dvd.", "215 ## $a1 vol. ¶ 215 ## $a1 carte", "215 ## $a2 DVD")
	collector := collectFrom(t, records, Rules{})
	scope := groupOf(t, collector, survey.Unconfirmed).Scope()
	assert.Equal(t, 1, scope.Inside)
	assert.Equal(t, 1, scope.Others, "a rule ignores case and punctuation")
	assert.Equal(t, []string{"1", "2"}, changedBy(t, rulesOf(scope.Cases, "audiobook-cd"), records))

	for _, group := range collector.groups {
		assert.Equal(t, group.Samples[0].ID == "3", group.Scope().Inside == 0, "the third has two extents")
	}
}

func TestAScopeAddsUpTheOtherRecordsOfAllItsKeys(t *testing.T) {
	records := catalogue("215 ## $a1 DVD (90 min)", "215 ## $a1 DVD (2 h)",
		"215 ## $a1 dvd (90 min)", "215 ## $a1 dvd (2 h)", "215 ## $a1 dvd (2 h)", "215 ## $a1 dvd (3 h)")
	scope := groupOf(t, collectFrom(t, records, Rules{}), survey.Unconfirmed).Scope()
	assert.Equal(t, []string{"1", "2", "3", "4", "5"}, changedBy(t, rulesOf(scope.Cases, "audiobook-cd"), records))
	assert.Equal(t, 2, scope.Inside)
	assert.Equal(t, 3, scope.Others)
}

func TestAScopeCountsARecordThatHasItsExtentAmongOthers(t *testing.T) {
	records := catalogue("215 ## $a1 coffret", "215 ## $a1 vol. (32 p.)$a1 coffret")
	scope := groupOf(t, collectFrom(t, records, Rules{}), survey.Unconfirmed).Scope()
	assert.Equal(t, []string{"1", "2"}, changedBy(t, rulesOf(scope.Cases, "game"), records))
	assert.Equal(t, 1, scope.Others)
}

func TestAScopeCountsARecordThatHasItsDesignationSecond(t *testing.T) {
	records := catalogue("200 1# $aT$bZorglub", "200 1# $aT$bImages animées$bZorglub")
	scope := groupOf(t, collectFrom(t, records, Rules{}), survey.Unconfirmed).Scope()
	assert.Len(t, changedBy(t, rulesOf(scope.Cases, "game"), records), scope.Inside+scope.Others)
}

func TestWhatIsTaughtLeavesTheDoubts(t *testing.T) {
	records := catalogue("995 ## $rA ¶ 215 ## $a3 zorglubs", "215 ## $a3 zorglubs", "215 ## $a3 zorglubs",
		"LDR 00000n m0 2200000   450 ", "215 ## $a1 schmilblick")
	rules := rulesOf(collectFrom(t, records, Rules{}).ItemTypes()[0].Sorted()[0].Cases(), "game")
	collector := collectFrom(t, records, rules)
	assert.Equal(t, Figures{Confirmed: 1, Doubtful: 3, Unknown: 1}, collector.Figures)
	extents := collector.Groups(survey.UnknownExtent)
	assert.Equal(t, []int{2, 1}, []int{extents[0].Records, extents[1].Records})
	scope := extents[0].Scope()
	assert.Equal(t, 2, scope.Inside+scope.Others)

	require.NoError(t, rules.Teach(rulesOf(scope.Cases, "game").Taught[0]))
	assert.Equal(t, `215 $a "3 zorglubs" + label/06 "a"`, rules.Taught[1].Subject("en"))
	saved, err := rules.YAML("en")
	require.NoError(t, err)
	var loaded Rules
	load(t, &loaded, vocab.File{Name: "a.yaml", Data: saved})
	assert.Len(t, loaded.Taught, 2, "though they have the same answer")

	byHand := "name: A\nrules: [{when: {995$r: a}, then: {RDAContent: txt, RDACarrier: nb}, reason: by hand}]"
	load(t, &rules, vocab.File{Name: "b.yaml", Data: []byte(byHand)})
	want := map[string]Effect{"by hand": {Completed: 1}, "rule 2: game or toy": {Completed: 2}}
	assert.Equal(t, want, collectFrom(t, records, rules).Effects)
}

func TestTestsOfOnePlaceAreMerged(t *testing.T) {
	var tests Tests
	tests.merge(Test{Place: "325$a", Words: []string{"a"}})
	tests.merge(Test{Place: "325$a", Words: []string{"b"}})
	assert.Equal(t, Tests{{Place: "325$a", Words: []string{"a", "b"}}}, tests)
	tests.merge(Test{Place: "325$a", Present: true})
	assert.Equal(t, Tests{{Place: "325$a", Present: true}}, tests)
	assert.False(t, Rule{Cases: []Case{{Unless: tests}}}.HasCases([]Case{{}}))
}

func TestItemTypesAreBounded(t *testing.T) {
	var records []string
	for i := range mostItemTypes + 1 {
		records = append(records, fmt.Sprint("995 ## $r", i))
	}
	assert.Len(t, collectFrom(t, catalogue(records...), Rules{}).ItemTypes()[0].Sorted(), mostItemTypes)
}

func TestARuleOnAGroupLeavesOtherItemTypesInALaterExport(t *testing.T) {
	scope := groupOf(t, collectFrom(t, catalogue("099 ## $tJEU"), Rules{}), survey.Unconfirmed).Scope()
	later := catalogue("099 ## $tLIVRE", "099 ## $tJEU", "300 ## $aNote")
	assert.Equal(t, []string{"2"}, changedBy(t, rulesOf(scope.Cases, "game"), later))
}

func TestTheNewestAnswerOnAnItemTypeDecides(t *testing.T) {
	records := catalogue("099 ## $tDV ¶ 995 ## $rSON", "995 ## $rSON", "181 ## $ctxt$2rdacontent ¶ 995 ## $rSON")
	types := collectFrom(t, records, Rules{}).ItemTypes()
	rules := rulesOf(types[1].Sorted()[0].Cases(), "music-cd")
	require.NoError(t, rules.Teach(rulesOf(types[0].Sorted()[0].Cases(), "dvd").Taught[0]))
	want := map[string]Effect{"rule 1: DVD": {Completed: 1}, "rule 2: music CD": {Completed: 1, Contradicted: 1}}
	assert.Equal(t, want, collectFrom(t, records, rules).Effects)

	saved, err := rules.YAML("en")
	require.NoError(t, err)
	require.NoError(t, rules.Teach(rulesOf(rules.Taught[0].Cases, "blu-ray").Taught[0]))
	load(t, &rules, vocab.File{Name: "older.yaml", Data: saved})
	assert.Equal(t, "Blu-ray", rules.Taught[0].Terms.Label("en"), "loading does not undo it")

	rules.Files = []vocab.File{{Name: "area0-rules.yaml"}}
	assert.Equal(t, []string{"area0-rules.yaml", "area0-rules-2.yaml"}, rules.FileNames())
}

func TestWhatAnAnswerGoesAgainst(t *testing.T) {
	const film, speech = "LDR 00000ngm0 2200000   450  ¶ ", "LDR 00000nim0 2200000   450  ¶ "
	for _, c := range []struct {
		record, answer string
		contradicts    bool
	}{
		{film + "215 ## $a1 DVD", "dvd", false},
		{film + "215 ## $a1 DVD", "book", true},
		{film + "215 ## $a1 Blu-ray", "dvd", true},
		{speech + "215 ## $a1 disque compact", "music-cd", true},
		{"215 ## $a1 vol.", "comic", true},
		{"181 ## $ctxt$2rdacontent ¶ 183 ## $anb$2rdacarrier", "book", true},
		{"181 ## $ctxt$csti$2rdacontent ¶ 215 ## $a1 vol.", "book", false},
		{"181 ## $ctdf$2rdacontent", "book", true},
		{"215 ## $a1 coffret", "audiobook-cd", false}, // nothing is confirmed
	} {
		chosen, _ := codes.ParseResourceType(c.answer)
		answer := Terms{Types: Types{chosen}}
		known := knownTermsOf(unimarc.Describe(catalogue(c.record)[0], unimarc.Options{Infer: true}))
		assert.Equal(t, c.contradicts, known.Contradicts(answer), "%s as %s", c.record, c.answer)
	}
}

func TestItemTypes(t *testing.T) {
	records := catalogue(
		"995 ## $rCD ¶ 995 ## $rcd ¶ 215 ## $a1 disque sonore",
		"995 ## $rCD ¶ 995 ## $rLIVRE ¶ 215 ## $a1 vol.",
		"995 ## $rCD-ROM ¶ 995 ## $r--")
	collector := collectFrom(t, records, Rules{})
	require.Len(t, collector.ItemTypes(), 1)
	types := collector.ItemTypes()[0].Sorted()
	require.Len(t, types, 3)
	cd := types[0]
	assert.Equal(t, []string{"CD", "cd"}, cd.Spellings)
	assert.Equal(t, 2, cd.Records)
	assert.Equal(t, []int{1, 0, 1}, collect.Map(types, func(itemType *ItemType) int { return itemType.Doubts }))
	assert.Equal(t, map[codes.RDACarrier]int{codes.RDACarrierAudioDisc: 1, codes.RDACarrierVolume: 1}, cd.Carriers)

	rules := rulesOf(cd.Cases(), "music-cd")
	assert.Equal(t, []string{"1", "2"}, changedBy(t, rules, records))
	taught := collectFrom(t, records, rules)
	assert.Equal(t, map[string]Effect{"rule 1: music CD": {Completed: 2}}, taught.Effects)
	assert.Equal(t, Figures{Confirmed: 2, Doubtful: 1}, taught.Figures)
	assert.NotEmpty(t, groupOf(t, taught, survey.Confirmed).Reasons())
}

func TestSavedRulesComeBackAsTaught(t *testing.T) {
	records := catalogue("215 ## $a3 zorglubs", "200 1# $aT$bJeu ¶ 215 ## $a4 zorglubs", "099 ## $t007")
	collector := collectFrom(t, records, Rules{})
	rules := rulesOf(groupOf(t, collector, survey.UnknownExtent).Scope().Cases, "book")
	require.Len(t, rules.Taught[0].Cases, 2)
	require.NoError(t, rules.Teach(rulesOf(collector.ItemTypes()[0].Sorted()[0].Cases(), "book").Taught[0]))
	require.NoError(t, rules.Teach(rulesOf(rules.Taught[1].Cases, "game").Taught[0]))
	require.Len(t, rules.Taught, 2, "a second answer replaces the first")
	saved, err := rules.YAML("fr")
	require.NoError(t, err)

	var loaded Rules
	load(t, &loaded, vocab.File{Name: "a.yaml", Data: saved})
	load(t, &loaded, vocab.File{Name: "b.yaml", Data: saved})
	assert.Equal(t, rules, loaded)

	// What was added by hand is not lost: the file is then kept whole.
	for _, added := range []string{
		"  - {when: {099$t: cd}, then: {RDAContent: [prm], RDACarrier: sd}}\n",
		"  - {when: {099$t: {is: [cd]}}, then: {RDAContent: [prm], RDACarrier: sd}, strong: true}\n",
		"  - {when: {extent: {unit: [cd]}}, then: {RDAContent: [prm], RDACarrier: sd}}\n",
		"  - {when: {099$t: {is: [cd]}}, then: {RDACarrier: sd}}\n",
	} {
		edited := vocab.File{Name: "edited.yaml", Data: append(slices.Clone(saved), added...)}
		loaded = Rules{}
		load(t, &loaded, edited)
		load(t, &loaded, edited)
		assert.Equal(t, Rules{Files: []vocab.File{edited}}, loaded, added)
	}
	list := vocab.File{Name: "list.yaml", Data: []byte("name: C\nterms: [{code: a, name: A}]")}
	_, refusal := loaded.Load(list)
	assert.ErrorContains(t, refusal, "list.yaml has no rule")
}

// On real catalogues, a rule on a doubtful group changes no more records than its scope says.
func TestScopesOfRealGroups(t *testing.T) {
	files, err := filepath.Glob(testkit.Reference(t, "inference", "*", "*.mrc"))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	for _, file := range files {
		records := readAll(t, file)
		for _, group := range collectFrom(t, records, Rules{}).groups {
			scope := group.Scope()
			if scope.Inside == 0 || group.Kind == survey.Confirmed {
				continue
			}
			effect := collectFrom(t, records, rulesOf(scope.Cases, "book")).Effects["rule 1: book"]
			reached := effect.Completed + effect.Contradicted
			assert.LessOrEqual(t, reached, scope.Inside+scope.Others, "%s: %s", filepath.Base(file), group.Text)
		}
	}
}

func readAll(t *testing.T, name string) []*marc.Record {
	file, err := os.Open(name)
	require.NoError(t, err)
	defer file.Close()
	var records []*marc.Record
	for reader := marc.NewReader(file); ; {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return records
		}
		if err == nil {
			records = append(records, record)
		}
	}
}

func load(t *testing.T, rules *Rules, file vocab.File) []Rule {
	t.Helper()
	leftOut, err := rules.Load(file)
	require.NoError(t, err)
	return leftOut
}

func TestWhatAnAnswerInPartsGoesAgainst(t *testing.T) {
	answer := Terms{Types: Types{codes.ResourceTypeBook, codes.ResourceTypeMusicCD}}
	for record, contradicts := range map[string]bool{
		"181 ## $ctxt$2rdacontent ¶ 183 ## $anc$2rdacarrier": true, // coded for the book alone
		"183 ## $anc$2rdacarrier ¶ 183 ## $asd$2rdacarrier":  false,
		"183 ## $anc$2rdacarrier ¶ 183 ## $avd$2rdacarrier":  true,
	} {
		known := knownTermsOf(unimarc.Describe(catalogue(record)[0], unimarc.Options{Infer: true}))
		assert.Equal(t, contradicts, known.Contradicts(answer), record)
	}
}
