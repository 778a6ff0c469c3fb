package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/gen"
	"github.com/area0-project/area0/internal/message"
)

func newVocabDiffCommand(stderr console.Console) *cobra.Command {
	cmd := newCommand(stderr, "diff OLD NEW", "help.diff", "help.diff-text", "help.diff-examples")
	name := cmd.Flags().String("lang", "en", cmd.say("flag.lang-messages"))
	cmd.setAction(func(cmd command, paths []string) error { return printDiff(cmd, paths, message.Language(*name)) })
	return cmd.Command
}

func printDiff(cmd command, paths []string, language message.Language) error {
	if len(paths) != 2 {
		return message.Key("diff.two-editions").Err()
	}
	earlier, err := partialLoader.Load(paths[0])
	if err != nil {
		return err
	}
	later, err := partialLoader.Load(paths[1])
	if err != nil {
		return err
	}

	changes := gen.Diff(earlier, later)
	var lines strings.Builder
	breaks := 0
	for _, change := range changes {
		verdict := message.Key("diff.harmless")
		if change.Breaks {
			verdict = "diff.breaks"
			breaks++
		}
		lines.WriteString(language.Say(verdict, change.In(string(language))) + "\n")
	}
	if err := writeStdout(lines.String()); err != nil {
		return err
	}
	cmd.stderr.Print(cmd.say("diff.summary", len(changes), breaks) + "\n")
	if breaks > 0 {
		return faultyRecords
	}
	return nil
}
