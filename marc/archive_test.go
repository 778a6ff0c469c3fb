package marc_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"io"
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

type member struct {
	name string
	data []byte
}

func zipped(t testing.TB, members ...member) []byte {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, m := range members {
		w, err := archive.Create(m.name)
		require.NoError(t, err)
		_, err = w.Write(m.data)
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	return out.Bytes()
}

func tarred(t testing.TB, members ...member) []byte {
	var out bytes.Buffer
	archive := tar.NewWriter(&out)
	for _, m := range members {
		require.NoError(t, archive.WriteHeader(&tar.Header{Name: m.name, Size: int64(len(m.data))}))
		_, err := archive.Write(m.data)
		require.NoError(t, err)
	}
	require.NoError(t, archive.Close())
	return out.Bytes()
}

func TestArchivesAndFolders(t *testing.T) {
	members := []member{
		{"README.txt", []byte("181 #1 $ai is an example\n")},
		{"__MACOSX/._a.mrc", []byte("\x00\x05")},
		{"a.mrc", sample.ISO2709(book("one"))},
		{"b/c.xml.gz", gzipped(t, sample.XML(book("two"), book("three")))},
		{"logo.png", []byte("\x89PNG")},
	}
	folder := fstest.MapFS{}
	for _, m := range members {
		folder[m.name] = &fstest.MapFile{Data: m.data}
	}
	for name, reader := range map[string]*marc.Reader{
		"zip":             marc.NewReader(bytes.NewReader(zipped(t, members...))),
		"zip from a pipe": marc.NewReader(chunks{bytes.NewReader(zipped(t, members...)), 100}),
		"tar.gz":          marc.NewReader(bytes.NewReader(gzipped(t, tarred(t, members...)))),
		"folder":          marc.NewFolderReader(folder),
	} {
		var notices []string
		reader.Notice = func(m marc.Message) { notices = append(notices, strings.Split(m.English, ": not")[0]) }
		got := drain(reader)
		got.requireClean(t, books()...)
		assert.Equal(t, []string{"README.txt: skipped", "logo.png: skipped"}, notices, name)
		assert.Equal(t, "b/c.xml.gz", got.records[2].Position.Member, name)
		assert.Equal(t, 2, got.records[2].Position.Record, name)
	}
}

func TestWhatIsWrongWithAMemberSparesTheOthers(t *testing.T) {
	good := member{"z.mrc", sample.ISO2709(book("one"))}
	got := read(zipped(t, member{"lost.mrc", []byte("Service unavailable")}, good))
	assert.Len(t, got.records, 1)
	assert.ErrorContains(t, got.err, "lost.mrc: not MARC")

	got = read(tarred(t, member{"cut.gz", gzipped(t, good.data)[:30]}, good))
	assert.Len(t, got.records, 1)
	require.Len(t, got.unreadable, 1)
	assert.ErrorContains(t, got.unreadable[0], "cut.gz: record 1")

	got = read(tarred(t, good, good)[:1600])
	assert.Len(t, got.records, 1)
	assert.Len(t, got.unreadable, 1)

}

func TestArchivesThatCannotBeRead(t *testing.T) {
	good := member{"z.mrc", sample.ISO2709(book("one"))}
	assert.ErrorContains(t, read(zipped(t, member{"README", nil})).err, "no file of records")
	assert.ErrorContains(t, read(zipped(t, good)[:200]).err, "zip archive is damaged")
	workbook := zipped(t, member{"[Content_Types].xml", nil}, member{"xl/workbook.xml", nil})
	assert.ErrorContains(t, read(workbook).err, "spreadsheet")

	nested := good
	for range 4 {
		nested = member{"in.zip", zipped(t, nested)}
	}
	assert.ErrorContains(t, read(zipped(t, nested)).err, "more than 3 times")
}

func TestTheChecksumAroundATarIsVerified(t *testing.T) {
	packed := gzipped(t, tarred(t, member{"a.mrc", sample.ISO2709(books()...)}))
	packed[len(packed)-8]++ // gzip ends with four bytes of checksum and four of size
	got := read(packed)
	assert.Len(t, got.records, 3)
	require.Len(t, got.unreadable, 1)
	assert.ErrorContains(t, got.unreadable[0], "checksum")
}

func TestOtherCompressions(t *testing.T) {
	records := sample.NewCatalogue(5).Records(300)
	for _, tool := range []string{"bzip2", "xz", "zstd"} {
		packed := testkit.Pipe(t, sample.ISO2709(records...), tool, "-c")
		read(slices.Concat(packed, packed)).requireClean(t, slices.Concat(records, records)...)
		got := read(packed[:len(packed)-20])
		assert.True(t, got.err != nil || len(got.unreadable) == 1, "%s cut short", tool)
	}
}

func TestWhatFollowsAGzipStream(t *testing.T) {
	packed := gzipped(t, bytes.TrimSpace(sample.Lines(books()...)))
	for _, tail := range []string{"\n", "\r\n", strings.Repeat("\x00", 9000), "junk", "<!-- served in 3 ms -->"} {
		read(string(packed)+tail).requireClean(t, books()...)
	}
	for _, tail := range [][]byte{sample.ISO2709(book("four")), slices.Concat([]byte{'x'}, packed[1:])} {
		got := read(slices.Concat(packed, tail))
		assert.Len(t, got.records, 3)
		assert.Len(t, got.unreadable, 1, "records may be lost")
	}
}

func FuzzArchive(f *testing.F) {
	m := member{"a.mrc", sample.ISO2709(book("one"))}
	for _, seed := range [][]byte{
		zipped(f, m, m),
		tarred(f, m, m),
		gzipped(f, tarred(f, m)),
		slices.Concat(zipped(f, m), zipped(f, m), []byte("\n")),
		slices.Concat(gzipped(f, m.data), gzipped(f, m.data), []byte("junk")),
		slices.Concat([]byte("\x28\xb5\x2f\xfd\x20\x05\x29\x00\x00"), []byte("001 7\n")), // zstd, stored
		[]byte("BZh91AY&SY"),                           // the start of bzip2
		[]byte("\x28\xb5\x2f\xfd\x04\x00"),             // of zstd
		[]byte("\xfd7zXZ\x00\x00\x04\xe6\xd6\xb4\x46"), // of xz
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		inPlace := read(data)
		withoutSeek := struct{ io.Reader }{bytes.NewReader(data)}
		piped := drain(marc.NewReader(withoutSeek))
		require.Equal(t, typed(inPlace.records...), typed(piped.records...))
		require.Equal(t, inPlace.err == nil, piped.err == nil)
	})
}

func TestASoundFileThatCannotBeUnpackedIsNotCalledDamaged(t *testing.T) {
	records := sample.ISO2709(sample.NewCatalogue(1).Records(3)...)
	for want, command := range map[string][]string{"a filter": {"xz", "--x86", "--lzma2"}, "a window": {"zstd", "--long=31"}} {
		packed := testkit.Pipe(t, records, command[0], command[1:]...)
		_, err := marc.NewReader(bytes.NewReader(packed)).Read()
		require.ErrorContains(t, err, want)
		assert.NotErrorIs(t, err, marc.ErrDamaged)
	}
}

func TestDamageToTheFlagsOfXZIsNotTakenForAFilter(t *testing.T) {
	const blockFlags = 13
	packed := testkit.Pipe(t, sample.ISO2709(sample.NewCatalogue(1).Records(3)...), "xz")
	packed[blockFlags] |= 1
	_, err := marc.NewReader(bytes.NewReader(packed)).Read()
	assert.ErrorIs(t, err, marc.ErrDamaged)
}

// zstd --long=31 writes this for a named file: its size stands for its window.
func TestASingleSegmentOfZstdMayBeTooLarge(t *testing.T) {
	const magic, singleSegment, oneGiB = "\x28\xb5\x2f\xfd", "\xa0", "\x00\x00\x00\x40"
	_, err := marc.NewReader(strings.NewReader(magic + singleSegment + oneGiB + strings.Repeat("\x00", 20))).Read()
	require.ErrorContains(t, err, "needs a window")
	assert.NotErrorIs(t, err, marc.ErrDamaged)
}
