package yamlfile

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
)

// widestLine is how long a list or a map may be and still be written on one line.
const widestLine = 110

// scalar quotes a text unless YAML reads it the same without.
func scalar(text string, inBraces bool) string {
	plain := text != "" && text == strings.TrimSpace(text) && !strings.ContainsAny(text[:1], "?:,[]{}#&*!|>'\"%@`~") &&
		!strings.HasPrefix(text+" ", "- ") && !strings.HasPrefix(text, "---") && !strings.HasPrefix(text, "...") &&
		!strings.Contains(text+" ", ": ") && !strings.Contains(text, " #") &&
		!strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) }) &&
		(!inBraces || !strings.ContainsAny(text, ",[]{}?:")) && text != "<<" &&
		(!strings.Contains(text, ":") || strings.Trim(text, "0123456789:") != "") // other editors take 08:05 for a number
	if plain {
		return text
	}
	return strconv.Quote(text)
}

// flow writes a value on one line.
func (t Tree) flow(inBraces bool) string {
	parts := make([]string, len(t.items))
	for i, item := range t.items {
		if parts[i] = item.flow(true); t.kind == yaml.MappingNode {
			parts[i] = scalar(t.keys[i], true) + ": " + parts[i]
		}
	}
	switch t.kind {
	case yaml.MappingNode:
		return "{" + strings.Join(parts, ", ") + "}"
	case yaml.SequenceNode:
		return "[" + strings.Join(parts, ", ") + "]"
	default:
		return scalar(t.text, inBraces)
	}
}

// fitsLine reports whether a value reads well on one line: a short list of words, or a
// short item of a list. Texts for trainees, which have two languages, never do.
func (t Tree) fitsLine(item bool) bool {
	var prose func(t Tree) bool
	prose = func(t Tree) bool {
		return t.index("it") >= 0 || t.index("en") >= 0 || t.index("say") >= 0 || slices.ContainsFunc(t.items, prose)
	}
	nested := slices.ContainsFunc(t.items, func(t Tree) bool { return t.kind == yaml.MappingNode })
	return len(t.items) == 0 || (item || t.kind == yaml.SequenceNode) && !nested && !prose(t) && len(t.flow(false)) <= widestLine
}

// block writes a map or a list that has something in it.
func (w writer) block(t Tree, indent int) (lines []string) {
	if t.kind == yaml.SequenceNode {
		for _, item := range t.items {
			lines = append(lines, w.item(item, indent)...)
		}
		return lines
	}
	keys := slices.Clone(t.keys)
	slices.SortStableFunc(keys, func(a, b string) int { return w.rank(a) - w.rank(b) })
	for _, key := range keys {
		lines = append(lines, w.entry(key, t.items[t.index(key)], indent)...)
	}
	return lines
}

func (w writer) entry(key string, value Tree, indent int) []string {
	head := strings.Repeat(" ", indent) + scalar(key, false) + ":"
	if value.fitsLine(false) {
		return []string{head + " " + value.flow(false)}
	}
	return append([]string{head}, w.block(value, indent+2)...)
}

func (w writer) item(value Tree, indent int) []string {
	if value.fitsLine(true) {
		return []string{strings.Repeat(" ", indent) + "- " + value.flow(false)}
	}
	return dashed(w.block(value, indent+2), indent)
}

// dashed makes lines an item of a list. Its dash goes on the first that is no comment.
func dashed(lines []string, indent int) []string {
	i := slices.IndexFunc(lines, func(line string) bool { return !isRemark(line, len(line)) })
	if i >= 0 && len(lines[i]) > indent {
		lines[i] = lines[i][:indent] + "-" + lines[i][indent+1:]
	}
	return lines
}

// isRemark reports whether a line is blank, or a comment that begins within a number of columns.
func isRemark(line string, indent int) bool {
	text := strings.TrimLeft(line, " ")
	return text == "" || text[0] == '#' && len(line)-len(text) <= indent
}
