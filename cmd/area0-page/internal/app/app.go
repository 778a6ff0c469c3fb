// Package app is all that the page does, apart from moving files and drawing.
//
// The page's JavaScript sends a [Request], and draws the [Reply], which is mostly HTML. An [App] remembers nothing
// that a later request needs: the JavaScript keeps the rules, and sends them each time. So a job is cancelled by
// ending its worker, and the next one starts in a new worker.
//
// Nothing here needs a browser, so it is tested like any other package.
package app

import (
	"context"
	"io"
	"net/url"

	"github.com/area0-project/area0/cmd/area0-page/internal/teach"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

// A Request names a job, and has all that it needs but the files.
type Request struct {
	Job      string           `json:"job"`
	Language message.Language `json:"language"`
	Form     string           `json:"form"` // the user's choices, encoded as a URL's query is

	IsSample bool `json:"isSample"` // the files are the built-in sample

	// These come from earlier replies.
	Rules  teach.Rules    `json:"rules"`
	Topic  Topic          `json:"topic"`  // that is being taught
	Before *teach.Figures `json:"before"` // of the first pass over these files
}

// A Reply is the result of a job.
type Reply struct {
	Parts map[string]string `json:"parts"` // HTML, by the id of the element that it goes into

	Failed   bool   `json:"failed"`
	Summary  string `json:"summary"`  // the command's summary line, or what a download does
	Messages string `json:"messages"` // what else it prints on standard error
	FileName string `json:"fileName"` // of the download, if the job wrote one

	// These are for later requests.
	Rules   *teach.Rules   `json:"rules,omitempty"`
	Topics  []Topic        `json:"topics,omitempty"`
	Figures *teach.Figures `json:"figures,omitempty"`
	Records []int          `json:"records,omitempty"` // which of the files are not rules, by their index
}

// A Topic is a group or an item type that the user can give an answer on.
type Topic struct {
	Cases []teach.Case
	Known []teach.KnownCount
	Rule  int // the number of the taught rule whose answer is to change, or 0
}

// A File is one that the user chose.
type File struct {
	Name string
	Size int64
	Data io.ReaderAt
}

func (f File) open() io.Reader { return io.NewSectionReader(f.Data, 0, f.Size) }

func (f File) input() run.Input { return run.NewInput(f.Name, f.open()) }

// An App does jobs, one at a time.
type App struct {
	Output   io.Writer    // receives a download
	Progress run.Progress // optional

	// LargestDownload is in bytes. A browser keeps a download in its memory until it is saved.
	LargestDownload int64
}

// LargestDownload is the limit that the page states: 500 MB.
const LargestDownload = 500_000_000

// A job is one request on its way to a reply.
type job struct {
	App
	Request
	ctx     context.Context
	files   []File
	form    url.Values
	console console.Console
	reply   Reply
}

var jobs = map[string]func(*job) error{
	"survey":    (*job).survey,
	"subfields": (*job).subfields,
	"preview":   (*job).preview,
	"teach":     (*job).teach,
	"forget":    (*job).forget,
	"load":      (*job).load,
	"open":      (*job).open,
	"rules":     (*job).keepRules,
	"records":   (*job).records,
	"forecast":  (*job).forecast,
	"download":  (*job).download,
	"commands":  (*job).commands,
	"explain":   (*job).explain,
	"compose":   (*job).compose,
	"lists":     (*job).lists,
}

// pageSentences take the place of the warnings that name a flag or a command.
var pageSentences = map[message.Key]message.Key{
	"export.mixed-kinds":       "page.mixed-kinds",
	"export.more-duplicates":   "page.more-duplicates",
	"export.no-graph":          "page.no-graph",
	"export.no-separator":      "page.no-separator",
	"export.undecoded-titles":  "page.undecoded-titles",
	"export.urns":              "page.urns",
	"export.urns-despite-base": "page.urns-despite-base",
	"export.work-and-instance": "page.work-and-instance",
}

// Do does a job. What goes wrong is in the reply, in the user's language.
func (a App) Do(ctx context.Context, request Request, files []File) Reply {
	var messages transcript
	j := &job{
		App:     a,
		Request: request,
		ctx:     ctx,
		files:   files,
		console: console.Console{Output: &messages, Language: request.Language, Page: pageSentences},
		reply:   Reply{Parts: map[string]string{}},
	}
	if err := j.do(); err != nil {
		// The job gives nothing, so its remarks would only hide the reason.
		messages = nil
		j.console.Error(err)
		j.reply.Failed = true
	}
	j.reply.Messages = messages.String()
	return j.reply
}

func (j *job) do() (err error) {
	j.form, err = url.ParseQuery(j.Form)
	if err != nil {
		return err
	}
	return jobs[j.Job](j)
}

// runner returns a Runner with inference on and the user's rules.
func (j *job) runner() (run.Runner, error) {
	rules, err := j.Rules.Compile(j.Language)
	return run.Runner{
		Console:    j.console,
		Progress:   j.Progress,
		Describe:   unimarc.Options{Infer: true, Rules: rules},
		Languages:  []string{j.Language.Tag()},
		Semicolons: j.usesSemicolons(),
	}, err
}

// usesSemicolons reports whether the spreadsheet programs of the page's language expect them between cells.
func (j *job) usesSemicolons() bool { return j.Language.Say("page.csv-separator") == ";" }

// finish puts the outcome of a run into the reply.
func (j *job) finish(outcome run.Outcome) {
	if outcome.MissingPages != "" {
		j.console.Warn("common.text", outcome.MissingPages)
	}
	j.reply.Summary = outcome.SummaryLine
	j.reply.Failed = outcome.Failed
}
