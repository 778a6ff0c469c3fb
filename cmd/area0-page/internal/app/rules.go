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
	"github.com/area0-project/area0/vocab"
)

// teach adds the rule for the user's answer on a topic.
func (j *job) teach() error {
	terms, err := j.chosenTerms()
	if err != nil {
		return err
	}
	if err := terms.Check(); err != nil {
		return err
	}
	if number := j.Topic.Rule; number >= 1 && number <= len(j.Rules.Taught) {
		j.Rules.Taught[number-1].Terms = terms
		return j.keepRules()
	}
	if err := j.Rules.Teach(teach.Rule{Cases: j.Topic.Cases, Terms: terms, IsPractice: j.IsSample}); err != nil {
		return err
	}
	return j.keepRules()
}

var errNotChosen = message.Key("page.choose-terms").Err()

// chosenTerms reads the form in which the user picks resource types, or else terms.
func (j *job) chosenTerms() (teach.Terms, error) {
	var terms teach.Terms
	for _, code := range j.form["resource"] {
		if chosen, err := codes.ParseResourceType(code); err == nil {
			terms.Types = append(terms.Types, chosen)
		}
	}
	if len(terms.Types) > 0 && j.form.Has("other") {
		return teach.Terms{}, message.Key("page.types-or-terms").Err()
	}
	if !j.form.Has("other") && len(terms.Types) == 0 {
		return teach.Terms{}, errNotChosen
	}
	if len(terms.Types) > 0 {
		return terms, nil
	}
	for _, code := range j.form["content"] {
		if content, err := codes.ParseRDAContent(code); err == nil {
			terms.Contents = collect.AppendNew(terms.Contents, content)
		}
	}
	// One menu has both lists of carriers, whose codes differ in length.
	terms.Carrier, _ = codes.ParseRDACarrier(j.form.Get("carrier"))
	terms.FrenchCarrier, _ = codes.ParseRDAFRCarrier(j.form.Get("carrier"))
	if len(terms.Contents) == 0 || !terms.Carrier.IsValid() && !terms.FrenchCarrier.IsValid() {
		return teach.Terms{}, errNotChosen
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

// open loads the files that are rules, and tells which others are left to read as records.
func (j *job) open() error {
	var ruleFiles []File
	for i, file := range j.files {
		const longestStart = 4 << 10
		// A file that cannot be read is reported by the pass.
		start, _ := io.ReadAll(io.LimitReader(file.open(), longestStart))
		if teach.IsFileOfRules(file.Name, start) {
			ruleFiles = append(ruleFiles, file)
		} else {
			j.reply.Records = append(j.reply.Records, i)
		}
	}
	// What was taught for practice must never reach a real catalogue.
	if len(j.reply.Records) > 0 && !j.IsSample && j.Rules.EndPractice() > 0 {
		j.console.Tell("page.practice-ended")
	}
	j.files = ruleFiles
	return j.load()
}

// load adds files of rules.
func (j *job) load() error {
	for _, file := range j.files {
		data, err := io.ReadAll(io.LimitReader(file.open(), mostRuleBytes))
		if err != nil {
			return run.InputError(file.Name, err, j.Language)
		}
		leftOut, err := j.Rules.Load(vocab.File{Name: file.Name, Data: data})
		if err != nil {
			return message.Key("page.bad-rules").Err(file.Name, err)
		}
		j.console.Tell("page.rules-loaded", file.Name)
		for _, rule := range leftOut {
			j.console.Tell("page.rule-left-out", rule.Terms, rule.Subject(j.Language))
		}
	}
	if len(j.files) > 0 && len(j.Rules.Files) > 0 && len(j.Rules.Taught) > 0 {
		j.console.Tell("page.files-first")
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
	reason string
}

// KeyOf returns the key of the records that the rule completes, or else of those that it contradicts.
func (r ruleRow) KeyOf(contradicted bool) string {
	return teach.Outcome{Reason: r.reason, IsContradicted: contradicted}.Key()
}

// drawRules lists the rules. effects is nil until a pass has counted their records.
func (j *job) drawRules(effects map[string]teach.Effect) error {
	view := rulesView{Language: j.Language, Files: j.Rules.Files, IsCounted: effects != nil}
	for i, rule := range j.Rules.Taught {
		reason := rule.Reason(i+1, j.Language)
		view.Taught = append(view.Taught, ruleRow{
			Number:  i + 1,
			Subject: rule.Subject(j.Language),
			Answer:  rule.Terms.Label(j.Language.Tag()),
			Effect:  effects[reason],
			reason:  reason,
		})
	}
	return j.draw(view, "rules")
}
