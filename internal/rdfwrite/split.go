package rdfwrite

import (
	"bytes"
	"crypto/sha256"
)

// SplitNQuads returns N-Quads in two graphs. The triples that a given node has
// go in the first, and the rest in the second.
func SplitNQuads(first, second string, ofFirst *Node) Syntax {
	s := &splitQuads{firstEnd: quadEnd(first), secondEnd: quadEnd(second), inFirst: map[tripleHash]bool{}}
	eachTriple(ofFirst, func(triple []byte) { s.inFirst[hashOf(triple)] = true })
	return s
}

type splitQuads struct {
	nquads
	firstEnd, secondEnd string
	inFirst             map[tripleHash]bool
}

// A tripleHash stands for a triple. A record may have thousands, and their hashes take less memory.
type tripleHash [16]byte

func hashOf(triple []byte) tripleHash {
	sum := sha256.Sum256(triple)
	return tripleHash(sum[:])
}

func (s *splitQuads) Append(out []byte, node *Node) []byte { return s.Stream(out, node, keepAll) }
func (s *splitQuads) Extend(out []byte, node *Node) []byte { return s.Append(out, node) }

func (s *splitQuads) Stream(out []byte, root *Node, drain Drain) []byte {
	eachTriple(root, func(triple []byte) {
		out = append(drain(out), triple...)
		if s.inFirst[hashOf(triple)] {
			out = append(out, s.firstEnd...)
		} else {
			out = append(out, s.secondEnd...)
		}
	})
	return out
}

// eachTriple visits each line of N-Triples, without its final " .". The bytes
// are valid only during the call.
func eachTriple(root *Node, visit func([]byte)) {
	syntax := nquads{lineEnd: "\n"}
	var lines []byte
	root.Walk(func(node *Node) {
		lines = syntax.appendNode(lines[:0], node)
		for line := range bytes.Lines(lines) {
			visit(line[:len(line)-1])
		}
	})
}
