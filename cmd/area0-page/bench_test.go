//go:build !js

package main_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/browser"
)

// BenchmarkPage times the page in each browser. It uses the catalogue that AREA0_BENCH_FILE names by its full path,
// or else 100 MB of made records.
func BenchmarkPage(b *testing.B) {
	file := os.Getenv("AREA0_BENCH_FILE")
	if file == "" {
		file = testkit.File(b, "catalogue.mrc", bytes.Repeat(largeCatalogue(), 10))
	}
	builtPage(b)
	for name, start := range map[string]func(testing.TB) browser.Browser{
		"Chromium": func(t testing.TB) browser.Browser { return browser.NewChromium(t, "en") },
		"Firefox":  func(t testing.TB) browser.Browser { return browser.NewFirefox(t, "en") },
	} {
		b.Run(name+"/open and read the sample", func(b *testing.B) {
			tab := start(b)
			for b.Loop() {
				u := newUser(b, tab, "")
				u.pass(func() { u.Click("#sample") })
			}
		})
		b.Run(name+"/pass", func(b *testing.B) {
			u := newUser(b, start(b), "")
			for b.Loop() {
				require.Contains(b, u.open(file), "described")
			}
		})
		for _, kind := range []string{"fixed", "linked"} {
			b.Run(name+"/"+kind, func(b *testing.B) {
				u := newUser(b, start(b), "")
				u.open(file)
				for b.Loop() {
					u.download(kind)
				}
			})
		}
	}
}
