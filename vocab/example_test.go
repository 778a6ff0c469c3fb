package vocab_test

import (
	"fmt"
	"log"

	"github.com/area0-project/area0/vocab"
)

func ExampleLoad() {
	set, err := vocab.Load()
	if err != nil {
		log.Fatal(err)
	}
	electronic := set.List("MediaType").Term("b")
	link := electronic.Links[0]
	fmt.Println(electronic.Label("fr"), link.Match, link.To.List.Name, link.To.Code)
	// Output: électronique close RDAMedia c
}

func ExampleParse_problems() {
	_, err := vocab.Parse(vocab.File{Name: "binding.yaml", Data: []byte(`name: Binding
terms:
  - code: h
    lables: {en: hardback}
  - code: h
`)})
	fmt.Println(err)
	// Output:
	// binding.yaml:4:5: unknown key "lables"; did you mean "labels"?
	// binding.yaml:5:11: duplicate code "h", first at line 3
}
