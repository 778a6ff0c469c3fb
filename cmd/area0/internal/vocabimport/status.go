package vocabimport

import (
	"cmp"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/text"
)

const deprecatedWithoutAdvice = "true"

func (t *term) isDeprecated() bool { return t.deprecated != "" }

func (t *term) deprecate() { t.deprecated = cmp.Or(t.deprecated, deprecatedWithoutAdvice) }

// deprecation reads a yes or a no, in English or French, as a value for
// term.deprecated. Any other text is advice, such as "Use b instead".
func deprecation(value string) string {
	switch text.Fold(value) {
	case "0", "no", "n", "false", "non", "faux", "":
		return ""
	case "1", "yes", "y", "true", "oui", "vrai", "x":
		return deprecatedWithoutAdvice
	}
	return value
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

// setStatus reads a status, which is a word or an IRI. It takes the label of that IRI too, which may be empty.
func (l *list) setStatus(t *term, status, label string, line int) {
	// The Linked Data Registry writes statusRetired.
	names := []string{strings.TrimPrefix(text.Fold(lastSegment(status)), "status"), text.Fold(label)}
	isAmong := func(statuses []string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(statuses, name) })
	}
	switch {
	case status == deprecatedStatus, isAmong(deprecatedStatuses):
		t.deprecate()
	case !strings.HasPrefix(status, registryStatuses) && !isAmong(liveStatuses):
		l.report.warnAt(line, "import.unknown-status", cmp.Or(label, status))
	}
}

// adviseReplacements tells the users of a deprecated term what replaces it.
func (l *list) adviseReplacements() {
	for _, t := range l.terms {
		var names []string
		for _, replacement := range t.replacements {
			names = append(names, replacement.String())
		}
		advice := strings.Join(names, " or ")
		switch {
		case advice == "":
		case t.deprecated == deprecatedWithoutAdvice:
			t.deprecated = "Use " + advice + " instead."
		case !t.isDeprecated():
			l.report.warnAt(t.line, "import.replaced-but-live", t.String(), advice)
		}
	}
}

func (t *term) addReplacement(replacement *term) {
	isSame := func(other *term) bool { return other.key() == replacement.key() }
	if !slices.ContainsFunc(t.replacements, isSame) {
		t.replacements = append(t.replacements, replacement)
	}
}
