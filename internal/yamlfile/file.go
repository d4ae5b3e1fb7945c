// Package yamlfile reads the YAML that instructors type. It forgives what editors
// and habits do to a file, and collects every problem with its line and column
// instead of stopping at the first. It imports only package msg.
package yamlfile

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"vialibera/internal/msg"
)

// The limits on a lesson or line file.
const (
	MaxBytes    = 4 << 20
	maxDepth    = 64
	maxNodes    = 200_000
	maxProblems = 200
)

// A Problem is something wrong at a place in a file. A warning does not stop the
// file from being used.
type Problem struct {
	File         string
	Line, Column int
	Warning      bool
	Message      msg.Text
}

// Failed reports whether any of the problems is more than a warning.
func Failed(problems []Problem) bool {
	return slices.ContainsFunc(problems, func(p Problem) bool { return !p.Warning })
}

// A File is a parsed document and the problems found in it so far.
type File struct {
	Name string
	Text string // decoded
	Root Node

	problems []Problem
	failed   bool
}

// Failed reports whether the file has a problem that is more than a warning.
func (f *File) Failed() bool { return f.failed }

// Problems lists what is wrong, in the order of the file.
func (f *File) Problems() []Problem {
	slices.SortStableFunc(f.problems, func(a, b Problem) int {
		return cmp.Or(a.Line-b.Line, a.Column-b.Column)
	})
	return f.problems
}

func (f *File) add(line, column int, warning bool, text msg.Text) {
	f.failed = f.failed || !warning
	repeated := slices.ContainsFunc(f.problems, func(p Problem) bool {
		return p.Line == line && p.Column == column && p.Message.Error() == text.Error()
	})
	if !repeated && (len(f.problems) < maxProblems || !warning && !Failed(f.problems)) {
		f.problems = append(f.problems, Problem{f.Name, line, column, warning, text})
	}
}

// Read parses a user's file. If it cannot, the File has failed and has no Root.
func Read(name string, data []byte) *File {
	if len(data) > MaxBytes {
		f := &File{Name: name}
		f.add(1, 1, false, msg.New("file.too-big", "Limit", "4 MiB"))
		return f
	}
	f := Trusted(name, Decode(data))
	if nodes := 0; f.Root.Present() && !f.withinLimits(f.Root.yaml, 0, &nodes) {
		f.Root = Node{}
	}
	return f
}

// Trusted parses text that the program itself wrote, with no limit on its size.
func Trusted(name, text string) *File {
	f := &File{Name: name, Text: text}
	var doc, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	err := decoder.Decode(&doc)
	if err == nil {
		if err = decoder.Decode(&second); err == nil && second.Content[0].Tag != "!!null" {
			f.add(second.Line, 1, false, msg.New("file.two-documents"))
			return f
		}
	}
	switch {
	case err != nil && !errors.Is(err, io.EOF):
		f.syntaxError(err)
	case len(doc.Content) == 0 || doc.Content[0].Tag == "!!null":
		f.add(1, 1, false, msg.New("file.empty"))
	default:
		f.Root = f.node(doc.Content[0])
	}
	return f
}

func (f *File) withinLimits(n *yaml.Node, depth int, nodes *int) bool {
	*nodes++
	switch {
	case depth > maxDepth:
		f.add(n.Line, n.Column, false, msg.New("file.too-deep", "Limit", maxDepth))
		return false
	case *nodes > maxNodes:
		f.add(n.Line, n.Column, false, msg.New("file.too-many-nodes", "Limit", maxNodes))
		return false
	case n.Kind == yaml.AliasNode:
		return f.withinLimits(n.Alias, depth+1, nodes)
	}
	for _, child := range n.Content {
		if !f.withinLimits(child, depth+1, nodes) {
			return false
		}
	}
	return true
}

// syntaxError places the parser's complaint, and names the usual causes in words
// that an instructor can act on.
func (f *File) syntaxError(err error) {
	lines := strings.Split(f.Text, "\n")
	detail, line := strings.TrimPrefix(err.Error(), "yaml: "), 1
	if m := regexp.MustCompile(`^line (\d+): (.*)`).FindStringSubmatch(detail); m != nil {
		line, _ = strconv.Atoi(m[1])
		detail = m[2]
	}
	line = firstBrokenLine(lines, min(max(line, 1), len(lines)), detail)
	text := lines[line-1]
	column := func(index int) int { return len([]rune(text[:max(index, 0)])) + 1 }
	indent := len(text) - len(strings.TrimLeft(text, " \t"))
	control := strings.IndexFunc(text, func(r rune) bool { return r != '\t' && unicode.IsControl(r) })

	switch {
	case strings.Contains(detail, "max depth"):
		f.add(line, 1, false, msg.New("file.too-deep", "Limit", maxDepth))
	case control >= 0:
		f.add(line, column(control), false, msg.New("file.not-text"))
	case strings.HasPrefix(text, "```"):
		f.add(line, 1, false, msg.New("file.fence"))
	case strings.Contains(text[:indent], "\t"):
		f.add(line, column(strings.Index(text, "\t")), false, msg.New("file.tab"))
	case strings.ContainsAny(text, "“”"):
		f.add(line, column(strings.IndexAny(text, "“”")), false, msg.New("file.curly-quotes"))
	case strings.Contains(text, "{control:") && !strings.Contains(detail, "mapping values"):
		f.add(line, column(strings.Index(text, "{control:")), false, msg.New("file.brace"))
	case strings.Contains(detail, "mapping values") && strings.Count(text, ": ") > 1:
		f.add(line, column(strings.LastIndex(text, ": ")), false, msg.New("file.colon"))
	default:
		f.add(line, column(indent), false, msg.New("file.syntax", "Detail", detail))
	}
}

// firstBrokenLine finds the line at fault. The parser often names the start of
// the enclosing block instead, so this looks for the shortest beginning of the
// file that draws the same complaint.
func firstBrokenLine(lines []string, from int, detail string) int {
	low, high := from, len(lines)
	for low < high {
		middle := (low + high) / 2
		var doc yaml.Node
		err := yaml.Unmarshal([]byte(strings.Join(lines[:middle], "\n")), &doc)
		if err != nil && strings.HasSuffix(err.Error(), detail) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low
}
