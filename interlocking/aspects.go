package interlocking

import (
	"cmp"

	"vialibera/world"
)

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
	lit := il.field.Lit(id)
	switch {
	case s.Kind == world.Distant || s.Kind == world.CrossingDistant:
		in = il.announce(id, lit)
	case !lit:
		in.route = world.None
	case s.Kind == world.CrossingStop:
		in.aspect.Proceed = il.proves(s.System(), s.Dir)
	case in.route != world.None:
		il.indicateRoute(&in)
	}
	if !lit {
		in.aspect = world.Aspect{Dark: true}
	}
	return in
}

// announce works out a distant. A dark one's balise warns of a stop, as its driver
// must assume (RCF 4.2.1).
func (il *Interlocking) announce(id world.SignalID, lit bool) indication {
	s, home := &il.Line.Signals[id], il.signals[id].home
	in := indication{aspect: world.Aspect{Proceed: true}, route: world.None}
	distance := s.Dir.Between(s.Km, il.Line.Signals[home].Km)
	switch {
	case !lit || !il.shown[home].aspect.Proceed:
		in.aspect.Outlook, in.target = world.NextStop, world.Target{Set: true, Distance: distance, Release: cmp.Or(il.signals[home].release, reducedRelease)}
	case s.Kind == world.Distant:
		in.aspect.Outlook, in.target = il.outlook(home, distance)
	}
	return in
}

// indicateRoute works out the signal of a route that has formed. One that an
// emergency key has helped gets a call, never a green.
func (il *Interlocking) indicateRoute(in *indication) {
	r := &il.Routes[in.route]
	if in.aspect.Call = il.routes[in.route].call; in.aspect.Call != world.NoCall {
		return
	}
	if in.aspect.Proceed = true; r.Shunt {
		return
	}
	in.aspect.Diverging = r.Speed > 0
	if r.Next == world.None || il.Line.Signals[r.Next].Main() {
		in.aspect.Outlook, in.target = il.outlook(r.Next, r.Length)
	}
	if in.aspect.Outlook == world.NextStop && r.Length < reducedSpacing {
		in.aspect.Outlook = world.NextStopShort
	}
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
	if il.field.Show(id, in.aspect); s.Kind == world.Dwarf {
		return
	}
	balise := il.Line.Nodes[s.Node].Balises[s.Dir]
	telegram := il.balises[balise]
	telegram.Stop, telegram.Target = !in.aspect.Proceed && (s.Main() || s.Kind == world.CrossingStop), in.target
	switch {
	case in.aspect.Diverging:
		r := &il.Routes[in.route]
		telegram.Route = world.Limit{Span: world.Span{To: r.slow}, Speed: r.Speed}
	case telegram.Stop && s.Main(): // on sight as far as the station goes
		telegram.Route = world.Limit{Span: world.Span{To: s.Dir.Between(s.Km, il.Line.Places[s.Place].Limits.End(s.Dir))}, Speed: normalRelease}
	}
	il.field.Encode(balise, telegram)
}
