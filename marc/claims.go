package marc

import (
	"strings"
	"sync"

	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
)

// claimsNeeds selects the fields that claimsOf reads.
var claimsNeeds = sync.OnceValue(func() *container.Needs {
	return container.NewNeeds([]string{"008", "100$a"}, []string{"200", "245", "336"})
})

// newClaimsDecoder returns a decoder for decodeClaims, which leaves the bytes of a value as they are.
func newClaimsDecoder() *decoder {
	d := newDecoder(&Selection{})
	d.parts.Choose = nil
	return d
}

// decodeClaims replaces the record with the fields that say what its character set is.
func (d *decoder) decodeClaims(f *container.Frame) charset.Claims {
	d.decodeOnce(f, claimsNeeds())
	return claimsOf(&d.record)
}

// claimsOf returns what a record says of its character set: in the leader if it
// is MARC 21, and otherwise in UNIMARC's 100 $a.
func claimsOf(r *Record) charset.Claims {
	if r.Flavour == MARC21 || r.Flavour == 0 && looksLikeMARC21(r) {
		const codingSchemeAt = 9
		saysUnicode := len(r.Label) > codingSchemeAt && r.Label[codingSchemeAt] == 'a'
		return charset.Claims{MARC8: !saysUnicode, Unicode: saysUnicode}
	}
	general := r.Field("100").Subfield('a')
	layout := bibliographic100
	// The length decides and not the label, since some exports label books as authorities.
	if len(general) < layout.setsAt+2 {
		layout = authority100
	}
	const setsSize, cyrillic = 8, "ca"
	return charset.Claims{
		Sets:     substring(general, layout.setsAt, setsSize),
		Cyrillic: substring(general, layout.scriptAt, len(cyrillic)) == cyrillic,
	}
}

// A layout100 is where UNIMARC's 100 $a has the character sets and the script.
type layout100 struct{ setsAt, scriptAt int }

var (
	bibliographic100 = layout100{setsAt: 26, scriptAt: 34}
	authority100     = layout100{setsAt: 13, scriptAt: 21}
)

// substring returns as much of a range of positions as text has.
func substring(text string, at, size int) string {
	return text[min(at, len(text)):min(at+size, len(text))]
}

// looksLikeMARC21 reports whether a record lacks UNIMARC's title, and has
// MARC 21's title, content type or fixed-length data.
func looksLikeMARC21(r *Record) bool {
	const shortest008 = 30
	if r.Field("200") != nil {
		return false
	}
	return r.Field("245") != nil || r.Field("336") != nil || len(r.Text("008", 0)) >= shortest008
}

// declaredFlavour reads a container's format attribute, which is in lower case.
func declaredFlavour(format string) Flavour {
	switch {
	case format == "":
		return 0 // the usual case, which is spared the searches
	case strings.Contains(format, "unimarc"), strings.Contains(format, "rusmarc"):
		return UNIMARC
	case strings.Contains(format, "marc21"), strings.Contains(format, "usmarc"):
		return MARC21
	}
	return 0
}

// declaredKind reads a container's type attribute, which is in lower case.
func declaredKind(name string) Kind {
	switch name {
	case "bibliographic":
		return Bibliographic
	case "authority", "authorities":
		return Authority
	case "holdings":
		return Holdings
	}
	return 0
}
