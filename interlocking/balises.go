package interlocking

import "vialibera/world"

// What the SCMT balises are told (docs/fidelity.md).
const (
	normalRelease  = 30 * world.KMH
	reducedRelease = 10 * world.KMH
	// releaseRoom is the least distance from a signal to its danger point that
	// allows the normal release speed.
	releaseRoom = 100 * world.Metre
	// bufferMargin is how far short of a buffer stop the curve ends.
	bufferMargin = 2 * world.Metre

	longestTrain = 800 * world.Metre
)

// releaseSpeed depends on the room between a signal and the first points or
// crossing beyond it (RCF 3.7.9, 3.7.17).
func (t *Table) releaseSpeed(id world.SignalID) world.Speed {
	l, s := t.Line, &t.Line.Signals[id]
	near := func(km world.Distance) bool { d := s.Dir.Between(s.Km, km); return d >= 0 && d < releaseRoom }
	for _, p := range l.Places[s.Place].Points {
		link := l.Links[l.Points[p].Link]
		if (link.Rows[0] == s.Row || link.Rows[1] == s.Row) && (near(link.From) || near(link.To)) {
			return reducedRelease
		}
	}
	for _, c := range l.Places[s.Place].Crossings {
		if near(l.Crossings[c].Km) {
			return reducedRelease
		}
	}
	return normalRelease
}

// planBalises writes the part of each telegram that never changes.
func (t *Table) planBalises() {
	l := t.Line
	t.balises = make([]world.Telegram, len(l.Balises))
	for i, b := range l.Balises {
		telegram, km := &t.balises[i], l.Nodes[b.Node].Km
		step := int(b.Dir.Sign())
		zone := l.Zone(km - longestTrain*b.Dir.Sign())
		if crowded := l.Zone(km) - step*len(telegram.Line)/2; (crowded-zone)*step > 0 {
			zone = crowded
		}
		for k := 0; k < len(telegram.Line) && zone >= 0 && zone < len(l.Speeds); k, zone = k+1, zone+step {
			z := l.Speeds[zone]
			span := world.Span{From: b.Dir.Between(km, z.End(b.Dir.Opposite())), To: b.Dir.Between(km, z.End(b.Dir))}
			telegram.Line[k] = world.Limit{Span: span, Speed: z.Limit}
		}
		telegram.Fall = t.steepestFall(b)
		if b.Signal != world.None {
			telegram.Signal, telegram.Main = true, l.Signals[b.Signal].Main()
			telegram.Crossing = l.Signals[b.Signal].System() != world.None
		}
	}
}

// steepestFall looks as far as the second signal ahead, beyond which no target of
// this balise lies.
func (t *Table) steepestFall(b world.Balise) world.Gradient {
	var fall world.Gradient
	signals := 0
	for e := t.edgeFrom(b.Node, b.Dir); e != world.None && signals < 2; {
		edge := &t.Line.Edges[e]
		fall = max(fall, -edge.Gradient*world.Gradient(b.Dir.Sign()))
		if t.Line.Nodes[edge.Nodes[b.Dir]].Signals[b.Dir] != world.None {
			signals++
		}
		e = t.edgeFrom(edge.Nodes[b.Dir], b.Dir)
	}
	return fall
}
