package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/marc"
)

func TestReferenceFiles(t *testing.T) {
	expected, err := filepath.Glob(testkit.Reference(t, "cases", "files", "*.expected"))
	require.NoError(t, err)
	require.NotEmpty(t, expected)
	for _, name := range expected {
		got := area0(t, nil, "display", strings.TrimSuffix(name, ".expected"))
		assert.Equal(t, string(testkit.Read(t, name)), got.stdout, name)
		assert.Contains(t, got.stderr, "0 unreadable; 0 errors", name)
	}
}

func TestWhichPagesAreMissing(t *testing.T) {
	sru := func(first, records int) marc.Page { return marc.Page{First: first, Records: records, Total: 25} }
	oai := func(first int, token string) marc.Page {
		return marc.Page{OAI: true, First: first, Records: 10, Token: token}
	}
	for want, read := range map[string][]marc.Page{
		"only 10 of the search's 25 records were read; continue with startRecord=11":         {sru(1, 10), sru(1, 10)},
		"only 15 of the search's 25 records were read; continue with startRecord=11":         {sru(21, 5), sru(1, 10)},
		"only 5 of the search's 25 records were read; continue with startRecord=1":           {sru(21, 5)},
		"20 records were read, and the list has more; continue with resumptionToken=b":       {oai(0, "a"), oai(0, "b")},
		"20 records were read, but the page that starts at record 11 of the list is missing": {oai(1, "a"), oai(21, "")},
		"": {sru(11, 10), sru(21, 5), sru(1, 10), oai(11, "b"), oai(0, ""), oai(1, "a"), {Records: 1, Total: 1}},
	} {
		var p pages
		for _, page := range read {
			p.add(page)
		}
		assert.Equal(t, want, p.remark())
	}
}

func TestWildcards(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a[1].mrc", "b.mrc", "c.xml"} {
		require.NoError(t, os.WriteFile(name, nil, 0o600))
	}
	assert.Equal(t, []string{"a[1].mrc", "b.mrc", "a[1].mrc", "*.json", "-"}, expandWildcards([]string{"*.mrc", "a[1].*", "*.json", "-"}))
}
