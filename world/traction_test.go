package world

import (
	"math"
	"testing"

	"vialibera/internal/yamlfile"
)

// plainLine is 30 km on one gradient, with a long track at each end.
func plainLine(t *testing.T, permille string) *Line {
	t.Helper()
	f := yamlfile.Read("plain.yaml", []byte(`
format: 1
id: plain
name: Plain
from: 0
to: 30
speeds: {from: 0, limit: 300}
gradients: {from: 0, permille: `+permille+`}
places:
  - station: A
    tracks: {name: I, row: 0}
    signals: {name: 2, kind: home, for: down, at: 14}
    circuits: [{name: I, from: 0, to: 13}, {name: short, from: 13, to: 13+001}, {name: 20, from: 13+001, to: 14}]
    crossings: {name: PL, at: 13+500, pedal: yes}
  - station: B
    tracks: {name: I, row: 0}
    signals: {name: 1, kind: home, for: up, at: 16}
    circuits: {name: I, from: 16, to: 30}
`))
	l := Load(f)
	if l == nil {
		t.Fatal(f.Problems())
	}
	return l
}

// rolling puts a train on a track with its brake released, at a speed.
func rolling(t *testing.T, w *World, stock Stock, track TrackID, head Distance, dir Direction, speed Speed) *Train {
	t.Helper()
	id := w.Add(&stock, dir)
	fits := w.Put(id, track, head)
	if !fits {
		t.Fatalf("no room at %s", head.Km())
	}
	train := &w.Trains[id]
	train.Demand, train.Pipe, train.Cylinder, train.Velocity = Demand{}, PipeCharged, 0, speed*Speed(dir.Sign())
	return train
}

func stepUntil(t *testing.T, w *World, done func() bool) (seconds float64) {
	t.Helper()
	for ; !done(); seconds += 0.1 {
		if w.Step(); seconds > 3600 {
			t.Fatal("it never happens")
		}
	}
	return seconds
}

func within(t *testing.T, what string, got, low, high float64) {
	t.Helper()
	if got < low || got > high {
		t.Errorf("%s is %.3f, want %.3f to %.3f", what, got, low, high)
	}
}

func metres(d Distance) float64 { return float64(d) / 1e6 }

// With no losses at all, 40 t and 400 kW need 39 s to reach 100 km/h. The upper
// check integrates force over mass in fine steps of speed.
func TestAccelerationTo100(t *testing.T) {
	for i, s := range []struct{ kg, watts, newtons, least float64 }{{40e3, 320e3, 42e3, 39}, {66e3, 600e3, 80e3, 42}} {
		want := 0.0
		for v := 0.005; v < 100/3.6; v += 0.01 {
			want += 0.01 / ((min(s.newtons, s.watts/v)-3*v*v)/(1.06*s.kg) - 0.018)
		}
		w := New(plainLine(t, "0"))
		train := rolling(t, w, Stocks()[i], 0, Kilometre, Up, 0)
		train.Demand.Power = 100
		got := stepUntil(t, w, func() bool { return train.Speed() >= 100*KMH })
		// The engine takes 2.5 s to give its all, which costs half of that.
		within(t, train.Stock.Name+"'s time", got, max(s.least, want+1), want+1.6)
	}
}

// A braked weight of 120 % gives 0.976 m/s², and 135 % gives 1.0885. The cylinders
// fill in 2.5 s in an emergency and in 3 s in service, which costs half of that.
func TestStoppingDistanceFrom100(t *testing.T) {
	const v = 100 / 3.6
	for _, c := range []struct {
		stock          int
		demand         Demand
		permille       string
		dir            Direction
		braking, delay float64
	}{
		{0, Demand{Emergency: true}, "0", Up, 0.976, 1.25},
		{1, Demand{Emergency: true}, "0", Down, 1.0885, 1.25},
		{0, Demand{Brake: 100}, "0", Up, 0.976, 1.5},
		{0, Demand{Brake: 40}, "0", Up, 0.4 * 0.976, 0.6},
		{0, Demand{Emergency: true}, "20", Up, 0.976 + 0.1962/1.06, 1.25},
		{0, Demand{Emergency: true}, "20", Down, 0.976 - 0.1962/1.06, 1.25},
		{1, Demand{Electric: true}, "0", Up, 40.0 / 66 / 1.06, 0},
	} {
		w := New(plainLine(t, c.permille))
		train := rolling(t, w, Stocks()[c.stock], 0, 5*Kilometre, c.dir, 100*KMH)
		train.Demand = c.demand
		stepUntil(t, w, func() bool { return train.Velocity == 0 })
		// The air's drag averages half its value at 100 km/h over the distance.
		resistance := 0.018 + 3*v*v/2/(1.06*float64(train.Stock.Mass))
		want := v*c.delay + v*v/(2*(c.braking+resistance))
		within(t, "the stopping distance", metres(train.Odometer), 0.97*want, 1.03*want)
	}
}

func TestATrainRollsBackOnAGradientUnlessBraked(t *testing.T) {
	for _, c := range []struct {
		permille string
		brake    int
		speed    float64 // after 20 s
	}{
		{"10", 0, -20 * (0.0981/1.06 - 0.018)},
		{"-10", 0, 20 * (0.0981/1.06 - 0.018)},
		{"1.5", 0, 0}, // less than the rolling resistance
		{"35", 100, 0},
	} {
		w := New(plainLine(t, c.permille))
		train := rolling(t, w, Stocks()[0], 0, 5*Kilometre, Up, 0)
		train.Demand.Brake = c.brake
		for range 20 * Second {
			w.Step()
		}
		slack := math.Abs(c.speed) / 100
		within(t, "the speed on "+c.permille, float64(train.Velocity)/1e6, c.speed-slack, c.speed+slack)
		within(t, "the odometer on "+c.permille, metres(train.Odometer), 10*c.speed-0.2, 10*c.speed+0.2)
	}
}

func TestTheGaugesFollowTheBrake(t *testing.T) {
	w := New(plainLine(t, "0"))
	train := rolling(t, w, Stocks()[0], 0, Kilometre, Up, 0)
	for _, c := range []struct {
		demand         Demand
		pipe, cylinder Pressure
	}{{Demand{Brake: 40}, 4400, 1520}, {Demand{Brake: 100}, 3500, 3800}, {Demand{Emergency: true}, 0, 3800}, {Demand{}, 5000, 0}} {
		train.Demand = c.demand
		for range 10 * Second {
			w.Step()
		}
		if train.Pipe != c.pipe || train.Cylinder != c.cylinder {
			t.Errorf("%+v: pipe %d, cylinder %d", c.demand, train.Pipe, train.Cylinder)
		}
	}
}
