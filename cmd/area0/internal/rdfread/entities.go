package rdfread

import (
	"html"
	"strings"
)

// Entities of entities let a small file stand for a huge one. Real files use
// them to shorten IRIs, which stays far below these limits.
const (
	maxEntityDepth = 20
	entityGrowth   = 10      // times the size of the file
	entitySpare    = 1 << 20 // bytes
	maxDoctypeSize = 1 << 20
)

var (
	entityDeclaration = Pattern(`<!ENTITY\s+([^\s%]\S*)\s+("[^"]*"|'[^']*')?`)
	entityReference   = Pattern(`&[^\s&;<]+;`)
)

// entities are those that a DOCTYPE declares.
type entities struct {
	quoted   map[string]string // the value as written, or "" if it is in another file
	expanded map[string]string // of those that are used and are plain text
	budget   int               // how many more bytes they may stand for
}

func declaredEntities(doctype string) entities {
	e := entities{quoted: map[string]string{}, expanded: map[string]string{}}
	for _, match := range entityDeclaration().FindAllStringSubmatch(doctype, -1) {
		if !e.isDeclared(match[1]) {
			e.quoted[match[1]] = match[2]
		}
	}
	return e
}

func (e *entities) isDeclared(name string) bool {
	_, ok := e.quoted[name]
	return ok
}

// expandUsed expands the entities that a text refers to, and reports whether they stay within the limits.
func (e *entities) expandUsed(text string) bool {
	e.budget = min(entityGrowth*len(text)+entitySpare, maxXMLSize)
	for after := range strings.SplitSeq(text, "&") {
		name, _, _ := strings.Cut(after, ";")
		e.expand(name, 0)
	}
	return e.budget >= 0
}

// expand returns the text of an entity. It returns false for one that is
// external, holds elements, or passes a limit.
func (e *entities) expand(name string, depth int) (string, bool) {
	if depth > maxEntityDepth {
		e.budget = -1
	}
	quoted := e.quoted[name]
	if e.budget < 0 || quoted == "" {
		return "", false
	}
	if text, done := e.expanded[name]; done {
		e.budget -= len(text)
		return text, true
	}
	e.budget -= len(quoted)
	ok := !strings.Contains(quoted, "<")
	text := entityReference().ReplaceAllStringFunc(quoted[1:len(quoted)-1], func(reference string) string {
		inner := reference[1 : len(reference)-1]
		if !e.isDeclared(inner) {
			character := html.UnescapeString(reference)
			ok = ok && character != reference
			return character
		}
		text, isText := e.expand(inner, depth+1)
		ok = ok && isText
		return text
	})
	if ok {
		e.expanded[name] = text
	}
	return text, ok
}
