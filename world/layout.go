package world

import (
	"cmp"
	"slices"

	"vialibera/internal/msg"
)

// shuntingMargin is how far inside a home signal shunting ends (docs/fidelity.md).
const shuntingMargin = 100 * Metre

// home returns the station's home signal for trains running in dir on a row, or None.
func (r *reader) home(p *Place, dir Direction, row int) SignalID {
	found := SignalID(None)
	for _, id := range p.Signals {
		if s := &r.Signals[id]; s.Kind == Home && s.Dir == dir && s.Row == row {
			if found != None {
				s.At.Fail(msg.New("line.second-home"))
			}
			found = id
		}
	}
	return found
}

// checkPlaces works out each place's limits and the sections between stations,
// and checks that everything lies where it belongs.
func (r *reader) checkPlaces() {
	last := len(r.Places) - 1
	if last < 1 || !r.Places[0].Station || !r.Places[last].Station {
		r.Places[last].At.Fail(msg.New("line.ends"))
		return
	}
	before := PlaceID(0)
	for i := range r.Places {
		p := &r.Places[i]
		if p.Limits = p.Platform; p.Station {
			p.Limits = Span{r.limit(p, Up, i == 0), r.limit(p, Down, i == last)}
		}
		if r.Source.Failed() {
			continue
		}
		if p.Limits.Length() <= 0 || i > 0 && p.Limits.From <= r.Places[i-1].Limits.To {
			p.At.Fail(msg.New("line.place-order", "Name", p.Name))
			continue
		}
		if r.checkContents(p); p.Station {
			r.limitShunting(p)
		}
		if p.Station && i > 0 {
			r.addSections(&r.Places[before], p)
			before = p.Place
		}
	}
}

func (r *reader) addSections(low, high *Place) {
	for row := 0; r.Running(row); row-- {
		s := Section{
			Span: Span{low.Limits.To, high.Limits.From}, Row: row, Stations: [2]PlaceID{high.Place, low.Place},
			Homes: [2]SignalID{r.home(high, Up, row), r.home(low, Down, row)}, Pedals: [2]PedalID{None, None},
		}
		for dir, home := range s.Homes {
			if station := &r.Places[s.Stations[dir]]; home == None || r.Signals[home].Km != s.End(Direction(dir)) {
				station.At.Fail(msg.New("line.homes-abreast", "Name", station.Name, "Km", s.End(Direction(dir)).Km()))
			} else {
				r.Signals[home].Section = len(r.Sections)
			}
		}
		r.Sections = append(r.Sections, s)
	}
}

// limit returns where trains running in dir enter the station.
func (r *reader) limit(p *Place, dir Direction, endOfLine bool) Distance {
	switch home := r.home(p, dir, r.LeftRow(dir)); {
	case home != None && endOfLine:
		r.Signals[home].At.Fail(msg.New("line.home-at-end"))
	case home != None:
		return r.Signals[home].Km
	case !endOfLine:
		p.At.Fail(msg.New("line.no-home", "Name", p.Name, "Dir", [...]string{"up", "down"}[dir]))
	}
	return Span{r.From, r.To}.End(dir.Opposite())
}

func (r *reader) checkContents(p *Place) {
	within := func(e Element, ok bool) {
		if !ok {
			e.At.Fail(msg.New("line.outside-station", "Name", e.Name, "From", p.Limits.From.Km(), "To", p.Limits.To.Km()))
		}
	}
	inside := func(km Distance) bool { return p.Limits.From < km && km < p.Limits.To }
	within(p.Element, p.Platform.Length() == 0 || p.Limits.Contains(p.Platform.From) && p.Limits.Contains(p.Platform.To))
	var running [2]bool
	for _, id := range p.Tracks {
		t := &r.Tracks[id]
		if r.Running(t.Row) {
			if t.Span = p.Limits; running[-t.Row] {
				t.At.Fail(msg.New("line.overlap", "Name", t.Name))
			}
			running[-t.Row] = true
		}
		within(t.Element, !p.Station || p.Limits.Contains(t.From) && p.Limits.Contains(t.To))
		if t.Platform != NoSide && (p.Platform.Length() == 0 || !t.Contains(p.Platform.From) || !t.Contains(p.Platform.To)) {
			t.At.Fail(msg.New("line.platform-off-track", "Name", t.Name))
		}
	}
	if !running[0] || r.Double && !running[1] {
		p.At.Fail(msg.New("line.no-running-track", "Name", p.Name))
	}
	for _, id := range slices.Concat(p.Signals, p.Dwarfs) {
		if s := &r.Signals[id]; s.Kind == Starting || s.Kind == Dwarf {
			within(s.Element, inside(s.Km))
		}
	}
	for _, id := range p.Crossings {
		within(r.Crossings[id].Element, inside(r.Crossings[id].Km))
	}
}

// limitShunting checks the shunting limits, and stands those that the file does
// not give: a little inside the home signals, or at the end of the line.
func (r *reader) limitShunting(p *Place) {
	if p.Shunting != (Span{}) {
		if p.Shunting.From < p.Limits.From || p.Shunting.To > p.Limits.To {
			p.At.Fail(msg.New("line.outside-station", "Name", "shunting", "From", p.Limits.From.Km(), "To", p.Limits.To.Km()))
		}
		return
	}
	room := min(shuntingMargin, p.Limits.Length()/4)
	if p.Shunting = p.Limits; p.Limits.From > r.From {
		p.Shunting.From += room
	}
	if p.Limits.To < r.To {
		p.Shunting.To -= room
	}
}

// checkRows refuses things that would lie on top of each other.
func (r *reader) checkRows() {
	type piece struct {
		Element
		Span
		layer, row int
	}
	const tracks, circuits, links, islands = 0, 1, 2, 3
	const shortestLink = 20 * Metre
	var pieces []piece
	for _, t := range r.Tracks {
		if !r.Running(t.Row) {
			pieces = append(pieces, piece{t.Element, t.Span, tracks, t.Row})
		}
	}
	for _, c := range r.Circuits {
		for _, row := range c.Rows {
			pieces = append(pieces, piece{c.Element, c.Span, circuits, row})
		}
		if c.Rows == nil {
			pieces = append(pieces, piece{c.Element, c.Span, islands, 0})
		}
	}
	for i, l := range r.Links {
		point := r.joins[i].point
		limits := r.Places[point.Place].Limits
		if !r.Places[point.Place].Station {
			limits = Span{r.From, r.To}
		}
		if gap := l.Rows[0] - l.Rows[1]; gap*gap != 1 || l.Length() < shortestLink || l.From <= limits.From || l.To >= limits.To {
			point.At.Fail(msg.New("line.bad-link", "Name", point.Name, "Metres", int(shortestLink/Metre)))
		}
		pieces = append(pieces, piece{point, l.Span, links, min(l.Rows[0], l.Rows[1])})
	}
	slices.SortStableFunc(pieces, func(a, b piece) int {
		return cmp.Or(a.layer-b.layer, a.row-b.row, cmp.Compare(a.From, b.From))
	})
	for i := 1; i < len(pieces); i++ {
		a, b := pieces[i-1], pieces[i]
		if a.layer == b.layer && a.row == b.row && (a.Overlaps(b.Span) || a.layer == tracks && a.To == b.From) {
			b.At.Fail(msg.New("line.overlap", "Name", a.Name))
		}
	}
}
