package app

import (
	"bufio"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/rdfwrite"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

// A download is a file that the page can give. A command writes it too, unless it is the rules or a list of records.
type download string

// The downloads, as the values of their buttons name them.
const (
	fixedCatalogue download = "fixed"
	changeLog      download = "log"
	reviewList     download = "review"
	originals      download = "originals"
	linkedData     download = "linked"
	report         download = "report"
	allFindings    download = "findings"
	savedRules     download = "rules"
	listedRecords  download = "listed"
)

// choices are the options of the downloads.
type choices struct {
	toFix          File
	style          unimarc.Style
	changedOnly    bool
	unconfirmedToo bool
	export         rdfexport.Options
}

func (j *job) choices() (c choices, err error) {
	if at, _ := strconv.Atoi(j.form.Get("file")); at < len(j.files) {
		c.toFix = j.files[at]
	}
	c.changedOnly = j.form.Has("changed-only")
	c.unconfirmedToo = j.form.Has("unconfirmed")
	c.style, err = unimarc.ParseStyle(j.form.Get("style"))
	if err != nil {
		return choices{}, err
	}
	c.export.Base = strings.TrimSpace(j.form.Get("base"))
	c.export.AuthoritySubject = strings.TrimSpace(j.form.Get("authority-subject"))
	c.export.Format, err = rdfexport.ParseFormat(j.form.Get("syntax"))
	if err != nil || !j.form.Has("profile") {
		return c, err
	}
	c.export.Profiles, err = rdfexport.ParseProfiles(strings.Join(j.form["profile"], ","))
	return c, err
}

// download writes the file that the user asked for.
func (j *job) download() error {
	c, err := j.choices()
	if err != nil {
		return err
	}
	wanted := download(j.form.Get("download"))
	limited := &limitedWriter{output: j.Output, room: j.LargestDownload}
	output := bufio.NewWriterSize(limited, 1<<20)

	err = j.write(wanted, c, output)
	if err == nil {
		err = output.Flush()
	}
	if errors.Is(err, errTooLarge) {
		const megabyte = 1_000_000
		return message.Key("page.too-large").Err(int(j.LargestDownload/megabyte), j.commandFor(wanted, c))
	}
	if err == nil && !j.reply.Failed {
		j.reply.FileName = j.nameOf(wanted, c)
	}
	return err
}

func (j *job) write(wanted download, c choices, output io.Writer) error {
	if wanted == savedRules {
		return j.writeRules(output)
	}
	if wanted == listedRecords {
		return j.writeRecords(output)
	}
	runner, err := j.runner()
	if err != nil {
		return err
	}
	inputs := collect.Map(j.files, File.input)
	var outcome run.Outcome
	switch wanted {
	case linkedData:
		if c.export.Profiles == 0 {
			return message.Key("page.choose-profile").Err()
		}
		// The triples are in the command's default languages, whatever the language of the page.
		runner.Languages = nil
		run.WarnOfBase(j.console, c.export.Base)
		outcome, err = runner.Export(j.ctx, inputs, output, c.export)
	case report:
		outcome, err = runner.Check(j.ctx, inputs, io.Discard, run.CheckOptions{HTML: output})
	case allFindings:
		outcome, err = runner.Check(j.ctx, inputs, output, run.CheckOptions{Format: text.CSV})
	default:
		outcome, err = j.fix(runner, wanted, c, output)
	}
	j.finish(outcome)
	// Each command counts in its own way, and its figures would seem to contradict the page's.
	j.reply.Summary = ""
	if wanted == fixedCatalogue {
		j.reply.Summary = j.Language.Say("page.changed", outcome.Changed)
	}
	return err
}

func (j *job) writeRules(output io.Writer) error {
	data, err := j.Rules.YAML(j.Language)
	if err == nil {
		_, err = output.Write(data)
	}
	return err
}

// fix writes one of the four outputs of the command.
func (j *job) fix(runner run.Runner, wanted download, c choices, output io.Writer) (run.Outcome, error) {
	if wanted == fixedCatalogue && !c.changedOnly && c.toFix.Size > j.LargestDownload {
		return run.Outcome{}, errTooLarge
	}
	runner.Describe.ConfirmedOnly = !c.unconfirmedToo
	options := run.FixOptions{Style: c.style, ChangedOnly: c.changedOnly}
	records := io.Discard
	switch wanted {
	case changeLog:
		options.Log = output
	case reviewList:
		options.Review = output
	case originals:
		options.Undo = output
	default:
		records = output
	}
	return runner.Fix(j.ctx, c.toFix.input(), records, options)
}

// compressions are the endings that a name loses, since no download is compressed.
var compressions = []string{".gz", ".bz2", ".xz", ".zst"}

// nameOf returns the name of a download: that of the catalogue, with a word added.
func (j *job) nameOf(wanted download, c choices) string {
	name := c.toFix.Name
	if ending := path.Ext(name); slices.Contains(compressions, strings.ToLower(ending)) {
		name = strings.TrimSuffix(name, ending)
	}
	ending := path.Ext(name)
	stem := strings.TrimSuffix(name, ending)
	say := j.Language.Say
	switch wanted {
	case savedRules:
		return j.Rules.FileName()
	case listedRecords:
		return say("page.name-listed", stem) + ".csv"
	case linkedData:
		return stem + "-area0." + rdfwrite.Formats[c.export.Format].Extensions[0]
	case report:
		return say("page.name-report", stem) + ".html"
	case allFindings:
		return say("page.name-findings", stem) + ".csv"
	case changeLog:
		return say("page.name-log", stem) + ".csv"
	case reviewList:
		return say("page.name-review", stem) + ".csv"
	case originals:
		return say("page.name-originals", stem) + ending
	default:
		return say("page.name-fixed", stem) + ending
	}
}

var errTooLarge = errors.New("the download is too large")

// A limitedWriter fails with errTooLarge once it has no more room.
type limitedWriter struct {
	output io.Writer
	room   int64
}

func (w *limitedWriter) Write(data []byte) (int, error) {
	w.room -= int64(len(data))
	if w.room < 0 {
		return 0, errTooLarge
	}
	return w.output.Write(data)
}
