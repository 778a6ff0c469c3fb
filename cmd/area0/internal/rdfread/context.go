package rdfread

import (
	"slices"
	"strings"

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

func newContextLoader(contexts []Context, document string) *contextLoader {
	const spareLoads = 1000
	return &contextLoader{
		contexts:  contexts,
		loadsLeft: spareLoads + len(contexts)*strings.Count(document, "@context"),
	}
}

// LoadDocument implements ld.DocumentLoader. It keeps its error, which json-gold would bury in its own.
func (l *contextLoader) LoadDocument(address string) (*ld.RemoteDocument, error) {
	document, err := l.load(restore(address))
	if err != nil {
		l.err = err
		return nil, err
	}
	return &ld.RemoteDocument{DocumentURL: address, Document: document}, nil
}

func (l *contextLoader) load(address string) (any, error) {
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
	document, err := parseJSON(context.Text)
	if err != nil {
		return nil, message.Key("common.colon").Err(context.Name, err)
	}
	if object, _ := document.(jsonObject); object["@context"] == nil {
		return nil, message.Key("rdf.no-context").Err(context.Name)
	}
	return document, nil
}
