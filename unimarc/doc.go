// Package unimarc says what a catalogue record's resource is: its content
// forms, media types and carriers, in both ISBD and RDA.
//
// [Describe] reads fields 181, 182, 183, 203 and 283 of a bibliographic record,
// 145 of an authority record, or 336, 337 and 338 of a MARC 21 record. It
// follows their links, derives the vocabulary that the record lacks, and
// reports each departure from the format as a [Finding].
// [Description.Area0] gives the ISBD display. With [Options.Infer], what a record
// lacks comes from its older fields.
//
// [Explain] takes each field apart, and a [Job] describes whole files on every core.
//
// The other way, [Compose] and [ParseArea0] make a Description of terms,
// [Description.Fields] codes it, and [Fix] writes codes into a catalogue file.
package unimarc

// This package holds the public types, and Describe, which lists the steps
// (describe.go). The steps that need only plain values are packages of their own:
//
//	internal/coded     which fields count, and the characters of one subfield
//	internal/terms     text to a term, and a term to its label
//	internal/read      a record to what it records, and its faults
//	internal/isbd      contents and statements, and their display
//	internal/evidence  a record to clues, and clues to verdicts
//	internal/explain   a field to its explained parts
//	internal/agency    values to fields, in an agency's style
//	internal/repair    a faulty field to the mended one
//
// The other steps fill in the Description, in this order: compare.go, derive.go,
// adopt.go, infer.go, links.go and check.go. Changes and Fix read a record, plan
// its changes (changes.go, repairs.go, additions.go), and read it again
// to see that they hold.
