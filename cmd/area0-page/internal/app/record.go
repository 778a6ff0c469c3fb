package app

import (
	"errors"
	"io"
	"strings"

	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/cmd/internal/explain"
	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

type recordView struct {
	speaker
	explain.Account
	HasMore bool // records after this one
}

// explain explains the fields, the record or the Area 0 that the user has typed.
func (j *job) explain() error {
	typed := strings.TrimSpace(j.form.Get("fields"))
	j.reply.Parts["explanation"] = ""
	if typed == "" {
		return nil
	}
	reader, err := j.readerOf(typed)
	if err != nil {
		return err
	}
	record, err := reader.Read()
	if errors.Is(err, io.EOF) {
		return nil
	}
	if err != nil {
		return err
	}
	_, err = reader.Read()
	hasMore := !errors.Is(err, io.EOF)

	explainer := explain.Explainer{Languages: []string{j.Language.Tag()}}
	explainer.Options.Infer = j.form.Has("infer")
	return j.draw(recordView{speaker: j.Language, Account: explainer.Account(record), HasMore: hasMore}, "explanation")
}

func (j *job) readerOf(typed string) (*marc.Reader, error) {
	isMarkup := strings.ContainsAny(typed[:1], "<{")
	if isMarkup || strings.Contains(typed, "\n") && !explain.IsArea0(typed) && !strings.Contains(typed, "¶") {
		// Several lines are read as a file is, so any format that a library system shows can be pasted.
		return marc.NewReader(strings.NewReader(typed + "\n")), nil
	}
	if !explain.IsArea0(typed) {
		return explain.NewReader([]string{typed}), nil
	}
	fields, err := encode.Encoder{Console: j.console}.Fields(typed)
	return explain.NewReader(fields), err
}

// A stretch is some characters of a printed field.
type stretch struct {
	Text     string
	IsFaulty bool
}

// Stretches cuts a field where its faults start and end.
func (recordView) Stretches(explanation unimarc.Explanation) []stretch {
	characters := []rune(text.Line(explanation.Field.String()))
	var stretches []stretch
	done := 0
	add := func(to int, isFaulty bool) {
		to = min(to, len(characters))
		if to > done {
			stretches = append(stretches, stretch{Text: string(characters[done:to]), IsFaulty: isFaulty})
			done = to
		}
	}
	for _, part := range explanation.Parts {
		if part.Width > 0 {
			add(part.Column, false)
			add(part.Column+part.Width, true)
		}
	}
	add(len(characters), false)
	return stretches
}

// Line returns a finding as the command prints it.
func (v recordView) Line(finding unimarc.Finding) string { return notation.Finding(finding, v.speaker) }

type compositionView struct {
	speaker
	Area0, Terms, Fields string
}

// compose draws the fields of the resource that the user has picked, in an agency's style.
func (j *job) compose() error {
	j.reply.Parts["composition"] = ""
	terms, err := j.chosenTerms()
	if err != nil {
		// The user has not finished choosing.
		return j.draw(compositionView{speaker: j.Language}, "composition")
	}
	style, err := unimarc.ParseStyle(j.form.Get("style"))
	if err != nil {
		return err
	}
	description, err := terms.Description()
	if err != nil {
		return err
	}
	fields, err := encode.Encoder{Style: style, Console: j.console}.FieldsOf(description)
	if err != nil {
		return err
	}
	return j.draw(compositionView{
		speaker: j.Language,
		Area0:   description.Area0(j.Language.Tag()),
		Terms:   terms.Words(j.Language.Tag()),
		Fields:  strings.Join(fields, "\n"),
	}, "composition")
}
