package run

import (
	"io"
	"io/fs"

	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
	"github.com/area0-project/area0/marc"
)

// Stdin is the name of standard input.
const Stdin = "-"

// An Input is a source of records, with the name that findings and errors give it.
type Input struct {
	Name string

	// Open is called when the run reaches the input. The run calls release when it has finished with the reader.
	Open func() (reader *marc.Reader, release func(), err error)

	// FollowsPages is set for a URL. Once the input is read, it reports whether every page of a service was asked for.
	// If not, it is a failure, and no warning, to have only some of a server's responses to a search.
	FollowsPages func() bool
}

// NewInput returns an Input for data that is already open.
func NewInput(name string, data io.Reader) Input {
	open := func() (*marc.Reader, func(), error) {
		return marc.NewReader(data), func() {}, nil
	}
	return Input{Name: name, Open: open}
}

// InputError returns an error that names the input in which err arose, once.
func InputError(name string, err error, language message.Language) error {
	//nolint:errorlint // A wrapped PathError is about a file inside the input, and must keep its name.
	if pathError, ok := err.(*fs.PathError); ok {
		err = pathError.Err
	}
	return message.Key("common.colon").Err(printedName(name, language), err)
}

func printedName(name string, language message.Language) string {
	if name == Stdin {
		return language.Say("input.stdin")
	}
	return text.Line(name)
}
