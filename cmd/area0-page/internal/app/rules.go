package app

import (
	"io"
	"slices"
	"strconv"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// teach adds the rule for the user's answer on a topic.
func (j *job) teach() error {
	terms, err := j.chosenTerms()
	if err != nil {
		return err
	}
	if _, err := terms.Description(unimarc.StyleUNIMARC); err != nil {
		return err
	}
	j.Rules.Teach(teach.Rule{Cases: j.Topic.Cases, Terms: terms})
	return j.keepRules()
}

// chosenTerms reads the form in which the user picks a resource type, or else its terms.
func (j *job) chosenTerms() (teach.Terms, error) {
	if chosen, err := codes.ParseResourceType(j.form.Get("resource")); err == nil {
		return teach.Terms{Type: chosen}, nil
	}
	var terms teach.Terms
	for _, code := range j.form["content"] {
		if content, err := codes.ParseRDAContent(code); err == nil {
			terms.Contents = collect.AppendNew(terms.Contents, content)
		}
	}
	// One menu has both lists of carriers, whose codes differ in length.
	terms.Carrier, _ = codes.ParseRDACarrier(j.form.Get("carrier"))
	terms.FrenchCarrier, _ = codes.ParseRDAFRCarrier(j.form.Get("carrier"))
	if len(terms.Contents) == 0 || !terms.Carrier.IsValid() && !terms.FrenchCarrier.IsValid() {
		return teach.Terms{}, message.Key("page.choose-terms").Err()
	}
	return terms, nil
}

// forget removes a taught rule, by its number, or a file of rules, by its name.
func (j *job) forget() error {
	if number, err := strconv.Atoi(j.form.Get("rule")); err == nil && number >= 1 && number <= len(j.Rules.Taught) {
		j.Rules.Taught = slices.Delete(j.Rules.Taught, number-1, number)
	}
	j.Rules.Files = slices.DeleteFunc(j.Rules.Files, func(file vocab.File) bool {
		return file.Name == j.form.Get("rule-file")
	})
	return j.keepRules()
}

// mostRuleBytes is more than vocab takes, so that it is vocab which refuses a file that is too large.
const mostRuleBytes = 9 << 20

// load adds files of rules.
func (j *job) load() error {
	for _, file := range j.files {
		data, err := io.ReadAll(io.LimitReader(file.open(), mostRuleBytes))
		if err != nil {
			return run.InputError(file.Name, err, j.Language)
		}
		if err := j.Rules.Load(vocab.File{Name: file.Name, Data: data}); err != nil {
			return err
		}
	}
	return j.keepRules()
}

// keepRules replies with rules that have changed.
func (j *job) keepRules() error {
	j.reply.Rules = &j.Rules
	return j.drawRules(nil)
}

type rulesView struct {
	message.Language
	Files     []vocab.File
	Taught    []ruleRow
	IsCounted bool
}

type ruleRow struct {
	Number          int
	Subject, Answer string
	teach.Effect
}

// drawRules lists the rules. effects is nil until a pass has counted their records.
func (j *job) drawRules(effects map[string]teach.Effect) error {
	view := rulesView{Language: j.Language, Files: j.Rules.Files, IsCounted: effects != nil}
	for i, rule := range j.Rules.Taught {
		view.Taught = append(view.Taught, ruleRow{
			Number:  i + 1,
			Subject: rule.Subject(j.Language),
			Answer:  rule.Terms.Label(j.Language.Tag()),
			Effect:  effects[rule.Reason(i+1, j.Language)],
		})
	}
	return j.draw(view, "rules")
}
