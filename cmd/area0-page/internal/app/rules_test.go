package app

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
)

// savedGames is a file that the page saved, which says that the item type JEU is a game.
func savedGames() []File {
	const rules = "name: TaughtInThePage\nrules:\n  - {reason: a, when: {099$t: {is: [JEU]}}, then: {ResourceType: game}}\n"
	return fileOf("area0-rules.yaml", []byte(rules))
}

// practise teaches on the sample that an item type is a DVD.
func practise(t *testing.T, rules teach.Rules, itemType string) teach.Rules {
	topic := Topic{Cases: []teach.Case{{When: teach.Tests{{Place: "099$t", Is: []string{itemType}}}}}}
	reply := App{}.Do(t.Context(), Request{Job: "teach", Form: "resource=dvd", IsSample: true, Topic: topic, Rules: rules}, nil)
	require.False(t, reply.Failed, reply.Messages)
	return *reply.Rules
}

func opened(t *testing.T, rules teach.Rules, files []File) teach.Rules {
	reply := App{}.Do(t.Context(), Request{Job: "open", Rules: rules}, files)
	require.False(t, reply.Failed, reply.Messages)
	return *reply.Rules
}

func TestAFileOfRulesDoesNotEndThePractice(t *testing.T) {
	assert.Len(t, opened(t, practise(t, teach.Rules{}, "KIT"), savedGames()).Taught, 2)
}

func TestALoadedRuleOutlastsThePractice(t *testing.T) {
	rules := opened(t, practise(t, teach.Rules{}, "JEU"), savedGames())
	left := opened(t, rules, fileOf("a.txt", []byte("001 1\n"))).Taught
	require.Len(t, left, 1)
	assert.Equal(t, "game or toy", left[0].Terms.Label("en"))
}

func TestPracticeCannotReplaceALoadedRule(t *testing.T) {
	rules := opened(t, teach.Rules{}, savedGames())
	request := Request{Job: "teach", Form: "resource=dvd", IsSample: true, Topic: Topic{Cases: rules.Taught[0].Cases}, Rules: rules}
	reply := App{}.Do(t.Context(), request, nil)
	assert.True(t, reply.Failed)
	assert.Contains(t, reply.Messages, "your rule 1")
}

func TestAPrintedBookMayComeWithAnEBook(t *testing.T) {
	reply := App{}.Do(t.Context(), Request{Job: "compose", Form: "style=unimarc&resource=book&resource=e-book"}, nil)
	assert.False(t, reply.Failed, reply.Messages)
}
