//go:build ignore

// Build puts the page into one file. "make page" runs it, from the root of the module.
// It is ignored so that "go install ./cmd/..." does not install it.
package main

import (
	"flag"
	"log"
	"os"

	"github.com/area0-project/area0/cmd/area0-page/internal/bundle"
)

func main() {
	var sources bundle.Sources
	flag.StringVar(&sources.Version, "version", "", "the release that the page shows")
	flag.StringVar(&sources.Program, "program", "", "the WebAssembly")
	flag.StringVar(&sources.Runtime, "runtime", "", "the wasm_exec.js of the Go that built it")
	flag.StringVar(&sources.Licences, "licences", "", "the folder of the licences of what it links")
	output := flag.String("o", "area0.html", "the page")
	flag.Parse()

	page, err := bundle.Build(sources)
	if err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(*output, page, 0o644); err != nil {
		log.Fatal(err)
	}
}
