package teach

import (
	"fmt"
	"slices"

	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// Rules is all that a cataloguer has taught or loaded. Where several rules fit a record, the first decides, and
// those of the files come first.
//
// The newest lesson on an item type goes before all other lessons, so that an answer does what it says. A lesson on a
// group goes last, since it is made for records that no rule has decided.
type Rules struct {
	Files   []vocab.File // that were written by hand, and are used as they are
	Lessons []Lesson
}

// Teach adds a lesson, in the place of any that has the same cases.
func (r *Rules) Teach(lesson Lesson) {
	r.Lessons = slices.DeleteFunc(r.Lessons, func(known Lesson) bool { return known.IsAbout(lesson.Cases) })
	if lesson.isOnItemType() {
		r.Lessons = slices.Insert(r.Lessons, 0, lesson)
	} else {
		r.Lessons = append(r.Lessons, lesson)
	}
}

// Load adds a file of rules. A file that the page has saved becomes lessons again, after those that there are.
// Any other is kept whole, in the place of an earlier one of that name.
func (r *Rules) Load(file vocab.File) error {
	if _, err := parse([]vocab.File{file}); err != nil {
		return err
	}
	lessons, isOurs := readLessons(file.Data)
	for _, lesson := range lessons {
		if !slices.ContainsFunc(r.Lessons, func(known Lesson) bool { return known.IsAbout(lesson.Cases) }) {
			r.Lessons = append(r.Lessons, lesson)
		}
	}
	if !isOurs {
		r.Files = slices.DeleteFunc(r.Files, func(known vocab.File) bool { return known.Name == file.Name })
		r.Files = append(r.Files, file)
	}
	return nil
}

// FileName returns the name that the lessons are saved under, which none of the files has.
func (r *Rules) FileName() string {
	name := "area0-rules.yaml"
	for n := 2; slices.ContainsFunc(r.Files, func(file vocab.File) bool { return file.Name == name }); n++ {
		name = fmt.Sprintf("area0-rules-%d.yaml", n)
	}
	return name
}

// FileNames returns the files that the command would be given, in order.
func (r *Rules) FileNames() []string {
	var names []string
	for _, file := range r.Files {
		names = append(names, file.Name)
	}
	if len(r.Lessons) > 0 {
		names = append(names, r.FileName())
	}
	return names
}

// Compile returns the rules for inference, or nil if there are none. The reasons of the lessons are in a language.
func (r *Rules) Compile(language message.Language) (*unimarc.Rules, error) {
	files := slices.Clone(r.Files)
	if len(r.Lessons) > 0 {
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
