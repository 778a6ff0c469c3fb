package run

import (
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/unimarc"
	"github.com/area0-project/area0/vocab"
)

// RulesOf returns a library's own rules of inference. If the set has none, the error names its source.
func RulesOf(set *vocab.Set, source string) (*unimarc.Rules, error) {
	if len(set.RecordRules(false)) == 0 && !set.HasOwnWords {
		return nil, message.Key("usage.no-rules").Err(source)
	}
	return unimarc.NewRules(set), nil
}
