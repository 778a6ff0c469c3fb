package rdfexport_test

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/internal/testkit/servers"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

const (
	authorityLabel = "LDR 00000nx  f2200000   450 "
	marc21Field    = "008 200101s2020    xx            000 0 eng d"
)

// recordOf takes fields with ¶ between them, and adds the 001 "1".
func recordOf(fields string) *marc.Record {
	return sample.Record(strings.Split("001 1¶"+fields, "¶")...)
}

// requireTriples holds a file's export and Statements to the same triples, which are about ex:1 or auth:1.
func requireTriples(t *testing.T, options rdfexport.Options, fields, want string) {
	t.Helper()
	options.Base = base
	options.AuthoritySubject = authorityBase + "{001}"
	record := recordOf(fields)
	assert.ElementsMatch(t, triples(want), graph(t, sample.ISO2709(record), options), fields)
	assert.ElementsMatch(t, triples(want), statementsOf(t, []*marc.Record{record}, options), fields)
}

func TestStandardNumbers(t *testing.T) {
	const isbn, issn = `ex:1 bibo:isbn13 "9780306406157"`, `ex:1 bibo:issn "2434-561X"`
	for fields, want := range map[string]string{
		"010 ## $a978-0-306-40615-7":                       isbn,
		"010 ## $a0-306-40615-2 (br.)":                     isbn,
		"010 ## $aISBN 978 0 306 40615 7":                  isbn,
		"010 ## $a0306406152 2 vol.":                       isbn,
		"010 ## $a978 0 306 406 15 7":                      isbn, // ten digits come before a space
		"010 ## $a978-2-00-000002-0":                       `ex:1 bibo:isbn13 "9782000000020"`,
		"010 ## $a0306406152¶010 ## $a9780306406157":       isbn,
		"010 ## $a080442957x$a979-10-90636-07-1":           `ex:1 bibo:isbn13 "9780804429573"` + "\n" + `ex:1 bibo:isbn13 "9791090636071"`,
		"010 ## $a0306406153$a9780306406158":               "",
		"010 ## $a03064061521$a030640615$a0000000000":      "",
		"010 ## $a4006381333931$a979-0-2600-0043-8":        "", // a bar code and an ISMN
		"010 ## $a0X06406156$a978030640X157":               "",
		"010 ## $z0306406152¶020 ## $a0306406152":          "",
		"011 ## $a2434-561X$y0317-8471":                    issn,
		"011 ## $aISSN 2434561x (en ligne)":                issn,
		"011 ## $a2434-5610¶022 ## $a2434-561X":            "",
		authorityLabel + "¶010 ## $a0306406152¶231 ## $3a": "",
		marc21Field + "¶020 ## $a0306406152 (pbk.) :":      isbn,
		marc21Field + "¶022 ## $a2434-561X":                issn,
		marc21Field + "¶010 ## $a0306406152":               "", // the Library of Congress's number
	} {
		requireTriples(t, rdfexport.Options{Profiles: rdfexport.ProfileIdentity}, fields, want)
		want = strings.NewReplacer("bibo:isbn13", "schema:isbn", "bibo:issn", "schema:issn").Replace(want)
		requireTriples(t, rdfexport.Options{Profiles: rdfexport.ProfileSchema}, fields, want)
	}
}

func TestAddressesBecomeTheIRIsOfTheirAgencies(t *testing.T) {
	const bnf = "http://data.bnf.fr/ark:/12148/cb123456789#about"
	for fields, want := range map[string]string{
		"003 https://www.sudoc.fr/12345678X":                                      "http://www.sudoc.fr/12345678X/id",
		"003 http://www.sudoc.fr/123456789/id":                                    "http://www.sudoc.fr/123456789/id",
		"003 https://WWW.SUDOC.FR/123456789.rdf":                                  "http://www.sudoc.fr/123456789/id",
		"009 https://www.idref.fr/123456789":                                      "http://www.idref.fr/123456789/id",
		"009 http://catalogue.bnf.fr/ark:/12148/cb123456789":                      bnf,
		"033 ## $ahttps://data.bnf.fr/fr/ark:/12148/cb123456789 $2BnF":            bnf,
		"033 ## $ahttp://ark.bnf.fr/ark:/12148/cb123456789.public":                bnf,
		"003 " + bnf + "¶033 ## $ahttps://bnf.fr/ark:/12148/cb123456789":          bnf,
		"033 ## $ahttps://gallica.bnf.fr/ark:/12148/bpt6k1":                       "https://gallica.bnf.fr/ark:/12148/bpt6k1",
		"033 ## $ahttp://notbnf.fr/ark:/12148/cb123456789":                        "http://notbnf.fr/ark:/12148/cb123456789",
		"033 ## $ahttp://www.sudoc.fr/1234567890":                                 "http://www.sudoc.fr/1234567890",
		"003 FR-751¶009 urn:a:b¶033 ## $ahttp://a.example/b c$zhttp://a.example/": "",
		"003 " + base + "1":                     "",
		marc21Field + "¶003 http://a.example/1": "",
	} {
		if want != "" {
			want = "ex:1 rdfs:seeAlso " + want
		}
		requireTriples(t, rdfexport.Options{Profiles: rdfexport.ProfileIdentity}, fields, want)
	}
}

func TestLinksBetweenRecords(t *testing.T) {
	const ofWork = "auth:1 rda:e/object/P20231 auth:w"
	for fields, want := range map[string]string{
		authorityLabel + "¶145 ## $ah¶232 ## $3w$3other$aT":           ofWork,
		authorityLabel + "¶242 #1 $3 w $aAuthor$tT":                   ofWork,
		authorityLabel + "¶145 ## $ab¶145 0# $ai¶242 #1 $3w$tT":       ofWork + "\nauth:1 rda:e/object/P20325 auth:w",
		authorityLabel + "¶145 0# $ai¶232 ## $aT":                     "",
		authorityLabel + "¶145 0# $ai¶241 #1 $3author$tT¶507 ## $3e":  "",
		authorityLabel + "¶232 ## $31":                                "",
		"507 ## $3e$3f¶577 ## $3é 2¶577 ## $3e¶507 ## $aT¶232 ## $3w": "ex:1 rda:m/object/P30139 auth:e\nex:1 rda:m/object/P30139 auth:%C3%A9%202",
		"506 ## $31¶576 ## $3w":                                       "ex:1 rda:m/object/P30135 auth:1\nex:1 rda:m/object/P30135 auth:w",
		marc21Field + "¶506 ## $3Letters$aClosed":                     "",
	} {
		requireTriples(t, rdfexport.Options{Profiles: rdfexport.ProfileLinks}, fields, want)
	}
}

func TestALinkEndsAtTheSubjectOfItsAuthority(t *testing.T) {
	work := sample.Record(authorityLabel, "001 w/1", "231 ## $aT")
	for _, options := range []rdfexport.Options{
		{}, {Base: base}, {Subject: base + "{001}#it"}, {Subject: "{003}#it", AuthoritySubject: authorityBase + "{001}/id"},
	} {
		options.Profiles = rdfexport.ProfileLinks
		subject, err := rdfexport.Subject(work, options)
		require.NoError(t, err)
		assert.Equal(t, subject, graph(t, sample.ISO2709(recordOf("576 ## $3w/1")), options)[0].Object)
	}
	for option, options := range map[string]rdfexport.Options{
		"Subject":          {Subject: "{003}#it"},
		"AuthoritySubject": {Base: base, AuthoritySubject: authorityBase + "{001}/{035$a}"},
	} {
		_, err := rdfexport.NewWriter(io.Discard, options)
		require.NoError(t, err)
		options.Profiles = rdfexport.ProfileLinks
		_, err = rdfexport.NewWriter(io.Discard, options)
		var refusal *rdfexport.OptionError
		require.ErrorAs(t, err, &refusal)
		assert.Equal(t, option, refusal.Option)
	}
}

func TestAnAuthorityTemplateMayNameAnyField(t *testing.T) {
	work := sample.Record(authorityLabel, "001 1", "035 ## $aw", "145 ## $ai")
	options := rdfexport.Options{Base: base, AuthoritySubject: authorityBase + "{035$a}"}
	got := graph(t, sample.ISO2709(work, recordOf(textField)), options)
	assert.Equal(t, []string{authorityBase + "w", base + "1"}, got.Subjects())
}

func TestMixedKinds(t *testing.T) {
	book, work := recordOf(textField), recordOf(authorityLabel+"¶145 ## $ai")
	uncodedWork := recordOf(authorityLabel + "¶231 ## $aT")
	for i, c := range []struct {
		options rdfexport.Options
		other   *marc.Record
		want    bool
	}{
		{rdfexport.Options{Base: base}, work, true},
		{rdfexport.Options{Base: base, AuthoritySubject: base + "{001}"}, work, true},
		{rdfexport.Options{Base: base, AuthoritySubject: base + "{001}#work"}, work, false},
		{rdfexport.Options{Base: base}, book, false},
		{rdfexport.Options{Base: base}, uncodedWork, false},
		{rdfexport.Options{Base: base, Format: rdfexport.SPARQL}, uncodedWork, true},
	} {
		writer, err := rdfexport.NewWriter(io.Discard, c.options)
		require.NoError(t, err)
		require.NoError(t, writer.Write(book))
		require.NoError(t, writer.Write(c.other))
		assert.Equal(t, c.want, writer.MixedKinds(), i)
	}
}

func TestWhichRecordsHaveATitle(t *testing.T) {
	options := rdfexport.Options{Profiles: allProfiles | entityProfiles}
	const ofBook = `ex:1 dcterms:title "T"` + "\n" + `ex:1 schema:name "T"`
	const ofAuthority = `auth:1 dcterms:title "T"`
	// No record here is coded, so none has a class.
	for fields, want := range map[string]string{
		"200 1# $aT$aU$eV": ofBook,
		marc21Field + "¶130 0# $aU¶245 10 $aT /$cAuthor":   ofBook,
		authorityLabel + "¶231 ## $aT":                     ofAuthority,
		authorityLabel + "¶232 ## $aT":                     ofAuthority,
		marc21Field + "¶130 0# $aT":                        ofBook,
		authorityLabel + "¶241 #1 $aAuthor$tT":             ofAuthority,
		authorityLabel + "¶242 #1 $aAuthor$tT":             ofAuthority,
		authorityLabel + "¶200 #1 $aA person":              "",
		"130 ## $aebmb024aaca¶230 ## $aDonnées textuelles": "",
		"LDR 00000dam0 2200000   450 ¶200 1# $aT":          "",
		"004 2¶252 ## $aShelf¶010 ## $a0306406152":         "", // holdings
	} {
		requireTriples(t, options, fields, want)
	}
}

func TestRecordsWithTheSameCodesKeepTheirOwnTitles(t *testing.T) {
	var records []string
	var want testkit.Graph
	for i, title := range []string{"", "Spring", "Summer", "", "Autumn"} {
		records = append(records, fmt.Sprintf("oai:shelf:%d¶001 %d¶200 1# $a%s", i, i, title))
		if title != "" {
			want = append(want, triples(fmt.Sprintf("ex:%d dcterms:title %q", i, title))...)
			want = append(want, triples(fmt.Sprintf("ex:%d prov:wasDerivedFrom oai:shelf:%d", i, i))...)
		}
	}
	options := rdfexport.Options{Base: base, Profiles: allProfiles | rdfexport.ProfileIdentity | rdfexport.ProfileSource}
	assert.ElementsMatch(t, want, graph(t, harvested(records...), options))

	options.Profiles |= entityProfiles
	options.Add = addID
	requireSameGraphs(t, slices.Concat(catalogue(t), []byte("\n001 n\n010 ## $a0306406152$a080442957X\n")), options)
}

func TestResourceTypesAndTheirClasses(t *testing.T) {
	const bookWithCD = "181 ## $6z01$ctct¶181 ## $6z02$cspw¶183 ## $6z01$anc¶183 ## $6z02$asd¶182 ## $6z01$an¶182 ## $6z02$aa"
	options := rdfexport.Options{Profiles: rdfexport.ProfileIdentity, Languages: []string{"en", "fr", "ja"}}
	requireTriples(t, options, bookWithCD, `ex:1 dc:type "braille"@en
		ex:1 dc:type "livre en braille"@fr
		ex:1 dc:type "book"@en
		ex:1 dc:type "livre"@fr
		ex:1 dc:type "audiobook"@en
		ex:1 dc:type "livre audio"@fr`)

	options.Profiles = rdfexport.ProfileSchema
	requireTriples(t, options, bookWithCD, `ex:1 rdf:type schema:Book
		ex:1 rdf:type schema:Audiobook
		ex:1 schema:accessMode "tactile"
		ex:1 schema:accessMode "auditory"`)
	// An online video is a video too, whose class is Movie.
	requireTriples(t, options, "181 ## $ctdi¶183 ## $acr", `ex:1 rdf:type schema:VideoObject
		ex:1 schema:accessMode "visual"`)
	requireTriples(t, options, "181 ## $ccod", "")
	requireTriples(t, options, "181 ## $ccod¶200 1# $aT", `ex:1 rdf:type schema:Dataset
		ex:1 schema:name "T"`)
	requireSameGraphs(t, sample.ISO2709(recordOf("181 ## $ccod¶200 1# $aT")), options)
}

func TestATitleIsNeverInferred(t *testing.T) {
	options := rdfexport.Options{Format: rdfexport.NQuads, Base: base, Graph: "urn:recorded", InferredGraph: "urn:inferred"}
	options.Profiles = allProfiles | entityProfiles
	options.Describe.Infer = true
	out := write(t, options, recordOf("200 1# $aT¶215 ## $a1 vol."))
	assert.Equal(t, triples(`ex:1 dcterms:title "T"`+"\n"+`ex:1 schema:name "T"`), inGraph(t, out, options.Graph))
	assert.Subset(t, inGraph(t, out, options.InferredGraph), triples("ex:1 rdf:type schema:Book\nex:1 rdf:type isbd:C2001"))
}

func TestALargeRecordKeepsItsTitle(t *testing.T) {
	input := sample.ISO2709(recordOf("181 ## " + strings.Repeat("$ai$bxxxe##", 30) + "¶200 1# $aT¶215 ## $a1 vol."))
	options := rdfexport.Options{Base: base, Profiles: allProfiles | entityProfiles}
	assert.Contains(t, graph(t, input, options), triples(`ex:1 dcterms:title "T"`)[0])
	requireSameGraphs(t, input, options)

	options.Format, options.Graph, options.InferredGraph = rdfexport.NQuads, "urn:recorded", "urn:inferred"
	options.Describe.Infer = true
	out, _ := export(t, input, options)
	assert.Contains(t, inGraph(t, out, options.Graph), triples(`ex:1 dcterms:title "T"`)[0])
}

func TestAccessModes(t *testing.T) {
	for content, want := range map[string][]string{
		"$ai$bxxxe##":               {`"textual"`},
		"$ai$bxxxde#":               {`"tactile"`},
		"$ctcm":                     {`"tactile"`},
		"$cspw":                     {`"auditory"`},
		"$csnd":                     {`"auditory"`},
		"$cprm":                     {`"auditory"`},
		"$cntm":                     {`"visual"`},
		"$ctdi":                     {`"visual"`},
		"$ai$bxxxe##$ab$bxb2e##$ai": {`"textual"`, `"visual"`},
		"$ad":                       nil,
		"$ccop":                     nil,
	} {
		input := sample.ISO2709(recordOf("181 ## " + content))
		g := graph(t, input, rdfexport.Options{Base: base, Profiles: rdfexport.ProfileSchema})
		assert.Equal(t, want, g.Objects(base+"1", expand("schema:accessMode")), content)
	}
	requireTriples(t, rdfexport.Options{Profiles: rdfexport.ProfileSchema}, authorityLabel+"¶145 ## $ai¶231 ## $aT", "")
}

func TestAWorkGetsNoContentOfAnotherWork(t *testing.T) {
	const contents = "181 ## $ctdi¶181 ## $cprm¶"
	for fields, want := range map[string]int{
		"577 ## $3w":                 2,
		"577 ## $3w¶577 ## $3x":      0,
		"577 ## $3w¶506 ## $aA film": 0,
		"577 ## $3w¶507 ## $aA film": 0,
		"577 ## $3w¶576 ## $3x":      0,
		"500 ## $3w¶577 ## $3w":      2,
		"500 ## $3w¶500 ## $3x":      0,
		marc21Field + "¶336 ## $btdi¶500 ## $3w¶506 ## $aClosed¶507 ## $aScale": 1,
	} {
		template := base + "{577$3}"
		if strings.Contains(fields, "500") {
			template = base + "{500$3}"
		}
		options := rdfexport.Options{Base: base, Profiles: rdfexport.ProfileBIBFRAME, WorkSubject: template}
		// The first record has the same codes, and one work.
		g := graph(t, sample.ISO2709(sample.Record("001 0", "181 ## $ctdi", "181 ## $cprm", "500 ## $3o", "577 ## $3o"),
			recordOf(contents+fields)), options)
		assert.Len(t, g.Objects(base+"w", expand("bf:content")), want, fields)
		assert.Empty(t, g.Objects(base+"1", expand("bf:content")), fields)
		assert.Equal(t, []string{base + "w"}, g.Objects(base+"1", expand("bf:instanceOf")), fields)
	}
}

func TestLabelsBesideTheRegistries(t *testing.T) {
	options := rdfexport.Options{Base: base, Profiles: allProfiles, Labels: true}
	want := graph(t, catalogue(t), options)
	for i := range want {
		want[i].Predicate = strings.Replace(want[i].Predicate, expand("skos:prefLabel"), expand("rdfs:label"), 1)
	}
	options.BesideRegistries = true
	assert.ElementsMatch(t, want, graph(t, catalogue(t), options))
	requireSameGraphs(t, catalogue(t), options)
}

func TestUpdatesOfEntities(t *testing.T) {
	store := servers.NewStore(t)
	off := rdfexport.Options{Format: rdfexport.SPARQL, Base: base, AuthoritySubject: authorityBase + "{001}"}
	off.Graph = "http://example.org/graph/entities"
	on := off
	on.Profiles = rdfexport.ProfileISBD | entityProfiles
	book := recordOf("200 1# $aSpring¶576 ## $31")
	book.Source = "oai:shelf:1"
	work := recordOf(authorityLabel + "¶231 ## $aSeasons")
	ofWork := triples(`auth:1 dcterms:title "Seasons"`)
	ofBook := triples(`ex:1 dcterms:title "Spring"
		ex:1 schema:name "Spring"
		ex:1 rda:m/object/P30135 auth:1
		ex:1 prov:wasDerivedFrom oai:shelf:1`)

	store.Update(t, write(t, on, book, work))
	store.RequireGraph(t, on.Graph, slices.Concat(ofBook, ofWork))
	store.Update(t, write(t, on, recordOf("LDR 00000dx  f2200000   450 ")))
	store.RequireGraph(t, on.Graph, ofBook)
	store.Update(t, write(t, on, work, &marc.Record{Deleted: true, Source: book.Source}))
	store.RequireGraph(t, on.Graph, ofWork)

	// With the profiles off, these are the user's own.
	store.Update(t, []byte(expand(`INSERT DATA { GRAPH <`+on.Graph+`> { <ex:1> a <schema:Book>, <ex:Novel> ;
		<dcterms:title> "Mine" ; <dc:type> "mine" ; <rdfs:seeAlso> <ex:2> ; <schema:accessMode> "visual" } }`)))
	before := store.Graph(t, on.Graph)
	store.Update(t, write(t, off, book, work))
	store.RequireGraph(t, on.Graph, before)
	store.Update(t, write(t, on, recordOf("005 2020")))
	store.RequireGraph(t, on.Graph, slices.Concat(ofWork, triples("ex:1 rdf:type ex:Novel")))
}

func BenchmarkEntityProfiles(b *testing.B) {
	input := sample.ISO2709(sample.NewCatalogue(1).Records(10_000)...)
	options := rdfexport.Options{Base: base, Describe: unimarc.Options{Infer: true}}
	options.Profiles = rdfexport.ProfileISBD | rdfexport.ProfileRDA | entityProfiles
	b.SetBytes(int64(len(input)))
	b.ReportAllocs()
	for b.Loop() {
		export(b, input, options)
	}
}
