package scene

import "math"

func mix(a, b, t float64) float64 { return a + (b-a)*t }

// ramp rises evenly from 0 at from to 1 at to.
func ramp(v, from, to float64) float64 {
	switch t := (v - from) / (to - from); {
	case t >= 1:
		return 1
	case t > 0:
		return t
	default:
		return 0
	}
}

// ease is ramp with a gentle start and end.
func ease(v, from, to float64) float64 {
	t := ramp(v, from, to)
	return t * t * (3 - 2*t)
}

// dice give the same run of numbers whenever they are rolled at the same spot,
// which is what keeps the scenery in its place. The generator is SplitMix64.
type dice uint64

func roll(a, b float64) dice {
	d := dice(int64(a * 16))
	return dice(d.bits() ^ uint64(int64(b*16)))
}

func (d *dice) bits() uint64 {
	*d += 0x9e3779b97f4a7c15
	z := uint64(*d)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

func (d *dice) between(low, high float64) float64 {
	return mix(low, high, float64(int64(d.bits()>>11))/(1<<53))
}

func (d *dice) chance(p float64) bool { return d.between(0, 1) < p }

func pick[T any](d *dice, from []T) T { return from[d.bits()%uint64(len(from))] }

// lattice returns the value from -1 to 1 that a whole number has in a series.
func lattice(n, series float64) float64 {
	d := roll(n, series)
	return d.between(-1, 1)
}

// noise wanders smoothly between -1 and 1, turning about once in each unit of x.
func noise(x, series float64) float64 {
	n := math.Floor(x)
	return mix(lattice(n, series), lattice(n+1, series), ease(x, n, n+1))
}
