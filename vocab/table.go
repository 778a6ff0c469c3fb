package vocab

import "gopkg.in/yaml.v3"

func (b *builder) addTable(root node, builtin bool) {
	fields := root.fields(tableKeys)
	table := &Table{Builtin: builtin, Position: root.position()}
	if name, ok := fields["name"]; ok {
		table.Name, table.Position = name.exportedName(), name.position()
	} else {
		root.fail("the table of rules has no name")
	}
	if b.isAboutRecords(root) {
		b.addRecordRules(fields, builtin)
		return
	}
	if table.Name != "" {
		b.set.Tables = append(b.set.Tables, table)
	}
	if value, ok := fields["description"]; ok {
		table.Description = value.label()
	}
	if value, ok := fields["source"]; ok {
		table.Source = value.label()
	}
	if rules, ok := fields["rules"]; ok {
		for _, item := range rules.items() {
			table.Rules = append(table.Rules, b.readRule(item))
		}
	}
}

func (b *builder) readRule(item node) Rule {
	var rule Rule
	fields := item.fields(ruleKeys)
	for _, key := range ruleKeys {
		if value, ok := fields[key]; ok && key != "when" && key != "then" {
			value.fail("%s is only for a rule about places in a record, such as 099$t", key)
		}
	}
	if when, ok := fields["when"]; ok {
		for name, keys := range when.pairs() {
			if list := b.findList(name); list != nil {
				rule.When = append(rule.When, readCondition(list, keys))
			}
		}
	}
	if then, ok := fields["then"]; ok {
		for name, key := range then.pairs() {
			if list := b.findList(name); list != nil {
				if term := findTerm(list, key); term != nil {
					rule.Then = append(rule.Then, term)
				}
			}
		}
	}
	return rule
}

func readCondition(list *List, keys node) Condition {
	condition := Condition{List: list}
	for _, key := range keys.oneOrMore() {
		if key.yaml.Kind == yaml.ScalarNode && key.yaml.Tag == "!!str" && key.yaml.Value == "" {
			condition.NotCoded = true
		} else if term := findTerm(list, key); term != nil {
			condition.Terms = append(condition.Terms, term)
		}
	}
	return condition
}
