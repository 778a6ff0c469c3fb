package main

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOnlyWhatAFileDeclaresCounts(t *testing.T) {
	const source = `package p

import (
	"fmt"
)

type Été struct {
	field int
}

const (
	// Comment
	First Été = iota + 1
	Second
)

var (
	words = 1
)

var _rows = []int{
	Third: 1,
}

func Parse(code string) (Été, error) {
	var local int
}

func (v *Été) Set() {}

func (v Été) Code() {}
`
	want := []string{"Été", "First", "Second", "words", "_rows", "Parse", "Été.Set", "Été.Code"}
	assert.Equal(t, want, declarations([]byte(source)))
}
