package harvest

import (
	"io"
	"os"

	"github.com/area0-project/area0/internal/message"
)

// spoolMemory holds the usual page of some hundred records.
const spoolMemory = 4 << 20

// A spool holds the records of one page, however large, until the page proves whole.
// What does not fit in memory goes to a temporary file.
type spool struct {
	memory []byte   // what comes after the file's part
	file   *os.File // nil until a page needs it
	inFile int64
}

func (s *spool) reset() {
	s.memory = s.memory[:0]
	s.inFile = 0
}

func (s *spool) add(data []byte) error {
	if len(s.memory)+len(data) > spoolMemory {
		if err := s.spill(); err != nil {
			return message.Key("harvest.spool").Err(err)
		}
	}
	s.memory = append(s.memory, data...)
	return nil
}

func (s *spool) spill() error {
	if s.file == nil {
		file, err := os.CreateTemp("", "area0-page-")
		if err != nil {
			return err
		}
		s.file = file
		// A run that is killed then leaves nothing. Windows refuses, and close tries again.
		_ = os.Remove(file.Name())
	}
	n, err := s.file.WriteAt(s.memory, s.inFile)
	s.inFile += int64(n)
	s.memory = s.memory[:0]
	return err
}

func (s *spool) writeTo(output io.Writer) error {
	if s.inFile > 0 {
		if _, err := io.Copy(output, io.NewSectionReader(s.file, 0, s.inFile)); err != nil {
			return err
		}
	}
	if len(s.memory) == 0 {
		return nil
	}
	_, err := output.Write(s.memory)
	return err
}

func (s *spool) close() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
}
