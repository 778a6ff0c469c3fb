package explain

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/cmd/internal/encode"
)

func TestPastedTextIsReadAsPeoplePasteIt(t *testing.T) {
	const book = "Text (visual) : unmediated"
	const sudoc = "181 #1 $6z01$ai#$bxxxe##\n182 #1 $6z01$an\n"
	for typed, c := range map[string]struct{ says, lacks string }{
		"181 #1 $ai#$bxxxe##\n\n\n181 ## $ctxt$2rdacontent\n182 #1 $an":                          {book, "ignored"},
		"181 #1 $ai $bxxxe   \r\n182 #1 $an \r\n":                                                {book, "length"},
		"181 #1 $ai#\n  $bxxxe## ¶ 182 #1 $an":                                                   {book, "ignored"},
		"181 #1 $ai#$bxxxe##\nl82 #1 $an":                                                        {"three digits: l82 #1 $an", book},
		"EX 1:  181 #1 $ai#$bxxxe##\nOR\n182 #1 $an\nRDA is cited here.":                         {book + "\n\nignored, since it is no field: EX 1:\n", "error"},
		"182 #1 $an\nThe display is made by field\n182. See $a above.":                           {"no field: 182. See $a above.", "error"},
		"181 #1 $ai#\nOR\n$bxxxe##":                                                              {"three digits: $bxxxe##", "visual"},
		"200 1# $aA\n337 ## $aWindows 95":                                                        {"not-coded", "unknown-term"},
		"181 #1 $6z01$6z02$ai#$bxxxe##\n181 #1 $6z03$ad#\n182 #1 $6z01$an\n182 #1 $6z02$6z03$aa": {"Music : audio", "unplayable-content"},
		"181 ## $ctxt$2rdacontent 182 ## $an 183 ## $anc$2rdacarrier":                            {"nc volume", "warning"},
		"203 ## $aTexte$bvisuel$csans\n médiation":                                               {book, "ignored"},
		"181 #1 $ai#$bxxxe##\n182 #1 $an\n  A book.":                                             {"no field: A book.", "error"},
		"[EX 1]\n181 #1 $ai#\nl82 #1 $an":                                                        {"three digits: l82 #1 $an", book},
		Joined([]string{"181 #1 $ai#", "l82 #1 $an"}):                                            {"three digits: l82 #1 $an", book},
		"337 ## $aWindows 95":                                                                    {"not-coded", "unknown-term"},
		"336 ## $atext$btxt":                                                                     {"add $2rdacontent", "UNIMARC"},
		"181 ## $ctxt$2rdacontnet":                                                               {"note source-form", "warning"},
		"183 ## $anc$2RDAfrCarrier":                                                              {"write $2rdacarrier", "warning"},
		"181 #1 $ai#$bxxx#e#":                                                                    {"note blank-position", "warning"},
		"183 ## $aqq$2rdacarrier":                                                                {"(see area0 vocab show RDACarrier)", "warning"},
		"203 ## $aTexte$bvisuel":                                                                 {"content qualification  visual (code e)", "warning"},
		sudoc + "181 #1 $6z01$ad#$bbxxa##\n182 #1 $6z01$aa":                                      {"warning unplayable-content", "error"},
		sudoc + "181 #1 $6z02$ad#$bbxxa##\n182 #1 $6z02$aa":                                      {book + " + Music", "warning"},
	} {
		paste, err := NewPaste(typed, encode.Encoder{})
		require.NoError(t, err, typed)
		record, err := paste.Read()
		require.NoError(t, err, typed)
		_, err = paste.Read()
		require.ErrorIs(t, err, io.EOF, typed)
		explainer := Explainer{Languages: []string{"en"}}
		said := explainer.Explain(record) + explainer.Remarks(paste)
		assert.Contains(t, said, c.says, typed)
		assert.NotContains(t, said, c.lacks, typed)
	}
}

func TestAFileOfRecordsIsNotOneRecord(t *testing.T) {
	for input, want := range map[string]bool{
		"EX 2\n181 #1 $ai\n\n182 #1 $an\nA remark.\n": true,
		"001 a\n182 #1 $an\n181 #1 $ai\n":             true,
		"181 #1 $ai\n182 #1 $an\n\n181 #1 $ab\n":      false,
		"001 a\n\n182 #1 $an\n181 #1 $ai\n":           true,
		"181 #1 $ai\n\n181 #1 $ab\n":                  false,
		"181 #1 $ai\n\n181 #1 $ab\n\n182 #1 $an\n":    true,
		"001 a\n001 b\n182 #1 $an\n":                  false,
		"<record>\n181 #1 $ai\n</record>":             false,
		"181 #1 $ai\xe9\n":                            false,
		"No field at all\n":                           false,
		strings.Repeat("181 #1 $ai\n", mostLines):     false,
	} {
		assert.Equal(t, want, IsOneRecord(input), "%.40q", input)
	}
}

func TestAMistypedTagAloneIsAFault(t *testing.T) {
	_, err := NewPaste("l82 #1 $an", encode.Encoder{})
	assert.ErrorContains(t, err, "three digits: l82 #1 $an")
}
