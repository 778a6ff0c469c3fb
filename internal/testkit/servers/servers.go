// Package servers starts real servers for a test, on 127.0.0.1: Zebra for SRU,
// LibreCat's provider for OAI-PMH, Virtuoso and Oxigraph as a triple [Store], and PostgreSQL.
//
// Each runs one of the scripts in this folder, and ends with the test. If a server
// is not installed, the test is skipped, or fails if AREA0_REQUIRE_TOOLS is set.
package servers

import (
	"embed"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

//go:embed *.sh *.pl *.js
var scripts embed.FS

// Zebra serves records as the database of a Koha site, and returns its base URL.
func Zebra(t testing.TB, records []*marc.Record) string {
	t.Helper()
	testkit.Tool(t, "zebrasrv")
	folder := t.TempDir()
	writeRecords(t, folder, records)
	port := freePort(t)
	start(t, folder, "sh", "zebra.sh", port)
	return "http://127.0.0.1:" + port + "/biblios"
}

// PostgreSQL starts an empty database, and returns its address for psql.
func PostgreSQL(t testing.TB) string {
	t.Helper()
	// Debian keeps the server's programs off the PATH.
	debians, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb")
	initdb := testkit.Tool(t, append(debians, "initdb")...)
	port := freePort(t)
	start(t, t.TempDir(), "sh", "postgresql.sh", port, filepath.Dir(initdb))
	isReady := func() bool {
		program := filepath.Join(filepath.Dir(initdb), "pg_isready")
		return exec.CommandContext(t.Context(), program, "-h", "127.0.0.1", "-p", port).Run() == nil
	}
	require.Eventually(t, isReady, time.Minute, 50*time.Millisecond)
	return "postgresql://test@127.0.0.1:" + port + "/postgres?client_encoding=UTF8"
}

// A Provider serves records over OAI-PMH. Each is dated by its 005, identified
// by its place among them, and deleted if its label says so.
type Provider struct {
	URL    string // that lists the records
	folder string
}

// NewProvider starts a Provider of some records.
func NewProvider(t testing.TB, records []*marc.Record, pageSize int) *Provider {
	t.Helper()
	// It is a Perl module, with no program of its own.
	const module = "Dancer::Plugin::Catmandu::OAI"
	const isInstalled = `exit !grep { -e "$_/Dancer/Plugin/Catmandu/OAI.pm" } @INC`
	if exec.CommandContext(t.Context(), testkit.Tool(t, "perl"), "-e", isInstalled).Run() != nil {
		testkit.Tool(t, module) // skips or fails
	}
	port := freePort(t)
	p := &Provider{URL: "http://127.0.0.1:" + port + "/oai?verb=ListRecords&metadataPrefix=marcxml"}
	p.folder = t.TempDir()
	p.Serve(t, records)
	start(t, p.folder, "perl", "provider.pl", port, strconv.Itoa(pageSize))
	return p
}

// Serve replaces the records.
func (p *Provider) Serve(t testing.TB, records []*marc.Record) { writeRecords(t, p.folder, records) }

func writeRecords(t testing.TB, folder string, records []*marc.Record) {
	t.Helper()
	require.NoError(t, os.WriteFile(filepath.Join(folder, "records.xml"), sample.XML(records...), 0o600))
}

func freePort(t testing.TB) string {
	t.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	port := listener.Addr().(*net.TCPAddr).Port
	require.NoError(t, listener.Close())
	return strconv.Itoa(port)
}

// start runs a script in a folder, and waits until it listens on the port that is its first argument.
func start(t testing.TB, folder, interpreter, script string, args ...string) {
	t.Helper()
	if testing.Short() {
		t.Skip("a server takes seconds to start")
	}
	source, err := scripts.ReadFile(script)
	require.NoError(t, err)
	log, err := os.Create(filepath.Join(folder, "console.txt"))
	require.NoError(t, err)
	defer log.Close()

	server := exec.CommandContext(t.Context(), testkit.Tool(t, interpreter), testkit.File(t, script, source))
	server.Args = append(server.Args, args...)
	server.Dir = folder
	// A server that is told to stop also ends its children, and frees its shared memory.
	server.Cancel = func() error { return server.Process.Signal(syscall.SIGTERM) }
	server.WaitDelay = 5 * time.Second
	server.Stdout = log
	server.Stderr = log
	require.NoError(t, server.Start())
	ended := make(chan struct{})
	go func() {
		_ = server.Wait() // it is stopped when the test ends
		close(ended)
	}()
	t.Cleanup(func() { <-ended })

	tooLate := time.After(2 * time.Minute)
	for !isListening(args[0]) {
		select {
		case <-ended:
			t.Fatalf("%s has ended: %s", script, testkit.Read(t, log.Name()))
		case <-tooLate:
			t.Fatalf("%s does not listen: %s", script, testkit.Read(t, log.Name()))
		case <-time.After(50 * time.Millisecond):
		}
	}
}

func isListening(port string) bool {
	connection, err := net.Dial("tcp", "127.0.0.1:"+port)
	return err == nil && connection.Close() == nil
}
