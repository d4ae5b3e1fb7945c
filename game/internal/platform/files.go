package platform

import (
	"errors"
	"io"
	"io/fs"
	"path"
)

// ErrTooMuch is the error of the file at which ReadTree gave up.
var ErrTooMuch = errors.New("too many files or bytes")

// ReadTree reads the wanted files at and under root, and names each by its path in fsys.
// wanted is asked about folders too. ReadTree stops once the files together pass limit
// bytes, or when it has looked at more than any course has.
func ReadTree(fsys fs.FS, root string, limit int64, wanted func(name string, folder bool) bool) (files []File) {
	const mostEntries = 10_000
	seen := 0
	_ = fs.WalkDir(fsys, root, func(name string, entry fs.DirEntry, err error) error { // errors go into files
		switch seen++; {
		case err != nil:
			files = append(files, File{Name: name, Err: err})
		case seen > mostEntries:
			files = append(files, File{Name: path.Dir(name), Err: ErrTooMuch})
			return fs.SkipAll
		case entry.IsDir() && name != root && !wanted(name, true):
			return fs.SkipDir
		case entry.Type().IsRegular() && wanted(name, false):
			data, err := readAtMost(fsys, name, limit)
			if files, limit = append(files, File{name, data, err}), limit-int64(len(data)); errors.Is(err, ErrTooMuch) {
				return fs.SkipAll
			}
		}
		return nil
	})
	return files
}

func readAtMost(fsys fs.FS, name string, limit int64) ([]byte, error) {
	file, err := fsys.Open(name)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.Size() > limit {
		return nil, ErrTooMuch
	}
	return io.ReadAll(io.LimitReader(file, limit))
}
