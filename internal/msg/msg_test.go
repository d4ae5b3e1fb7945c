package msg

import (
	"fmt"
	"maps"
	"strings"
	"testing"
)

func TestNewWritesItsArgumentsAsText(t *testing.T) {
	text := New("some.id", "Name", "II", "Limit", 32)
	if text.Empty() || text.ID != "some.id" || !maps.Equal(text.Args, map[string]string{"Name": "II", "Limit": "32"}) {
		t.Errorf("%+v", text)
	}
	if !(Text{}).Empty() || New("some.id").Args != nil {
		t.Error("the zero Text must be empty, and a plain one must need no map")
	}
}

func TestEdits(t *testing.T) {
	for pair, want := range map[[2]string]int{
		{"", ""}: 0, {"", "abc"}: 3, {"abc", ""}: 3, {"kitten", "sitting"}: 3, {"flaw", "lawn"}: 2, {"ab", "ba"}: 2, {"città", "citta"}: 1,
	} {
		if got := Edits([]rune(pair[0]), []rune(pair[1])); got != want {
			t.Errorf("%q: %d", pair, got)
		}
	}
}

func TestClosestGuessesOnlyWhenItIsSure(t *testing.T) {
	known := []string{"Remanzacco", "Cividale", "1-II", "2-II", "I", "II"}
	for name, want := range map[string]string{
		"remanzaco": "Remanzacco", "CIVIDALLE": "Cividale", "ii": "II", "2-II-": "2-II", "-1II": "1-II",
		"3-II": "", // as near to one as to another
		"III":  "", // too short to be told from another name
		"Roma": "", "": "",
	} {
		if got := Closest(name, known); got != want {
			t.Errorf("%q: %q", name, got)
		}
	}
}

func TestUnknownOffersTheClosestOrTheFirstSixteen(t *testing.T) {
	var many []string
	for i := range 20 {
		many = append(many, fmt.Sprint(i))
	}
	for _, c := range []struct {
		known []string
		want  string
	}{
		{[]string{"speeds", "places"}, "speeds"},
		{[]string{"from", "to"}, "from, to"},
		{nil, "—"},
		{many, "0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, …"},
	} {
		if got := Unknown("id", "speed", c.known); got.Args["Known"] != c.want || got.Args["Name"] != "speed" || (got.Args["Near"] != "") != (c.want == "speeds") {
			t.Errorf("%v", got)
		}
	}
	if many[16] != "16" {
		t.Error("the caller's list was changed")
	}
}

func TestClipCutsBetweenLetters(t *testing.T) {
	if long := strings.Repeat("è", 80); Clip(long) != long || Clip(long+"è") != long+"…" {
		t.Errorf("%q", Clip(long+"è"))
	}
}

func TestClipShowsControlCharacters(t *testing.T) {
	if got := Clip("a\x1b[2J\nb"); got != "a\ufffd[2J\ufffdb" {
		t.Errorf("%q", got)
	}
}
