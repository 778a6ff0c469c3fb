package rdfexport_test

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

func TestTriples(t *testing.T) {
	for name, c := range map[string]struct {
		fields  string
		options rdfexport.Options
		want    string
	}{
		"a book, with implied qualifications and no repeats": {
			fields: "181 #1 $ai4$baxxe##\n181 #1 $ai$bxxxe\n182 #1 $an\n183 ## $anc\n183 ## $anc",
			want: `
				ex:1 rdf:type isbd:C2001
				ex:1 isbd:P1001 form:T1009
				ex:1 isbd:P1002 qualifier:type/T1002
				ex:1 isbd:P1002 qualifier:sensoryspecfication/T1005
				ex:1 isbd:P1003 media:T1010
				ex:1 isbd:P1158 "Text (visual) : unmediated"@en
				ex:1 isbd:P1158 "Texte (visuel) : sans médiation"@fr
				ex:1 rda:u/P60049 rdaterm:RDAContentType/1020
				ex:1 rda:u/P60050 rdaterm:RDAMediaType/1007
				ex:1 rda:u/P60048 rdaterm:RDACarrierType/1049`,
		},
		"no display without a content": {
			fields:  "182 ## $an",
			options: rdfexport.Options{Profiles: rdfexport.ProfileISBD},
			want: `
				ex:1 rdf:type isbd:C2001
				ex:1 isbd:P1003 media:T1010`,
		},
		"a work": {
			fields: "145 ## $ai\n231 ## $aT",
			want: `
				ex:1 rdf:type rda:c/C10001
				ex:1 isbdu:P1001 form:T1009
				ex:1 rda:w/object/P10349 rdaterm:RDAContentType/1020`,
		},
		"an expression": {
			fields:  "145 ## $ctxt\n232 ## $aT",
			options: rdfexport.Options{Profiles: rdfexport.ProfileRDA},
			want: `
				ex:1 rdf:type rda:c/C10006
				ex:1 rda:e/object/P20001 rdaterm:RDAContentType/1020`,
		},
		"another authority": {
			fields: "145 ## $ctxt",
			want: `
				ex:1 isbdu:P1001 form:T1009
				ex:1 isbdu:P1002 qualifier:sensoryspecfication/T1005
				ex:1 rda:u/P60049 rdaterm:RDAContentType/1020`,
		},
		"no class alone, and nothing for a code with no IRI": {
			fields: "181 ## $czzz",
			want:   "",
		},
		"bibframe": {
			fields:  "181 ## $ai\n183 ## $anc",
			options: rdfexport.Options{Profiles: rdfexport.ProfileBIBFRAME},
			want: `
				ex:1 bf:content lc:contentTypes/txt
				ex:1 bf:media lc:mediaTypes/n
				ex:1 bf:carrier lc:carriers/nc`,
		},
		"a kit's statements": {
			fields:  "181 #1 $6z01$ad3$baxx###\n181 #1 $6z02$ad1$bbxx###\n182 #1 $6z02$aa\n182 #1 $6z01$an",
			options: rdfexport.Options{Profiles: rdfexport.ProfileStatements, Languages: []string{"fr"}},
			want: `
				ex:1 isbd:P1185 ex:1#area0-1
				ex:1 isbd:P1185 ex:1#area0-2
				ex:1#area0-1 rdf:type isbd:C2026
				ex:1#area0-1 isbdu:P1001 form:T1004
				ex:1#area0-1 isbdu:P1002 qualifier:type/T1002
				ex:1#area0-1 isbdu:P1003 media:T1010
				ex:1#area0-1 rdfs:label "Musique (notée) : sans médiation"@fr
				ex:1#area0-1 skos:notation "$ad3$baxx###"
				ex:1#area0-2 rdf:type isbd:C2026
				ex:1#area0-2 isbdu:P1001 form:T1004
				ex:1#area0-2 isbdu:P1002 qualifier:type/T1003
				ex:1#area0-2 isbdu:P1003 media:T1001
				ex:1#area0-2 rdfs:label "Musique (interprétée) : audio"@fr
				ex:1#area0-2 skos:notation "$ad1$bbxx###"`,
		},
		"an authority's statement, under a subject with a fragment": {
			fields: "145 ## $af",
			options: rdfexport.Options{
				Profiles:  rdfexport.ProfileStatements,
				Languages: []string{"en"},
				Subject:   base + "{001}#it",
			},
			want: `
				ex:1#it isbdu:P1185 ex:1#it-area0-1
				ex:1#it-area0-1 rdf:type isbd:C2026
				ex:1#it-area0-1 isbdu:P1001 form:T1006
				ex:1#it-area0-1 rdfs:label "Program"@en
				ex:1#it-area0-1 skos:notation "$af#$bxxx###"`,
		},
		"labels come once": {
			fields:  "181 ## $ctxt\n\n001 2\n181 ## $ctxt",
			options: rdfexport.Options{Profiles: rdfexport.ProfileRDA, Labels: true},
			want: `
				ex:1 rda:u/P60049 rdaterm:RDAContentType/1020
				ex:2 rda:u/P60049 rdaterm:RDAContentType/1020
				rdaterm:RDAContentType/1020 skos:prefLabel "text"@en
				rdaterm:RDAContentType/1020 skos:prefLabel "texte"@fr`,
		},
	} {
		t.Run(name, func(t *testing.T) {
			if c.options.Subject == "" {
				c.options.Base = base
			}
			assert.ElementsMatch(t, triples(c.want), graph(t, []byte("001 1\n"+c.fields), c.options))
		})
	}
}

func readAll(t *testing.T, input []byte) []*marc.Record {
	t.Helper()
	var records []*marc.Record
	reader := marc.NewReader(bytes.NewReader(input))
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return records
		}
		require.NoError(t, err)
		records = append(records, record)
	}
}

func TestGonumStatementsAreWhatIsWritten(t *testing.T) {
	options := rdfexport.Options{
		Format:   rdfexport.NQuads,
		Graph:    "urn:graph",
		Base:     base,
		Profiles: allProfiles,
		Labels:   true,
	}
	for _, record := range append(readAll(t, catalogue(t)), hostileRecords()...) {
		var out bytes.Buffer
		writer, err := rdfexport.NewWriter(&out, options)
		require.NoError(t, err)
		require.NoError(t, writer.Write(record))
		require.NoError(t, writer.Close())
		statements, err := rdfexport.Statements(record, options)
		require.NoError(t, err)
		assert.Equal(t, testkit.Triples(t, out.Bytes()), testkit.GraphOf(t, statements))
		for _, statement := range statements {
			assert.Equal(t, "<urn:graph>", statement.Label.Value)
		}
	}
}

// A statement is one content with one media type. Its terms are given by their IRIs.
type statement struct {
	forms, qualifications, media []string
	extent                       codes.Extent
}

func describedStatements(description *unimarc.Description) []statement {
	var statements []statement
	for _, content := range description.Contents {
		s := statement{forms: []string{content.Form.IRI()}, extent: content.Extent}
		for _, term := range content.Qualifications() {
			s.qualifications = append(s.qualifications, term.IRI())
		}
		slices.Sort(s.qualifications)
		if len(content.Media) == 0 {
			statements = append(statements, s)
		}
		for _, media := range content.Media {
			s.media = nil
			if media.IRI() != "" {
				s.media = []string{media.IRI()}
			}
			statements = append(statements, s)
		}
	}
	return statements
}

func exportedStatements(t *testing.T, g testkit.Graph, subject string) []statement {
	var statements []statement
	nodes := slices.Concat(g.Objects(subject, expand("isbd:P1185")), g.Objects(subject, expand("isbdu:P1185")))
	for _, node := range nodes {
		// The extent has no IRI. It is in the notation, after the form: the 3 of "$ai3".
		const extentAt = len(`"$ai`)
		notation := g.Objects(node, expand("skos:notation"))
		require.Len(t, notation, 1)
		extent, _ := codes.ParseExtent(notation[0][extentAt : extentAt+1])
		statements = append(statements, statement{
			forms:          g.Objects(node, expand("isbdu:P1001")),
			qualifications: g.Objects(node, expand("isbdu:P1002")),
			media:          g.Objects(node, expand("isbdu:P1003")),
			extent:         extent,
		})
	}
	return statements
}

func TestContentsCanBeRebuiltFromStatements(t *testing.T) {
	varied := sample.NewCatalogue(6)
	varied.Varied = true
	records := append(readAll(t, catalogue(t)), varied.Records(100)...)
	g := graph(t, sample.ISO2709(records...), rdfexport.Options{Base: base, Profiles: rdfexport.ProfileStatements})
	rebuilt := 0
	for _, record := range records {
		description := unimarc.Describe(record, unimarc.Options{})
		subject := base + description.ID
		got := exportedStatements(t, g, subject)
		assert.ElementsMatch(t, describedStatements(description), got, subject)
		rebuilt += len(got)
	}
	assert.Greater(t, rebuilt, len(records))
}
