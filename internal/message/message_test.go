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
	entry        = regexp.MustCompile(`(?m)^([a-z][^ ]*) = `)
	pluralSuffix = regexp.MustCompile(`\.(zero|one|two|few|many|other)$`)
	placeholder  = regexp.MustCompile(`%[-#0-9.]*(?:\[(\d+)\])?([a-zA-Z%])`)
)

// A signature is the fmt verb of each argument of a text, by the argument's number.
type signature map[int]string

func signatureOf(text string) signature {
	verbs := signature{}
	argument := 1
	for _, match := range placeholder.FindAllStringSubmatch(text, -1) {
		if index, err := strconv.Atoi(match[1]); err == nil {
			argument = index
		}
		if verb := match[2]; verb != "%" {
			verbs[argument] = verb
			argument++
		}
	}
	return verbs
}

// signatures returns the signature of each key, which its plural forms must share.
func signatures(t *testing.T, language string) map[string]signature {
	all := map[string]signature{}
	c := catalogueFor(language)
	for _, match := range entry.FindAllSubmatch(c.source(), -1) {
		key := Key(match[1])
		verbs := signatureOf(c.text(key))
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

// sources returns the hand-written Go and HTML of the module, tests aside, by path.
func sources(t *testing.T) map[string][]byte {
	all := map[string][]byte{}
	err := filepath.WalkDir("../..", func(path string, _ fs.DirEntry, err error) error {
		if name := filepath.Base(path); name == "dist" || name == "node_modules" {
			return fs.SkipDir
		}
		if err != nil || strings.HasSuffix(path, "_test.go") || strings.HasSuffix(path, "_gen.go") {
			return err
		}
		if extension := filepath.Ext(path); extension == ".go" || extension == ".html" {
			all[path], err = os.ReadFile(path)
		}
		return err
	})
	require.NoError(t, err)
	return all
}

func TestTheCodeHoldsNoFrenchSentence(t *testing.T) {
	frenchWords := regexp.MustCompile(`(?i)\b(la zone|les? notices?|utilisez|n’est|d’une?)\b`)
	for path, source := range sources(t) {
		assert.Empty(t, string(frenchWords.Find(source)), "French in %s", path)
	}
}

func TestTheCodeUsesExactlyTheCataloguesKeys(t *testing.T) {
	keys := slices.Sorted(maps.Keys(signatures(t, "en")))
	var groups []string
	for _, key := range keys {
		group, _, _ := strings.Cut(key, ".")
		groups = append(groups, group)
	}
	quotedKey := regexp.MustCompile(`"((?:` + strings.Join(slices.Compact(groups), "|") + `)\.[a-z0-9-]+)"`)
	used := map[string]bool{}
	for _, source := range sources(t) {
		for _, match := range quotedKey.FindAllSubmatch(source, -1) {
			used[string(match[1])] = true
		}
	}
	for _, key := range keys {
		assert.True(t, used[key], "%s is not used", key)
	}
	for key := range used {
		assert.True(t, slices.Contains(keys, key), "%s is in no catalogue", key)
	}
}

func TestAThirdCatalogueIsOnlyAFile(t *testing.T) {
	const russian = "summary.records.one = %d запись\r\n" +
		"summary.records.few = %d записи\n" +
		"summary.records.other = %d записей\n" +
		"common.colon = %v —\n" +
		"| %v\n"
	folder := fstest.MapFS{"catalogues/ru/command.txt": {Data: []byte(russian)}}
	for _, name := range []string{"catalogues/en/command.txt", "catalogues/fr/command.txt"} {
		data, err := files.ReadFile(name)
		require.NoError(t, err)
		folder[name] = &fstest.MapFile{Data: data}
	}
	usual := installed
	t.Cleanup(func() { installed = usual })
	installed = func() catalogueSet { return load(folder) }

	for n, want := range map[int]string{1: "1 запись", 21: "21 запись", 3: "3 записи", 11: "11 записей"} {
		assert.Equal(t, want, Language("ru_RU.UTF-8").Say("summary.records", n))
	}
	text := Key("common.colon").Text(Key("summary.records").Text(2), Key("system.folder"))
	assert.Equal(t, "2 записи —\nis a directory", text.In("ru"), "a missing sentence is in English")
	assert.Equal(t, "2 notices : c’est un dossier", text.In("fr@euro"))
	assert.Equal(t, "2 records: is a directory", text.In("de"))
}

func TestPlurals(t *testing.T) {
	assert.Equal(t, "0 records", Language("en").Say("summary.records", 0))
	assert.Equal(t, "0 notice", Language("fr").Say("summary.records", 0))
	assert.Equal(t, "2 notices", Language("fr").Say("summary.records", 2))
}

func TestErrorsAreTranslatedAndWrap(t *testing.T) {
	_, absent := os.Open("absent")
	err := Key("common.colon").Err("x", absent)
	assert.ErrorIs(t, err, fs.ErrNotExist)
	assert.EqualError(t, err, "x: absent: no such file or directory")
	assert.Equal(t, "x : absent : fichier ou dossier introuvable", Language("fr").Explain(err))
	assert.Equal(t, "other", Language("fr").Explain(errors.New("other")))
}
