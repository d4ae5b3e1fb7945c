package course

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"time"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
)

// The limits on a zip.
const (
	// MaxBytes bounds its files together, unpacked, and also the zip itself.
	MaxBytes = 128 << 20
	maxFiles = 2000
)

func tooBig() msg.Text             { return msg.New("pack.too-big", "Limit", "128 MiB") }
func tooMany() msg.Text            { return msg.New("pack.too-many", "Limit", maxFiles) }
func damaged() msg.Text            { return msg.New("pack.damaged") }
func outside(name string) msg.Text { return msg.New("pack.outside", "Name", msg.Clip(name)) }

// IsZip reports whether a file is a zip, or is named as one.
func (f File) IsZip() bool {
	return extension(f.Name) == ".zip" || bytes.HasPrefix(f.Data, []byte("PK\x03\x04"))
}

// Unpack returns a zip's files in name order, each named by its path in the zip. It
// leaves out links, hidden files and what archivers add. A zip that is damaged or past
// a limit is refused whole.
func Unpack(archive File) ([]File, *yamlfile.Problem) {
	entries, why := list(archive.Data)
	if !why.Empty() {
		return nil, &yamlfile.Problem{File: archive.Name, Message: why}
	}
	files := make([]File, len(entries))
	for i, e := range entries {
		data, err := extract(e)
		if err != nil {
			return nil, &yamlfile.Problem{File: archive.Name, Message: damaged()}
		}
		files[i] = File{e.Name, data}
	}
	sortByName(files)
	return files, nil
}

// list applies the limits to a zip's directory, before anything is unpacked.
func list(data []byte) (entries []*zip.File, why msg.Text) {
	const encrypted = 1
	if len(data) > MaxBytes {
		return nil, tooBig()
	}
	r, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged()
	}
	unpacked, packed := uint64(MaxBytes), uint64(len(data)) // what is left of each
	for _, e := range r.File {
		name, folder := entryName(e.Name)
		switch {
		case !inside(name):
			return nil, outside(name)
		case folder || !e.Mode().IsRegular() || Hidden(name):
			continue
		case len(entries) == maxFiles:
			return nil, tooMany()
		case e.UncompressedSize64 > unpacked:
			return nil, tooBig()
		case e.CompressedSize64 > packed: // entries overlap, to have the same bytes read many times
			return nil, damaged()
		case e.Flags&encrypted != 0:
			return nil, msg.New("pack.password")
		case e.Method != zip.Store && e.Method != zip.Deflate:
			return nil, msg.New("pack.method")
		}
		unpacked, packed = unpacked-e.UncompressedSize64, packed-e.CompressedSize64
		e.Name, entries = name, append(entries, e)
	}
	return entries, msg.Text{}
}

// extract fails as soon as an entry outgrows the size in its header: package zip sees to that.
func extract(e *zip.File) ([]byte, error) {
	r, err := e.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = r.Close() }()
	return io.ReadAll(r)
}

// Pack writes a zip that Unpack accepts; the same files always give the same bytes.
// Its error is a msg.Text.
func Pack(files []File) ([]byte, error) {
	if len(files) > maxFiles {
		return nil, tooMany()
	}
	var out bytes.Buffer
	w, total, taken := zip.NewWriter(&out), 0, map[string]bool{}
	for _, f := range files {
		name, folder := entryName(f.Name)
		switch total += len(f.Data); {
		case total > MaxBytes:
			return nil, tooBig()
		case !inside(name):
			return nil, outside(name)
		case folder || Hidden(name) || taken[fold(name)]:
			return nil, msg.New("pack.bad-name", "Name", msg.Clip(f.Name))
		}
		taken[fold(name)] = true
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
		header.SetMode(0o644)
		entry, err := w.CreateHeader(header)
		if err != nil {
			return nil, msg.New("pack.bad-name", "Name", msg.Clip(f.Name))
		}
		_, _ = entry.Write(f.Data) // writing to memory does not fail
	}
	if _ = w.Close(); out.Len() > MaxBytes {
		return nil, tooBig()
	}
	return out.Bytes(), nil
}
