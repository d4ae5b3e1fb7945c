package screens

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"vialibera/game/internal/platform"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// An entry is a lesson on the home screen.
type entry struct {
	*lessons.Lesson
	key     string // its id, made unique
	own     bool   // an instructor's, not built in
	opening *lessons.Run
}

// A library is the built-in lessons, then an instructor's.
type library struct {
	entries  []*entry
	problems []yamlfile.Problem // of the files that could not be read
}

func newLibrary(files []platform.File) library {
	var lib library
	for _, id := range lessons.BuiltinIDs() {
		lib.load(id, lessons.Builtin(id), nil)
	}
	open := func(name string) (string, []byte, error) {
		for _, f := range files {
			if strings.EqualFold(f.Name, path.Clean(name)) {
				return f.Name, f.Data, nil
			}
		}
		return name, nil, fs.ErrNotExist
	}
	for _, f := range files {
		if !lessons.IsLine(f.Data) {
			lib.load(f.Name, f.Data, open)
		}
	}
	return lib
}

func (lib *library) load(name string, data []byte, open lessons.Opener) {
	l, problems := lessons.Load(name, data, open)
	if l == nil {
		lib.problems = append(lib.problems, problems...)
		return
	}
	lib.add(l, open != nil)
}

// add returns the lesson's entry, which is an existing one if the text is the same.
func (lib *library) add(l *lessons.Lesson, own bool) *entry {
	text, line := l.Source()
	for _, e := range lib.entries {
		if t, l := e.Source(); t == text && l == line {
			return e
		}
	}
	e := &entry{Lesson: l, key: l.ID, own: own}
	for lib.find(e.key) != nil {
		e.key += "+"
	}
	lib.entries = append(lib.entries, e)
	return e
}

func (lib *library) find(key string) *entry {
	if i := slices.IndexFunc(lib.entries, func(e *entry) bool { return strings.EqualFold(e.key, key) }); i >= 0 {
		return lib.entries[i]
	}
	return nil
}

// named returns the lesson with an id: an instructor's before a built-in one.
func (lib *library) named(id string) *entry {
	for _, e := range lib.entries {
		if e.own && strings.EqualFold(e.ID, id) {
			return e
		}
	}
	return lib.find(id)
}

// after returns the next lesson, or nil.
func (lib *library) after(e *entry) *entry {
	if i := slices.Index(lib.entries, e) + 1; i < len(lib.entries) {
		return lib.entries[i]
	}
	return nil
}
