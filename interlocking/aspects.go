package interlocking

import "vialibera/world"

// indication is what a signal tells: its lights, and the target behind them.
type indication struct {
	aspect world.Aspect
	target world.Target
	route  RouteID // that a main signal is clear for
}

// clearedRoute returns the route for which a main signal is clear, or None.
func (il *Interlocking) clearedRoute(s world.SignalID) RouteID {
	for _, id := range il.signals[s].routes {
		if il.routes[id].phase == SignalCleared {
			return id
		}
	}
	return world.None
}

// indicate works out a signal from its own route and the next signal alone.
func (il *Interlocking) indicate(id world.SignalID) indication {
	s := &il.Line.Signals[id]
	in := indication{route: il.clearedRoute(id)}
	if !s.Main() {
		home := il.signals[id].home
		in.aspect.Proceed = true
		in.aspect.Outlook, in.target = il.outlook(home, s.Dir.Between(s.Km, il.Line.Signals[home].Km))
		return in
	}
	if in.route == world.None {
		return in
	}
	r := &il.Routes[in.route]
	in.aspect = world.Aspect{Proceed: true, Diverging: r.Speed > 0}
	if r.Next == world.None || il.Line.Signals[r.Next].Main() {
		in.aspect.Outlook, in.target = il.outlook(r.Next, r.Length)
	}
	if in.aspect.Outlook == world.NextStop && r.Length < reducedSpacing {
		in.aspect.Outlook = world.NextStopShort
	}
	return in
}

// outlook says what to announce of a main signal at a distance. None is a buffer
// stop, which is approached like a signal that never clears.
func (il *Interlocking) outlook(next world.SignalID, distance world.Distance) (world.Outlook, world.Target) {
	target := world.Target{Set: true, Distance: distance}
	if next == world.None {
		target.Distance -= bufferMargin
		return world.NextStop, target
	}
	in := il.shown[next]
	if !in.aspect.Proceed {
		target.Release = il.signals[next].release
		return world.NextStop, target
	}
	r := &il.Routes[in.route]
	target.Speed = r.Speed
	switch r.Speed {
	case 30 * world.KMH:
		return world.Next30, target
	case 60 * world.KMH:
		return world.Next60, target
	case 100 * world.KMH:
		return world.Next100, target
	}
	if _, restrictive := in.aspect.Announces(); restrictive && r.Length < il.normalSpacing(next) {
		in.target.Distance += distance
		return world.NextCaution, in.target
	}
	return world.NextClear, world.Target{}
}

// refresh brings a signal up to date, then those that announce it.
func (il *Interlocking) refresh(id world.SignalID) {
	if in := il.indicate(id); in != il.shown[id] {
		il.show(id, in)
		for _, behind := range il.signals[id].behind {
			il.refresh(behind)
		}
	}
}

// show lights the lamps and feeds the signal's encoder.
func (il *Interlocking) show(id world.SignalID, in indication) {
	il.shown[id] = in
	s := &il.Line.Signals[id]
	balise := il.Line.Nodes[s.Node].Balises[s.Dir]
	telegram := il.balises[balise]
	telegram.Stop, telegram.Target = !in.aspect.Proceed, in.target
	if in.aspect.Diverging {
		r := &il.Routes[in.route]
		telegram.Route = world.Limit{Span: world.Span{To: r.slow}, Speed: r.Speed}
	}
	il.field.Show(id, in.aspect)
	il.field.Encode(balise, telegram)
}
