package lessons

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"vialibera/internal/yamlfile"
	"vialibera/locales"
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

func ids(problems []yamlfile.Problem) string {
	var all []string
	for _, p := range problems {
		all = append(all, p.Message.ID)
	}
	return strings.Join(all, " ")
}

func TestAllProblemsComeAtOnce(t *testing.T) {
	const text = `format: 1
id: x
title: x
line: udine-cividale
seat: cab 2
start: "08:00"
trains:
  - {number: 1, stock: aln663, from: Udin, to: Cividale, departs: 8.5, calls: [{at: Remanzacco, track: V}]}
  - {number: 2, stock: regional, from: Cividale, to: Udine}
  - {number: 3, stock: aln663, from: Moimacco, to: Udine}
  - {number: 4, stock: aln663, from: Moimacco, to: Udine}
steps: [{say: x, pont: brake, until: train 1 stoped}, {until: train 2 stopped}]
solution: [{wait: soon, do: cab 2 brake 101}]
`
	for change, want := range map[[2]string]string{
		{}:                    "name.place value.want-time name.track train.no-wires train.no-room key.unknown phrase.unknown key.missing value.want-seconds value.want-int",
		{"cab 2", "cab 9"}:    "name.train name.place value.want-time name.track train.no-wires train.no-room key.unknown phrase.unknown key.missing value.want-seconds value.want-int",
		{"-cividale", "-rom"}: "lesson.no-line value.want-time key.unknown key.missing value.want-seconds",
	} {
		if _, problems := Load("x.yaml", []byte(strings.Replace(text, change[0], change[1], 1)), nil); ids(problems) != want {
			t.Errorf("%v: got %s", change, ids(problems))
		}
	}
}

func TestANearNameIsOffered(t *testing.T) {
	english := locales.New("en")
	for _, c := range [][3]string{
		{"from: San Gottardo", "form: San Gottardo", `unknown key "form"; did you mean "from"?`},
		{"from: San Gottardo", "from: San Gotardo", `there is no place "San Gotardo"; did you mean "San Gottardo"?`},
		{"route Remanzacco/I-2", "route Remanzaco/I-2", `there is no route "Remanzaco/I-2"; did you mean "Remanzacco/I-2"?`},
		{"route Remanzacco/I-2", "circuit 010 occupied or route Remanzacco/I-2", `there is no track circuit "010"; did you mean "Deposito/010"?`},
		{"route Remanzacco/I-2", "route I-2", `there is no route "I-2"; try: Udine/I-2, Deposito/I-2, Remanzacco/I-2`},
		{"route Remanzacco/I-2", "route Cividale/xyzxyz", `there is no route "Cividale/xyzxyz"; try: Cividale/1-I, Cividale/1-II, Cividale/I-1, Cividale/II-1`},
	} {
		_, problems := Load("x.yaml", []byte(strings.Replace(string(Builtin("first-route")), c[0], c[1], 1)), nil)
		if len(problems) != 1 || english.Say(problems[0].Message) != c[2] {
			t.Errorf("%s: got %v", c[1], problems)
		}
	}
}

// typed has a value of each kind that people write in more than one way.
const typed = `format: 1
id: x
title: {it: "Velocità – «prova»", en: no}
line: udine-cividale
seat: cab 6701
start: "08:05"
slow-orders: [{from: 4+507, to: 4+700, speed: 30}]
trains:
  - {number: 6701, stock: aln663, from: San Gottardo, to: Remanzacco, departs: "08:06"}
events:
  - when: train 6701 passes km 4+507
    do: obstacle at km 9+007 on up track
steps:
  - say: "{control:brake}"
    until: train 6701 within 300 m of signal Remanzacco/1 and route Remanzacco/1-II cleared and point Remanzacco/02 normal
solution:
  - {when: time 08:05, wait: 1.5, do: cab 6701 brake 60}
  - {when: after 10 s, do: drive}
`

func TestFilesAsPeopleSaveThemPlayTheSame(t *testing.T) {
	with := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(typed) }
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(typed)
	ansi, _ := charmap.Windows1252.NewEncoder().String(typed)
	played := func(text string) string {
		l := load(t, text)
		p := Play(l, 1, l.Solution)
		return fmt.Sprint(l.Title, l.Steps[0].Say, p.commands[0].tick, p.Ending, p.Hash())
	}
	want := played(typed)
	if !strings.HasPrefix(want, "{Velocità – «prova» no} {{control:brake} {control:brake}} 15") || !strings.Contains(want, "completed") {
		t.Fatal(want)
	}
	for name, text := range map[string]string{
		"UTF-16": utf16, "Windows-1252": ansi, "a pasted line of Windows-1252": typed + "# è\n# \xe8\n",
		"mark and CRLF": "\ufeff" + with("\n", "\r\n"), "CR": with("\n", "\r"), "no-break spaces": with(" ", "\u00a0"),
		"tabs between words": with("seat: cab ", "seat:\tcab\t"),
		"letter case":        with("until:", "Until:", "it:", "IT:", "Remanzacco", "REMANZACCO", "-II", "-ii", "udine", "Udine", "control:brake", "Control: Brake"),
		"times":              with(`"08:05"`, "8.05", `"08:06"`, "8,06", "time 08:05", "time 08:05:00"),
		"decimal commas":     with("1.5", "1,5", "4+507", "4,507", "9+007", "9,007"),
		"km":                 with("from: 4+507", "from: km 4+507", "km 4+507\n", "Km. 4 + 507\n", "km 9+007", "km9+007"),
		"units":              with("300 m", "300m", "10 s", "10s", "1.5", "1.5 s", "brake 60", "brake 60 %"),
		"a word processor":   with("1-II", "1–II", "/1 ", " / 1 ", "normal\n", "normal.\n"),
		"leading zeros":      with("number: 6701", "number: 06701", "/02", "/2"),
	} {
		if got := played(text); got != want {
			t.Errorf("%s gives %s", name, got)
		}
	}
	if l := load(t, with("6701", "06701")); l.SeatText() != "cab 06701" {
		t.Error(l.SeatText())
	}
}

func TestWhatIsAmbiguousIsRefusedWithItsCause(t *testing.T) {
	bomb := "id: [&a0 [x, x]"
	for i := range 30 {
		bomb += fmt.Sprintf(", &a%d [*a%d, *a%[2]d]", i+1, i)
	}
	requireRefusals(t, typed, []breakage{
		{"    do: obstacle", "\tdo: obstacle", "file.tab"},
		{`"08:05"`, "“08:05”", "file.curly-quotes"},
		{"number: 6701", "number: ‘6701’", "file.curly-quotes"},
		{"line: udine-cividale", "line: “udine-cividale”", "file.curly-quotes"},
		{`"{control:brake}"`, "“Look: brake”", "file.curly-quotes"},
		{"en: no", "en: no, EN: yes", "key.repeated"},
		{"en: no", "en: no, thanks", "key.comma"},
		{"wait: 1.5", "wait: 1.55", "value.want-seconds"},
		{"id: x", bomb + "]", "file.too-many-nodes"},
	})
}

func TestATimeMayLiePastMidnight(t *testing.T) {
	l := load(t, strings.NewReplacer(`"08:05"`, "23.59", `"08:06"`, "0.01", "time 08:05", "time 00:00").Replace(typed))
	if p := Play(l, 1, l.Solution); p.commands[0].tick != world.Minute+15 {
		t.Errorf("the first move is at tick %d", p.commands[0].tick)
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
