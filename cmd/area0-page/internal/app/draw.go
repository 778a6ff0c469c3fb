package app

import (
	"embed"
	"html/template"
	"strings"
	"sync"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/cmd/internal/page"
	"github.com/area0-project/area0/cmd/internal/vocabdoc"
)

//go:embed templates/*.html
var templateFiles embed.FS

// templates has one for each part of the page, named "#" and the id of the element that it fills.
// They are the only source of the HTML in a reply, so the text of records is always escaped.
var templates = sync.OnceValues(func() (*template.Template, error) {
	shared, err := page.Parse(check.Parts + vocabdoc.Parts)
	if err != nil {
		return nil, err
	}
	return shared.ParseFS(templateFiles, "templates/*.html")
})

// draw adds some parts of the page to the reply.
func (j *job) draw(view any, ids ...string) error {
	all, err := templates()
	if err != nil {
		return err
	}
	for _, id := range ids {
		var html strings.Builder
		if err := all.ExecuteTemplate(&html, "#"+id, view); err != nil {
			return err
		}
		j.reply.Parts[id] = html.String()
	}
	return nil
}
