package coded

import (
	"strconv"
	"strings"
)

// A Link is the reading of $6.
type Link struct {
	Letter   byte // why the fields are linked; z if it is left out, as the BnF does
	Number   int
	Standard bool // a letter and two digits, which a tag may follow
}

// UsualLetter is the letter of a link between a content and its media type.
const UsualLetter = 'z'

// ReadLink reads a $6 such as "z01", "01" or "z01182".
func ReadLink(value string) (link Link, ok bool) {
	const (
		numberSize = 2
		tagSize    = 3
	)
	digits := strings.TrimSpace(Visible(value))
	link.Letter = UsualLetter
	hasLetter := digits != "" && isLetter(digits[0])
	if hasLetter {
		link.Letter = Lower(digits[0])
		digits = digits[1:]
	}
	if len(digits) == numberSize+tagSize && isNumber(digits) {
		digits = digits[:numberSize]
	}
	if !isNumber(digits) || len(digits) > numberSize+1 {
		return Link{}, false
	}
	link.Number, _ = strconv.Atoi(digits)
	link.Standard = hasLetter && len(digits) == numberSize
	return link, true
}

// ReadFieldLink returns the digits that join fields in a MARC 21 $8, such as
// the 1 of 1.2\c. A link of type p only says where a field came from.
func ReadFieldLink(value string) (digits string, ok bool) {
	numbers, kind, _ := strings.Cut(strings.TrimSpace(Visible(value)), `\`)
	digits, _, _ = strings.Cut(numbers, ".")
	return digits, isNumber(digits) && !strings.EqualFold(kind, "p")
}

func isLetter(c byte) bool { return Lower(c) >= 'a' && Lower(c) <= 'z' }

func isNumber(digits string) bool { return digits != "" && strings.Trim(digits, "0123456789") == "" }

// IsLink reports whether a subfield of a UNIMARC field is a link: $6, or the $P
// of some Sudoc exports.
func IsLink(code byte) bool { return code == '6' || code == 'P' }
