package vocabimport

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/area0-project/area0/cmd/area0/internal/rdfread"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

const deprecatedWithoutAdvice = "true"

func (t *term) isDeprecated() bool { return t.deprecated != "" }

func (t *term) deprecate() { t.deprecated = cmp.Or(t.deprecated, deprecatedWithoutAdvice) }

// The words for no and for yes, as text.Fold gives them.
var (
	wordsForNo = strings.Fields(`0 n no f false none notdeprecated inuse non faux nein falsch falso nao nee onwaar
		nej nei ei nie ne nem nu hayir нет не ні ложь οχι לא لا 否 いいえ`)
	wordsForYes = strings.Fields(`1 x y yes t true oui vrai ja wahr si verdadero vero sim verdadeiro waar
		kylla tak ano igen da evet да так истина ναι כן نعم 是 はい`)
)

// deprecation reads a yes or a no as a value for term.deprecated, and returns the warning that it deserves,
// if any. A phrase, a date or an IRI is advice. Any other word or sign could mean either, and does not deprecate.
func deprecation(value string) (deprecated string, warning message.Key) {
	word := text.Fold(value)
	isBlank := strings.Trim(value, "-–— ") == ""
	switch {
	case isBlank, slices.Contains(wordsForNo, word), slices.Contains(liveStatuses, word):
		return "", ""
	case slices.Contains(wordsForYes, word), slices.Contains(deprecatedStatuses, word):
		return deprecatedWithoutAdvice, ""
	case clearAdvice().MatchString(value) && !isFutureDate(value):
		return value, ""
	case strings.ContainsAny(value, " \u00a0\n:0123456789"):
		return value, "import.deprecating-phrase"
	}
	return "", "import.unknown-deprecation"
}

// clearAdvice matches a date, a web address, and the sentences that area0 itself writes.
var clearAdvice = rdfread.Pattern(`^(\d{4}-\d\d-\d\d|https?://|(?i:use .* instead\.?$|no longer in ))`)

func isFutureDate(value string) bool {
	day, _, _ := strings.Cut(value, "T")
	date, err := time.Parse(time.DateOnly, day)
	return err == nil && date.After(time.Now())
}

// registryStatuses starts the IRIs of the statuses that the RDA Registry and IFLA give.
const (
	registryStatuses = "http://metadataregistry.org/uri/RegStatus/"
	deprecatedStatus = registryStatuses + "1008"
)

// The names of statuses, as text.Fold gives them. A term that is only proposed for deprecation is live.
var (
	deprecatedStatuses = strings.Fields(`deprecated obsolete retired withdrawn superseded replaced cancelled canceled
		discontinued inactive archaic deprecie perime retire remplace supprime annule inactif`)
	liveStatuses = strings.Fields(`published current active valid accepted approved stable experimental testing
		unstable draft candidate submitted proposed new newproposed changeproposed deprecateproposed newunderreview
		changeunderreview deprecateunderreview publie actif valide accepte approuve envigueur propose brouillon`)
)

// readStatus reads a word or an IRI, and the label of that IRI, which may be empty. It may give a warning.
func readStatus(status, label string) (isDeprecated bool, warning message.Key) {
	// The Linked Data Registry writes statusRetired.
	names := []string{strings.TrimPrefix(text.Fold(lastSegment(status)), "status"), text.Fold(label)}
	isAmong := func(statuses []string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(statuses, name) })
	}
	switch {
	case status == deprecatedStatus, isAmong(deprecatedStatuses):
		return true, ""
	case strings.HasPrefix(status, registryStatuses), isAmong(liveStatuses):
		return false, ""
	}
	return false, "import.unknown-status"
}

// adviseReplacements tells the users of a deprecated term what replaces it.
func (l *list) adviseReplacements() error {
	l.chooseReplacements()
	for _, t := range l.terms {
		var names []string
		for _, replacement := range t.replacements {
			name := replacement.String()
			names = append(names, name)
			if err := l.budget.spend(len(replacement.labels), len(name)); err != nil {
				return err
			}
		}
		advice := strings.Join(collect.Unique(names), " or ")
		switch {
		case t.deprecated == deprecatedWithoutAdvice && t.isDeprecatedAsBefore():
			t.deprecated = t.earlier.Deprecated
		case advice == "":
		case t.deprecated == deprecatedWithoutAdvice:
			t.deprecated = "Use " + advice + " instead."
		case !t.isDeprecated():
			l.report.warnAt(t.line, "import.replaced-but-live", t, advice)
		}
	}
	return nil
}

// isDeprecatedAsBefore reports whether the advice of the earlier edition still holds.
func (t *term) isDeprecatedAsBefore() bool {
	old := t.earlier
	if old == nil || old.Deprecated == "" || old.Deprecated == vanishedAdvice {
		return false
	}
	return t.hasSameReplacement() && (t.replacedBy != nil || len(t.replacements) == 0)
}

func (t *term) hasSameReplacement() bool {
	if t.replacedBy == nil {
		return t.earlier.ReplacedBy == nil
	}
	return t.replacedBy.earlier != nil && t.replacedBy.earlier == t.earlier.ReplacedBy
}

// chooseReplacements sets the replacedBy of each deprecated term that names one other term of the list.
func (l *list) chooseReplacements() {
	walkOf := map[*term]*term{} // the term from which each was first reached
	for _, t := range l.terms {
		walkOf[t] = nil
	}
	for _, start := range l.terms {
		for t := start; t != nil && walkOf[t] == nil; t = t.replacedBy {
			walkOf[t] = start
			t.replacements = collect.Unique(t.replacements)
			if !t.isDeprecated() || len(t.replacements) != 1 {
				continue
			}
			// To come back to a term of the same walk would close a cycle.
			if walk, isInList := walkOf[t.replacements[0]]; isInList && walk != start {
				t.replacedBy = t.replacements[0]
			}
		}
	}
}
