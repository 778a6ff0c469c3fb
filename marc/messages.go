package marc

import "fmt"

// Why a record is unreadable.
var (
	tooLarge = Message{
		"the record is larger than the limit of 16 MiB",
		"la notice dépasse la limite de 16 Mio"}
	tooManyParts = Message{
		"the record has more than the limit of 500,000 fields and subfields",
		"la notice dépasse la limite de 500 000 zones et sous-zones"}
	tooDeep = Message{
		"the nesting is deeper than the limit of 1,000 levels",
		"l’imbrication dépasse la limite de 1 000 niveaux"}
	cutShort = Message{
		"the record is cut short",
		"la notice est tronquée"}
	fileCutShort = Message{
		"the document is cut short: records may be missing from here on",
		"le document est tronqué : des notices peuvent manquer à partir d’ici"}
	badCompression = Message{
		"the compressed data is damaged or cut short from here on (%v)",
		"les données compressées sont endommagées ou tronquées à partir d’ici (%v)"}
	notARecord = Message{
		"%d bytes that are not a record, starting with %q",
		"%d octets qui ne sont pas une notice, commençant par %q"}
	badDirectory = Message{
		"the directory is damaged or does not match the fields",
		"le répertoire est endommagé ou ne correspond pas aux zones"}
	noFields = Message{
		"the record has no MARC fields",
		"la notice n’a aucune zone MARC"}
	twoLabels = Message{
		"two records run into each other: there is a second record label",
		"deux notices se confondent : il y a un second label de notice"}
	badXML = Message{
		"the XML is damaged at %q",
		"le XML est endommagé à %q"}
	badJSON = Message{
		"the JSON is damaged (%v)",
		"le JSON est endommagé (%v)"}
	notMARCJSON = Message{
		`this is not MARC-in-JSON at %q; a field is {"001": "…"} or {"181": {"ind1": " ", "ind2": " ", "subfields": [{"a": "…"}]}}`,
		`ce n’est pas du MARC-in-JSON à %q ; une zone s’écrit {"001": "…"} ou {"181": {"ind1": " ", "ind2": " ", "subfields": [{"a": "…"}]}}`}
	badLine = Message{
		"line %d is not a field: %q; a field is written like 182 #1 $an",
		"la ligne %d n’est pas une zone : %q ; une zone s’écrit comme 182 #1 $an"}
	serverSaid = Message{
		"the server sent a diagnostic in place of the record: %q",
		"le serveur a envoyé un diagnostic à la place de la notice : %q"}
)

// What was repaired.
var (
	paddingSkipped = Message{
		"padding next to the record was skipped; records should follow each other directly",
		"du remplissage près de la notice a été ignoré ; les notices doivent se suivre directement"}
	wrongLength = Message{
		"the label gives the length %q, but the record has %d bytes",
		"le label donne la longueur %q, mais la notice a %d octets"}
	wrongBase = Message{
		"the label gives the base address %q, but the fields start at %d",
		"le label donne l’adresse de base %q, mais les zones commencent à %d"}
	wrongCounts = Message{
		`label positions 10 and 11 are %q; they were read as "22"`,
		`les positions 10 et 11 du label valent %q ; elles ont été lues comme "22"`}
	labelNotASCII = Message{
		"the label has characters outside ASCII; they were read as blanks",
		"le label contient des caractères hors ASCII ; ils ont été lus comme des blancs"}
	labelLength = Message{
		"the label has %d characters instead of 24",
		"le label a %d caractères au lieu de 24"}
	noLabel = Message{
		"the record has no label (leader)",
		"la notice n’a pas de label"}
	noTerminator = Message{
		"the record's terminator is missing",
		"le caractère de fin de notice manque"}
	wrongDirectory = Message{
		"the directory's lengths are not those of the fields in bytes; the fields were found by their terminators",
		"les longueurs du répertoire ne sont pas celles des zones en octets ; les zones ont été repérées par leurs caractères de fin"}
	oddTag = Message{
		"the tag %q is not three digits",
		"l’étiquette %q n’est pas formée de trois chiffres"}
	emptyField = Message{
		"field %s is empty",
		"la zone %s est vide"}
	noSubfieldCode = Message{
		"field %s has a subfield without a one-character code; it was skipped",
		"la zone %s a une sous-zone sans code d’un caractère ; elle a été ignorée"}
	badIndicators = Message{
		"field %s does not have two indicators; blanks were assumed",
		"la zone %s n’a pas deux indicateurs ; des blancs ont été supposés"}
	strayText = Message{
		"field %s has text outside any subfield, %q; it was skipped",
		"la zone %s a du texte hors de toute sous-zone, %q ; il a été ignoré"}
	wrappedLine = Message{
		"line %d has no tag; it was read as the rest of the line before",
		"la ligne %d n’a pas d’étiquette ; elle a été lue comme la suite de la précédente"}
	controlCharacter = Message{
		"the record has a control character, which its format forbids",
		"la notice contient un caractère de contrôle, interdit dans son format"}
	bareMarkup = Message{
		"a bare & or <, or an entity, was read as text; write &amp; and &lt;",
		"un & ou un < isolé, ou une entité, a été lu comme du texte ; écrivez &amp; et &lt;"}
	notClosed = Message{
		"the element %s is not closed",
		"l’élément %s n’est pas fermé"}
)

func (m Message) with(args ...any) Message {
	return Message{fmt.Sprintf(m.English, args...), fmt.Sprintf(m.French, args...)}
}

const excerptSize = 40

// excerpt returns enough of data to find the place again.
func excerpt(data []byte) string { return string(data[:min(len(data), excerptSize)]) }
