package world

// Pressure is in millibar.
type Pressure int32

// The air brake, and the other guesses about motion (docs/fidelity.md).
const (
	PipeCharged  Pressure = 5000
	CylinderFull Pressure = 3800
	serviceDrop  Pressure = 1500 // in the pipe, for a full application

	pipeServiceRate   Pressure = 50 // these five are per tick
	pipeEmergencyRate Pressure = 400
	pipeRechargeRate  Pressure = 120
	cylinderFillRate  Pressure = 150
	cylinderVentRate  Pressure = 100

	effortRise = 4 // per cent a tick
	effortFall = 20

	rotatingMass      = 6      // per cent
	rollingResistance = 18_000 // µm/s²
	airResistance     = 3      // N per (m/s)²
)

// Demand is what the cab asks of the train.
type Demand struct {
	Power, Brake int // per cent
	Emergency    bool
	Electric     bool
	Back         bool // power drives the train backwards
}

func approach[T ~int | ~int32](value, target, rise, fall T) T {
	return min(max(target, value-fall), value+rise)
}

// work moves the engine and the air brake one tick towards the demand.
func (t *Train) work() {
	d := t.Demand
	if d.Emergency {
		t.Pipe = max(0, t.Pipe-pipeEmergencyRate)
	} else {
		t.Pipe = approach(t.Pipe, PipeCharged-serviceDrop*Pressure(d.Brake)/100, pipeRechargeRate, pipeServiceRate)
	}
	wanted := min(CylinderFull, (PipeCharged-t.Pipe)*CylinderFull/serviceDrop)
	t.Cylinder = approach(t.Cylinder, wanted, cylinderFillRate, cylinderVentRate)
	t.Effort = approach(t.Effort, d.Power, effortRise, effortFall)
}

// accelerate applies one tick of all forces, on the given gradient.
func (t *Train) accelerate(gradient Gradient) {
	s := t.Stock
	speed := int64(t.Speed())
	force := s.Effort
	if speed > 0 {
		force = min(force, s.Power*int64(Metre)/speed)
	}
	perNewton := func(n int64) Accel { return Accel(n * int64(Metre) * 100 / (s.Mass * (100 + rotatingMass))) }
	if t.Demand.Back {
		force = -force
	}
	driving := perNewton(force*int64(t.Effort)/100)*Accel(t.Dir.Sign()) + gradient.Pull()*100/(100+rotatingMass)

	mmps := speed / 1000
	drag := airResistance * mmps * mmps / 1_000_000
	if t.Demand.Electric {
		drag += s.Electric
	}
	holding := rollingResistance + perNewton(drag) + Deceleration(s.BrakePercent)*Accel(t.Cylinder)/Accel(CylinderFull)

	// Brakes and resistance oppose motion, but never reverse it.
	free, hold := t.Velocity+Speed(driving)/Speed(Second), Speed(holding)/Speed(Second)
	t.Velocity = free - min(max(free, -hold), hold)
}
