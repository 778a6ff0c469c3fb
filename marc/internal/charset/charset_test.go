package charset

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheBytesCountAsWellAsTheClaims(t *testing.T) {
	for _, c := range []struct {
		claims       Claims
		stored, want string
	}{
		{Claims{Sets: "0103"}, "m\xc2ediath\xc1eque fran\xd0caise", "médiathèque française"},
		{Claims{Sets: "0103"}, "m\xe9diath\xe8que", "médiathèque"},
		{Claims{Sets: "50  "}, "vid\xc2eo", "vidéo"},
		{Claims{MARC8: true}, "vid\xe2eo \xb6uvre", "vidéo œuvre"},
		{Claims{MARC8: true}, "r\xe8gle p\xe2te", "règle pâte"},
		{Claims{Sets: "0189"}, "\xd2\xe5\xea\xf1\xf2", "Текст"},
		{Claims{Cyrillic: true}, "\xf4\xc5\xcb\xd3\xd4", "Текст"},
		{Claims{Sets: "0102"}, "\x92\xa5\xaa\xe1\xe2 \xaa\xad\xa8\xa3\xa8", "Текст книги"},
	} {
		decode := Choose(c.claims, []byte(c.stored)).Decoder()
		assert.Equal(t, c.want, string(decode(nil, []byte(c.stored))))
	}
}

func TestAccentsMoveBehindTheirLetter(t *testing.T) {
	assert.Equal(t, "q\u0301 e\u0302\u0301 \xc2", string(ISO5426(nil, []byte("\xc2q \xc3\xc2e \xc2"))))
}

func TestDamagedUTF8IsNoOtherCharacterSet(t *testing.T) {
	assert.True(t, IsDamagedUTF8([]byte("été coup\xc3")))
	assert.False(t, IsDamagedUTF8([]byte("\xe9t\xe9")))
	assert.True(t, IsDamagedUTF8([]byte("\xff\xfeTitle")))
	assert.False(t, IsDamagedUTF8([]byte("\xe2\xeb\xe8\xff\xfe\xf2")), "влияют, in Windows-1251")
}

func TestEncode(t *testing.T) {
	encoded, ok := NewEncoder(Named("Windows-1251")).Encode("Текст")
	assert.True(t, ok)
	assert.Equal(t, "\xd2\xe5\xea\xf1\xf2", encoded)
	_, ok = SetWindows1252.Encoder().Encode("Текст")
	assert.False(t, ok)
}
