// Package page holds what area0's self-contained HTML pages share.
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

// Write executes a page's template, which may call the template "head" and the
// function "plain".
func Write(w io.Writer, source string, data any) error {
	page, err := template.New("page").Funcs(template.FuncMap{"plain": text.Line}).Parse(head + source)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(w)
	if err := page.Execute(buffered, data); err != nil {
		return err
	}
	return buffered.Flush()
}
