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

	// Types are resource types. In a library's own rule they also stand for their codes.
	Types []string

	// Material is a broad kind of material, such as "film". A rule gives it in
	// place of terms, for other rules to test.
	Material string

	Witness Witness
	Weight  Weight
	Strong  bool // it may contradict a cataloguer
	Refines bool // it only counts for a media type that other evidence gives
	Parts   bool // the record is a kit, and every unit in it is a part
	Reason  string
	Table   string // the name of its table, if it is not built in
}

// GivesCodes reports whether the rule names a content, a media type or a carrier.
func (r *Rule) GivesCodes() bool {
	return len(r.Contents) > 0 || r.Media != "" || r.Carrier != "" || r.FrenchCarrier != ""
}

// A Witness is a kind of evidence. Two kinds that agree confirm a value.
type Witness uint8

// The witnesses.
const (
	Own Witness = iota // a library's own rule, which always decides
	Extent
	Coded
	Designation
	Note
	Type
	Recorded // what the record says of its other elements; no rule has it
)

// A Weight says what a rule yields to. A rule yields, without any conflict, to a
// heavier one that disagrees.
type Weight int8

// The weights, from the lightest.
const (
	Hint      Weight = iota - 6 // a last resort, which confirms nothing
	Default                     // what holds when nothing speaks against it
	Typical                     // Firm for the content, and Default for its usual media type and carrier
	Subunit                     // a unit after words that are not known; no rule has it
	Secondary                   // it may describe accompanying material, or another copy
	Loose                       // a word that has other meanings
	Firm                        // the zero value
	Decisive                    // it explains why firm evidence differs, as a reproduction's code does
	Final                       // that of a library's own rule
)

// A Condition is a test of one place.
type Condition struct {
	Places   [Flavours]Place // the zero Place is never met
	Test     Test
	Values   []string
	Meanings []*Meaning // their words are values too
}

// A Meaning is the words that every language has for one thing.
type Meaning struct {
	Name  string
	Words []string
}

// The meanings that the grammar of an extent knows.
const (
	Modifier   = "modifier"    // is no unit directly before another, as in "6 print books"
	ShortPaper = "short-paper" // is too weak to be that other unit, as in "1 print col."
	Sheet      = "sheet"       // is no unit if it is one sequence among others, as in "1 sheet, 230 p."
)

// A Test is a way to compare a place with values.
type Test int

// The tests.
const (
	Is      Test = iota // the whole place is a value, or one of its positions is
	Words               // it has a value among its words
	Unit                // a value is the first unit of extent in it
	Present             // it exists
)
