package marc

import (
	"errors"

	"github.com/area0-project/area0/internal/archive"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/container"
)

// These tell errors apart, with [errors.Is]. For an archive or a compression
// that may be sound but cannot be unpacked, there is [errors.ErrUnsupported].
var (
	// ErrNotMARC is for input that is in no known format.
	ErrNotMARC = container.ErrNotMARC
	// ErrEmpty is for input with nothing but white space. Such an error is also an ErrNotMARC.
	ErrEmpty = errors.New("empty input")
	// ErrDamaged is for an archive or compressed data that is damaged or cut
	// short. The error is a [*RecordError] if reading can go on.
	ErrDamaged = archive.ErrDamaged
	// ErrRefused is for a response in which a server withholds its records.
	ErrRefused = container.ErrRefused
	// ErrNoResponse is from [ReadResponse], for input that is not one response of a server.
	ErrNoResponse = errors.New("not one response of SRU or OAI-PMH")

	// ErrCannotRewrite is for an input, or one record, that [Reader.Rewrite] refuses.
	ErrCannotRewrite = errors.New("cannot be rewritten")
	// ErrUnsureEncoding is an ErrCannotRewrite that setting [Reader.Encoding] would avoid.
	ErrUnsureEncoding = errors.New("character set in doubt")

	// ErrUnknownFormat is for a name or a number that is no [Format].
	ErrUnknownFormat = errors.New("unknown format")
	// ErrUnknownEncoding is for a name that is no [Encoding].
	ErrUnknownEncoding = errors.New("unknown encoding")
)

// cannotRewrite makes an error an ErrCannotRewrite.
func cannotRewrite(why error) error { return message.Mark(why, ErrCannotRewrite) }
