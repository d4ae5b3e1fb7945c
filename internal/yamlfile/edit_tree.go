package yamlfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// A Tree is a file's values without its layout. As JSON it is made of strings, arrays and
// objects, with keys in lower case.
type Tree struct {
	kind  yaml.Kind
	text  string
	keys  []string // of a map, as the file spells them
	items []Tree   // of a list, or a map's values
}

// Tree returns the value whole. An absent one is an empty text.
func (n Node) Tree() Tree {
	switch {
	case !n.Present():
		return Tree{kind: yaml.ScalarNode}
	case n.IsMap():
		t := Tree{kind: yaml.MappingNode}
		for _, e := range n.Entries() {
			t.keys, t.items = append(t.keys, e.At.yaml.Value), append(t.items, e.Value.Tree())
		}
		return t
	case n.yaml.Kind == yaml.SequenceNode:
		t := Tree{kind: yaml.SequenceNode}
		for _, item := range n.List() {
			t.items = append(t.items, item.Tree())
		}
		return t
	default:
		return Tree{kind: yaml.ScalarNode, text: n.yaml.Value}
	}
}

// PathAt returns the keys and indexes that lead to the outermost value, or the key, at a
// place in the file. A text, which shares its place with nothing inside it, comes first.
func (n Node) PathAt(line, column int) (path []string, found bool) {
	at := func(n Node) bool { return n.Present() && n.yaml.Line == line && n.yaml.Column == column }
	if at(n) {
		return []string{}, true
	}
	if n.IsMap() {
		for _, e := range n.Entries() {
			if rest, found := e.Value.PathAt(line, column); found || at(e.At) {
				return append([]string{e.Key}, rest...), true
			}
		}
	} else if n.Present() && n.yaml.Kind == yaml.SequenceNode {
		for i, item := range n.List() {
			if rest, found := item.PathAt(line, column); found {
				return append([]string{strconv.Itoa(i)}, rest...), true
			}
		}
	}
	return nil, false
}

func (t Tree) index(key string) int {
	return slices.IndexFunc(t.keys, func(k string) bool { return strings.EqualFold(k, key) })
}

// equal disregards the order and the letter case of keys.
func (t Tree) equal(o Tree) bool {
	if t.kind != o.kind || t.text != o.text || len(t.items) != len(o.items) {
		return false
	}
	for i, item := range t.items {
		if t.kind == yaml.MappingNode {
			i = o.index(t.keys[i])
		}
		if i < 0 || !item.equal(o.items[i]) {
			return false
		}
	}
	return true
}

// MarshalJSON keeps the order of the keys.
func (t Tree) MarshalJSON() ([]byte, error) {
	if t.kind != yaml.MappingNode && t.kind != yaml.SequenceNode {
		return json.Marshal(t.text)
	}
	parts := make([]string, len(t.items))
	for i, item := range t.items {
		value, _ := item.MarshalJSON() // strings never fail
		if parts[i] = string(value); t.kind == yaml.MappingNode {
			key, _ := json.Marshal(strings.ToLower(t.keys[i]))
			parts[i] = string(key) + ":" + parts[i]
		}
	}
	if t.kind == yaml.MappingNode {
		return []byte("{" + strings.Join(parts, ",") + "}"), nil
	}
	return []byte("[" + strings.Join(parts, ",") + "]"), nil
}

// UnmarshalJSON takes numbers as texts, and true and false as yes and no.
func (t *Tree) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	return t.decode(decoder)
}

func (t *Tree) decode(d *json.Decoder) error {
	token, err := d.Token()
	switch *t = (Tree{kind: yaml.ScalarNode}); token {
	case nil:
		return err
	case true:
		t.text = "yes"
	case false:
		t.text = "no"
	case json.Delim('{'):
		t.kind = yaml.MappingNode
	case json.Delim('['):
		t.kind = yaml.SequenceNode
	default:
		t.text = fmt.Sprint(token)
	}
	if t.kind == yaml.ScalarNode {
		return nil
	}
	for err == nil && d.More() {
		if t.kind == yaml.MappingNode {
			token, err = d.Token()
			t.keys = append(t.keys, fmt.Sprint(token))
		}
		var item Tree
		err = errors.Join(err, item.decode(d))
		t.items = append(t.items, item)
	}
	_, closing := d.Token()
	return errors.Join(err, closing)
}
