package rdfexport

import (
	"cmp"
	"fmt"

	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

// WriteDescription writes codes that come from no record, such as those of a database, with an
// absolute IRI as their subject. The description's Kind says whether that is a publication, a work
// or an expression. In an update, one that is empty or Deleted removes what was said before.
//
// What needs a record is left out: titles, links, sources, the work of Options.WorkSubject, and Options.Add.
func (w *Writer) WriteDescription(subject string, description *unimarc.Description) error {
	if w.closed {
		return ErrClosed
	}
	if err := checkIRI(subject); err != nil {
		return fmt.Errorf("rdfexport: %w", err)
	}
	d := *description
	d.Wording = cmp.Or(d.Wording, w.options.Describe.Wording)
	item := &unimarc.Item[prepared]{Shared: &unimarc.Shared[prepared]{Description: &d}}
	f := w.formOf(item, linkSet{})
	iris := rdfwrite.IRIs{Subject: []byte(subject)}

	var err error
	if w.update != nil {
		w.queueChange(item, f, nil, iris, subject)
	} else if out := w.appendTriples(nil, item, f, nil, iris); len(out) > 0 {
		_, err = w.document.Write(out)
	}
	if item.Later != nil {
		item.Later()
	}
	if item.Stream != nil && err == nil {
		err = item.Stream(w.job.Output)
	}
	return w.orLaterErr(err)
}
