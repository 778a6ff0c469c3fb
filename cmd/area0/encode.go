package main

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/area0-project/area0/cmd/internal/console"
	"github.com/area0-project/area0/cmd/internal/encode"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
)

type encodeCommand struct {
	languages languageFlags
	style     string
	carriers  []string
	types     []string
}

func newEncodeCommand(stderr console.Console) *cobra.Command {
	var c encodeCommand
	cmd := newCommand(stderr, "encode [AREA0]", "help.encode", "help.encode-text", "help.encode-examples")
	cmd.setAction(c.execute)
	cmd.ValidArgsFunction = cobra.NoFileCompletions
	cmd.keepFlagOrder()
	cmd.Flags().StringSliceVar(&c.carriers, "carrier", nil, cmd.say("flag.carrier"))
	cmd.complete("carrier", encode.CarrierCodes)
	cmd.Flags().StringSliceVar(&c.types, "type", nil, cmd.say("flag.type-encode"))
	cmd.complete("type", encode.TypeCodes)
	addStyleFlag(cmd, &c.style)
	c.languages.addTo(cmd, "flag.lang-messages", "en")
	return cmd.Command
}

func (c *encodeCommand) execute(cmd command, words []string) error {
	if err := c.languages.loadWording(); err != nil {
		return err
	}
	style, err := unimarc.ParseStyle(c.style)
	if err != nil {
		return err
	}
	encoder := encode.Encoder{Style: style, Wording: c.languages.wording, Console: cmd.stderr}
	fields, err := c.fields(encoder, words)
	if err != nil {
		return withListAdvice(err)
	}
	return writeStdout(strings.Join(fields, "\n") + "\n")
}

func (c *encodeCommand) fields(encoder encode.Encoder, words []string) ([]string, error) {
	if len(c.types) > 0 {
		if len(words)+len(c.carriers) > 0 {
			return nil, message.Key("encode.type-alone").Err()
		}
		return encoder.FieldsOfTypes(c.types)
	}
	var carriers []unimarc.Term
	for _, name := range c.carriers {
		carrier, err := encoder.FindCarrier(strings.TrimSpace(name))
		if err != nil {
			return nil, err
		}
		carriers = append(carriers, carrier)
	}
	return encoder.Fields(strings.Join(words, " "), carriers...)
}

// withListAdvice adds to an error about an unknown term the command that lists the terms.
func withListAdvice(err error) error {
	if errors.Is(err, unimarc.ErrUnknownTerm) {
		return message.Key("encode.see-lists").Err(err)
	}
	return err
}
