package vocabimport

import (
	"maps"
	"slices"
	"strings"

	"github.com/area0-project/area0/vocab"
)

// A role is what a column holds, as --column names it.
type role string

const (
	roleCode       role = "code"
	roleLabel      role = "label"
	roleOtherLabel role = "other"
	roleDefinition role = "definition"
	roleIRI        role = "iri"
	roleBroader    role = "broader"
	roleNarrower   role = "narrower"
	roleGoName     role = "goname"
	roleDeprecated role = "deprecated"
	roleStatus     role = "status"
	roleReplacedBy role = "replacedby"
	roleSource     role = "source"
	roleSkip       role = "skip"

	// Only headers give these.
	roleClass    role = "class"    // rdf:type, which tells a collection from a concept
	roleUnplaced role = "unplaced" // a column that is left out with a warning

	roleExact   = role(vocab.Exact)
	roleClose   = role(vocab.Close)
	roleBroad   = role(vocab.Broad)
	roleNarrow  = role(vocab.Narrow)
	roleRelated = role(vocab.Related)
)

// isKey reports whether the column identifies a term.
func (r role) isKey() bool { return r == roleCode || r == roleIRI }

func (r role) hasLanguage() bool { return r == roleLabel || r == roleOtherLabel || r == roleDefinition }

// isUnique reports whether a second column with this role, in the same language, is refused.
func (r role) isUnique() bool {
	return r.isKey() || r == roleLabel || r == roleDefinition || r == roleGoName
}

// A column is a role, and the language of its text if it has one.
type column struct {
	role     role
	language string
	// isSecondary marks a column that gives way to another with the same role, as a scope note does to a definition.
	isSecondary bool
	isUsed      bool   // it holds something
	separator   string // of several values in a cell, besides | and the end of a line
}

func (c column) holdsTheSameAs(other column) bool {
	return c.role == other.role && c.language == other.language
}

// roles gives the headers that stand for each role, as text.Fold gives them.
var roles = map[role]string{
	roleCode:       "code codes notation id identifier key value identifiant cle valeur",
	roleLabel:      "label labels preflabel preferredlabel name term title toolkitlabel",
	roleOtherLabel: "altlabel altlabels alternativelabel hiddenlabel otherlabel otherlabels synonym synonyms",
	roleDefinition: "definition description scopenote toolkitdefinition",
	roleIRI:        "iri uri url concepturi conceptiri",
	roleBroader:    "broader parent broaderterm parentcode hasbroader generique termegenerique codeparent",
	roleNarrower:   "narrower hasnarrower specifique",
	roleGoName:     "goname constant constante",
	roleDeprecated: "deprecated obsolete",
	roleStatus:     "status termstatus statut",
	roleReplacedBy: "replacedby isreplacedby remplacepar",
	roleSource:     "source",
	roleExact:      "exactmatch hasexactmatch sameas",
	roleClose:      "closematch hasclosematch",
	roleBroad:      "broadmatch hasbroadermatch",
	roleNarrow:     "narrowmatch hasnarrowermatch",
	roleRelated:    "relatedmatch hasrelatedmatch",
	roleSkip:       "",
}

// frenchRoles gives the further headers that stand for a column in French.
var frenchRoles = map[role]string{
	roleLabel:      "libelle libelles intitule nom terme titre",
	roleOtherLabel: "synonyme synonymes autrelibelle autreslibelles variante variantes",
}

var secondaryHeaders = []string{"toolkitlabel", "description", "scopenote", "toolkitdefinition"}

func roleOf(folded string, among map[role]string) role {
	for r, headers := range among {
		if folded != "" && strings.Contains(" "+headers+" ", " "+folded+" ") {
			return r
		}
	}
	return ""
}

// roleNames lists the roles for an error message: "code, label@LANG, …".
func roleNames() string {
	var names []string
	for _, r := range slices.Sorted(maps.Keys(roles)) {
		if r.hasLanguage() {
			r += "@LANG"
		}
		names = append(names, string(r))
	}
	return strings.Join(names, ", ")
}
