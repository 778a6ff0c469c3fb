package teach

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
)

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

func TestTestsOfOnePlaceAreMerged(t *testing.T) {
	var tests Tests
	tests.merge(Test{Place: "325$a", Words: []string{"a"}})
	tests.merge(Test{Place: "325$a", Words: []string{"b"}})
	assert.Equal(t, Tests{{Place: "325$a", Words: []string{"a", "b"}}}, tests)
	tests.merge(Test{Place: "325$a", Present: true})
	assert.Equal(t, Tests{{Place: "325$a", Present: true}}, tests)
	assert.False(t, Rule{Cases: []Case{{Unless: tests}}}.HasCases([]Case{{}}))
}

func TestARuleOnAGroupLeavesOtherItemTypesInALaterExport(t *testing.T) {
	scope := groupOf(t, collectFrom(t, catalogue("099 ## $tJEU"), Rules{}), survey.Unconfirmed).Scope()
	later := catalogue("099 ## $tLIVRE", "099 ## $tJEU", "300 ## $aNote")
	assert.Equal(t, []string{"2"}, changedBy(t, rulesOf(scope.Cases, "game"), later))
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
