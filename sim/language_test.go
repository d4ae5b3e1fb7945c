package sim

import (
	"strings"
	"testing"

	"vialibera/world"
)

// everyCommand lists each verb with each thing that it can name.
func everyCommand(setup *Setup) (all []Command) {
	l := setup.Table.Line
	add := func(place world.PlaceID, what int, verbs ...Verb) {
		for _, verb := range verbs {
			all = append(all, Command{Verb: verb, Place: place, What: int32(what)})
		}
	}
	for i := range setup.Services {
		train := world.TrainID(i)
		for _, percent := range []int32{0, 40, 100} {
			all = append(all, Command{Verb: Power, Train: train, What: percent}, Command{Verb: Brake, Train: train, What: percent})
		}
		for verb := EmergencyBrake; verb <= CallRegulator; verb++ {
			all = append(all, Command{Verb: verb, Train: train})
		}
		for _, p := range l.Places {
			if p.Station {
				all = append(all, Command{Verb: CallTrain, Train: train, Place: p.Place}, Command{Verb: AllowTrain, Train: train, Place: p.Place})
			}
		}
	}
	for i, r := range setup.Table.Routes {
		add(r.Station, i, Press, Pull)
	}
	for i, signal := range l.Signals {
		add(signal.Place, i, Unseal, TurnKey)
		add(0, i, HoldSignal, FreeSignal)
	}
	for i, p := range l.Points {
		add(p.Place, i, PointAuto, PointNormal, PointReverse)
	}
	for i, c := range l.Crossings {
		add(c.Place, i, CrossingAuto, CrossingClose)
	}
	for _, p := range l.Places {
		if p.Station {
			add(p.Place, 0, Silence)
		}
	}
	return all
}

func TestEveryCommandsTextRoundTrips(t *testing.T) {
	spaced := strings.NewReplacer("station: Remanzacco", "station: Remanzacco Città", "name: PL4", "name: Via Roma").Replace(string(world.Builtin("udine-cividale")))
	setup := &Setup{Table: derive(t, []byte(spaced))}
	book(t, setup, "6701", "aln663", "Udine", "Cividale")
	book(t, setup, "6702", "atr110", "Cividale", "Udine")
	verbs := map[Verb]bool{}
	for _, c := range everyCommand(setup) {
		verbs[c.Verb] = true
		text := setup.Text(c)
		for _, typed := range []string{text, "  " + strings.ReplaceAll(strings.ToUpper(text), " ", "\t ")} {
			if back, problem := setup.Parse(typed); back != c || !problem.Empty() {
				t.Errorf("%+v is written %q, which reads as %+v %v", c, typed, back, problem)
			}
		}
	}
	if len(verbs) != len(patterns()) {
		t.Errorf("%d verbs tried, of %d", len(verbs), len(patterns()))
	}
}

// Records store these lines, so their wording must never change.
func TestEachVerbKeepsItsWordsAndItsSeat(t *testing.T) {
	setup := crossingTrains(t, builtinTable(t), "aln663", "atr110")
	cab, desk := Seat{CabSeat, 1}, Seat{DeskSeat, 3}
	for verb, c := range map[Verb]struct {
		text string
		seat Seat
	}{
		Power: {"cab 2 power 75", cab}, Brake: {"cab 2 brake 40", cab}, EmergencyBrake: {"cab 2 emergency", cab},
		OpenDoors: {"cab 2 doors open", cab}, CloseDoors: {"cab 2 doors close", cab}, Rearm: {"cab 2 rearm", cab},
		SoundHorn: {"cab 2 horn", cab}, CallRegulator: {"cab 2 call", cab},
		Press: {"desk Remanzacco press 1-II", desk}, Pull: {"desk Remanzacco pull I-2", desk},
		Unseal: {"desk Remanzacco unseal Tl/S 1", desk}, TurnKey: {"desk Remanzacco turn Tl/S 4", desk},
		PointAuto: {"desk Remanzacco point 01 auto", desk}, PointNormal: {"desk Remanzacco point 02 normal", desk},
		PointReverse: {"desk Remanzacco point 03 reverse", desk},
		CrossingAuto: {"desk Remanzacco crossing PL2 auto", desk}, CrossingClose: {"desk Remanzacco crossing PL4 close", desk},
		Silence: {"desk Remanzacco silence", desk}, CallTrain: {"desk Remanzacco call 2", desk},
		AllowTrain: {"desk Remanzacco allow 2", desk},
		HoldSignal: {"hold signal Udine/G4", Seat{}}, FreeSignal: {"free signal Deposito/2", Seat{}},
	} {
		if got, problem := setup.Parse(c.text); got.Verb != verb || got.Seat() != c.seat || setup.Text(got) != c.text {
			t.Errorf("%s: %+v %v", c.text, got, problem)
		}
	}
}

func TestABadCommandSaysWhatWouldBeRight(t *testing.T) {
	setup := crossingTrains(t, builtinTable(t), "aln663", "atr110")
	for _, c := range []struct{ text, id, known string }{
		{"desk Remanzaco press 1-II", "name.station", "Remanzacco"},
		{"desk Moimacco silence", "name.station", "Udine, Deposito, Remanzacco, Cividale"},
		{"desk Udine press 1-II", "name.route", "I-2, 2-I"},
		{"cab 3 horn", "name.train", "1, 2"},
		{"cab 1 doors", "phrase.incomplete", "open, close"},
		{"cab 1 brake 101", "value.want-int", ""},
		{"cab 1 horn twice", "phrase.extra", ""},
		{"", "phrase.incomplete", "cab, desk, hold, free"},
	} {
		if _, problem := setup.Parse(c.text); problem.ID != c.id || problem.Args["Known"] != c.known {
			t.Errorf("%q: %v, want %s offering %q", c.text, problem, c.id, c.known)
		}
	}
}

func TestEveryKindOfEventHasItsOwnMessage(t *testing.T) {
	s := begin(t, crossingTrains(t, builtinTable(t), "aln663", "atr110"), 1)
	seen := map[string]bool{"": true}
	for kind := RouteCommanded; kind <= CrossingOpen; kind++ {
		text := s.Describe(Event{Kind: kind, Train: 1})
		if seen[text.ID] || text.Args["Train"] != "2" {
			t.Errorf("kind %d: %v", kind, text)
		}
		seen[text.ID] = true
	}
}
