package lines

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/marc/internal/container/containertest"
)

func read(t *testing.T, input string) []string {
	t.Helper()
	return containertest.Read(t, Format{}, input)
}

func TestEachDialectOfALine(t *testing.T) {
	for _, line := range []string{
		"181 #1 $ai$bxxxe",
		"181  1 $a i $b xxxe",
		`=181  \1$ai$bxxxe`,
		"000000001 181 1 L $$ai$$bxxxe",
		".181.  1|ai|bxxxe",
		"181 _1 ‡ai‡bxxxe",
		"181 #1 a| i b| xxxe",
		"181 #1 i|bxxxe",
	} {
		assert.Equal(t, []string{"181 $ai$bxxxe"}, read(t, line), line)
	}
}

func TestWhereARecordEnds(t *testing.T) {
	const input = "001 1\r\n182 #1 $an\r\n\r\n" +
		"001 2\r182 #1 $ab\n" +
		"001 3\n182 #1 $ag"
	assert.Equal(t, []string{"001 1|182 $an", "001 2|182 $ab", "001 3|182 $ag"}, read(t, input))
}

func TestAJoinerIsKeptOnlyInsideAWord(t *testing.T) {
	const persian = "\u0645\u06cc\u200c\u0631\u0648\u0645" // spelt with a zero-width non-joiner
	assert.Equal(t, []string{"200 $a" + persian}, read(t, "200 1# $\u200ca"+persian))
}
