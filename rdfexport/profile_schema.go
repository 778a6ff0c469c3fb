package rdfexport

import (
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/unimarc"
)

var (
	schema = &rdfwrite.Namespace{Prefix: "schema", IRI: "http://schema.org/"}

	schemaName = literal(schema, "name", "name", rdfwrite.Text)
	schemaISBN = literal(schema, "isbn", "isbn", rdfwrite.Texts)
	schemaISSN = literal(schema, "issn", "issn", rdfwrite.Texts)
	accessMode = literal(schema, "accessMode", "accessMode", rdfwrite.Texts)

	schemaClasses, schemaClassOf = classesOfTypes()
)

// classesOfTypes returns each class once, and the class of each resource type.
func classesOfTypes() (all []*rdfwrite.Term, classOf map[codes.ResourceType]*rdfwrite.Term) {
	classOf = map[codes.ResourceType]*rdfwrite.Term{}
	byName := map[string]*rdfwrite.Term{}
	for resourceType := range codes.ResourceTypeValues() {
		name := resourceType.SchemaClass()
		if byName[name] == nil {
			byName[name] = class(schema, name, name, "")
			all = append(all, byName[name])
		}
		classOf[resourceType] = byName[name]
	}
	return all, classOf
}

func writeSchema(m *mapping) {
	if m.Kind != unimarc.Bibliographic {
		return
	}
	for _, resourceType := range m.NarrowestTypes() {
		// A description that was built by hand may have a value that is no type.
		if class := schemaClassOf[resourceType]; class != nil {
			m.addClass(class)
		}
	}
	for i := range m.Contents {
		if mode := accessModeOf(&m.Contents[i]); mode != "" {
			m.node.Add(accessMode, rdfwrite.Object{Text: mode})
		}
	}
}

// accessModeOf returns the value of schema:accessMode for a content, or "".
func accessModeOf(content *unimarc.Content) string {
	form := content.Form
	isPerformedMusic := form == codes.ContentFormMusic && content.Type == codes.TypeSpecificationPerformed
	isNotatedMusic := form == codes.ContentFormMusic && content.Type == codes.TypeSpecificationNotated
	switch {
	case slices.Contains(content.Senses, codes.SenseTactile):
		return "tactile"
	case form == codes.ContentFormText:
		return "textual"
	case form == codes.ContentFormSpokenWord, form == codes.ContentFormSounds, isPerformedMusic:
		return "auditory"
	case form == codes.ContentFormImage, isNotatedMusic:
		return "visual"
	}
	return ""
}

func writeSchemaEntity(e *entity) {
	if e.Kind == unimarc.Bibliographic {
		e.addTexts(schemaName, e.title())
		e.addNumbers(schemaISBN, schemaISSN)
	}
}
