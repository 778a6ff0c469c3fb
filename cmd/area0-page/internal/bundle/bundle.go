// Package bundle makes the page: one HTML file with its styles, its scripts, its WebAssembly and its licences.
//
// The JavaScript modules go in as they are, and web/boot.js links them when the page opens.
package bundle

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
)

// webFolder has the page's own files. Like the others, its path starts at the root of the module.
const webFolder = "cmd/area0-page/web"

// Sources names what is built before the page is.
type Sources struct {
	Version  string
	Program  string // the WebAssembly
	Runtime  string // wasm_exec.js
	Licences string // a folder
}

// A document is what the template of the page is given.
type document struct {
	Shells   []shell // English first
	Style    template.CSS
	Boot     template.JS
	BootHash string          // for the content security policy, which lets no other inline script run
	Files    []template.HTML // script elements that are not run, and that the page reads as text
	Licences []licence
}

type licence struct{ Name, Text string }

// Build returns the page.
func Build(sources Sources) ([]byte, error) {
	var b builder
	boot := b.read(webFolder, "boot.js")
	hash := sha256.Sum256([]byte(boot))
	d := document{
		Style:    template.CSS(b.read(webFolder, "style.css")),
		Boot:     template.JS(boot),
		BootHash: base64.StdEncoding.EncodeToString(hash[:]),
		Files:    b.files(sources),
		Licences: b.licences(sources.Licences),
	}
	source := b.read(webFolder, "document.html") + b.read(webFolder, "shell.html")
	if b.err != nil {
		return nil, b.err
	}

	var err error
	d.Shells, err = newShells(cmp.Or(sources.Version, "(devel)"))
	if err != nil {
		return nil, err
	}
	var html bytes.Buffer
	err = page.Write(&html, check.Parts+vocabdoc.Parts+source, d)
	return html.Bytes(), err
}

// A builder reads files, and keeps the errors for the end.
type builder struct{ err error }

func (b *builder) fail(err error) { b.err = errors.Join(b.err, err) }

func (b *builder) readBytes(name string) []byte {
	data, err := os.ReadFile(name)
	b.fail(err)
	return data
}

// read returns a text with the line ends that a browser gives it, which the hash of a script must be of.
func (b *builder) read(parts ...string) string {
	return string(bytes.ReplaceAll(b.readBytes(filepath.Join(parts...)), []byte("\r\n"), []byte("\n")))
}

// endsScript matches what would end a script element early, or keep it from ending.
var endsScript = regexp.MustCompile(`(?i)</script|<!--`)

func (b *builder) files(sources Sources) []template.HTML {
	var files []template.HTML
	add := func(name, text string) {
		if found := endsScript.FindString(text); found != "" {
			b.fail(fmt.Errorf("%s cannot go into a script element, since it has %q", name, found))
		}
		element := fmt.Sprintf(`<script type="text/plain" id="file:%s">%s</script>`, name, text)
		files = append(files, template.HTML(element))
	}
	modules, err := filepath.Glob(filepath.Join(webFolder, "modules", "*.js"))
	b.fail(err)
	for _, module := range modules {
		add(filepath.Base(module), b.read(module))
	}
	add("search.js", vocabdoc.SearchScript)
	add("worker.js", b.read(sources.Runtime)+b.read(webFolder, "worker.js"))
	add("sample.xml", b.read(webFolder, "sample.xml"))
	add("area0.wasm.gz", b.pack(b.readBytes(sources.Program)))
	return files
}

// pack returns data as gzip, the one compression that every browser can undo, and in base64.
func (b *builder) pack(data []byte) string {
	var packed bytes.Buffer
	writer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // The level is valid.
	_, err := writer.Write(data)
	b.fail(errors.Join(err, writer.Close()))
	return base64.StdEncoding.EncodeToString(packed.Bytes())
}

// licences returns area0's own licence, and then those in a folder.
func (b *builder) licences(folder string) []licence {
	licences := []licence{{Name: "area0/LICENSE", Text: b.read("LICENSE")}}
	b.fail(fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			licences = append(licences, licence{Name: name, Text: b.read(folder, name)})
		}
		return err
	}))
	return licences
}
