package world

// How long the field equipment takes (docs/fidelity.md).
const (
	ThrowTime       = 3 * Second
	CrossingWarning = 7 * Second
	BarrierTravel   = 10 * Second
)

// A World is a Line with its trains and the state of its equipment.
type World struct {
	Line      *Line
	Trains    []Train
	Points    []PointState
	Crossings []CrossingState
	Aspects   []Aspect   // by SignalID
	Telegrams []Telegram // by BaliseID
	// Changes lists what has happened since the owner last emptied it.
	Changes []Change

	shunted []int32 // by CircuitID: edges of it with wheels on
	wheels  []int32 // by EdgeID: trains with wheels on it
	bodies  []int32 // by EdgeID: trains over it
	axles   []int32 // by PedalID: axles gone Up, less those gone Down

	firstEdge      []EdgeID // by TrackID
	movingPoints   []PointID
	movingBarriers []CrossingID
}

// PointState is how a point lies, or the way it is going.
type PointState struct {
	Position Position
	Travel   Tick // left until the blades are home
}

// CrossingState is what road users see.
type CrossingState struct {
	Closing bool // the motors' command
	Warned  Tick // for which the lights and bell have run, up to CrossingWarning
	Lowered Tick // 0 with the barriers up, BarrierTravel with them down
	moving  bool
}

// ChangeKind tells what a Change is, and so what its What refers to.
type ChangeKind uint8

// The kinds of change.
const (
	HeadPassed      ChangeKind = iota // a NodeID
	WheelsEntered                     // an EdgeID
	CircuitChanged                    // a CircuitID
	PedalPressed                      // a PedalID
	PointStarted                      // a PointID
	PointHome                         // a PointID
	AspectChanged                     // a SignalID
	CrossingChanged                   // a CrossingID
	Collided                          // the other TrainID
	Derailed                          // a PointID that lay against the train or was moving
	HitBuffer                         // a NodeID
)

// A Change is one physical happening, so that watchers need not scan the world.
type Change struct {
	Kind  ChangeKind
	Train TrainID
	What  int32
}

// New returns the line at rest: no trains, points normal, signals red.
func New(l *Line) *World {
	w := &World{
		Line:           l,
		Points:         make([]PointState, len(l.Points)),
		Crossings:      make([]CrossingState, len(l.Crossings)),
		Aspects:        make([]Aspect, len(l.Signals)),
		Telegrams:      make([]Telegram, len(l.Balises)),
		Changes:        make([]Change, 0, 64+4*len(l.Signals)),
		shunted:        make([]int32, len(l.Circuits)),
		wheels:         make([]int32, len(l.Edges)),
		bodies:         make([]int32, len(l.Edges)),
		axles:          make([]int32, len(l.Pedals)),
		firstEdge:      make([]EdgeID, len(l.Tracks)),
		movingPoints:   make([]PointID, 0, len(l.Points)),
		movingBarriers: make([]CrossingID, 0, len(l.Crossings)),
	}
	for e := len(l.Edges) - 1; e >= 0; e-- {
		if t := l.Edges[e].Track; t != None {
			w.firstEdge[t] = EdgeID(e)
		}
	}
	return w
}

// Step runs one tick of everything that moves.
func (w *World) Step() {
	w.movingPoints = keep(w.movingPoints, w.movePoint)
	w.movingBarriers = keep(w.movingBarriers, w.moveBarriers)
	for i := range w.Trains {
		w.moveTrain(TrainID(i))
	}
}

func keep[T any](ids []T, stillMoving func(T) bool) []T {
	kept := ids[:0]
	for _, id := range ids {
		if stillMoving(id) {
			kept = append(kept, id)
		}
	}
	return kept
}

func (w *World) note(kind ChangeKind, train TrainID, what int32) {
	w.Changes = append(w.Changes, Change{kind, train, what})
}

// Next returns the edge that follows e in dir as the points lie now, or None at
// a buffer stop. against is true if a point there is moving or lies against e.
func (w *World) Next(e EdgeID, dir Direction) (next EdgeID, against bool) {
	n := &w.Line.Nodes[w.Line.Edges[e].Nodes[dir]]
	if n.Point == None {
		return n.Edges[dir][Normal], false
	}
	p := w.Points[n.Point]
	if needed, trailed := w.Line.Trailed(e, dir); trailed {
		return n.Edges[dir][Normal], p.Travel > 0 || p.Position != needed
	}
	return n.Edges[dir][p.Position], p.Travel > 0
}

// HasWheels reports whether an axle stands on the edge or spans it.
func (w *World) HasWheels(e EdgeID) bool { return w.wheels[e] > 0 }

func (w *World) shunt(e EdgeID, train TrainID, on bool) {
	by := int32(-1)
	if on {
		by = 1
		w.note(WheelsEntered, train, int32(e))
	}
	w.wheels[e] += by
	if c := w.Line.Edges[e].Circuit; c != None {
		was := w.Occupied(c)
		if w.shunted[c] += by; was != w.Occupied(c) {
			w.note(CircuitChanged, train, int32(c))
		}
	}
}

// Occupied reports whether the circuit's track relay has dropped.
func (w *World) Occupied(c CircuitID) bool { return w.shunted[c] > 0 }

// Axles returns the pedal's count: axles gone Up, less those gone Down.
func (w *World) Axles(p PedalID) int32 { return w.axles[p] }

// Detected reports whether the point's blades are home in that position.
func (w *World) Detected(p PointID, in Position) bool {
	return w.Points[p] == PointState{Position: in}
}

// Throw runs the point's motor, whatever stands on it.
func (w *World) Throw(p PointID, to Position) {
	s := &w.Points[p]
	if s.Position == to {
		return
	}
	if s.Travel == 0 {
		w.movingPoints = append(w.movingPoints, p)
	}
	*s = PointState{to, max(1, ThrowTime-s.Travel)}
	w.note(PointStarted, None, int32(p))
	for _, e := range w.Line.Nodes[w.Line.Points[p].Node].Edges[w.Line.Points[p].Facing] {
		w.derailOver(p, e)
	}
}

// derailOver wrecks a moving train that straddles the blades of p by way of e.
func (w *World) derailOver(p PointID, e EdgeID) {
	km := w.Line.Nodes[w.Line.Points[p].Node].Km
	for i := 0; w.bodies[e] > 0 && i < len(w.Trains); i++ {
		t := &w.Trains[i]
		for _, c := range t.Under {
			if c.Edge == e && t.From < km && km < t.To && t.Velocity != 0 {
				w.wreck(TrainID(i), Derailed, int32(p))
			}
		}
	}
}

func (w *World) movePoint(p PointID) bool {
	if w.Points[p].Travel--; w.Points[p].Travel > 0 {
		return true
	}
	w.note(PointHome, None, int32(p))
	return false
}

// Show lights a signal.
func (w *World) Show(s SignalID, a Aspect) {
	if w.Aspects[s] != a {
		w.Aspects[s] = a
		w.note(AspectChanged, None, int32(s))
	}
}

// Encode sets what a balise transmits.
func (w *World) Encode(b BaliseID, t Telegram) { w.Telegrams[b] = t }

// Closed reports whether the crossing's barriers are down and staying down.
func (w *World) Closed(c CrossingID) bool {
	return w.Crossings[c].Closing && w.Crossings[c].Lowered == BarrierTravel
}

// Close commands a crossing to close or to open.
func (w *World) Close(c CrossingID, closing bool) {
	s := &w.Crossings[c]
	if s.Closing == closing {
		return
	}
	if !s.moving {
		w.movingBarriers = append(w.movingBarriers, c)
	}
	s.Closing, s.moving = closing, true
	w.note(CrossingChanged, None, int32(c))
}

func (w *World) moveBarriers(c CrossingID) bool {
	switch s := &w.Crossings[c]; {
	case s.Closing && s.Warned < CrossingWarning:
		s.Warned++
	case s.Closing:
		s.Lowered = min(s.Lowered+1, BarrierTravel)
		s.moving = s.Lowered < BarrierTravel
	case s.Lowered > 0:
		s.Lowered--
	default:
		*s = CrossingState{}
	}
	if !w.Crossings[c].moving {
		w.note(CrossingChanged, None, int32(c))
	}
	return w.Crossings[c].moving
}
