package sound

import (
	"encoding/binary"
	"math"
)

const (
	channels  = 2
	frameSize = channels * 4 // bytes: a float32 for each channel
	// dt is the length of a sample, in seconds.
	dt = 1.0 / sampleRate
)

// putFrame writes one sample to both channels.
func putFrame(frame []byte, sample float64) {
	bits := math.Float32bits(float32(sample))
	binary.LittleEndian.PutUint32(frame, bits)
	binary.LittleEndian.PutUint32(frame[4:], bits)
}

// clamp keeps v between 0 and limit, and turns NaN into 0.
func clamp(v, limit float64) float64 {
	if v > limit {
		return limit
	}
	if v > 0 {
		return v
	}
	return 0
}

// phase is a place in a cycle, from 0 to 1.
type phase float64

// advance moves on by one sample, and reports whether a new cycle began.
func (p *phase) advance(hz float64) bool {
	*p += phase(hz * dt)
	if *p < 1 {
		return false
	}
	*p--
	return true
}

// harmonic returns the sine at n times the phase's frequency. Two parabolas come
// within 0.1% of it, at a fraction of what math.Sin costs in wasm.
func (p phase) harmonic(n float64) float64 {
	turns := float64(p) * n
	x := 1 - 2*(turns-math.Floor(turns))
	y := 4 * x * (1 - math.Abs(x))
	return y * (0.775 + 0.225*math.Abs(y))
}

// sine advances the phase and returns its sine.
func (p *phase) sine(hz float64) float64 {
	p.advance(hz)
	return p.harmonic(1)
}

// noise is a repeatable source of white noise between -1 and 1.
type noise uint32

func (n *noise) next() float64 {
	*n = *n*1664525 + 1013904223
	return float64(int32(*n)) / (1 << 31)
}

// filter is a two-pole resonant filter, good up to about 4 kHz.
type filter struct{ low, band float64 }

// pass feeds in one sample. Less damping, from 1 down, makes the band narrower.
func (f *filter) pass(in, hz, damping float64) {
	k := 2 * math.Pi * dt * hz
	f.low += k * f.band
	f.band += k * (in - f.low - damping*f.band)
}

// ramp is a value that moves at a limited rate, so that changes do not click.
type ramp float64

// toward moves by one sample, at a rate of one unit in the given seconds.
func (r *ramp) toward(target, seconds float64) float64 {
	step, value := dt/seconds, float64(*r)
	switch {
	case value < target-step:
		value += step
	case value > target+step:
		value -= step
	default:
		value = target
	}
	*r = ramp(value)
	return value
}

// gate moves toward 1 when on, and toward 0 when off.
func (r *ramp) gate(on bool, seconds float64) float64 {
	if on {
		return r.toward(1, seconds)
	}
	return r.toward(0, seconds)
}
