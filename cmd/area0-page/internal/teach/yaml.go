package teach

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"gopkg.in/yaml.v3"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// savedName marks a file as one that the page has written.
const savedName = "TaughtInThePage"

// A savedFile has one entry for each case of each rule. The entries of a rule have the same reason.
type savedFile struct {
	Name    string       `yaml:"name"`
	Entries []savedEntry `yaml:"rules"`
}

type savedEntry struct {
	Reason string `yaml:"reason"`
	Case   `yaml:",inline"`
	Then   Terms `yaml:"then,flow"`
}

// YAML returns the taught rules as a file for --rules.
func (r *Rules) YAML(language message.Language) ([]byte, error) {
	file := savedFile{Name: savedName}
	for i, rule := range r.Taught {
		for _, c := range rule.Cases {
			file.Entries = append(file.Entries, savedEntry{Reason: rule.Reason(i+1, language), Case: c, Then: rule.Terms})
		}
	}
	out := bytes.NewBufferString("# " + language.Say("page.rules-comment") + "\n")
	encoder := yaml.NewEncoder(out)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(file), encoder.Close())
	return out.Bytes(), err
}

// readSaved returns the rules of a valid file. It returns false if the file has anything that [Rules.YAML] would not
// write, such as a key that was added by hand.
func readSaved(data []byte) (rules []Rule, isSaved bool) {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	decoder.KnownFields(true)
	var file savedFile
	if decoder.Decode(&file) != nil || file.Name != savedName || !errors.Is(decoder.Decode(new(yaml.Node)), io.EOF) {
		return nil, false
	}
	var previous savedEntry
	for _, entry := range file.Entries {
		if _, err := entry.Then.Description(unimarc.StyleUNIMARC); err != nil || !entry.Then.isAnswer() {
			return nil, false
		}
		if entry.Reason != previous.Reason || !entry.Then.Equals(previous.Then) {
			rules = append(rules, Rule{Terms: entry.Then})
		}
		last := &rules[len(rules)-1]
		last.Cases = append(last.Cases, entry.Case)
		previous = entry
	}
	return rules, true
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
