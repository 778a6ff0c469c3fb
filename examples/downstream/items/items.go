// Package items has the library's item types. The same YAML gives the
// database its tables, the API its schema and the front end its types.
package items

//go:generate go tool area0-gen -import-builtin -emit sql=../db/items.sql -emit ts=../web/items.ts -emit jsonschema=../web/items.schema.json item.yaml de.yaml
