package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// maxAlike is how many remarks of one kind are shown. The rest are counted.
const maxAlike = 10

// A Remark is a sentence for the user, in no language yet.
type Remark struct {
	Key  message.Key
	Args []any
}

// In returns the remark in a language.
func (r Remark) In(language string) string { return message.Language(language).Say(r.Key, r.Args...) }

func remark(key message.Key, args ...any) Remark { return Remark{Key: key, Args: args} }

// remarks keeps the first few remarks of each kind, and counts the rest.
type remarks struct {
	kept     []Remark
	alike    map[message.Key]int
	notShown int
}

// add adds a remark about a line of the file, or about none if line is 0.
func (r *remarks) add(line int, added Remark) {
	if r.alike == nil {
		r.alike = map[message.Key]int{}
	}
	r.alike[added.Key]++
	switch {
	case r.alike[added.Key] > maxAlike:
		r.notShown++
	case line > 0:
		r.kept = append(r.kept, remark("import.at-line", line, added))
	default:
		r.kept = append(r.kept, added)
	}
}

func (r *remarks) all() []Remark {
	if r.notShown == 0 {
		return r.kept
	}
	return append(slices.Clip(r.kept), remark("import.more-alike", r.notShown))
}

// A Report tells what an import did.
type Report struct {
	Changes []Remark // since the earlier edition, and last their count
	Summary Remark

	notes, warnings remarks
	assumedEncoding bool // the file was read as Windows-1252, for want of a name
}

// Notes returns what was chosen.
func (r *Report) Notes() []Remark { return r.notes.all() }

// Warnings returns what was left out, or may be wrong.
func (r *Report) Warnings() []Remark { return r.warnings.all() }

func (r *Report) note(key message.Key, args ...any) { r.notes.add(0, remark(key, args...)) }

func (r *Report) warn(key message.Key, args ...any) { r.warnAt(0, key, args...) }

// warnAt does nothing for an empty key. It describes a term only if the warning is shown, which saves time.
func (r *Report) warnAt(line int, key message.Key, args ...any) {
	if key == "" {
		return
	}
	for i, arg := range args {
		if t, ok := arg.(*term); ok && r.warnings.alike[key] < maxAlike {
			args[i] = t.String()
		}
	}
	r.warnings.add(line, remark(key, args...))
}

func (r *Report) count(terms []*term) {
	var codes, deprecated int
	for _, t := range terms {
		if t.code != "" {
			codes++
		}
		if t.isDeprecated() {
			deprecated++
		}
	}
	tags := languagesOf(labelLanguages(terms))
	languages := remark("import.languages", len(tags), strings.Join(tags, ", "))
	if len(tags) == 0 {
		languages = remark("import.no-labels")
		r.warn("import.without-labels")
	}
	r.Summary = remark("import.done", len(terms), codes, remark("import.deprecated", deprecated), languages)
	if r.assumedEncoding {
		r.Summary = remark("import.assumed-encoding", r.Summary)
	}
}

// someOf lists the first few of some names.
func someOf(names []string) string {
	const most = 5
	if len(names) > most {
		return strings.Join(names[:most], ", ") + ", …"
	}
	return strings.Join(names, ", ")
}
