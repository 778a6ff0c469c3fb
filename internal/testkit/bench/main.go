//go:build unix

// Bench runs area0 beside yaz-marcdump and cat, and prints the ratios of their
// wall-clock times and area0's peak memory.
//
//	bench [-area0 bin/area0] [-runs 11] [FILE]
//
// With no file it makes its own catalogue. A file is ISO 2709 or MARCXML.
package main

import (
	"bufio"
	"bytes"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

var (
	area0 = flag.String("area0", "bin/area0", "the binary to measure")
	runs  = flag.Int("runs", 11, "how many times to run each command")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() error {
	if _, err := exec.LookPath("yaz-marcdump"); err != nil {
		return fmt.Errorf("install yaz to compare with: %w", err)
	}
	fmt.Printf("Medians of %d alternating runs on %d cores, with output to %s.\n", *runs, runtime.NumCPU(), os.DevNull)
	if flag.NArg() > 0 {
		return compare(flag.Arg(0), flag.Arg(0))
	}
	folder, err := os.MkdirTemp("", "area0-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	name := filepath.Join(folder, "input")
	for _, input := range []madeInput{
		{"ISO 2709, 100,000 records", 100_000, false, false},
		{"MARCXML, 20,000 records", 20_000, true, false},
		{"ISO 2709, 100,000 records whose coded fields hardly ever repeat", 100_000, false, true},
		{"ISO 2709, one record", 1, false, false},
	} {
		if err := input.write(name); err != nil {
			return err
		}
		if err := compare(input.title, name); err != nil {
			return err
		}
	}
	return nil
}

type madeInput struct {
	title       string
	records     int
	xml, varied bool
}

func (m madeInput) write(name string) error {
	file, err := os.Create(name)
	if err != nil {
		return err
	}
	defer file.Close()
	start, encode, end := "", sample.ISO2709, ""
	if m.xml {
		start, encode, end = sample.XMLStart, sample.XMLRecords, sample.XMLEnd
	}
	catalogue, out := sample.NewCatalogue(1), bufio.NewWriter(file)
	catalogue.Varied = m.varied
	_, _ = out.WriteString(start)
	for range m.records {
		_, _ = out.Write(encode(catalogue.Records(1)...))
	}
	_, _ = out.WriteString(end)
	if err := out.Flush(); err != nil {
		return err
	}
	return file.Sync()
}

type command struct {
	title  string
	args   []string
	copies int // of the file, through a pipe; 0 to name the file
	times  []time.Duration
	peak   int64 // in bytes
}

func compare(title, name string) error {
	format, size, err := inspect(name)
	if err != nil {
		return err
	}
	export := []string{*area0, "export", "--base", "http://example.org/record/", "--to"}
	yaz := &command{title: "yaz-marcdump -n", args: []string{"yaz-marcdump", "-n", "-i", format, name}}
	ntriples := &command{title: "area0 export, N-Triples", args: slices.Concat(export, []string{"ntriples", name})}
	commands := []*command{
		{title: "cat", args: []string{"cat", name}}, yaz, ntriples,
		{title: "area0 export, Turtle", args: slices.Concat(export, []string{"turtle", name})},
		{title: "area0 display", args: []string{*area0, "display", name}},
		{title: "area0 check", args: []string{*area0, "check", name}},
	}
	for range *runs {
		for _, c := range commands {
			if err := c.measure(name); err != nil {
				return err
			}
		}
	}
	fmt.Printf("\n%s (%.1f MB)\n%-34s %9s %12s %13s %9s\n", title, float64(size)/1e6, "", "time", "yaz ÷ this", "÷ N-Triples", "peak")
	for _, c := range commands {
		fmt.Printf("%-34s %6.1f ms %12.2f %13.2f %s\n", c.title, c.median()*1000, yaz.median()/c.median(), c.median()/ntriples.median(), c.memory())
	}
	for _, copies := range []int{1, 10} {
		c := command{args: slices.Concat(export, []string{"ntriples"}), copies: copies}
		if err := c.measure(name); err != nil {
			return err
		}
		fmt.Printf("%-34s %6.1f ms %26s %s\n", fmt.Sprintf("N-Triples from a pipe, input × %d", copies), c.median()*1000, "", c.memory())
	}
	return nil
}

// inspect returns yaz-marcdump's name for the format of a file, and its size.
func inspect(name string) (format string, size int64, err error) {
	file, err := os.Open(name)
	if err != nil {
		return "", 0, err
	}
	defer file.Close()
	head := make([]byte, 16)
	if _, err := io.ReadFull(file, head); err != nil {
		return "", 0, fmt.Errorf("%s: %w", name, marc.ErrNotMARC)
	}
	if format = "marc"; bytes.Contains(head, []byte("<")) {
		format = "marcxml"
	}
	size, err = file.Seek(0, io.SeekEnd)
	return format, size, err
}

func (c *command) measure(name string) error {
	process := exec.Command(c.args[0], c.args[1:]...)
	if c.copies > 0 {
		cat := exec.Command("cat", slices.Repeat([]string{name}, c.copies)...)
		pipe, err := cat.StdoutPipe()
		if err != nil {
			return err
		}
		if err := cat.Start(); err != nil {
			return err
		}
		defer func() { _, _ = pipe.Close(), cat.Wait() }()
		process.Stdin = pipe
	}
	start := time.Now()
	err := process.Run()
	c.times = append(c.times, time.Since(start))
	// Status 1 only says that the input has faults.
	if state := process.ProcessState; state == nil || c.args[0] == *area0 && state.ExitCode() != 0 && state.ExitCode() != 1 {
		return fmt.Errorf("%v: %w", c.args, err)
	}
	if usage, ok := process.ProcessState.SysUsage().(*syscall.Rusage); ok {
		unit := int64(1024)
		if runtime.GOOS == "darwin" {
			unit = 1
		}
		c.peak = max(c.peak, usage.Maxrss*unit)
	}
	return nil
}

func (c *command) median() float64 {
	return slices.Sorted(slices.Values(c.times))[len(c.times)/2].Seconds()
}

// memory is left out for other programs: Linux counts in a child's peak the
// memory that its parent had, which is more than cat's own.
func (c *command) memory() string {
	if c.args[0] != *area0 {
		return ""
	}
	return fmt.Sprintf("%6.1f MB", float64(c.peak)/1e6)
}
