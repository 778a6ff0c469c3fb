package teach

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/survey"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
)

func TestItemTypesAreBounded(t *testing.T) {
	var records []string
	for i := range mostItemTypes + 1 {
		records = append(records, fmt.Sprint("995 ## $r", i))
	}
	assert.Len(t, collectFrom(t, catalogue(records...), Rules{}).ItemTypes()[0].Sorted(), mostItemTypes)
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
