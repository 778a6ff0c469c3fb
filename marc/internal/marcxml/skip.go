package marcxml

import "github.com/area0-project/area0/marc/internal/scan"

func (x *xmlRecord) skipField(own part) {
	if x.tag.empty || x.plain && string(x.tag.name) == marcXML.data && x.jumpToEnd() {
		return
	}
	for !x.endsField(own, x.next(nil)) {
		continue
	}
}

// skipUsualFields passes over unwanted fields whose start tag has the shape that
// nearly every export gives it, without parsing the tag.
func (x *xmlRecord) skipUsualFields() {
	const shape = `datafield tag="000" ind1="0" ind2="0">`
	for x.plain && x.dialect == marcXML {
		rest := x.data[x.at:]
		open := 0
		for open < len(rest) && scan.IsSpace(rest[open]) {
			open++
		}
		if len(rest) < open+1+len(x.prefix)+len(shape) || rest[open] != '<' || string(rest[open+1:][:len(x.prefix)]) != string(x.prefix) {
			return
		}
		tag := rest[open+1+len(x.prefix):][:len(shape)]
		if string(tag[:15]) != shape[:15] || string(tag[18:26]) != shape[18:26] || string(tag[27:35]) != shape[27:35] || string(tag[36:]) != shape[36:] ||
			tag[26] == '"' || tag[26] == '<' || tag[35] == '"' || tag[35] == '<' {
			return
		}
		if !x.Needs.Skips(tag[15:18]) {
			return
		}
		before := x.at
		if x.at += open + 1 + len(x.prefix) + len(shape); !x.jumpToEnd() {
			x.at = before
			return
		}
	}
}

// jumpToEnd moves past </datafield> without reading the subfields, unless
// another datafield starts first.
func (x *xmlRecord) jumpToEnd() bool {
	const before, after = "dat", "afield>"
	for at := x.at; ; at += 2 {
		n := scan.Pair(x.data[at:], 'a', 'f')
		if n < 0 {
			return false
		}
		at += n
		start, end := at-len(before), at+len(after)-1
		if end >= len(x.data) || string(x.data[start:end]) != "datafield" {
			continue
		}
		if open := tagStart(x.data, start, end); open >= 0 {
			if x.data[open+1] != '/' || x.data[end] != '>' {
				return false
			}
			x.at = end + 1
			return true
		}
	}
}
