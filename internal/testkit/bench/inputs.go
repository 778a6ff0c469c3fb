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

// The text formats are two to four times as large, so they take fewer records.
const madeRecords, textRecords = 200_000, "60000"

// inputs names the files.
type inputs struct{ iso, xml, lines, json, varied, one string }

func prepare(folder, own string) (inputs, error) {
	at := func(name string) string { return filepath.Join(folder, name) }
	in := inputs{at("iso"), at("xml"), at("lines"), at("json"), at("varied"), at("one")}
	usual, varied := sample.NewCatalogue(1), sample.NewCatalogue(1)
	usual.HalfCoded, varied.Varied = true, true
	var err error
	switch {
	case own == "":
		err = write(in.iso, catalogue(usual))
	case isXML(own):
		err = write(in.iso, yaz("-i", "marcxml", "-o", "marc", own))
	default:
		in.iso = own
	}
	return in, errors.Join(err,
		write(in.xml, yaz("-L", textRecords, "-o", "marcxml", in.iso)),
		write(in.lines, yaz("-L", textRecords, "-o", "line", in.iso)),
		write(in.json, yaz("-L", textRecords, "-o", "json", in.iso)),
		write(in.one, yaz("-L", "1", "-o", "marc", in.iso)),
		write(in.varied, catalogue(varied)))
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

func catalogue(c *sample.Catalogue) func(io.Writer) error {
	return func(file io.Writer) error {
		out := bufio.NewWriter(file)
		for range madeRecords {
			_, _ = out.Write(sample.ISO2709(c.Records(1)...))
		}
		return out.Flush()
	}
}

func yaz(args ...string) func(io.Writer) error {
	return func(file io.Writer) error {
		process := exec.Command("yaz-marcdump", args...)
		process.Stdout, process.Stderr = file, os.Stderr
		return process.Run()
	}
}

func write(name string, fill func(io.Writer) error) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	return errors.Join(fill(file), file.Sync(), file.Close())
}
