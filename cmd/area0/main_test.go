package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

const (
	root      = "../.."
	catalogue = root + "/testdata/catalogue.txt"
)

// The test binary is also area0, on the PATH of everything that it starts.
func TestMain(m *testing.M) {
	// The developer's locale must not change what the tests read.
	if filepath.Base(os.Args[0]) != "area0" {
		_ = os.Setenv("LC_ALL", "C")
	}
	testscript.Main(m, map[string]func(){"area0": main})
}

func TestScripts(t *testing.T) {
	path, err := filepath.Abs(catalogue)
	require.NoError(t, err)
	testkit.Scripts(t, "CATALOGUE="+path)
}

type result struct {
	stdout, stderr string
	status         int
}

// area0 runs the command, with input on its standard input.
func area0(t *testing.T, input []byte, args ...string) result {
	t.Helper()
	var stdout, stderr bytes.Buffer
	command := exec.CommandContext(t.Context(), "area0", args...)
	command.Stdin = bytes.NewReader(input)
	command.Stdout = &stdout
	command.Stderr = &stderr
	err := command.Run()
	require.NotNil(t, command.ProcessState, err)
	return result{stdout: stdout.String(), stderr: stderr.String(), status: command.ProcessState.ExitCode()}
}

// shell runs a script in a folder, and returns its standard output and error together.
func shell(t *testing.T, dir, script string) (output string, err error) {
	t.Helper()
	command := exec.CommandContext(t.Context(), testkit.Tool(t, "sh"), "-ec", script)
	command.Dir = dir
	combined, err := command.CombinedOutput()
	return string(combined), err
}
