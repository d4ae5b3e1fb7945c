//go:build !js

package platform

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// SaveFile writes data to a new file in the user's Downloads folder, or else in
// the home folder, and returns its path. It never overwrites: if "run.json"
// exists it writes "run-2.json".
func SaveFile(name string, data []byte) (where string, err error) {
	dir, err := downloadsFolder()
	if err != nil {
		return "", err
	}
	name = strings.Map(portableRune, name)
	ext := filepath.Ext(name)
	for n, candidate := 2, name; ; n++ {
		path := filepath.Join(dir, candidate)
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
		if errors.Is(err, fs.ErrExist) {
			candidate = fmt.Sprintf("%s-%d%s", strings.TrimSuffix(name, ext), n, ext)
			continue
		}
		if err == nil {
			err = fill(file, data)
		}
		if err != nil {
			return "", err
		}
		return path, nil
	}
}

func downloadsFolder() (string, error) {
	home, err := os.UserHomeDir()
	if err != nil {
		return "", err
	}
	// Italian Linux desktops translate the folder's name on the disk too.
	for _, name := range []string{"Downloads", "Scaricati"} {
		dir := filepath.Join(home, name)
		if info, err := os.Stat(dir); err == nil && info.IsDir() {
			return dir, nil
		}
	}
	return home, nil
}

// portableRune replaces what some system forbids in a file's name.
func portableRune(r rune) rune {
	if r < ' ' || strings.ContainsRune(`/\:*?"<>|`, r) {
		return '-'
	}
	return r
}
