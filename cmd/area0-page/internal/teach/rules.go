package teach

import (
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// Rules is all that a cataloguer has taught or loaded. If several rules match a record, the first decides.
// Those of the files come first.
type Rules struct {
	Files  []vocab.File // that were written by hand, and are used as they are
	Taught []Rule
}

// Teach adds a rule, and removes any that has the same cases. Practice cannot replace a real rule.
//
// A rule on an item type goes first, so that the newest answer decides. A rule on a group goes last, since it is
// made for records that no rule has matched.
func (r *Rules) Teach(rule Rule) error {
	if at := r.indexOf(rule.Cases); at >= 0 {
		if rule.IsPractice && !r.Taught[at].IsPractice {
			return message.Key("page.real-rule").Err(at + 1)
		}
		r.Taught = slices.Delete(r.Taught, at, at+1)
	}
	if rule.isOnItemType() {
		r.Taught = slices.Insert(r.Taught, 0, rule)
	} else {
		r.Taught = append(r.Taught, rule)
	}
	return nil
}

// indexOf finds the one rule that has some cases, or returns -1.
func (r *Rules) indexOf(cases []Case) int {
	return slices.IndexFunc(r.Taught, func(rule Rule) bool { return rule.HasCases(cases) })
}

// EndPractice removes the rules that were taught on the sample, and returns their number.
func (r *Rules) EndPractice() int {
	before := len(r.Taught)
	r.Taught = slices.DeleteFunc(r.Taught, func(rule Rule) bool { return rule.IsPractice })
	return before - len(r.Taught)
}

// startsRules matches a key that only a file of rules or of words has.
var startsRules = regexp.MustCompile(`(?m)^["']?(rules|words)["']?\s*:`)

// IsFileOfRules tells one from a file of records, by its name or by its start.
func IsFileOfRules(name string, start []byte) bool {
	extension := strings.ToLower(path.Ext(name))
	return extension == ".yaml" || extension == ".yml" || startsRules.Match(start)
}

// Load adds a file of rules. If the page saved it, its rules go after those that are already taught. Those
// that give another answer for the same records are left out, and returned. Any other file is kept whole,
// and replaces an earlier one of that name.
func (r *Rules) Load(file vocab.File) (leftOut []Rule, err error) {
	if _, err := parse([]vocab.File{file}); err != nil {
		return nil, err
	}
	saved, isSaved := readSaved(file.Data)
	for _, rule := range saved {
		at := r.indexOf(rule.Cases)
		switch {
		case at < 0:
			r.Taught = append(r.Taught, rule)
		case r.Taught[at].IsPractice:
			r.Taught[at] = rule
		case !r.Taught[at].Terms.Equals(rule.Terms):
			leftOut = append(leftOut, rule)
		}
	}
	if !isSaved {
		r.Files = slices.DeleteFunc(r.Files, func(old vocab.File) bool { return old.Name == file.Name })
		r.Files = append(r.Files, file)
	}
	return leftOut, nil
}

// FileName returns the name that the taught rules are saved under, which none of the files has.
func (r *Rules) FileName() string {
	name := "area0-rules.yaml"
	for n := 2; slices.ContainsFunc(r.Files, func(file vocab.File) bool { return file.Name == name }); n++ {
		name = fmt.Sprintf("area0-rules-%d.yaml", n)
	}
	return name
}

// FileNames returns the files that the command would be given, in order.
func (r *Rules) FileNames() []string {
	names := collect.Map(r.Files, func(file vocab.File) string { return file.Name })
	if len(r.Taught) > 0 {
		names = append(names, r.FileName())
	}
	return names
}

// Compile returns the rules for inference, or nil if there are none. The taught rules give their reasons in
// a language.
func (r *Rules) Compile(language message.Language) (*unimarc.Rules, error) {
	files := slices.Clone(r.Files)
	if len(r.Taught) > 0 {
		data, err := r.YAML(language)
		if err != nil {
			return nil, err
		}
		files = append(files, vocab.File{Name: r.FileName(), Data: data})
	}
	if len(files) == 0 {
		return nil, nil
	}
	return parse(files)
}

func parse(files []vocab.File) (*unimarc.Rules, error) {
	set, err := vocab.Parse(files...)
	if err != nil {
		return nil, err
	}
	return run.RulesOf(set, files[0].Name)
}
