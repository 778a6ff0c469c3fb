package vocabimport

import "github.com/area0-project/area0/internal/message"

// The limits, which docs/importing.md states.
const (
	maxFileSize  = 64 << 20
	maxTableSize = 16 << 20
	maxHeadSize  = 64 << 10 // of a table, to the end of its header
	maxRows      = 2 * maxTerms
	maxCells     = 2_000_000
	maxCellSize  = 4 << 20
	maxValues    = 400_000
	maxTagSize   = 100

	// These are the limits of package vocab.
	maxTerms      = 50_000
	maxYAMLSize   = 8 << 20
	maxYAMLValues = 1_000_000
)

// A budget counts the texts that go into terms each time that they are used,
// since a prefix or a shared node lets a small file stand for a huge list.
type budget struct{ values, size int }

func (b *budget) spend(values, size int) error {
	b.values += values
	b.size += size
	if b.values > maxValues || b.size > maxYAMLSize {
		return message.Key("import.too-much-text").Err(maxValues, maxYAMLSize>>20)
	}
	return nil
}

func checkTermCount(count int) error {
	if count > maxTerms {
		return message.Key("import.too-many-terms").Err(maxTerms)
	}
	return nil
}
