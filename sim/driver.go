package sim

import (
	"vialibera/cab"
	"vialibera/cab/scmt"
	"vialibera/world"
)

// The approach to a signal at stop: ApproachSpeed from ApproachDistance before it
// (Regolamento sui Segnali, art. 41).
const (
	ApproachSpeed    = 30 * world.KMH
	ApproachDistance = 200 * world.Metre
)

// How the automatic driver drives. Accelerations are in µm/s².
const (
	margin       = 2 * world.KMH // kept below any limit
	brakeFrom    = 420_000       // the need at which braking starts
	brakeUntil   = 220_000
	coastFrom    = 200_000
	reaction     = 3 * world.Second / 2
	settled      = 5 * world.Second // at a lower speed before it applies, as SCMT's curve expects
	shortOfStop  = 25 * world.Metre
	closeEnough  = 12 * world.Metre
	afterCaution = 60 * world.KMH // at the signal that a flashing yellow announces
	slowRelease  = 10 * world.KMH
)

// A plan gathers what lies ahead of a driver into one decision.
type plan struct {
	speed   world.Speed
	ceiling world.Speed
	need    world.Accel    // the hardest braking that any target asks for
	stopIn  world.Distance // to the nearest stop
	targets []Target       // gathered only if not nil
}

// A Target is a speed that the driver means to be down to, some way ahead.
type Target struct {
	In    world.Distance
	Speed world.Speed
}

// Targets lists what a careful driver would now be braking for, sooner or later.
func (s *Sim) Targets(id world.TrainID) []Target { return s.planAhead(id, []Target{}).targets }

func (p *plan) slowTo(target world.Speed, in world.Distance) {
	if p.targets != nil {
		p.targets = append(p.targets, Target{in, target})
	}
	if target == 0 {
		p.stopIn = min(p.stopIn, in)
	} else if target -= margin; in <= p.speed.Over(2*reaction) {
		p.ceiling = min(p.ceiling, target)
		return
	}
	if p.speed > target {
		room := max(in-p.speed.Over(reaction), world.Metre/2)
		p.need = max(p.need, world.Accel(int64(p.speed*p.speed-target*target)/int64(2*room)))
	}
}

// reduceTo plans for a lower limit that begins some way ahead.
func (p *plan) reduceTo(limit world.Speed, in world.Distance) {
	p.slowTo(limit, max(0, in-limit.Over(settled)))
}

// Advice yields the commands that a careful driver would give now. The driver
// knows the timetable, the line, the signals passed and the one in sight.
func (s *Sim) Advice(id world.TrainID) func(yield func(Command) bool) {
	return func(yield func(Command) bool) {
		c := &s.Trains[id].Cab
		power, brake := s.levers(id)
		duty, due := s.duty(id)
		_ = (power == c.Power || yield(Command{Verb: Power, Train: id, What: int32(power)})) &&
			(brake == c.Brake || yield(Command{Verb: Brake, Train: id, What: int32(brake)})) &&
			(!due || yield(Command{Verb: duty, Train: id}))
	}
}

// duty returns what is due besides the levers.
func (s *Sim) duty(id world.TrainID) (Verb, bool) {
	t := &s.Trains[id]
	call := &t.Calls[t.Next]
	switch {
	case t.Halt != NoHalt:
		return 0, false
	case s.needsOverride(id):
		return Override, true
	case s.World.Trains[id].Velocity != 0:
		return 0, false
	case t.Cab.SCMT.Status >= scmt.Emergency:
		return Rearm, true
	case t.NeedsAuthority:
		return CallRegulator, !t.Calling()
	case t.Stage == Running && call.Stop && s.AtStand(id):
		return OpenDoors, !t.Cab.DoorsOpen && s.alongPlatform(id)
	default:
		return CloseDoors, t.Cab.DoorsOpen && (t.Stage == Running || t.Stage == Closing || t.move != noMove)
	}
}

// mustStand reports whether anything keeps the train from moving at all.
func (s *Sim) mustStand(id world.TrainID) bool {
	t, still := &s.Trains[id], s.World.Trains[id].Velocity == 0
	switch {
	case t.Cab.SCMT.Status >= scmt.Emergency || t.NeedsAuthority || t.Halt != NoHalt || t.Cab.DoorsOpen || s.Now < t.busyUntil:
		return true
	case t.move != noMove:
		return false
	case t.Stage == Ready:
		signal := s.StartingSignal(id)
		return signal != world.None && (!s.mayPass(id, signal) || t.revoked == signal)
	default:
		return t.Stage != Running || still && t.Calls[t.Next].Stop && s.AtStand(id)
	}
}

func (s *Sim) levers(id world.TrainID) (power, brake int) {
	const holding = 3 * cab.BrakeNotch
	t := &s.Trains[id]
	if s.mustStand(id) {
		return 0, max(holding, t.Cab.Brake)
	}
	p := s.planAhead(id, nil)
	braking := t.Cab.Brake > 0 && p.speed > 0
	switch {
	case p.stopIn < world.Metre || p.stopIn < closeEnough && p.speed < 3*world.KMH:
		return 0, max(holding, t.Cab.Brake)
	case p.need >= brakeFrom || braking && p.need >= brakeUntil:
		notch := world.Deceleration(t.Cab.SCMT.Data.BrakePercent) * cab.BrakeNotch / 100
		// Easing off by a single notch is not worth a move of the lever.
		wanted := min(100, int((p.need+notch*2/3)/notch)*cab.BrakeNotch)
		if braking && wanted == t.Cab.Brake-cab.BrakeNotch {
			wanted = t.Cab.Brake
		}
		return 0, wanted
	case p.speed > p.ceiling+margin/2 || braking && p.speed > p.ceiling:
		return 0, 2 * cab.BrakeNotch
	case p.need >= coastFrom || p.speed > p.ceiling-world.KMH || t.Cab.Power == 0 && p.speed > p.ceiling-min(4*world.KMH, p.ceiling/2):
		return 0, 0
	case p.ceiling <= slowRelease:
		return cab.PowerNotch, 0
	case p.ceiling <= ApproachSpeed || p.stopIn < ApproachDistance || p.speed > p.ceiling-5*world.KMH && p.speed < 60*world.KMH:
		return 2 * cab.PowerNotch, 0
	default:
		return 100, 0
	}
}

func (s *Sim) planAhead(id world.TrainID, targets []Target) plan {
	t, body := &s.Trains[id], &s.World.Trains[id]
	head := body.Head()
	p := plan{speed: body.Speed(), ceiling: s.Limit(id) - margin, stopIn: world.Far, targets: targets}
	if s.planByHand(id, &p); t.move != noMove {
		s.planShunt(id, &p)
		return p
	}
	for zone := s.Line.Zone(head) + int(t.Dir.Sign()); zone >= 0 && zone < len(s.Line.Speeds); zone += int(t.Dir.Sign()) {
		in := t.Dir.Between(head, s.Line.Speeds[zone].End(t.Dir.Opposite()))
		if in > 3*world.Kilometre {
			break
		}
		p.reduceTo(s.Line.Speeds[zone].Limit, in)
	}
	for i := t.Next; i < min(t.Next+3, len(t.Calls)); i++ {
		if call := t.Calls[i]; call.Stop && (i > t.Next || t.Stage == Running) {
			p.slowTo(0, t.Dir.Between(head, call.Stand(s.Line, t.Dir).Middle())+body.Length()/2)
			break
		}
	}
	if t.revoked != world.None {
		p.approach(t.Dir.Between(head, s.Line.Signals[t.revoked].Km), true)
	}
	s.planSignal(id, &p)
	if signal, in := s.GuardAhead(id); signal != world.None && (signal == t.warned || in <= s.Weather.Sighting() && !s.World.Aspects[signal].Proceed) {
		s.planApproach(id, signal, in, &p)
	}
	return p
}

func (p *plan) approach(in world.Distance, stop bool) {
	p.slowTo(ApproachSpeed, in-ApproachDistance)
	if stop {
		p.slowTo(0, in-shortOfStop)
	}
}

func (s *Sim) planSignal(id world.TrainID, p *plan) {
	t := &s.Trains[id]
	signal, in := s.SignalAhead(id)
	if signal == world.None {
		p.approach(in, true)
		return
	}
	seen, aspect := in <= s.Weather.Sighting(), s.World.Aspects[signal]
	announced, restricted := t.LastAspect.Announces()
	switch main := s.Line.Signals[signal].Main(); {
	case main && (restricted && announced == 0 || t.wary || seen && !aspect.Proceed):
		s.planApproach(id, signal, in, p)
	case restricted && main:
		p.reduceTo(announced, in)
	case t.LastAspect.Outlook == world.NextCaution:
		p.slowTo(afterCaution, in)
	case seen && aspect.Diverging:
		p.slowTo(ApproachSpeed, in)
	}
}

// planApproach is for a signal that is, or may be, at stop. SCMT holds the release
// speed up to it, even once it has cleared.
func (s *Sim) planApproach(id world.TrainID, signal world.SignalID, in world.Distance, p *plan) {
	p.approach(in, in > s.Weather.Sighting() || !s.mayPass(id, signal))
	if s.Trains[id].Cab.SCMT.ReducedRelease() {
		p.slowTo(slowRelease, in-ApproachDistance/2)
	}
}
