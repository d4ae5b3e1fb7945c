package station

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"vialibera/interlocking"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/locales"
	"vialibera/sim"
	"vialibera/world"
)

var english = locales.New("en")

// randomForm draws each number at one of its bounds half of the time.
func randomForm(seed uint64) Form {
	random := rand.New(rand.NewPCG(seed, 5))
	chance := func() bool { return random.IntN(2) == 0 }
	between := func(low, high int) int {
		return [...]int{low, high, low + random.IntN(high-low+1), low + random.IntN(high-low+1)}[random.IntN(4)]
	}
	f := Form{
		Name: []string{"Forlì", `S. "Anna": #2`, "no", "{x}, [y]"}[random.IntN(4)], Before: "A", After: "Sant'Elia",
		Double: chance(), Block: []string{axleCounter, fixedCurrent, coded}[random.IntN(3)], Length: between(150, 750),
		PointSpeed: []int{30, 60, 100}[random.IntN(3)], CrossingBefore: chance(), CrossingAfter: chance(), Electrified: chance(), Remote: chance(),
	}
	if f.Tracks, f.Speed = between(f.ways(), 5), between(f.PointSpeed, 150); f.Block == coded {
		f.Speed = between(f.PointSpeed, 180)
	}
	if random.IntN(4) > 0 {
		f.Platform = between(50, f.Length-30)
	}
	f.DistanceBefore, f.DistanceAfter = between(f.leastDistance(), 8000), between(f.leastDistance(), 8000)
	return f
}

func load(t *testing.T, f Form) *interlocking.Table {
	t.Helper()
	text, problems := Generate(f, english)
	file := yamlfile.Read("line.yaml", text)
	table := lessons.LoadLine(file)
	if problems != nil || file.Problems() != nil {
		t.Fatalf("%+v: %v %v\n%s", f, problems, file.Problems(), text)
	}
	if found := lessons.ReviewLine(table); found != nil {
		t.Fatalf("%+v: %v", f, found)
	}
	return table
}

func TestAnyFormGivesALineWithNoProblem(t *testing.T) {
	for seed := range uint64(300) {
		f := randomForm(seed)
		if seed%10 == 0 {
			f.DistanceAfter = 40_000
		}
		l := load(t, f).Line
		own := l.Places[1]
		metres := func(d world.Distance) int { return int(d / world.Metre) }
		if own.Name != f.Name || len(own.Tracks) != f.Tracks || metres(own.Platform.Length()) != f.Platform ||
			metres(l.To) != f.DistanceBefore+f.DistanceAfter+f.Length || l.Double != f.Double || (l.Codes > 0) != (f.Block == coded) {
			t.Fatalf("%+v gives %+v", f, own)
		}
		for _, id := range own.Circuits {
			if c := l.Circuits[id]; c.Name == "I" && metres(c.Length()) != f.Length {
				t.Fatalf("%+v: track I is %d m long", f, metres(c.Length()))
			}
		}
	}
}

// run sends a train from end to end over one of the station's tracks.
func run(t *testing.T, table *interlocking.Table, stock *world.Stock, from world.PlaceID, track world.TrackID, stop bool) {
	service := sim.NewService(table.Line, "1", stock, from, 2-from)
	service.Calls[1].Track, service.Calls[1].Stop = track, stop
	name := fmt.Sprintf("%s from %d over %s", stock.ID, from, table.Line.Tracks[track].Name)
	s, problem := sim.New(&sim.Setup{Table: table, Services: []sim.Service{service}}, 1)
	if problem != nil {
		t.Fatal(name, problem.Reason)
	}
	used := false
	for s.Trains[0].Stage != sim.Finished {
		if s.Step(); s.Now > world.Hour {
			t.Fatalf("%s is stuck at %s", name, s.World.Trains[0].Head().Km())
		}
		used = used || table.Line.Edges[s.World.Trains[0].Front()].Track == track
	}
	for _, e := range s.Events {
		if e.Kind.Violation() || e.Kind == sim.SCMTEmergency || e.Kind == sim.SignalPassedAtStop || e.Kind == sim.WrongTrack {
			t.Errorf("%s: %v", name, s.Describe(e))
		}
	}
	if !used {
		t.Errorf("%s went another way", name)
	}
}

func TestTrainsRunSafelyBothWaysOnEveryTrack(t *testing.T) {
	for seed := range uint64(24) {
		f := randomForm(seed)
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Logf("%+v", f)
			table := load(t, f)
			var fitting []world.Stock
			for _, s := range world.Stocks() {
				if s.Power > 0 && (f.Electrified || !s.Overhead) && s.Length+30*world.Metre < world.Distance(f.Length)*world.Metre {
					fitting = append(fitting, s)
				}
			}
			for i, track := range table.Line.Places[1].Tracks {
				run(t, table, &fitting[i%len(fitting)], 0, track, i%2 == 0)
				run(t, table, &fitting[len(fitting)-1-i%len(fitting)], 2, track, i%2 == 1)
			}
			if found := lessons.CheckLine(table); found != nil {
				t.Error(found)
			}
			if result, problem := sim.Soak(table, 1, seed); problem != nil || result.Troubles != nil {
				t.Errorf("the soak found %+v, %v", result, problem)
			}
		})
	}
}

func TestABadValueIsNamed(t *testing.T) {
	for change, want := range map[string]string{
		`{"name": " "}`:                    "name Station",
		`{"before": "a/b"}`:                "before Station before",
		`{"after": "PIEVE"}`:               "after Station after",
		`{"tracks": 6}`:                    "tracks Tracks: 6 is not from 1 to 5",
		`{"tracks": 1, "double": true}`:    "tracks Tracks: 1 is not from 2 to 5",
		`{"length": 100}`:                  "length Useful length",
		`{"platform": 340}`:                "platform Platform length (m): 340 is not from 50 to 320",
		`{"speed": 160}`:                   "speed Line speed",
		`{"pointSpeed": 50}`:               "pointSpeed Speed over the points",
		`{"pointSpeed": 100, "speed": 90}`: "pointSpeed Speed over the points",
		`{"block": "telephone"}`:           "block Block",
		`{"distanceBefore": 2000}`:         "distanceBefore Distance from the station before (m): 2000 is not from 2700",
		`{"distanceAfter": 50000}`:         "distanceAfter Distance to",
	} {
		f := Example()
		if err := json.Unmarshal([]byte(change), &f); err != nil {
			t.Fatal(err)
		}
		text, problems := Generate(f, english)
		if text != nil || len(problems) != 1 || !strings.HasPrefix(problems[0].Field+" "+english.Say(problems[0].Message), want) {
			t.Errorf("%s: want %q, got %v", change, want, problems)
		}
	}
}

func TestEveryFieldHasALabelAndTheCommentsAreTranslated(t *testing.T) {
	italian, f := locales.New("it"), Example()
	f.CrossingAfter = true
	data, _ := json.Marshal(f)
	var fields map[string]any
	if err := json.Unmarshal(data, &fields); err != nil {
		t.Fatal(err)
	}
	for field := range fields {
		if id := "station.field." + field; italian.T(id) == id {
			t.Errorf("%s has no label", field)
		}
	}
	if text, _ := Generate(f, italian); strings.Contains(string(text), "station.comment") || !strings.Contains(string(text), "# circuiti di binario") {
		t.Errorf("%s", text)
	}
}
