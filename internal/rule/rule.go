// Package rule is the plain form of a rule of inference. Package vocab reads
// it from YAML, gen writes it as Go, and unimarc applies it.
package rule

// A Flavour indexes what differs between the MARC formats.
type Flavour int

// The flavours.
const (
	UNIMARC Flavour = iota
	MARC21
	Flavours
)

// A Rule gives terms to a record that meets all of When and none of Unless.
// The terms are named by their codes.
type Rule struct {
	When, Unless []Condition

	Contents                      []string
	Media, Carrier, FrenchCarrier string

	Strong  bool // it may contradict a cataloguer
	Refines bool // it names a carrier only of a media type that is already known
	Parts   bool // the record is a kit, and every unit in it is a part
	Reason  string
}

// A Condition is a test of one place.
type Condition struct {
	Places [Flavours]Place // the zero Place is never met
	Test   Test
	Values []string
}

// A Test is a way to compare a place with values.
type Test int

// The tests.
const (
	Is      Test = iota // the whole place is a value, or one of its positions is
	Words               // it has a value among its words
	Unit                // a value is the first unit of extent in it
	Present             // it exists
)
