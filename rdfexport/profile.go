package rdfexport

import (
	"cmp"
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/rdfwrite"
)

// A Profile is a set of classes and properties to describe records with.
type Profile uint

// The profiles.
const (
	ProfileISBD       Profile = 1 << iota // forms, qualifications, media types and the display
	ProfileRDA                            // content, media and carrier types
	ProfileStatements                     // a node for each content with its media type
	ProfileBIBFRAME                       // the RDA types with the Library of Congress's IRIs
	ProfileSource                         // the OAI identifier of a record that has one

	// These three describe every bibliographic record, work and expression, coded or not.
	// An update removes their classes and properties only if they are on.

	ProfileIdentity // the title, ISBN, ISSN and resource type, and links to the same thing elsewhere
	ProfileLinks    // from a publication to its expressions and works, and from an expression to its work
	ProfileSchema   // a bibliographic record in the terms of schema.org

	everyProfile = ^Profile(0)
)

// A profileRow is all that the rest of the package knows of a profile.
type profileRow struct {
	id   Profile
	name string

	terms      []*rdfwrite.Term      // the classes and properties that an update removes from a record
	otherTerms []*rdfwrite.Term      // the properties that it gives only to other nodes
	lists      []*rdfwrite.Namespace // of the code lists that it takes objects from

	// An update removes the terms of a profile that is on. With alwaysRemoved it does so
	// even if the profile is off, which suits no term that users may state themselves.
	alwaysRemoved bool

	// write, if set, adds what follows from a description. It runs once for all the records that share one.
	write      func(*mapping)
	isLate     bool // it writes after the profiles that are not
	needsTypes bool // it reads the description's resource types

	// writeEntity, if set, adds what follows from some fields. It runs for each record, which is slower.
	writeEntity func(*entity)
	fields      []string
}

// profileTable is in the order in which a document declares the terms.
var profileTable = []profileRow{
	{
		id: ProfileISBD, name: "isbd", write: writeISBD, lists: isbdLists, alwaysRemoved: true,
		terms: []*rdfwrite.Term{
			resourceClass, contentForm, contentQualification, mediaType, area0, anyForm, anyQualification,
		},
	},
	{
		id: ProfileStatements, name: "statements", write: writeStatements, lists: isbdLists, alwaysRemoved: true,
		terms:      []*rdfwrite.Term{anyForm, anyQualification, anyMedia, statementClass, hasStatement, anyStatement},
		otherTerms: []*rdfwrite.Term{label, notation},
		isLate:     true,
	},
	{
		id: ProfileRDA, name: "rda", write: writeRDA, lists: rdaLists, alwaysRemoved: true,
		terms: []*rdfwrite.Term{
			rdaContent, rdaMedia, rdaCarrier, workClass, workContent, expressionClass, expressionContent,
		},
	},
	{
		id: ProfileBIBFRAME, name: "bibframe", write: writeBIBFRAME, lists: locLists, alwaysRemoved: true,
		terms: []*rdfwrite.Term{bfContent, bfMedia, bfCarrier},
	},
	{
		id: ProfileSource, name: "source", write: writeSource, alwaysRemoved: true,
		terms:  []*rdfwrite.Term{derivedFrom},
		isLate: true,
	},
	{
		id: ProfileIdentity, name: "identity", write: writeResourceTypes, needsTypes: true,
		writeEntity: writeIdentity, fields: identityFields,
		terms: []*rdfwrite.Term{dcTitle, biboISBN, biboISSN, dcType, seeAlso},
	},
	{
		id: ProfileLinks, name: "links", writeEntity: writeLinks, fields: linkFields,
		terms: []*rdfwrite.Term{workExpressed, representativeOf, expressionManifested, workManifested},
	},
	{
		id: ProfileSchema, name: "schema", write: writeSchema, needsTypes: true,
		writeEntity: writeSchemaEntity, fields: titleAndNumberFields,
		terms: append([]*rdfwrite.Term{schemaName, schemaISBN, schemaISSN, accessMode}, schemaClasses...),
	},
}

func (p Profile) rows() []profileRow {
	return collect.Filter(profileTable, func(row profileRow) bool { return p&row.id != 0 })
}

func (p Profile) isValid() bool { return len(p.rows()) == bits.OnesCount(uint(p)) }

// ProfileNames returns the name of each profile, in the order of their constants.
func ProfileNames() []string { return strings.Split(everyProfile.String(), ",") }

// ParseProfiles returns the profiles in a list such as "isbd,rda".
func ParseProfiles(list string) (Profile, error) {
	var profiles Profile
	for name := range strings.SplitSeq(list, ",") {
		wanted := strings.ToLower(strings.TrimSpace(name))
		i := slices.IndexFunc(profileTable, func(row profileRow) bool { return row.name == wanted })
		if i < 0 {
			return 0, badOption("Profiles", "export.unknown-profile", name, strings.Join(ProfileNames(), ", "))
		}
		profiles |= profileTable[i].id
	}
	return profiles, nil
}

// String returns the list that ParseProfiles reads.
func (p Profile) String() string {
	rows := p.rows()
	slices.SortFunc(rows, func(a, b profileRow) int { return cmp.Compare(a.id, b.id) })
	var names []string
	for _, row := range rows {
		names = append(names, row.name)
	}
	return strings.Join(names, ",")
}

// vocabulary returns what an export may use, which its header must declare.
func (o *Options) vocabulary() rdfwrite.Vocabulary {
	var v rdfwrite.Vocabulary
	for _, row := range o.Profiles.rows() {
		for _, term := range slices.Concat(row.terms, row.otherTerms) {
			v.Terms = collect.AppendNew(v.Terms, term)
		}
		for _, namespace := range row.lists {
			v.Namespaces = collect.AppendNew(v.Namespaces, namespace)
		}
	}
	if o.WorkSubject != "" {
		v.Terms = append(v.Terms, instanceOf)
	}
	if o.Labels {
		v.Terms = collect.AppendNew(v.Terms, o.termLabel())
	}
	return v
}

// Prefixes yields the prefix and the IRI of each namespace that the terms of
// the code lists are in, as Turtle declares them.
func Prefixes() iter.Seq2[string, string] {
	return func(yield func(prefix, iri string) bool) {
		everything := Options{Profiles: everyProfile}
		for _, namespace := range everything.vocabulary().Namespaces {
			if !yield(namespace.Prefix, namespace.IRI) {
				return
			}
		}
	}
}
