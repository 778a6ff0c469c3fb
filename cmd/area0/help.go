package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/area0-project/area0/internal/message"
)

// translate puts cobra's own help, commands and errors in the user's language.
func translate(root *cobra.Command, language message.Language) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	root.Flags().BoolP("version", "v", false, language.Say("flag.version"))
	root.SetUsageFunc(func(cmd *cobra.Command) error {
		printUsage(cmd, language)
		return nil
	})
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return message.Key("usage.see-help").Err(translateFlagError(err), cmd.CommandPath())
	})
	translateCommand(root, language)
}

// translateCommand translates a command and those under it.
func translateCommand(cmd *cobra.Command, language message.Language) {
	switch {
	case cmd.Name() == "help":
		cmd.Short = language.Say("help.help")
		cmd.Long = ""
	case cmd.Name() == "completion":
		cmd.Short = language.Say("help.completion")
		cmd.Long = language.Say("help.completion-text")
		requireSubcommand(cmd)
	case cmd.HasParent() && cmd.Parent().Name() == "completion":
		shell := cmd.Name()
		cmd.Short = language.Say("help.shell", shell)
		cmd.Long = ""
		cmd.Example = "  " + completionExamples[shell]
		cmd.Args = noArgs
		cmd.Flag("no-descriptions").Usage = language.Say("flag.no-descriptions")
	}
	// Every command takes --lang, if only for its messages.
	if cmd.Flags().Lookup("lang") == nil {
		cmd.Flags().String("lang", "", language.Say("flag.lang-messages"))
	}
	cmd.Flags().BoolP("help", "h", false, language.Say("flag.help"))
	for _, child := range cmd.Commands() {
		translateCommand(child, language)
	}
}

var completionExamples = map[string]string{
	"bash":       "source <(area0 completion bash)",
	"zsh":        "source <(area0 completion zsh)",
	"fish":       "area0 completion fish | source",
	"powershell": "area0 completion powershell | Out-String | Invoke-Expression",
}

func printUsage(cmd *cobra.Command, language message.Language) {
	section := func(title message.Key, body string) {
		if body != "" {
			cmd.Print(language.Say(title), "\n", strings.TrimRight(body, "\n"), "\n\n")
		}
	}
	section("usage.title", "  "+synopsis(cmd, language))
	section("usage.examples", cmd.Example)
	section("usage.commands", subcommandTable(cmd))

	flags := strings.ReplaceAll(cmd.LocalFlags().FlagUsages(), "(default ", "("+language.Say("usage.default")+" ")
	cmd.Print(language.Say("usage.flags"), "\n", flags)
}

// synopsis returns a line such as "area0 check [FILE...]", with its placeholders translated.
func synopsis(cmd *cobra.Command, language message.Language) string {
	line := cmd.CommandPath() + strings.TrimPrefix(cmd.Use, cmd.Name())
	if cmd.HasAvailableSubCommands() {
		line += " COMMAND"
	}
	placeholders := strings.NewReplacer(
		"FILE", language.Say("usage.file"),
		"FIELD", language.Say("usage.field"),
		"LIST", language.Say("usage.list"),
		"COMMAND", language.Say("usage.command"))
	return placeholders.Replace(line)
}

func subcommandTable(cmd *cobra.Command) string {
	var table strings.Builder
	for _, child := range cmd.Commands() {
		if !child.Hidden {
			fmt.Fprintf(&table, "  %-*s %s\n", child.NamePadding(), child.Name(), child.Short)
		}
	}
	return table.String()
}

func translateFlagError(err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return message.Key("usage.unknown-flag").Err(typedFlag(unknown))
	}
	if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		return message.Key("usage.needs-value").Err(typedFlag(bare))
	}
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		flag := invalid.GetFlag()
		reason := invalid.Unwrap()
		if flag.Value.Type() == "bool" {
			reason = message.Key("common.choose").Err("true, false")
		}
		return message.Key("usage.bad-value").Err(invalid.GetValue(), "--"+flag.Name, reason)
	}
	if malformed, ok := errors.AsType[*pflag.InvalidSyntaxError](err); ok {
		return message.Key("usage.bad-flag").Err(malformed.GetSpecifiedFlag())
	}
	return err
}

// A flagError is one of pflag's errors that know which flag was typed.
type flagError interface {
	GetSpecifiedName() string
	GetSpecifiedShortnames() string
}

// typedFlag returns the flag with its dashes: -o or --output.
func typedFlag(err flagError) string {
	if err.GetSpecifiedShortnames() != "" {
		return "-" + err.GetSpecifiedName()
	}
	return "--" + err.GetSpecifiedName()
}
