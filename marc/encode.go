package marc

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/container"
	"github.com/area0-project/area0/marc/internal/scan"
)

// A textEncoder puts new text in the character set of its record, for one goroutine of a Rewrite.
type textEncoder struct {
	survey  func() *charset.Survey
	forced  *charset.Encoder // for batch.forced; made when first needed
	decoder *decoder         // of the claims; made when first needed
}

// encode leaves text in UTF-8 for XML, which can write a reference to any
// character, and for an input that is converted from UTF-16 and back.
func (e *textEncoder) encode(b *batch, f *container.Frame, text string) (string, error) {
	switch {
	case !isPlainText(text):
		return "", message.Key("rewrite.encoding").Err(text)
	case b.format == XML || b.wide != nil || scan.IsASCII([]byte(text)):
		return text, nil
	case b.forced == nil:
		return e.encodeLikeRecord(f, text)
	}
	if e.forced == nil {
		e.forced = charset.NewEncoder(b.forced)
	}
	return encodeWith(e.forced, text)
}

func (e *textEncoder) encodeLikeRecord(f *container.Frame, text string) (string, error) {
	if e.decoder == nil {
		e.decoder = newClaimsDecoder()
	}
	claims := e.decoder.decodeClaims(f)
	set := charset.ForWriting(claims, f.Data, e.survey)
	if set == charset.Unknown {
		return "", unsureEncoding(text)
	}
	encoded, err := encodeWith(set.Encoder(), text)
	if err == nil && !charset.ReadsBack(set, claims, f.Data, encoded) {
		return "", unsureEncoding(text)
	}
	return encoded, err
}

func encodeWith(encoder *charset.Encoder, text string) (string, error) {
	encoded, ok := encoder.Encode(text)
	if !ok {
		return "", message.Key("rewrite.encoding").Err(text)
	}
	return encoded, nil
}

func unsureEncoding(text string) error {
	return message.Mark(message.Key("rewrite.unsure-encoding").Err(text), ErrUnsureEncoding)
}
