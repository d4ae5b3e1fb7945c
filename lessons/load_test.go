package lessons

import (
	"bytes"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"vialibera/sim"
	"vialibera/world"
)

// A breakage is an edit of a lesson, and the one message that it must draw.
type breakage struct{ old, new, id string }

func TestBrokenLessonsAreRefusedAtTheirPlace(t *testing.T) {
	requireRefusals(t, string(Builtin("first-route")), []breakage{
		{"format: 1", "format: 7", "file.newer-format"},
		{"id: first-route", "id: ../x", "lesson.bad-id"},
		{"line: udine-cividale", "line: udine-cividal", "lesson.no-line"},
		{"seat: desk Remanzacco", "seat: desk Moimacco", "name.station"},
		{"seat: desk Remanzacco", "seat: cab 6702", "name.train"},
		{"systems: [acei,", "systems: [acej,", "value.want-choice"},
		{`start: "08:04"`, "start: 25:00", "value.want-time"},
		{"minutes: 5", "minutes: 1441", "value.want-int"},
		{"stock: aln663", "stock: aln668", "value.want-choice"},
		{"from: San Gottardo", "from: San Gotardo", "name.place"},
		{"at: Remanzacco, track: I", "at: Udine, track: I", "train.off-way"},
		{"at: Remanzacco, track: I", "at: Remanzacco, track: III", "name.track"},
		{"at: Remanzacco, track: I", "at: Cividale, stop: no", "train.must-stop"},
		{"passes km 4+250", "passes km", "phrase.incomplete"},
		{"passes km 4+250", "passes km 4+250 and", "phrase.incomplete"},
		{"passes km 4+250", "pases km 4+250", "phrase.unknown"},
		{"passes km 4+250", "stopped twice", "phrase.unknown"},
		{"point: block 1", "point: block 9", "name.home"},
		{"point: block 1", "pont: block 1", "key.unknown"},
		{"1-I reaches phase 2", "1-I reaches phase 8", "value.want-int"},
		{"route Remanzacco/I-2 cleared", "route I-2 cleared", "name.route"},
		{"Silence the buzzer.", "Use {control:buzz}.", "name.control"},
		{"do: desk Remanzacco silence", "do: cab 6701 horn", "refused.other-seat"},
		{"do: desk Remanzacco silence", "do: drive", "lesson.drive-misplaced"},
		{"wrong-button:", "idle:", "lesson.reserved-name"},
		{"finding: wrong-track", "finding: wrong", "value.want-choice"},
	})
}

func requireRefusals(t *testing.T, text string, breakages []breakage) {
	t.Helper()
	for _, c := range breakages {
		at := strings.Index(text, c.old)
		l, p := Load("x.yaml", []byte(strings.Replace(text, c.old, c.new, 1)), nil)
		if line := strings.Count(text[:at], "\n") + 1; l != nil || len(p) != 1 || p[0].Message.ID != c.id || p[0].Line != line || p[0].Column < 1 {
			t.Errorf("%s: want %s at line %d, got %v", c.new, c.id, line, p)
		}
	}
}

// wholeLine uses the keys for regimes, consists and made-up traffic.
const wholeLine = `format: 1
id: x
title: x
line: udine-cividale
seat: dco
start: "08:00"
regimes: {Deposito: Aut}
trains:
  - {number: 1, stock: [d145, wagon, wagon], from: San Gottardo, to: Cividale, passengers: no}
  - {number: w, stock: wagon, from: Deposito, track: D1}
shift: {minutes: 60, every: 30, failures: 2, seed: 5}
begin: time 08:04
relieve: yes
steps: [{say: x, point: Remanzacco route 1-ii, until: all trains arrived}]
solution: [{do: work}]
`

func TestTheWholeLinesKeysAreRead(t *testing.T) {
	l := load(t, wholeLine)
	if l.Seat.Kind != sim.DCOSeat || l.Steps[0].Point != "Remanzacco/route:1-II" {
		t.Errorf("seat %v, point %q", l.Seat, l.Steps[0].Point)
	}
	r := Start(l, 1)
	for i, p := range r.Sim.Line.Places {
		want := map[string]string{"Udine": "EDCO", "Deposito": "Aut", "Remanzacco": "J", "Cividale": "J"}[p.Name]
		if got := r.Sim.Relays.Regime(world.PlaceID(i)).String(); p.Station && got != want {
			t.Errorf("%s is in %s, want %s", p.Name, got, want)
		}
	}
	if got := len(r.Sim.World.Trains[0].Stock.Axles); got != 4+2+2 {
		t.Errorf("the consist has %d axles", got)
	}
	for i, call := range l.Setup.Services[0].Calls {
		if call.Stop != (i == 0 || i == len(l.Setup.Services[0].Calls)-1) {
			t.Errorf("with no passengers, call %d stops: %v", i, call.Stop)
		}
	}
	madeUp := slices.DeleteFunc(slices.Clone(l.Setup.Services), func(s sim.Service) bool { return !s.Passing || s.Hauled })
	if *l.Shift != (Shift{60, 30, 2, 5}) || len(madeUp) != 4 {
		t.Errorf("%+v gives %d trains, want two each way", *l.Shift, len(madeUp))
	}
}

func TestOnlyARelievedSeatIsWorkedBeforeTheLessonBegins(t *testing.T) {
	for relieve, want := range map[string]bool{"yes": true, "no": false} {
		r := Start(load(t, strings.Replace(wholeLine, "relieve: yes", "relieve: "+relieve, 1)), 1)
		if entered := r.Sim.World.Trains[0].Head() > 6400*world.Metre; entered != want { // Remanzacco's home signal
			t.Errorf("relieve: %s: the train has entered: %v", relieve, entered)
		}
	}
}

func TestTheWholeLinesKeysAreRefusedAtTheirPlace(t *testing.T) {
	requireRefusals(t, wholeLine, []breakage{
		{"seat: dco", "seat: cab w", "train.no-driver"},
		{"Deposito: Aut", "Udine: J", "lesson.no-regime"},
		{"Deposito: Aut", "Cividale: Aut", "lesson.no-regime"},
		{"Deposito: Aut", "Moimacco: J", "lesson.no-regime"},
		{"Deposito: Aut", "Depot: J", "name.place"},
		{"Deposito: Aut", "Deposito: manual", "value.want-choice"},
		{"to: Cividale", "to: San Gottardo", "train.goes-nowhere"},
		{"[d145, wagon, wagon]", "[wagon, d145]", "train.no-driver"},
		{"[d145, wagon, wagon]", "[d145, wagon, wagon, wagon, wagon, wagon, wagon]", "train.long-consist"},
		{"passengers: no", "passengers: few", "value.want-choice"},
		{"every: 30", "every: 5", "value.want-int"},
		{"every: 30, ", "", "key.missing"},
		{"failures: 2", "failures: 61", "value.want-int"},
		{"relieve: yes", "relieve: later", "value.want-choice"},
		{"point: Remanzacco route 1-ii", "point: Remanzacco route 9", "name.route"},
		{"do: work", "do: drive", "lesson.drive-misplaced"},
		{"do: work", "do: desk Remanzacco silence", "refused.other-seat"},
	})
}

func TestCheckNoticesWhatAnAuthorGotWrong(t *testing.T) {
	for _, c := range []struct{ old, new, id string }{
		{"do: desk Remanzacco press I-2", "do: desk Remanzacco press I-1", "check.solution-late"},
		{"too-late: route Remanzacco/1-II entered", "too-late: start", "check.solution-stuck"},
		{"{wait: 3, do: desk Remanzacco press 1-I}", "{do: desk Remanzacco press 1-II}", "check.solution-finding"},
		{"do: desk Remanzacco silence", "do: [desk Remanzacco silence, desk Remanzacco pull 2-I]", "refused.not-commanded"},
		{"finding: wrong-track", "finding: release-unchecked", "check.mistake-unnoticed"},
		{"passes km 4+250", "passes km 15+339", "check.never-begins"},
		{"\nsteps:", "\nevents: [{do: desk Remanzacco press 1-I}, {wait: 99, do: [desk Remanzacco silence, desk Remanzacco press I-2]}]\nsteps:", "check.idle-passes"},
	} {
		problems := Check(load(t, strings.Replace(string(Builtin("first-route")), c.old, c.new, 1)))
		found := false
		for _, p := range problems {
			found = found || p.Message.ID == c.id && p.Line > 0
		}
		if !found {
			t.Errorf("%s: want %s, got %v", c.new, c.id, problems)
		}
	}
}

func TestFilesAsPeopleSaveThemPlayTheSame(t *testing.T) {
	clean := string(Builtin("cancelling-a-route"))
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)
	ansi, _ := charmap.Windows1252.NewEncoder().String(clean)
	want := load(t, clean)
	for name, text := range map[string]string{
		"UTF-16": utf16, "Windows-1252": ansi, "mark and CRLF": "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
		"letter case": strings.NewReplacer("until:", "Until:", "desk Remanzacco", "DESK remanzacco", "/1-II", "/1-ii").Replace(clean),
		"numbers":     strings.NewReplacer(`start: "10:04"`, "start: 10.04", "5+005", "5,005").Replace(clean),
	} {
		l := load(t, text)
		if l.Aim != want.Aim || Play(l, 1, l.Solution).Hash() != Play(want, 1, want.Solution).Hash() {
			t.Errorf("%s plays otherwise", name)
		}
	}
}

// Whatever loads must also run, and nothing may panic.
func TestMangledFilesNeverPanic(t *testing.T) {
	random, accepted := rand.New(rand.NewPCG(3, 4)), 0
	token := regexp.MustCompile(`[\w+/-]+|\[.*?\]|\{.*?\}|(?m:^.*$)`)
	mangle := func(text []byte) []byte {
		all := token.FindAllIndex(text, -1)
		lines := regexp.MustCompile(`(?m)^.*\n`).FindAllIndex(text, -1)
		if random.IntN(3) == 0 {
			all = lines
		}
		a, b := all[random.IntN(len(all))], all[random.IntN(len(all))]
		with := [][]byte{text[b[0]:b[1]], text[b[0]:b[1]], nil, []byte("[]"), []byte("{}"), []byte("0"), []byte("~")}[random.IntN(7)]
		return bytes.Join([][]byte{text[:a[0]], with, text[a[1]:]}, nil)
	}
	prose := regexp.MustCompile(`(?m)^(\s*(it|en):).*$`)
	for i := range 1200 {
		lesson, line := prose.ReplaceAll(Builtin(BuiltinIDs()[i/2%len(BuiltinIDs())]), []byte("$1 x")), world.Builtin("udine-cividale")
		if lesson = bytes.Replace(lesson, []byte("udine-cividale"), []byte("own.yaml"), 1); i%2 == 0 {
			lesson = mangle(lesson)
		} else {
			line = mangle(line)
		}
		l, problems := Load("x.yaml", lesson, func(name string) (string, []byte, error) { return name, line, nil })
		if l != nil {
			accepted++
			Play(l, 1, l.Solution)
		} else if len(problems) == 0 || problems[0].Line < 1 {
			t.Fatalf("refused without a place: %v\n%s", problems, lesson)
		}
	}
	if accepted < 50 || accepted > 1000 {
		t.Errorf("%d were accepted", accepted)
	}
}

func TestTheManualShowsEveryCondition(t *testing.T) {
	manual, err := os.ReadFile("../docs/lessons.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, s := range sentences() {
		pattern := regexp.MustCompile(`\{\w+\}`).ReplaceAllString(s.pattern, `[^ ]+`)
		if !regexp.MustCompile("`" + pattern + "`").Match(manual) {
			t.Errorf("the manual lacks %q", s.pattern)
		}
	}
}
