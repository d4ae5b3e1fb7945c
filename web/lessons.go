package web

import (
	"encoding/json"
	"io"
	"io/fs"
	"net/http"
	"slices"

	"vialibera/internal/course"
)

// lessonFolder is an instructor's folder. It is read at each request, so that
// an edit shows after a reload.
type lessonFolder struct {
	files fs.FS // nil for no folder
}

// names lists the folder's YAML files and zips. It leaves out hidden files, which
// editors leave behind, and links, which may lead out of the folder.
func (f lessonFolder) names() ([]string, error) {
	names := []string{}
	if f.files == nil {
		return names, nil
	}
	entries, err := fs.ReadDir(f.files, ".")
	for _, entry := range entries {
		name := entry.Name()
		if course.Offered(name) && entry.Type().IsRegular() {
			names = append(names, name)
		}
	}
	return names, err
}

// serve ignores errors in writing the body: they mean that the client has gone.
func (f lessonFolder) serve(w http.ResponseWriter, name string) {
	names, err := f.names()
	if err != nil {
		unreadable(w)
		return
	}
	if name == "index.json" {
		w.Header().Set("Content-Type", contentType(name))
		_ = json.NewEncoder(w).Encode(names)
		return
	}
	if !slices.Contains(names, name) {
		notFound(w)
		return
	}
	file, err := f.files.Open(name)
	if err != nil {
		unreadable(w)
		return
	}
	defer func() { _ = file.Close() }()
	kind := "application/zip"
	if course.IsYAML(name) {
		kind = "text/plain; charset=utf-8"
	}
	w.Header().Set("Content-Type", kind)
	_, _ = io.Copy(w, file)
}

func unreadable(w http.ResponseWriter) {
	http.Error(w, "500: impossibile leggere le lezioni / cannot read the lessons", http.StatusInternalServerError)
}
