package marc

import (
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/marcxml"
)

// A source turns an input into batches. It opens a stream for each member in
// turn, and decides what the failure of one means for the others.
type source struct {
	members  *archive.Walker
	pages    *marcxml.Pages // nil unless the members are pages
	format   Format
	encoding Encoding
	verbatim bool // for Rewrite: every byte of the input goes into a batch

	stream  *stream        // nil between members
	notices []message.Text // from members, for the next batch
	records int            // in the members that have ended
	usable  bool           // some member has ended that was in a known format
	err     error          // the first failure of a member, returned after the last member

	pageFailed bool // the pages that follow are then not asked for
}

// fill replaces the contents of b, or returns an error. Even then b may have
// notices and pages.
func (s *source) fill(b *batch) error {
	b.reset()
	err := s.fillFromMembers(b)
	b.Notices = append(b.Notices, s.notices...)
	s.notices = nil
	return err
}

func (s *source) fillFromMembers(b *batch) error {
	for b.isEmpty() {
		if s.stream == nil {
			if err := s.startMember(); err != nil {
				return err
			}
		}
		before := len(b.Notices)
		err := s.stream.fill(b)
		for i := before; i < len(b.Notices); i++ {
			b.Notices[i] = s.stream.withName(b.Notices[i])
		}
		if err != nil {
			s.endMember(b, err)
		}
	}
	return nil
}

// startMember opens the next stream, or returns the error that ends the input.
// If the member cannot be opened, it is the stream that returns the error.
func (s *source) startMember() error {
	if s.pageFailed {
		return s.err
	}
	member, err := s.members.Next()
	if errors.Is(err, io.EOF) {
		return s.outcome()
	}
	_, damaged := errors.AsType[*archive.DamageError](err)
	switch {
	case isProse(member.Name):
		err = container.NotMARC("input.prose")
	case errors.Is(err, archive.ErrOtherKind) && !damaged:
		err = message.Key("common.colon").Err(ErrNotMARC, err)
	}
	s.stream = &stream{
		name:     member.Name,
		input:    member,
		format:   s.format,
		encoding: s.encoding,
		verbatim: s.verbatim,
		err:      err,
	}
	if s.pages != nil && member.Name == "" {
		s.stream.xmlSplitter = s.pages.Next()
		s.stream.at.Record = s.records
	}
	if s.verbatim && (member.Name != "" || s.pages != nil) {
		return cannotRewrite(message.Key("rewrite.archive").Err())
	}
	return nil
}

// endMember closes the stream that has returned err. A failure becomes an
// unreadable record, a notice, or the error of the whole input.
func (s *source) endMember(b *batch, err error) {
	ended := s.stream
	s.stream = nil
	inArchive := ended.name != ""
	_, damaged := errors.AsType[*archive.DamageError](err)
	// Damage costs one record if there are others to keep. A Rewrite must stop,
	// since its copy would lack the rest.
	survivable := damaged && !s.verbatim && (inArchive || s.usable || ended.splitter != nil)
	mayHoldRecords := isNamedLikeRecords(ended.name) || errors.Is(err, errors.ErrUnsupported)
	unrelatedFile := inArchive && errors.Is(err, ErrNotMARC) && !mayHoldRecords
	switch {
	case errors.Is(err, io.EOF):
		s.usable = true
	case survivable:
		ended.at.Record++
		reason := message.Each(func(v message.Language) string { return v.Explain(err) })
		lost := container.Failed(reason, ended.at)
		lost.Damaged = true
		b.Add(lost)
		s.usable = true
	case unrelatedFile || s.err != nil:
		b.Notices = append(b.Notices, ended.withName(message.Key("input.skipped").Text(err)))
	case inArchive:
		s.err = message.Key("common.colon").Err(ended.name, err)
	default:
		s.err = err
		s.pageFailed = s.pages != nil
	}
	s.records = ended.at.Record
}

// outcome returns the error that follows the last member.
func (s *source) outcome() error {
	switch {
	case s.err != nil:
		return s.err
	case !s.usable:
		return container.NotMARC("input.no-member")
	}
	return io.EOF
}

// isLarge reports whether the input is past its first member, or well into it.
func (s *source) isLarge() bool {
	return s.usable || s.stream != nil && s.stream.at.Offset > bufferSize/2
}

var (
	proseNames       = []string{"readme", "lisezmoi", "lisez-moi", "license", "licence"}
	recordExtensions = []string{".mrc", ".marc", ".iso", ".iso2709", ".mrk", ".seq", ".unimarc", ".marcxml"}

	compressedExtensions = []string{".gz", ".bz2", ".xz", ".zst", ".br"}
)

// isProse recognises the documents that come with an export. They are skipped
// by name, because they may quote fields, which would be taken for records.
func isProse(name string) bool {
	base := strings.ToLower(path.Base(name))
	stem, _, _ := strings.Cut(base, ".")
	return path.Ext(base) == ".md" || slices.Contains(proseNames, stem)
}

// isNamedLikeRecords reports whether a member should hold records. It is an
// error if such a one does not, since skipping it would hide a loss.
func isNamedLikeRecords(name string) bool {
	name = strings.ToLower(name)
	if slices.Contains(compressedExtensions, path.Ext(name)) {
		name = strings.TrimSuffix(name, path.Ext(name))
	}
	return slices.Contains(recordExtensions, path.Ext(name))
}
