package browser

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
)

// Firefox is a [Browser] that is driven by Marionette, its own protocol. That needs no driver: each message is its
// length, a colon, and JSON.
type Firefox struct {
	t          testing.TB
	downloads  string
	connection net.Conn
	replies    *bufio.Reader
}

type parameters = map[string]any

// NewFirefox starts Firefox, with a preferred language such as "fr-CA".
func NewFirefox(t testing.TB, language string) *Firefox {
	t.Helper()
	program := testkit.Tool(t, "firefox-esr", "firefox")
	f := &Firefox{t: t, downloads: t.TempDir()}
	profile := t.TempDir()
	writePreferences(t, profile, parameters{
		"marionette.port":                        0, // any that is free
		"intl.accept_languages":                  language,
		"browser.download.folderList":            2, // the folder below
		"browser.download.dir":                   f.downloads,
		"browser.download.alwaysOpenPanel":       false,
		"network.dns.disabled":                   true, // so that its own services reach no host
		"network.captive-portal-service.enabled": false,
		"network.connectivity-service.enabled":   false,
	})
	command := exec.Command(program, "--headless", "--marionette", "--no-remote", "--profile", profile)
	command.Env = append(os.Environ(), "HOME="+profile)
	require.NoError(t, command.Start())
	t.Cleanup(func() {
		f.quit()
		_ = command.Process.Kill() // It has usually ended already.
		_ = command.Wait()
	})

	f.connect(profile)
	f.send("WebDriver:NewSession", parameters{})
	f.send("WebDriver:SetTimeouts", parameters{"script": patience.Milliseconds()})
	return f
}

func writePreferences(t testing.TB, profile string, preferences parameters) {
	var lines strings.Builder
	for name, value := range preferences {
		fmt.Fprintf(&lines, "user_pref(%q, %#v);\n", name, value)
	}
	require.NoError(t, os.WriteFile(filepath.Join(profile, "user.js"), []byte(lines.String()), 0o600))
}

func (f *Firefox) connect(profile string) {
	var port []byte
	require.Eventually(f.t, func() bool {
		port, _ = os.ReadFile(filepath.Join(profile, "MarionetteActivePort"))
		return len(port) > 0
	}, patience, 100*time.Millisecond)
	connection, err := net.Dial("tcp", "127.0.0.1:"+strings.TrimSpace(string(port)))
	require.NoError(f.t, err)
	require.NoError(f.t, connection.SetDeadline(time.Now().Add(patience)))
	f.connection = connection
	f.replies = bufio.NewReader(connection)
	f.receive() // its greeting
}

// quit asks Firefox to end, and waits for it, so that nothing writes to its profile any more.
func (f *Firefox) quit() {
	if f.connection != nil {
		_ = f.write("Marionette:Quit", parameters{})
		_, _ = io.Copy(io.Discard, f.replies)
		_ = f.connection.Close()
	}
}

func (f *Firefox) write(command string, p parameters) error {
	const isCommand, id = 0, 1
	message, err := json.Marshal([]any{isCommand, id, command, p})
	if err == nil {
		_, err = fmt.Fprintf(f.connection, "%d:%s", len(message), message)
	}
	return err
}

func (f *Firefox) receive() []byte {
	var length int
	_, err := fmt.Fscanf(f.replies, "%d:", &length)
	require.NoError(f.t, err)
	message := make([]byte, length)
	_, err = io.ReadFull(f.replies, message)
	require.NoError(f.t, err)
	return message
}

// send returns the value of a command, which must succeed.
func (f *Firefox) send(command string, p parameters) json.RawMessage {
	f.t.Helper()
	require.NoError(f.t, f.write(command, p))
	var kind, id int
	var failure *struct{ Message string }
	var result struct{ Value json.RawMessage }
	require.NoError(f.t, json.Unmarshal(f.receive(), &[]any{&kind, &id, &failure, &result}))
	require.Nil(f.t, failure, "%s %v", command, p)
	return result.Value
}

// find returns the handle of an element.
func (f *Firefox) find(selector string) string {
	const handleKey = "element-6066-11e4-a52e-4f735466cecf" // as WebDriver fixes it
	var element map[string]string
	found := f.send("WebDriver:FindElement", parameters{"using": "css selector", "value": selector})
	require.NoError(f.t, json.Unmarshal(found, &element))
	return element[handleKey]
}

// Open implements [Browser].
func (f *Firefox) Open(address string) { f.send("WebDriver:Navigate", parameters{"url": address}) }

// Evaluate implements [Browser].
func (f *Firefox) Evaluate(expression string) json.RawMessage {
	f.t.Helper()
	return f.send("WebDriver:ExecuteScript", parameters{"script": "return (" + expression + ")", "args": []any{}})
}

// Click implements [Browser].
func (f *Firefox) Click(selector string) {
	f.t.Helper()
	centre(f, selector)
	f.send("WebDriver:ElementClick", parameters{"id": f.find(selector)})
}

// Choose implements [Browser].
func (f *Firefox) Choose(selector string, files ...string) {
	f.t.Helper()
	f.send("WebDriver:ElementSendKeys", parameters{"id": f.find(selector), "text": strings.Join(files, "\n")})
}

// Downloads implements [Browser].
func (f *Firefox) Downloads() string { return f.downloads }
