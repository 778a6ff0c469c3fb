package vocabimport

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/vocab"
)

func TestOnlyAYesOrAdviceDeprecatesATerm(t *testing.T) {
	no := []string{"non", "Non", "NON", "faux", "FAUX", "no", "n", "false", "0"}
	yes := []string{"oui", "Oui", "VRAI", "yes", "y", "true", "x", "1"}
	const advice = "Non valable depuis 2020"

	// Each answer is also the code of its row.
	sheet := "Code;Obsolète\nempty;\nadvice;" + advice + "\n"
	for _, answer := range slices.Concat(no, yes) {
		sheet += answer + ";" + answer + "\n"
	}
	list := imported(t, sheet, Options{})

	assert.Empty(t, list.Term("empty").Deprecated)
	assert.Equal(t, advice, list.Term("advice").Deprecated)
	for _, answer := range no {
		assert.Empty(t, list.Term(answer).Deprecated, answer)
	}
	for _, answer := range yes {
		assert.NotEmpty(t, list.Term(answer).Deprecated, answer)
		assert.Equal(t, list.Term("true").Deprecated, list.Term(answer).Deprecated, "%s is not advice", answer)
	}
}

func TestHeadersNameARoleAndALanguage(t *testing.T) {
	for header, want := range map[string]column{
		"Notation":        {role: roleCode},
		"Terme générique": {role: roleBroader},
		"skos:prefLabel":  {role: roleLabel, language: "en"},
		"Libellé":         {role: roleLabel, language: "fr"},
		"Definition":      {role: roleDefinition, language: "en"},
		"Définition":      {role: roleDefinition, language: "fr"},
		"Deutsch":         {role: roleLabel, language: "de"},
		"French label":    {role: roleLabel, language: "fr"},
		"Synonyms (ita)":  {role: roleOtherLabel, language: "it"},
		"label@gsw":       {role: roleLabel, language: "gsw"},
		"label gsw":       {},
		"No":              {},
	} {
		got, _ := headerReader{}.column(header)
		assert.Equal(t, want, got, header)
	}
}

func TestCellsAreReadAsASpreadsheetMeansThem(t *testing.T) {
	const sheet = "sep=;\n" +
		"code;label;synonyms;parent\n" +
		`="01";12" disc;LP | album;` + "\n" +
		"02;single;;01\n"
	list := imported(t, sheet, Options{})
	disc := list.Term("01")
	require.NotNil(t, disc)
	assert.Equal(t, `12" disc`, disc.Labels["en"])
	assert.Equal(t, []string{"LP", "album"}, disc.OtherLabels["en"])
	assert.Equal(t, []*vocab.Term{disc}, list.Term("02").Broader)
}

func TestAFaultyRowIsRefusedWithItsLine(t *testing.T) {
	for fault, row := range map[string]string{
		"a repeated code":         "a,plans,",
		"no code":                 ",plans,",
		"an unknown broader term": "b,plans,z",
		"a cell with no header":   "b,plans,,extra",
	} {
		_, _, err := Import(strings.NewReader("code,label,broader\na,maps,\n"+row), Options{Name: "Shelf"})
		assert.ErrorContains(t, err, "line 3", fault)
	}
}

func TestTheRDARegistrysTable(t *testing.T) {
	const sheet = "*preferred label[0]_en,alternative label[0]_en,alternative label[1]_en,notation[0]_en," +
		"ToolkitLabel_en,scope note[0]_en,definition[0]_en,*uri,*status," +
		"has broader[0],has narrower[0],example[0]_en\n" +
		"maps,charts,atlases,1,maps,Not globes.,Flat.,ex:1,Published,,ex:3,\n" +
		"plans,,,2,,,,ex:2,Deprecated,ex:1,,\n" +
		"sketches,,,3,,,,ex:3,Odd,,,\n"
	list, told := importedWithReport(t, sheet, Options{Prefixes: []string{"ex=http://e.org/"}})
	assert.Equal(t, "1|maps ; 2|plans|No longer in use.|1 ; 3|sketches||1", outline(list))
	maps := list.Term("1")
	assert.Equal(t, "http://e.org/1", maps.IRI)
	assert.Equal(t, "Flat.", maps.Definitions["en"])
	assert.Equal(t, []string{"charts", "atlases"}, maps.OtherLabels["en"])
	assert.Contains(t, told, `line 4: the status "Odd"`)
	assert.Contains(t, told, "left out: ToolkitLabel_en, scope note[0]_en\n")
}

func TestASheetForXLS2RDF(t *testing.T) {
	const sheet = `ConceptScheme URI;https://e.org/s
PREFIX;ex;https://e.org/
dct:title@en;Boats
dct:identifier;B1

URI;rdf:type;skos:prefLabel@en;skos:altLabel@en(separator=",");skos:notation^^xsd:string;skos:broader;^skos:member
ex:k;skos:Collection;by engine
ex:a;;barge;scow, keel;01;;ex:k
ex:b;;tug;;02;ex:a, https://other.org/boat
ex:c;;pusher;;03;tug
`
	list, told := importedWithReport(t, sheet, Options{})
	assert.Equal(t, "01|barge ; 02|tug||01 ; 03|pusher||02", outline(list))
	assert.Equal(t, "https://e.org/s", list.IRI)
	assert.Equal(t, "Boats", list.Labels["en"])
	assert.Equal(t, []string{"scow", "keel"}, list.Term("01").OtherLabels["en"])
	assert.Equal(t, []vocab.OutsideMatch{{Match: vocab.Broad, IRI: "https://other.org/boat"}}, list.Term("02").Matches)
	assert.Contains(t, told, "^skos:member")
}

func TestUnplacedColumnsCanAllBeSkipped(t *testing.T) {
	list, told := importedWithReport(t, "Code,Floor,Label,Keeper\na,2,maps,Ann\n", Options{SkipUnplaced: true})
	assert.Equal(t, "a|maps", outline(list))
	assert.Contains(t, told, "Floor, Keeper")
}
