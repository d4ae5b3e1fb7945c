package cli

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vialibera/interlocking"
	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// readFile reads just past the limit, so that a huge file is refused quickly.
func readFile(path string, limit int64) ([]byte, error) {
	if isFolder(path) {
		return nil, msg.New("cli.is-folder")
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	return io.ReadAll(io.LimitReader(f, limit+1))
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func fileProblem(path string, err error) yamlfile.Problem {
	p := yamlfile.Problem{File: path}
	switch {
	case errors.As(err, &p.Message):
	case errors.Is(err, fs.ErrNotExist):
		p.Message = msg.New("cli.no-such-file")
	case errors.Is(err, fs.ErrExist):
		p.Message = msg.New("cli.exists")
	case errors.Is(err, fs.ErrPermission):
		p.Message = msg.New("cli.no-permission")
	default:
		p.Message = msg.New("cli.file-failed", "Detail", err)
	}
	return p
}

// beside opens the files that a lesson names, relative to the lesson.
func beside(lesson string) lessons.Opener {
	return func(name string) (string, []byte, error) {
		path := filepath.FromSlash(strings.ReplaceAll(name, `\`, "/"))
		if !filepath.IsAbs(path) {
			path = filepath.Join(filepath.Dir(lesson), path)
		}
		data, err := readFile(path, yamlfile.MaxBytes)
		return path, data, err
	}
}

// readSource reads a file, or else the built-in text of that name. unknown is the
// message for a bare name that is neither.
func readSource(name string, builtin []byte, unknown string, known []string) ([]byte, error) {
	limit := int64(yamlfile.MaxBytes)
	if (course.File{Name: name}).IsZip() {
		limit = course.MaxBytes
	}
	data, err := readFile(name, limit)
	switch {
	case err != nil && builtin != nil:
		return builtin, nil
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(name, `./\`):
		return nil, msg.Unknown(unknown, name, known)
	default:
		return data, err
	}
}

// loadLessons reads a built-in lesson, a file, a zip or a folder. A line gives no lesson.
func loadLessons(name string) course.Course {
	var c course.Course
	if isFolder(name) && lessons.Builtin(name) == nil {
		paths, err := courseFiles(name)
		if err != nil {
			c.Problems = append(c.Problems, fileProblem(name, err))
		}
		for _, path := range paths {
			one := loadLessons(path)
			c.Lessons, c.Problems = append(c.Lessons, one.Lessons...), append(c.Problems, one.Problems...)
		}
		return c
	}
	data, err := readSource(name, lessons.Builtin(name), "cli.unknown-lesson", lessons.BuiltinIDs())
	switch f := (course.File{Name: name, Data: data}); {
	case err != nil:
		c.Problems = append(c.Problems, fileProblem(name, err))
	case f.IsZip():
		return course.Open(nil, f)
	case !lessons.IsLine(data):
		var l *lessons.Lesson
		if l, c.Problems = lessons.Load(name, data, beside(name)); l != nil {
			c.Lessons = []course.Lesson{{Lesson: l, File: name}}
		}
	}
	return c
}

// someLessons is loadLessons for a command that needs at least one, and says why there is none.
func someLessons(name string) (list []*lessons.Lesson, problems []yamlfile.Problem) {
	c := loadLessons(name)
	for _, l := range c.Lessons {
		list = append(list, l.Lesson)
	}
	if list == nil && !yamlfile.Failed(c.Problems) {
		c.Problems = append(c.Problems, fileProblem(name, msg.New("cli.is-line")))
	}
	return list, c.Problems
}

func loadLesson(name string) (*lessons.Lesson, []yamlfile.Problem) {
	list, problems := someLessons(name)
	switch {
	case yamlfile.Failed(problems):
		return nil, problems
	case len(list) > 1:
		return nil, []yamlfile.Problem{fileProblem(name, msg.New("cli.several-lessons", "Count", len(list)))}
	default:
		return list[0], problems
	}
}

func loadLine(name string) (*interlocking.Table, []yamlfile.Problem) {
	data, err := readSource(name, world.Builtin(name), "cli.unknown-line", world.BuiltinIDs())
	if err != nil {
		return nil, []yamlfile.Problem{fileProblem(name, err)}
	}
	f := yamlfile.Read(name, data)
	if f.Root.Has("steps") {
		return nil, []yamlfile.Problem{{File: name, Message: msg.New("cli.is-lesson")}}
	}
	t := lessons.LoadLine(f)
	return t, f.Problems()
}

// courseFiles lists a folder's lessons, lines and zips, in name order.
func courseFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	var paths []string
	for _, e := range entries {
		if course.Offered(e.Name()) && !e.IsDir() {
			paths = append(paths, filepath.Join(folder, e.Name()))
		}
	}
	if err == nil && paths == nil {
		err = msg.New("cli.empty-folder")
	}
	slices.SortFunc(paths, course.Compare)
	return paths, err
}

// writeNew writes a file that must not exist yet.
func writeNew(path string, data []byte) error {
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	return errors.Join(err, f.Close())
}

// replace writes a file over an earlier one of its kind, but never over another kind.
func replace(path string, data []byte, sameKind func(old []byte) bool, refusal string) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		old, _ := readFile(path, course.MaxBytes) // unreadable is not of the kind either
		if !sameKind(old) {
			return msg.New(refusal)
		}
	}
	return os.WriteFile(path, data, 0o644)
}

func writeRecord(path string, rec *lessons.Record) error {
	return replace(path, rec.JSON(), func(old []byte) bool {
		rec, _ := lessons.ReadRecord(path, old)
		return rec != nil
	}, "cli.not-a-record")
}
