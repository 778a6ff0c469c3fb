package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExportSaysOnceWhatHoldsForManyRecords(t *testing.T) {
	const (
		book    = "001 1\n181 ## $ctxt$2rdacontent\n182 ## $an\n200 1# $aÃ©tÃ©\n\n"
		work    = "LDR 00000nx  f2200000   450\n001 1\n145 ## $ai\n231 ## $aT\n\n"
		records = book + book + work + work
	)
	for _, c := range []struct{ flags, warning, remedy string }{
		{"", "from one template", "--authority-subject=https://example.org/a/{001}"},
		{"--profile=bibframe", "both a Work and an Instance", "--work-subject=https://example.org/w/{001}"},
		{"--profile=identity,schema", "2 titles were left out", "--profile=rda"},
	} {
		args := strings.Fields("export --base https://example.org/r/ " + c.flags)
		got := area0(t, []byte(records), args...)
		assert.Equal(t, 1, strings.Count(got.stderr, c.warning), got.stderr)
		assert.Zero(t, got.status)
		if strings.HasPrefix(c.remedy, "--profile") {
			args = args[:len(args)-1]
		}
		assert.NotContains(t, area0(t, []byte(records), append(args, c.remedy)...).stderr, c.warning)
	}
}

func TestAStrictExportNamesTheRecordsWhoseTitleIsLeftOut(t *testing.T) {
	records := []byte("001 good\n200 1# $aÉté\n\n001 bad\n200 1# $aÃ©tÃ©\n")
	got := area0(t, records, "export", "--profile", "identity", "--strict")
	assert.Contains(t, got.stderr, "record 2 (bad): warning undecoded-title: 200 $a")
	assert.NotContains(t, got.stderr, "(good)")
	assert.NotContains(t, area0(t, records, "export", "--profile", "identity").stderr, "(bad)")
}

func TestExportBesideTheRegistries(t *testing.T) {
	got := area0(t, []byte("001 1\n182 ## $an\n"), "export", "--labels", "--beside-registries")
	assert.Contains(t, got.stdout, `rdfs:label "sans médiation"@fr`)
	assert.NotContains(t, got.stdout, "prefLabel")
}

func TestExportRefusesAnAuthorityTemplateThatCannotServe(t *testing.T) {
	for template, reason := range map[string]string{
		"": "--authority-subject", "a/{001}": "bad template for authority records", "{003}/id": "only the 001",
	} {
		got := area0(t, nil, "export", "--profile", "links", "--authority-subject", template)
		assert.Contains(t, got.stderr, reason)
		assert.Equal(t, 2, got.status)
	}
}

func TestTheRepresentativeExpressionIsShown(t *testing.T) {
	for indicator, want := range map[string]int{"0": 1, "#": 0} {
		field := "145 " + indicator + "# $ai"
		shown := area0(t, []byte(field), "display", "--format", "jsonl").stdout
		assert.Equal(t, want, strings.Count(shown, `"representative":true`), shown)
		explained := area0(t, nil, "explain", field).stdout
		assert.Equal(t, want, strings.Count(explained, "\nExpression "), explained)
	}
}
