package unimarc

import "github.com/area0-project/area0/marc"

// Fields.
var (
	wrongPosition = marc.Message{
		English: "%q has %q for the %s, so $%c was dropped; use %s",
		French:  "%q a %q pour l’élément « %s », la sous-zone $%c est donc ignorée ; utilisez %s"}
	formTooLong = marc.Message{
		English: "%q is more than a content form and an extent, so it was dropped; write for example $ai4",
		French:  "%q dépasse une forme du contenu et une part occupée, et est donc ignoré ; écrivez par exemple $ai4"}
	rdaCodeInA = marc.Message{
		English: "%q is an RDA code, not a content form, so it was dropped; write $c%s$2%s",
		French:  "%q est un code RDA et non une forme du contenu, et est donc ignoré ; écrivez $c%s$2%s"}
	qualificationTooLong = marc.Message{
		English: "%q has more than six positions, so it was dropped; write for example $bxxxe##",
		French:  "%q a plus de six positions, et est donc ignoré ; écrivez par exemple $bxxxe##"}
	qualificationAlone = marc.Message{
		English: "%q qualifies no content form, so it was dropped; put an $a before it in the same field",
		French:  "%q ne qualifie aucune forme du contenu, et est donc ignoré ; faites-le précéder d’un $a dans la même zone"}
	notACode = marc.Message{
		English: "%q is no %s, so it was dropped; use %s",
		French:  "%q n’est pas un %s, et est donc ignoré ; utilisez %s"}
	nothingCoded = marc.Message{
		English: "the field has no code in $a, $b or $c; add one or remove the field",
		French:  "la zone n’a aucun code en $a, $b ou $c ; ajoutez-en un ou supprimez la zone"}
	shifted = marc.Message{
		English: "%q lacks one x, and was read with its senses moved to position 3; write %q",
		French:  "il manque un x à %q, lu avec les sens déplacés en position 3 ; écrivez %q"}
	noSource = marc.Message{
		English: "%q has no source, and was read as RDA; add $2%s",
		French:  "%q n’a pas de source, et a été lu comme du RDA ; ajoutez $2%s"}
	otherSource = marc.Message{
		English: "%q names another list than that of %q; write $2%s",
		French:  "%q désigne une autre liste que celle de %q ; écrivez $2%s"}
	foreignSource = marc.Message{
		English: "the source %q is not known, so %q was not read; write $2%s for an RDA code",
		French:  "la source %q est inconnue, %q n’a donc pas été lu ; écrivez $2%s pour un code RDA"}
	extentIn145 = marc.Message{
		English: "145 has no extent; write $a%s alone",
		French:  "la zone 145 n’a pas de part occupée ; écrivez $a%s seul"}
	formIn145 = marc.Message{
		English: "145 has no code for “%s”; repeat the field for each form",
		French:  "la zone 145 n’a pas de code pour « %s » ; répétez la zone pour chaque forme"}
	onlyForImages = marc.Message{
		English: "only an image has a motion or a dimensionality, not “%s”; write x in positions 1 and 2 of $b",
		French:  "seule une image a un mouvement ou des dimensions, pas « %s » ; écrivez x aux positions 1 et 2 de $b"}
	notATerm = marc.Message{
		English: "%q is no known %s; use a term from area0 vocab show %s",
		French:  "%q n’est pas un terme connu pour l’élément « %s » ; utilisez un terme de area0 vocab show %s"}
	qualificationName = marc.Message{
		English: "content qualification",
		French:  "qualification du contenu"}
	termAlone = marc.Message{
		English: "%q qualifies no content form; put an $a before it",
		French:  "%q ne qualifie aucune forme du contenu ; faites-le précéder d’un $a"}
	opposedTerms = marc.Message{
		English: "%q contradicts an earlier qualification of the same form; repeat $a for each content",
		French:  "%q contredit une qualification précédente de la même forme ; répétez $a pour chaque contenu"}
)

// The letter of the format.
var (
	wrongLength = marc.Message{
		English: "%q has %d characters, where the format has %d",
		French:  "%q a %d caractères, là où le format en prévoit %d"}
	wrongIndicator = marc.Message{
		English: "indicator %d is %q; use %s",
		French:  "l’indicateur %d vaut %q ; utilisez %s"}
	oddLink = marc.Message{
		English: "%q was read as link %02d; the format writes $6z%02d",
		French:  "%q a été lu comme le lien %02d ; le format écrit $6z%02d"}
	notALink = marc.Message{
		English: "%q is no link, and was ignored; write for example $6z01",
		French:  "%q n’est pas un lien, et est ignoré ; écrivez par exemple $6z01"}
	repeated = marc.Message{
		English: "$%c is not repeatable; repeat the field instead",
		French:  "$%c n’est pas répétable ; répétez plutôt la zone"}
	notDefined = marc.Message{
		English: "$%c is not defined in this field, and was ignored; use %s",
		French:  "$%c n’est pas définie dans cette zone, et est ignorée ; utilisez %s"}
	noFields = marc.Message{
		English: "the record does not say what its resource is; add %s",
		French:  "la notice ne dit pas ce qu’est la ressource ; ajoutez %s"}
)

// The whole record.
var (
	contentsDisagree = marc.Message{
		English: "the RDA content type “%s” fits none of the ISBD contents (%s); in ISBD it is %s",
		French:  "le type de contenu RDA « %s » ne correspond à aucun des contenus ISBD (%s) ; en ISBD il s’écrit %s"}
	formsDisagree = marc.Message{
		English: "the text names the form “%s”, but the codes give %s; correct 203 or 181",
		French:  "le texte nomme la forme « %s », mais les codes donnent %s ; corrigez la zone 203 ou 181"}
	mediaDisagree = marc.Message{
		English: "the RDA media type “%s” is none of the ISBD ones (%s); in ISBD it is $a%s",
		French:  "le type de médiation RDA « %s » n’est aucun de ceux de l’ISBD (%s) ; en ISBD il s’écrit $a%s"}
	mediaTermsDisagree = marc.Message{
		English: "the text names the media type “%s”, but the codes give %s; correct 203 or 182",
		French:  "le texte nomme le type de médiation « %s », mais les codes donnent %s ; corrigez la zone 203 ou 182"}
	carrierDisagrees = marc.Message{
		English: "the carrier “%s” needs the media type “%s”, but the record has %s; correct one or add the other",
		French:  "le support « %s » demande le type de médiation « %s », mais la notice a %s ; corrigez l’un ou ajoutez l’autre"}
	carrierTermsDisagree = marc.Message{
		English: "the text names the carrier %q, which no 183 gives; correct 283 or 183",
		French:  "le texte nomme le support %q, qu’aucune zone 183 ne donne ; corrigez la zone 283 ou 183"}
	notLinked = marc.Message{
		English: "“%s” could belong to any of the media types (%s); give its field and its media type’s the same link, such as %s",
		French:  "« %s » peut relever de chacun des types de médiation (%s) ; donnez le même lien à sa zone et à celle de sa médiation, par exemple %s"}
	noContent = marc.Message{
		English: "the record has a media type or a carrier, but no content; add a %s",
		French:  "la notice a un type de médiation ou un support, mais pas de contenu ; ajoutez une zone %s"}
	noMedia = marc.Message{
		English: "the record has a content, but no media type; add a %s",
		French:  "la notice a un contenu, mais pas de type de médiation ; ajoutez une zone %s"}
	noIdentifier = marc.Message{
		English: "the record has no identifier; add a 001",
		French:  "la notice n’a pas d’identifiant ; ajoutez une zone 001"}
	labelSaysAuthority = marc.Message{
		English: "the label says authority record (%q), but there is a 181, 182 or 183, so it was read as bibliographic; use a bibliographic type such as a",
		French:  "le label indique une notice d’autorité (%q), mais il y a une zone 181, 182 ou 183, elle a donc été lue comme bibliographique ; utilisez un type bibliographique tel que a"}
	labelDisagrees = marc.Message{
		English: "the type of record is “%s”, which goes with %s, but the content is %s; correct one of them",
		French:  "le type de notice est « %s », qui va avec %s, mais le contenu est %s ; corrigez l’un des deux"}
)
