package main

import (
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/area0-project/area0/internal/testkit"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"area0-gen": main}) }

func TestScripts(t *testing.T) {
	// Some scripts compile what they generate.
	cache := strings.TrimSpace(string(testkit.Pipe(t, nil, "go", "env", "GOCACHE")))
	testkit.Scripts(t, "GOCACHE="+cache, "GOPROXY=off", "GOTOOLCHAIN=local")
}
