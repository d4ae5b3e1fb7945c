package course

import (
	"cmp"
	"path"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// composed undoes macOS's way of writing an accent apart from its letter, for the
// letters of Italian. Unicode's whole table would weigh on the download.
var composed = strings.NewReplacer(
	"a\u0300", "à", "e\u0300", "è", "e\u0301", "é", "i\u0300", "ì", "o\u0300", "ò", "u\u0300", "ù",
	"A\u0300", "À", "E\u0300", "È", "E\u0301", "É", "I\u0300", "Ì", "O\u0300", "Ò", "U\u0300", "Ù",
)

func slashed(name string) string { return strings.ReplaceAll(name, `\`, "/") }

// fold gives the form in which two spellings of a path are equal.
func fold(name string) string { return strings.ToLower(composed.Replace(path.Clean(slashed(name)))) }

func extension(name string) string { return strings.ToLower(path.Ext(name)) }

// entryName reads a name in a zip. Archivers do not reliably mark UTF-8, so whatever is
// not UTF-8 is taken for the format's own code page.
func entryName(raw string) (name string, folder bool) {
	if !utf8.ValidString(raw) {
		runes := make([]rune, len(raw))
		for i := range runes {
			runes[i] = charmap.CodePage437.DecodeByte(raw[i])
		}
		raw = string(runes)
	}
	raw = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, composed.Replace(slashed(raw)))
	name = path.Clean(raw)
	return name, name == "." || strings.HasSuffix(raw, "/")
}

// inside reports whether a clean path stays in its zip. Some archivers list the root as "/".
func inside(name string) bool {
	first, rest, _ := strings.Cut(name, "/")
	return first != ".." && (first != "" || rest == "") && strings.IndexByte(first, ':') != 1
}

// Hidden reports whether a path is, or lies in, something that editors and archivers
// leave behind.
func Hidden(name string) bool {
	return slices.ContainsFunc(strings.Split(slashed(name), "/"), func(part string) bool {
		return strings.HasPrefix(part, ".") || strings.HasPrefix(part, "~$") || strings.EqualFold(part, "__MACOSX")
	})
}

// IsYAML reports whether a name is that of a lesson or line file.
func IsYAML(name string) bool { return extension(name) == ".yaml" || extension(name) == ".yml" }

// Offered reports whether a file in an instructor's folder is meant for trainees.
func Offered(name string) bool { return (IsYAML(name) || File{Name: name}.IsZip()) && !Hidden(name) }

// Compare orders names as a file manager does: whatever their case, and 2 before 10.
func Compare(a, b string) int {
	return cmp.Or(strings.Compare(sortKey(a), sortKey(b)), strings.Compare(a, b))
}

// sortKey writes each number after the count of its digits.
func sortKey(name string) string {
	var key strings.Builder
	for rest := strings.ToLower(name); rest != ""; {
		after := strings.TrimLeft(rest, "0123456789")
		if after == rest {
			key.WriteByte(rest[0])
			rest = rest[1:]
			continue
		}
		number := strings.TrimLeft(rest[:len(rest)-len(after)], "0")
		key.WriteString("0" + string(rune(len(number))) + number)
		rest = after
	}
	return key.String()
}

func sortByName(files []File) {
	slices.SortStableFunc(files, func(a, b File) int { return Compare(a.Name, b.Name) })
}
