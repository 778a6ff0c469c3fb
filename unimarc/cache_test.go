package unimarc

import (
	"bytes"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
	"github.com/area0-project/area0/unimarc/internal/coded"
	"github.com/area0-project/area0/unimarc/internal/evidence"
)

const insecureAddress Rule = "insecure-address"

func (c *checker) checkAddresses() {
	for _, field := range c.fields {
		if address := field.Subfield('u'); field.Tag == "856" && strings.HasPrefix(address, "http:") {
			c.found.add(insecureAddress, coded.InField(field.Tag).Found(address), "finding.nothing-coded")
		}
	}
}

func addCheck(t *testing.T, added check) {
	before := checks
	t.Cleanup(func() { checks = before })
	checks = slices.Insert(slices.Clone(checks), 0, added)
}

// flagged returns the records that the check on 856 flags, by each way to get findings.
func flagged(t *testing.T, options Options, records ...*marc.Record) map[string][]string {
	ids := map[string][]string{}
	reportTo := func(way string) func(Finding) {
		return func(f Finding) {
			if f.Rule == insecureAddress {
				ids[way] = append(ids[way], f.ID)
			}
		}
	}
	for _, record := range records {
		for _, finding := range Describe(record, options).Findings {
			reportTo("Describe")(finding)
		}
	}

	data := sample.ISO2709(records...)
	reader := marc.NewReader(bytes.NewReader(data))
	reader.Select = options.Selection()
	job := Job[int]{Options: options, Report: reportTo("Job")}
	job.Append = func(out []byte, _ *Item[int]) []byte { return out }
	require.NoError(t, job.Run(t.Context(), reader))

	reader = marc.NewReader(bytes.NewReader(data))
	_, err := Fix(t.Context(), reader, io.Discard, FixOptions{Describe: options, Report: reportTo("Fix")})
	require.NoError(t, err)
	return ids
}

func withAddress(scheme string) *marc.Record {
	return sample.Record("001 "+scheme, "181 #1 $ai", "182 #1 $ab", "200 1# $aT", "856 40 $u"+scheme+"://example.org/")
}

func TestANewCheckGivesTheSameFindingsWithTheCache(t *testing.T) {
	addCheck(t, check{run: (*checker).checkAddresses, reads: []string{"856"}})
	want := map[string][]string{"Describe": {"http"}, "Job": {"http"}, "Fix": {"http"}}
	for _, options := range []Options{{}, {Infer: true}} {
		assert.Equal(t, want, flagged(t, options, withAddress("http"), withAddress("https")))
		assert.Equal(t, want, flagged(t, options, withAddress("https"), withAddress("http")))
	}
}

func TestACheckCannotSeeAFieldThatItDoesNotName(t *testing.T) {
	addCheck(t, check{run: (*checker).checkAddresses})
	for _, options := range []Options{{}, {Infer: true}} {
		assert.Empty(t, flagged(t, options, withAddress("http"), withAddress("https")))
	}
}

func newCountingCache(options Options) *cache[int] {
	return &cache[int]{
		inputReader: inputReader{options: options, plansChanges: true},
		compute:     func(*input) *int { return new(int) },
		extraCost:   func(*int) int { return 0 },
	}
}

// changeEach changes each value inside v in turn, calls visit, and changes it back.
func changeEach(t *testing.T, v reflect.Value, path string, visit func(path string)) {
	v = reflect.NewAt(v.Type(), unsafe.Pointer(v.UnsafeAddr())).Elem() // so that unexported fields can be set
	original := reflect.ValueOf(v.Interface())
	switch {
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			changeEach(t, v.Field(i), path+"."+v.Type().Field(i).Name, visit)
		}
		return
	case v.Kind() == reflect.Slice:
		require.NotZero(t, v.Len(), "the test's input needs some %s", path)
		changeEach(t, v.Index(0), path+"[0]", visit)
		v.SetLen(v.Len() - 1)
	case v.Type() == reflect.TypeFor[*evidence.Rule]():
		v.Set(reflect.ValueOf(new(evidence.Rule)))
	case v.Kind() == reflect.String:
		v.SetString("?" + v.String()[min(v.Len(), 1):])
	case v.Kind() == reflect.Bool:
		v.SetBool(!v.Bool())
	case v.CanInt():
		v.SetInt(v.Int() + 1)
	case v.CanUint():
		v.SetUint(v.Uint() + 1)
	default:
		t.Fatalf("%s is of a kind that this test cannot change", path)
	}
	visit(path)
	v.Set(original)
}

// This fails when an input, a field or a clue gains something that the key lacks.
func TestEveryValueOfAnInputIsInTheKey(t *testing.T) {
	record := sample.Record("001 1", "245 10 $aT", "300 ## $a1 DVD", "300 ## $a1 map", `336 ## $81\c$btxt`)
	record.Repairs = []marc.Message{{English: "mended", French: "réparé"}}
	record.Notes = []marc.Message{{English: "unusual", French: "inhabituel"}}
	c := newCountingCache(Options{Infer: true, Notes: true})
	original := c.get(record, true)
	changeEach(t, reflect.ValueOf(&c.input).Elem(), "input", func(path string) {
		// The further languages of a message translate its English, and cannot be set apart from it.
		if !strings.HasSuffix(path, ".further") {
			assert.NotSame(t, original, c.getForInput(), path)
		}
	})
	assert.Same(t, original, c.getForInput())
}

func TestRecordsThatDifferOnlyInWhatNoStepSeesShareAResult(t *testing.T) {
	for _, options := range []Options{{}, {Infer: true}} {
		c := newCountingCache(options)
		first := c.get(sample.Record("001 1", "182 #1 $an", "200 1# $aA", "215 ## $a1 vol. (90 p.)"), true)
		second := c.get(sample.Record("001 2", "182 #1 $an", "200 1# $aB", "215 ## $a1 vol. (312 p.)"), true)
		assert.Same(t, first, second)
	}
}

func TestAFullCacheKeepsNoOldResultAlive(t *testing.T) {
	c := newCountingCache(Options{})
	c.extraCost = func(*int) int { return cacheBudget * 2 / 3 } // so two results do not fit
	first := c.get(sample.Record("182 #1 $an"), true)
	c.get(sample.Record("182 #1 $ab"), true)
	assert.NotSame(t, first, c.get(sample.Record("182 #1 $an"), true))
}

func TestAFullCacheKeepsMostOfItsResults(t *testing.T) {
	const fitting = 100
	c := newCountingCache(Options{})
	c.extraCost = func(*int) int { return cacheBudget/fitting - entryCost }
	for i := range 2 * fitting {
		c.get(sample.Record(fmt.Sprint("182 #1 $a", i)), true)
		assert.LessOrEqual(t, len(c.results), fitting)
		assert.Greater(t, len(c.results), min(i, fitting*9/10))
	}
}

func TestManyLanguagesDoNotLengthenALookup(t *testing.T) {
	c := newCountingCache(Options{})
	for i := range 1000 {
		c.class.Language = fmt.Sprint(i)
		c.getForInput()
	}
	require.Len(t, c.results, 1)
	for _, alike := range c.results {
		assert.LessOrEqual(t, len(alike), 100)
	}
}
