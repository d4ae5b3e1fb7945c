package world

import (
	"slices"
	"testing"
)

func changes(w *World, kind ChangeKind) (what []int32) {
	for _, c := range w.Changes {
		if c.Kind == kind {
			what = append(what, c.What)
		}
	}
	return what
}

func trackNamed(l *Line, name string) TrackID {
	return TrackID(slices.IndexFunc(l.Tracks, func(t Track) bool { return l.FullName(t.Element) == name }))
}

func pointNamed(l *Line, name string) PointID {
	return PointID(slices.IndexFunc(l.Points, func(p Point) bool { return l.FullName(p.Element) == name }))
}

// At 400 km/h a train moves 11 m a tick, and the shortest circuit here is 1 m long.
func TestNothingIsMissedAtAnySpeed(t *testing.T) {
	l := plainLine(t, "0")
	for axles, stock := range map[int32]Stock{4: Stocks()[0], 6: Stocks()[1]} {
		for _, speed := range []Speed{7 * KMH, 100 * KMH, 400 * KMH} {
			for dir, run := range []Span{Up: {12_900 * Metre, 16_100 * Metre}, Down: {16_100 * Metre, 12_900 * Metre}} {
				dir, w := Direction(dir), New(l)
				train := rolling(t, w, stock, TrackID(dir), run.From, dir, speed)
				w.Changes = nil
				stepUntil(t, w, func() bool {
					train.Velocity = speed * Speed(dir.Sign())
					return dir.Between(run.To, train.Head()) > 0
				})
				var passed []string
				for _, n := range changes(w, HeadPassed) {
					passed = append(passed, l.Nodes[n].Km.Km())
				}
				passed = slices.DeleteFunc(passed, func(km string) bool { return km == "13+900" || km == "16+100" }) // the shunting limits
				// Each circuit between the two ends drops once and picks up once.
				circuits := changes(w, CircuitChanged)
				if slices.Sort(circuits); dir == Down {
					slices.Reverse(passed)
				}
				if !slices.Equal(passed, []string{"13+000", "13+001", "13+500", "14+000", "16+000"}) || !slices.Equal(circuits, []int32{0, 1, 1, 2, 2, 3}) {
					t.Errorf("%s at %d km/h: nodes %v, circuits %v", stock.Name, speed.InKMH(), passed, circuits)
				}
				for p := range PedalID(3) {
					if w.Axles(p) != axles*int32(dir.Sign()) {
						t.Errorf("%s at %d km/h: pedal %d counts %d", stock.Name, speed.InKMH(), p, w.Axles(p))
					}
				}
			}
		}
	}
}

// An ALn 663 has axles 2.57, 5.02, 18.52 and 20.97 m behind its cab.
func TestAxlesAreFeltOneByOneAndCountedBack(t *testing.T) {
	l := plainLine(t, "0")
	w := New(l)
	train := rolling(t, w, Stocks()[0], 0, 13_990*Metre, Up, 0)
	const lastCircuit = 2
	for _, c := range []struct {
		past     Distance // the cab, beyond the pedal and the joint at 14+000
		count    int32
		occupied bool
	}{{2, 0, true}, {3, 1, true}, {6, 2, true}, {19, 3, true}, {22, 4, false}, {60, 4, false}, {22, 4, false}, {20, 3, true}, {4, 1, true}, {-5, 0, true}} {
		goal := 14*Kilometre + c.past*Metre
		stepUntil(t, w, func() bool {
			train.Velocity = 2 * KMH * Speed(min(max(goal-train.Head(), -1), 1))
			return max(goal-train.Head(), train.Head()-goal) < Metre/10
		})
		if got := w.Axles(l.Sections[0].Pedals[Down]); got != c.count || w.Occupied(lastCircuit) != c.occupied {
			t.Errorf("%d m past: %d axles, occupied %t", c.past, got, w.Occupied(lastCircuit))
		}
	}
}

func TestPointsLeadATrainOrDerailIt(t *testing.T) {
	l := builtinLine(t)
	point := pointNamed(l, "Cividale/01")
	for _, c := range []struct {
		name, from string
		dir        Direction
		head       Distance
		lies       Position
		settled    bool
		ends       string // the track, or empty for a derailment
	}{
		{"facing, normal", "Cividale/I", Up, 14_970, Normal, true, "Cividale/I"},
		{"facing, reverse", "Cividale/I", Up, 14_970, Reverse, true, "Cividale/II"},
		{"facing, moving", "Cividale/I", Up, 14_970, Reverse, false, ""},
		{"trailing, with", "Cividale/II", Down, 15_040, Reverse, true, "Cividale/I"},
		{"trailing, against", "Cividale/II", Down, 15_040, Normal, true, ""},
	} {
		w := New(l)
		if w.Throw(point, c.lies); c.settled {
			stepUntil(t, w, func() bool { return w.Detected(point, c.lies) })
		}
		train := rolling(t, w, Stocks()[0], trackNamed(l, c.from), c.head*Metre, c.dir, 30*KMH)
		stepUntil(t, w, func() bool { return train.Wrecked || train.Odometer > 150*Metre })
		if c.ends == "" && (!slices.Equal(changes(w, Derailed), []int32{int32(point)}) || train.Head() != 14_980*Metre) ||
			c.ends != "" && (train.Wrecked || l.Edges[train.Front()].Track != trackNamed(l, c.ends)) {
			t.Errorf("%s: at %s, wrecked %t", c.name, train.Head().Km(), train.Wrecked)
		}
	}
}

func TestAPointTurnedBackMidwayReturnsAsFarAsItWent(t *testing.T) {
	w := New(builtinLine(t))
	w.Throw(0, Reverse)
	for range Second {
		if w.Step(); w.Detected(0, Normal) || w.Detected(0, Reverse) {
			t.Fatal("detected while moving")
		}
	}
	w.Throw(0, Normal)
	within(t, "the way back", stepUntil(t, w, func() bool { return w.Detected(0, Normal) }), 0.95, 1.05)
}

func TestBarriersTurnedBackAreNotClosed(t *testing.T) {
	w := New(builtinLine(t))
	w.Close(0, true)
	within(t, "closing", stepUntil(t, w, func() bool { return w.Closed(0) }), 16.95, 17.05)
	if w.Close(0, false); w.Closed(0) {
		t.Error("closed, though about to rise")
	}
	for range 4 * Second {
		w.Step()
	}
	// The lights have run all along, so there is no second warning.
	w.Close(0, true)
	within(t, "closing again", stepUntil(t, w, func() bool { return w.Closed(0) }), 3.95, 4.05)
}

func TestTrainsCollideOnlyOnTheSameTrack(t *testing.T) {
	l := builtinLine(t)
	for track, collides := range map[string]bool{"Remanzacco/II": true, "Remanzacco/I": false} {
		w := New(l)
		rolling(t, w, Stocks()[0], trackNamed(l, track), 6900*Metre, Down, 0)
		train := rolling(t, w, Stocks()[1], trackNamed(l, "Remanzacco/II"), 6800*Metre, Up, 300*KMH)
		stepUntil(t, w, func() bool { return train.Wrecked || train.Head() > 7*Kilometre })
		if train.Wrecked != collides || w.Trains[0].Wrecked != collides || (len(changes(w, Collided)) == 1) != collides {
			t.Errorf("beside a train on %s: wrecked %t", track, train.Wrecked)
		}
	}
}

func TestATrainIsPlacedOnlyWhereItFits(t *testing.T) {
	l, stock := builtinLine(t), Stocks()[0]
	w := New(l)
	for _, c := range []struct {
		head Distance
		fits bool
	}{{23, false}, {24, true}, {47, false}, {48, true}, {681, false}} {
		if fits := w.Put(w.Add(&stock, Up), trackNamed(l, "Udine/I"), c.head*Metre); fits != c.fits {
			t.Errorf("cab at %d m: fits %t", c.head, fits)
		}
	}
}
