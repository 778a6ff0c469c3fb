// The driver is in a module of its own, so that users of area0 do not depend on it.
package sqlite_test

import (
	"database/sql"
	"fmt"
	"log"

	_ "modernc.org/sqlite"

	"github.com/area0-project/area0/generated/codes"
)

// SQLite keeps the code "3" as a number in a numeric column, and an imported
// file has "" where there is no code.
func Example() {
	db, err := sql.Open("sqlite", ":memory:")
	if err != nil {
		log.Fatal(err)
	}
	_, err = db.Exec(`
		CREATE TABLE item (carrier TEXT, size INTEGER, sense TEXT, motion TEXT);
		INSERT INTO item VALUES (?, ?, '', ?)`,
		codes.RDACarrierVolume, codes.DimensionalityThreeDimensional, codes.Motion(0))
	if err != nil {
		log.Fatal(err)
	}

	// Scanning no code resets a variable, so two of them start with a term.
	var (
		carrier codes.RDACarrier
		size    codes.Dimensionality
		sense   = codes.SenseAural
		motion  = codes.MotionStill
		stored  string
	)
	row := db.QueryRow(`SELECT *, carrier || ' ' || typeof(size) || ' ' || typeof(motion) FROM item`)
	if err := row.Scan(&carrier, &size, &sense, &motion, &stored); err != nil {
		log.Fatal(err)
	}
	fmt.Println(stored)
	fmt.Println(carrier.Label("en"), size.Label("en"), sense.IsValid(), motion.IsValid())

	// A number that is no code is refused.
	err = db.QueryRow(`SELECT 7`).Scan(&size)
	fmt.Println(err != nil)

	if err := db.Close(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// nc integer null
	// volume 3-dimensional false false
	// true
}
