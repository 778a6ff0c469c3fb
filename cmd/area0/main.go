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
//	area0 vocab   list | show | languages | skos | html | import
//
// No file, or "-", is standard input. Data goes to standard output; findings,
// progress and a summary go to standard error.
//
// The exit status is 0 if every record was read; 1 if the run finished but a
// record was unreadable, or check or --strict found an error; and 2 for bad
// usage, or a file that could not be opened, recognised or written.
package main

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/internal/version"
)

// An exitStatus ends a run that has already said what went wrong.
type exitStatus int

const (
	faultyRecords exitStatus = 1
	failure       exitStatus = 2
)

func (s exitStatus) Error() string { return fmt.Sprint("exit status ", int(s)) }

func main() {
	// A closed pipe is then an error like any other, after which files are tidied up.
	signal.Ignore(syscall.SIGPIPE)
	// The live heap is so small that, by default, the collector would run a fifth of the time.
	// More than this would take a run past 32 MB.
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(150)
	}
	voice = chooseVoice(os.Args[1:], os.Getenv)
	err := newRootCommand(os.Args[1:]).Execute()
	if err == nil || outfile.IsClosedPipe(err) {
		return
	}
	status, explained := errors.AsType[exitStatus](err)
	if !explained {
		status = failure
		complain(err)
	}
	os.Exit(int(status))
}

func complain(err error) {
	lines := strings.Split(strings.TrimSpace(voice.Explain(err)), "\n")
	for i, line := range lines {
		lines[i] = text.Line(line)
	}
	fmt.Fprintln(os.Stderr, "area0:", strings.Join(lines, "\n"))
}

func warn(what message.Key, args ...any) {
	tell("common.colon", message.Key("severity.warning"), say(what, args...))
}

// tell prints one line on standard error.
func tell(what message.Key, args ...any) {
	fmt.Fprintln(os.Stderr, "area0:", text.Line(say(what, args...)))
}

var commands = map[string]func() *cobra.Command{
	"export": newExportCommand, "display": newDisplayCommand, "explain": newExplainCommand, "check": newCheckCommand,
	"infer": newInferCommand, "fix": newFixCommand, "encode": newEncodeCommand, "vocab": newVocabCommand,
}

func newRootCommand(args []string) *cobra.Command {
	root := &cobra.Command{
		Use:           "area0",
		Short:         say("help.area0"),
		Long:          say("help.area0-text"),
		Example:       say("help.area0-examples"),
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	// Building the other commands would be a fifth of the start-up.
	if len(args) > 0 && commands[args[0]] != nil {
		root.AddCommand(commands[args[0]]())
		root.CompletionOptions.DisableDefaultCmd = true
	} else {
		for _, newCommand := range commands {
			root.AddCommand(newCommand())
		}
	}
	translate(needsSubcommand(root))
	return root
}

// needsSubcommand makes a missing or mistyped subcommand bad usage.
func needsSubcommand(parent *cobra.Command) *cobra.Command {
	parent.Args = cobra.ArbitraryArgs
	parent.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			parent.SetOut(os.Stderr)
			return errors.Join(parent.Help(), failure)
		}
		var known []string
		for _, command := range parent.Commands() {
			known = append(known, command.Name())
		}
		return message.Key("usage.unknown-command").Err(args[0], parent.CommandPath(), suggest.Hint(args[0], known))
	}
	return parent
}
