package sim

import "vialibera/world"

// grace is how long a signal may take to return to stop once its path is unsafe.
const grace = world.Second / 2

// A monitor reads the physical truth and reports what must never happen. It uses
// no route and no control table: it walks the track as the points really lie.
type monitor struct {
	guards    [][2]guard       // by edge and direction: the signal that leads over it
	episode   []int32          // by signal: counts its returns to stop
	crossings [][]world.EdgeID // by crossing: the edge that leads up from it, on each track
	suspects  []suspect
}

type guard struct {
	signal  world.SignalID
	episode int32 // 0 for none
}

type suspect struct {
	signal world.SignalID
	due    world.Tick
}

func newMonitor(l *world.Line) monitor {
	m := monitor{
		guards: make([][2]guard, len(l.Edges)), episode: make([]int32, len(l.Signals)),
		crossings: make([][]world.EdgeID, len(l.Crossings)), suspects: make([]suspect, 0, 2*len(l.Signals)),
	}
	for i := range m.episode {
		m.episode[i] = 1
	}
	for _, n := range l.Nodes {
		if e := n.Edges[world.Up][world.Normal]; n.Crossing != world.None && e != world.None {
			m.crossings[n.Crossing] = append(m.crossings[n.Crossing], e)
		}
	}
	return m
}

func (m *monitor) watch(s *Sim, c world.Change) {
	switch l := s.Line; c.Kind {
	case world.Collided, world.Derailed, world.HitBuffer:
		s.emit(Collision+EventKind(c.Kind-world.Collided), c.Train, 0)
	case world.AspectChanged:
		if id := world.SignalID(c.What); !s.World.Aspects[id].Proceed {
			m.episode[id]++
		} else if l.Signals[id].Main() {
			m.judge(s, id)
		}
	case world.WheelsEntered:
		m.doubt(s, world.EdgeID(c.What))
	case world.CrossingChanged:
		for _, e := range m.crossings[c.What] {
			m.doubt(s, e)
		}
	case world.PointStarted:
		m.pointStarted(s, world.PointID(c.What))
	case world.HeadPassed:
		crossing := l.Nodes[c.What].Crossing
		if crossing != world.None && !s.World.Closed(crossing) && s.Trains[c.Train].LastAspect.Proceed {
			s.emit(CrossingOpen, c.Train, int32(crossing))
		}
	}
}

func (m *monitor) pointStarted(s *Sim, id world.PointID) {
	p := &s.Line.Points[id]
	under := false
	for _, e := range s.Line.Nodes[p.Node].Edges[p.Facing] {
		under = under || s.World.HasWheels(e)
		m.doubt(s, e)
	}
	if under {
		s.emit(PointMovedUnderTrain, world.None, int32(id))
	}
}

func (m *monitor) current(g guard) bool { return g.episode == m.episode[g.signal] }

// doubt has the signals that lead over an edge judged again, after the grace.
func (m *monitor) doubt(s *Sim, e world.EdgeID) {
	for _, g := range m.guards[e] {
		if m.current(g) {
			m.suspects = append(m.suspects, suspect{g.signal, s.Now + grace})
		}
	}
}

func (m *monitor) step(s *Sim) {
	due := 0
	for ; due < len(m.suspects) && m.suspects[due].due <= s.Now; due++ {
		if id := m.suspects[due].signal; s.World.Aspects[id].Proceed {
			m.judge(s, id)
		}
	}
	if due > 0 {
		m.suspects = m.suspects[:copy(m.suspects, m.suspects[due:])]
	}
}

// judge walks from a clear signal to the next main signal or buffer stop. The way
// must be empty, with its points home, its crossings closed and no signal clear
// against it.
func (m *monitor) judge(s *Sim, id world.SignalID) {
	l, w, dir := s.Line, s.World, s.Line.Signals[id].Dir
	safe := true
	for e := l.Nodes[l.Signals[id].Node].Edges[dir][world.Normal]; e != world.None; {
		m.guards[e][dir] = guard{id, m.episode[id]}
		n := &l.Nodes[l.Edges[e].Nodes[dir]]
		next, against := w.Next(e, dir)
		safe = safe && !against && !w.HasWheels(e) && !m.current(m.guards[e][dir.Opposite()]) &&
			(n.Crossing == world.None || w.Closed(n.Crossing))
		if end := n.Signals[dir]; end != world.None && l.Signals[end].Main() {
			break
		}
		e = next
	}
	if !safe {
		s.emit(UnsafeProceed, world.None, int32(id))
	}
}
