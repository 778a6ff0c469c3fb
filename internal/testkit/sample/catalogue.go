package sample

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/area0-project/area0/marc"
)

// codings are sets of coded fields in the styles of the BnF, the Sudoc and Koha
// sites, the most frequent first.
var codings = [][]string{
	{"181 #0 $601$ai $bxxxe  ", "181 ## $602$ctxt$2rdacontent", "182 #0 $601$an", "182 ## $602$cn$2rdamedia"},
	{},
	{
		"181 #0 $601$ai $bxxxe  $ab $bxb2e  ", "181 ## $602$ctxt$csti$2rdacontent",
		"182 #0 $601$an", "182 ## $602$cn$2rdamedia",
	},
	{
		"181 ## $6z01$ctxt$2rdacontent", "181 #1 $6z01$ai#$bxxxe##",
		"182 ## $6z01$cn$2rdamedia", "182 #1 $6z01$an",
		"183 #1 $6z01$anga$2RDAfrCarrier",
	},
	{"181 ## $ctxt$2rdacontent", "182 ## $cn$2rdacontent"},
	{"181 #1 $6z01$ai#$bxxxe##", "182 #1 $6z01$ab", "183 #1 $6z01$aceb$2RDAfrCarrier"},
	{
		"181 #1 $6z01$ai3$bxxxe##", "181 #1 $6z02$ah2$bbxxa##",
		"182 #1 $6z01$an", "182 #1 $6z02$aa",
		"183 ## $anc$asd$2rdacarrier",
	},
	{"203 ## $aTexte$bvisuel$csans médiation", "283 ## $avolume$2rdacarrier"},
	{"181 #1 $ai4$bxxe##", "182 #1 $an"},
	{"181 #1 $ab4$ba2ea", "182 #1 $ag"},
}

// kinds are kinds of resource, the most frequent first: the type in the record
// label, and field 215 with room for a number.
var kinds = []struct{ recordType, extent string }{
	{"a", "1 vol. (%d p.)$cill.$d21 cm"},
	{"g", "1 DVD (%d min)$ccoul., sonore$e1 livret"},
	{"j", "2 disques compacts (%d min)$d12 cm"},
	{"a", "XII-%d p.$ctout en ill. en coul.$d32 cm"},
	{"c", "1 partition (%d p.)$d31 cm"},
}

var words = strings.Fields(`
	le la les des du un une et de en pour sur histoire voyage rivière été jardin mémoire nuit ville
	maison enfants lumière forêt récit poèmes regard étude siècle nord édition illustré cartes traduit
	roman lecture bord`)

// fillerTags are fields that area0 does not read, but that a reader has to get past.
var fillerTags = strings.Fields("410 606 606 608 676 700 702 801 801 830 901 942 995 995")

// A Catalogue makes records of some 2,000 bytes and 35 fields, like a public
// library's. The same seed gives the same records.
type Catalogue struct {
	// Varied gives each record coded fields that hardly any other has.
	Varied bool
	// HalfCoded leaves about half of the records, among them discs and films, without codes.
	HalfCoded bool

	random *rand.Rand
	made   int // records so far
}

// NewCatalogue returns the Catalogue of a seed.
func NewCatalogue(seed uint64) *Catalogue {
	return &Catalogue{random: rand.New(rand.NewPCG(seed, 0))}
}

// Records returns the next n records.
func (c *Catalogue) Records(n int) []*marc.Record {
	records := make([]*marc.Record, n)
	for i := range records {
		records[i] = c.next()
	}
	return records
}

func (c *Catalogue) next() *marc.Record {
	c.made++
	coding := c.coding()
	kind := kinds[0]
	if c.HalfCoded && c.random.IntN(5) < 2 {
		coding = nil
		kind = kinds[c.skewedIndex(len(kinds))]
	}
	before := []string{
		"LDR " + Label[:6] + kind.recordType + Label[7:],
		fmt.Sprintf("001 %09d", c.made),
		fmt.Sprintf("003 https://example.org/notice/%09d", c.made),
		"005 20260105093000.0",
		fmt.Sprintf("010 ## $a978-2-%09d$bbr.$d%d EUR", c.random.IntN(1e9), 5+c.random.IntN(30)),
		"100 ## $a20260105d2025    m  y0frey50      ba",
		"101 0# $afre", "102 ## $aFR", "105 ## $ay   z   000ay", "106 ## $ar",
	}
	after := []string{
		"200 1# $a" + c.text(6) + "$e" + c.text(4) + "$f" + c.text(3),
		"214 #0 $a" + c.text(1) + "$c" + c.text(2) + "$d2025",
		fmt.Sprintf("215 ## $a"+kind.extent, 40+c.random.IntN(400)),
		"330 ## $a" + c.text(20+c.random.IntN(80)),
	}
	for _, tag := range fillerTags {
		after = append(after, fmt.Sprintf("%s #1 $3%08d$a%s$b%s$4070", tag, c.random.IntN(1e8), c.text(3), c.text(2)))
	}
	return Record(slices.Concat(before, coding, after)...)
}

// skewedIndex returns an index below n, of which the first are by far the most likely.
func (c *Catalogue) skewedIndex(n int) int { return min(int(c.random.ExpFloat64()*2), n-1) }

// coding returns the coded fields of a record.
func (c *Catalogue) coding() []string {
	if !c.Varied {
		return codings[c.skewedIndex(len(codings))]
	}
	pick := func(codes string) byte { return codes[c.random.IntN(len(codes))] }
	link := c.random.IntN(100)
	return []string{
		fmt.Sprintf("181 #1 $6z%02d$ai%c$bxxx%c##", link, pick("#1234"), pick("de")),
		fmt.Sprintf("181 #1 $6z%02d$ab%c$b%c%c%c%c##",
			link, pick("#1234"), pick("xc"), pick("ab"), pick("23"), pick("abcde")),
		fmt.Sprintf("182 #1 $6z%02d$a%c", link, pick("abcdefgn")),
	}
}

// text returns that many words.
func (c *Catalogue) text(length int) string {
	chosen := make([]string, length)
	for i := range chosen {
		chosen[i] = words[c.random.IntN(len(words))]
	}
	return strings.Join(chosen, " ")
}
