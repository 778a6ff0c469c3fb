package message

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var (
	pluralSuffix = regexp.MustCompile(`\.(zero|one|two|few|many|other)$`)
	placeholder  = regexp.MustCompile(`%[-#0-9.]*(?:\[(\d+)\])?([a-zA-Z%])`)
)

// signatures returns the verb of each argument of each key, whatever the order
// in which a text uses them.
func signatures(t *testing.T, language string) map[string]map[int]string {
	all := map[string]map[int]string{}
	c := catalogueFor(language)
	for _, line := range regexp.MustCompile(`(?m)^([a-z][^ ]*) = `).FindAllSubmatch(c.source(), -1) {
		key := Key(line[1])
		text := c.text(key)
		verbs, next := map[int]string{}, 1
		for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
			if index, err := strconv.Atoi(match[1]); err == nil {
				next = index
			}
			if match[2] != "%" {
				verbs[next], next = match[2], next+1
			}
		}
		name := pluralSuffix.ReplaceAllString(string(key), "")
		if other, ok := all[name]; ok {
			assert.Equal(t, other, verbs, "the forms of %s in %s", name, language)
		}
		all[name] = verbs
	}
	return all
}

func TestCataloguesHaveTheSameKeysAndPlaceholders(t *testing.T) {
	require.Subset(t, Languages(), []string{"en", "fr"})
	for _, language := range Languages() {
		assert.Equal(t, signatures(t, "en"), signatures(t, language), language)
	}
}

func TestTheCodeUsesExactlyTheCataloguesKeys(t *testing.T) {
	keys, groups := slices.Sorted(maps.Keys(signatures(t, "en"))), []string{}
	for _, key := range keys {
		groups = append(groups, key[:strings.IndexByte(key, '.')])
	}
	literal := regexp.MustCompile(`"((?:` + strings.Join(slices.Compact(groups), "|") + `)\.[a-z0-9-]+)"`)
	french := regexp.MustCompile(`(?i)\b(la zone|les? notices?|utilisez|n’est|d’une?)\b`)
	used := map[string]bool{}
	require.NoError(t, filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		source := strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, "_gen.go")
		if err != nil || !source && !strings.HasSuffix(path, ".html") {
			return err
		}
		data, err := os.ReadFile(path)
		for _, match := range literal.FindAllSubmatch(data, -1) {
			used[string(match[1])] = true
		}
		assert.Empty(t, string(french.Find(data)), "French in %s", path)
		return err
	}))
	for _, key := range keys {
		assert.True(t, used[key], "%s is not used", key)
	}
	for key := range used {
		assert.True(t, slices.Contains(keys, key), "%s is in no catalogue", key)
	}
}

func TestAThirdCatalogueIsOnlyAFile(t *testing.T) {
	folder := fstest.MapFS{"catalogues/ru.txt": {Data: []byte("summary.records.one = %d запись\r\n" +
		"summary.records.few = %d записи\nsummary.records.other = %d записей\ncommon.colon = %v —\n| %v\n")}}
	for _, name := range []string{"catalogues/en.txt", "catalogues/fr.txt"} {
		data, err := files.ReadFile(name)
		require.NoError(t, err)
		folder[name] = &fstest.MapFile{Data: data}
	}
	usual := installed
	t.Cleanup(func() { installed = usual })
	installed = func() shelf { return load(folder) }

	for n, want := range map[int]string{1: "1 запись", 21: "21 запись", 3: "3 записи", 11: "11 записей"} {
		assert.Equal(t, want, Voice("ru_RU.UTF-8").Say("summary.records", n))
	}
	text := Key("common.colon").Text(Key("summary.records").Text(2), Key("system.folder"))
	assert.Equal(t, "2 записи —\nis a directory", text.In("ru"), "a missing sentence is in English")
	assert.Equal(t, "2 notices : c’est un dossier", text.In("fr@euro"))
	assert.Equal(t, "2 records: is a directory", text.In("de"))
}

func TestPlurals(t *testing.T) {
	assert.Equal(t, "0 records", Voice("en").Say("summary.records", 0))
	assert.Equal(t, "0 notice", Voice("fr").Say("summary.records", 0))
	assert.Equal(t, "2 notices", Voice("fr").Say("summary.records", 2))
}

func TestErrorsAreTranslatedAndWrap(t *testing.T) {
	_, absent := os.Open("absent")
	err := Key("common.colon").Err("x", absent)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	assert.EqualError(t, err, "x: absent: no such file or directory")
	assert.Equal(t, "x : absent : fichier ou dossier introuvable", Voice("fr").Explain(err))
	assert.Equal(t, "other", Voice("fr").Explain(errors.New("other")))
}
