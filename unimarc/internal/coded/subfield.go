package coded

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// The positions of $b.
const (
	TypeAt            = 0
	MotionAt          = 1
	DimensionalityAt  = 2
	SensesAt          = 3
	QualificationSize = 6
)

// NotApplicable leaves a position of $b uncoded.
const NotApplicable = 'x'

// IsBlank reports whether r is one of the ways to leave a position uncoded.
func IsBlank(r rune) bool { return strings.ContainsRune(`#|_^-\`, r) || unicode.IsSpace(r) }

// Code returns the code in a subfield that is not positional on its left. It
// is empty if nothing is coded.
func Code(value string) string {
	return strings.ToLower(strings.TrimRightFunc(strings.TrimSpace(value), IsBlank))
}

// A Form is the reading of $a in 181 or 145.
type Form struct {
	Form    codes.ContentForm
	Extent  codes.Extent
	Invalid []int // the wrong positions, counted after any leading spaces
}

// ReadForm reads a content form and its optional extent.
func ReadForm(value string) Form {
	var f Form
	for i, r := range []rune(Code(value)) {
		var err error
		switch i {
		case 0:
			f.Form, err = codes.ParseContentForm(string(r))
		case 1:
			f.Extent, err = codes.ParseExtent(string(r))
		default:
			if !IsBlank(r) {
				f.Invalid = append(f.Invalid, i)
				return f
			}
		}
		if err != nil && (i == 0 || !IsBlank(r)) {
			f.Invalid = append(f.Invalid, i)
		}
	}
	return f
}

// A Qualification is the reading of $b in 181 or 145.
type Qualification struct {
	Type           codes.TypeSpecification
	Motion         codes.Motion
	Dimensionality codes.Dimensionality
	Senses         []codes.Sense
	Shifted        bool  // one x is missing, so the senses start a position early
	Invalid        []int // the wrong positions
}

// ReadQualification reads the six positions of a content qualification.
func ReadQualification(value string) Qualification {
	positions := []rune(strings.ToLower(strings.TrimRightFunc(value, IsBlank)))
	q := Qualification{Shifted: isShifted(positions)}
	for i, r := range positions {
		if IsBlank(r) || r == NotApplicable && i < QualificationSize {
			continue
		}
		if i >= QualificationSize {
			q.Invalid = append(q.Invalid, i)
			break
		}
		if q.read(q.Meaning(i), string(r)) != nil {
			q.Invalid = append(q.Invalid, i)
		}
	}
	return q
}

// Meaning returns the position that the character at index i is read as.
func (q *Qualification) Meaning(i int) int {
	if q.Shifted && i >= DimensionalityAt {
		return i + 1
	}
	return i
}

// IsEmpty reports whether no position has a code, right or wrong.
func (q *Qualification) IsEmpty() bool {
	return q.Type == 0 && q.Motion == 0 && q.Dimensionality == 0 && len(q.Senses)+len(q.Invalid) == 0
}

func (q *Qualification) read(position int, code string) (err error) {
	switch position {
	case TypeAt:
		q.Type, err = codes.ParseTypeSpecification(code)
	case MotionAt:
		q.Motion, err = codes.ParseMotion(code)
	case DimensionalityAt:
		q.Dimensionality, err = codes.ParseDimensionality(code)
	default:
		var sense codes.Sense
		if sense, err = codes.ParseSense(code); err == nil && !slices.Contains(q.Senses, sense) {
			q.Senses = append(q.Senses, sense)
		}
	}
	return err
}

// isShifted recognises "xxe", a slip that is in the specification's own example.
func isShifted(positions []rune) bool {
	uncoded := func(r rune) bool { return IsBlank(r) || r == NotApplicable }
	if len(positions) <= DimensionalityAt || len(positions) >= QualificationSize ||
		!uncoded(positions[TypeAt]) || !uncoded(positions[MotionAt]) || uncoded(positions[DimensionalityAt]) {
		return false
	}
	for sense := range codes.SenseValues() {
		if sense.Code() == string(positions[DimensionalityAt]) {
			return true
		}
	}
	return false
}

// ReadLink reads the link number in $6. The standard form is a letter and two
// digits, which a tag may follow; the BnF omits the letter.
func ReadLink(value string) (number int, standard, ok bool) {
	const numberSize, tagSize = 2, 3
	digits := strings.TrimSpace(value)
	lettered := digits != "" && Lower(digits[0])-'a' < 26
	if lettered {
		digits = digits[1:]
	}
	if strings.Trim(digits, "0123456789") != "" {
		return 0, false, false
	}
	if len(digits) == numberSize+tagSize {
		digits = digits[:numberSize]
	}
	if digits == "" || len(digits) > numberSize+1 {
		return 0, false, false
	}
	number, err := strconv.Atoi(digits)
	return number, lettered && len(digits) == numberSize, err == nil
}

// An Element is one of the three things that RDA records.
type Element int

// The elements.
const (
	ContentElement Element = iota + 1
	MediaElement
	CarrierElement
)

// Source returns the usual $2 of the element's RDA list.
func (e Element) Source() string {
	return [...]string{ContentElement: "rdacontent", MediaElement: "rdamedia", CarrierElement: "rdacarrier"}[e]
}

// ElementOf returns the element that a field records.
func ElementOf(tag string) Element {
	switch tag {
	case Media, MARC21Media:
		return MediaElement
	case Carrier, CarrierText, MARC21Carrier:
		return CarrierElement
	}
	return ContentElement
}

// A Source is the reading of $2.
type Source struct {
	Missing bool
	RDA     bool
	French  bool    // RDA-FR
	Element Element // zero if it names none
}

// ReadSource reads $2, whatever its case and punctuation.
func ReadSource(value string) Source {
	name, rda := strings.CutPrefix(text.Fold(value), "rda")
	source := Source{Missing: !rda && name == "", RDA: rda}
	if !rda {
		return source
	}
	name, source.French = strings.CutPrefix(name, "fr")
	// The short names are the RDA Registry's.
	switch {
	case strings.HasPrefix(name, "conten") || name == "co":
		source.Element = ContentElement
	case strings.HasPrefix(name, "media") || name == "mt":
		source.Element = MediaElement
	case strings.HasPrefix(name, "carrier") || name == "ct":
		source.Element = CarrierElement
	}
	return source
}

// Sources returns the $2 that governs each subfield: the next one, or else the
// last one.
func Sources(field *marc.Field) []string {
	sources := make([]string, len(field.Subfields))
	from := 0
	for i, subfield := range field.Subfields {
		if subfield.Code == '2' && Code(subfield.Value) != "" {
			for ; from <= i; from++ {
				sources[from] = subfield.Value
			}
		}
	}
	for i := from; from > 0 && i < len(sources); i++ {
		sources[i] = sources[from-1]
	}
	return sources
}
