package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/area0-project/area0/internal/message"
)

// translate puts cobra's own words in the user's language.
func translate(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	root.Flags().BoolP("version", "v", false, say("flag.version"))
	root.SetUsageFunc(printUsage)
	root.SetFlagErrorFunc(func(command *cobra.Command, err error) error {
		return message.Key("usage.see-help").Err(flagError(err), command.CommandPath())
	})
	translateCommand(root)
}

func translateCommand(command *cobra.Command) {
	switch {
	case command.Name() == "help":
		command.Short, command.Long = say("help.help"), ""
	case command.Name() == "completion":
		command.Short, command.Long = say("help.completion"), say("help.completion-text")
		needsSubcommand(command)
	case command.HasParent() && command.Parent().Name() == "completion":
		command.Short, command.Long, command.Args = say("help.shell", command.Name()), "", noArgs
		command.Example = "  " + loadCompletion[command.Name()]
		command.Flag("no-descriptions").Usage = say("flag.no-descriptions")
	}
	if command.Flags().Lookup("lang") == nil {
		command.Flags().String("lang", "", say("flag.lang-messages"))
	}
	command.Flags().BoolP("help", "h", false, say("flag.help"))
	for _, child := range command.Commands() {
		translateCommand(child)
	}
}

var loadCompletion = map[string]string{
	"bash":       "source <(area0 completion bash)",
	"zsh":        "source <(area0 completion zsh)",
	"fish":       "area0 completion fish | source",
	"powershell": "area0 completion powershell | Out-String | Invoke-Expression",
}

func printUsage(command *cobra.Command) error {
	section := func(title message.Key, body string) {
		if body != "" {
			command.Print(say(title), "\n", strings.TrimRight(body, "\n"), "\n\n")
		}
	}
	usage, children := command.CommandPath()+strings.TrimPrefix(command.Use, command.Name()), ""
	if command.HasAvailableSubCommands() {
		usage += " COMMAND"
	}
	for _, child := range command.Commands() {
		if !child.Hidden {
			children += "  " + child.Name() + strings.Repeat(" ", child.NamePadding()+1-len(child.Name())) + child.Short + "\n"
		}
	}
	section("usage.title", "  "+placeholders().Replace(usage))
	section("usage.examples", command.Example)
	section("usage.commands", children)
	command.Print(say("usage.flags"), "\n", strings.ReplaceAll(command.LocalFlags().FlagUsages(), "(default ", "("+say("usage.default")+" "))
	return nil
}

func placeholders() *strings.Replacer {
	return strings.NewReplacer("FILE", say("usage.file"), "FIELD", say("usage.field"), "LIST", say("usage.list"), "COMMAND", say("usage.command"))
}

func flagError(err error) error {
	dashed := func(name, shorthands string) string {
		if shorthands != "" {
			return "-" + name
		}
		return "--" + name
	}
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return message.Key("usage.unknown-flag").Err(dashed(e.GetSpecifiedName(), e.GetSpecifiedShortnames()))
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return message.Key("usage.needs-value").Err(dashed(e.GetSpecifiedName(), e.GetSpecifiedShortnames()))
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		why := e.Unwrap()
		if e.GetFlag().Value.Type() == "bool" {
			why = message.Key("common.choose").Err("true, false")
		}
		return message.Key("usage.bad-value").Err(e.GetValue(), "--"+e.GetFlag().Name, why)
	}
	if e, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return message.Key("usage.bad-flag").Err(e.GetSpecifiedFlag())
	}
	return err
}

func noArgs(command *cobra.Command, args []string) error {
	if len(args) > 0 {
		return message.Key("usage.no-arguments").Err(command.CommandPath(), args[0])
	}
	return nil
}
