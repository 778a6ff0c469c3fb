package teach

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/cmd/area0-page/internal/resource"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// tableName marks a file as one that the page has written.
const tableName = "TaughtInThePage"

// A table is a file of rules. A lesson has a rule for each of its cases, all with the same reason.
type table struct {
	Name  string `yaml:"name"`
	Rules []rule `yaml:"rules"`
}

type rule struct {
	Reason  string `yaml:"reason"`
	Flavour string `yaml:"flavour,omitempty"`
	When    Tests  `yaml:"when"`
	Unless  Tests  `yaml:"unless,omitempty"`
	Then    result `yaml:"then,flow"`
}

// A result is [resource.Terms] under the keys that a rule has.
type result struct {
	Contents      []codes.RDAContent `yaml:"RDAContent"`
	Carrier       codes.RDACarrier   `yaml:"RDACarrier,omitempty"`
	FrenchCarrier codes.RDAFRCarrier `yaml:"RDAFRCarrier,omitempty"`
}

// YAML returns the lessons as a file for --rules.
func (r *Rules) YAML(language message.Language) ([]byte, error) {
	all := table{Name: tableName}
	for i, lesson := range r.Lessons {
		for _, c := range lesson.Cases {
			all.Rules = append(all.Rules, rule{
				Reason:  lesson.Reason(i+1, language),
				Flavour: c.Flavour,
				When:    c.When,
				Unless:  c.Unless,
				Then:    result(lesson.Terms),
			})
		}
	}
	out := bytes.NewBufferString("# " + language.Say("page.rules-comment") + "\n")
	encoder := yaml.NewEncoder(out)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(all), encoder.Close())
	return out.Bytes(), err
}

// readLessons returns the lessons of a sound file of rules, if it has nothing but what YAML writes.
func readLessons(data []byte) (lessons []Lesson, isOurs bool) {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	var all table
	if decoder.Decode(&all) != nil || all.Name != tableName || !errors.Is(decoder.Decode(new(yaml.Node)), io.EOF) {
		return nil, false
	}
	for i, r := range all.Rules {
		terms := resource.Terms(r.Then)
		if _, err := terms.Description(unimarc.StyleUNIMARC); err != nil || len(terms.Contents) == 0 {
			return nil, false
		}
		if i == 0 || !r.continues(all.Rules[i-1]) {
			lessons = append(lessons, Lesson{Terms: terms})
		}
		last := &lessons[len(lessons)-1]
		last.Cases = append(last.Cases, Case{Flavour: r.Flavour, When: r.When, Unless: r.Unless})
	}
	return lessons, true
}

// continues reports whether a rule is of the same lesson as the one before it.
func (r rule) continues(previous rule) bool {
	return r.Reason == previous.Reason && resource.Terms(r.Then).Equals(resource.Terms(previous.Then))
}

// MarshalYAML writes a mapping in the order of the tests, since the first is the evidence that is shown.
func (t Tests) MarshalYAML() (any, error) {
	mapping := &yaml.Node{Kind: yaml.MappingNode}
	for _, test := range t {
		var place, value yaml.Node
		if err := errors.Join(place.Encode(test.Place), value.Encode(test)); err != nil {
			return nil, err
		}
		value.Style = yaml.FlowStyle
		mapping.Content = append(mapping.Content, &place, &value)
	}
	return mapping, nil
}

// UnmarshalYAML reads what MarshalYAML writes, and refuses any other kind of test.
func (t *Tests) UnmarshalYAML(mapping *yaml.Node) error {
	for pair := range slices.Chunk(mapping.Content, 2) {
		test := Test{Place: pair[0].Value}
		if err := pair[len(pair)-1].Decode(&test); err != nil {
			return err
		}
		if test.Is == nil && test.Words == nil && !test.Present {
			return errors.ErrUnsupported
		}
		*t = append(*t, test)
	}
	return nil
}
