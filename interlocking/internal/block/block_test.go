package block

import (
	"testing"

	"vialibera/world"
)

type detectors struct {
	occupied [4]bool
	axles    [2]int32
	dead     bool
}

func (d *detectors) Occupied(c world.CircuitID) bool { return d.occupied[c] }
func (d *detectors) Axles(p world.PedalID) int32     { return d.axles[p] }
func (d *detectors) Counting(world.PedalID) bool     { return !d.dead }

const upExit, downExit = 2, 3

func newBlock(s world.Section) *Block {
	b := &Block{Section: &s, Exits: [2]world.CircuitID{upExit, downExit}}
	if s.Circuits == nil {
		b.Heads = []Head{{Pedal: s.Pedals[world.Up], Inward: world.Down}, {Pedal: s.Pedals[world.Down], Inward: world.Up}}
	}
	return b
}

// Report 4.7.3: the section is free only when as many axles have left as entered.
func TestAxleCounting(t *testing.T) {
	const high, low = 0, 1
	b := newBlock(world.Section{Pedals: [2]world.PedalID{high, low}})
	for i, step := range []struct {
		in, out        int32
		exit, occupied bool
	}{
		{0, 0, true, false}, // the exit zone alone occupies nothing
		{1, 0, false, true}, {4, 0, false, true},
		{4, 3, false, true}, // a vehicle was left behind
		{4, 4, true, true}, {4, 4, false, false},
		{4, 5, false, true}, // an axle too many is no safer
	} {
		d := &detectors{axles: [2]int32{high: step.out, low: step.in}}
		d.occupied[upExit] = step.exit
		was := b.Occupied
		if changed := b.Update(d); b.Occupied != step.occupied || changed != (was != step.occupied) {
			t.Errorf("step %d: occupied %t, changed %t", i, b.Occupied, changed)
		}
	}
}

// Report 4.7.2.
func TestFixedCurrentReadsEveryCoveringCircuit(t *testing.T) {
	b := newBlock(world.Section{Pedals: [2]world.PedalID{world.None, world.None}, Circuits: []world.CircuitID{0, 1}})
	b.Take(world.Up)
	for i, step := range []struct {
		circuits [4]bool
		occupied bool
	}{{[4]bool{0: true}, true}, {[4]bool{1: true}, true}, {[4]bool{upExit: true}, true}, {[4]bool{downExit: true}, false}} {
		if b.Update(&detectors{occupied: step.circuits}); b.Occupied != step.occupied {
			t.Errorf("step %d: occupied %t", i, b.Occupied)
		}
	}
}

// RCF 3.7.21.
func TestTheDirectionTurnsOnlyWhenNeitherHeldNorOccupied(t *testing.T) {
	for _, b := range []Block{{}, {Held: true}, {Occupied: true}} {
		free := !b.Held && !b.Occupied
		if same := b; !same.Take(world.Up) || !same.Held {
			t.Errorf("%+v cannot be taken its own way", b)
		}
		if turned := b; turned.Take(world.Down) != free || (turned.Dir == world.Down) != free {
			t.Errorf("%+v becomes %+v", b, turned)
		}
	}
}

// Without the latch, the next train's axles would bring the count to nothing while it is inside.
func TestALostCountStaysLostUntilAReset(t *testing.T) {
	const high, low = 0, 1
	for name, d := range map[string]*detectors{"an axle too many out": {axles: [2]int32{high: 4}}, "a dead unit": {dead: true}} {
		b := newBlock(world.Section{Pedals: [2]world.PedalID{high, low}})
		b.Update(d)
		d.dead, d.axles[low] = false, d.axles[high]
		if b.Update(d); b.Axles != 0 || !b.Occupied || !b.Carries(world.Up) || !b.Carries(world.Down) {
			t.Errorf("%s: %+v", name, b)
		}
		if b.Reset(d); b.Occupied {
			t.Errorf("%s: still occupied after a reset", name)
		}
	}
}
