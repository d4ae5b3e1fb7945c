package world

// How long a crossing takes to close (docs/fidelity.md).
const (
	CrossingWarning = 7 * Second
	BarrierTravel   = 10 * Second
)

// CrossingState is what road users see.
type CrossingState struct {
	Closing bool // by the motors' command, or by their own weight once power has gone
	Warned  Tick // for which the lights and bell have run, up to CrossingWarning
	Lowered Tick // 0 with the barriers up, BarrierTravel with them down
	Guarded bool // someone stands at the road and holds its traffic

	commanded, moving bool
}

// Closed reports whether the crossing's control proves its barriers down.
func (w *World) Closed(c CrossingID) bool {
	return w.Crossings[c].Closing && w.Crossings[c].Lowered == BarrierTravel && w.Fed(w.Line.Crossings[c].Element)
}

// Open reports whether the barriers are up and staying up.
func (w *World) Open(c CrossingID) bool {
	return !w.Crossings[c].Closing && w.Crossings[c].Lowered == 0
}

// Barred reports whether the road is really shut, by barriers or by a guard.
func (w *World) Barred(c CrossingID) bool {
	s := &w.Crossings[c]
	return s.Guarded || s.Lowered == BarrierTravel && (s.Closing || w.failed[StaysClosed][c])
}

// Close commands a crossing to close or to open.
func (w *World) Close(c CrossingID, closing bool) {
	if s := &w.Crossings[c]; s.commanded != closing {
		s.commanded = closing
		w.driveBarriers(c)
	}
}

func (w *World) driveBarriers(c CrossingID) {
	s := &w.Crossings[c]
	if !s.moving {
		w.movingBarriers = append(w.movingBarriers, c)
	}
	s.Closing, s.moving = s.commanded || !w.Fed(w.Line.Crossings[c].Element), true
	w.note(CrossingChanged, None, int32(c))
}

// Settle brings every barrier at once to where it is going, for the start of a run.
func (w *World) Settle() {
	for len(w.movingBarriers) > 0 {
		w.movingBarriers = keep(w.movingBarriers, w.moveBarriers)
	}
}

func (w *World) moveBarriers(c CrossingID) bool {
	s := &w.Crossings[c]
	switch {
	case s.Closing && s.Warned < CrossingWarning:
		s.Warned++
	case s.Closing && w.failed[StaysOpen][c], !s.Closing && s.Lowered > 0 && w.failed[StaysClosed][c]:
		s.moving = false
	case s.Closing:
		s.Lowered = min(s.Lowered+1, BarrierTravel)
		s.moving = s.Lowered < BarrierTravel
	case s.Lowered > 0:
		s.Lowered--
	default:
		s.Warned, s.moving = 0, false
	}
	if !s.moving {
		w.note(CrossingChanged, None, int32(c))
	}
	return s.moving
}
