package sound

import "math"

// clip is a short mono sound, built by adding layers. Times are in seconds.
type clip []float64

// add mixes in a layer whose samples come from wave, given the layer's own time.
func (c *clip) add(at, length float64, wave func(t float64) float64) {
	first, count := int(at*sampleRate), int(length*sampleRate)
	if missing := first + count - len(*c); missing > 0 {
		*c = append(*c, make(clip, missing)...)
	}
	for i := range count {
		(*c)[first+i] += wave(float64(i) * dt)
	}
}

// swell rises from 0 to 1 during rise, and returns to 0 during the last fall of length.
func swell(t, length, rise, fall float64) float64 {
	return clamp(t/rise, 1) * clamp((length-t)/fall, 1)
}

// decay starts at once and dies away to nothing at length.
func decay(t, length float64) float64 {
	left := 1 - t/length
	return clamp(t/0.001, 1) * left * left * left
}

// strike adds something hit, which rings at one pitch.
func (c *clip) strike(at, length, hz, gain float64) {
	var p phase
	c.add(at, length, func(t float64) float64 { return gain * decay(t, length) * p.sine(hz) })
}

// chime adds a soft musical note.
func (c *clip) chime(at, length, hz float64) {
	c.strike(at, length, hz, 1)
	c.strike(at, length/2, 2*hz, 0.25)
}

// burst adds noise around a pitch, which dies away: a knock if short, escaping air if long.
func (c *clip) burst(at, length, hz, gain float64) {
	n, f := noise(hz), filter{}
	c.add(at, length, func(t float64) float64 {
		f.pass(n.next(), hz, 0.8)
		return gain * decay(t, length) * f.band
	})
}

// hiss adds a steady flow of noise whose pitch slides.
func (c *clip) hiss(at, length, fromHz, toHz, gain float64) {
	n, f := noise(fromHz), filter{}
	c.add(at, length, func(t float64) float64 {
		f.pass(n.next(), fromHz+(toHz-fromHz)*t/length, 0.7)
		return gain * swell(t, length, 0.06, length/2) * f.band
	})
}

// reed adds a held note rich in harmonics, which takes windUp to reach its pitch.
func (c *clip) reed(at, length, hz, windUp, gain float64) {
	var p phase
	c.add(at, length, func(t float64) float64 {
		p.advance(hz * (0.8 + 0.2*swell(t, length, windUp, windUp)))
		sum := 0.0
		for n := 1.0; n <= 6; n++ {
			sum += p.harmonic(n) / n
		}
		return gain * swell(t, length, 0.03, 0.08) * sum
	})
}

// trill adds the note of a whistle with a pea in it.
func (c *clip) trill(at, length, hz, gain float64) {
	var p, pea phase
	c.add(at, length, func(t float64) float64 {
		wobble := pea.sine(34)
		return gain * swell(t, length, 0.02, 0.06) * (0.75 + 0.25*wobble) * p.sine(hz*(1+0.025*wobble))
	})
}

// normalise scales the clip so that its loudest sample is peak.
func (c clip) normalise(peak float64) {
	loudest := 0.0
	for _, sample := range c {
		loudest = max(loudest, math.Abs(sample))
	}
	for i := range c {
		c[i] *= peak / loudest
	}
}

// stereo returns the clip in the player's format.
func (c clip) stereo() []byte {
	data := make([]byte, len(c)*frameSize)
	for i, sample := range c {
		putFrame(data[i*frameSize:], sample)
	}
	return data
}
