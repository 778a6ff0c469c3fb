package vocabdoc

import (
	"net/url"
	"strings"

	"github.com/area0-project/area0/internal/iri"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

// CheckBase refuses a base for [SKOS] that does not start an IRI, or that is on a host where another body publishes
// one of the built-in lists.
func CheckBase(base string, set *vocab.Set) error {
	const badBase message.Key = "vocab.bad-base"
	// A base need not be an IRI until something follows it.
	if err := iri.Check(base + "x"); err != nil {
		return badBase.Err(base, err)
	}
	host := hostOf(base)
	if host == "" && iri.IsHTTP(base) {
		return badBase.Err(base, message.Key("iri.no-host"))
	}
	if officialHosts(set)[host] {
		return badBase.Err(base, message.Key("vocab.foreign-host").Err(host))
	}
	return nil
}

func officialHosts(set *vocab.Set) map[string]bool {
	hosts := map[string]bool{}
	for _, list := range set.Lists {
		if !list.Builtin || list.IRI == "" {
			continue
		}
		hosts[hostOf(list.IRI)] = true
		// The first term stands for all: they have the same other publishers.
		for _, other := range list.Terms[0].OtherIRIs {
			hosts[hostOf(other)] = true
		}
	}
	return hosts
}

func hostOf(name string) string {
	parsed, err := url.Parse(name)
	if err != nil {
		return ""
	}
	return strings.TrimPrefix(strings.ToLower(parsed.Hostname()), "www.")
}
