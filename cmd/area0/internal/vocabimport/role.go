package vocabimport

import (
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
	separator   string // of several values in a cell, besides | and the end of a line
}

func (c column) holdsTheSameAs(other column) bool {
	return c.role == other.role && c.language == other.language
}

// roleHeaders is a role and the headers that stand for it, as text.Fold gives them.
type roleHeaders struct {
	role            role
	english, french []string
	secondary       []string // in English
}

var roles = []roleHeaders{
	{
		role:    roleCode,
		english: []string{"code", "codes", "notation", "id", "identifier", "key", "value"},
		french:  []string{"identifiant", "cle", "valeur"},
	},
	{
		role:      roleLabel,
		english:   []string{"label", "labels", "preflabel", "preferredlabel", "name", "term", "title"},
		secondary: []string{"toolkitlabel"},
		french:    []string{"libelle", "libelles", "intitule", "nom", "terme", "titre"},
	},
	{
		role: roleOtherLabel,
		english: []string{
			"altlabel", "altlabels", "alternativelabel", "hiddenlabel",
			"otherlabel", "otherlabels", "synonym", "synonyms",
		},
		french: []string{"synonyme", "synonymes", "autrelibelle", "autreslibelles", "variante", "variantes"},
	},
	{
		role:      roleDefinition,
		english:   []string{"definition"},
		secondary: []string{"description", "scopenote", "toolkitdefinition"},
	},
	{role: roleIRI, english: []string{"iri", "uri", "url", "concepturi", "conceptiri"}},
	{
		role:    roleBroader,
		english: []string{"broader", "parent", "broaderterm", "parentcode", "hasbroader"},
		french:  []string{"generique", "termegenerique", "codeparent"},
	},
	{role: roleNarrower, english: []string{"narrower", "hasnarrower"}, french: []string{"specifique"}},
	{role: roleGoName, english: []string{"goname", "constant"}, french: []string{"constante"}},
	{role: roleDeprecated, english: []string{"deprecated"}, french: []string{"obsolete"}},
	{role: roleStatus, english: []string{"status", "termstatus"}, french: []string{"statut"}},
	{role: roleReplacedBy, english: []string{"replacedby", "isreplacedby"}, french: []string{"remplacepar"}},
	{role: roleSource, english: []string{"source"}},
	{role: roleExact, english: []string{"exactmatch", "hasexactmatch", "sameas"}},
	{role: roleClose, english: []string{"closematch", "hasclosematch"}},
	{role: roleBroad, english: []string{"broadmatch", "hasbroadermatch"}},
	{role: roleNarrow, english: []string{"narrowmatch", "hasnarrowermatch"}},
	{role: roleRelated, english: []string{"relatedmatch", "hasrelatedmatch"}},
	{role: roleSkip},
}

// roleNames lists the roles for an error message: "code, label@LANG, …".
func roleNames() string {
	names := make([]string, len(roles))
	for i, r := range roles {
		names[i] = string(r.role)
		if r.role.hasLanguage() {
			names[i] += "@LANG"
		}
	}
	return strings.Join(names, ", ")
}
