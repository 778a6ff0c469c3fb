package marc

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc/internal/charset"
	"github.com/area0-project/area0/marc/internal/scan"
)

// encode puts new text in the character set of the current record, or says why it
// cannot. It leaves text in UTF-8 for XML, which can write a reference to any
// character, and for an input that is converted from UTF-16 and back.
func (r *runner) encode(text string) (string, error) {
	switch b := &r.batch; {
	case !isPlainText(text):
		return "", message.Key("rewrite.encoding").Err(text)
	case b.format == XML || b.wide != nil || scan.IsASCII([]byte(text)):
		return text, nil
	case b.forced == nil:
		return r.encodeLikeRecord(text)
	}
	if r.forced == nil {
		r.forced = charset.NewEncoder(r.batch.forced)
	}
	return encodeWith(r.forced, text)
}

func (r *runner) encodeLikeRecord(text string) (string, error) {
	claims := r.decoder.claims()
	set := charset.ForWriting(claims, r.frame.Data, r.survey)
	if set == charset.Unknown {
		return "", unsureEncoding(text)
	}
	encoded, err := encodeWith(set.Encoder(), text)
	if err == nil && !charset.ReadsBack(set, claims, r.frame.Data, encoded) {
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
