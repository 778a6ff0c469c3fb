//go:build unix

// Bench runs each job of area0 beside yaz-marcdump, and prints the ratios of
// their wall-clock times and area0's peak memory.
//
//	bench [-area0 bin/area0] [-before OLDER] [-runs 5] [FILE...]
//
// A file is ISO 2709 or MARCXML. Each file of over 1 MB is repeated to 200 MB, and
// so are all the files joined, as a union catalogue would be. With no file it makes
// its own catalogue. With -before, another build of area0 takes its turn at each
// job, and a last column says how many times as fast the first is.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"

	"github.com/area0-project/area0/internal/testkit/sample"
)

var (
	area0  = flag.String("area0", "bin/area0", "the binary to measure")
	before = flag.String("before", "", "another build of area0 to compare with")
	runs   = flag.Int("runs", 5, "how many times to run each command")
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

func job(file string, args ...string) *command {
	return &command{args: append([]string{*area0}, args...), file: file}
}

func export(file string, more ...string) *command {
	args := []string{"export", "--base", "http://example.org/record/", "--to", "ntriples"}
	return job(file, append(args, more...)...)
}

func yaz(file string, args ...string) *command {
	return &command{args: append([]string{"yaz-marcdump"}, args...), file: file}
}

// mainRows are measured on every catalogue.
func mainRows(iso string) []row {
	read := yaz(iso, "-n")
	return []row{
		{"export", export(iso), read},
		{"export --infer", export(iso, "--infer"), read},
		{"fix --infer (beside yaz -o marc)", job(iso, "fix", "--infer"), yaz(iso, "-o", "marc")},
		{"export --infer, five profiles", export(iso, "--infer", "--profile", "isbd,rda,identity,links,schema"), read},
	}
}

// printOthers measures the rows that take only one catalogue. It writes their inputs beside its file.
func printOthers(iso string) error {
	// The text formats are two to four times as large, so they take fewer records.
	const textRecords = 40_000
	limit := strconv.Itoa(textRecords)
	xml, json, one, varied := iso+".xml", iso+".json", iso+".one", iso+".varied"
	made := sample.NewCatalogue(1)
	made.Varied = true
	err := errors.Join(
		write(xml, fromYaz("-L", limit, "-o", "marcxml", iso)),
		write(json, fromYaz("-L", limit, "-o", "json", iso)),
		write(one, fromYaz("-L", "1", "-o", "marc", iso)),
		write(varied, fromSample(made, 100_000)),
		yazReadsAll(xml, "marcxml", textRecords))
	if err != nil {
		return err
	}
	read := yaz(iso, "-n")
	rows := []row{
		{"export as Turtle", export(iso, "--to", "turtle"), read},
		{"display", job(iso, "display"), read},
		{"check", job(iso, "check"), read},
		{"export of MARCXML", export(xml), yaz(xml, "-n", "-i", "marcxml")},
		{"export of JSON (beside MARCXML)", export(json), export(xml)},
		{"export, codes that hardly repeat", export(varied), yaz(varied, "-n")},
		{"export --infer, one record", export(one, "--infer"), yaz(one, "-n")},
	}
	for _, r := range rows {
		if _, err := r.print(); err != nil {
			return err
		}
	}
	return nil
}

func run() error {
	if _, err := exec.LookPath("yaz-marcdump"); err != nil {
		return fmt.Errorf("install yaz to compare with: %w", err)
	}
	catalogues, err := cataloguesOf(flag.Args())
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "area0-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	iso := filepath.Join(folder, "catalogue")

	fmt.Printf("Medians of %d alternating runs on %d cores, with output to %s.\n", *runs, runtime.NumCPU(), os.DevNull)
	ratios := map[string][]float64{} // by the title of a row, in the order of the catalogues
	for i, c := range catalogues {
		records, err := repeat(iso, c.records)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		printHeader(fmt.Sprintf("%s, %d records", c.name, records))
		for _, r := range mainRows(iso) {
			ratio, err := r.print()
			if err != nil {
				return err
			}
			ratios[r.title] = append(ratios[r.title], ratio)
		}
		if i == 0 {
			// They only add detail, and yaz cannot convert every catalogue.
			if err := printOthers(iso); err != nil {
				fmt.Println("The other jobs were not measured:", err)
			}
		}
	}
	if len(catalogues) > 1 {
		printSummary(mainRows(iso), ratios)
	}
	return nil
}

func printHeader(title string) {
	fmt.Printf("\n%-34s %6s %8s %10s %7s %8s %11s", title, "MB", "ms", "beside, ms", "ratio", "peak MB", "10 × input")
	if *before != "" {
		fmt.Printf(" %9s", "× before")
	}
	fmt.Println()
}

// printSummary takes the ratios of each row. The last is that of the joined catalogue.
func printSummary(rows []row, ratios map[string][]float64) {
	fmt.Printf("\n%-34s %7s %7s %7s %7s\n", "Times as fast", "median", "lowest", "highest", "joined")
	for _, r := range rows {
		all := ratios[r.title]
		single, joined := all[:len(all)-1], all[len(all)-1]
		fmt.Printf("%-34s %7.1f %7.1f %7.1f %7.1f\n", r.title, median(single), slices.Min(single), slices.Max(single), joined)
	}
}

// print measures a row and prints it. The ratio is that of the speeds, in bytes a second.
func (r row) print() (ratio float64, err error) {
	var job, beside, older measurements
	for range *runs {
		if err := job.runOnFile(r.job); err != nil {
			return 0, err
		}
		if err := beside.runOnFile(r.beside); err != nil {
			return 0, err
		}
		if *before == "" {
			continue
		}
		if err := older.runOnFile(r.job.withProgram(*before)); err != nil {
			return 0, err
		}
	}
	// Memory must not grow with the input.
	var tenfold measurements
	if err := tenfold.runOnCopies(r.job, 10); err != nil {
		return 0, err
	}
	jobSpeed := r.job.megabytes() / median(job.seconds)
	besideSpeed := r.beside.megabytes() / median(beside.seconds)
	ratio = jobSpeed / besideSpeed
	fmt.Printf("%-34s %6.1f %8.1f %10.1f %7.2f %8.1f %11.1f", r.title, r.job.megabytes(),
		1000*median(job.seconds), 1000*median(beside.seconds), ratio, job.peakMegabytes, tenfold.peakMegabytes)
	if *before != "" {
		fmt.Printf(" %9.2f", median(older.seconds)/median(job.seconds))
	}
	fmt.Println()
	return ratio, nil
}
