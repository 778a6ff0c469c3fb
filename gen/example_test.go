package gen_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/vocab"
)

func ExampleGenerate() {
	set, err := vocab.Parse(vocab.File{Name: "binding.yaml", Data: []byte(`
name: Binding
terms:
  - code: h
    labels: {en: hardback, fr: relié}
`)})
	if err != nil {
		log.Fatal(err)
	}
	files, err := gen.Generate(set, gen.Options{Package: "lists"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(files[0].Name)
	for line := range strings.Lines(string(files[0].Source)) {
		if strings.HasPrefix(line, "func Parse") || strings.Contains(line, "is code") {
			fmt.Println(strings.TrimSpace(line))
		}
	}
	// Output:
	// binding_gen.go
	// // BindingHardback is code "h": "hardback" (en), "relié" (fr).
	// func ParseBinding(code string) (Binding, error) {
}

func ExampleExport() {
	set, err := vocab.Parse(vocab.File{Data: []byte("{name: Binding, terms: [{code: h, labels: {en: hardback}}]}")})
	if err != nil {
		log.Fatal(err)
	}
	template := "{{range .lists}}{{range .terms}}{{.code}} = {{json .label}}{{end}}{{end}}"
	text, err := gen.Export(set, gen.Options{}, gen.Output{Format: "labels.tmpl", Template: []byte(template)})
	fmt.Println(string(text), err)
	// Output: h = "hardback" <nil>
}
