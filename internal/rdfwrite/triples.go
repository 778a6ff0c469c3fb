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
	n.Walk(func(node *Node) { node.eachOwnTriple(visit) })
}

func (n *Node) eachOwnTriple(visit func(Triple)) {
	position := 0
	visitNext := func(predicate *Term, object Object) {
		triple := Triple{Subject: n.IRI, Predicate: predicate, Object: object}
		triple.Object.Node = nil
		if position < len(n.inSecondGraph) && n.inSecondGraph[position] {
			triple.Graph = 1
		}
		position++
		visit(triple)
	}
	for _, class := range n.Classes {
		visitNext(typeTerm, Object{IRI: class.IRI()})
	}
	for _, property := range n.Properties {
		for _, object := range property.Objects {
			visitNext(property.Term, object)
		}
	}
}

// Split moves to the second graph the triples that first lacks. A property that is appended afterwards is in the first.
func (n *Node) Split(first *Node) {
	counterparts := map[string]*Node{}
	first.Walk(func(node *Node) { counterparts[node.IRI] = node })
	n.Walk(func(node *Node) {
		inFirst := map[Triple]bool{}
		if counterpart := counterparts[node.IRI]; counterpart != nil {
			counterpart.eachOwnTriple(func(triple Triple) { inFirst[triple] = true })
		}
		var inSecond []bool
		node.eachOwnTriple(func(triple Triple) { inSecond = append(inSecond, !inFirst[triple]) })
		node.inSecondGraph = inSecond
	})
}
