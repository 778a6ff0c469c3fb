package lists_test

import (
	"fmt"

	"example.org/downstream/lists"
)

func Example() {
	binding, err := lists.ParseBinding("h")
	fmt.Println(binding.Label("fr"), err)
	fmt.Println(lists.ContentFormText.Label("it"))
	// Output:
	// relié <nil>
	// testo
}
