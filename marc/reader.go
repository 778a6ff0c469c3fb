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
// For speed, name the tags you need in [Reader.Select], and let
// [Reader.Process] use every core.
package marc

import (
	"io"
	"io/fs"
	"slices"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/archive"
	"github.com/area0-project/area0/marc/internal/container"
)

// ErrNotMARC is wrapped by the error for input that is in no known format.
var ErrNotMARC = container.ErrNotMARC

// A Reader reads records. Set its fields before the first record is read.
type Reader struct {
	Format   Format   // overrides what the content looks like
	Encoding Encoding // overrides what the content and its declarations say
	Select   Selection

	// ReuseRecord lets Read return the same Record and slices each time, which
	// saves their allocation. The strings in it stay valid.
	ReuseRecord bool

	// Notice, if set, receives remarks that are about no one record, such as
	// a README that was skipped. Page, if set, receives each response of a
	// server that is part of a set. Both are called in input order.
	Notice func(Message)
	Page   func(Page)

	members *archive.Walker
	source  *source
	decoder *decoder
	batch   batch
	next    int // the first frame of batch that Read has not returned
}

// A Selection names the fields that a caller needs. The zero value means all.
type Selection struct {
	Tags     []string // fields to decode, or subfields such as "200$b"
	Presence []string // fields to list with their tag only

	// Whole, if set, sees each record as selected and says whether to decode
	// all its fields after all. Process calls it from several goroutines.
	Whole func(*Record) bool

	// Further adds to Tags in some records only. It may have up to 64 entries.
	Further []Further
}

// Further is fields that only some records need. If is called like
// [Selection.Whole], and must look at no field that is only in a Further.
type Further struct {
	If   func(*Record) bool
	Tags []string
}

// NewReader returns a Reader of r. It does its own buffering.
func NewReader(r io.Reader) *Reader { return &Reader{members: archive.New(r)} }

// NewFolderReader returns a Reader of the files in a folder and its subfolders,
// in the order of their names, as if they were the members of an archive.
func NewFolderReader(folder fs.FS) *Reader { return &Reader{members: archive.NewFolder(folder)} }

// Read returns the next record, or io.EOF after the last one. After a
// [*RecordError] reading can go on; any other error is final.
func (r *Reader) Read() (*Record, error) {
	if r.decoder == nil {
		r.start()
		r.decoder = newDecoder(r.Select)
	}
	if r.next == len(r.batch.Frames) {
		r.next = 0
		err := r.source.fill(&r.batch)
		if r.announce(&r.batch); err != nil {
			return nil, err
		}
	}
	r.next++
	record, failure := r.decoder.decode(&r.batch, &r.batch.Frames[r.next-1])
	if failure != nil {
		return nil, failure
	}
	if r.ReuseRecord {
		return record, nil
	}
	return record.clone(), nil
}

func (r *Reader) start() {
	if r.source == nil {
		s := &source{members: r.members, format: r.Format, encoding: r.Encoding}
		s.members.Notice = func(notice message.Text) { s.notices = append(s.notices, notice) }
		r.source = s
	}
}

func (r *Reader) announce(b *batch) {
	for _, notice := range b.Notices {
		if r.Notice != nil {
			r.Notice(Message(notice))
		}
	}
	for _, page := range b.Pages {
		if r.Page != nil {
			r.Page(Page(page))
		}
	}
	b.Notices, b.Pages = b.Notices[:0], b.Pages[:0]
}

func (r *Record) clone() *Record {
	clone := *r
	clone.Repairs = append([]Message(nil), r.Repairs...)
	clone.Notes = append([]Message(nil), r.Notes...)
	clone.Fields = append([]Field(nil), r.Fields...)
	for i := range clone.Fields {
		clone.Fields[i].Subfields = slices.Clone(clone.Fields[i].Subfields)
	}
	return &clone
}
