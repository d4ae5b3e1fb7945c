package studio

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"vialibera/internal/course"
	"vialibera/lessons"
	"vialibera/world"
)

type fields = map[string]any

type reply struct {
	Value    json.RawMessage
	Problems []problem
	data     []byte
}

func ask(t *testing.T, op string, q fields, attached ...[]byte) (r reply) {
	t.Helper()
	q["op"] = op
	text, _ := json.Marshal(q)
	text, r.data = new(Studio).Answer(text, attached)
	if err := json.Unmarshal(text, &r); err != nil {
		t.Fatal(err)
	}
	return r
}

func value[T any](t *testing.T, r reply) (v T) {
	t.Helper()
	if err := json.Unmarshal(r.Value, &v); err != nil {
		t.Fatal(err, r.Problems)
	}
	return v
}

func TestEveryBuiltinFileGoesThroughTheFormsUnchanged(t *testing.T) {
	texts := map[string][]byte{"starter": lessons.Starter()}
	for _, id := range lessons.BuiltinIDs() {
		texts[id] = lessons.Builtin(id)
	}
	for _, id := range world.BuiltinIDs() {
		texts[id] = world.Builtin(id)
	}
	var s Studio
	answer := func(q fields) (r reply) {
		text, _ := json.Marshal(q)
		text, _ = s.Answer(text, nil)
		_ = json.Unmarshal(text, &r)
		return r
	}
	for id, text := range texts {
		tree := value[struct{ Tree json.RawMessage }](t, answer(fields{"op": "read", "name": id, "text": string(text)})).Tree
		changed := bytes.Replace(tree, []byte(`"format":"1"`), []byte(`"format":"2"`), 1)
		got := value[string](t, answer(fields{"op": "rewrite", "text": string(text), "tree": json.RawMessage(changed)}))
		if want := strings.Replace(string(text), "format: 1", "format: 2", 1); got != want {
			t.Errorf("%s: more than its format changed", id)
		}
	}
}

func TestAProblemLeadsToItsFieldInTheInstructorsLanguage(t *testing.T) {
	text := strings.Replace(string(lessons.Starter()), "serves Remanzacco", "serves Remanzaco", 1)
	r := ask(t, "read", fields{"lang": "it", "name": "a.yaml", "text": text})
	if len(r.Problems) != 1 || strings.Join(r.Problems[0].Path, "/") != "steps/1/until" || !strings.Contains(r.Problems[0].Message, "«Remanzacco»") {
		t.Errorf("%+v", r.Problems)
	}
}

func TestAFileThatTheFormsWouldDamageHasNoTree(t *testing.T) {
	for _, text := range []string{"id: a\nid: b\n", "id: [a\n", "- a\n", "t: {say: Stop, then go}\n"} {
		r := ask(t, "read", fields{"text": text})
		if tree := value[struct{ Tree any }](t, r).Tree; tree != nil || len(r.Problems) == 0 {
			t.Errorf("%q: %v, %v", text, tree, r.Problems)
		}
	}
}

func TestOnlyTheCheckPlays(t *testing.T) {
	q := fields{"name": "a.yaml", "text": strings.Replace(string(lessons.Starter()), "do: drive}", "do: cab 6701 horn}", 1)}
	if read, checked := ask(t, "read", q), ask(t, "check", q); len(read.Problems) != 0 || len(checked.Problems) == 0 || checked.Problems[0].Path[0] != "steps" {
		t.Errorf("%+v, then %+v", read.Problems, checked.Problems)
	}
}

func TestOpeningKeepsEachFilesBytes(t *testing.T) {
	lesson, line := []byte("id: caff\xe8\r\nsteps: x\r\n"), world.Builtin("valfredda")
	pack, _ := course.Pack([]course.File{{Name: "corso/a.yaml", Data: lesson}, {Name: "corso/b.yml", Data: line}})
	r := ask(t, "open", fields{"names": []string{"corso.zip"}}, pack)
	files := value[[]struct {
		Name, Text string
		Line       bool
	}](t, r)
	if len(files) != 2 || files[0].Name != "a.yaml" || files[0].Text != "id: caffè\nsteps: x\n" || files[0].Line || !files[1].Line || !bytes.Equal(r.data, append(lesson, line...)) {
		t.Errorf("%+v", files)
	}
	for name, data := range map[string][]byte{"r.json": []byte(`{"id": "x"}`), "cut.zip": pack[:len(pack)/2], "a.png": {0x89, 'P'}} {
		if r := ask(t, "open", fields{"names": []string{name}}, data); string(r.Value) != "null" || len(r.Problems) != 1 || r.Problems[0].File != name {
			t.Errorf("%s: %s, %+v", name, r.Value, r.Problems)
		}
	}
}

func TestARecordBecomesMovesAndFindings(t *testing.T) {
	l, _ := lessons.Load("a.yaml", lessons.Starter(), nil)
	record := lessons.Play(l, 1, l.Mistakes[0].Play).Record().JSON()
	got := value[struct {
		Moves    []lessons.Move
		Findings []string
	}](t, ask(t, "transcribe", fields{"text": string(record)}))
	if len(got.Moves) != 1 || strings.Join(got.Moves[0].Do, ", ") != "cab 6701 doors close, cab 6701 brake 0, cab 6701 power 100" || strings.Join(got.Findings, " ") != "scmt-alert left-early scmt-emergency-brake" {
		t.Errorf("%+v", got)
	}
}

func TestABrokenLessonIsNotHandedOut(t *testing.T) {
	for _, op := range []string{"link", "pack", "scorm"} {
		if r := ask(t, op, fields{"lessons": []file{{"a.yaml", "id: x"}}}); string(r.Value) != "null" || len(r.Problems) == 0 || len(r.data) > 0 {
			t.Errorf("%s: %s", op, r.Value)
		}
	}
}

func TestEveryElementThatCanBePickedIsOnTheDiagram(t *testing.T) {
	for _, id := range world.BuiltinIDs() {
		line := value[struct {
			Vocabulary lessons.Vocabulary
			Diagram    diagram
		}](t, ask(t, "line", fields{"name": id}))
		drawn := map[string]bool{}
		for _, m := range line.Diagram.Marks {
			kind := "signal"
			if m.Kind == "point" || m.Kind == "crossing" {
				kind = m.Kind
			}
			drawn[kind+m.Name] = m.X[0] > 0 && m.X[0] < line.Diagram.Width
		}
		for _, e := range line.Diagram.Edges {
			drawn["track"+e.Track] = true
		}
		for name, r := range line.Diagram.Routes {
			drawn["route"+name] = len(r.Edges) > 0
		}
		for _, kind := range []string{"signal", "point", "crossing", "track", "route"} {
			for _, name := range line.Vocabulary.Names["{"+kind+"}"] {
				if !drawn[kind+name] {
					t.Errorf("%s: %s %s is not drawn", id, kind, name)
				}
			}
		}
	}
}
