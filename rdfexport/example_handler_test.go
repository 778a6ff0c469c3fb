package rdfexport_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"

	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/rdfexport"
	"github.com/area0-project/area0/unimarc"
)

const (
	largestUpload = 8 << 20
	mostRecords   = 10_000 // a small upload may be a compressed file of millions
)

var errTooManyRecords = errors.New("too many records")

// serveTurtle answers an upload of records, in any format, with their Turtle.
func serveTurtle(w http.ResponseWriter, r *http.Request) {
	// The answer is held back, since its status is known only at the end.
	var turtle bytes.Buffer
	summary, err := convert(r.Context(), &turtle, http.MaxBytesReader(w, r.Body, largestUpload))
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	switch {
	case tooLarge, errors.Is(err, errTooManyRecords):
		http.Error(w, err.Error(), http.StatusRequestEntityTooLarge)
	case errors.Is(err, marc.ErrNotMARC):
		http.Error(w, err.Error(), http.StatusUnsupportedMediaType)
	case err != nil:
		http.Error(w, err.Error(), http.StatusBadRequest)
	default:
		w.Header().Set("Content-Type", "text/turtle; charset=utf-8")
		w.Header().Set("Unreadable-Records", strconv.Itoa(summary.Unreadable))
		_, _ = turtle.WriteTo(w)
	}
}

func convert(ctx context.Context, turtle io.Writer, upload io.Reader) (unimarc.Summary, error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	writer, err := rdfexport.NewWriter(turtle, rdfexport.Options{
		Profiles: rdfexport.ProfileRDA,
		Base:     "https://example.org/record/",
		Progress: func(soFar unimarc.Summary) {
			if soFar.Records() > mostRecords {
				stop(errTooManyRecords)
			}
		},
	})
	if err != nil {
		return unimarc.Summary{}, err
	}
	if err := writer.Export(ctx, marc.NewReader(upload)); err != nil {
		return unimarc.Summary{}, err
	}
	return writer.Summary(), writer.Close()
}

// A web handler that takes an upload and answers with Turtle.
func Example_handler() {
	post := func(upload string) *httptest.ResponseRecorder {
		response := httptest.NewRecorder()
		serveTurtle(response, httptest.NewRequest(http.MethodPost, "/turtle", strings.NewReader(upload)))
		return response
	}
	const record = "001 42\n181 ## $ctxt$2rdacontent\n\n"

	response := post(record)
	_, triples, _ := strings.Cut(response.Body.String(), "\n\n") // after the prefixes
	fmt.Println(response.Code, response.Header().Get("Content-Type"))
	fmt.Print(triples)
	fmt.Println(post("%PDF-1.7").Code)
	fmt.Println(post(strings.Repeat(record, 20_000)).Code)
	// Output:
	// 200 text/turtle; charset=utf-8
	// <https://example.org/record/42>
	//     rdau:P60049 rdaco:1020 .         # RDA content: text
	// 415
	// 413
}
