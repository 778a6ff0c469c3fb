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

// ReadLink reads $6.
func ReadLink(value string) (link Link, ok bool) {
	const numberSize, tagSize = 2, 3
	digits := strings.TrimSpace(Visible(value))
	link.Letter = UsualLetter
	if link.Standard = digits != "" && Lower(digits[0])-'a' < 26; link.Standard {
		link.Letter, digits = Lower(digits[0]), digits[1:]
	}
	if len(digits) == numberSize+tagSize && isNumber(digits) {
		digits = digits[:numberSize]
	}
	if !isNumber(digits) || len(digits) > numberSize+1 {
		return Link{}, false
	}
	link.Number, _ = strconv.Atoi(digits)
	link.Standard = link.Standard && len(digits) == numberSize
	return link, true
}

// ReadFieldLink returns the digits that join fields in a MARC 21 $8, such as
// the 1 of 1.2\c. A link of type p only says where a field came from.
func ReadFieldLink(value string) (digits string, ok bool) {
	numbers, kind, _ := strings.Cut(strings.TrimSpace(Visible(value)), `\`)
	digits, _, _ = strings.Cut(numbers, ".")
	return digits, isNumber(digits) && !strings.EqualFold(kind, "p")
}

func isNumber(digits string) bool { return digits != "" && strings.Trim(digits, "0123456789") == "" }
