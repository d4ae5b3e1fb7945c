package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
)

const sumsName = "SHA256SUMS"

// archiveTime dates every entry, so that the same sources give the same archive.
var archiveTime = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

// writeArchive packs dir so that it unpacks as one folder of the same name.
func writeArchive(dir, archive string) error {
	files, err := readTree(dir)
	if err != nil {
		return err
	}
	for i := range files {
		files[i].name = path.Join(filepath.Base(dir), files[i].name)
	}
	var out bytes.Buffer
	switch {
	case strings.HasSuffix(archive, ".zip"):
		err = writeZip(&out, files)
	case strings.HasSuffix(archive, ".tar.gz"):
		err = writeTarGz(&out, files)
	default:
		err = fmt.Errorf("%s: the name must end in .zip or .tar.gz", archive)
	}
	if err != nil {
		return err
	}
	return os.WriteFile(archive, out.Bytes(), 0o644)
}

// mode goes by name, because the building system may have no execute bit.
func (f file) mode() fs.FileMode {
	if strings.TrimSuffix(path.Base(f.name), ".exe") == "vialibera" {
		return 0o755
	}
	return 0o644
}

func writeZip(out io.Writer, files []file) error {
	archive := zip.NewWriter(out)
	for _, f := range files {
		header := &zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: archiveTime}
		header.SetMode(f.mode())
		entry, err := archive.CreateHeader(header)
		if err != nil {
			return err
		}
		if _, err := entry.Write(f.data); err != nil {
			return err
		}
	}
	return archive.Close()
}

func writeTarGz(out io.Writer, files []file) error {
	compressed := gzip.NewWriter(out)
	archive := tar.NewWriter(compressed)
	for _, f := range files {
		header := &tar.Header{Name: f.name, Size: int64(len(f.data)), Mode: int64(f.mode()), ModTime: archiveTime}
		if err := archive.WriteHeader(header); err != nil {
			return err
		}
		if _, err := archive.Write(f.data); err != nil {
			return err
		}
	}
	return errors.Join(archive.Close(), compressed.Close())
}

// writeSums lists the files of dir in the format that "sha256sum -c" reads.
func writeSums(dir string) error {
	files, err := readTree(dir)
	if err != nil {
		return err
	}
	var sums []byte
	for _, f := range files {
		if f.name != sumsName {
			sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(f.data), f.name)
		}
	}
	return file{sumsName, sums}.writeInto(dir)
}
