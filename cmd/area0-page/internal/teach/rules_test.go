package teach

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/vocab"
)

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

func load(t *testing.T, rules *Rules, file vocab.File) []Rule {
	t.Helper()
	leftOut, err := rules.Load(file)
	require.NoError(t, err)
	return leftOut
}
