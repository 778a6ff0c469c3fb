package output

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"text/template"

	"github.com/area0-project/area0/gen/internal/model"
	"github.com/area0-project/area0/internal/lang"
	"github.com/area0-project/area0/internal/message"
	"github.com/area0-project/area0/internal/text"
)

// noValue is what package template prints for a key that a map lacks.
const noValue = "<no value>"

// Execute renders a selection with a template. Its data is that of the format json.
// Each term also has its key, and its label in the first language or the nearest one.
func (s Selection) Execute(name string, source []byte) ([]byte, error) {
	functions := template.FuncMap{"json": QuoteJSON, "sql": quoteSQL, "table": tableNames{}.add}
	parsed, err := template.New(name).Funcs(functions).Parse(strings.TrimPrefix(string(source), text.BOM))
	if err != nil {
		return nil, err
	}
	language := lang.English
	if len(s.Languages) > 0 {
		language = s.Languages[0]
	}
	data := Object{"lists": s.objects(func(object Object, term *model.Term) {
		object["key"] = term.Key()
		object["label"] = term.Label(language)
	})}
	var out bytes.Buffer
	if err := parsed.Execute(&out, data); err != nil {
		return nil, err
	}
	// To make every missing key an error would also refuse {{if .iri}}.
	if before, _, found := bytes.Cut(out.Bytes(), []byte(noValue)); found && !strings.Contains(fmt.Sprint(data), noValue) {
		lastLine := before[bytes.LastIndexByte(before, '\n')+1:]
		return nil, message.Key("emit.no-value").Err(name, text.Clip(string(lastLine), 80))
	}
	return out.Bytes(), nil
}

// quoteSQL returns a value as a literal of standard SQL, and NULL for a key that is missing.
func quoteSQL(value any) (string, error) {
	switch value := value.(type) {
	case nil:
		return "NULL", nil
	case bool, int:
		return strings.ToUpper(fmt.Sprint(value)), nil
	case string:
		if !strings.ContainsRune(value, 0) {
			return "'" + strings.ReplaceAll(value, "'", "''") + "'", nil
		}
	}
	return "", message.Key("emit.not-sql").Err(fmt.Sprint(value))
}

// tableNames holds, for each table so far, the name that it was made from.
type tableNames map[string]string

// add returns "item_type", in its quotes, for ItemType. It refuses a name that would mix two lists in one table.
func (t tableNames) add(name string) (string, error) {
	const longest = 63 // PostgreSQL cuts off the rest
	table := regexp.MustCompile(`(\p{Lu})(\p{Lu}\p{Ll})`).ReplaceAllString(name, "${1}_$2")
	table = regexp.MustCompile(`([\p{Ll}\p{Nd}])(\p{Lu})`).ReplaceAllString(table, "${1}_$2")
	table = strings.ToLower(table)
	if len(table) > longest {
		return "", message.Key("emit.long-table").Err(table, longest)
	}
	if earlier, isTaken := t[table]; isTaken && earlier != name {
		return "", message.Key("emit.same-table").Err(earlier, name, table)
	}
	t[table] = name
	return `"` + strings.ReplaceAll(table, `"`, `""`) + `"`, nil
}
