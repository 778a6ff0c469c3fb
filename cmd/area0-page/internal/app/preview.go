package app

import (
	"cmp"
	"errors"
	"slices"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/internal/message"
)

const objectionsShown = 4

type previewView struct {
	message.Language
	Remark     string // on an answer that makes no sense
	Records    int    // that the answer goes against
	Objections []objection
}

// An objection is some records that are known to be something other than the answer.
type objection struct {
	Terms   string
	Records int
	Samples []teach.Sample
}

// preview draws, while the user chooses an answer, the records of the topic that it goes against.
func (j *job) preview() error {
	view := previewView{Language: j.Language}
	answer, err := j.chosenTerms()
	if err == nil {
		err = answer.Check()
	}
	if err != nil {
		if !errors.Is(err, errNotChosen) {
			view.Remark = j.Language.Explain(err)
		}
		return j.draw(view, "preview")
	}
	for _, count := range j.Topic.Known {
		if !count.Contradicts(answer) {
			continue
		}
		view.Records += count.Records
		terms := j.labelOf(count.KnownTerms)
		at := slices.IndexFunc(view.Objections, func(o objection) bool { return o.Terms == terms })
		if at < 0 {
			at = len(view.Objections)
			view.Objections = append(view.Objections, objection{Terms: terms, Samples: count.Samples})
		}
		view.Objections[at].Records += count.Records
	}
	slices.SortStableFunc(view.Objections, func(a, b objection) int { return cmp.Compare(b.Records, a.Records) })
	view.Objections = view.Objections[:min(len(view.Objections), objectionsShown)]
	return j.draw(view, "preview")
}

// labelOf returns a text such as "text + still image · volume".
func (j *job) labelOf(known *teach.KnownTerms) string {
	language := j.Language.Tag()
	carriers := teach.Labels(known.Carriers, language)
	if len(known.FrenchCarriers) == len(known.Carriers) {
		// RDA-FR's are more precise.
		carriers = teach.Labels(known.FrenchCarriers, language)
	}
	return teach.JoinElements(teach.Labels(known.Contents, language), carriers)
}
