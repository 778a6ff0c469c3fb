package marc

// A Page is what one SRU or OAI-PMH response says of its place in a set of
// records. A number that the response does not give is 0.
type Page struct {
	Records int // in this response
	First   int // the position of its first record in the set, from 1
	Total   int // in the whole set

	// Request is the same for the pages of one set: the SRU query if the
	// server repeats it, or the address of the OAI-PMH repository.
	Request string

	OAI   bool   // else SRU
	Next  int    // SRU's nextRecordPosition
	Token string // OAI-PMH's resumptionToken; empty on the last page
}
