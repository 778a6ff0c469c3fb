package rdfwrite

// A Triple is one thing that a node says.
type Triple struct {
	Subject   string
	Predicate *Term
	Object    Object // without its Node
	Graph     int    // 0, or 1 for the second graph of a node that was split
}

// EachTriple visits the triples of the node, then of those that its objects describe.
func (n *Node) EachTriple(visit func(Triple)) {
	n.Walk(func(node *Node) {
		position := 0
		node.eachOwnTriple(func(triple Triple) {
			if node.inSecondGraph != nil && node.inSecondGraph[position] {
				triple.Graph = 1
			}
			position++
			visit(triple)
		})
	})
}

func (n *Node) eachOwnTriple(visit func(Triple)) {
	for _, class := range n.Classes {
		visit(Triple{Subject: n.IRI, Predicate: typeTerm, Object: Object{IRI: class.IRI()}})
	}
	for _, property := range n.Properties {
		for _, object := range property.Objects {
			object.Node = nil
			visit(Triple{Subject: n.IRI, Predicate: property.Term, Object: object})
		}
	}
}

// Split moves to the second graph the triples that first lacks. Nothing may be added to the node afterwards.
func (n *Node) Split(first *Node) {
	counterparts := map[string]*Node{}
	first.Walk(func(node *Node) { counterparts[node.IRI] = node })
	n.Walk(func(node *Node) {
		inFirst := map[Triple]bool{}
		if counterpart := counterparts[node.IRI]; counterpart != nil {
			counterpart.eachOwnTriple(func(triple Triple) { inFirst[triple] = true })
		}
		node.eachOwnTriple(func(triple Triple) { node.inSecondGraph = append(node.inSecondGraph, !inFirst[triple]) })
	})
}
