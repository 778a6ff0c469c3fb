// Package vocabdoc presents code lists: as text, as SKOS and as an HTML page.
package vocabdoc

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/vocab"
)

// links holds each term's links to other lists, whichever side declares them.
type links map[*vocab.Term][]vocab.Link

func linksOf(set *vocab.Set) links {
	all, declared := links{}, map[[2]*vocab.Term]bool{}
	var terms []*vocab.Term
	for _, list := range set.Lists {
		terms = append(terms, list.Terms...)
	}
	for _, term := range terms {
		all[term] = slices.Clone(term.Links)
		for _, link := range term.Links {
			declared[[2]*vocab.Term{term, link.To}] = true
		}
	}
	for _, term := range terms {
		for _, link := range term.Links {
			if link.Match == vocab.Related || declared[[2]*vocab.Term{link.To, term}] {
				continue
			}
			reverse := vocab.Link{To: term, Match: link.Match, Source: link.Source}
			if link.Match == vocab.Broad {
				reverse.Match = vocab.Narrow
			}
			all[link.To] = append(all[link.To], reverse)
		}
	}
	return all
}

// Languages returns the languages in which some term has a label, English first.
func Languages(lists []*vocab.List) []string {
	others := map[string]bool{}
	for _, list := range lists {
		for _, term := range list.Terms {
			for language := range term.Labels {
				others[language] = true
			}
		}
	}
	return lang.EnglishFirst(collect.SortedKeys(others))
}
