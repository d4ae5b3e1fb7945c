// Package block keeps one train at a time, in one direction, on the single line
// between two stations (RCF 3.7.21; report 4.7). It imports only world.
package block

import "vialibera/world"

// Detectors are what a block reads.
type Detectors interface {
	Occupied(world.CircuitID) bool
	Axles(world.PedalID) int32
}

// A Block is the relays of one section.
type Block struct {
	Section *world.Section
	// Exits holds, by direction, the first circuit past the far home signal.
	Exits [2]world.CircuitID

	Dir      world.Direction
	Held     bool // a departure route has taken the direction
	Occupied bool
	preset   int32 // axles that stood in the section when counting began
}

// Preset tells the block of a train that stands in it from the start.
func (b *Block) Preset(axles int, dir world.Direction) {
	b.preset += int32(axles)
	b.Dir, b.Occupied = dir, true
}

// Take turns the block to dir and holds it there. It fails while a train or a
// route has it the other way.
func (b *Block) Take(dir world.Direction) bool {
	if !b.CanTake(dir) {
		return false
	}
	b.Dir, b.Held = dir, true
	return true
}

// CanTake reports whether Take would succeed.
func (b *Block) CanTake(dir world.Direction) bool { return b.Dir == dir || !b.Held && !b.Occupied }

// Update reads the detectors and reports whether the section's state changed. A
// train keeps it occupied until it has also cleared the circuit past the home
// signal, which is the next train's exit zone (RCF 3.7.17).
func (b *Block) Update(d Detectors) bool {
	was := b.Occupied
	b.Occupied = b.detects(d) || was && d.Occupied(b.Exits[b.Dir])
	return b.Occupied != was
}

func (b *Block) detects(d Detectors) bool {
	if pedals := b.Section.Pedals; pedals[world.Up] != world.None {
		return b.preset+d.Axles(pedals[world.Down]) != d.Axles(pedals[world.Up])
	}
	for _, c := range b.Section.Circuits {
		if d.Occupied(c) {
			return true
		}
	}
	return false
}
