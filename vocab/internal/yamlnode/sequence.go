package yamlnode

// Items returns the entries of a sequence.
func (n Node) Items() []Node {
	if !n.isSequence() {
		n.Errorf(`expected a sequence here, each entry starting with "- "`)
		return nil
	}
	items := make([]Node, len(n.yaml.Content))
	for i, item := range n.yaml.Content {
		items[i] = n.child(item)
	}
	return items
}

// OneOrMore is like Items, but also takes a lone scalar: a for [a].
func (n Node) OneOrMore() []Node {
	if n.IsScalar() {
		return []Node{n}
	}
	return n.Items()
}

// Flatten returns the entries of a sequence and of the sequences in it, so that
// [*discs, lp] can add to the sequence of an anchor. Any other value is
// returned alone.
func (n Node) Flatten() []Node {
	if !n.isSequence() {
		return []Node{n}
	}
	var values []Node
	for _, item := range n.Items() {
		values = append(values, item.Flatten()...)
	}
	return values
}
