package unimarc_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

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
