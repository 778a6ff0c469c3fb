package vocabimport

import "github.com/area0-project/area0/vocab"

// A meaning is what a property says of a concept. Each is a bit, so that several make a set.
type meaning int

const (
	meansNothing meaning = 1 << iota // that a list has a place for
	meansClass
	meansInScheme
	meansHasMember
	meansLabel
	meansName // a label, for a concept that has no preferred one
	meansOtherLabel
	meansDefinition
	meansCode
	meansIdentifier // a code too, but one that anything may have
	meansBroader
	meansNarrower
	meansMatch
	meansSource
	meansChangeNote
	meansDeprecated
	meansExpires
	meansStatus
	meansReplacedBy
	meansReplaces

	meansText = meansLabel | meansOtherLabel | meansDefinition | meansCode | meansIdentifier
)

var meanings = map[string]meaning{
	rdf + "type": meansClass,

	skos + "inScheme":                 meansInScheme,
	skos + "topConceptOf":             meansInScheme,
	mads + "isMemberOfMADSScheme":     meansInScheme,
	mads + "isTopMemberOfMADSScheme":  meansInScheme,
	skos + "hasTopConcept":            meansHasMember,
	mads + "hasMADSSchemeMember":      meansHasMember,
	mads + "hasTopMemberOfMADSScheme": meansHasMember,

	skos + "prefLabel":          meansLabel,
	skosXL + "prefLabel":        meansLabel,
	mads + "authoritativeLabel": meansLabel,
	mads + "deprecatedLabel":    meansName,
	mads + "variantLabel":       meansName,
	rdfs + "label":              meansName,
	dc + "title":                meansName,
	dcTerms + "title":           meansName,
	skos + "altLabel":           meansOtherLabel,
	skos + "hiddenLabel":        meansOtherLabel,
	skosXL + "altLabel":         meansOtherLabel,
	skosXL + "hiddenLabel":      meansOtherLabel,
	mads + "hasVariant":         meansOtherLabel,
	mads + "hasHiddenVariant":   meansOtherLabel,

	skos + "definition":     meansDefinition,
	mads + "definitionNote": meansDefinition,
	euVoc + "xlDefinition":  meansDefinition,

	skos + "notation":              meansCode,
	mads + "code":                  meansCode,
	euAuthority + "authority-code": meansCode,
	dc + "identifier":              meansIdentifier,
	dcTerms + "identifier":         meansIdentifier,

	skos + "broader":              meansBroader,
	mads + "hasBroaderAuthority":  meansBroader,
	getty + "broader":             meansBroader,
	skos + "narrower":             meansNarrower,
	mads + "hasNarrowerAuthority": meansNarrower,

	dc + "source":       meansSource,
	dcTerms + "source":  meansSource,
	skos + "changeNote": meansChangeNote,
}

var matchProperties = map[string]vocab.Match{
	skos + "exactMatch":                   vocab.Exact,
	skos + "closeMatch":                   vocab.Close,
	skos + "broadMatch":                   vocab.Broad,
	skos + "narrowMatch":                  vocab.Narrow,
	skos + "relatedMatch":                 vocab.Related,
	owl + "sameAs":                        vocab.Exact,
	mads + "hasExactExternalAuthority":    vocab.Exact,
	mads + "hasCloseExternalAuthority":    vocab.Close,
	mads + "hasBroaderExternalAuthority":  vocab.Broad,
	mads + "hasNarrowerExternalAuthority": vocab.Narrow,
}

// meaningOf returns the meaning of a property. Those about deprecation go by
// their name alone, since each publisher has them in a namespace of its own.
func meaningOf(property string) meaning {
	if m, ok := meanings[property]; ok {
		return m
	}
	if matchProperties[property] != "" {
		return meansMatch
	}
	switch lastSegment(property) {
	case "deprecated":
		return meansDeprecated
	case "expires":
		return meansExpires
	case "status", "term_status":
		return meansStatus
	case "isReplacedBy", "useInstead", "supersededBy":
		return meansReplacedBy
	case "replaces":
		return meansReplaces
	}
	return meansNothing
}

// isDeprecatedClass reports whether being of a class deprecates a concept.
func isDeprecatedClass(class string) bool {
	switch lastSegment(class) {
	case "DeprecatedAuthority", "DeprecatedConcept", "DeprecatedClass", "ObsoleteSubject":
		return true
	}
	return false
}
