// Package marc reads UNIMARC and MARC 21 records as a stream.
//
// A [Reader] recognises its input from the content: ISO 2709; MARCXML,
// MarcXchange and other XML formats, also in SRU and OAI-PMH responses;
// MARC-in-JSON and other JSON shapes; the line formats of the common MARC
// tools; and any of them compressed, or in a zip or tar archive.
//
// Damage that has one reading is mended and listed in [Record.Repairs]. Any
// other costs one record: [Reader.Read] returns a [*RecordError] for it, and
// the next call returns the next record. A record may have 16 MiB and 500,000
// fields and subfields, and XML and JSON may nest 1,000 levels deep.
//
// Errors are told apart with [errors.Is]: see [ErrNotMARC] and those beside it.
//
// For speed, name the tags you need in [Reader.Select], and let
// [Reader.Process] use every core.
package marc

// On the way from bytes to a Record:
//
//   - A source (source.go) takes the members of the input from package archive.
//     A plain file is one member.
//   - A stream (stream.go) reads one member. It recognises the format (open.go,
//     recognise.go), whose splitter cuts the bytes into frames, one for each
//     record. Consecutive frames make a batch.
//   - A decoder (decoder.go) turns each frame into a Record.
//
// Read does all this on the caller's goroutine. Process (process.go) fills
// batches one at a time, and decodes them in parallel. Rewrite (rewrite.go,
// edit.go) is a Process that also copies each batch to an output (copier.go),
// with new text in the character set of its record (encode.go, survey.go).
//
// Each format has a package under internal, behind the interfaces of package container.
