package main

import (
	"errors"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/internal/collect"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/suggest"
)

// A command is a cobra command with the console that its messages go to. Its help is in the console's language.
type command struct {
	*cobra.Command
	stderr console.Console
}

func newCommand(stderr console.Console, use string, short, long, examples message.Key) command {
	say := stderr.Language.Say
	return command{
		Command: &cobra.Command{Use: use, Short: say(short), Long: say(long), Example: say(examples)},
		stderr:  stderr,
	}
}

func (c command) say(key message.Key, args ...any) string { return c.stderr.Language.Say(key, args...) }

// setAction says what the command does once its flags are parsed.
func (c command) setAction(action func(cmd command, args []string) error) {
	c.RunE = func(_ *cobra.Command, args []string) error { return action(c, args) }
}

// keepFlagOrder makes the help list the flags as they are added, and not by name.
func (c command) keepFlagOrder() { c.Flags().SortFlags = false }

// complete makes the shell offer values for a flag. They are computed only when the shell asks.
func (c command) complete(flag string, values func() []string) {
	offer := func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		return completeList(typed, values()), cobra.ShellCompDirectiveNoFileComp
	}
	cobra.CheckErr(c.RegisterFlagCompletionFunc(flag, offer))
}

func oneOf(values ...string) func() []string {
	return func() []string { return values }
}

// completeList completes the last item of a list with the values that it lacks: "en,f" gives "en,fr".
func completeList(typed string, values []string) []string {
	lastItem := strings.LastIndexByte(typed, ',') + 1
	earlier := strings.Split(typed[:lastItem], ",")
	var offers []string
	for _, value := range values {
		if strings.HasPrefix(value, typed[lastItem:]) && !slices.Contains(earlier, value) {
			offers = append(offers, typed[:lastItem]+value)
		}
	}
	return offers
}

// requireSubcommand makes a missing or mistyped subcommand bad usage. Cobra would print the help and succeed.
func requireSubcommand(parent *cobra.Command) {
	parent.Args = cobra.ArbitraryArgs
	parent.RunE = func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			parent.SetOut(os.Stderr)
			return errors.Join(parent.Help(), failure)
		}
		known := collect.Map(parent.Commands(), (*cobra.Command).Name)
		return message.Key("usage.unknown-command").Err(args[0], parent.CommandPath(), suggest.Hint(args[0], known))
	}
}

// noArgs is cobra.NoArgs with an error that can be translated.
func noArgs(cmd *cobra.Command, args []string) error {
	if len(args) > 0 {
		return message.Key("usage.no-arguments").Err(cmd.CommandPath(), args[0])
	}
	return nil
}
