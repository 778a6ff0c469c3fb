package unimarc

import (
	"slices"

	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/isbd"
	"github.com/area0-project/area0/unimarc/internal/read"
)

// The steps under internal have plain types of their own, since go doc would
// show no fields or methods through an alias. These functions convert them.

func (c *Content) isbd() isbd.Content {
	return isbd.Content{
		Form:           c.Form,
		Extent:         c.Extent,
		Type:           c.Type,
		Motion:         c.Motion,
		Dimensionality: c.Dimensionality,
		Senses:         c.Senses,
		Media:          c.Media,
		Links:          c.Links,
		Hidden:         c.Hidden,
		Incomplete:     c.incomplete,
	}
}

func (d *Description) appendISBD(contents []isbd.Content) []isbd.Content {
	for i := range d.Contents {
		contents = append(contents, d.Contents[i].isbd())
	}
	return contents
}

func plainValues[T any](values []Value[T]) []coded.Value[T] {
	plain := make([]coded.Value[T], len(values))
	for i, value := range values {
		plain[i] = coded.Value[T]{Code: value.Code, Links: value.Links}
	}
	return plain
}

func contentOf(c isbd.Content, origin Origin) Content {
	return Content{
		Form:           c.Form,
		Extent:         c.Extent,
		Type:           c.Type,
		Motion:         c.Motion,
		Dimensionality: c.Dimensionality,
		Senses:         c.Senses,
		Media:          c.Media,
		Links:          c.Links,
		Origin:         origin,
		Hidden:         c.Hidden,
		incomplete:     c.Incomplete,
	}
}

// setRecorded gives the description the codes that were read.
func (d *Description) setRecorded(recorded *read.Result) {
	d.Contents = slices.Grow(d.Contents, len(recorded.Contents))
	for _, content := range recorded.Contents {
		d.Contents = append(d.Contents, contentOf(content, Recorded))
	}
	d.Media = recordedValues(recorded.Media)
	d.RDAContents = recordedValues(recorded.RDAContents)
	d.RDAMedia = recordedValues(recorded.RDAMedia)
	d.RDACarriers = recordedValues(recorded.RDACarriers)
	d.RDAFRCarriers = recordedValues(recorded.RDAFRCarriers)
}

func recordedValues[T any](plain []coded.Value[T]) []Value[T] {
	if len(plain) == 0 {
		return nil
	}
	values := make([]Value[T], len(plain))
	for i, value := range plain {
		values[i] = Value[T]{Code: value.Code, Links: value.Links}
		if value.IsTyped {
			values[i].Origin = FromText
		}
	}
	return values
}

var rulesOfFaults = [...]Rule{
	read.InvalidCode:            InvalidCode,
	read.EmptyField:             EmptyField,
	read.ContentMismatch:        ContentMismatch,
	read.MediaMismatch:          MediaMismatch,
	read.CarrierMismatch:        CarrierMismatch,
	read.ShiftedCode:            ShiftedCode,
	read.MissingSource:          MissingSource,
	read.WrongSource:            WrongSource,
	read.UnknownSource:          UnknownSource,
	read.UnknownTerm:            UnknownTerm,
	read.NotDefinedIn145:        NotDefinedIn145,
	read.QualifierNotApplicable: QualifierNotApplicable,
	read.Length:                 Length,
	read.Indicator:              Indicator,
	read.LinkForm:               LinkForm,
	read.RepeatedSubfield:       RepeatedSubfield,
	read.UnknownSubfield:        UnknownSubfield,
}
