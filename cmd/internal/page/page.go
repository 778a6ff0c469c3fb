// Package page holds what all our HTML pages share: the start of the HTML head, with the common styles.
// Each page is one file that loads nothing else.
package page

import (
	"bufio"
	_ "embed"
	"html/template"
	"io"

	"github.com/area0-project/area0/internal/text"
)

//go:embed head.html
var head string

// Parse parses the templates of a page. They may call the template "head", and the function "plain", which disarms
// the control characters in the text of a record.
func Parse(source string) (*template.Template, error) {
	return template.New("page").Funcs(template.FuncMap{"plain": text.Line}).Parse(head + source)
}

// Write parses the template of a page, and executes it.
func Write(w io.Writer, source string, data any) error {
	page, err := Parse(source)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	if err := page.Execute(buffered, data); err != nil {
		return err
	}
	return buffered.Flush()
}
