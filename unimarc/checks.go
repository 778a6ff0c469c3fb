package unimarc

import (
	"iter"
	"slices"

	"github.com/area0-project/area0/generated/codes"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc/internal/coded"
)

// compareVocabularies holds the recorded codes against each other.
func (r *reading) compareVocabularies() {
	if len(r.Contents) > 0 && !slices.ContainsFunc(r.Contents, func(c Content) bool { return isVague(c.Form) }) {
		for _, rda := range distinct(codesOf(r.RDAContents)) {
			if rda != codes.RDAContentOther && rda != codes.RDAContentUnspecified &&
				!slices.ContainsFunc(r.Contents, func(c Content) bool { return c.couldBe(rda) }) {
				r.report(ContentMismatch, place{r.class.TagOf(coded.ContentElement), 'c', -1, rda.Code()},
					"finding.contents-disagree", rda, listOf(r.forms()), isbdContent(rda).Notation())
			}
		}
	}
	isbd := distinct(codesOf(r.Media))
	if len(isbd) == 0 || slices.Contains(isbd, codes.MediaTypeMultiple) {
		return
	}
	for _, rda := range distinct(codesOf(r.RDAMedia)) {
		if rda != codes.RDAMediaUnspecified && !slices.Contains(isbd, rda.MediaType()) {
			r.report(MediaMismatch, place{coded.Media, 'c', -1, rda.Code()}, "finding.media-disagree", rda, listOf(slices.Values(isbd)), rda.MediaType().Code())
		}
	}
}

func isVague(form codes.ContentForm) bool {
	return form == codes.ContentFormMultiple || form == codes.ContentFormOther
}

// compareText holds 203 and 283 against the codes.
func (r *reading) compareText() {
	if len(r.statements) > 0 {
		r.compareForms()
		r.compareMediaTerms()
	}
	if len(r.carrierTerms) == 0 || len(r.RDACarriers)+len(r.RDAFRCarriers) == 0 {
		return
	}
	rda, french := distinct(codesOf(r.RDACarriers)), distinct(codesOf(r.RDAFRCarriers))
	for _, carrier := range french {
		rda = append(rda, carrier.RDACarrier())
	}
	for _, term := range r.carrierTerms {
		broader := term.french.RDACarrier()
		if (term.rda == 0 || !slices.Contains(rda, term.rda)) && (broader == 0 || !slices.Contains(rda, broader)) &&
			!slices.Contains(french, term.french) && !slices.Contains(rda, codes.RDACarrierUnspecified) {
			r.report(CarrierMismatch, term.at, "finding.carrier-terms-disagree", term.at.value)
		}
	}
}

func (r *reading) compareForms() {
	forms, rda := distinct(r.forms()), []codes.RDAContent(nil)
	for _, value := range r.RDAContents {
		if value.Origin < Derived && value.Code.ContentForm() != 0 {
			forms, rda = collect.AppendNew(forms, value.Code.ContentForm()), collect.AppendNew(rda, value.Code)
		}
	}
	if len(forms) == 0 || slices.ContainsFunc(forms, isVague) {
		return
	}
	for _, statement := range r.statements {
		for _, typed := range statement.contents {
			form := typed.coded.Form
			if form != 0 && !isVague(form) && !slices.Contains(forms, form) && !slices.ContainsFunc(rda, Content{Form: form}.couldBe) {
				r.report(ContentMismatch, place{r.typedTag(coded.ContentElement), 'a', -1, typed.form.text}, "finding.forms-disagree", form, listOf(slices.Values(forms)))
			}
		}
	}
}

func (r *reading) compareMediaTerms() {
	recorded := r.codedMedia()
	if len(recorded) == 0 || slices.Contains(recorded, codes.MediaTypeMultiple) {
		return
	}
	for _, statement := range r.statements {
		if media, ok := statement.media.known.(codes.MediaType); ok && media != codes.MediaTypeMultiple && !slices.Contains(recorded, media) {
			r.report(MediaMismatch, place{r.typedTag(coded.MediaElement), 'c', -1, statement.media.text}, "finding.media-terms-disagree", media, listOf(slices.Values(recorded)))
		}
	}
}

// codedMedia returns the media types that the record states in either
// vocabulary, and not those that a carrier gave.
func (r *reading) codedMedia() []codes.MediaType {
	var types []codes.MediaType
	for _, value := range r.Media {
		if value.Origin < Derived {
			types = collect.AppendNew(types, value.Code)
		}
	}
	for _, value := range r.RDAMedia {
		if value.Origin < Derived && value.Code.MediaType() != 0 {
			types = collect.AppendNew(types, value.Code.MediaType())
		}
	}
	return types
}

// checkWhole applies the rules that need the finished description.
func (r *reading) checkWhole() {
	r.checkCarriers()
	r.checkRecordType()
	hasContent := len(r.Contents)+len(r.RDAContents)+len(r.typed) > 0
	hasMedia, hasCarrier := len(r.Media)+len(r.RDAMedia) > 0, len(r.RDACarriers)+len(r.RDAFRCarriers) > 0
	contentTag, mediaTag := r.class.TagOf(coded.ContentElement), r.class.TagOf(coded.MediaElement)
	switch {
	case r.class.Holdings:
	case !r.counted && r.Kind == Bibliographic:
		r.report(NotCoded, inField(""), "finding.no-fields", contentTag+", "+mediaTag+", "+r.class.TagOf(coded.CarrierElement))
	case !r.counted:
		r.report(NotCoded, inField(""), "finding.no-fields", contentTag)
	case r.Kind != Bibliographic, r.HasInferred() && r.WithoutInferred().IsEmpty():
	case hasContent && !hasMedia && (!hasCarrier || !r.options.NoDerive):
		r.report(MissingMedia, inField(mediaTag), "finding.no-media", mediaTag)
	case !hasContent && (hasMedia || hasCarrier):
		r.report(MissingContent, inField(contentTag), "finding.no-content", contentTag)
	}
	if r.ID == "" && !r.IsEmpty() {
		r.report(MissingIdentifier, inField("001"), "finding.no-identifier")
	}
	r.checkNothingIsLost()
}

// checkNothingIsLost is the net under all the other rules: a record whose codes
// give nothing never passes in silence.
func (r *reading) checkNothingIsLost() {
	if !r.IsEmpty() && (!r.HasInferred() || !r.WithoutInferred().IsEmpty()) || slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Severity() > Note }) {
		return
	}
	for i := range r.record.Fields {
		field := &r.record.Fields[i]
		if !r.class.HasCode(field) {
			continue
		}
		var why message.Key
		switch {
		case r.class.Counts(field.Tag):
			why = "finding.unused-empty"
		case r.class.Holdings:
			why = "finding.unused-holdings"
		case r.class.Authority:
			why = "finding.unused-authority"
		case r.class.MARC21:
			why = "finding.unused-marc21"
		default:
			why = "finding.unused-unimarc"
		}
		r.Findings = slices.DeleteFunc(r.Findings, func(f Finding) bool { return f.Rule == NotCoded })
		r.report(UnusedCode, inField(field.Tag).found(field.String()), why)
		return
	}
}

func (r *reading) checkCarriers() {
	if len(r.RDACarriers)+len(r.RDAFRCarriers) == 0 {
		return
	}
	recorded := r.codedMedia()
	if len(recorded) == 0 {
		for _, statement := range r.statements {
			if media, ok := statement.media.known.(codes.MediaType); ok {
				recorded = collect.AppendNew(recorded, media)
			}
		}
	}
	if len(recorded) > 0 && !slices.Contains(recorded, codes.MediaTypeMultiple) {
		checkCarriers(r, r.RDACarriers, recorded)
		checkCarriers(r, r.RDAFRCarriers, recorded)
	}
}

func checkCarriers[T interface {
	listed
	RDAMedia() codes.RDAMedia
}](r *reading, carriers []Value[T], recorded []codes.MediaType) {
	var reported []T
	for _, carrier := range carriers {
		needed := carrier.Code.RDAMedia().MediaType()
		if carrier.Origin >= Derived || needed == 0 || slices.Contains(recorded, needed) || slices.Contains(reported, carrier.Code) {
			continue
		}
		reported = append(reported, carrier.Code)
		at := place{r.class.TagOf(coded.CarrierElement), 'a', -1, carrier.Code.Code()}
		switch {
		case r.class.MARC21 && carrier.Origin == Recorded:
			at.subfield = 'b'
		case !r.class.MARC21 && carrier.Origin == FromText:
			at.tag = coded.CarrierText
		}
		r.report(CarrierMismatch, at, "finding.carrier-disagrees", carrier.Code, needed, listOf(slices.Values(recorded)))
	}
}

func (r *reading) checkRecordType() {
	const typeAt = 6
	at := place{"LDR", 0, typeAt, string(rune(r.class.Type))}
	if r.class.Mislabelled {
		r.report(RecordTypeMismatch, at, "finding.label-says-authority", at.value)
		return
	}
	if len(r.Contents) == 0 || r.Contents[0].Origin == Inferred || r.Kind != Bibliographic {
		return
	}
	recordType, err := codes.ParseRecordType(at.value)
	if err != nil {
		return
	}
	for form := range r.forms() {
		if suits(recordType, form) {
			return
		}
	}
	expected := slices.DeleteFunc(slices.Collect(codes.ContentFormValues()), func(form codes.ContentForm) bool {
		return isVague(form) || !suits(recordType, form)
	})
	r.report(RecordTypeMismatch, at, "finding.label-disagrees", recordType, listOf(slices.Values(expected)), listOf(r.forms()))
}

func suits(recordType codes.RecordType, form codes.ContentForm) bool {
	for rule := range codes.ExpectedFormRules() {
		if rule.AcceptsRecordType(recordType) && rule.AcceptsContentForm(form) {
			return true
		}
	}
	return false
}

func (r *reading) forms() iter.Seq[codes.ContentForm] {
	return func(yield func(codes.ContentForm) bool) {
		for _, content := range r.Contents {
			if !yield(content.Form) {
				return
			}
		}
	}
}
