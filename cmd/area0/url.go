package main

import (
	"context"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/area0/internal/harvest"
	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/run"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// takingURLs adds the flags of a harvest to a command. A command without them refuses a URL.
func takingURLs(newSubcommand func(console.Console) *cobra.Command) func(console.Console) *cobra.Command {
	return func(stderr console.Console) *cobra.Command {
		cmd := newSubcommand(stderr)
		say := stderr.Language.Say
		cmd.Long += "\n\n" + say("help.urls")
		cmd.Flags().String("since", "", say("flag.since"))
		cmd.Flags().Duration("timeout", harvest.DefaultTimeout, say("flag.timeout"))
		return cmd
	}
}

// urlInputs are the inputs of a job that are URLs.
type urlInputs struct {
	ctx       context.Context
	addresses map[string]*harvest.Address // by the name that the user gave
	timeout   time.Duration
}

// parseURLs checks the URLs among the names of the inputs, and applies the flags to them.
func parseURLs(cmd command, names []string) (urlInputs, error) {
	urls := urlInputs{ctx: cmd.Context(), addresses: map[string]*harvest.Address{}}
	flags := cmd.Flags()
	takesURLs := flags.Lookup("since") != nil
	for _, name := range names {
		if !harvest.IsURL(name) {
			continue
		}
		if !takesURLs {
			return urlInputs{}, message.Key("harvest.not-for-fix").Err()
		}
		address, err := harvest.Parse(name)
		if err != nil {
			return urlInputs{}, err
		}
		urls.addresses[name] = address
	}
	if !takesURLs {
		return urls, nil
	}
	urls.timeout, _ = flags.GetDuration("timeout")
	if urls.timeout <= 0 {
		return urlInputs{}, message.Key("harvest.bad-timeout").Err()
	}
	if !flags.Changed("since") {
		return urls, nil
	}
	return urls, urls.setSince(flags.Lookup("since").Value.String(), names, cmd.stderr.Language)
}

// setSince applies --since, which every input must be able to take.
func (u urlInputs) setSince(value string, names []string, language message.Language) error {
	since, err := harvest.ParseSince(value, time.Now())
	if err != nil {
		return err
	}
	done := map[string]bool{}
	for _, name := range names {
		address := u.addresses[name]
		if address == nil {
			return run.InputError(name, message.Key("harvest.since-needs-oai").Err(), language)
		}
		if done[name] {
			continue
		}
		done[name] = true
		if err := address.SetSince(since); err != nil {
			return run.InputError(address.String(), err, language)
		}
	}
	return nil
}

// urlInput returns the input that an address stands for. Its name holds no password or key.
func (j *job) urlInput(address *harvest.Address) run.Input {
	name := address.String()
	options := harvest.Options{
		Timeout:  j.urls.timeout,
		Progress: j.bar.watchURL(len(j.files) == 1),
		Warn: func(warning message.Text) {
			j.bar.interrupt(func() { j.Console.Warn("common.colon", name, warning) })
		},
		Waiting: func(fault error, pause time.Duration) {
			if !j.quiet {
				j.bar.interrupt(func() { j.Console.Tell("harvest.waiting", name, fault, pause) })
			}
		},
	}
	records := harvest.Open(j.urls.ctx, address, options)
	open := func() (*marc.Reader, func(), error) { return records.Reader(), records.Close, nil }
	return run.Input{Name: name, Open: open, FollowsPages: records.FollowsPages}
}

// withoutKeys returns a writer for messages that hides the secrets of any URL among the arguments. It
// covers the slips, such as a flag with no value, after which a URL is quoted as something else.
func withoutKeys(output io.Writer, args []string) io.Writer {
	var replacements []string
	for _, arg := range args {
		start := strings.Index(arg, "http")
		if start < 0 {
			continue
		}
		name := strings.TrimSpace(arg[start:])
		address, err := harvest.Parse(name)
		if err == nil && address.HasKey() {
			replacements = append(replacements, name, address.String())
		}
	}
	if len(replacements) == 0 {
		return output
	}
	return replacingWriter{output: output, replacer: strings.NewReplacer(replacements...)}
}

// A replacingWriter needs each message in one Write.
type replacingWriter struct {
	output   io.Writer
	replacer *strings.Replacer
}

func (w replacingWriter) Write(data []byte) (int, error) {
	_, err := w.replacer.WriteString(w.output, string(data))
	return len(data), err
}
