package unimarc_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// read returns the record that has these fields, one a line.
func read(fields string) *marc.Record {
	record, err := marc.NewReader(strings.NewReader(fields)).Read()
	if err != nil {
		log.Fatal(err)
	}
	return record
}

func ExampleDescribe() {
	d := unimarc.Describe(read("181 #1 $ab4$bcb2d##\n182 #1 $an"), unimarc.Options{})
	fmt.Println(d.Area0("en"))
	fmt.Println(d.Area0("fr"))
	rda := d.RDAContents[0]
	fmt.Println(rda.Code, rda.Code.Label("en"), rda.Origin)
	// Output:
	// Image (cartographic ; still ; 2-dimensional ; tactile) : unmediated
	// Image (cartographique ; fixe ; bidimensionnelle ; tactile) : sans médiation
	// crt cartographic tactile image derived
}

func ExampleDescription_NarrowestTypes() {
	record := read("LDR 00000ngm0 2200000   450\n215 ## $a1 Blu-ray")
	d := unimarc.Describe(record, unimarc.Options{Infer: true, ResourceTypes: true})
	fmt.Println(d.NarrowestTypes())
	for _, facet := range d.ResourceTypes {
		fmt.Println(facet.Code.Label("fr"))
	}
	// Output:
	// [blu-ray]
	// Blu-ray
	// film ou vidéo
}

// A program that reads MARC with another library builds the record itself.
func ExampleDescribe_findings() {
	record := &marc.Record{Fields: []marc.Field{
		{Tag: "001", Value: "42"},
		{Tag: "181", Subfields: []marc.Subfield{{Code: 'a', Value: "b4"}, {Code: 'b', Value: "xq2e  "}}},
	}}
	for _, finding := range unimarc.Describe(record, unimarc.Options{}).Findings {
		fmt.Println(finding.Rule.Severity(), finding.Rule, finding.Place())
	}
	// Output:
	// error invalid-code 181 $b/1
	// warning missing-media 182
}

func ExampleDescription_Statements() {
	kit := read("181 #1 $6z01$ad2$baxxe##\n181 #1 $6z02$ad2$bbxxa##\n182 #1 $6z01$an\n182 #1 $6z02$aa")
	for _, statement := range unimarc.Describe(kit, unimarc.Options{}).Statements() {
		fmt.Println(statement.Media.Label("en"), statement.Contents[0].Type.Label("en"))
	}
	// Output:
	// unmediated notated
	// audio performed
}

func ExampleNewWording() {
	set, err := vocab.Parse(vocab.File{Name: "italian.yaml", Data: []byte(`
extends: ContentForm
terms:
  - code: i
    labels: {it: testo}
`)})
	if err != nil {
		log.Fatal(err)
	}
	d := unimarc.Describe(read("181 #1 $ai4"), unimarc.Options{Wording: unimarc.NewWording(set)})
	fmt.Println(d.Area0("it"))
	// Output: Testo
}

// A catalogue's handler labels a record in the visitor's language.
func Example_handler() {
	record := read("LDR 00000njm0 2200000   450 \n001 42\n215 ## $a2 disques compacts")
	handler := func(w http.ResponseWriter, request *http.Request) {
		language := unimarc.MatchLanguage(request.Header.Get("Accept-Language"))
		w.Header().Set("Content-Language", language)
		w.Header().Set("Vary", "Accept-Language")
		fmt.Fprintln(w, unimarc.Describe(record, unimarc.Options{Infer: true}).Area0(language))
	}

	request := httptest.NewRequest(http.MethodGet, "/record/42", nil)
	request.Header.Set("Accept-Language", "ja,it-CH;q=0.8,en;q=0.5")
	response := httptest.NewRecorder()
	handler(response, request)
	fmt.Print(response.Body)
	// Output: Musica (eseguita) : audio
}

// An editor turns the terms that its user picked into fields.
func Example_editor() {
	picked, err := unimarc.Compose(
		codes.ContentFormText,
		codes.SenseTactile,
		codes.MediaTypeUnmediated,
		codes.RDACarrierVolume,
	)
	if err != nil {
		log.Fatal(err)
	}
	fields, err := picked.Fields(unimarc.StyleMARC21)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picked.Area0("en"))
	for _, field := range fields {
		fmt.Println(field)
	}
	// Output:
	// Text (tactile) : unmediated
	// 336 ## $atactile text$btct$2rdacontent
	// 337 ## $aunmediated$bn$2rdamedia
	// 338 ## $avolume$bnc$2rdacarrier
}

func ExampleFix() {
	catalogue := strings.NewReader(`<record><leader>00000nam0 2200000   450 </leader>` +
		`<datafield tag="182" ind1=" " ind2=" "><subfield code="c">n</subfield></datafield></record>`)
	summary, err := unimarc.Fix(context.Background(), marc.NewReader(catalogue), io.Discard, unimarc.FixOptions{
		Changed: func(record unimarc.Fixed) { fmt.Println(record.Changes[0].New) },
	})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(summary.Changed, "changed")
	// Output:
	// 182 ## $cn$2rdamedia
	// 1 changed
}
