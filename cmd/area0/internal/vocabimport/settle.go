package vocabimport

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
)

// settleCodes makes the codes unique. The only live term keeps a code that it
// shares. Otherwise all lose it, and their IRIs tell them apart.
func (l *list) settleCodes() {
	holders := map[string][]*term{}
	for _, t := range l.terms {
		holders[t.key()] = append(holders[t.key()], t)
	}
	for _, t := range l.terms {
		code := t.code
		sharing := holders[code]
		if code == "" || len(sharing) < 2 {
			continue
		}
		delete(holders, code)
		live := slices.DeleteFunc(slices.Clone(sharing), (*term).isDeprecated)
		var losers []string
		for _, holder := range sharing {
			if len(live) != 1 || holder != live[0] {
				holder.code = ""
				losers = append(losers, holder.String())
			}
		}
		if len(live) == 1 {
			l.report.note("import.code-kept", live[0].String(), someOf(losers))
		} else {
			l.report.warnAt(sharing[1].line, "import.shared-code", code, someOf(losers))
		}
	}
}

func (l *list) dropTermsWithoutKey() {
	hasNoKey := func(t *term) bool { return t.key() == "" }
	for _, t := range l.terms {
		t.broader = slices.DeleteFunc(t.broader, hasNoKey)
		if hasNoKey(t) {
			l.report.warnAt(t.line, "import.no-key", t)
		}
	}
	l.terms = slices.DeleteFunc(l.terms, hasNoKey)
}

// dropRepeats runs once, since to look for each value as it is added would take quadratic time.
func (l *list) dropRepeats() {
	for _, t := range l.terms {
		t.broader = collect.Unique(t.broader)
		t.matches = collect.Unique(t.matches)
		for language, labels := range t.otherLabels {
			t.otherLabels[language] = collect.Unique(labels)
		}
	}
}

// breakCycles drops each link to a broader term that would put a term under itself.
func (l *list) breakCycles() {
	visited := map[*term]bool{}
	onPath := map[*term]bool{}
	var visit func(t *term)
	visit = func(t *term) {
		if visited[t] {
			return
		}
		visited[t] = true
		onPath[t] = true
		var kept []*term
		for _, broader := range t.broader {
			if onPath[broader] {
				l.report.warnAt(t.line, "import.cycle", broader, t)
				continue
			}
			visit(broader)
			kept = append(kept, broader)
		}
		t.broader = kept
		delete(onPath, t)
	}
	for _, t := range l.terms {
		visit(t)
	}
}

// dropPartialLabels keeps the list's label only in the languages of all its
// terms, since any other would make each run warn of the labels that are missing.
func (l *list) dropPartialLabels() {
	labelled := labelLanguages(l.terms)
	var dropped []string
	for _, language := range languagesOf(l.labels) {
		if labelled[language] < len(l.terms) {
			delete(l.labels, language)
			dropped = append(dropped, language)
		}
	}
	if len(dropped) > 0 {
		l.report.note("import.partial-title", strings.Join(dropped, ", "))
	}
}
