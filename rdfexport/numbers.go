package rdfexport

import (
	"slices"
	"strings"
	"unicode"
)

// isbn13 returns the ISBN that a value starts with as 13 digits, or "" if it is not valid.
func isbn13(value string) string {
	number := leadingNumber(value, "ISBN", 10, 13)
	if len(number) == 10 && isValidModulo11(number) {
		number = "978" + number[:9]
		return number + eanCheckDigit(number)
	}
	// Other numbers with 13 digits are bar codes, or under 979-0 the ISMNs of scores.
	isBook := strings.HasPrefix(number, "978") || strings.HasPrefix(number, "979") && number[3] != '0'
	if len(number) == 13 && isBook && !strings.Contains(number, "X") && number[12:] == eanCheckDigit(number[:12]) {
		return number
	}
	return ""
}

// issn returns the ISSN that a value starts with as 0000-0000, or "" if it is not valid.
func issn(value string) string {
	number := leadingNumber(value, "ISSN", 8)
	if number == "" || !isValidModulo11(number) {
		return ""
	}
	return number[:4] + "-" + number[4:]
}

// leadingNumber returns the digits and any X that open a value, if their count is among the lengths.
// A space may end the number, as in "2070368226 2 vol.", or else may stand for a hyphen.
func leadingNumber(value, name string, lengths ...int) string {
	value = strings.TrimLeft(strings.TrimPrefix(strings.TrimSpace(value), name), " :")
	var room [16]byte // on the stack
	number := room[:0]
	hasSpace := false
	for _, r := range value {
		if r >= '0' && r <= '9' || r == 'X' || r == 'x' {
			number = append(number, byte(unicode.ToUpper(r)))
			continue
		}
		if r == ' ' && (hasSpace || !slices.Contains(lengths, len(number))) {
			hasSpace = true
			continue
		}
		if !strings.ContainsRune("-‐‑–", r) {
			break
		}
	}
	if !slices.Contains(lengths, len(number)) {
		return ""
	}
	return string(number)
}

// isValidModulo11 checks an ISBN-10 or an ISSN, whose last character may be X for ten.
func isValidModulo11(number string) bool {
	sum := 0
	for i, digit := range number {
		weight := len(number) - i
		switch {
		case digit != 'X':
			sum += weight * int(digit-'0')
		case weight == 1:
			sum += 10
		default:
			return false
		}
	}
	return sum > 0 && sum%11 == 0
}

// eanCheckDigit returns the digit that follows twelve others, which weigh 1 and 3 in turn.
func eanCheckDigit(digits string) string {
	var sum rune
	for i, digit := range digits {
		sum += (digit - '0') * [2]rune{1, 3}[i%2]
	}
	return string('0' + (10-sum%10)%10)
}
