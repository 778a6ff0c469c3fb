package rdfread

import (
	"cmp"
	"slices"

	"github.com/piprate/json-gold/ld"

	"github.com/area0-project/area0/internal/message"
)

// A Context is a local copy of a JSON-LD context.
type Context struct {
	Name string // of its file, for messages
	Text string
}

// A contextLoader takes the place of json-gold's loader, which would fetch. It
// gives each new address the next of the user's files.
type contextLoader struct {
	contexts  []Context
	addresses []string
	loadsLeft int // json-gold would never end on a context that includes itself
	err       error
}

// LoadDocument implements ld.DocumentLoader. It keeps its error, which json-gold would bury in its own.
func (l *contextLoader) LoadDocument(address string) (*ld.RemoteDocument, error) {
	document, err := l.load(restore(address))
	l.err = cmp.Or(l.err, err)
	return &ld.RemoteDocument{DocumentURL: address, Document: document}, err
}

func (l *contextLoader) load(address string) (jsonObject, error) {
	at := slices.Index(l.addresses, address)
	if at < 0 {
		at = len(l.addresses)
		l.addresses = append(l.addresses, address)
	}
	if at >= len(l.contexts) {
		return nil, message.Key("rdf.remote-context").Err(address)
	}
	context := l.contexts[at]
	l.loadsLeft--
	if l.loadsLeft < 0 {
		return nil, message.Key("rdf.context-loop").Err(context.Name)
	}
	// Parsed each time, since json-gold changes a context that is imported.
	return context.parse()
}

func (c Context) parse() (jsonObject, error) {
	document, err := parseJSON(c.Text)
	if err != nil {
		return nil, message.Key("common.colon").Err(c.Name, err)
	}
	object, _ := document.(jsonObject)
	if object["@context"] == nil {
		return nil, message.Key("rdf.no-context").Err(c.Name)
	}
	return object, nil
}
