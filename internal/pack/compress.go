package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/andybalholm/brotli"
)

// downloadBudget is the most that a first visit may download, in bytes.
const downloadBudget = 4_500_000

// compressor wraps a writer in a compression format.
type compressor func(io.Writer) io.WriteCloser

func newGzip(w io.Writer) io.WriteCloser { return gzip.NewWriter(w) }

func newBrotli(w io.Writer) io.WriteCloser {
	return brotli.NewWriterOptions(w, brotli.WriterOptions{Quality: brotli.BestCompression, LGWin: 24})
}

func (c compressor) compress(data []byte) ([]byte, error) {
	var out bytes.Buffer
	w := c(&out)
	_, err := w.Write(data)
	err = errors.Join(err, w.Close())
	return out.Bytes(), err
}

func compressAll(site, out, suffix string, c compressor) error {
	files, err := readTree(site)
	if err != nil {
		return err
	}
	for _, f := range files {
		data, err := c.compress(f.data)
		if err != nil {
			return err
		}
		if err := (file{f.name + suffix, data}).writeInto(out); err != nil {
			return err
		}
	}
	return nil
}

// weigh reports the size of the game's download under brotli: every file of the site
// but the instructors' studio and schemas.
func weigh(report io.Writer, site string, budget int) error {
	files, err := readTree(site)
	if err != nil {
		return err
	}
	files = slices.DeleteFunc(files, func(f file) bool { return strings.HasPrefix(f.name, "studio") || strings.HasPrefix(f.name, "schema/") })
	plain, packed := 0, 0
	for _, f := range files {
		data, err := compressor(newBrotli).compress(f.data)
		if err != nil {
			return err
		}
		plain += len(f.data)
		packed += len(data)
	}
	if packed > budget {
		return fmt.Errorf("the download is %d bytes with brotli, over the budget of %d", packed, budget)
	}
	_, err = fmt.Fprintf(report, "download: %.2f MB with brotli (budget %.2f MB; %.2f MB plain, %d files)\n",
		float64(packed)/1e6, float64(budget)/1e6, float64(plain)/1e6, len(files))
	return err
}
