package main

import (
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/area0-project/area0/internal/testkit"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"area0-gen": main}) }

func TestScripts(t *testing.T) { testkit.Scripts(t) }
