package lessons

import (
	"maps"
	"slices"
	"testing"

	"vialibera/world"
)

func closuresByName(r *Run) map[string]Closure {
	named := map[string]Closure{}
	for _, c := range r.Closures() {
		named[r.Sim.Line.FullName(r.Sim.Line.Crossings[c.Crossing].Element)] = c
	}
	return named
}

// Each closure is timed here from the barriers themselves, tick by tick.
func TestClosuresAgreeWithTheBarriers(t *testing.T) {
	for _, id := range []string{"crossing-v308", "crossing-v444", "dco-peak-hour"} {
		l := load(t, string(Builtin(id)))
		p := NewPlayer(l, 1, l.Solution)
		want, lasted := make([]Closure, len(p.Sim.Line.Crossings)), make([]world.Tick, len(p.Sim.Line.Crossings))
		for p.Ending == Playing {
			p.Advance()
			for c := range want {
				if p.Sim.World.Open(world.CrossingID(c)) {
					lasted[c] = 0
					continue
				}
				if lasted[c]++; lasted[c] == 1 {
					want[c].Times++
				}
				want[c].Longest, want[c].Total = max(want[c].Longest, lasted[c]), want[c].Total+1
			}
		}
		closures := closuresByName(p.Run)
		if len(closures) == 0 {
			t.Errorf("%s: no closures", id)
		}
		near := func(a, b world.Tick) bool { return max(a-b, b-a) < world.Second }
		for name, got := range closures {
			if w := want[got.Crossing]; got.Times != w.Times || !near(got.Longest, w.Longest) || !near(got.Total, w.Total) {
				t.Errorf("%s, %s: %+v, want %+v", id, name, got, w)
			}
		}
	}
}

func TestClosuresAreThoseNearTheSeat(t *testing.T) {
	l := load(t, string(Builtin("crossing-v301")))
	got := slices.Sorted(maps.Keys(closuresByName(Play(l, 1, l.Solution).Run)))
	// Remanzacco's PL2 and PL4 close too, but for another station master.
	want := []string{
		"Cividale/10+620", "Cividale/11+070", "Cividale/11+450", "Cividale/11+900",
		"Remanzacco/7+800", "Remanzacco/8+025", "Remanzacco/9+400",
	}
	if !slices.Equal(got, want) {
		t.Errorf("%v, want %v", got, want)
	}
	if idle := Play(l, 1, Script{}).Closures(); idle != nil {
		t.Errorf("with no train sent: %v", idle)
	}
}
