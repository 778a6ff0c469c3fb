package rdfexport_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
)

func ExampleWriter_Export() {
	file := strings.NewReader("001 42\n181 #1 $ad4$bbxxa##\n183 #1 $asd$2rdacarrier")
	writer, err := rdfexport.NewWriter(os.Stdout, rdfexport.Options{
		Format:   rdfexport.NTriples,
		Profiles: rdfexport.ProfileRDA,
		Base:     "https://example.org/record/",
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := writer.Export(context.Background(), marc.NewReader(file)); err != nil {
		log.Fatal(err)
	}
	if err := writer.Close(); err != nil {
		log.Fatal(err)
	}
	fmt.Println(writer.Summary().Described, "described")
	// Output:
	// <https://example.org/record/42> <http://rdaregistry.info/Elements/u/P60049> <http://rdaregistry.info/termList/RDAContentType/1011> .
	// <https://example.org/record/42> <http://rdaregistry.info/Elements/u/P60050> <http://rdaregistry.info/termList/RDAMediaType/1001> .
	// <https://example.org/record/42> <http://rdaregistry.info/Elements/u/P60048> <http://rdaregistry.info/termList/RDACarrierType/1004> .
	// 1 described
}

func ExampleStatements() {
	record := &marc.Record{Fields: []marc.Field{
		{Tag: "001", Value: "42"},
		{Tag: "181", Subfields: []marc.Subfield{{Code: 'c', Value: "txt"}}},
	}}
	statements, err := rdfexport.Statements(record, rdfexport.Options{
		Profiles: rdfexport.ProfileBIBFRAME,
		Base:     "https://example.org/record/",
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, statement := range statements {
		fmt.Println(statement.Predicate.Value, statement.Object.Value)
	}
	// Output:
	// <http://id.loc.gov/ontologies/bibframe/content> <http://id.loc.gov/vocabulary/contentTypes/txt>
}

// An export that adds each record's title.
func Example_titles() {
	file := strings.NewReader(`001 42
200 1# $aLe "tour" du monde

001 43
181 ## $ctxt$2rdacontent
200 1# $aÉté`)
	writer, err := rdfexport.NewWriter(os.Stdout, rdfexport.Options{
		Format:   rdfexport.NTriples,
		Profiles: rdfexport.ProfileRDA,
		Base:     "https://example.org/record/",
		Fields:   []string{"200$a"},
		Add: func(record *marc.Record) []rdfexport.Triple {
			return []rdfexport.Triple{{Predicate: "http://purl.org/dc/terms/title", Text: record.Text("200", 'a')}}
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	if err := writer.Export(context.Background(), marc.NewReader(file)); err != nil {
		log.Fatal(err)
	}
	if err := writer.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <https://example.org/record/42> <http://purl.org/dc/terms/title> "Le \"tour\" du monde" .
	// <https://example.org/record/43> <http://rdaregistry.info/Elements/u/P60049> <http://rdaregistry.info/termList/RDAContentType/1020> .
	// <https://example.org/record/43> <http://purl.org/dc/terms/title> "Été" .
}
