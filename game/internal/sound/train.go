package sound

const (
	idleRPM = 660
	fullRPM = 1860
	// firingsPerTurn is that of a four-stroke engine with six cylinders.
	firingsPerTurn = 3
	// fastKMH is the speed at which the wheels are at their loudest. Above it the wind takes over.
	fastKMH = 120
	// whineHzPerKMH gives the pitch of the final drive.
	whineHzPerKMH = 8
	// The hum of an electric train's fans, and the pitch of its motors.
	fanHz         = 100
	motorHzPerKMH = 3.3
	// railLength and bogieWheelbase, in metres, give the rhythm of the joints.
	railLength     = 18
	bogieWheelbase = 2.1
)

// train is what a driver hears.
type train struct {
	presence, speed, load, brake, tunnel, slip ramp

	noise                noise
	firing, whine, motor phase
	rail                 phase   // where the leading axle is between two joints
	knock                float64 // what remains of the last joint's blow

	exhaust, rolling, joint, shoes, wind, squeal filter
}

func (t *train) next(a *Ambience) float64 {
	presence := t.presence.gate(a.InCab, 0.2)
	if presence == 0 {
		return 0
	}
	kmh := t.speed.toward(a.SpeedKMH, 1.0/200)
	pace := clamp(kmh/fastKMH, 1)
	white := t.noise.next()
	load := t.load.toward(a.Power, 1.5)
	t.wind.pass(white, 300+4*kmh, 1)
	t.squeal.pass(white, 3100, 0.04)
	sum := t.wheels(kmh, pace, white) + 0.3*clamp((kmh-fastKMH/2)/topSpeedKMH, 1)*t.wind.band
	if a.Electric {
		sum += t.motors(load, kmh)
	} else {
		sum += t.joints(kmh, white)
	}
	if sum *= 1 + 0.6*t.tunnel.gate(a.Tunnel, 0.3); !a.Electric {
		sum += t.diesel(load, pace, white)
	}
	return presence * (sum + t.brakes(a.Brake, kmh, white) + 0.02*t.slip.gate(a.Slipping, 0.15)*t.squeal.band)
}

func (t *train) motors(load, kmh float64) float64 {
	fans := t.firing.sine(fanHz) + 0.5*t.firing.harmonic(3)
	whine := t.motor.sine(140+kmh*motorHzPerKMH) + 0.3*t.motor.harmonic(2)
	return (0.01+0.008*load)*fans + 0.025*load*whine
}

func (t *train) diesel(load, pace, white float64) float64 {
	rpm := idleRPM + (fullRPM-idleRPM)*load*(0.6+0.4*pace)
	beat := t.firing.sine(rpm / 60 * firingsPerTurn)
	// Small loudspeakers cannot play the firing rate itself; the harmonics suggest it.
	note := beat + 0.7*t.firing.harmonic(2) + 0.5*t.firing.harmonic(3) + 0.3*t.firing.harmonic(5) + 0.15*t.firing.harmonic(8)
	t.exhaust.pass(white*(1+beat), 500+500*load, 1)
	return (0.03 + 0.03*load) * (note + 1.6*t.exhaust.band)
}

func (t *train) wheels(kmh, pace, white float64) float64 {
	t.rolling.pass(white, 150+650*pace, 1)
	return pace * (0.22*t.rolling.low + 0.012*t.whine.sine(kmh*whineHzPerKMH))
}

func (t *train) joints(kmh, white float64) float64 {
	const secondAxle = bogieWheelbase / railLength
	before := t.rail
	if t.rail.advance(kmh/3.6/railLength) || (before < secondAxle && t.rail >= secondAxle) {
		t.knock = 1
	}
	t.knock = clamp(t.knock-dt/0.06, 1)
	// The faint floor keeps the filter out of denormal numbers, which are slow.
	t.joint.pass(white*(t.knock*t.knock+1e-6), 260, 0.5)
	return 0.4 * clamp(kmh/50, 1) * t.joint.band
}

func (t *train) brakes(brake, kmh, white float64) float64 {
	t.shoes.pass(white, 2200, 0.35)
	return 0.035 * t.brake.toward(brake, 0.8) * clamp(kmh/10, 1) * t.shoes.band
}
