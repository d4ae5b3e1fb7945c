package yamlfile

import (
	"cmp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Rewrite changes a file's text so that it holds the values wanted. Every line that can
// stay as it is does, comments included. New keys go where order has them. It is false if
// the file cannot be changed without damage, as when an alias would lose its anchor.
func Rewrite(text string, wanted Tree, order []string) (string, bool) {
	w, lines := writer{order}, strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	switch root := Read("", []byte(text)).Root; {
	case root.Present() && root.Tree().equal(wanted):
		return text, true
	case root.Present():
		lines = w.value(lines, wanted)
	case !slices.ContainsFunc(lines, func(line string) bool { return !isRemark(line, len(line)) }):
		lines = append(lines[:min(len(lines), len(text))], w.block(wanted, 0)...)
	}
	result := strings.Join(lines, "\n") + "\n"
	if root := Read("", []byte(result)).Root; !root.Present() || !root.Tree().equal(wanted) {
		return text, false
	}
	return result, true
}

type writer struct{ order []string }

func (w writer) rank(key string) int {
	if i := slices.Index(w.order, strings.ToLower(key)); i >= 0 {
		return i
	}
	return len(w.order)
}

// A piece is the lines of one key or one item, and the comments above them.
type piece struct {
	key         string
	lead, lines []string
}

// cut parts lines into a piece for each of the line numbers, and the comments that are left.
func cut(lines []string, starts []int, indent int) (pieces []piece, tail []string) {
	from := 0
	for i, start := range starts {
		end := len(lines)
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		for end > start+1 && isRemark(lines[end-1], indent) {
			end--
		}
		pieces, from = append(pieces, piece{lead: lines[from:start], lines: slices.Clone(lines[start:end])}), end
	}
	return pieces, lines[from:]
}

func join(pieces []piece, tail []string) (lines []string) {
	for _, p := range pieces {
		lines = append(append(lines, p.lead...), p.lines...)
	}
	return append(lines, tail...)
}

// parse reads some lines of a file by themselves. It fails if they use another part's anchor.
func parse(lines []string) Node { return Trusted("", strings.Join(lines, "\n")+"\n").Root }

func isBlock(n Node, wanted Tree) bool {
	return n.Present() && n.yaml.Kind == wanted.kind && len(wanted.items) > 0 && n.yaml.Style&yaml.FlowStyle == 0
}

// value rewrites lines that hold one map or list, or gives nil if they must be written anew.
func (w writer) value(lines []string, wanted Tree) []string {
	switch n := parse(lines); {
	case !isBlock(n, wanted):
		return nil
	case n.IsMap():
		return w.entries(lines, n, wanted)
	default:
		return w.items(lines, n, wanted)
	}
}

func (w writer) entries(lines []string, n Node, wanted Tree) []string {
	entries := n.Entries()
	indent, starts := entries[0].At.yaml.Column-1, []int{}
	for _, e := range entries {
		starts = append(starts, e.At.yaml.Line-1)
	}
	pieces, tail := cut(lines, starts, indent)
	for i, e := range entries {
		p, at := &pieces[i], wanted.index(e.Key)
		switch p.key = e.Key; {
		case at < 0:
			p.lines = nil
		case !e.Value.Tree().equal(wanted.items[at]):
			p.lines = w.changedEntry(p.lines, e, wanted.items[at], indent)
		}
	}
	for i, key := range wanted.keys {
		if n.Has(key) {
			continue
		}
		at := len(pieces)
		for at > 0 && w.rank(pieces[at-1].key) > w.rank(key) {
			at--
		}
		p := piece{key: key, lines: w.entry(key, wanted.items[i], indent)}
		if at == 0 { // a file's heading stays on top
			p.lead, pieces[0].lead = pieces[0].lead, nil
		}
		pieces = slices.Insert(pieces, at, p)
	}
	return join(pieces, tail)
}

func (w writer) changedEntry(lines []string, e Entry, wanted Tree, indent int) []string {
	if isBlock(e.Value, wanted) {
		if inner := w.value(lines[1:], wanted); inner != nil {
			return append(lines[:1], inner...)
		}
	}
	written := w.entry(e.At.yaml.Value, wanted, indent)
	if wasFlow(e.Value, wanted) {
		written = []string{strings.Repeat(" ", indent) + scalar(e.At.yaml.Value, false) + ": " + spelt(wanted, e.Value.Tree()).flow(false)}
	}
	return remarked(written, lines, e.At, e.Value)
}

func (w writer) items(lines []string, n Node, wanted Tree) []string {
	first := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(strings.TrimLeft(line, " ")+" ", "- ") })
	if first < 0 {
		return nil
	}
	indent, starts, had := strings.Index(lines[first], "-"), []int{}, n.List()
	for i, line := range lines {
		if strings.HasPrefix(line+" ", lines[first][:indent]+"- ") {
			starts = append(starts, i)
		}
	}
	if len(starts) != len(had) {
		return nil
	}
	old, tail := cut(lines, starts, indent)
	pieces := make([]piece, len(wanted.items))
	for i, from := range origins(n.Tree().items, wanted.items) {
		switch {
		case from < 0:
			pieces[i].lines = w.item(wanted.items[i], indent)
		case had[from].Tree().equal(wanted.items[i]):
			pieces[i] = old[from]
		default:
			pieces[i] = piece{lead: old[from].lead, lines: w.changedItem(old[from].lines, had[from], wanted.items[i], indent)}
		}
	}
	return join(pieces, tail)
}

// origins says which old item each new one is, or -1: an equal one wherever it was, or else
// the one that was in its place and has gone.
func origins(had, wanted []Tree) []int {
	from, taken := slices.Repeat([]int{-1}, len(wanted)), make([]bool, len(had))
	take := func(is func(i, j int) bool) {
		for i := range wanted {
			for j := 0; j < len(had) && from[i] < 0; j++ {
				if !taken[j] && is(i, j) {
					from[i], taken[j] = j, true
				}
			}
		}
	}
	take(func(i, j int) bool { return i == j && had[j].equal(wanted[i]) })
	take(func(i, j int) bool { return had[j].equal(wanted[i]) })
	take(func(i, j int) bool { return i == j })
	return from
}

func (w writer) changedItem(lines []string, had Node, wanted Tree, indent int) []string {
	bare := slices.Clone(lines)
	bare[0] = bare[0][:indent] + " " + bare[0][indent+1:]
	if inner := w.value(bare, wanted); inner != nil {
		return dashed(inner, indent)
	}
	written := w.item(wanted, indent)
	if wasFlow(had, wanted) {
		written = []string{strings.Repeat(" ", indent) + "- " + spelt(wanted, had.Tree()).flow(false)}
	}
	return remarked(written, lines, had)
}

// wasFlow reports whether a value was on one line, and can stay there.
func wasFlow(had Node, wanted Tree) bool {
	return had.Present() && had.yaml.Style&yaml.FlowStyle != 0 && len(had.yaml.Content) > 0 && len(wanted.flow(false)) <= 2*widestLine
}

// spelt gives keys the letter case that they had.
func spelt(t, had Tree) Tree {
	t.keys = slices.Clone(t.keys)
	for i, key := range t.keys {
		if at := had.index(key); at >= 0 {
			t.keys[i] = had.keys[at]
		}
	}
	return t
}

// remarked gives lines that were written anew the comments of the old ones: the one at the
// end of the line stays there, and any others go above.
func remarked(written, old []string, nodes ...Node) []string {
	var ending string
	var others []string
	var collect func(n *yaml.Node, inner bool)
	collect = func(n *yaml.Node, inner bool) {
		if !inner && ending == "" {
			ending = n.LineComment
		} else {
			others = append(others, n.LineComment)
		}
		for _, child := range n.Content {
			others = append(others, strings.Split(child.HeadComment+"\n"+child.FootComment, "\n")...)
			collect(child, true)
		}
	}
	for _, n := range nodes {
		if n.Present() {
			collect(n.yaml, false)
		}
	}
	if ending != "" {
		column := len([]rune(old[0][:max(0, strings.LastIndex(old[0], ending))]))
		written[0] += cmp.Or(strings.Repeat(" ", max(0, column-len([]rune(written[0])))), " ") + ending
	}
	margin := old[0][:len(old[0])-len(strings.TrimLeft(old[0], " "))]
	for _, comment := range slices.Backward(others) {
		if comment != "" && slices.ContainsFunc(old, func(line string) bool { return strings.HasSuffix(line, comment) }) {
			written = slices.Insert(written, 0, margin+comment)
		}
	}
	return written
}
