package run

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/marc"
)

func TestWhichPagesAreMissing(t *testing.T) {
	sru := func(first, records int) marc.Page { return marc.Page{First: first, Records: records, Total: 25} }
	oai := func(first int, token string) marc.Page {
		return marc.Page{OAI: true, First: first, Records: 10, Token: token}
	}
	tests := []struct {
		pages []marc.Page
		want  string
	}{
		{
			pages: []marc.Page{sru(1, 10), sru(1, 10)},
			want:  "only 10 of the search's 25 records were read; continue with startRecord=11",
		},
		{
			pages: []marc.Page{sru(21, 5), sru(1, 10)},
			want:  "only 15 of the search's 25 records were read; continue with startRecord=11",
		},
		{
			pages: []marc.Page{sru(21, 5)},
			want:  "only 5 of the search's 25 records were read; continue with startRecord=1",
		},
		{
			pages: []marc.Page{oai(0, "a"), oai(0, "b")},
			want:  "20 records were read, and the list has more; continue with resumptionToken=b",
		},
		{
			pages: []marc.Page{oai(1, "a"), oai(21, "")},
			want:  "20 records were read, but the page that starts at record 11 of the list is missing",
		},
		{
			// Continuing with "c" would never fetch records 11 to 20.
			pages: []marc.Page{oai(1, "a"), oai(21, "c")},
			want:  "20 records were read, and the list has more; continue with resumptionToken=a",
		},
		{
			// Three whole sets, out of order.
			pages: []marc.Page{
				sru(11, 10), sru(21, 5), sru(1, 10),
				oai(11, "b"), oai(0, ""), oai(1, "a"),
				{Records: 1, Total: 1},
			},
		},
	}
	for _, test := range tests {
		var read responses
		for _, page := range test.pages {
			read.add(page)
		}
		assert.Equal(t, test.want, read.missing("en"))
	}
}
