package golang

import (
	"maps"
	"slices"
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/area0-project/area0/gen/internal/model"
)

// writeEncodings writes the text, flag and SQL support, which never stores the number.
func writeEncodings(e *enum) {
	e.write(`
		// String returns the code, or the IRI of a term that has no code. It is empty for the zero value.
		func (v $T) String() string {
			if v != 0 && !v.IsValid() {
				return fmt.Sprintf("$T(%d)", uint16(v))
			}
			return cmp.Or(v.Code(), v.IRI())
		}

		// MarshalText returns the same text as String, for JSON, XML and YAML.
		func (v $T) MarshalText() ([]byte, error) {
			if v != 0 && !v.IsValid() {
				return nil, fmt.Errorf("%w: number %d", ErrInvalid$T, uint16(v))
			}
			return []byte(v.String()), nil
		}

		// UnmarshalText reads what MarshalText writes.
		func (v *$T) UnmarshalText(text []byte) error {
			if len(text) == 0 {
				*v = 0
				return nil
			}
			return v.Set(string(text))
		}

		// Set sets v from a code, for flag.Var.
		func (v *$T) Set(code string) error {
			term, err := Parse$T(code)
			if err == nil {
				*v = term
			}
			return err
		}

		// Type names the type in the help of pflag and cobra.
		func (v $T) Type() string {
			return "$T"
		}

		// Value returns the same text as String for SQL, and NULL for the zero value.
		func (v $T) Value() (driver.Value, error) {
			if v != 0 && !v.IsValid() {
				return nil, fmt.Errorf("%w: number %d", ErrInvalid$T, uint16(v))
			}
			if v == 0 {
				return nil, nil
			}
			return v.String(), nil
		}

		// Scan reads what Value writes, also from a column that has made a number of it.
		func (v *$T) Scan(src any) error {
			switch src := src.(type) {
			case nil:
				*v = 0
				return nil
			case string:
				return v.UnmarshalText([]byte(src))
			case []byte:
				return v.UnmarshalText(src)
			case int64:
				$1
				return v.Set(fmt.Sprint(src))
			}
			return fmt.Errorf("%w: cannot scan a %T", ErrInvalid$T, src)
		}`, switchOn(jen.Id("src"), numberCases(e)))
}

// numberCases returns a case for each integer that cannot just be printed to
// give its code. The integer 1 is the code 01, or an error if 1 is a code too.
func numberCases(e *enum) []jen.Code {
	byNumber := map[int64][]*model.Term{}
	for _, term := range e.list.Terms {
		if number, err := strconv.ParseInt(term.Code, 10, 64); err == nil {
			byNumber[number] = append(byNumber[number], term)
		}
	}
	var cases []jen.Code
	for _, number := range slices.Sorted(maps.Keys(byNumber)) {
		terms := byNumber[number]
		digits := strconv.FormatInt(number, 10)
		untyped := jen.Id(digits) // jen.Lit would write int64(1)
		switch {
		case len(terms) > 1:
			refusal := e.code(`fmt.Errorf("%w: several codes are the number %d", ErrInvalid$T, src)`)
			cases = append(cases, caseReturn(untyped, refusal))
		case terms[0].Code != digits:
			cases = append(cases, caseReturn(untyped, e.code(`v.Set($1)`, jen.Lit(terms[0].Code))))
		}
	}
	return cases
}
