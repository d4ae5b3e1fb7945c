package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

const (
	// mountainBearing is where the highest mountains stand: radians to the left
	// of the way in which the line sets out.
	mountainBearing = 0.7
	bearings        = 600 // at which the skyline is known
)

// A ridge is one range of the skyline. Heights are tangents of the elevation.
type ridge struct {
	height, relief [bearings]float64
	color          gfx.Color
	snowline       float64
}

// A skyline is three ranges of mountains, hills or woods, from far to near.
type skyline [3]ridge

func newSkyline(ranges [3]relief) (s skyline) {
	for n, r := range ranges {
		s[n].color, s[n].snowline = gfx.RGB(r.color), r.snowline
		for i := range bearings {
			turn := float64(i) / bearings
			facing := ease(math.Cos(2*math.Pi*turn-mountainBearing), -0.8, 0.6)
			s[n].height[i] = mix(r.low, r.high, facing) * crags(turn, r.peaks, float64(n))
		}
		for i := range bearings {
			rise := s[n].height[(i+1)%bearings] - s[n].height[(i+bearings-1)%bearings]
			s[n].relief[i] = max(-1, min(1, rise*bearings/8))
		}
	}
	return s
}

// crags returns a rugged height of about 0.3 to 1 that repeats with each turn.
func crags(turn, peaks, series float64) float64 {
	height, weight := 0.6, 0.24
	for range 4 {
		n := math.Floor(turn * peaks)
		peakOrPass := 0.7 * (1 - 2*math.Abs(math.Mod(turn*peaks, 2)-1))
		height += weight * (peakOrPass + 0.65*mix(lattice(n, series+peaks), lattice(math.Mod(n+1, peaks), series+peaks), turn*peaks-n))
		peaks, weight = 2*math.Round(peaks*1.1), weight*0.48
	}
	return height
}

// bearing returns the direction of view, in radians to the left.
func (c *camera) bearing() float64 { return math.Atan2(c.eye.dy, c.eye.dx) }

// afar returns where something at no finite distance lies in the window, given
// its angle to the left of the view and the tangent of its elevation.
func (c *camera) afar(angle, height float64) gfx.Pt {
	return c.vanishing.Add(-math.Tan(angle)*c.focal, -height*c.focal)
}

func (p *painter) sky() {
	w := p.window
	h := p.vanishing.Y - w.Y
	p.c.Fade(gfx.Box(w.X, w.Y, w.W, h*0.55), p.air.zenith, p.air.sky)
	p.c.Fade(gfx.Box(w.X, w.Y+h*0.55, w.W, h*0.45+1), p.air.sky, p.air.haze)
	switch p.Weather {
	case sim.Day:
		p.scatter(26, 0.2, (*painter).cloud)
	case sim.Night:
		p.scatter(600, 0, (*painter).star)
	default:
		return
	}
	for i := range p.skyline {
		p.ridge(&p.skyline[i])
	}
}

// scatter draws those in view of count things spread round the sky.
func (p *painter) scatter(count, margin float64, draw func(*painter, float64, dice)) {
	step, view, half := 2*math.Pi/count, p.bearing(), min(math.Atan(p.spread)+margin, 1.2)
	for n := math.Floor((view - half) / step); n*step < view+half; n++ {
		d := roll(math.Mod(n+2*count, count), count)
		draw(p, (n+d.between(0, 0.9))*step-view, d)
	}
}

func (p *painter) star(angle float64, d dice) {
	height := d.between(0.03, 0.2)
	p.c.Fill(gfx.Around(p.afar(angle, height), 1.3, 1.3), white.Alpha(d.between(0.2, 1)*ramp(height, 0.02, 0.12)))
}

func (p *painter) cloud(angle float64, d dice) {
	height := d.between(0.09, 0.17)
	at, size := p.afar(angle, height), p.focal*height*d.between(0.4, 0.75)
	top, base := gfx.RGB(0xffffff).Alpha(0.85), gfx.RGB(0xc9d8ea).Alpha(0.8)
	p.puff(at.Add(0, size*0.03), size*1.35, size*0.13, 0.35, base.Alpha(0.8), base.Alpha(0.6))
	for _, x := range [...]float64{-0.55, 0.55, 0.2, -0.15} {
		r := size * (0.36 - 0.22*math.Abs(x)) * d.between(0.75, 1.25)
		p.puff(at.Add((x+d.between(-0.08, 0.08))*size, -r*0.38), r*1.45, r*0.72, 0.58, top, top.Mix(base, 0.7))
	}
}

func (p *painter) ridge(r *ridge) {
	const step = 2 * math.Pi / bearings
	view, half := p.bearing(), math.Atan(p.spread)+3*step
	l := fullLight
	if p.Weather == sim.Night {
		l = light{gfx.RGB(0x101624), gfx.RGB(0x060910)}
	}
	foot := l.on(r.color).Mix(p.air.haze, 0.25+0.5*ramp(r.height[0], 0.01, 0.02))
	p.stops = p.stops[:0]
	for n := math.Floor((view - half) / step); n*step < view+half; n++ {
		i := (int(n) + 2*bearings) % bearings
		height, relief := r.height[i], r.relief[i]
		rock := r.color.Shade(-0.13 * relief)
		crest := l.on(rock.Mix(white.Shade(-0.08-0.08*relief), ramp(height, r.snowline*0.85, r.snowline*1.1)))
		top := p.afar(n*step-view, height)
		flank := p.afar((n+0.45*r.relief[(i+3)%bearings])*step-view, height*(0.74+0.08*relief))
		p.stops = append(p.stops,
			gfx.Stop{Pt: top.Add(0, -1.2*p.c.Pixel()), Color: crest.Alpha(0)}, gfx.Stop{Pt: top, Color: crest},
			gfx.Stop{Pt: flank, Color: l.on(r.color.Shade(-0.05*relief)).Mix(foot, 0.2)},
			gfx.Stop{Pt: gfx.XY(top.X, p.vanishing.Y+1), Color: foot})
	}
	p.c.Mesh(4, p.stops)
}
