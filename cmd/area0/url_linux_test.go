package main

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
)

func TestAHarvestHasAProgressBar(t *testing.T) {
	pages := oaiPages(sample.NewCatalogue(1).Records(10), 2)
	url := mockServer(t, func(w http.ResponseWriter, r *http.Request) {
		time.Sleep(progressDelay + progressInterval)
		pages(w, r)
	})
	// script gives the command a terminal.
	command := fmt.Sprintf("area0 export -o /dev/null '%s'", url+listRecords)
	shown := testkit.Pipe(t, nil, "script", "-qec", command, "/dev/null")
	assert.Regexp(t, `records/s, \S+ left +50%`, string(shown))
}

// peakMemory returns the most memory that a running process has used, in MB. Its rusage
// would not do, since that counts the memory of this process too, from before the exec.
func peakMemory(t testing.TB, process *os.Process) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", process.Pid))
	require.NoError(t, err)
	kibibytes, err := strconv.Atoi(string(regexp.MustCompile(`VmHWM:\s*(\d+)`).FindSubmatch(status)[1]))
	require.NoError(t, err)
	return float64(kibibytes) * 1024 / 1e6
}

// BenchmarkHarvest exports 100,000 records from a mock of OAI-PMH as an update, in pages of several sizes.
func BenchmarkHarvest(b *testing.B) {
	for _, pageSize := range []int{100, 1000, 20_000} {
		b.Run(fmt.Sprint(pageSize, " a page"), func(b *testing.B) {
			records := sample.NewCatalogue(1).Records(pageSize)
			for _, record := range records {
				record.Field("001").Value += pageMark
			}
			pages := oaiPages(records, 100_000/pageSize)
			for b.Loop() {
				measureHarvest(b, pages)
			}
		})
	}
}

func measureHarvest(b *testing.B, pages http.HandlerFunc) {
	// A second input, which is empty, lets the process be measured once it has read the first.
	running := make(chan *os.Process, 1)
	peak := make(chan float64, 1)
	last := mockServer(b, func(w http.ResponseWriter, _ *http.Request) {
		peak <- peakMemory(b, <-running)
		fmt.Fprint(w, "<collection/>")
	})
	command := exec.CommandContext(b.Context(), "area0", "export", "--to", "sparql",
		"--base", "https://example.org/record/", mockServer(b, pages)+listRecords, last)
	require.NoError(b, command.Start())
	running <- command.Process
	require.NoError(b, command.Wait())

	megabytes := <-peak
	assert.Less(b, megabytes, 64.0)
	b.ReportMetric(megabytes, "peak-MB")
	b.ReportMetric((command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), "CPU-s")
}
