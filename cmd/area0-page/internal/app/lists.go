package app

import (
	"cmp"
	"sync"

	"github.com/area0-project/area0/cmd/internal/vocabdoc"
	"github.com/area0-project/area0/vocab"
)

var builtinLists = sync.OnceValues(func() (*vocab.Set, error) { return vocab.Parse() })

// lists draws the code lists, with their labels in the language that the user chose, or else in that of the page.
func (j *job) lists() error {
	set, err := builtinLists()
	if err != nil {
		return err
	}
	view := vocabdoc.NewView(set, cmp.Or(j.form.Get("labels"), j.Language.Tag()))
	view.Reader = j.Language.Tag()
	return j.draw(view, "code-lists")
}
