package coded

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/area0-project/area0/generated/codes"
)

// The positions of $a.
const (
	FormAt   = 0
	ExtentAt = 1
	FormSize = 2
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
func IsBlank(r rune) bool {
	return r == '#' || r == '|' || r == '_' || r == '^' || r == '-' || r == '\\' || unicode.IsSpace(r)
}

// Visible returns a value without the direction marks and other invisible
// characters that editors put round a code.
func Visible(value string) string {
	for i := range len(value) {
		if value[i] >= utf8.RuneSelf {
			return strings.Map(dropInvisible, value)
		}
	}
	return value
}

func dropInvisible(r rune) rune {
	if unicode.Is(unicode.Cf, r) {
		return -1
	}
	return r
}

// Code returns a value in lower case, without leading spaces or trailing blanks.
// It is empty if nothing is coded.
func Code(value string) string {
	return strings.ToLower(strings.TrimRightFunc(strings.TrimSpace(Visible(value)), IsBlank))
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
		switch {
		case i == FormAt:
			f.Form, err = codes.ParseContentForm(string(r))
		case IsBlank(r):
		case i == ExtentAt:
			f.Extent, err = codes.ParseExtent(string(r))
		default:
			f.Invalid = append(f.Invalid, i)
			return f
		}
		if err != nil {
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

// HasBlankBeforeSense reports whether the senses of a valid $b do not come first in their positions, as in "xxx#e#".
func HasBlankBeforeSense(value string) bool {
	const firstSense = 3
	positions := []rune(strings.TrimRightFunc(Visible(value), IsBlank))
	return slices.ContainsFunc(positions[min(firstSense, len(positions)):], IsBlank)
}

// ReadQualification reads the six positions of a content qualification.
func ReadQualification(value string) Qualification {
	positions := []rune(strings.ToLower(strings.TrimRightFunc(Visible(value), IsBlank)))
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

// Meaning returns the position that the character at index i is read as, which
// is the next one if the senses are shifted.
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
		sense, err = codes.ParseSense(code)
		if err == nil && !slices.Contains(q.Senses, sense) {
			q.Senses = append(q.Senses, sense)
		}
	}
	return err
}

func isUncoded(r rune) bool { return IsBlank(r) || r == NotApplicable }

// isShifted recognises "xxe", a slip that is in the specification's own example.
func isShifted(positions []rune) bool {
	if len(positions) <= DimensionalityAt || len(positions) >= QualificationSize {
		return false
	}
	if !isUncoded(positions[TypeAt]) || !isUncoded(positions[MotionAt]) || isUncoded(positions[DimensionalityAt]) {
		return false
	}
	_, err := codes.ParseSense(string(positions[DimensionalityAt]))
	return err == nil
}
