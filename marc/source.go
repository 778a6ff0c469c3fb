package marc

import (
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/archive"
	"github.com/area0-project/area0/marc/internal/container"
)

// A source turns an input, and each of its members in turn, into batches.
type source struct {
	members  *archive.Walker
	format   Format
	encoding Encoding
	verbatim bool // for Rewrite

	stream  *stream // nil between members
	notices []message.Text
	usable  bool  // some member was in a known format
	err     error // the first failure of a member, which waits for the others
}

// fill replaces the contents of b, or returns an error. Even then b may have
// notices and pages.
func (s *source) fill(b *batch) error {
	b.Frames, b.Notices, b.Pages = b.Frames[:0], b.Notices[:0], b.Pages[:0]
	b.Records, b.verbatim = b.Records[:0], nil
	defer func() { b.Notices, s.notices = append(b.Notices, s.notices...), nil }()
	for len(b.Frames)+len(b.verbatim) == 0 {
		if s.stream == nil {
			member, err := s.members.Next()
			if errors.Is(err, io.EOF) {
				return s.outcome()
			}
			s.stream = &stream{name: member.Name, input: member, format: s.format, encoding: s.encoding, err: err, verbatim: s.verbatim}
			if s.verbatim && member.Name != "" {
				return message.Key("rewrite.archive").Err()
			}
			if isProse(member.Name) {
				s.stream.err = container.NotMARC("input.prose")
			}
		}
		before := len(b.Notices)
		err := s.stream.fill(b)
		for i, notice := range b.Notices[before:] {
			b.Notices[before+i] = s.stream.named(notice)
		}
		if err != nil {
			s.endMember(b, err)
		}
	}
	return nil
}

func (s *source) endMember(b *batch, err error) {
	ended := s.stream
	s.stream = nil
	_, damaged := errors.AsType[*archive.DamageError](err)
	switch inArchive := ended.name != ""; {
	case errors.Is(err, io.EOF):
		s.usable = true
	case damaged && !s.verbatim && (inArchive || s.usable || ended.splitter != nil):
		ended.at.Record++
		b.Add(container.Failed(message.Each(func(v message.Voice) string { return v.Explain(err) }), ended.at))
		s.usable = true
	case inArchive && errors.Is(err, ErrNotMARC) && !promisesRecords(ended.name):
		b.Notices = append(b.Notices, ended.named(message.Key("input.skipped").Text(err)))
	case s.err != nil:
		b.Notices = append(b.Notices, ended.named(message.Key("input.skipped").Text(err)))
	case inArchive:
		s.err = message.Key("common.colon").Err(ended.name, err)
	default:
		s.err = err
	}
}

func (s *source) isLarge() bool {
	return s.usable || s.stream != nil && s.stream.at.Offset > chunkSize/2
}

func (s *source) outcome() error {
	switch {
	case s.err != nil:
		return s.err
	case !s.usable:
		return container.NotMARC("input.no-member")
	}
	return io.EOF
}

// isProse recognises the files that come with an export, and may quote fields.
func isProse(name string) bool {
	base := strings.ToLower(path.Base(name))
	stem, _, _ := strings.Cut(base, ".")
	return path.Ext(base) == ".md" || slices.Contains([]string{"readme", "lisezmoi", "lisez-moi", "license", "licence"}, stem)
}

// promisesRecords reports whether skipping a member would hide a loss.
func promisesRecords(name string) bool {
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
	return slices.Contains([]string{".mrc", ".marc", ".iso", ".iso2709", ".mrk", ".seq", ".unimarc", ".marcxml"}, extension)
}

func (s *stream) named(notice message.Text) message.Text {
	if s.name == "" {
		return notice
	}
	return message.Key("common.colon").Text(s.name, notice)
}
