package world

import (
	"strings"
	"testing"

	"vialibera/internal/yamlfile"
)

func builtinLine(t testing.TB) *Line {
	t.Helper()
	f := yamlfile.Read("line.yaml", Builtin("udine-cividale"))
	l := Load(f)
	if l == nil {
		t.Fatal(f.Problems())
	}
	return l
}

func TestBuiltinLineHasTheReportsPlaces(t *testing.T) {
	l := builtinLine(t)
	var names []string
	points := map[string]int{}
	for _, p := range l.Places {
		names = append(names, p.Name)
		points[p.Name] = len(p.Points)
	}
	if got := strings.Join(names, ", "); got != "Udine, Deposito, San Gottardo, Remanzacco, Moimacco, Bottenicco, Cividale" {
		t.Errorf("places: %s", got)
	}
	if points["Deposito"] != 4 || points["Remanzacco"] != 3 { // report 4.2.4, 4.3.5
		t.Errorf("points: %v", points)
	}
	for i, km := range []string{"0+891", "1+251", "1+946"} { // report 4.2.3.7
		if c := l.Crossings[i]; c.Km.Km() != km || c.Pedal == None {
			t.Errorf("%s at %s, pedal %d", c.Name, c.Km.Km(), c.Pedal)
		}
	}
	if s := l.Sections[0]; len(s.Circuits) != 1 || l.Circuits[s.Circuits[0]].Name != "010" || s.Length() != 120*Metre { // report 4.7.2
		t.Errorf("Udine–Deposito: %+v", s)
	}
}

func TestBrokenLinesAreRefusedAtTheirPlace(t *testing.T) {
	refused(t, "udine-cividale", []breakage{
		{"at: 5+400", "at: 55+400", "line.outside"},
		{"at: 5+400", "at: five", "value.want-km"},
		{"kind: home, for: up, at: 6+400", "kind: home, for: up, at: 6+410", "line.signal-joint"},
		{"to: 6+680, pair: 03", "to: 6+680", "line.needs-pair"},
		{"onto: I, to: 7+120", "onto: I, to: 7+130", "line.link-off-track"},
		{"onto: I, to: 7+120", "onto: IX, to: 7+120", "name.track"},
		{"name: 20, from: 7+200", "name: 20, from: 7+100", "line.overlap"},
		{"name: 20, from: 7+200", "name: 21, from: 7+200", "line.repeated-name"},
		{"name: PL4, at: 7+260", "name: PL4, at: 7+200", "line.crossing-circuit"},
		{"name: PL4, at: 7+260", "name: PL4, at: 9+200", "line.outside-station"},
		{"from: 2+000, limit: 100", "from: 2+000, limt: 100", "key.unknown"},
		{"permille: -4", "permille: -400", "value.want-gradient"},
		{"from: 5+600, to: 5+900", "from: 5+600, to: 5+500", "line.backwards"},
		{"format: 1", "format: 2", "file.newer-format"},
	})
}

func TestBrokenDoubleLinesAreRefusedAtTheirPlace(t *testing.T) {
	refused(t, "levante", []breakage{
		{"[2+590, 3+970", "[2+590, 2+970", "line.bad-post"},
		{"5+340, 6+720]", "5+340, 7+900]", "line.bad-post"},
		{"coded\n    posts: [2+590", "axle-counter\n    posts: [2+590", "line.posts-coded"},
		{"[140, 150, 160]", "[140, 160, 150]", "line.bad-ranks"},
		{"[140, 150, 160]", "[140, 150, 160, 180]", "line.bad-ranks"},
		{"infill: 9+040", "infill: 9+440", "line.bad-infill"},
		{"for: up, track: III, at: 8+100", "for: up, track: IV, at: 8+100", "line.home-off-line"},
		{"{from: 23+000, to: 24+900}", "{from: 23+000, to: 22+900}", "line.backwards"},
	})
}

// A breakage replaces some of a line's text, and earns one problem on the last line of that.
type breakage struct{ old, new, id string }

func refused(t *testing.T, id string, cases []breakage) {
	t.Helper()
	for _, c := range cases {
		text := string(Builtin(id))
		line := strings.Count(text[:strings.Index(text, c.old)+len(c.old)], "\n") + 1
		f := yamlfile.Read("x.yaml", []byte(strings.Replace(text, c.old, c.new, 1)))
		if Load(f) != nil {
			t.Errorf("%s: accepted", c.new)
		} else if p := f.Problems(); len(p) != 1 || p[0].Message.ID != c.id || p[0].Line != line {
			t.Errorf("%s: want %s at line %d, got %v", c.new, c.id, line, p)
		}
	}
}
