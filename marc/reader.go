package marc

import (
	"io"
	"io/fs"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/marcxml"
)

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

	// Originals, if set, receives from Rewrite the records that were edited, as
	// they were before. They come in the form that changedOnly gives.
	Originals io.Writer

	input     io.Reader // nil for a folder, and for pages
	members   *archive.Walker
	pages     *marcxml.Pages // nil unless the members are pages
	source    *source
	selection *Selection // Select, as it was at the start
	decoder   *decoder
	batch     batch
	next      int // the first frame of batch that Read has not returned
}

// A Selection names the fields that a caller needs. The zero value means all.
//
// Damage inside a field shows only if Tags or Further names that field. Nothing
// else about a record depends on the Selection: neither its character set, nor
// whether [Reader.Rewrite] can edit it.
type Selection struct {
	Tags     []string // fields to decode, or subfields such as "200$b"
	Presence []string // fields to list with their tag only

	// Shown is like Tags, for fields that are only shown to people, such as a
	// title. They never cause a repair, a note or a RecordError, and are left out
	// if they cannot be read. Whole and Further must not depend on them.
	Shown []string

	// Whole, if set, sees each record as selected and says whether to decode
	// all its fields after all. Process calls it from several goroutines.
	Whole func(*Record) bool

	// Further adds to Tags in some records only. It may have up to 64 entries.
	Further []Further
}

func (s *Selection) isAll() bool { return s.Tags == nil && s.Presence == nil }

// A Further names fields that only some records need: those for which If
// returns true. If is called like [Selection.Whole], and must look at no field
// that is only in a Further.
type Further struct {
	If   func(*Record) bool
	Tags []string
}

// NewReader returns a Reader of r. It does its own buffering.
func NewReader(r io.Reader) *Reader { return &Reader{input: r, members: archive.New(r)} }

// NewFolderReader returns a Reader of the files in a folder and its subfolders,
// in the order of their names, as if they were the members of an archive.
func NewFolderReader(folder fs.FS) *Reader { return &Reader{members: archive.NewFolder(folder)} }

// Read returns the next record, or io.EOF after the last one. After a
// [*RecordError] reading can go on; any other error is final.
func (r *Reader) Read() (*Record, error) {
	if r.decoder == nil {
		r.start()
		r.decoder = newDecoder(r.selection)
	}
	if r.next == len(r.batch.Frames) {
		r.next = 0
		err := r.source.fill(&r.batch)
		r.announce(&r.batch)
		if err != nil {
			return nil, err
		}
	}
	frame := &r.batch.Frames[r.next]
	r.next++
	record, failure := r.decoder.decode(&r.batch, frame)
	if failure != nil {
		return nil, failure
	}
	if r.ReuseRecord {
		return record, nil
	}
	return record.clone(), nil
}

// start makes the source, which fixes the Reader's format, encoding and selection.
func (r *Reader) start() {
	if r.source != nil {
		return
	}
	s := &source{members: r.members, pages: r.pages, format: r.Format, encoding: r.Encoding}
	s.members.Notice = func(notice message.Text) { s.notices = append(s.notices, notice) }
	r.source = s
	r.selection = new(r.Select)
}

// nextBatch fills b for Process, first with the frames that Read has left.
func (r *Reader) nextBatch(b *batch) error {
	if r.next == len(r.batch.Frames) {
		return r.source.fill(b)
	}
	*b = r.batch
	b.Frames = b.Frames[r.next:]
	r.batch = batch{}
	r.next = 0
	return nil
}

// announce passes the notices and pages of a batch to the caller, once.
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
	b.Notices = b.Notices[:0]
	b.Pages = b.Pages[:0]
}
