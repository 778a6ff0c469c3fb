//go:build unix

// Bench runs each job of area0 beside yaz-marcdump, and prints the ratios of
// their wall-clock times and area0's peak memory.
//
//	bench [-area0 bin/area0] [-before OLDER] [-runs 7] [FILE]
//
// With no file it makes its own catalogue. A file is ISO 2709 or MARCXML, and
// yaz-marcdump converts it to the other formats. With -before, another build of
// area0 takes its turn at each job, and a last column says how many times as fast
// the first is.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"runtime"
)

var (
	area0  = flag.String("area0", "bin/area0", "the binary to measure")
	before = flag.String("before", "", "another build of area0 to compare with")
	runs   = flag.Int("runs", 7, "how many times to run each command")
)

func main() {
	flag.Parse()
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

// A row is a job, and the command that it is compared with.
type row struct {
	title       string
	job, beside *command
}

func rowsFor(in inputs) []row {
	job := func(file string, args ...string) *command {
		return &command{args: append([]string{*area0}, args...), file: file}
	}
	export := func(file string, more ...string) *command {
		args := []string{"export", "--base", "http://example.org/record/", "--to", "ntriples"}
		return job(file, append(args, more...)...)
	}
	yaz := func(file string, args ...string) *command {
		return &command{args: append([]string{"yaz-marcdump"}, args...), file: file}
	}
	read := yaz(in.iso, "-n")
	xml := export(in.xml)
	return []row{
		{"export, ISO 2709", export(in.iso), read},
		{"export, MARCXML", xml, yaz(in.xml, "-n", "-i", "marcxml")},
		{"export, line format", export(in.lines), yaz(in.lines, "-n", "-i", "line")},
		{"export, MARC-in-JSON (beside MARCXML)", export(in.json), xml},
		{"export --infer", export(in.iso, "--infer"), read},
		{"fix --infer (beside yaz -o marc)", job(in.iso, "fix", "--infer"), yaz(in.iso, "-o", "marc")},
		{"export, fields that hardly repeat", export(in.varied), yaz(in.varied, "-n")},
		{"export as Turtle", export(in.iso, "--to", "turtle"), read},
		{"display", job(in.iso, "display"), read},
		{"check", job(in.iso, "check"), read},
		{"export --infer, one record", export(in.one, "--infer"), yaz(in.one, "-n")},
	}
}

func run() error {
	if _, err := exec.LookPath("yaz-marcdump"); err != nil {
		return fmt.Errorf("install yaz to compare with: %w", err)
	}
	folder, err := os.MkdirTemp("", "area0-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	in, err := prepare(folder, flag.Arg(0))
	if err != nil {
		return err
	}
	fmt.Printf("Medians of %d alternating runs on %d cores, with output to %s.\n",
		*runs, runtime.NumCPU(), os.DevNull)
	fmt.Printf("%-38s %6s %8s %10s %7s %8s %11s",
		"", "MB", "ms", "beside, ms", "ratio", "peak MB", "10 × input")
	if *before != "" {
		fmt.Printf(" %9s", "× before")
	}
	fmt.Println()
	for _, r := range rowsFor(in) {
		if err := r.print(); err != nil {
			return err
		}
	}
	return nil
}

// print measures a row and prints it. The ratio is that of the speeds, in bytes a second.
func (r row) print() error {
	var job, beside, older measurements
	for range *runs {
		if err := job.runOnFile(r.job); err != nil {
			return err
		}
		if err := beside.runOnFile(r.beside); err != nil {
			return err
		}
		if *before == "" {
			continue
		}
		if err := older.runOnFile(r.job.withProgram(*before)); err != nil {
			return err
		}
	}
	// Memory must not grow with the input.
	var tenfold measurements
	if err := tenfold.runOnCopies(r.job, 10); err != nil {
		return err
	}
	jobSpeed := r.job.megabytes() / job.median()
	besideSpeed := r.beside.megabytes() / beside.median()
	fmt.Printf("%-38s %6.1f %8.1f %10.1f %7.2f %8.1f %11.1f",
		r.title, r.job.megabytes(), 1000*job.median(), 1000*beside.median(),
		jobSpeed/besideSpeed, job.peakMegabytes, tenfold.peakMegabytes)
	if *before != "" {
		fmt.Printf(" %9.2f", older.median()/job.median())
	}
	fmt.Println()
	return nil
}
