package unimarc

// A Summary accounts for every record of a run: each is described, not coded,
// deleted or unreadable.
type Summary struct {
	Described, NotCoded, Deleted, Unreadable int

	Errors, Warnings int // findings, those about unreadable records included

	Inferred int // the described records that have an inferred value
}

// Records returns the number of records.
func (s Summary) Records() int { return s.Described + s.NotCoded + s.Deleted + s.Unreadable }

func (s *Summary) add(more *Summary) {
	s.Described += more.Described
	s.Inferred += more.Inferred
	s.NotCoded += more.NotCoded
	s.Deleted += more.Deleted
	s.Unreadable += more.Unreadable
	s.Errors += more.Errors
	s.Warnings += more.Warnings
}

// summary returns the Summary of one record.
func (d *Description) summary() Summary {
	var s Summary
	switch {
	case d.Deleted:
		s.Deleted = 1
	case len(d.Findings) > 0 && d.Findings[0].Rule == UnreadableRecord:
		s.Unreadable = 1
	case d.IsEmpty():
		s.NotCoded = 1
	default:
		s.Described = 1
	}
	if d.HasInferred() {
		s.Inferred = 1
	}
	for _, finding := range d.Findings {
		switch finding.Severity() {
		case Error:
			s.Errors++
		case Warning:
			s.Warnings++
		case Note:
		}
	}
	return s
}
