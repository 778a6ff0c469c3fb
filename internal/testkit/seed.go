package testkit

import (
	"flag"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"
)

// Check is rapid.Check with a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		require.NoError(t, flag.Set("rapid.seed", "181"))
	}
	require.NoError(t, flag.Set("rapid.nofailfile", "true"))
	rapid.Check(t, property)
}

// CheckFew is Check for a slow property: it makes that many checks, unless
// -rapid.checks gives another number.
func CheckFew(t *testing.T, checks int, property func(*rapid.T)) {
	t.Helper()
	if usual := flag.Lookup("rapid.checks"); usual.Value.String() == usual.DefValue {
		require.NoError(t, usual.Value.Set(strconv.Itoa(checks)))
		defer func() { require.NoError(t, usual.Value.Set(usual.DefValue)) }()
	}
	Check(t, property)
}
