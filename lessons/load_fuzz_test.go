package lessons

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"strings"
	"testing"

	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

var mangledFiles = flag.Int("mangled", 300, "how many mangled lessons and lines to try")

func beside(line string) Opener {
	return func(name string) (string, []byte, error) { return name, []byte(line), nil }
}

// loadAndPlay requires that a lesson is refused at a place, or else can be checked and
// played. It reports whether it was accepted.
func loadAndPlay(t *testing.T, library *Library, lesson, line string, longest world.Tick) bool {
	l, problems := library.Load("x.yaml", []byte(lesson), beside(line))
	if l == nil {
		if !yamlfile.Failed(problems) || problems[0].Line < 1 {
			t.Errorf("refused without a place: %v", problems)
		}
		return false
	}
	Review(l)
	if l.Limit = min(l.Limit, longest); l.lineText != "" {
		tryLine(l.Setup.Table)
	}
	p := Play(l, 1, l.Solution)
	for _, e := range p.Log {
		if e.Told == (Text{}) {
			_ = p.Sim.Describe(e.Event) // only a panic matters
		}
	}
	checkSolution(p)
	return true
}

// mangle makes a slip: a word or a line left out, or put in the place of another, at
// best one of its own sort; or everything at one kilometre moved.
func mangle(random *rand.Rand, text string) (mangled, slip string) {
	sorts := []string{
		`[\w+/-]+|\[.*?\]|\{.*?\}`, `(?m)^.*\n`, `(?m)^ *- \{.*\n`, `\d+\+\d{3}`, `\d+\+\d\d0`,
		`\b\d+\b`, `\b(up|down|left|right|yes|no|home|starting|distant|shunting)\b`,
		`\b[A-Z][a-z]+\b`, `\b(I+|IV|D\d)\b`, `(do|when|until): [^,}\n]+`, `\b(aln663|atr110|d145|wagon|regional|intercity|freight|etr500)\b`,
	}
	all := regexp.MustCompile(sorts[random.IntN(len(sorts))]).FindAllStringIndex(text, -1)
	if all == nil {
		return text, ""
	}
	i := random.IntN(len(all))
	a, b := all[i], all[min(max(i+random.IntN(21)-10, 0), len(all)-1)]
	with, old := text[b[0]:b[1]], text[a[0]:a[1]]
	if km, problem := world.ParseKm(old); problem.Empty() && strings.Contains(old, "+") && random.IntN(3) > 0 {
		with = max(0, km+world.Distance(random.IntN(61)-30)*10*world.Metre).Km()
		return strings.ReplaceAll(text, old, with), old + " moved to " + with
	}
	if random.IntN(4) == 0 {
		with = []string{"", "", "[]", "{}", "0", "~", "999", "wagon"}[random.IntN(8)]
	}
	return text[:a[0]] + with + text[a[1]:], fmt.Sprintf("line %d: %q for %q", strings.Count(text[:a[0]], "\n")+1, with, old)
}

func TestWhateverIsAcceptedRuns(t *testing.T) {
	t.Parallel()
	var library Library
	prose, lineKey := regexp.MustCompile(`(?m)^(\s*(it|en):).*$`), regexp.MustCompile(`(?m)^line: (\S+)`)
	accepted := 0
	for seed := range *mangledFiles {
		random, id := rand.New(rand.NewPCG(uint64(seed), 4)), BuiltinIDs()[seed/2%len(BuiltinIDs())]
		lesson := prose.ReplaceAllString(string(Builtin(id)), "$1 x")
		line, victim := string(world.Builtin(lineKey.FindStringSubmatch(lesson)[1])), &lesson
		if seed%2 == 1 {
			lesson, victim = lineKey.ReplaceAllString(lesson, "line: own.yaml"), &line
		}
		slips := make([]string, 1+random.IntN(2))
		for i := range slips {
			*victim, slips[i] = mangle(random, *victim)
		}
		func() {
			defer func() {
				if r := recover(); r != nil {
					t.Errorf("seed %d, %s, %v: %v\n%s", seed, id, slips, r, debug.Stack())
				}
			}()
			if loadAndPlay(t, &library, lesson, line, 20*world.Minute) {
				accepted++
			}
		}()
	}
	if accepted < *mangledFiles/10 || accepted > *mangledFiles*9/10 {
		t.Errorf("%d were accepted", accepted)
	}
}

func FuzzLesson(f *testing.F) {
	for _, seed := range []string{typed, wholeLine, small} {
		f.Add(seed)
	}
	var library Library
	f.Fuzz(func(t *testing.T, text string) { loadAndPlay(t, &library, text, "", world.Minute) })
}

func FuzzLine(f *testing.F) {
	f.Add(string(world.Builtin("valfredda")))
	f.Add(`{format: 1, id: x, name: x, from: 0, to: 4, speeds: {from: 0, limit: 90}, places: [
{station: A, tracks: {name: I, row: 0}, circuits: [{name: I, from: 0, to: 0.2}, {name: 20, from: 0.2, to: 0.7}],
 signals: [{name: 4, kind: starting, for: up, track: I, at: 0.2}, {name: 2, kind: home, for: down, at: 0.7}]},
{station: B, block: coded, posts: 2, tracks: {name: I, row: 0}, circuits: [{name: 10, from: 3.3, to: 3.8}, {name: I, from: 3.8, to: 4}],
 signals: [{name: 3, kind: starting, for: down, track: I, at: 3.8}, {name: 1, kind: home, for: up, at: 3.3}]}]}`)
	f.Fuzz(func(t *testing.T, text string) {
		file := yamlfile.Read("x.yaml", []byte(text))
		if table := LoadLine(file); (table == nil) != file.Failed() {
			t.Fatal(file.Problems())
		} else if table != nil {
			CheckLine(table)
		}
	})
}

// FuzzCommand requires that a command reads back from its own text, and can be given.
func FuzzCommand(f *testing.F) {
	for _, seed := range []string{
		"cab 1 brake 40", "dco Remanzacco press 1-II", "desk Deposito order 1 pass, on-sight", "obstacle at km 5+000 on up track",
		"fault pedal Remanzacco/120/2 down misses", "works beyond Remanzacco/2 for 10 minutes", "cab w data length 148",
	} {
		f.Add(seed)
	}
	l := load(f, wholeLine)
	f.Fuzz(func(t *testing.T, text string) {
		c, problem := l.Language.Parse(text)
		if !problem.Empty() {
			return
		}
		if again, _ := l.Language.Parse(l.Language.Text(c)); again != c {
			t.Fatalf("%+v reads back as %+v", c, again)
		}
		s, _ := sim.New(l.Setup, 1)
		for _ = s.Do(c); s.Now < 10*world.Second; {
			s.Step()
		}
	})
}

func FuzzCondition(f *testing.F) {
	for _, seed := range []string{
		"train 1 within 300m of signal Remanzacco/1 or not time 8.05", "message order for 1 sent and step 1", "train w passes km 4+007",
		"order to 1 says pass points", "alarm lamp at Deposito", "signal Cividale/1 shows R/G", "train 6701 stopped at Udine",
	} {
		f.Add(seed)
	}
	l := load(f, wholeLine)
	r, run := reader{Lesson: l}, Start(l, 1)
	r.slots = r.lessonSlots(1)
	f.Fuzz(func(t *testing.T, text string) {
		c, problem := r.parseCondition(text)
		if (c == nil) == problem.Empty() {
			t.Fatalf("%v with %v", c, problem)
		}
		c.holds(run, false)
	})
}
