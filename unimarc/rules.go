package unimarc

import (
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// Rules is a library's own rules of inference, which go before the built-in
// ones. A nil *Rules is the built-in ones alone. It is safe for concurrent use.
// It has no effect unless the [Options] infer.
type Rules struct{ compiled *evidence.Rules }

// NewRules returns the Rules of a *vocab.Set:
//
//	set, err := vocab.Load("local.yaml")
//	options := unimarc.Options{Infer: true, Rules: unimarc.NewRules(set)}
func NewRules(set interface {
	RecordRules(builtin bool) []rule.Rule
},
) *Rules {
	// The set's built-in rules have the words that its files add.
	return &Rules{evidence.New(slices.Concat(set.RecordRules(false), set.RecordRules(true)))}
}

// rules returns those of inference that the options need.
func (o *Options) rules() *evidence.Rules {
	rules := evidence.Builtin()
	if o.Rules != nil && o.Rules.compiled != nil {
		rules = o.Rules.compiled
	}
	if o.ResourceTypes {
		return rules
	}
	return rules.ForCodes()
}

// Evidence is what a value was inferred from.
type Evidence struct {
	Place  string // such as "215 $a" or "008/23"
	Text   string // the words or the code that the rule knows; empty if the place only had to exist
	Reason string `json:",omitempty"` // as a library's own rule gives it
}

// String returns the evidence like this: 215 $a "1 DVD".
func (e Evidence) String() string {
	text := e.Place
	if e.Text != "" {
		text += " " + strconv.Quote(e.Text)
	}
	if e.Reason != "" {
		text += " (" + e.Reason + ")"
	}
	return text
}

func evidenceOf(clue *evidence.Clue) Evidence {
	// A copy, so that a kept description does not keep a block of the reader's strings.
	return Evidence{Place: clue.Place, Text: strings.Clone(clue.Text), Reason: clue.Reason}
}
