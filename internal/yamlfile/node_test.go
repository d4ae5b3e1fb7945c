package yamlfile

import (
	"testing"

	"vialibera/internal/msg"
)

func TestValuesStayAsTyped(t *testing.T) {
	for text, want := range map[string]string{
		"a: 01": "01", "a: no": "no", "a: 08:05": "08:05", "a: 1.50": "1.50", "A: null": "null", "a: ' two   words '": "two words",
		"a: 1,5": "1,5", "{a: 1,5}": "1,5", "{a: −1,5, b: 2}": "−1,5", "{b: &x 7, a: *x}": "7", "a:": "",
	} {
		f := Read("x", []byte(text))
		if got := f.Root.Map("a", "b").Get("a").Words(); got != want || f.Failed() {
			t.Errorf("%s: %q %s", text, got, found(f))
		}
	}
}

func TestOneFaultGivesOneProblemAtItsPlace(t *testing.T) {
	for text, want := range map[string]string{
		"limit: 60\nside: LEFT\npedal: sì\nformat: 2": "",
		"- limit":                          "1:1 value.want-map",
		"side: left":                       "1:1 key.missing",
		"side: left\nlimit:":               "1:1 key.missing",
		"limit: ''":                        "1:1 key.missing",
		"side: left\nlimt: 60":             "2:1 key.unknown",
		"limit: 60\nLimit: 70":             "2:1 key.repeated",
		"limit: 9":                         "1:8 value.want-int",
		"limit: 401":                       "1:8 value.want-int",
		"{limit: 60,5}":                    "1:9 value.want-int",
		"limit: [60]":                      "1:8 value.want-text",
		"{limit: 60, side: left, I think}": "1:25 key.comma",
		"limit: 60\nside: sinistra":        "2:7 value.want-choice",
		"limit: 60\npedal: maybe":          "2:8 value.want-choice",
		"limit: 60\nformat: 3":             "2:9 file.newer-format",
		"side: up\nlimit: x":               "1:7 value.want-choice; 2:8 value.want-int",
	} {
		f := Read("x", []byte(text))
		m := f.Root.Map("limit", "side", "pedal", "format")
		m.Need("limit").Int(10, 400)
		m.Get("side").OneOf("left", "right")
		m.Get("pedal").Bool()
		if m.Get("format").Format(2); found(f) != want {
			t.Errorf("%q: %s, want %s", text, found(f), want)
		}
	}
}

func TestYesAndNoInBothLanguages(t *testing.T) {
	for text, want := range map[string]bool{"yes": true, "TRUE": true, "Sì": true, "si": true, "no": false, "false": false} {
		if f := Read("x", []byte(text)); f.Root.Bool() != want || f.Failed() {
			t.Errorf("%s: %s", text, found(f))
		}
	}
}

func TestALoneValueIsAListOfOne(t *testing.T) {
	for text, want := range map[string]int{"a: x": 1, "a: {b: 1, c: 2}": 1, "a: [x, y]": 2, "a: []": 0, "a:": 0} {
		if got := Read("x", []byte(text)).Root.Map("a").Get("a").List(); len(got) != want {
			t.Errorf("%s: %d items", text, len(got))
		}
	}
}

func TestAnAbsentValueReadsAsZero(t *testing.T) {
	var n Node
	n.Fail(msg.New("wrong"))
	n.Warn(msg.New("doubt"))
	if n.Text() != "" || n.Int(1, 2) != 0 || n.Bool() || n.List() != nil || n.Has("a") || n.Map("a").Need("a").Present() {
		t.Error("it has a value")
	}
	if p := n.Problem(msg.New("wrong")); p.Message.ID != "wrong" || p.Line != 0 {
		t.Errorf("%+v", p)
	}
}
