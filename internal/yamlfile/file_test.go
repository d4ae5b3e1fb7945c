package yamlfile

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"vialibera/internal/msg"
)

// found writes a file's problems as line:column id.
func found(f *File) string {
	var all []string
	for _, p := range f.Problems() {
		all = append(all, fmt.Sprintf("%d:%d %s", p.Line, p.Column, p.Message.ID))
	}
	return strings.Join(all, "; ")
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	const want = "name: Città – €\nto: 2\n"
	for how, data := range map[string]string{
		"UTF-8":                want,
		"UTF-8 with a mark":    "\xef\xbb\xbf" + want,
		"UTF-16LE with a mark": inUTF16("\ufeff"+want, binary.LittleEndian),
		"UTF-16BE with a mark": inUTF16("\ufeff"+want, binary.BigEndian),
		"UTF-16LE":             inUTF16(want, binary.LittleEndian),
		"UTF-16BE":             inUTF16(want, binary.BigEndian),
		"Windows-1252":         "name: Citt\xe0 \x96 \x80\r\nto: 2\r\n\x1a",
		"a pasted letter":      strings.Replace(want, "à", "\xe0", 1),
		"carriage returns":     strings.ReplaceAll(want, "\n", "\r"),
		"converted twice":      strings.ReplaceAll(want, "\n", "\r\r\n"),
		"no-break spaces":      strings.ReplaceAll(want, " ", "\u00a0"),
	} {
		if f := Read("x", []byte(data)); f.Text != want || f.Failed() {
			t.Errorf("%s: %q %s", how, f.Text, found(f))
		}
	}
}

func TestSyntaxErrorsArePlacedAndNamed(t *testing.T) {
	for text, want := range map[string]string{
		"":                                    "1:1 file.empty",
		"# only a comment\n":                  "1:1 file.empty",
		"---\n":                               "1:1 file.empty",
		"---\na: 1\n---\n":                    "",
		"a: 1\n---\nb: 2\n":                   "2:1 file.two-documents",
		"a:\n  b: 1\n\tc: 2\n":                "3:1 file.tab",
		"```yaml\na: 1\n```\n":                "1:1 file.fence",
		"a:\n  say: {control:power} starts\n": "2:8 file.brace",
		"a: 1\nsay: così: no\n":               "2:10 file.colon",
		"a: 1\nsay: “one: two”\n":             "2:6 file.curly-quotes",
		"a: 1\nb: 2\nc: x\x01y\nd: 4\n":       "3:5 file.not-text",
		"a:\n  - 1\n  - 2\n b: 3\nc: 4\n":     "4:2 file.syntax",
		"a: 1\nb: \"open\nc: 3\n":             "2:1 file.syntax",
		"a: 1\nb: {c: 1\nd: 2\n":              "2:1 file.syntax",
		"a: 1\nb: *nowhere\nc: 3\n":           "2:1 file.syntax",
	} {
		if f := Read("x", []byte(text)); found(f) != want || f.Failed() != (want != "") || f.Root.Present() != (want == "") {
			t.Errorf("%q: %s, want %s", text, found(f), want)
		}
	}
}

func TestLimits(t *testing.T) {
	nested := func(depth int) string { return strings.Repeat("[", depth) + "1" + strings.Repeat("]", depth) }
	doubling := "a0: &a0 [1, 1]\n"
	for i := 1; i < 40; i++ {
		doubling += fmt.Sprintf("a%d: &a%d [*a%d, *a%d]\n", i, i, i-1, i-1)
	}
	for name, c := range map[string]struct{ text, id string }{
		"4 MiB":               {"a: 1\n#" + strings.Repeat("x", 4<<20-6), ""},
		"a byte more":         {"a: 1\n#" + strings.Repeat("x", 4<<20-5), "file.too-big"},
		"64 deep":             {nested(64), ""},
		"65 deep":             {nested(65), "file.too-deep"},
		"beyond the parser":   {nested(20_000), "file.too-deep"},
		"an alias of itself":  {"&a [*a]", "file.too-deep"},
		"aliases that double": {doubling, "file.too-many-nodes"},
	} {
		f := Read("x", []byte(c.text))
		if _, id, _ := strings.Cut(found(f), " "); id != c.id || f.Root.Present() != (c.id == "") {
			t.Errorf("%s: %s", name, found(f))
		}
	}
	if f := Trusted("x", nested(65)); f.Failed() {
		t.Errorf("trusted text is limited: %s", found(f))
	}
}

func TestProblemsComeInOrderAndOnce(t *testing.T) {
	f := Read("x", []byte("[a, b]"))
	items := f.Root.List()
	if items[1].Warn(msg.New("doubt")); f.Failed() || Failed(f.Problems()) {
		t.Error("a warning fails the file")
	}
	items[0].Fail(msg.New("wrong"))
	items[0].Fail(msg.New("wrong"))
	if got := found(f); got != "1:2 wrong; 1:5 doubt" || !f.Failed() || f.Problems()[0].File != "x" {
		t.Error(got)
	}
}

func TestAFloodOfWarningsCannotHideAnError(t *testing.T) {
	f := Read("x", []byte(strings.Repeat("- a\n", 1000)))
	for _, item := range f.Root.List() {
		item.Warn(msg.New("doubt"))
	}
	for _, item := range f.Root.List() {
		item.Fail(msg.New("wrong"))
	}
	if problems := f.Problems(); len(problems) != 201 || !Failed(problems) {
		t.Errorf("%d problems, failed %t", len(problems), Failed(problems))
	}
}

// FuzzRead checks that any file is either usable or refused at a place in it.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"a: {b: 1,5}\n", "- &a [x]\n- *a\n", "\xff\xfea", "a: 'b\n\t", "? [a]\n: b\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file := Read("x", data)
		if file.Root.Present() == file.Failed() {
			t.Fatalf("failed %t, with root %t", file.Failed(), file.Root.Present())
		}
		for _, e := range file.Root.Entries() {
			e.Value.Map("a", "b").Need("a").Int(0, 9)
		}
		for _, p := range file.Problems() {
			if p.Line < 1 || p.Column < 1 {
				t.Fatalf("%+v", p)
			}
		}
	})
}
