//go:build !js

package main_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/browser"
)

const root = "../.."

// built is the folder of the page and of the command that it is compared with.
var built string

func TestMain(m *testing.M) {
	var err error
	built, err = os.MkdirTemp("", "area0-page")
	if err != nil {
		panic(err)
	}
	status := m.Run()
	_ = os.RemoveAll(built)
	os.Exit(status)
}

var build = sync.OnceValue(func() error {
	// Looking at the sources tells go test that its cached result depends on them.
	err := filepath.WalkDir(root+"/cmd", func(path string, _ fs.DirEntry, _ error) error {
		_, err := os.Stat(path)
		return err
	})
	if err != nil {
		return err
	}
	for _, words := range [][]string{
		{"make", "page", "VERSION=v9.8.7", "PAGE=" + filepath.Join(built, "area0.html")},
		{"go", "build", "-o", built, "./cmd/area0"},
	} {
		command := exec.Command(words[0], words[1:]...)
		command.Dir = root
		if output, err := command.CombinedOutput(); err != nil {
			return fmt.Errorf("%v: %w\n%s", words, err, output)
		}
	}
	return nil
})

func builtPage(t testing.TB) string {
	t.Helper()
	require.NoError(t, build())
	return filepath.Join(built, "area0.html")
}

// shell runs a command line in a folder, with area0 at hand, and returns its standard output and error.
func shell(t testing.TB, folder, line string) (stdout []byte, stderr string) {
	t.Helper()
	builtPage(t)
	var messages bytes.Buffer
	command := exec.CommandContext(t.Context(), "sh", "-c", line)
	command.Dir = folder
	command.Env = append(os.Environ(), "LC_ALL=C", "LANGUAGE=", "PATH="+built+":"+os.Getenv("PATH"))
	command.Stderr = &messages
	stdout, _ = command.Output() // Faulty records are meant, and the tests compare what is written.
	return stdout, strings.TrimSpace(messages.String())
}

// A user works with the page in a browser.
type user struct {
	browser.Browser
	t testing.TB
}

func newUser(t testing.TB, b browser.Browser, hash string) user {
	t.Helper()
	u := user{Browser: b, t: t}
	u.Open("file://" + builtPage(t) + hash)
	u.await(`document.querySelector("header [aria-current]")`)
	return u
}

func valueOf[T any](u user, expression string) (value T) {
	u.t.Helper()
	require.NoError(u.t, json.Unmarshal(u.Evaluate(expression), &value))
	return value
}

func (u user) holds(condition string) bool { return valueOf[bool](u, "Boolean("+condition+")") }

// poll waits for a condition. Its limit only ends a test that would otherwise hang.
func (u user) poll(what string, holds func() bool) {
	u.t.Helper()
	for end := time.Now().Add(2 * time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		require.False(u.t, time.Now().After(end), "never came: %s", what)
	}
}

func (u user) await(condition string) {
	u.t.Helper()
	u.poll(condition, func() bool { return u.holds(condition) })
}

// shown returns the text of the visible elements that match a selector.
func (u user) shown(selector string) []string {
	u.t.Helper()
	return valueOf[[]string](u, fmt.Sprintf(`[...document.querySelectorAll(%q)]
		.filter((e) => e.checkVisibility()).map((e) => e.innerText.replace(/\s+/g, " ").trim())`, selector))
}

func (u user) awaitText(selector, text string) {
	u.t.Helper()
	u.poll(selector+" with "+text, func() bool { return strings.Contains(strings.Join(u.shown(selector), "\n"), text) })
}

// clickOn clicks the first element that matches a selector and has a text.
func (u user) clickOn(selector, text, inside string) {
	u.t.Helper()
	u.Evaluate(fmt.Sprintf(`[...document.querySelectorAll(%q)].find((e) => e.textContent.includes(%q))
		.setAttribute("data-found", "")`, selector, text))
	u.Click("[data-found] " + inside)
	u.Evaluate(`document.querySelector("[data-found]")?.removeAttribute("data-found")`)
}

// set gives a control a value, as typing or choosing would.
func (u user) set(selector, value string) {
	u.t.Helper()
	quoted, err := json.Marshal(value)
	require.NoError(u.t, err)
	u.Evaluate(fmt.Sprintf(`((control) => {
		control.value = %s;
		control.dispatchEvent(new Event("input", {bubbles: true}));
		control.dispatchEvent(new Event("change", {bubbles: true}));
	})(document.querySelector(%q))`, quoted, selector))
}

// pass does something that starts a pass over the catalogue, and returns the summary that it ends with.
func (u user) pass(start func()) string {
	u.t.Helper()
	u.Evaluate(`document.querySelector("[role=status]").replaceChildren()`)
	start()
	u.await(`document.getElementById("working").hidden && document.querySelector("[role=status]").textContent`)
	return valueOf[string](u, `document.querySelector("[role=status]").textContent`)
}

func (u user) open(files ...string) string {
	u.t.Helper()
	return u.pass(func() { u.Choose("input[type=file]", files...) })
}

// teach says what the records are of the first topic in a part of the page that has a text.
func (u user) teach(part, topic string, resources ...string) {
	u.t.Helper()
	u.clickOn(part+" .topic", topic, "[data-topic]")
	for _, resource := range resources {
		u.Click(fmt.Sprintf("#answer [value=%q]", resource))
	}
	u.pass(func() { u.Click("#answer .main") })
}

// download clicks a button, and returns the name and the bytes of the file that it gives.
func (u user) download(kind string) (name string, data []byte) {
	u.t.Helper()
	u.Click("[data-download=" + kind + "]")
	var path string
	u.poll("the download "+kind, func() bool {
		// A browser writes under another name, beside an empty file, until it has finished.
		files, _ := filepath.Glob(filepath.Join(u.Downloads(), "*"))
		if len(files) != 1 || strings.HasSuffix(files[0], ".crdownload") || strings.HasSuffix(files[0], ".part") {
			return false
		}
		path = files[0]
		info, err := os.Stat(path)
		return err == nil && info.Size() > 0 && !strings.HasPrefix(info.Name(), ".")
	})
	data = testkit.Read(u.t, path)
	require.NoError(u.t, os.Remove(path))
	return filepath.Base(path), data
}
