package cli

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"vialibera/interlocking"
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
	data, err := readFile(name, yamlfile.MaxBytes)
	switch {
	case err != nil && builtin != nil:
		return builtin, nil
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(name, `./\`):
		return nil, msg.Unknown(unknown, name, known)
	default:
		return data, err
	}
}

func loadLesson(name string) (*lessons.Lesson, []yamlfile.Problem) {
	data, err := readSource(name, lessons.Builtin(name), "cli.unknown-lesson", lessons.BuiltinIDs())
	if err == nil && lessons.IsLine(data) {
		err = msg.New("cli.is-line")
	}
	if err != nil {
		return nil, []yamlfile.Problem{fileProblem(name, err)}
	}
	return lessons.Load(name, data, beside(name))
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

// yamlFiles lists a folder's lesson and line files.
func yamlFiles(folder string) ([]string, error) {
	entries, err := os.ReadDir(folder)
	var paths []string
	for _, e := range entries {
		ext := strings.ToLower(filepath.Ext(e.Name()))
		if (ext == ".yaml" || ext == ".yml") && !e.IsDir() && !strings.HasPrefix(e.Name(), ".") {
			paths = append(paths, filepath.Join(folder, e.Name()))
		}
	}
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

// writeRecord replaces an earlier record, but never another kind of file.
func writeRecord(path string, rec *lessons.Record) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && info.Size() > 0 {
		old, _ := readFile(path, lessons.MaxRecordBytes) // unreadable is not a record either
		if rec, _ := lessons.ReadRecord(path, old); rec == nil {
			return msg.New("cli.not-a-record")
		}
	}
	return os.WriteFile(path, rec.JSON(), 0o644)
}
