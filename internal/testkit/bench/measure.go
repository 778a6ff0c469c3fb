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

type command struct {
	args []string
	file string
}

func (c *command) megabytes() float64 {
	info, err := os.Stat(c.file)
	if err != nil {
		return 0
	}
	return float64(info.Size()) / 1e6
}

type measures struct {
	seconds []float64
	peak    float64 // in MB
}

func (m *measures) median() float64 { return slices.Sorted(slices.Values(m.seconds))[len(m.seconds)/2] }

// add runs a command on its file, or on copies of it through a pipe.
func (m *measures) add(c *command, copies int) error {
	process := exec.Command(c.args[0], slices.Concat(c.args[1:], []string{c.file})...)
	if copies > 0 {
		cat := exec.Command("cat", slices.Repeat([]string{c.file}, copies)...)
		pipe, err := cat.StdoutPipe()
		if err != nil {
			return err
		}
		if err := cat.Start(); err != nil {
			return err
		}
		defer func() { _, _ = pipe.Close(), cat.Wait() }()
		process.Stdin, process.Args = pipe, c.args
	}
	start := time.Now()
	err := process.Run()
	m.seconds = append(m.seconds, time.Since(start).Seconds())
	// Status 1 only says that the input has faults.
	if state := process.ProcessState; state == nil || c.args[0] == *area0 && state.ExitCode() != 0 && state.ExitCode() != 1 {
		return fmt.Errorf("%v: %w", c.args, err)
	}
	if usage, ok := process.ProcessState.SysUsage().(*syscall.Rusage); ok {
		unit := 1024.0
		if runtime.GOOS == "darwin" {
			unit = 1
		}
		m.peak = max(m.peak, float64(usage.Maxrss)*unit/1e6)
	}
	return nil
}
