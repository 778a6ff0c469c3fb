package vocab

import "github.com/area0-project/area0/internal/rule"

// The keys that each kind of mapping may have. A test checks that schema.json
// has the same.
var (
	listKeys    = []string{"name", "labels", "description", "iri", "source", "traits", "terms"}
	overlayKeys = []string{"extends", "labels", "description", "source", "traits", "terms"}
	termKeys    = []string{
		"code", "name", "iri", "other_iris", "labels", "other_labels", "forms", "agreement",
		"equivalents", "related", "traits", "deprecated", "source", "definition", "broader", "matches",
	}
	linkKeys  = []string{"code", "match", "source"}
	matchKeys = []string{"exact", "close", "broad", "narrow", "related"}

	translationKeys = []string{"language", "name", "source", "lists"}
	wordingKeys     = []string{"label", "other_labels", "forms", "agreement", "definition"}

	tableKeys   = []string{"name", "description", "source", "flavour", "places", "rules"}
	ruleKeys    = []string{"when", "unless", "then", "flavour", "strong", "refines", "parts", "reason"}
	testKeys    = []string{rule.Is: "is", rule.Words: "words", rule.Unit: "unit", rule.Present: "present"}
	flavourKeys = []string{rule.UNIMARC: "unimarc", rule.MARC21: "marc21"}
)
