package text

import (
	"slices"
	"strings"

	"github.com/area0-project/area0/internal/message"
)

// A Format is a way to write one line for each record or finding. It is a flag value.
type Format int

// The formats.
const (
	Plain Format = iota
	CSV
	JSONLines
)

// FormatNames holds the name of each Format.
var FormatNames = []string{Plain: "text", CSV: "csv", JSONLines: "jsonl"}

// String returns the name of the format.
func (f *Format) String() string { return FormatNames[*f] }

// Type names the value in the help.
func (*Format) Type() string { return "format" }

// Set chooses the format by its name, in any case.
func (f *Format) Set(name string) error {
	i := slices.Index(FormatNames, strings.ToLower(name))
	if i < 0 {
		return message.Key("common.choose").Err(strings.Join(FormatNames, ", "))
	}
	*f = Format(i)
	return nil
}

// CSVHeader returns the first line of a CSV file. Without the byte-order mark,
// Excel does not read it as UTF-8.
func CSVHeader(columns ...string) string { return BOM + strings.Join(columns, ",") + "\n" }
