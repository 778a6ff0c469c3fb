package vocab

import (
	"strconv"

	"github.com/area0-project/area0/vocab/internal/yamlnode"
)

// declareProperties reads a list's {Days: integer, Icon: text}.
func declareProperties(list *List, properties yamlnode.Node) {
	for key, value := range properties.Pairs() {
		name := readExportedName(key)
		declared := PropertyType(value.Text())
		switch earlier := list.Properties[name]; {
		case declared != Text && declared != Integer:
			value.Errorf("unknown type %q; use text or integer, and traits for yes or no", declared)
		case earlier != "" && earlier != declared:
			value.Errorf("an overlay cannot change the type of the property %s", name)
		}
		put(&list.Properties, name, declared)
	}
}

// readProperties reads a term's {Days: 28, Icon: book}.
func readProperties(term *Term, properties yamlnode.Node) {
	for key, value := range properties.Pairs() {
		name := readTermName(key)
		switch declared := term.List.Properties[name]; {
		case declared == "":
			key.Errorf("the list declares no property %q", name)
		case value.IsNull():
		case declared == Integer:
			put(&term.Properties, name, readInteger(value))
		default:
			put(&term.Properties, name, readLabel(value))
		}
	}
}

// readInteger takes only the plain spelling, since 010 is ten to some programs and eight to others.
func readInteger(value yamlnode.Node) string {
	text := value.Text()
	number, err := strconv.ParseInt(text, 10, 32)
	if text != "" && (err != nil || strconv.FormatInt(number, 10) != text) {
		value.Errorf("%q is not an integer such as 28 or -1, between -2147483648 and 2147483647", text)
	}
	return text
}
