package yamlfile

import (
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"vialibera/internal/msg"
)

// A Node is a value in a file. The zero Node is an absent value: reading it gives
// zero values and reports nothing, so that one fault yields one problem.
type Node struct {
	file *File
	yaml *yaml.Node
}

func (f *File) node(n *yaml.Node) Node {
	if n.Kind == yaml.AliasNode {
		n = n.Alias
	}
	return Node{f, n}
}

// Present reports whether the file gives this value.
func (n Node) Present() bool { return n.yaml != nil }

// IsMap reports whether the value is a set of keys.
func (n Node) IsMap() bool { return n.Present() && n.yaml.Kind == yaml.MappingNode }

// Problem places a message at the value without adding it to the file.
// That of an absent value has no place.
func (n Node) Problem(text msg.Text) Problem {
	if !n.Present() {
		return Problem{Message: text}
	}
	return Problem{File: n.file.Name, Line: n.yaml.Line, Column: n.yaml.Column, Message: text}
}

// Doubt is Problem for a warning.
func (n Node) Doubt(text msg.Text) Problem {
	p := n.Problem(text)
	p.Warning = true
	return p
}

// Fail reports an error at the value.
func (n Node) Fail(text msg.Text) {
	if n.Present() {
		n.file.add(n.yaml.Line, n.yaml.Column, false, text)
	}
}

// Warn reports a doubt at the value.
func (n Node) Warn(text msg.Text) {
	if n.Present() {
		n.file.add(n.yaml.Line, n.yaml.Column, true, text)
	}
}

// Text returns a single value as it was typed: "no" and "01" stay text.
func (n Node) Text() string {
	if !n.Present() {
		return ""
	}
	if n.yaml.Kind != yaml.ScalarNode {
		n.Fail(msg.New("value.want-text"))
	}
	return strings.TrimSpace(n.yaml.Value)
}

// CurlyQuoted reports whether a value stands between quotes that YAML takes as part of it.
func (n Node) CurlyQuoted() bool {
	if !n.Present() || n.yaml.Style != 0 {
		return false
	}
	text := []rune(n.yaml.Value)
	return len(text) > 1 && strings.ContainsRune("“”„‘’", text[0]) && strings.ContainsRune("“”‘’", text[len(text)-1])
}

// Words returns a name or a sentence, with each run of white space made one space.
func (n Node) Words() string {
	text := n.Text()
	if n.CurlyQuoted() {
		n.Fail(msg.New("file.curly-quotes"))
		text = strings.Trim(text, "“”„‘’") // so that it is not also an unknown name
	}
	return strings.Join(strings.Fields(text), " ")
}

// Parse reads a single value with a parser that explains its own refusals.
func Parse[T any](n Node, parse func(string) (T, msg.Text)) T {
	var value T
	if text := n.Words(); n.Present() && n.yaml.Kind == yaml.ScalarNode {
		var problem msg.Text
		if value, problem = parse(text); !problem.Empty() {
			n.Fail(problem)
		}
	}
	return value
}

// Int reads a whole number within bounds.
func (n Node) Int(low, high int) int {
	return Parse(n, func(s string) (int, msg.Text) {
		v, err := strconv.Atoi(s)
		if err != nil || v < low || v > high {
			return 0, msg.New("value.want-int", "Value", msg.Clip(s), "Low", low, "High", high)
		}
		return v, msg.Text{}
	})
}

// OneOf returns the index of the value among choices, in any letter case; 0 if
// it is absent or none of them.
func (n Node) OneOf(choices ...string) int {
	return Parse(n, func(s string) (int, msg.Text) {
		if i := slices.IndexFunc(choices, func(c string) bool { return strings.EqualFold(c, s) }); i >= 0 {
			return i, msg.Text{}
		}
		return 0, msg.Unknown("value.want-choice", s, choices)
	})
}

// Bool reads yes or no, in either language.
func (n Node) Bool() bool { return n.OneOf("no", "false", "yes", "true", "sì", "si") >= 2 }

// Format checks the number that every stored file carries.
func (n Node) Format(newest int) {
	if v := n.Int(1, 1<<20); v > newest {
		n.Fail(msg.New("file.newer-format", "Format", v, "Newest", newest))
	}
}

// List returns the items of a list. A lone value counts as a list of one.
func (n Node) List() []Node {
	if !n.Present() {
		return nil
	}
	if n.yaml.Kind != yaml.SequenceNode {
		return []Node{n}
	}
	items := make([]Node, len(n.yaml.Content))
	for i, item := range n.yaml.Content {
		items[i] = n.file.node(item)
	}
	return items
}

// An Entry is a key, in lower case, and its value.
type Entry struct {
	Key       string
	At, Value Node
}

// Entries returns the keys of a map in the order of the file.
func (n Node) Entries() []Entry {
	if !n.IsMap() {
		n.Fail(msg.New("value.want-map"))
		return nil
	}
	var entries []Entry
	seen := map[string]bool{}
	for i := 0; i+1 < len(n.yaml.Content); i += 2 {
		key, value := n.file.node(n.yaml.Content[i]), n.file.node(n.yaml.Content[i+1])
		name := strings.ToLower(key.Text())
		if value.yaml.Tag == "!!null" && value.yaml.Value == "" {
			if n.yaml.Style&yaml.FlowStyle != 0 && len(entries) > 0 && value.yaml.Column <= key.yaml.Column+len([]rune(name)) {
				rejoin(&entries[len(entries)-1], key)
				continue
			}
			value = Node{}
		}
		if seen[name] {
			key.Fail(msg.New("key.repeated", "Name", msg.Clip(name)))
			continue
		}
		seen[name] = true
		entries = append(entries, Entry{name, key, value})
	}
	return entries
}

// rejoin deals with a comma inside braces, which YAML takes as the end of a
// value: {permille: 1,5} is put together again, and cut text is refused.
func rejoin(last *Entry, rest Node) {
	before := last.Value.yaml
	if before == nil || before.Column+len([]rune(before.Value))+1 != rest.yaml.Column || strings.Trim(rest.yaml.Value, "0123456789") != "" {
		rest.Fail(msg.New("key.comma", "Name", msg.Clip(rest.yaml.Value)))
		return
	}
	joined := *before
	joined.Value += "," + rest.yaml.Value
	last.Value.yaml = &joined
}

// Has reports whether the value is a map with this key. It reports no problem.
func (n Node) Has(key string) bool {
	if !n.IsMap() {
		return false
	}
	for i := 0; i < len(n.yaml.Content); i += 2 {
		if strings.EqualFold(n.yaml.Content[i].Value, key) {
			return true
		}
	}
	return false
}

// Child returns a key's value, for a second look at a file whose keys have been checked.
func (n Node) Child(key string) Node {
	if !n.IsMap() {
		return Node{}
	}
	return Map{n, n.Entries()}.Get(key)
}

// A Map is a value whose keys have been checked.
type Map struct {
	Node
	entries []Entry
}

// Map reads a map that may have only the given keys.
func (n Node) Map(keys ...string) Map {
	m := Map{n, n.Entries()}
	for i, e := range m.entries {
		if !slices.Contains(keys, e.Key) {
			e.At.Fail(msg.Unknown("key.unknown", e.Key, keys))
			// Read on as if it were spelt right, so that it is not also missed.
			m.entries[i].Key = msg.Closest(e.Key, keys)
		}
	}
	return m
}

// Get returns the value of an optional key.
func (m Map) Get(key string) Node {
	for _, e := range m.entries {
		if e.Key == key {
			return e.Value
		}
	}
	return Node{}
}

// Need returns the value of a key that must be there.
func (m Map) Need(key string) Node {
	n := m.Get(key)
	empty := n.Present() && len(n.yaml.Content) == 0 && strings.TrimSpace(n.yaml.Value) == ""
	if m.IsMap() && (!n.Present() || empty) {
		m.Fail(msg.New("key.missing", "Name", key))
		return Node{}
	}
	return n
}
