package servers

import (
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

// A Store is a triple store. Requests go through curl, as in the docs.
type Store struct {
	URL   string // with no path
	Login string // the options of curl for its administrator
}

// InEachStore runs a test in an empty Virtuoso, and in an empty Oxigraph.
func InEachStore(t *testing.T, test func(*testing.T, *Store)) {
	t.Helper()
	t.Run("Virtuoso", func(t *testing.T) { test(t, NewStore(t)) })
	t.Run("Oxigraph", func(t *testing.T) { test(t, newOxigraph(t)) })
}

func newOxigraph(t *testing.T) *Store {
	t.Helper()
	testkit.Tool(t, "curl")
	module := strings.TrimSpace(string(testkit.Pipe(t, nil, "go", "env", "GOMOD")))
	installed := filepath.Join(filepath.Dir(module), "node_modules", "oxigraph")
	if _, err := os.Stat(installed); err != nil {
		testkit.Tool(t, installed) // skips or fails
	}
	port := freePort(t)
	start(t, t.TempDir(), "node", "oxigraph.js", port, installed)
	return &Store{URL: "http://127.0.0.1:" + port}
}

// NewStore starts an empty Virtuoso.
func NewStore(t testing.TB) *Store {
	t.Helper()
	testkit.Tool(t, "virtuoso-t")
	testkit.Tool(t, "curl")
	port := freePort(t)
	start(t, t.TempDir(), "sh", "virtuoso.sh", port, freePort(t))
	return &Store{URL: "http://127.0.0.1:" + port, Login: "--digest --user dba:dba"}
}

// curl returns the body of the answer, which must be a success.
func curl(t testing.TB, input []byte, args ...string) string {
	t.Helper()
	args = append([]string{"--silent", "--noproxy", "*", "--write-out", "%{http_code}"}, args...)
	answer := string(testkit.Pipe(t, input, "curl", args...))
	body, ok := strings.CutSuffix(answer, "200")
	require.True(t, ok, "%.2000s", answer)
	return body
}

// Update applies a SPARQL update.
func (s *Store) Update(t testing.TB, update []byte) {
	t.Helper()
	args := []string{"-H", "Content-Type: application/sparql-update", "--data-binary", "@-", s.URL + "/sparql-auth"}
	curl(t, update, slices.Concat(strings.Fields(s.Login), args)...)
}

func (s *Store) ask(t testing.TB, query, format string) string {
	t.Helper()
	return curl(t, []byte(query), "-H", "Accept: "+format, "--data-urlencode", "query@-", s.URL+"/sparql")
}

// Select returns the rows that answer a query.
func (s *Store) Select(t testing.TB, query string) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(s.ask(t, query, "text/csv"))).ReadAll()
	require.NoError(t, err)
	return rows[1:]
}

// Graph returns the triples of a named graph, in no order.
func (s *Store) Graph(t testing.TB, name string) testkit.Graph {
	t.Helper()
	type term struct {
		Type, Value string
		Language    string `json:"xml:lang"`
	}
	var answer struct {
		Results struct{ Bindings []struct{ S, P, O term } }
	}
	query := "SELECT * WHERE { GRAPH <" + name + "> { ?s ?p ?o } }"
	require.NoError(t, json.Unmarshal([]byte(s.ask(t, query, "application/sparql-results+json")), &answer))

	var graph testkit.Graph
	for _, row := range answer.Results.Bindings {
		object := row.O.Value
		if row.O.Type != "uri" {
			object = `"` + object + `"`
		}
		if row.O.Language != "" {
			object += "@" + row.O.Language
		}
		graph = append(graph, testkit.Triple{Subject: row.S.Value, Predicate: row.P.Value, Object: object})
	}
	return graph
}

// RequireGraph holds a named graph to some triples, whatever their order and repeats.
func (s *Store) RequireGraph(t testing.TB, name string, want testkit.Graph) {
	t.Helper()
	got := s.Graph(t, name)
	require.Empty(t, difference(want, got), "missing from %s", name)
	require.Empty(t, difference(got, want), "left in %s", name)
}

// difference returns the triples of a that b lacks.
func difference(a, b testkit.Graph) testkit.Graph {
	inB := map[testkit.Triple]bool{}
	for _, triple := range b {
		inB[triple] = true
	}
	return slices.DeleteFunc(slices.Clone(a), func(triple testkit.Triple) bool { return inB[triple] })
}
