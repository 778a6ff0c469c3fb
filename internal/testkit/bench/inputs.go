//go:build unix

package main

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"

	"github.com/area0-project/area0/internal/testkit/sample"
)

const (
	madeRecords = 200_000
	// The text formats are two to four times as large, so they take fewer records.
	textRecords = "60000"
)

// inputs holds the paths of the files to measure with.
type inputs struct {
	iso, xml, lines, json string // the same records in each format
	varied                string // records whose coded fields hardly repeat
	one                   string // a single record, to measure start-up
}

// prepare writes the inputs into a folder, from the user's file if there is one.
func prepare(folder, userFile string) (inputs, error) {
	in := inputs{
		iso:    filepath.Join(folder, "iso"),
		xml:    filepath.Join(folder, "xml"),
		lines:  filepath.Join(folder, "lines"),
		json:   filepath.Join(folder, "json"),
		varied: filepath.Join(folder, "varied"),
		one:    filepath.Join(folder, "one"),
	}
	usual := sample.NewCatalogue(1)
	usual.HalfCoded = true
	varied := sample.NewCatalogue(1)
	varied.Varied = true

	var err error
	switch {
	case userFile == "":
		err = write(in.iso, fromCatalogue(usual))
	case isXML(userFile):
		err = write(in.iso, fromYaz("-i", "marcxml", "-o", "marc", userFile))
	default:
		in.iso = userFile
	}
	return in, errors.Join(err,
		write(in.xml, fromYaz("-L", textRecords, "-o", "marcxml", in.iso)),
		write(in.lines, fromYaz("-L", textRecords, "-o", "line", in.iso)),
		write(in.json, fromYaz("-L", textRecords, "-o", "json", in.iso)),
		write(in.one, fromYaz("-L", "1", "-o", "marc", in.iso)),
		write(in.varied, fromCatalogue(varied)))
}

func isXML(name string) bool {
	file, err := os.Open(name)
	if err != nil {
		return false
	}
	defer file.Close()
	head, _ := bufio.NewReader(file).Peek(16) // a shorter file has no record
	return bytes.Contains(head, []byte("<"))
}

// A source writes the content of an input.
type source func(io.Writer) error

func fromCatalogue(c *sample.Catalogue) source {
	return func(file io.Writer) error {
		out := bufio.NewWriter(file)
		for range madeRecords {
			_, _ = out.Write(sample.ISO2709(c.Records(1)...)) // Flush reports any error
		}
		return out.Flush()
	}
}

func fromYaz(args ...string) source {
	return func(file io.Writer) error {
		process := exec.Command("yaz-marcdump", args...)
		process.Stdout = file
		process.Stderr = os.Stderr
		return process.Run()
	}
}

// write also syncs the file, so that the disk is idle during the measurements.
func write(name string, fill source) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(fill(file), file.Sync(), file.Close())
}
