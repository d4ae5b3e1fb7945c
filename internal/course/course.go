// Package course is the forms in which lessons are handed out: loose files, a zip, and
// a link. It takes and gives bytes, and imports lessons and what lies below.
package course

import (
	"io/fs"
	"path"
	"slices"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// A File is a name, which may have folders, and its content.
type File struct {
	Name string
	Data []byte
}

// A Lesson is a loaded lesson and the name of its file. In a zip, that is "ZIP/PATH".
type Lesson struct {
	*lessons.Lesson
	File string
}

// A Course is what some files hold.
type Course struct {
	// Lessons are those that can be played, in name order.
	Lessons []Lesson
	// Lines are the line files, good or not, named as a Lesson's File is.
	Lines    []File
	Problems []yamlfile.Problem
	// Files counts the lesson and line files, good or not.
	Files int
}

// Open reads whatever a user hands over: lessons, lines and zips of them. A bad file
// does not keep the others from opening. lib may be nil.
func Open(lib *lessons.Library, files ...File) Course {
	if lib == nil {
		lib = new(lessons.Library)
	}
	r := reader{loader: lib, told: map[place]bool{}}
	files = slices.Clone(files)
	sortByName(files)
	loose := newFolder("", slices.DeleteFunc(slices.Clone(files), File.IsZip))
	for _, f := range files {
		if f.IsZip() {
			r.zip(f)
		} else {
			r.file(f, loose)
		}
	}
	r.lines(loose)
	return r.Course
}

type reader struct {
	Course
	loader *lessons.Library
	told   map[place]bool
}

type place struct {
	file, message string
	line, column  int
}

// tell leaves out what an earlier lesson on the same line has reported.
func (r *reader) tell(problems ...yamlfile.Problem) {
	for _, p := range problems {
		if at := (place{p.File, p.Message.Error(), p.Line, p.Column}); !r.told[at] {
			r.told[at], r.Problems = true, append(r.Problems, p)
		}
	}
}

func (r *reader) zip(archive File) {
	files, problem := Unpack(archive)
	if problem != nil {
		r.tell(*problem)
		return
	}
	in, before := newFolder(archive.Name+"/", files), r.Files
	for _, f := range files {
		if IsYAML(f.Name) {
			r.file(f, in)
		} else if extension(f.Name) == ".zip" {
			r.tell(yamlfile.Problem{File: in.prefix + f.Name, Warning: true, Message: msg.New("pack.nested")})
		}
	}
	if r.lines(in); r.Files == before {
		r.tell(yamlfile.Problem{File: archive.Name, Message: msg.New("pack.empty")})
	}
}

func (r *reader) file(f File, in *folder) {
	if r.Files++; lessons.IsLine(f.Data) {
		in.lines = append(in.lines, f)
		return
	}
	spent := false
	l, problems := r.loader.Load(in.prefix+f.Name, f.Data, func(name string) (string, []byte, error) {
		line, found := in.find(f.Name, name)
		in.read += len(line.Data)
		if spent = in.read > MaxBytes; !found || spent {
			return name, nil, fs.ErrNotExist
		}
		in.used[line.Name] = true
		return in.prefix + line.Name, line.Data, nil
	})
	if spent {
		problems = []yamlfile.Problem{{File: in.prefix + f.Name, Message: tooBig()}}
	}
	if r.tell(problems...); l != nil {
		r.Lessons = append(r.Lessons, Lesson{l, in.prefix + f.Name})
	}
}

// lines lists the lines, and reads those that no lesson has read.
func (r *reader) lines(in *folder) {
	for _, line := range in.lines {
		r.Lines = append(r.Lines, File{in.prefix + line.Name, line.Data})
		if !in.used[line.Name] {
			f := yamlfile.Read(in.prefix+line.Name, line.Data)
			lessons.LoadLine(f)
			r.tell(f.Problems()...)
		}
	}
}

// A folder is the files among which a lesson's line is sought: one zip's, or the loose ones.
type folder struct {
	prefix         string
	byPath, byBase map[string][]File
	lines          []File
	used           map[string]bool
	read           int // bytes: a line counts against the limit for each lesson that loads it
}

func newFolder(prefix string, files []File) *folder {
	in := &folder{prefix: prefix, byPath: map[string][]File{}, byBase: map[string][]File{}, used: map[string]bool{}}
	for _, f := range files {
		name := fold(f.Name)
		in.byPath[name] = append(in.byPath[name], f)
		in.byBase[path.Base(name)] = append(in.byBase[path.Base(name)], f)
	}
	return in
}

// find follows a path from a lesson. Files that are dropped or served lose their
// folders, so failing that it takes the only file of that name.
func (in *folder) find(lesson, name string) (File, bool) {
	wanted := path.Join(path.Dir(slashed(lesson)), slashed(name))
	if found := in.byPath[fold(wanted)]; found != nil {
		return found[max(0, slices.IndexFunc(found, func(f File) bool { return f.Name == wanted }))], true
	}
	if found := in.byBase[path.Base(fold(name))]; len(found) == 1 {
		return found[0], true
	}
	return File{}, false
}

// Files returns a lesson's file, and its line's unless that is built in, as Open reads them.
func Files(l *lessons.Lesson) []File {
	text, line := l.Source()
	return filesOf(l.ID, text, line)
}

func filesOf(name, text, line string) []File {
	files := []File{{name + ".yaml", []byte(text)}}
	root := yamlfile.Read("", files[0].Data).Root
	if line == "" || !root.IsMap() {
		return files
	}
	for _, e := range root.Entries() {
		if e.Key == "line" {
			files = append(files, File{path.Base(slashed(e.Value.Text())), []byte(line)})
		}
	}
	if len(files) > 1 && fold(files[0].Name) == fold(files[1].Name) {
		files[0].Name = name + ".yml"
	}
	return files
}
