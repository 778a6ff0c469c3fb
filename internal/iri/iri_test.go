package iri

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCheck(t *testing.T) {
	for _, good := range []string{"https://example.org/é?a=1#b", "urn:x:1", "http://[::1]:80/%41"} {
		assert.NoError(t, Check(good), good)
	}
	for _, bad := range []string{
		"", "relative", "1a:b", "urn:", "http://", "http://x/a b", "http://x/>",
		"http://x/#a#b", "http://x/../a", "http://x/[1]", "http://x/%4", "http://x/\xff",
		"http://x:y/", "http://user@/", "http://x/a\u00a0b",
	} {
		assert.Error(t, Check(bad), bad)
	}
}

func TestAValueCannotLeaveItsSegment(t *testing.T) {
	assert.Equal(t, "a%2Fb%20%C3%A9-._~", string(AppendEscaped(nil, "a/b é-._~")))
	assert.Equal(t, "%2E%2E", string(AppendEscaped(nil, "..")))
}

// fields is a Record with one text for each tag.
type fields map[string]string

func (f fields) Text(tag string, _ byte) string { return f[tag] }

func TestTemplates(t *testing.T) {
	record := fields{"001": "a/1", "003": "https://example.org/own", "009": "urn:x:1#own", "999": "7"}
	for source, want := range map[string]string{
		"https://example.org/{001}?n={999$c}#x": "https://example.org/a%2F1?n=7#x",
		"{003}#x":                               "https://example.org/own#x",
		"{009}#x":                               "",
		"{001}":                                 "",
		"https://example.org/{035$a}":           "",
	} {
		template, err := ParseTemplate(source)
		require.NoError(t, err)
		got, missing := template.Append(nil, record)
		assert.Equal(t, want, string(got))
		assert.Equal(t, want == "", missing != nil)
	}
	for _, bad := range []string{
		"https://example.org/",
		"https://example.org/{001",
		"https://example.org/{035}",
		"https://example.org/{001$a}",
		"x/{001}",
	} {
		_, err := ParseTemplate(bad)
		assert.Error(t, err, bad)
	}
}
