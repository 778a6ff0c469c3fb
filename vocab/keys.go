package vocab

import "github.com/area0-project/area0/internal/rule"

// The keys that each kind of mapping may have. A test checks that schema.json
// has the same.
var (
	listKeys    = []string{"name", "labels", "description", "descriptions", "iri", "source", "sources", "traits", "properties", "terms"}
	overlayKeys = []string{"extends", "labels", "description", "source", "traits", "properties", "terms"}
	termKeys    = []string{
		"code", "name", "iri", "other_iris", "labels", "other_labels", "forms", "agreement",
		"equivalents", "related", "traits", "deprecated", "source", "definition", "broader", "matches",
		"properties", "replaced_by",
	}
	linkKeys  = []string{"code", "match", "source"}
	matchKeys = []string{"exact", "close", "broad", "narrow", "related"}

	translationKeys = []string{"language", "name", "source", "lists"}
	wordingKeys     = []string{"label", "other_labels", "forms", "agreement", "definition"}

	wordsKeys = []string{"language", "source", "words"}
	tableKeys = []string{"name", "description", "source", "flavour", "witness", "weight", "places", "rules"}
	ruleKeys  = []string{
		"when", "unless", "then", "material", "flavour", "witness", "weight", "strong", "refines", "parts", "reason",
	}
	testKeys    = []string{"is", "words", "unit", "present", "mentions", "names"}
	flavourKeys = []string{rule.UNIMARC: "unimarc", rule.MARC21: "marc21"}
)

// The words that stand for the values of package rule.
var (
	tests = map[string]rule.Test{
		"is": rule.Is, "words": rule.Words, "unit": rule.Unit, "present": rule.Present,
		"mentions": rule.Words, "names": rule.Unit, // these two take meanings in place of words
	}
	flavours  = map[string]rule.Flavour{"unimarc": rule.UNIMARC, "marc21": rule.MARC21}
	witnesses = map[string]rule.Witness{
		"extent": rule.Extent, "coded": rule.Coded, "designation": rule.Designation, "note": rule.Note, "type": rule.Type,
	}
	weights = map[string]rule.Weight{
		"hint": rule.Hint, "default": rule.Default, "typical": rule.Typical, "secondary": rule.Secondary,
		"loose": rule.Loose, "firm": rule.Firm, "decisive": rule.Decisive,
	}
)
