// Area0 makes the coded content, media and carrier fields of UNIMARC records
// usable: it exports them as RDF, displays them as ISBD Area 0, explains them,
// checks them, infers those that are missing, and writes them back.
//
// Usage:
//
//	area0 export  [FILE...] [--to FORMAT] [-o FILE] [--base IRI | --subject TEMPLATE]
//	area0 display [FILE...] [--lang fr] [--format text|csv|jsonl]
//	area0 explain FIELD...  [--lang fr]
//	area0 check   [FILE...] [--lang fr] [--format text|csv|jsonl] [--html FILE]
//	area0 infer   [FILE...] [--rules FILE] [--format text|csv|jsonl]
//	area0 fix     [FILE] [-o FILE] [--infer] [--style NAME] [--changed-only] [--log FILE] [--dry-run]
//	area0 encode  AREA0 [--carrier CODE] [--style NAME]
//	area0 vocab   list | show | languages | skos | html | import | export | diff
//
// No file, or "-", is standard input. Except for fix, a file may be the URL of
// a file, of an SRU search or of an OAI-PMH list, which --since can limit. Data
// goes to standard output; findings, progress and a summary go to standard error.
//
// The exit status is 0 if every record was read; 1 if the run finished but a
// record was unreadable, or check, --strict or vocab diff found an error; and 2 for bad
// usage, or a file that could not be opened, recognised, harvested or written.
//
// The jobs themselves are in cmd/internal/run. This package gives them their
// flags, their files and a progress bar, and turns their outcome into the exit
// status. Each subcommand has a file of its name.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/version"
)

// An exitStatus is the error of a command that has already said what went wrong.
type exitStatus int

const (
	faultyRecords exitStatus = 1
	failure       exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func main() {
	// A closed pipe is then an error like any other, after which temporary files are removed.
	signal.Ignore(syscall.SIGPIPE)
	args := os.Args[1:]
	stderr := console.Console{Output: withoutKeys(os.Stderr, args), Language: messageLanguage(args)}

	err := newRootCommand(stderr, args).Execute()
	if err == nil || outfile.IsClosedPipe(err) {
		return
	}
	status, reported := errors.AsType[exitStatus](err)
	if !reported {
		stderr.Error(withExportAdvice(err))
		status = failure
	}
	os.Exit(int(status))
}

var subcommands = map[string]func(console.Console) *cobra.Command{
	"export":  takingURLs(newExportCommand),
	"display": takingURLs(newDisplayCommand),
	"explain": newExplainCommand,
	"check":   takingURLs(newCheckCommand),
	"infer":   takingURLs(newInferCommand),
	"fix":     newFixCommand,
	"encode":  newEncodeCommand,
	"vocab":   newVocabCommand,
}

func newRootCommand(stderr console.Console, args []string) *cobra.Command {
	root := newCommand(stderr, "area0", "help.area0", "help.area0-text", "help.area0-examples").Command
	root.Version = version.String()
	root.SilenceErrors = true
	root.SilenceUsage = true

	if len(args) > 0 && subcommands[args[0]] != nil {
		// Only the command that is named is built. The others would take a fifth of the start-up.
		root.AddCommand(subcommands[args[0]](stderr))
		root.CompletionOptions.DisableDefaultCmd = true
	} else {
		for _, newSubcommand := range subcommands {
			root.AddCommand(newSubcommand(stderr))
		}
	}
	requireSubcommand(root)
	translate(root, stderr.Language)
	return root
}
