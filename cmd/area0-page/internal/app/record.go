package app

import (
	"cmp"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/area0-project/area0/cmd/internal/check"
	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/cmd/internal/explain"
	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type recordView struct {
	message.Language
	explain.Account
	HasMore bool // records after this one
	Ignored []explain.Ignored
	Made    string // the fields of an Area 0 in words
}

// explain explains the fields, the record or the Area 0 that the user has typed.
func (j *job) explain() error {
	typed := j.form.Get("fields")
	j.reply.Parts["explanation"] = ""
	if strings.TrimSpace(typed) == "" {
		return nil
	}
	style, err := unimarc.ParseStyle(cmp.Or(j.form.Get("style"), unimarc.StyleUNIMARC.String()))
	if err != nil {
		return err
	}
	paste, err := explain.NewPaste(typed, encode.Encoder{Style: style, Console: j.console})
	if errors.Is(err, explain.ErrTooLong) {
		return message.Key("page.too-long").Err()
	}
	if err != nil {
		return message.Key("page.no-area-0").Err(err)
	}
	record, err := paste.Read()
	if errors.Is(err, io.EOF) {
		return nil
	}
	if err != nil {
		return err
	}
	_, err = paste.Read()
	hasMore := !errors.Is(err, io.EOF)

	explainer := explain.Explainer{Languages: []string{j.Language.Tag()}, OmitsTypeCodes: true}
	explainer.Options.Infer = j.form.Has("infer")
	return j.draw(recordView{
		Language: j.Language,
		Account:  explainer.Account(record),
		HasMore:  hasMore,
		Ignored:  paste.Ignored,
		Made:     strings.Join(paste.Made, "\n"),
	}, "explanation")
}

// A stretch is some characters of a printed field.
type stretch struct {
	Text     string
	IsFaulty bool
}

// Stretches cuts one of the fields where its faults start and end.
func (v recordView) Stretches(field int) []stretch {
	characters := []rune(text.Line(v.Fields[field].Field.String()))
	isFaulty := v.faultsIn(field)
	var stretches []stretch
	start := 0
	for end := 1; end <= len(characters); end++ {
		if end == len(characters) || isFaulty[end] != isFaulty[start] {
			stretches = append(stretches, stretch{Text: string(characters[start:end]), IsFaulty: isFaulty[start]})
			start = end
		}
	}
	return stretches
}

// faultsIn returns the columns of a printed field that are wrong, or that an error or a warning is about.
func (v recordView) faultsIn(field int) map[int]bool {
	isFaulty := map[int]bool{}
	mark := func(column, width int) {
		for i := range width {
			isFaulty[column+i] = true
		}
	}
	explanation := &v.Fields[field]
	for _, part := range explanation.Parts {
		mark(part.Column, part.Width)
	}
	occurrence := 0
	for _, other := range v.Fields[:field+1] {
		if other.Field.Tag == explanation.Field.Tag {
			occurrence++
		}
	}
	for _, finding := range v.Findings {
		isAboutField := finding.Tag == explanation.Field.Tag && finding.Occurrence == occurrence
		if isAboutField && finding.Severity() > unimarc.Note {
			marked := notation.Faults([]*marc.Field{&explanation.Field}, finding)[0]
			mark(utf8.RuneCountInString(marked.Before), utf8.RuneCountInString(marked.Mark))
		}
	}
	return isFaulty
}

// Name returns the name of a finding's fault, in words.
func (v recordView) Name(finding unimarc.Finding) string {
	return notation.Fault(finding.Rule, v.Language)
}

// Line returns the place and the message of a finding.
func (v recordView) Line(finding unimarc.Finding) string {
	return notation.Message(finding, v.Language)
}

// Severity returns a finding's severity in words.
func (v recordView) Severity(finding unimarc.Finding) string {
	return notation.Severity(finding.Severity(), v.Language)
}

// Choices returns the terms of a list that a finding names.
func (v recordView) Choices(list string) check.Choices { return check.ChoicesIn(list, v.Language) }

type compositionView struct {
	message.Language
	Area0, Fields string
}

// compose draws the fields of the resource that the user has picked, in an agency's style.
func (j *job) compose() error {
	j.reply.Parts["composition"] = ""
	terms, err := j.chosenTerms()
	if errors.Is(err, errNotChosen) {
		return j.draw(compositionView{Language: j.Language}, "composition")
	}
	if err != nil {
		return err
	}
	if err := terms.Check(); err != nil {
		return err
	}
	style, err := unimarc.ParseStyle(j.form.Get("style"))
	if err != nil {
		return err
	}
	description, err := terms.Description(style)
	if err != nil {
		return err
	}
	fields, err := encode.Encoder{Style: style, Console: j.console}.FieldsOf(description)
	if err != nil {
		return err
	}
	return j.draw(compositionView{
		Language: j.Language,
		Area0:    description.Area0(j.Language.Tag()),
		Fields:   strings.Join(fields, "\n"),
	}, "composition")
}
