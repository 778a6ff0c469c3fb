package archive

import (
	"bytes"
	"io"
	"os"

	"github.com/area0-project/area0/internal/message"
)

// spoolMemory holds a small page. The collector lets the heap grow to several times this.
const spoolMemory = 1 << 20

// A Spool keeps what is written to it, to be read again. What does not fit in
// memory goes to a temporary file. The zero value is empty.
type Spool struct {
	memory []byte
	file   *os.File // nil while all is in memory
	size   int64
	err    error
}

// Write adds data to the end.
func (s *Spool) Write(data []byte) (int, error) {
	if s.file == nil && len(s.memory)+len(data) <= spoolMemory {
		s.memory = append(s.memory, data...)
	} else if err := s.writeToFile(data); err != nil {
		s.err = message.Key("input.no-temporary").Err(err)
		return 0, s.err
	}
	s.size += int64(len(data))
	return len(data), nil
}

// Err returns the error of a Write that has failed, or nil.
func (s *Spool) Err() error { return s.err }

func (s *Spool) writeToFile(data []byte) error {
	if s.file == nil {
		file, err := os.CreateTemp("", "area0-")
		if err != nil {
			return err
		}
		s.file = file
		// Removed at once, it is not left behind even if the program is killed.
		// Windows refuses that, so Close tries again.
		_ = os.Remove(file.Name())
		if _, err := file.Write(s.memory); err != nil {
			return err
		}
	}
	_, err := s.file.Write(data)
	return err
}

// Reader returns what has been written so far.
func (s *Spool) Reader() *io.SectionReader {
	if s.file != nil {
		return io.NewSectionReader(s.file, 0, s.size)
	}
	return io.NewSectionReader(bytes.NewReader(s.memory), 0, s.size)
}

// Close empties the spool, which can then be used again.
func (s *Spool) Close() error {
	file := s.file
	*s = Spool{memory: s.memory[:0]}
	if file == nil {
		return nil
	}
	defer func() { _ = os.Remove(file.Name()) }()
	return file.Close()
}
