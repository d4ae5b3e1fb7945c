package main

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

// assembleSite puts the page and Go's support script beside the compiled game.
// It tells the page the game's size, for the progress bar, and a version that
// keeps browsers from mixing cached scripts with a newer page.
func assembleSite(static, wasmExec, site string) error {
	wasm, err := os.Stat(filepath.Join(site, "vialibera.wasm"))
	if err != nil {
		return err
	}
	files, err := readTree(static)
	if err != nil {
		return err
	}
	support, err := os.ReadFile(wasmExec)
	if err != nil {
		return err
	}
	files = append(files, file{"wasm_exec.js", support})

	// The studio packs the game for a learning platform, and cannot ask a web server for a list.
	names := []string{"vialibera.wasm"}
	for _, f := range files {
		names = append(names, f.name)
	}
	files = append(files, file{"studio/site.txt", []byte(strings.Join(names, "\n"))})

	version := sha256.New()
	for _, f := range files {
		version.Write(f.data)
	}
	stamp := strings.NewReplacer(
		"{{wasm-size}}", strconv.FormatInt(wasm.Size(), 10),
		"{{version}}", fmt.Sprintf("%.4x", version.Sum(nil)))
	for _, f := range files {
		if strings.HasSuffix(f.name, ".html") {
			f.data = []byte(stamp.Replace(string(f.data)))
		}
		if err := f.writeInto(site); err != nil {
			return err
		}
	}
	return nil
}
