package rdfexport

import (
	_ "embed"
	"regexp"
	"strings"
	"sync"

	"github.com/area0-project/area0/internal/iri"
)

//go:embed agencies.tsv
var agencyTable string

type agency struct {
	domain string
	path   *regexp.Regexp
	thing  string // a template for Regexp.Expand
}

var agencies = sync.OnceValue(func() (all []agency) {
	for line := range strings.Lines(agencyTable) {
		if cells := strings.Fields(line); !strings.HasPrefix(line, "#") {
			all = append(all, agency{domain: cells[0], path: regexp.MustCompile(cells[1]), thing: cells[2]})
		}
	}
	return all
})

// thingAt returns the IRI to link to for the address of a record, or "" if it is no http(s) IRI.
func thingAt(address string) string {
	address = strings.TrimSpace(address)
	if !iri.IsHTTP(address) || iri.Check(address) != nil {
		return ""
	}
	_, afterScheme, _ := strings.Cut(address, "://")
	host, path, _ := strings.Cut(afterScheme, "/")
	host = strings.ToLower(host)
	for _, agency := range agencies() {
		if host != agency.domain && !strings.HasSuffix(host, "."+agency.domain) {
			continue
		}
		if match := agency.path.FindStringSubmatchIndex(path); match != nil {
			return string(agency.path.ExpandString(nil, agency.thing, path, match))
		}
	}
	return address
}
