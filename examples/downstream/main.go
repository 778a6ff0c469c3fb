// Downstream is a small catalogue service whose code lists are YAML. After "go run .":
//
//	curl -H 'Accept-Language: fr-CA' http://127.0.0.1:8080/items/1
//	curl -H 'Accept-Language: de' http://127.0.0.1:8080/menu
package main

import (
	"database/sql"
	_ "embed"
	"encoding/json"
	"errors"
	"log"
	"net/http"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"
	_ "modernc.org/sqlite"

	"example.org/downstream/items"
	"example.org/downstream/loans"
)

var (
	//go:embed db/items.sql
	listTables string
	//go:embed db/catalogue.sql
	catalogueTables string
)

func main() {
	db, err := openCatalogue()
	if err != nil {
		log.Fatal(err)
	}
	log.Fatal(http.ListenAndServe("127.0.0.1:8080", newHandler(db)))
}

func openCatalogue() (*sql.DB, error) {
	db, err := sql.Open("sqlite", ":memory:?_pragma=foreign_keys(1)")
	if err != nil {
		return nil, err
	}
	db.SetMaxOpenConns(1) // each connection would have a memory of its own
	_, err = db.Exec(listTables + catalogueTables)
	return db, err
}

func newHandler(db *sql.DB) http.Handler {
	mux := http.NewServeMux()
	mux.HandleFunc("GET /menu", serveMenu)
	mux.HandleFunc("GET /items/{id}", func(w http.ResponseWriter, r *http.Request) { serveItem(w, r, db) })
	return mux
}

// An item is stored, and sent, with the codes of its type and its policy.
type item struct {
	Title     string         `json:"title"`
	Type      items.ItemType `json:"type"`
	TypeLabel string         `json:"type_label"`
	Policy    loans.Policy   `json:"policy,omitzero"`
	Days      int            `json:"days"`
}

func serveItem(w http.ResponseWriter, r *http.Request, db *sql.DB) {
	var found item
	row := db.QueryRowContext(r.Context(), "SELECT title, type FROM item WHERE id = ?", r.PathValue("id"))
	switch err := row.Scan(&found.Title, &found.Type); {
	case errors.Is(err, sql.ErrNoRows):
		http.NotFound(w, r)
	case err != nil:
		http.Error(w, err.Error(), http.StatusInternalServerError)
	default:
		found.TypeLabel = found.Type.Label(languageOf(r).String())
		found.Policy = loans.PolicyFor(found.Type)
		found.Days = found.Policy.Days()
		writeJSON(w, found)
	}
}

type choice struct {
	Code  items.ItemType `json:"code"`
	Label string         `json:"label"`
	Icon  string         `json:"icon,omitempty"`
}

// serveMenu sends the types that are in use, in the reader's language and its alphabetical order.
func serveMenu(w http.ResponseWriter, r *http.Request) {
	tag := languageOf(r)
	var choices []choice
	for itemType := range items.ItemTypeValues() {
		if !itemType.IsDeprecated() {
			choices = append(choices, choice{Code: itemType, Label: itemType.Label(tag.String()), Icon: itemType.Icon()})
		}
	}
	collator := collate.New(tag)
	slices.SortFunc(choices, func(a, b choice) int { return collator.CompareString(a.Label, b.Label) })
	writeJSON(w, map[string]any{"title": items.ItemTypeLabel(tag.String()), "choices": choices})
}

// languageOf returns the list's language that best suits a request, or else its first.
func languageOf(r *http.Request) language.Tag {
	var offered []language.Tag
	for _, name := range items.ItemTypeLanguages() {
		offered = append(offered, language.Make(name))
	}
	_, best := language.MatchStrings(language.NewMatcher(offered), r.Header.Get("Accept-Language"))
	return offered[best]
}

func writeJSON(w http.ResponseWriter, answer any) {
	w.Header().Set("Content-Type", "application/json")
	w.Header().Set("Vary", "Accept-Language")
	if err := json.NewEncoder(w).Encode(answer); err != nil {
		log.Print(err)
	}
}
