//go:build !js

package platform

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// LessonFolders returns the folders called "lessons" or "lezioni" beside the program.
func LessonFolders() (folders []string) {
	dir := programFolder()
	entries, _ := os.ReadDir(dir) // what cannot be listed holds no lessons
	for _, e := range entries {
		if name := strings.ToLower(e.Name()); name == "lessons" || name == "lezioni" {
			folders = append(folders, filepath.Join(dir, e.Name()))
		}
	}
	return existing(folders)
}

func programFolder() string {
	program, err := os.Executable()
	if err != nil {
		return ""
	}
	if target, err := filepath.EvalSymlinks(program); err == nil {
		program = target
	}
	return filepath.Dir(program)
}

// UsualFolders returns where a handed-out file is likely to be, the likeliest first:
// the user's own folders, the program's, and the drives that are plugged in.
func UsualFolders() (folders []string) {
	if home, err := os.UserHomeDir(); err == nil {
		for _, name := range []string{"Downloads", "Scaricati", "Desktop", "Scrivania", "Documents", "Documenti", ""} {
			folders = append(folders, filepath.Join(home, name))
		}
		folders = append(folders, "/media/"+filepath.Base(home), "/run/media/"+filepath.Base(home), "/Volumes")
	}
	folders = append(folders, programFolder())
	for drive := 'C'; drive <= 'Z' && runtime.GOOS == "windows"; drive++ {
		folders = append(folders, string(drive)+`:\`)
	}
	return existing(folders)
}

func existing(folders []string) (found []string) {
	for _, dir := range folders {
		if info, err := os.Stat(dir); err == nil && info.IsDir() && !slices.Contains(found, dir) {
			found = append(found, dir)
		}
	}
	return found
}
