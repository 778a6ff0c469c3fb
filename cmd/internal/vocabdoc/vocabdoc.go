// Package vocabdoc presents code lists to their users.
//
// [Overview], [ListTable], [TermTable] and [Coverage] are tables for a terminal. [SKOS] publishes the lists as RDF,
// and [WriteHTML] as a page with a search box and a menu of languages.
package vocabdoc

import (
	"slices"

	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/vocab"
)

var matchNames = map[vocab.Match]message.Key{
	vocab.Exact:   "vocab.exact",
	vocab.Close:   "vocab.close",
	vocab.Broad:   "vocab.broad",
	vocab.Narrow:  "vocab.narrow",
	vocab.Related: "vocab.related",
}

// links holds each term's links to other lists. The YAML declares a link on one side, and here it is on both.
type links map[*vocab.Term][]vocab.Link

func linksOf(set *vocab.Set) links {
	var terms []*vocab.Term
	for _, list := range set.Lists {
		terms = append(terms, list.Terms...)
	}
	all := links{}
	for _, term := range terms {
		all[term] = slices.Clone(term.Links)
	}
	for _, term := range terms {
		for _, link := range term.Links {
			if link.Match == vocab.Related || declaresLink(link.To, term) {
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

func declaresLink(from, to *vocab.Term) bool {
	return slices.ContainsFunc(from.Links, func(link vocab.Link) bool { return link.To == to })
}

// Languages returns the languages in which some term has a label, English first.
func Languages(lists []*vocab.List) []string {
	found := map[string]bool{}
	for _, list := range lists {
		for _, term := range list.Terms {
			for language := range term.Labels {
				found[language] = true
			}
		}
	}
	return lang.EnglishFirst(collect.SortedKeys(found))
}

// languageName returns what a language calls itself, or else its tag.
func languageName(set *vocab.Set, tag string) string {
	for _, translation := range set.Translations {
		if translation.Language == tag && translation.Name != "" {
			return translation.Name
		}
	}
	messages := message.Language(tag)
	if hasCatalogue := messages.Tag() == tag; hasCatalogue {
		return messages.Say("common.language")
	}
	return tag
}
