package world

import (
	"sort"

	"vialibera/internal/yamlfile"
)

// Typed indices into a Line's and a World's slices.
type (
	// NodeID indexes Line.Nodes.
	NodeID int32
	// EdgeID indexes Line.Edges.
	EdgeID int32
	// PlaceID indexes Line.Places.
	PlaceID int32
	// TrackID indexes Line.Tracks.
	TrackID int32
	// LinkID indexes Line.Links.
	LinkID int32
	// PointID indexes Line.Points.
	PointID int32
	// SignalID indexes Line.Signals.
	SignalID int32
	// CircuitID indexes Line.Circuits.
	CircuitID int32
	// CrossingID indexes Line.Crossings.
	CrossingID int32
	// PedalID indexes Line.Pedals.
	PedalID int32
	// BaliseID indexes Line.Balises.
	BaliseID int32
	// TrainID indexes World.Trains.
	TrainID int32
)

// None is the value of any id that refers to nothing.
const None = -1

// A Line is what a line file describes. It never changes once loaded.
//
// Everything is placed by kilometre and row. Row 0 is the running line; positive
// rows lie to its left for a train running Up.
type Line struct {
	ID, Name  string
	Source    *yamlfile.File
	From, To  Distance
	Speeds    []SpeedZone
	Curves    []Curve
	Places    []Place // in order of kilometre
	Tracks    []Track
	Links     []Link
	Points    []Point
	Signals   []Signal
	Circuits  []Circuit
	Crossings []Crossing
	Sections  []Section
	Pedals    []NodeID
	Balises   []Balise
	Nodes     []Node
	Edges     []Edge
}

// A Span is a stretch of line, From below To.
type Span struct{ From, To Distance }

// Contains reports whether km lies in the span, ends included.
func (s Span) Contains(km Distance) bool { return s.From <= km && km <= s.To }

// End returns the end that a train running in dir reaches last.
func (s Span) End(dir Direction) Distance {
	if dir == Up {
		return s.To
	}
	return s.From
}

// Length returns how long the span is.
func (s Span) Length() Distance { return s.To - s.From }

// Middle returns the centre of the span.
func (s Span) Middle() Distance { return (s.From + s.To) / 2 }

// Overlaps reports whether two spans share more than an end.
func (s Span) Overlaps(o Span) bool { return s.From < o.To && o.From < s.To }

// A SpeedZone is a stretch with one line speed.
type SpeedZone struct {
	Span
	Limit Speed
}

// A Curve bends the whole line. Radius is positive for a left turn running Up.
type Curve struct {
	Span
	Radius Distance
}

// Side tells where a platform lies, for a train running Up.
type Side int8

// The sides, with the sign of the rows that lie on them.
const (
	NoSide Side = 0
	Left   Side = 1
	Right  Side = -1
)

// An Element is what all named equipment has.
type Element struct {
	Name  string
	Place PlaceID
	At    yamlfile.Node // in the line file
}

// A Place is a station, or a halt on the open line.
type Place struct {
	Element
	Station   bool
	Platform  Span // of no length where trains take no passengers
	Tracks    []TrackID
	Points    []PointID
	Signals   []SignalID
	Circuits  []CircuitID
	Crossings []CrossingID
	// Limits is where a station begins and ends: its home signals, or the end of
	// the line. For a halt it is the platform.
	Limits Span
}

// A Track is a named stretch of one row. A track on row 0 names the part of the
// running line within its place.
type Track struct {
	Element
	Span
	Row      int
	Platform Side
	Siding   bool // not for trains: no route leads to it
}

// A Link is the diagonal that leads from one row to the next.
type Link struct {
	Span
	Rows  [2]int // at From and at To
	Speed Speed
}

// Position is how a point lies.
type Position uint8

// Normal leads along the row, Reverse over the link.
const (
	Normal Position = iota
	Reverse
)

// A Point is a turnout. The two ends of a crossover are each other's Pair.
type Point struct {
	Element
	Node   NodeID
	Link   LinkID
	Facing Direction // in which a train meets the choice of two ways
	Pair   PointID
}

// SignalKind tells what a signal is for.
type SignalKind uint8

// The kinds of signal. Home and Starting are main signals (di prima categoria).
const (
	Distant SignalKind = iota
	Home
	Starting
)

// A Signal is a mast with lights, seen by trains running in Dir.
type Signal struct {
	Element
	Kind  SignalKind
	Dir   Direction
	Km    Distance
	Row   int
	Track TrackID // for a starting signal
	Side  Side    // as its own driver sees it
	Node  NodeID
}

// Main reports whether the signal can order a stop.
func (s *Signal) Main() bool { return s.Kind != Distant }

// A Circuit is a track circuit (cdb) over a span of one or more rows.
type Circuit struct {
	Element
	Span
	Rows []int
}

// A Crossing is a level crossing with full barriers, worked by a station.
type Crossing struct {
	Element
	Km      Distance
	Pedal   PedalID // for release, if it has one
	Circuit CircuitID
}

// A Section is the open line between two neighbouring stations. Its arrays are
// indexed by Direction: index Up is the end at the higher kilometre.
type Section struct {
	Span
	Stations [2]PlaceID
	Homes    [2]SignalID
	Pedals   [2]PedalID  // None under fixed-current block
	Circuits []CircuitID // that cover it, under fixed-current block
}

// A Balise is an information point of SCMT, read by trains running in Dir. One
// with a Signal has an encoder; the others are fixed.
type Balise struct {
	Node   NodeID
	Dir    Direction
	Signal SignalID
}

// A Node is where edges meet. All equipment stands at nodes, so a train that
// sweeps its edges can miss none.
type Node struct {
	Km       Distance
	Edges    [2][2]EdgeID // by Direction, then by Position
	Point    PointID
	Crossing CrossingID
	Pedal    PedalID
	Signals  [2]SignalID // by Direction
	Balises  [2]BaliseID
}

// An Edge is a piece of track along which nothing changes.
type Edge struct {
	Span
	Nodes    [2]NodeID // by Direction: the node that a train reaches
	Row      int       // the nearer one, on a link
	Link     LinkID
	Track    TrackID
	Circuit  CircuitID
	Gradient Gradient
}

// Zone returns the index in Speeds of the zone that holds km.
func (l *Line) Zone(km Distance) int {
	return min(len(l.Speeds)-1, sort.Search(len(l.Speeds), func(i int) bool { return l.Speeds[i].To > km }))
}

// LimitOver returns the lowest line speed anywhere in s.
func (l *Line) LimitOver(s Span) Speed {
	i := l.Zone(s.From)
	limit := l.Speeds[i].Limit
	for i++; i < len(l.Speeds) && l.Speeds[i].From < s.To; i++ {
		limit = min(limit, l.Speeds[i].Limit)
	}
	return limit
}

// FullName names an element as commands and lessons do: Remanzacco/11.
func (l *Line) FullName(e Element) string { return l.Places[e.Place].Name + "/" + e.Name }

// Trailed returns the position that a point must have for a train that reaches
// its node over e, running in dir. It is false at a facing point or plain track.
func (l *Line) Trailed(e EdgeID, dir Direction) (Position, bool) {
	n := &l.Nodes[l.Edges[e].Nodes[dir]]
	if n.Point == None || l.Points[n.Point].Facing == dir {
		return Normal, false
	}
	if n.Edges[dir.Opposite()][Reverse] == e {
		return Reverse, true
	}
	return Normal, true
}
