package main

import (
	"database/sql"
	"fmt"
	"log"
	"net/http/httptest"

	"github.com/area0-project/area0/generated/codes"

	"example.org/downstream/items"
)

func mustOpen() *sql.DB {
	db, err := openCatalogue()
	if err != nil {
		log.Fatal(err)
	}
	return db
}

func Example() {
	handler := newHandler(mustOpen())
	get := func(path, languages string) {
		request := httptest.NewRequest("GET", path, nil)
		request.Header.Set("Accept-Language", languages)
		response := httptest.NewRecorder()
		handler.ServeHTTP(response, request)
		fmt.Print(response.Body)
	}
	get("/items/1", "fr-CA")
	get("/items/2", "ja")
	get("/menu", "it, de;q=0.8, en;q=0.5")
	// Output:
	// {"title":"The Lighthouse Cat","type":"BD","type_label":"bande dessinée","policy":"long","days":28}
	// {"title":"Tides","type":"VHS","type_label":"videocassette","policy":"short","days":7}
	// {"choices":[{"code":"ETCH","label":"Ätzradierung"},{"code":"BOOK","label":"Buch","icon":"book"},{"code":"BD","label":"Comic","icon":"bubble"},{"code":"DVD","label":"DVD","icon":"disc"}],"title":"Medienart"}
}

// The lists' SQL can run at every deployment, and the foreign key takes only their codes.
func Example_foreignKey() {
	db := mustOpen()
	_, err := db.Exec(listTables)
	fmt.Println(err)
	for _, code := range []any{items.ItemTypeBook, "BOKO"} {
		_, err := db.Exec("INSERT INTO item (title, type) VALUES ('Salt', ?)", code)
		fmt.Println(code, err == nil)
	}
	// Output:
	// <nil>
	// BOOK true
	// BOKO false
}

// SQLite keeps the code "3" as a number in a numeric column, and an imported file has "" where there is no code.
func Example_untidyColumns() {
	db := mustOpen()
	_, err := db.Exec(`CREATE TABLE old (size INTEGER, sense TEXT, motion TEXT); INSERT INTO old VALUES (?, '', ?)`,
		codes.DimensionalityThreeDimensional, codes.Motion(0))
	if err != nil {
		log.Fatal(err)
	}
	var size codes.Dimensionality
	var stored string
	sense, motion := codes.SenseAural, codes.MotionStill
	err = db.QueryRow(`SELECT *, typeof(size) || ' ' || typeof(motion) FROM old`).Scan(&size, &sense, &motion, &stored)
	fmt.Println(stored, size.Label("en"), sense.IsValid(), motion.IsValid(), err)
	fmt.Println(db.QueryRow(`SELECT 7`).Scan(&size))
	// Output:
	// integer null 3-dimensional false false <nil>
	// sql: Scan error on column index 0, name "7": invalid Dimensionality "7": valid codes are 2, 3
}
