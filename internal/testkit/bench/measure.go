//go:build unix

package main

import (
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// A command is a program with its arguments, and the file that it reads.
type command struct {
	args []string
	file string
}

func (c *command) withProgram(program string) *command {
	return &command{args: append([]string{program}, c.args[1:]...), file: c.file}
}

func (c *command) megabytes() float64 {
	info, err := os.Stat(c.file)
	if err != nil {
		return 0
	}
	return float64(info.Size()) / 1e6
}

// measurements holds what the runs of one command took.
type measurements struct {
	seconds       []float64
	peakMegabytes float64
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	lower, upper := sorted[(len(sorted)-1)/2], sorted[len(sorted)/2]
	return (lower + upper) / 2
}

func (m *measurements) runOnFile(c *command) error {
	process := exec.Command(c.args[0], c.args[1:]...)
	process.Args = append(process.Args, c.file)
	return m.run(c, process)
}

// runOnCopies pipes the command's file to it several times over.
func (m *measurements) runOnCopies(c *command, copies int) error {
	cat := exec.Command("cat", slices.Repeat([]string{c.file}, copies)...)
	pipe, err := cat.StdoutPipe()
	if err != nil {
		return err
	}
	if err := cat.Start(); err != nil {
		return err
	}
	defer func() {
		_ = pipe.Close()
		_ = cat.Wait()
	}()
	process := exec.Command(c.args[0], c.args[1:]...)
	process.Stdin = pipe
	return m.run(c, process)
}

func (m *measurements) run(c *command, process *exec.Cmd) error {
	start := time.Now()
	err := process.Run()
	m.seconds = append(m.seconds, time.Since(start).Seconds())
	if c.failed(process.ProcessState) {
		return fmt.Errorf("%v: %w", c.args, err)
	}
	m.peakMegabytes = max(m.peakMegabytes, peakMegabytes(process.ProcessState))
	return nil
}

// failed reports whether a run is worthless. The status of yaz-marcdump does not
// count, and area0's status 1 only says that the input has faults.
func (c *command) failed(state *os.ProcessState) bool {
	if state == nil {
		return true // it did not start
	}
	isArea0 := c.args[0] == *area0 || c.args[0] == *before
	return isArea0 && state.ExitCode() != 0 && state.ExitCode() != 1
}

func peakMegabytes(state *os.ProcessState) float64 {
	usage, ok := state.SysUsage().(*syscall.Rusage)
	if !ok {
		return 0
	}
	// macOS counts in bytes, and the other systems in KiB.
	bytes := float64(usage.Maxrss)
	if runtime.GOOS != "darwin" {
		bytes *= 1024
	}
	return bytes / 1e6
}
