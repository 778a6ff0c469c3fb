package app

import (
	"regexp"
	"strings"

	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

type commandView struct {
	message.Language
	ID, Command string
}

// commands draws the commands that write the same files as the downloads.
func (j *job) commands() error {
	c, err := j.choices()
	if err != nil {
		return err
	}
	for id, command := range map[string]string{
		"fix-command":    j.commandFor(fixedCatalogue, c),
		"export-command": j.commandFor(linkedData, c),
		"check-command":  j.commandFor(report, c),
	} {
		if err := j.draw(commandView{Language: j.Language, ID: id, Command: command}, id); err != nil {
			return err
		}
	}
	return nil
}

// commandFor returns the command that writes a download, and those that come with it.
func (j *job) commandFor(wanted download, c choices) string {
	var line commandLine
	output := func(flag string, file download) { line.addFile(flag, j.nameOf(file, c)) }
	inputs := j.files
	switch wanted {
	case linkedData:
		line.add("export", "--infer")
		line.addExportFlags(c.export)
		output("-o", linkedData)
	case report, allFindings:
		line.add("check", "--infer")
		j.addLanguage(&line)
		output("--html", report)
		output("-o", allFindings)
	default:
		inputs = []File{c.toFix}
		line.add("fix", "--infer")
		line.addFixFlags(c)
		j.addLanguage(&line)
		output("-o", fixedCatalogue)
		output("--log", changeLog)
		output("--review", reviewList)
		output("--undo", originals)
	}
	for _, name := range j.Rules.FileNames() {
		line.addFile("--rules", name)
	}
	for _, file := range inputs {
		line.add(asPath(file.Name))
	}
	return "area0 " + strings.Join(line, " ")
}

func (j *job) addLanguage(line *commandLine) {
	if tag := j.Language.Tag(); tag != lang.English {
		line.add("--lang", tag)
	}
	if j.usesSemicolons() {
		line.add("--separator", ";")
	}
}

// A commandLine is words for a POSIX shell.
type commandLine []string

func (l *commandLine) addFixFlags(c choices) {
	if !c.unconfirmedToo {
		l.add("--confirmed-only")
	}
	if c.style != unimarc.StyleUNIMARC {
		l.add("--style", c.style.String())
	}
	if c.changedOnly {
		l.add("--changed-only")
	}
}

// addExportFlags leaves out the syntax, which the command takes from the name of the output.
func (l *commandLine) addExportFlags(options rdfexport.Options) {
	if options.Base != "" {
		l.add("--base", options.Base)
	}
	if options.AuthoritySubject != "" {
		l.add("--authority-subject", options.AuthoritySubject)
	}
	if options.Profiles != 0 && options.Profiles != rdfexport.ProfileISBD|rdfexport.ProfileRDA {
		l.add("--profile", options.Profiles.String())
	}
}

func (l *commandLine) addFile(flag, name string) { l.add(flag, asPath(name)) }

var plainWord = regexp.MustCompile(`^[\pL\pN_./:,+-]+$`)

// add quotes each word that a shell would not take as it is.
func (l *commandLine) add(words ...string) {
	for _, word := range words {
		if !plainWord.MatchString(word) {
			word = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
		*l = append(*l, word)
	}
}

// asPath keeps the name of a file from being taken for a flag.
func asPath(name string) string {
	if strings.HasPrefix(name, "-") {
		return "./" + name
	}
	return name
}
