package course

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"io"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// A link holds a lesson's text, a NUL, which no YAML file has, and its line's text.
const (
	linkSeparator = "\x00"
	maxLinkBytes  = 2*yamlfile.MaxBytes + len(linkSeparator)
	linkName      = "link"
)

// Link returns a lesson with its line, as the text to put after "index.html#course=".
func Link(l *lessons.Lesson) string {
	text, line := l.Source()
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestCompression) // fails only on a bad level
	_, _ = io.WriteString(w, text+linkSeparator+line)          // nor does writing to memory fail
	_ = w.Close()
	return base64.RawURLEncoding.EncodeToString(packed.Bytes())
}

// FromLink returns the files of a link, for Open. It takes what Link gave, or a whole
// address that ends with it, also as mail leaves it: folded, or with a full stop after it.
func FromLink(link string) ([]File, *yamlfile.Problem) {
	if _, after, found := strings.Cut(link, "#course="); found {
		link = after
	}
	link = strings.NewReplacer("%20", "", "%0A", "", "%0D", "", " ", "", "\n", "", "\r", "").Replace(link)
	if end := strings.IndexAny(link, "&=%.,;)>\"'"); end >= 0 {
		link = link[:end]
	}
	var data []byte
	r, err := zlib.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(link)))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(r, int64(maxLinkBytes)+1))
	}
	text, line, whole := strings.Cut(string(data), linkSeparator)
	switch {
	case len(text) > yamlfile.MaxBytes || len(line) > yamlfile.MaxBytes:
		return nil, &yamlfile.Problem{Message: msg.New("file.too-big", "Limit", "4 MiB")}
	case err != nil || !whole:
		return nil, &yamlfile.Problem{Message: msg.New("pack.bad-link")}
	}
	return filesOf(linkName, text, line), nil
}
