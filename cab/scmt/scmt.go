// Package scmt is the on-board unit of the Sistema di Controllo della Marcia del
// Treno. It knows only what balises have told it, the odometer and the train's
// data, so a signal that clears after its distant was passed is still red to it.
// It imports only world.
package scmt

import "vialibera/world"

// The margins over the permitted speed, from the lecture.
const (
	AlertMargin   = 3 * world.KMH
	ControlMargin = 5 * world.KMH
)

// The guesses in the curve (docs/fidelity.md).
const (
	buildUp     = 5 * world.Second // from the command to full braking
	safeBraking = 80               // per cent of the train's deceleration that is counted on
	onSight     = 30 * world.KMH   // after a train trip, up to the next main signal
	// overrideFor is how long SR lets a signal at stop be passed.
	overrideFor = 12 * world.Second
)

// Status is what the unit is doing to the train.
type Status uint8

// The statuses, in rising order of severity.
const (
	Normal    Status = iota
	Alert            // traction cut and electric brake
	Emergency        // emergency brake, until re-armed
	Trip             // the same, for passing a signal at stop
)

// Data is what the unit is told of its train (RCF 3.7.29).
type Data struct {
	Length       world.Distance
	MaxSpeed     world.Speed
	BrakePercent int
}

// A Unit supervises one train. Its distances are odometer readings.
type Unit struct {
	Data   Data
	Status Status
	// Active is false (PredCMT) until the first signal's balise has been read.
	Active bool
	// Permitted is the speed that was allowed at the last tick.
	Permitted world.Speed
	// Shunting is mode Manovra: 30 km/h, and balises are not heeded.
	Shunting bool
	// Overriding is the time left since SR (supero rosso) was pressed.
	Overriding world.Tick

	line   [len(world.Telegram{}.Line)]world.Limit
	routes [2]world.Limit // the latest, and the one that the tail may still be on
	target world.Target
	// crossing is the target of a line crossing's signals, which stand among the others.
	crossing world.Target
	fall     world.Gradient
}

// Read takes in the telegram of a balise passed at the given odometer reading.
func (u *Unit) Read(t *world.Telegram, at world.Distance) {
	if u.Shunting {
		return
	}
	place := func(l world.Limit) world.Limit {
		l.From, l.To = l.From+at, l.To+at
		return l
	}
	for i, l := range t.Line {
		u.line[i] = place(l)
	}
	u.fall = t.Fall
	if !t.Signal {
		return
	}
	target := &u.target
	if t.Crossing {
		target = &u.crossing
	}
	u.Active, *target = true, t.Target
	target.Distance += at
	if t.Main {
		if u.routes[0].To = min(u.routes[0].To, at); t.Route.Speed > 0 {
			u.routes = [2]world.Limit{place(t.Route), u.routes[0]}
		}
	}
	switch {
	case t.Stop && u.Overriding > 0:
		u.Overriding = 0
	case t.Stop:
		u.Status = Trip
		u.routes[0] = world.Limit{Span: world.Span{From: at, To: at + world.Far}, Speed: onSight}
	}
}

// Override presses SR, and reports whether the train was slow enough for it.
func (u *Unit) Override(speed world.Speed) bool {
	if speed <= onSight {
		u.Overriding = overrideFor
	}
	return speed <= onSight
}

// PermittedAt returns the nominal speed with the cab at an odometer reading, from
// what the unit knows now.
func (u *Unit) PermittedAt(at world.Distance) world.Speed { return max(0, u.nominalAt(at)) }

// nominalAt is the speed that the margins are added to. It falls below zero before
// a stop with no release speed, or a train at walking pace would never be braked.
func (u *Unit) nominalAt(at world.Distance) world.Speed {
	permitted := u.CeilingAt(at)
	for i := range u.line {
		if l := &u.line[i]; l.Speed > 0 && l.Speed < permitted && l.From > at {
			permitted = min(permitted, u.curve(l.From-at, l.Speed))
		}
	}
	for _, t := range [...]*world.Target{&u.target, &u.crossing} {
		if !t.Set {
			continue
		}
		curve := u.curve(t.Distance-at, t.Speed)
		if t.Release > 0 {
			curve = max(curve, t.Release)
		}
		permitted = min(permitted, curve)
	}
	return permitted
}

// CeilingAt returns the lowest limit over any part of the train.
func (u *Unit) CeilingAt(at world.Distance) world.Speed {
	ceiling := u.Data.MaxSpeed
	if u.Shunting {
		ceiling = onSight
	}
	for _, limits := range [...][]world.Limit{u.line[:], u.routes[:]} {
		for i := range limits {
			if l := &limits[i]; l.Speed > 0 && l.From <= at && at-u.Data.Length < l.To {
				ceiling = min(ceiling, l.Speed)
			}
		}
	}
	return ceiling
}

// curve returns the nominal speed at a distance before a target. The control
// curve, 5 km/h above it, is the one from which the emergency brake just makes
// it; before a stop the nominal speed therefore ends below zero.
func (u *Unit) curve(distance world.Distance, target world.Speed) world.Speed {
	const leastBraking = 100_000
	braking := max(leastBraking, world.Deceleration(u.Data.BrakePercent)*safeBraking/100+u.fall.Pull())
	if target == 0 {
		return world.EntrySpeed(distance, 0, braking, buildUp) - ControlMargin
	}
	return world.EntrySpeed(distance, target+ControlMargin, braking, buildUp) - ControlMargin
}

// Supervise compares the speed with the permitted one, once a tick.
func (u *Unit) Supervise(speed world.Speed, at world.Distance) {
	nominal := u.nominalAt(at)
	u.Permitted, u.Overriding = max(0, nominal), max(0, u.Overriding-1)
	switch {
	case u.Status >= Emergency:
	case speed > nominal+ControlMargin:
		u.Status = Emergency
	case speed > 0 && speed > nominal+AlertMargin,
		nominal+ControlMargin <= 0: // at the curve's end, or repeated starts would creep past it
		u.Status = Alert
	case speed == 0 || speed <= u.Permitted: // an alert lasts until then (docs/fidelity.md)
		u.Status = Normal
	}
}

// CanRearm reports whether RF would release the brake: under the permitted speed
// after overspeed, at a stand after a trip.
func (u *Unit) CanRearm(speed world.Speed) bool {
	return u.Status >= Emergency && speed == 0 || u.Status == Emergency && speed <= u.Permitted
}

// Rearm presses RF, and reports whether that released the brake.
func (u *Unit) Rearm(speed world.Speed) bool {
	if !u.CanRearm(speed) {
		return false
	}
	u.Status = Normal
	return true
}

// ReducedRelease reports whether the signal ahead has the release speed of 10 km/h,
// the one thing about a target that the real display shows.
func (u *Unit) ReducedRelease() bool {
	reduced := func(t world.Target) bool { return t.Set && t.Release > 0 && t.Release < onSight }
	return reduced(u.target) || reduced(u.crossing)
}
