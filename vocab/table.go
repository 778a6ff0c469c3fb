package vocab

import "github.com/area0-project/area0/vocab/internal/yamlnode"

// addTable reads a file of rules. Rules about the terms of lists make a Table.
// Rules about places in a record are read by addRecordRules.
func (b *builder) addTable(root yamlnode.Node) {
	fields := root.Fields(tableKeys)
	table := &Table{Builtin: b.builtin, Position: positionOf(root)}
	name, hasName := fields["name"]
	if !hasName {
		root.Errorf("the table of rules has no name")
	}
	if isAboutRecords(root) {
		b.addRecordRules(fields)
		return
	}

	if hasName {
		table.Name = readExportedName(name)
		table.Position = positionOf(name)
	}
	table.Description = optionalLabel(fields, "description")
	table.Source = optionalLabel(fields, "source")
	if rules, ok := fields["rules"]; ok {
		for _, item := range rules.Items() {
			table.Rules = append(table.Rules, b.readTableRule(item))
		}
	}
	if table.Name != "" {
		b.set.Tables = append(b.set.Tables, table)
	}
}

// readTableRule reads {when: {Binding: [h, ""]}, then: {RDACarrier: nc}}.
func (b *builder) readTableRule(item yamlnode.Node) Rule {
	fields := item.Fields(ruleKeys)
	for _, key := range ruleKeys {
		if value, ok := fields[key]; ok && key != "when" && key != "then" {
			value.Errorf("%s is only for a rule about places in a record, such as 099$t", key)
		}
	}

	var rule Rule
	if when, ok := fields["when"]; ok {
		for name, keys := range when.Pairs() {
			if list := b.findLinkedList(name); list != nil {
				rule.When = append(rule.When, readTableCondition(list, keys))
			}
		}
	}
	if then, ok := fields["then"]; ok {
		for name, key := range then.Pairs() {
			list := b.findLinkedList(name)
			if list == nil {
				continue
			}
			if term := findTerm(list, key); term != nil {
				rule.Then = append(rule.Then, term)
			}
		}
	}
	return rule
}

// readTableCondition reads the codes that a rule accepts, where "" is "not coded".
func readTableCondition(list *List, keys yamlnode.Node) Condition {
	condition := Condition{List: list}
	for _, key := range keys.OneOrMore() {
		if key.IsEmptyString() {
			condition.NotCoded = true
		} else if term := findTerm(list, key); term != nil {
			condition.Terms = append(condition.Terms, term)
		}
	}
	return condition
}
