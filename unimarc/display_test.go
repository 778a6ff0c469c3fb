package unimarc_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/area0-project/area0/unimarc"
)

// A displayCase is a record and its Area 0 in two languages.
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
func TestSpecificationExamplesAreDisplayedAndRaiseNoError(t *testing.T) {
	const (
		book        = "Text (visual) : unmediated"
		livre       = "Texte (visuel) : sans médiation"
		disc        = "Music (performed) : audio"
		disque      = "Musique (interprétée) : audio"
		score       = "Music (notated ; visual) : unmediated"
		partition   = "Musique (notée ; visuelle) : sans médiation"
		relief      = "Image (cartographic ; still ; 2-dimensional ; tactile) : unmediated"
		carte       = "Image (cartographique ; fixe ; bidimensionnelle ; tactile) : sans médiation"
		reliefTerms = "203 ## $aImage$bcartographic$bstill$b2-dimensional$btactile$cunmediated"
	)
	cases := map[string]displayCase{
		"181 1": {
			fields: "181 #1 $6z01$ai4$bxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #1 $6z01$an ¶ " +
				"182 #0 $6z02$cn$2rdamedia ¶ 183 #1 $anc$2rdacarrier",
			english: book,
			french:  livre,
		},
		"181 2": {
			fields: "181 #0 $6z01$ai4$baxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #0 $6z01$an ¶ " +
				"182 #0 $6z02$cn$2rdamedia ¶ 183 #0 $anc$2rdacarrier ¶ 203 ## $aText$bvisual$cunmediated ¶ " +
				"283 ## $avolume$2rdacarrier",
			english: book,
			french:  livre,
		},
		"181 3": {
			fields: "181 #1 $6z01$ad4$bbxxa## ¶ 181 #0 $6z02$cprm$2rdacontent ¶ 182 #1 $6z01$aa ¶ " +
				"182 #0 $6z02$cs$2rdamedia ¶ 183 #1 $asd$2rdacarrier",
			english: disc,
			french:  disque,
		},
		"181 4": {
			fields: "181 #0 $6z01$ad4$bbxxa## ¶ 181 #0 $6z02$cprm$2rdacontent ¶ 182 #0 $6z01$aa ¶ " +
				"182 #0 $6z02$cs$2rdamedia ¶ 183 #0 $asd$2rdacarrier ¶ 203 ## $aMusic$bperformed$caudio ¶ " +
				"283 ## $aaudio disc$2rdacarrier",
			english: disc,
			french:  disque,
		},
		"181 5": {
			fields: "181 #1 $6z01$ab4$bcb2d## ¶ 181 #0 $6z02$ccrt$2rdacontent ¶ 182 #1 $6z01$an ¶ " +
				"182 #0 $6z02$cn$2rdamedia ¶ 183 #1 $anb$2rdacarrier",
			english: relief,
			french:  carte,
		},
		"181 6": {
			fields: "181 #0 $6z01$ab4$bcb2d## ¶ 181 #0 $6z02$ccrt$2rdacontent ¶ 182 #0 $6z01$an ¶ " +
				"182 #0 $6z02$cn$2rdamedia ¶ 183 #0 $anb$2rdacarrier ¶ " + reliefTerms + " ¶ " +
				"283 ## $asheet$2rdacarrier",
			english: relief,
			french:  carte,
		},
		"181 7": {
			fields:  "181 #0 $ad4$baxxe## ¶ 182 #0 $an ¶ 203 ## $aMusic$bnotated$bvisual$cunmediated",
			english: score,
			french:  partition,
		},
		"181 8": {
			fields: "181 #1 $6z01$ai4$baxxe## ¶ 181 #0 $6z02$ctxt$2rdacontent ¶ 182 #1 $6z01$ab ¶ " +
				"182 #0 $6z02$cc$2rdamedia ¶ 183 #0 $acr$2rdacarrier ¶ 283 ## $aonline resource$2rdacarrier",
			english: "Text (visual) : electronic",
			french:  "Texte (visuel) : électronique",
		},
		"181 9": {
			fields:  "181 #1 $ae2$bxxxe## ¶ 181 #1 $ab2$bxb2c### ¶ 182 #1 $an",
			english: "Object (visual). Image (still ; 2-dimensional ; olfactory) : unmediated",
			french:  "Objet (visuel). Image (fixe ; bidimensionnelle ; olfactive) : sans médiation",
		},
		"181 French 2": {
			fields: "181 #0 $ad4$bbxxa## ¶ 181 #0 $cprm$2rdacontent ¶ 182 #0 $aa ¶ 182 #0 $cs$2rdamedia ¶ " +
				"203 ## $aMusic$bperformed$caudio",
			english: disc,
			french:  disque,
		},
		"181 French 3": {
			fields: "181 #1 $6z01$ad4$baxxe## ¶ 181 #1 $6z02$ad4$bbxxa## ¶ " +
				"181 #1 $6z03$ai2$bxxxe##$ad2$baxxe##$ad2$bbxxa## ¶ 182 #1 $6z01$an ¶ 182 #1 $6z02$aa ¶ " +
				"182 #1 $6z03$ab",
			english: score + " + " + disc +
				" + Text (visual). Music (notated ; visual). Music (performed) : electronic",
			french: partition + " + " + disque +
				" + Texte (visuel). Musique (notée ; visuelle). Musique (interprétée) : électronique",
		},
		"181 French 4": {
			fields:  "181 #1 $ai3$bxxxe##$ab1$bxb2e## ¶ 182 #1 $an",
			english: "Text (visual). Image (still ; 2-dimensional ; visual) : unmediated",
			french:  "Texte (visuel). Image (fixe ; bidimensionnelle ; visuelle) : sans médiation",
		},
		"182 1, 181 French 1": {
			fields:  "181 #1 $ab4$bcb2d## ¶ 182 #1 $an",
			english: relief,
			french:  carte,
		},
		"182 2": {
			fields:  "181 #1 $ad4$bbxx### ¶ 182 #1 $aa",
			english: disc,
			french:  disque,
		},
		"203 1": {
			fields:  "181 #0 $ab4$bcb2d## ¶ 182 #0 $an ¶ " + reliefTerms,
			english: relief,
			french:  carte,
		},
		"145 1A, 1B, 2A": {
			fields:  "145 0# $ai $baxxe## ¶ 145 0# $ctxt $2rdacontent",
			english: "Text (visual)",
			french:  "Texte (visuel)",
		},
		"145 1C": {
			fields:  "145 ## $ah $bbxxa## ¶ 145 ## $cspw $2rdacontent",
			english: "Spoken word",
			french:  "Parole énoncée",
		},
		"145 2B": {
			fields:  "145 0# $ab$bxb2e## ¶ 145 0# $csti$2rdacontent",
			english: "Image (still ; 2-dimensional ; visual)",
			french:  "Image (fixe ; bidimensionnelle ; visuelle)",
		},
		"145 3A, 3B": {
			fields:  "145 0# $ad$baxxe## ¶ 145 0# $cntm$2rdacontent",
			english: "Music (notated ; visual)",
			french:  "Musique (notée ; visuelle)",
		},
		"145 3C": {
			fields:  "145 ## $ad$bbxxa## ¶ 145 ## $cprm$2rdacontent",
			english: "Music (performed)",
			french:  "Musique (interprétée)",
		},
		"145 4A, 4B": {
			fields:  "145 0# $ab$bxb2e## ¶ 145 0# $csti$2rdacontent ¶ 145 0# $ai$baxxe## ¶ 145 0# $ctxt$2rdacontent",
			english: "Image (still ; 2-dimensional ; visual). Text (visual)",
			french:  "Image (fixe ; bidimensionnelle ; visuelle). Texte (visuel)",
		},
	}
	checkDisplays(t, cases)
	for name, c := range cases {
		for _, finding := range describe(c.fields).Findings {
			assert.NotEqual(t, unimarc.Error, finding.Rule.Severity(), "%s: %v", name, finding)
		}
	}
}

func TestCodesAreDisplayedInEnglishAndFrench(t *testing.T) {
	checkDisplays(t, map[string]displayCase{
		"BnF links": {
			fields: "181 #0 $601$ad#$baxxe##$ai#$bxxxe## ¶ 181 ## $602$cntm$ctxt$2rdacontent ¶ 182 #0 $601$an ¶ " +
				"182 ## $602$cn$2rdamedia",
			english: "Music (notated ; visual). Text (visual) : unmediated",
			french:  "Musique (notée ; visuelle). Texte (visuel) : sans médiation",
		},
		"two links to one media type": {
			fields:  "181 #1 $6z01$ai$bxxxd## ¶ 181 #1 $6z02$ae$bxxxd## ¶ 182 #1 $6z01$an ¶ 182 #1 $6z02$an",
			english: "Text (tactile). Object (tactile) : unmediated",
			french:  "Texte (tactile). Objet (tactile) : sans médiation",
		},
		"links in every form": {
			fields:  "181 #1 $P01$af ¶ 181 #1 $6z02182$ag ¶ 182 #1 $602$aa ¶ 182 #1 $6z01$ab",
			english: "Program : electronic + Sounds : audio",
			french:  "Programme : électronique + Sons : audio",
		},
		"a field with two links": {
			fields:  "181 #1 $6z01$6z02$af ¶ 181 #1 $6z02$aa ¶ 182 #1 $6z01$ac ¶ 182 #1 $6z02$ab",
			english: "Program : microform + Program. Dataset : electronic",
			french:  "Programme : microforme + Programme. Données : électronique",
		},
		"the only content takes each media type": {
			fields:  "181 #1 $af ¶ 182 #1 $ab ¶ 182 #1 $ac",
			english: "Program : electronic + Program : microform",
			french:  "Programme : électronique + Programme : microforme",
		},
		"no guess between media types": {
			fields:  "181 #1 $af ¶ 181 #1 $ag ¶ 182 #1 $ab ¶ 182 #1 $aa",
			english: "Program. Sounds",
			french:  "Programme. Sons",
		},
		"RDA only": {
			fields:  "181 ## $cTDM$2RDAcontent ¶ 182 ## $cc$2rda-frmedia",
			english: "Image (moving ; 3-dimensional) : electronic",
			french:  "Image (animée ; tridimensionnelle) : électronique",
		},
		"media type from the carrier": {
			fields:  "181 ## $cspw ¶ 183 ## $asd",
			english: "Spoken word : audio",
			french:  "Parole énoncée : audio",
		},
		"feminine plural": {
			fields:  "181 #1 $aa$bcxxe##",
			english: "Dataset (cartographic ; visual)",
			french:  "Données (cartographiques ; visuelles)",
		},
		"masculine plural": {
			fields:  "181 #1 $ag$bbxxa##",
			english: "Sounds (performed)",
			french:  "Sons (interprétés)",
		},
		"two senses imply nothing": {
			fields:  "181 #1 $ab$bxa2ea",
			english: "Image (moving ; 2-dimensional ; visual ; aural)",
			french:  "Image (animée ; bidimensionnelle ; visuelle ; auditive)",
		},
		"notated music keeps aural": {
			fields:  "181 #1 $ad$baxxa##",
			english: "Music (notated ; aural)",
			french:  "Musique (notée ; auditive)",
		},
		"fill characters and capitals": {
			fields:  `181 #1 $a I|$b_^-E\ ¶ 182 #1 $a N `,
			english: "Text (visual) : unmediated",
			french:  "Texte (visuel) : sans médiation",
		},
		"extent none": {
			fields:  "181 #1 $ab0$bxb2e##$ae4",
			english: "Object",
			french:  "Objet",
		},
		"a content for each $b": {
			fields:  "181 #1 $ad$baxxe##$bbxxa##",
			english: "Music (notated ; visual). Music (performed)",
			french:  "Musique (notée ; visuelle). Musique (interprétée)",
		},
		"the same reading once": {
			fields:  "181 #1 $ai1$baxxe##$ai3$bxxxe##",
			english: "Text (visual)",
			french:  "Texte (visuel)",
		},
		"a bad $b costs only itself": {
			fields:  "181 #1 $ad$bbxq### ¶ 182 #1 $aa",
			english: "Music : audio",
			french:  "Musique : audio",
		},
		"a bad $a costs its $b": {
			fields:  "181 #1 $asti$bxb2e##$ai",
			english: "Text",
			french:  "Texte",
		},
		"no content, no display": {
			fields:  "182 #1 $an",
			english: "",
			french:  "",
		},
	})
}

func TestTypedTermsAreDisplayedInEnglishAndFrench(t *testing.T) {
	checkDisplays(t, map[string]displayCase{
		"French, repeated": {
			fields:  "203 ## $aObjet$btactile$csans médiation ¶ 203 ## $aSons$caudio",
			english: "Object (tactile) : unmediated + Sounds : audio",
			french:  "Objet (tactile) : sans médiation + Sons : audio",
		},
		"case, accents and gender": {
			fields:  "203 ## $aMUSIQUE$binterprete$cElectronique",
			english: "Music (performed) : electronic",
			french:  "Musique (interprétée) : électronique",
		},
		"other labels": {
			fields:  "203 ## $aimage$btwo-dimensional$cimmédiat",
			english: "Image (2-dimensional) : unmediated",
			french:  "Image (bidimensionnelle) : sans médiation",
		},
		"typed punctuation": {
			fields:  "203 ## $aImage$b(fixe ;$b visuelle) :$cvidéo.",
			english: "Image (still ; visual) : video",
			french:  "Image (fixe ; visuelle) : vidéo",
		},
		"the whole area in $a": {
			fields:  "203 ## $aTexte (visuel) : microforme",
			english: "Text (visual) : microform",
			french:  "Texte (visuel) : microforme",
		},
		"implied terms are shown": {
			fields:  "203 ## $aText$bnotated$bvisual",
			english: "Text (notated ; visual)",
			french:  "Texte (noté ; visuel)",
		},
		"unknown terms as typed": {
			fields:  "203 ## $aTexte$bgros caractères$cpapier",
			english: "Text (gros caractères) : papier",
			french:  "Texte (gros caractères) : papier",
		},
		"indicator 0 leaves it": {
			fields:  "181 #0 $ai$bxxxe## ¶ 182 #0 $an ¶ 203 ## $aText$cunmediated",
			english: "Text : unmediated",
			french:  "Texte : sans médiation",
		},
		"indicator 1 overrules it": {
			fields:  "181 #1 $ai$bxxxe## ¶ 182 #0 $an ¶ 203 ## $aText$cunmediated",
			english: "Text (visual) : unmediated",
			french:  "Texte (visuel) : sans médiation",
		},
		"only a 181 with $a can": {
			fields:  "181 #1 $ctxt$2rdacontent ¶ 203 ## $aText$cunmediated",
			english: "Text : unmediated",
			french:  "Texte : sans médiation",
		},
	})
}

func TestADisplayFallsBackToTheParentLanguageAndThenToEnglish(t *testing.T) {
	d := describe("181 #1 $ad$baxxe##")
	assert.Equal(t, "Musique (notée ; visuelle)", d.Area0("fr-CA"))
	assert.Equal(t, "Music (notated ; visual)", d.Area0("de"))
}
