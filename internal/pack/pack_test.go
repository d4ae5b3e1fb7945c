package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/andybalholm/brotli"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// folder makes a folder called "game" with the given files.
func folder(t *testing.T, files map[string]string) string {
	t.Helper()
	dir := filepath.Join(t.TempDir(), "game")
	for name, text := range files {
		check(t, file{name, []byte(text)}.writeInto(dir))
	}
	return dir
}

func read(t *testing.T, path ...string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(path...))
	check(t, err)
	return data
}

func wantText(t *testing.T, r io.Reader, want string) {
	t.Helper()
	if got, err := io.ReadAll(r); string(got) != want || err != nil {
		t.Errorf("read %q, %v; want %q", got, err, want)
	}
}

func TestSiteIsStampedWithSizeAndVersion(t *testing.T) {
	page := func(script string) string {
		static := folder(t, map[string]string{"index.html": "{{wasm-size}} {{version}}", "loader.js": script})
		site := folder(t, map[string]string{"vialibera.wasm": "12345"})
		check(t, run([]string{"site", static, filepath.Join(static, "loader.js"), site}))
		wantText(t, bytes.NewReader(read(t, site, "wasm_exec.js")), script)
		return string(read(t, site, "index.html"))
	}
	if before, after := page("old"), page("new"); !strings.HasPrefix(before, "5 ") || before == after {
		t.Errorf("the page is %q, and %q once a script changes", before, after)
	}
}

func TestCompressedFilesUnpack(t *testing.T) {
	site, out := folder(t, map[string]string{"lessons/index.json": "[]"}), t.TempDir()
	check(t, run([]string{"gzip", site, out}))
	check(t, run([]string{"brotli", site, out}))
	gz, err := gzip.NewReader(bytes.NewReader(read(t, out, "lessons", "index.json.gz")))
	check(t, err)
	wantText(t, gz, "[]")
	wantText(t, brotli.NewReader(bytes.NewReader(read(t, out, "lessons", "index.json.br"))), "[]")
}

func TestWeighCountsEveryFileCompressed(t *testing.T) {
	noise := make([]byte, 1000) // does not compress
	_, _ = rand.NewChaCha8([32]byte{}).Read(noise)
	site := folder(t, map[string]string{"a": string(noise), "b/c": string(noise), "d": strings.Repeat("x", 9000)})
	check(t, weigh(io.Discard, site, 2100))
	if weigh(io.Discard, site, 2000) == nil {
		t.Error("2,000 bytes of noise and more fitted a budget of 2,000")
	}
}

func TestArchivesHoldOneFolderWithARunnableProgram(t *testing.T) {
	dir, out := folder(t, map[string]string{"vialibera": "program"}), t.TempDir()
	check(t, run([]string{"archive", dir, filepath.Join(out, "a.zip")}))
	check(t, run([]string{"archive", dir, filepath.Join(out, "a.tar.gz")}))

	data := read(t, out, "a.zip")
	zipped, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	check(t, err)
	if got, err := fs.ReadFile(zipped, "game/vialibera"); string(got) != "program" || zipped.File[0].Mode() != 0o755 {
		t.Errorf("the zip holds %q, %v, with mode %v", got, err, zipped.File[0].Mode())
	}

	gz, err := gzip.NewReader(bytes.NewReader(read(t, out, "a.tar.gz")))
	check(t, err)
	tarred := tar.NewReader(gz)
	header, err := tarred.Next()
	check(t, err)
	if header.Name != "game/vialibera" || header.Mode != 0o755 {
		t.Errorf("the tar holds %s with mode %o", header.Name, header.Mode)
	}
	wantText(t, tarred, "program")
}

func TestSumsLeaveThemselvesOut(t *testing.T) {
	dir := folder(t, map[string]string{"a.zip": "abc", "SHA256SUMS": "stale"})
	check(t, run([]string{"sums", dir}))
	// The digest of "abc" is the first example of FIPS 180.
	wantText(t, bytes.NewReader(read(t, dir, "SHA256SUMS")),
		"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad  a.zip\n")
}
