package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/area0-project/area0/cmd/area0/internal/outfile"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/marc"
)

// writeFile writes an output whole or not at all. It refuses one that is among the inputs.
func writeFile(name string, inputs []string, write func(io.Writer) error) error {
	output, err := outfile.Create(name, inputs)
	if err != nil {
		return err
	}
	defer output.Discard()
	if err := refuseRecords(output, name); err != nil {
		return err
	}
	if err := write(output); err != nil {
		return err
	}
	return output.Commit()
}

func writeStdout(lines string) error {
	return writeFile(outfile.Stdout, nil, func(w io.Writer) error {
		_, err := io.WriteString(w, lines)
		return err
	})
}

// extensionOf returns the extension that says what a file holds: "csv" for both out.CSV and out.csv.gz.
func extensionOf(name string) string {
	uncompressed := outfile.Uncompressed(strings.ToLower(name))
	return strings.TrimPrefix(filepath.Ext(uncompressed), ".")
}

// refuseRecords stops "export -o a.mrc b.mrc", where the name of the output was forgotten, from overwriting a.mrc.
func refuseRecords(output *outfile.File, name string) error {
	if !output.IsStdout() && holdsRecords(name) {
		return message.Key("output.would-overwrite").Err(name)
	}
	return nil
}

// holdsRecords reports whether one of the first things in a file is a MARC record.
func holdsRecords(name string) bool {
	if !isRegularFile(name) {
		return false
	}
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer file.Close()
	reader := marc.NewReader(file)
	const mostTries = 20
	for range mostTries {
		record, err := reader.Read()
		if _, isUnreadable := errors.AsType[*marc.RecordError](err); err != nil && !isUnreadable {
			// What cannot be unpacked is no earlier output.
			return errors.Is(err, errors.ErrUnsupported)
		}
		if err == nil && isSurelyRecord(record) {
			return true
		}
	}
	return false
}

// isSurelyRecord tells a record from an earlier output of display, whose "123 Text" can pass for a field.
func isSurelyRecord(record *marc.Record) bool {
	hasSubfields := func(field marc.Field) bool { return len(field.Subfields) > 0 }
	return record.Label != "" || record.Deleted || slices.ContainsFunc(record.Fields, hasSubfields)
}
