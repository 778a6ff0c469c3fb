package unimarc

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/rule"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

// Rules is a library's own rules of inference, which go before the built-in
// ones. A nil *Rules is the built-in ones alone. It is safe for concurrent use.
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

func (r *Rules) all() *evidence.Rules {
	if r == nil || r.compiled == nil {
		return evidence.Builtin()
	}
	return r.compiled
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

var scanners = sync.Pool{New: func() any { return new(evidence.Scanner) }}

// scan finds a record's clues. There are none if inference is off, or does not apply to it.
func (o *Options) scan(s *evidence.Scanner, record *marc.Record, class coded.Class) {
	if o.appliesRulesTo(record, class) {
		s.Scan(o.Rules.all(), record, flavourOf(class))
	} else {
		s.Reset()
	}
}

func (o *Options) appliesRulesTo(record *marc.Record, class coded.Class) bool {
	return o.Infers() && !class.Authority && !class.Holdings && !class.Deleted && !o.lacksEvidence(record)
}

func flavourOf(class coded.Class) rule.Flavour {
	if class.MARC21 {
		return rule.MARC21
	}
	return rule.UNIMARC
}

// Guess describes a record by inference alone, as if it had no coded field, so
// that the rules can be compared with what its cataloguers recorded. It also
// returns the record's extent if no rule knows its first unit. It infers nothing
// for a record that was read without the fields that inference needs: see
// [Options.Selection].
func Guess(record *marc.Record, options Options) (guess *Description, unknownExtent string) {
	options.Infer = true
	class := coded.Classify(record)
	uncoded := withoutCodedFields(record, class, nil)
	s := options.borrowScanner(&uncoded, class)
	defer scanners.Put(s)
	bare := marc.Record{Position: record.Position, Fields: []marc.Field{{Tag: "001", Value: record.ID()}}}
	return describe(&bare, class, s.Clues, options), strings.TrimSpace(s.UnknownExtent)
}

// withoutCodedFields returns a copy of a record, whose other fields are appended to a buffer.
func withoutCodedFields(record *marc.Record, class coded.Class, buffer []marc.Field) marc.Record {
	uncoded := *record
	uncoded.Fields = buffer
	for _, field := range record.Fields {
		if !class.Counts(field.Tag) {
			uncoded.Fields = append(uncoded.Fields, field)
		}
	}
	return uncoded
}

// borrowScanner returns a scanner with the record's clues, to be put back in scanners.
func (o *Options) borrowScanner(record *marc.Record, class coded.Class) *evidence.Scanner {
	scanner := scanners.Get().(*evidence.Scanner)
	o.scan(scanner, record, class)
	return scanner
}
