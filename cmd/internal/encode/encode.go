// Package encode turns an Area 0 in words, such as "Text (visual) : unmediated", or resource types into the
// fields that code them, printed for a cataloguer to copy.
package encode

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/notation"
	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc"
)

// An Encoder writes fields in the style of one agency.
type Encoder struct {
	Style   unimarc.Style
	Wording *unimarc.Wording // optional
	Console console.Console  // is warned of what the style cannot code
}

// Fields returns the fields of an Area 0 and its carriers, one line each.
func (e Encoder) Fields(area0 string, carriers ...unimarc.Term) ([]string, error) {
	wanted, err := unimarc.ParseArea0(area0, unimarc.Options{Wording: e.Wording}, carriers...)
	if err != nil {
		return nil, err
	}
	return e.FieldsOf(wanted)
}

// FieldsOfTypes returns the fields of some resource types, which are named by their codes or labels.
func (e Encoder) FieldsOfTypes(names []string) ([]string, error) {
	var types []unimarc.Term
	for _, name := range names {
		name = strings.TrimSpace(name)
		t, err := codes.ParseResourceType(strings.ToLower(name))
		if err != nil {
			t, _ = codes.ResourceTypeFromLabel(name)
		}
		if !t.IsValid() {
			return nil, unknownTerm(name, t.Type(), TypeCodes())
		}
		types = append(types, t)
	}
	wanted, err := unimarc.Compose(types...)
	if err != nil {
		return nil, err
	}
	return e.FieldsOf(wanted)
}

// TypeCodes returns the codes of the resource types.
func TypeCodes() []string {
	return collect.Map(slices.Collect(codes.ResourceTypeValues()), codes.ResourceType.Code)
}

// FieldsOf returns the fields of a description, one line each.
func (e Encoder) FieldsOf(wanted *unimarc.Description) ([]string, error) {
	fields, err := wanted.Fields(e.Style)
	if err != nil {
		return nil, err
	}

	// Reading the fields back shows what they leave out.
	readBack := unimarc.Describe(&marc.Record{Fields: fields}, unimarc.Options{Wording: e.Wording})
	language := e.Console.Language.Tag()
	if display := readBack.Area0(language); display != wanted.Area0(language) {
		e.Console.Warn("encode.reads-back", e.Style, display)
	}
	if hasCarrier(wanted) && !hasCarrier(readBack) {
		e.Console.Warn("encode.no-carriers", e.Style)
	}
	for _, fault := range wanted.Faults() {
		if fault.Rule == unimarc.UnplayableContent {
			e.Console.Warn("common.text", fault.Message)
		}
	}
	return collect.Map(fields, func(field marc.Field) string { return notation.Field(&field) }), nil
}

func hasCarrier(d *unimarc.Description) bool { return len(d.RDACarriers)+len(d.RDAFRCarriers) > 0 }

// FindCarrier returns the carrier that has a code or a label, looking in RDA before RDA-FR.
// If there is none, the error suggests the nearest label in the language of the console.
func (e Encoder) FindCarrier(name string) (unimarc.Term, error) {
	code := strings.ToLower(name)
	if carrier, err := codes.ParseRDACarrier(code); err == nil {
		return carrier, nil
	}
	if carrier, err := codes.ParseRDAFRCarrier(code); err == nil {
		return carrier, nil
	}
	if carrier, ok := codes.RDACarrierFromLabel(name); ok {
		return carrier, nil
	}
	if carrier, ok := codes.RDAFRCarrierFromLabel(name); ok {
		return carrier, nil
	}
	if carrier, ok := e.Wording.FindCarrier(name); ok {
		return carrier, nil
	}
	labels := carrierNames(func(carrier unimarc.Term) string { return carrier.Label(e.Console.Language.Tag()) })
	return nil, unknownTerm(name, codes.RDACarrier(0).Type(), labels)
}

// unknownTerm returns an error that suggests the nearest of the known names, or else the list.
func unknownTerm(name, list string, known []string) error {
	if nearest := suggest.Nearest(name, known); nearest != "" {
		return message.Key("encode.unknown-near").Err(name, nearest)
	}
	return message.Key("encode.see-lists").Err(message.Key("encode.unknown").Err(name, list))
}

// CarrierCodes returns the codes of the RDA and RDA-FR carriers.
func CarrierCodes() []string { return carrierNames(unimarc.Term.Code) }

func carrierNames(nameOf func(unimarc.Term) string) []string {
	var names []string
	for carrier := range codes.RDACarrierValues() {
		names = append(names, nameOf(carrier))
	}
	for carrier := range codes.RDAFRCarrierValues() {
		names = append(names, nameOf(carrier))
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}
