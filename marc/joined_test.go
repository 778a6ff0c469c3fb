package marc_test

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/area0-project/area0/internal/testkit"
	"github.com/area0-project/area0/internal/testkit/sample"
	"github.com/area0-project/area0/marc"
)

type packer func(t *testing.T, data []byte) []byte

func packWith(tool string, args ...string) packer {
	return func(t *testing.T, data []byte) []byte { return testkit.Pipe(t, data, tool, args...) }
}

var packers = map[string]packer{
	"gzip":  func(t *testing.T, data []byte) []byte { return gzipped(t, data) },
	"bzip2": packWith("bzip2", "-c"),
	"xz":    packWith("xz", "-c", "--lzma2=dict=4KiB", "--block-size=200"),
	"zstd":  packWith("zstd", "-c"),
	"zip":   func(t *testing.T, data []byte) []byte { return zipped(t, member{"a.mrc", data}) },
	"tar":   func(t *testing.T, data []byte) []byte { return tarred(t, member{"a.mrc", data}) },
}

// everywhere reads data from a file and from a pipe, and as a member of a zip and of a tar.
func everywhere(t *testing.T, data []byte) []outcome {
	return []outcome{
		read(data),
		drain(marc.NewReader(chunks{bytes.NewReader(data), 7})),
		read(zipped(t, member{"inner", data})),
		read(tarred(t, member{"inner", data})),
	}
}

func (o outcome) complains() bool { return o.err != nil || len(o.unreadable) > 0 }

func TestWhatIsJoinedIsReadWhole(t *testing.T) {
	for name, pack := range packers {
		t.Run(name, func(t *testing.T) {
			first := string(pack(t, sample.ISO2709(books()[:2]...)))
			second := string(pack(t, sample.ISO2709(book("three"))))
			for _, between := range []string{"", "\n", "\x00\x00\x00"} {
				for _, after := range []string{"", "\n", "\r\n", strings.Repeat("\x00", 70_000), "<!-- 3 ms -->"} {
					for _, got := range everywhere(t, []byte(first+between+second+after)) {
						got.requireClean(t, books()...)
					}
				}
			}
		})
	}
}

func TestDifferentCompressionsMayBeJoined(t *testing.T) {
	var joined []byte
	for i, name := range []string{"xz", "bzip2", "zstd"} {
		joined = append(joined, packers[name](t, sample.ISO2709(books()[i]))...)
	}
	const skippableFrame = "\x5e\x2a\x4d\x18\x02\x00\x00\x00ab"
	read(string(joined)+skippableFrame).requireClean(t, books()...)
}

func TestNoCutLosesRecordsInSilence(t *testing.T) {
	for name, pack := range packers {
		t.Run(name, func(t *testing.T) {
			one := pack(t, sample.ISO2709(books()...))
			step := 1
			if name == "tar" {
				step = 64
			}
			for size := step; size < len(one); size += step {
				require.True(t, read(one[:size]).complains(), "alone, cut at %d", size)
				// The first bytes of a tar are a name, which could be any text.
				if name != "tar" || size > 100 {
					require.True(t, read(slices.Concat(one, one[:size])).complains(), "second, cut at %d", size)
				}
			}
			for _, got := range everywhere(t, slices.Concat(one[:len(one)/3], one)) {
				assert.True(t, got.complains(), "first")
			}
			for _, got := range everywhere(t, slices.Concat(one, sample.ISO2709(book("four")))) {
				assert.Len(t, got.records, 3)
				assert.Len(t, got.unreadable, 1, "records that are not packed")
			}
		})
	}
}

func TestASparseTar(t *testing.T) {
	path := testkit.File(t, "a.mrc", sample.ISO2709(books()...))
	require.NoError(t, os.Truncate(path, 1<<20))
	for _, format := range []string{"gnu", "pax"} {
		packed := testkit.Pipe(t, nil, "tar", "-cSf-", "--format", format, "-C", filepath.Dir(path), "a.mrc")
		assert.Equal(t, typed(books()...), typed(read(packed).records...), format)
	}
}

// zippedAs returns a zip of the books, which compressed holds by a method.
func zippedAs(t *testing.T, method uint16, mode fs.FileMode, compressed []byte) []byte {
	plain := sample.ISO2709(books()...)
	header := &zip.FileHeader{
		Name:               "-",
		Method:             method,
		CRC32:              crc32.ChecksumIEEE(plain),
		CompressedSize64:   uint64(len(compressed)),
		UncompressedSize64: uint64(len(plain)),
	}
	header.SetMode(mode)
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	w, err := archive.CreateRaw(header)
	require.NoError(t, err)
	_, err = w.Write(compressed)
	require.NoError(t, err)
	require.NoError(t, archive.SetComment("PK, a comment"))
	require.NoError(t, archive.Close())
	return out.Bytes()
}

func TestAZipMadeFromAPipe(t *testing.T) {
	read(zippedAs(t, zip.Store, fs.ModeNamedPipe, sample.ISO2709(books()...))).requireClean(t, books()...)

	// Info-ZIP then writes Zip64.
	packed := testkit.Pipe(t, sample.ISO2709(books()...), "zip", "-q")
	for _, got := range everywhere(t, slices.Concat(packed, packed)) {
		got.requireClean(t, slices.Concat(books(), books())...)
	}
}

// The numbers are those of APPNOTE.TXT, 4.4.5.
func TestTheOtherCompressionsOfAZip(t *testing.T) {
	for name, method := range map[string]uint16{"bzip2": 12, "zstd": 93, "xz": 95} {
		compressed := packers[name](t, sample.ISO2709(books()...))
		read(zippedAs(t, method, 0, compressed)).requireClean(t, books()...)

		plain := sample.ISO2709(books()...)
		inTwoStreams := slices.Concat(packers[name](t, plain[:100]), packers[name](t, plain[100:]))
		read(zippedAs(t, method, 0, inTwoStreams)).requireClean(t, books()...)
	}
}

func TestWhatCannotBeUnpackedIsRefusedByName(t *testing.T) {
	good := member{"z.mrc", sample.ISO2709(book("one"))}
	for name, data := range map[string][]byte{
		"Deflate64": zippedAs(t, 9, 0, []byte("x")),
		"PPMd":      zippedAs(t, 98, 0, []byte("x")),
		"LZ4":       slices.Concat([]byte("\x04\x22\x4d\x18"), good.data),
		"7z":        []byte("7z\xbc\xaf\x27\x1c"),
	} {
		for _, got := range append(everywhere(t, data), read(zipped(t, good, member{"other", data}))) {
			require.ErrorIs(t, got.err, errors.ErrUnsupported)
			assert.ErrorContains(t, got.err, name)
		}
	}
}

func TestAResponseThatIsOneString(t *testing.T) {
	list := "[" + strings.ReplaceAll(strings.TrimSpace(string(sample.JSON(books()...))), "\n", ",") + "]"
	var indented bytes.Buffer
	require.NoError(t, json.Indent(&indented, []byte(list), "", " "))
	for _, content := range [][]byte{sample.JSON(books()...), []byte(list), indented.Bytes(), sample.XML(books()...)} {
		quoted, err := json.Marshal(string(content))
		require.NoError(t, err)
		for _, got := range everywhere(t, quoted) {
			got.requireClean(t, books()...)
		}
		assert.True(t, read(quoted[:len(quoted)-9]).complains())
		badEscape := bytes.Replace(quoted, []byte("Orl"), []byte(`\q`), 1)
		assert.Len(t, read(slices.Concat(quoted, badEscape)).unreadable, 1)
	}
}

func TestFieldsEmbeddedInUNIMARCSlimAreNotTheRecordsOwn(t *testing.T) {
	const slim = `<collection><rec><lab>00000nam0 2200000   450 </lab>
		<df t="454" i1=" " i2="1">
			<s1><cf t="001">other</cf></s1>
			<s1><df t="182" i1=" " i2="1"><sf c="a">g</sf></df></s1>
			<sf c="5">own</sf>
		</df>
		<df t="182" i1=" " i2="1"><sf c="a">n</sf></df></rec></collection>`
	read(slim).requireClean(t, sample.Record("454 #1 $5own", "182 #1 $an"))
	selected := readSelected([]byte(slim), marc.Selection{Tags: []string{"001", "182"}})
	selected.requireClean(t, sample.Record("182 #1 $an"))
	assert.Len(t, read(strings.Replace(slim, "</s1>", "", 1)).unreadable, 1)
}

func TestATailThatIsTooLongToSeeIsReported(t *testing.T) {
	tail := strings.Repeat("words ", 10_000) + string(sample.ISO2709(book("four")))
	for name, pack := range packers {
		got := read(string(pack(t, sample.ISO2709(books()...))) + tail)
		assert.Len(t, got.records, 3, name)
		assert.Len(t, got.unreadable, 1, name)
	}
}

// zstd writes a block of 128 KiB that repeats one byte as that byte alone.
func TestAZstdBlockOfOneRepeatedByte(t *testing.T) {
	padded := append(sample.ISO2709(books()[:2]...), strings.Repeat("\n", 300_000)...)
	got := read(slices.Concat(packers["zstd"](t, padded), gzipped(t, sample.ISO2709(book("three")))))
	assert.False(t, got.complains())
	assert.Len(t, got.records, 3)
}

func TestATarWithNoSignature(t *testing.T) {
	folder := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(folder, "a.mrc"), sample.ISO2709(books()...), 0o600))
	packed := testkit.Pipe(t, nil, "tar", "--format=v7", "-C", folder, "-cf", "-", "a.mrc")
	read(packed).requireClean(t, books()...)
}

func TestADotFileIsReadInAnArchiveAndNotInAFolder(t *testing.T) {
	records := sample.ISO2709(books()...)
	read(tarred(t, member{".export.mrc", records}, member{"._export.mrc", []byte("x")})).requireClean(t, books()...)

	folder := fstest.MapFS{"a.mrc": {Data: records}, ".a.mrc.tmp": {Data: records}}
	drain(marc.NewFolderReader(folder)).requireClean(t, books()...)
}

func TestATypedRecordAfterAStreamIsReported(t *testing.T) {
	for _, delimiter := range []string{"$", "‡", "|"} {
		typed := []byte("001 b\n181 #1 " + delimiter + "ai\n")
		got := read(slices.Concat(gzipped(t, sample.ISO2709(books()...)), typed))
		assert.Len(t, got.unreadable, 1, delimiter)
	}
}

func TestAStringMayStartWithBlanks(t *testing.T) {
	quoted, err := json.Marshal(string(sample.XML(books()...)))
	require.NoError(t, err)
	for _, blank := range []string{`\ufeff`, `\r\n `, "\ufeff"} {
		read(slices.Concat([]byte(`"`+blank), quoted[1:])).requireClean(t, books()...)
	}
}
