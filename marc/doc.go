// Package marc reads library catalogue records, in UNIMARC or MARC 21, as a stream.
//
// A [Record] is a list of fields, each with a tag such as "200". Most fields
// hold subfields, each with a one-character code. Call [NewReader], then
// [Reader.Read] until it returns [io.EOF]. See example_test.go for examples.
//
// A [Reader] recognises the format from the content:
//   - ISO 2709;
//   - MARCXML, MarcXchange and other XML, also in SRU and OAI-PMH responses;
//   - MARC-in-JSON and similar JSON;
//   - text with one field a line, as the common MARC tools write it;
//   - any of these compressed, or in a zip or tar archive.
//
// When it is clear what a damaged record should be, the Reader repairs it and
// says so in [Record.Repairs]. Otherwise Read returns a [*RecordError], and the
// next call returns the next record. A record may have 16 MiB and 500,000
// fields and subfields. XML and JSON may nest 1,000 levels deep.
//
// Use [errors.Is] to tell errors apart, with values such as [ErrNotMARC].
//
// A client of SRU or OAI-PMH can look at each page with [ReadResponse], and
// read those that it accepts with [NewPagesReader].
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
