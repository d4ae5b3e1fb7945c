package phrase

import (
	"slices"
	"strings"
	"testing"

	"vialibera/internal/msg"
)

func matchText(text string) (int, []int64, msg.Text) {
	return Match(text, []string{
		"stop at {place}", "stop at {place} track {track}", "brake {percent}", "brake fully", "wait {length}",
	}, Slots{
		"{place}":   Named("name.place", func([]int64) []Name { return []Name{{"San Gottardo", 2}, {"San", 1}, {"Città", 3}} }),
		"{track}":   Named("name.track", func(before []int64) []Name { return []Name{{"I", 10 * before[0]}} }),
		"{percent}": Number(0, 100),
		"{length}": Word(func(word string) (int64, msg.Text) {
			if strings.Trim(word, ".") != "" {
				return 0, msg.New("want.dots")
			}
			return int64(len(word)), msg.Text{}
		}),
	})
}

func TestMatch(t *testing.T) {
	for _, c := range []struct {
		text    string
		pattern int
		values  []int64
	}{
		{"stop at San", 0, []int64{1}},
		{"stop at San Gottardo", 0, []int64{2}},
		{" STOP\tat  san\u00a0gottardo ", 0, []int64{2}},
		{"stop at CITTÀ track i", 1, []int64{3, 30}},
		{"brake 0", 2, []int64{0}},
		{"brake 100%", 2, []int64{100}},
		{"brake fully", 3, nil},
		{"wait ...", 4, []int64{3}},
	} {
		if pattern, values, problem := matchText(c.text); pattern != c.pattern || !slices.Equal(values, c.values) || !problem.Empty() {
			t.Errorf("%q: pattern %d, %v, %v", c.text, pattern, values, problem)
		}
	}
}

func TestARefusalNamesWhereTheTextWentWrong(t *testing.T) {
	for _, c := range []struct{ text, id, key, value string }{
		{"", "phrase.incomplete", "Known", "stop, brake, wait"},
		{"brake", "phrase.incomplete", "Known", "…, fully"},
		{"go", "phrase.unknown", "Known", "stop, brake, wait"},
		{"braek 5", "phrase.unknown", "Name", "braek"},
		{"brak 5", "phrase.unknown", "Known", "brake"},
		{"stop at Udine", "name.place", "Known", "San Gottardo, San, Città"},
		{"stop at San track II", "name.track", "Name", "II"},
		{"stop at San now", "phrase.unknown", "Known", "track"},
		{"brake 5 or so", "phrase.extra", "Text", "or so"},
		{"brake 101", "value.want-int", "High", "100"},
		{"brake -1", "value.want-int", "Value", "-1"},
		{"brake 1,5", "value.want-int", "Value", "1,5"},
		{"wait long", "want.dots", "", ""},
	} {
		if _, _, problem := matchText(c.text); problem.ID != c.id || problem.Args[c.key] != c.value {
			t.Errorf("%q: %v", c.text, problem)
		}
	}
}

func TestFill(t *testing.T) {
	names := map[string]string{"{place}": "San Gottardo", "{track}": "I"}
	if got := Fill("stop at {place} track {track}", func(slot string) string { return names[slot] }); got != "stop at San Gottardo track I" {
		t.Error(got)
	}
}
