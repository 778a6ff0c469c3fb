package app

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// recordsShown keeps the page light. The download has them all.
const recordsShown = 500

type recordsView struct {
	message.Language
	Key             string
	Total           int
	Shown           []check.Listed
	HasSeveralFiles bool
}

// records lists the records behind a figure, or the faults that the user searches for.
func (j *job) records() error {
	view := recordsView{Language: j.Language, Key: j.form.Get("records"), HasSeveralFiles: len(j.files) > 1}
	err := j.eachRecord(func(record check.Listed) {
		view.Total++
		if view.Total <= recordsShown {
			view.Shown = append(view.Shown, record)
		}
	})
	if err != nil {
		return err
	}
	if strings.HasPrefix(view.Key, check.SearchKey) {
		return j.draw(view, "found")
	}
	return j.draw(view, "listed")
}

// writeRecords writes all that records would list, as CSV.
func (j *job) writeRecords(output io.Writer) (err error) {
	if j.usesSemicolons() {
		output = text.WithSemicolons(output)
	}
	write := func(row []byte) {
		if err == nil {
			_, err = output.Write(row)
		}
	}
	write([]byte(text.CSVHeader(strings.Split(j.Language.Say("page.list-headings"), ",")...)))
	passErr := j.eachRecord(func(r check.Listed) {
		write(text.AppendCSVRow(nil, r.File, strconv.Itoa(r.Record), r.ID, r.Title, r.Fault, r.Message))
	})
	return cmp.Or(passErr, err)
}

func (j *job) eachRecord(add func(check.Listed)) error {
	_, _, outcome, err := j.pass(&check.Listing{Key: j.form.Get("records"), Add: add})
	// Part of a list would pass for the whole.
	j.reply.Failed = outcome.Failed
	return err
}
