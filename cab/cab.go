// Package cab is what is on board: the driver's controls and the train protection
// between them and the wheels. It knows what its antenna, odometer and driver tell
// it, and nothing of routes. It imports world.
package cab

import (
	"vialibera/cab/scmt"
	"vialibera/internal/msg"
	"vialibera/world"
)

// The levers' notches, in per cent.
const (
	PowerNotch = 25
	BrakeNotch = 20
)

// A Cab is the leading cab of a train.
type Cab struct {
	Power, Brake int  // the levers, in per cent
	Rapid        bool // the brake lever is in the emergency position (rapida)
	DoorsOpen    bool
	SCMT         scmt.Unit
}

// New returns a cab with the brake applied and the train's data entered.
func New(s *world.Stock) Cab {
	data := scmt.Data{Length: s.Length, MaxSpeed: s.MaxSpeed, BrakePercent: s.BrakePercent}
	return Cab{Brake: 100, SCMT: scmt.Unit{Data: data, Permitted: s.MaxSpeed}}
}

// TractionCut says why the power lever has no effect; empty if it has.
func (c *Cab) TractionCut() msg.Text {
	switch {
	case c.SCMT.Status != scmt.Normal:
		return msg.New("cut.scmt")
	case c.DoorsOpen:
		return msg.New("cut.doors")
	case c.Brake > 0:
		return msg.New("cut.brake")
	default:
		return msg.Text{}
	}
}

// Demand returns what the cab asks of the train. It is made from the same state
// that the lamps show.
func (c *Cab) Demand() world.Demand {
	d := world.Demand{
		Brake:     c.Brake,
		Emergency: c.Rapid || c.SCMT.Status >= scmt.Emergency,
		Electric:  c.SCMT.Status == scmt.Alert,
	}
	if c.TractionCut().Empty() {
		d.Power = c.Power
	}
	return d
}

// OpenDoors releases the doors, which only works at a stand (RCF 3.3.5).
func (c *Cab) OpenDoors(speed world.Speed) msg.Text {
	if speed > 0 {
		return msg.New("refused.doors-moving")
	}
	c.DoorsOpen = true
	return msg.Text{}
}

// Rearm presses RF.
func (c *Cab) Rearm(speed world.Speed) msg.Text {
	switch {
	case c.SCMT.Rearm(speed):
		return msg.Text{}
	case c.SCMT.Status >= scmt.Emergency:
		return msg.New("refused.rearm-early")
	default:
		return msg.New("refused.rearm-idle")
	}
}
