package marc_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/area0-project/area0/marc"
)

func ExampleReader() {
	const file = `001 book-1
181 #1 $ai4$bxxxe##

this is no record

001 map-2
181 #1 $ab4$bcb2d##
`
	reader := marc.NewReader(strings.NewReader(file))
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if unreadable, ok := errors.AsType[*marc.RecordError](err); ok {
			fmt.Println("skipped", unreadable.Position)
			continue
		}
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(record.Field("001").Value, record.Field("181").Subfield('b'))
	}
	// Output:
	// book-1 xxxe##
	// skipped record 2, line 4
	// map-2 cb2d##
}

func ExampleSelection() {
	reader := marc.NewReader(strings.NewReader("001 book-1\n182 #1 $an\n200 1# $aA title\n"))
	reader.Select = marc.Selection{Tags: []string{"182"}}
	reader.ReuseRecord = true
	record, err := reader.Read()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(record.Fields)
	// Output: [182 #1 $an]
}

func ExampleReadResponse() {
	const page = `<OAI-PMH><ListRecords>
		<record><metadata><record><controlfield tag="001">b1</controlfield></record></metadata></record>
		<resumptionToken completeListSize="2">next</resumptionToken>
	</ListRecords></OAI-PMH>`
	response, err := marc.ReadResponse(strings.NewReader(page))
	fmt.Println(response.Records, "of", response.Total, response.Token, err)

	_, err = marc.ReadResponse(strings.NewReader(page[:100]))
	fmt.Println(err)
	// Output:
	// 1 of 2 next <nil>
	// unexpected EOF
}
