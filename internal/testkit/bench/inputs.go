//go:build unix

package main

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"github.com/area0-project/area0/internal/testkit/sample"
)

const (
	inputSize = 200_000_000 // bytes
	// A smaller catalogue is measured only with the others, since the caches would hold it whole.
	largeCatalogue = 1_000_000

	endOfRecord = 0x1D
)

// A source writes the content of an input.
type source func(io.Writer) error

// A catalogue is some different records in ISO 2709.
type catalogue struct {
	name    string
	records source
}

// cataloguesOf returns each large file, and then all the files joined. With no file it makes a catalogue.
func cataloguesOf(files []string) ([]catalogue, error) {
	switch len(files) {
	case 0:
		made := sample.NewCatalogue(1)
		made.HalfCoded = true
		return []catalogue{{"made", fromSample(made, 10_000)}}, nil
	case 1:
		return []catalogue{{filepath.Base(files[0]), fromFiles(files[0])}}, nil
	}
	var catalogues []catalogue
	for _, file := range files {
		info, err := os.Stat(file)
		if err != nil {
			return nil, err
		}
		if info.Size() > largeCatalogue {
			catalogues = append(catalogues, catalogue{filepath.Base(file), fromFiles(file)})
		}
	}
	return append(catalogues, catalogue{"joined", fromFiles(files...)}), nil
}

func fromSample(made *sample.Catalogue, records int) source {
	return func(out io.Writer) error {
		for range records {
			if _, err := out.Write(sample.ISO2709(made.Records(1)...)); err != nil {
				return err
			}
		}
		return nil
	}
}

func fromFiles(names ...string) source {
	return func(out io.Writer) error {
		for _, name := range names {
			if err := copyRecords(out, name); err != nil {
				return err
			}
		}
		return nil
	}
}

// copyRecords leaves out each record whose label gives a wrong length, since yaz would stop at it.
func copyRecords(out io.Writer, name string) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	in := bufio.NewReader(file)
	head, _ := in.Peek(16) // a shorter file has no record
	if bytes.Contains(head, []byte("<")) {
		return fromYaz("-i", "marcxml", "-o", "marc", name)(out)
	}
	for {
		record, err := in.ReadBytes(endOfRecord)
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		record = bytes.TrimLeft(record, "\r\n")
		if !bytes.HasPrefix(record, fmt.Appendf(nil, "%05d", len(record))) {
			continue
		}
		if _, err := out.Write(record); err != nil {
			return err
		}
	}
}

func fromYaz(args ...string) source {
	return func(out io.Writer) error {
		process := exec.Command("yaz-marcdump", args...)
		process.Stdout = out
		return process.Run()
	}
}

// A counter counts the bytes and the records of ISO 2709 that are written to it.
type counter struct{ bytes, records int }

func (c *counter) Write(data []byte) (int, error) {
	c.bytes += len(data)
	c.records += bytes.Count(data, []byte{endOfRecord})
	return len(data), nil
}

// repeat writes a catalogue to a file until that has inputSize bytes, and returns its number of different records.
func repeat(name string, records source) (int, error) {
	var once counter
	single := name + ".once"
	err := write(single, func(out io.Writer) error { return records(io.MultiWriter(out, &once)) })
	if err != nil {
		return 0, err
	}
	if once.records == 0 {
		return 0, errors.New("it has no record in ISO 2709 or MARCXML")
	}
	copies := max(inputSize/once.bytes, 1)
	err = write(name, func(out io.Writer) error {
		for range copies {
			if err := copyRecords(out, single); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return 0, err
	}
	return once.records, yazReadsAll(name, "marc", copies*once.records)
}

// yazReadsAll guards against a yardstick that is quick because it stopped at a record that it dislikes.
func yazReadsAll(name, format string, records int) error {
	// Its exit status says nothing of that.
	said, _ := exec.Command("yaz-marcdump", "-n", "-r", "-i", format, name).CombinedOutput()
	if !bytes.Contains(said, []byte("records read: "+strconv.Itoa(records)+"\n")) {
		return fmt.Errorf("yaz-marcdump does not read all %d records", records)
	}
	return nil
}

// write also syncs the file, so that the disk is idle during the measurements.
func write(name string, fill source) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	// A file that is written in small pieces is slower to read from the page cache than one that was copied.
	out := bufio.NewWriterSize(file, 1<<20)
	return errors.Join(fill(out), out.Flush(), file.Sync(), file.Close())
}
