package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/unimarc"
)

type displayCase struct{ fields, english, french string }

func checkDisplays(t *testing.T, cases map[string]displayCase) {
	t.Helper()
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			d := describe(c.fields)
			assert.Equal(t, c.english, d.Area0("en"))
			assert.Equal(t, c.french, d.Area0("fr"))
		})
	}
}

// The codes are those of the examples in the definitions of 181, 182, 203 and 145.
func TestSpecificationExamples(t *testing.T) {
	const (
		book, livre      = "Text (visual) : unmediated", "Texte (visuel) : sans médiation"
		disc, disque     = "Music (performed) : audio", "Musique (interprétée) : audio"
		score, partition = "Music (notated ; visual) : unmediated", "Musique (notée ; visuelle) : sans médiation"
		relief           = "Image (cartographic ; still ; 2-dimensional ; tactile) : unmediated"
		carte            = "Image (cartographique ; fixe ; bidimensionnelle ; tactile) : sans médiation"
		reliefTerms      = "203 ## $aImage$bcartographic$bstill$b2-dimensional$btactile$cunmediated"
	)
	cases := map[string]displayCase{
		"181 1": {"181 #1 $6z01$ai4$bxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #1 $6z01$an ¶ 182 #0 $6z02$cn$2rdamedia ¶ 183 #1 $anc$2rdacarrier", book, livre},
		"181 2": {"181 #0 $6z01$ai4$baxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #0 $6z01$an ¶ 182 #0 $6z02$cn$2rdamedia ¶ 183 #0 $anc$2rdacarrier ¶ " +
			"203 ## $aText$bvisual$cunmediated ¶ 283 ## $avolume$2rdacarrier", book, livre},
		"181 3": {"181 #1 $6z01$ad4$bbxxa## ¶ 181 #0 $6z02$cprm$2rdacontent ¶ 182 #1 $6z01$aa ¶ 182 #0 $6z02$cs$2rdamedia ¶ 183 #1 $asd$2rdacarrier", disc, disque},
		"181 4": {"181 #0 $6z01$ad4$bbxxa## ¶ 181 #0 $6z02$cprm$2rdacontent ¶ 182 #0 $6z01$aa ¶ 182 #0 $6z02$cs$2rdamedia ¶ 183 #0 $asd$2rdacarrier ¶ " +
			"203 ## $aMusic$bperformed$caudio ¶ 283 ## $aaudio disc$2rdacarrier", disc, disque},
		"181 5": {"181 #1 $6z01$ab4$bcb2d## ¶ 181 #0 $6z02$ccrt$2rdacontent ¶ 182 #1 $6z01$an ¶ 182 #0 $6z02$cn$2rdamedia ¶ 183 #1 $anb$2rdacarrier", relief, carte},
		"181 6": {"181 #0 $6z01$ab4$bcb2d## ¶ 181 #0 $6z02$ccrt$2rdacontent ¶ 182 #0 $6z01$an ¶ 182 #0 $6z02$cn$2rdamedia ¶ 183 #0 $anb$2rdacarrier ¶ " +
			reliefTerms + " ¶ 283 ## $asheet$2rdacarrier", relief, carte},
		"181 7": {"181 #0 $ad4$baxxe## ¶ 182 #0 $an ¶ 203 ## $aMusic$bnotated$bvisual$cunmediated", score, partition},
		"181 8": {"181 #1 $6z01$ai4$baxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #1 $6z01$ab ¶ 182 #0 $6z02$cc$2rdamedia ¶ 183 #0 $acr$2rdacarrier ¶ " +
			"283 ## $aonline resource$2rdacarrier", "Text (visual) : electronic", "Texte (visuel) : électronique"},
		"181 9": {"181 #1 $ae2$bxxxe## ¶ 181 #1 $ab2$bxb2c### ¶ 182 #1 $an",
			"Object (visual). Image (still ; 2-dimensional ; olfactory) : unmediated",
			"Objet (visuel). Image (fixe ; bidimensionnelle ; olfactive) : sans médiation"},
		"181 French 2": {"181 #0 $ad4$bbxxa## ¶ 181 #0 $cprm$2rdacontent ¶ 182 #0 $aa ¶ 182 #0 $cs$2rdamedia ¶ 203 ## $aMusic$bperformed$caudio", disc, disque},
		"181 French 3": {"181 #1 $6z01$ad4$baxxe## ¶ 181 #1 $6z02$ad4$bbxxa## ¶ 181 #1 $6z03$ai2$bxxxe##$ad2$baxxe##$ad2$bbxxa## ¶ " +
			"182 #1 $6z01$an ¶ 182 #1 $6z02$aa ¶ 182 #1 $6z03$ab",
			score + " + " + disc + " + Text (visual). Music (notated ; visual). Music (performed) : electronic",
			partition + " + " + disque + " + Texte (visuel). Musique (notée ; visuelle). Musique (interprétée) : électronique"},
		"181 French 4": {"181 #1 $ai3$bxxxe##$ab1$bxb2e## ¶ 182 #1 $an",
			"Text (visual). Image (still ; 2-dimensional ; visual) : unmediated",
			"Texte (visuel). Image (fixe ; bidimensionnelle ; visuelle) : sans médiation"},
		"182 1, 181 French 1": {"181 #1 $ab4$bcb2d## ¶ 182 #1 $an", relief, carte},
		"182 2":               {"181 #1 $ad4$bbxx### ¶ 182 #1 $aa", disc, disque},
		"203 1":               {"181 #0 $ab4$bcb2d## ¶ 182 #0 $an ¶ " + reliefTerms, relief, carte},
		"145 1A, 1B, 2A":      {"145 0# $ai $baxxe## ¶ 145 0# $ctxt $2rdacontent", "Text (visual)", "Texte (visuel)"},
		"145 1C":              {"145 ## $ah $bbxxa## ¶ 145 ## $cspw $2rdacontent", "Spoken word", "Parole énoncée"},
		"145 2B":              {"145 0# $ab$bxb2e## ¶ 145 0# $csti$2rdacontent", "Image (still ; 2-dimensional ; visual)", "Image (fixe ; bidimensionnelle ; visuelle)"},
		"145 3A, 3B":          {"145 0# $ad$baxxe## ¶ 145 0# $cntm$2rdacontent", "Music (notated ; visual)", "Musique (notée ; visuelle)"},
		"145 3C":              {"145 ## $ad$bbxxa## ¶ 145 ## $cprm$2rdacontent", "Music (performed)", "Musique (interprétée)"},
		"145 4A, 4B": {"145 0# $ab$bxb2e## ¶ 145 0# $csti$2rdacontent ¶ 145 0# $ai$baxxe## ¶ 145 0# $ctxt$2rdacontent",
			"Image (still ; 2-dimensional ; visual). Text (visual)", "Image (fixe ; bidimensionnelle ; visuelle). Texte (visuel)"},
	}
	checkDisplays(t, cases)
	for name, c := range cases {
		for _, finding := range describe(c.fields).Findings {
			assert.NotEqual(t, unimarc.Error, finding.Rule.Severity(), "%s: %v", name, finding)
		}
	}
}

func TestDisplayOfCodes(t *testing.T) {
	checkDisplays(t, map[string]displayCase{
		"BnF links": {"181 #0 $601$ad#$baxxe##$ai#$bxxxe## ¶ 181 ## $602$cntm$ctxt$2rdacontent ¶ 182 #0 $601$an ¶ 182 ## $602$cn$2rdamedia",
			"Music (notated ; visual). Text (visual) : unmediated", "Musique (notée ; visuelle). Texte (visuel) : sans médiation"},
		"two links to one media type": {"181 #1 $6z01$ai$bxxxd## ¶ 181 #1 $6z02$ae$bxxxd## ¶ 182 #1 $6z01$an ¶ 182 #1 $6z02$an",
			"Text (tactile). Object (tactile) : unmediated", "Texte (tactile). Objet (tactile) : sans médiation"},
		"links in every form": {"181 #1 $P01$af ¶ 181 #1 $6z02182$ag ¶ 182 #1 $602$aa ¶ 182 #1 $6z01$ab",
			"Program : electronic + Sounds : audio", "Programme : électronique + Sons : audio"},
		"a field with two links": {"181 #1 $6z01$6z02$af ¶ 181 #1 $6z02$aa ¶ 182 #1 $6z01$ac ¶ 182 #1 $6z02$ab",
			"Program : microform + Program. Dataset : electronic", "Programme : microforme + Programme. Données : électronique"},
		"the only content takes each media type": {"181 #1 $af ¶ 182 #1 $ab ¶ 182 #1 $ac",
			"Program : electronic + Program : microform", "Programme : électronique + Programme : microforme"},
		"no guess between media types": {"181 #1 $af ¶ 181 #1 $ag ¶ 182 #1 $ab ¶ 182 #1 $aa", "Program. Sounds", "Programme. Sons"},
		"RDA only": {"181 ## $cTDM$2RDAcontent ¶ 182 ## $cc$2rda-frmedia",
			"Image (moving ; 3-dimensional) : electronic", "Image (animée ; tridimensionnelle) : électronique"},
		"media type from the carrier":  {"181 ## $cspw ¶ 183 ## $asd", "Spoken word : audio", "Parole énoncée : audio"},
		"feminine plural":              {"181 #1 $aa$bcxxe##", "Dataset (cartographic ; visual)", "Données (cartographiques ; visuelles)"},
		"masculine plural":             {"181 #1 $ag$bbxxa##", "Sounds (performed)", "Sons (interprétés)"},
		"two senses imply nothing":     {"181 #1 $ab$bxa2ea", "Image (moving ; 2-dimensional ; visual ; aural)", "Image (animée ; bidimensionnelle ; visuelle ; auditive)"},
		"notated music keeps aural":    {"181 #1 $ad$baxxa##", "Music (notated ; aural)", "Musique (notée ; auditive)"},
		"fill characters and capitals": {`181 #1 $a I|$b_^-E\ ¶ 182 #1 $a N `, "Text (visual) : unmediated", "Texte (visuel) : sans médiation"},
		"extent none":                  {"181 #1 $ab0$bxb2e##$ae4", "Object", "Objet"},
		"a content for each $b":        {"181 #1 $ad$baxxe##$bbxxa##", "Music (notated ; visual). Music (performed)", "Musique (notée ; visuelle). Musique (interprétée)"},
		"the same reading once":        {"181 #1 $ai1$baxxe##$ai3$bxxxe##", "Text (visual)", "Texte (visuel)"},
		"a bad $b costs only itself":   {"181 #1 $ad$bbxq### ¶ 182 #1 $aa", "Music : audio", "Musique : audio"},
		"a bad $a costs its $b":        {"181 #1 $asti$bxb2e##$ai", "Text", "Texte"},
		"no content, no display":       {"182 #1 $an", "", ""},
	})
}

func TestDisplayOfTerms(t *testing.T) {
	checkDisplays(t, map[string]displayCase{
		"French, repeated": {"203 ## $aObjet$btactile$csans médiation ¶ 203 ## $aSons$caudio",
			"Object (tactile) : unmediated + Sounds : audio", "Objet (tactile) : sans médiation + Sons : audio"},
		"case, accents and gender": {"203 ## $aMUSIQUE$binterprete$cElectronique", "Music (performed) : electronic", "Musique (interprétée) : électronique"},
		"other labels":             {"203 ## $aimage$btwo-dimensional$cimmédiat", "Image (2-dimensional) : unmediated", "Image (bidimensionnelle) : sans médiation"},
		"typed punctuation":        {"203 ## $aImage$b(fixe ;$b visuelle) :$cvidéo.", "Image (still ; visual) : video", "Image (fixe ; visuelle) : vidéo"},
		"the whole area in $a":     {"203 ## $aTexte (visuel) : microforme", "Text (visual) : microform", "Texte (visuel) : microforme"},
		"implied terms are shown":  {"203 ## $aText$bnotated$bvisual", "Text (notated ; visual)", "Texte (noté ; visuel)"},
		"unknown terms as typed":   {"203 ## $aTexte$bgros caractères$cpapier", "Text (gros caractères) : papier", "Texte (gros caractères) : papier"},
		"indicator 0 leaves it":    {"181 #0 $ai$bxxxe## ¶ 182 #0 $an ¶ 203 ## $aText$cunmediated", "Text : unmediated", "Texte : sans médiation"},
		"indicator 1 overrules it": {"181 #1 $ai$bxxxe## ¶ 182 #0 $an ¶ 203 ## $aText$cunmediated", "Text (visual) : unmediated", "Texte (visuel) : sans médiation"},
		"only a 181 with $a can":   {"181 #1 $ctxt$2rdacontent ¶ 203 ## $aText$cunmediated", "Text : unmediated", "Texte : sans médiation"},
	})
}

func TestLanguageFallback(t *testing.T) {
	d := describe("181 #1 $ad$baxxe##")
	assert.Equal(t, "Musique (notée ; visuelle)", d.Area0("fr-CA"))
	assert.Equal(t, "Music (notated ; visual)", d.Area0("de"))
}
