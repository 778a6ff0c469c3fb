// Package unimarc tells what kind of resource a catalogue record describes:
//   - its content, such as text or image;
//   - its media type, which is the device needed, such as audio or video;
//   - its carrier, such as a volume or a videodisc.
//
// Two cataloguing standards, ISBD and RDA, have codes for these. ISBD also shows
// the first two in words, as "Area 0": "Text (visual) : unmediated".
//
// [Describe] takes a record from package marc, and returns a [Description].
// It reads fields 181, 182, 183, 203 and 283 of a bibliographic record, 145 of
// an authority record, or 336, 337 and 338 of a MARC 21 record. If the record has
// the codes of only one standard, it derives those of the other. If it has none,
// [Options.Infer] works them out from other fields. Each problem in the record
// is a [Finding]. [Description.Area0] returns Area 0.
//
// [Explain] gives the meaning of each character of a field. A [Job] describes a
// whole file in parallel.
//
// To write fields, make a Description with [Compose] or [ParseArea0], and call
// [Description.Fields]. [Fix] corrects and adds codes in a catalogue file.
//
// See example_test.go for examples.
package unimarc

// This package holds the public types, and Describe, which lists the steps
// (describe.go). The steps that need only plain values are packages of their own:
//
//	internal/coded     which fields count, and the characters of one subfield
//	internal/terms     text to a term, and a term to its label
//	internal/isbd      contents and statements, and their display
//	internal/evidence  a record to clues, and clues to verdicts
//	internal/explain   a field to its explained parts
//	internal/agency    values to fields, in an agency's style
//
// The other steps see only an input (input.go), which is also the key of the cache.
// They fill in the Description, in this order: read.go, compare.go, derive.go,
// adopt.go, infer.go, links.go and check.go. Changes and Fix read a record, plan
// its changes (changes.go, repairs.go, mend.go, additions.go), and read it again
// to see that they hold.
