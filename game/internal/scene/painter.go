package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

// A painter holds what is true of one frame, and the space to work in.
type painter struct {
	*Scene
	View
	camera
	c        *gfx.Canvas
	frame    gfx.Rect // as much of the window as shows
	air      atmosphere
	sighting float64
	depth    float64 // beyond which nothing shows
	from, to float64 // the stretch of line in hand
	speed    float64 // metres a second

	within   *bore      // the tunnel in hand, if any
	daylit   [2]float64 // how far ahead its mouths are
	daylight float64    // that comes in at them

	lamplight, opacity float64 // of what is being drawn

	queue    []queued
	moving   []thing
	shining  []shining
	labels   []gfx.Rect
	sections []section
	pairs    [][2]gfx.Stop
	stops    []gfx.Stop
	points   []gfx.Pt
}

func newPainter(s *Scene) painter {
	return painter{
		Scene: s, queue: make([]queued, 0, 1024), moving: make([]thing, 0, 256), shining: make([]shining, 0, 16),
		labels: make([]gfx.Rect, 0, 16), sections: make([]section, 0, 128), pairs: make([][2]gfx.Stop, 0, 256),
		stops: make([]gfx.Stop, 0, 1024), points: make([]gfx.Pt, 0, 32),
	}
}

func (p *painter) begin(c *gfx.Canvas, window gfx.Rect, v View) {
	own := &v.World.Trains[v.Train]
	p.c, p.View, p.camera = c, v, p.Scene.camera(window, own, v.Ahead)
	p.frame = window.Within(c.Clip())
	p.air, p.speed = atmospheres[min(v.Weather, sim.Fog)], math.Abs(glide(own, 10))
	p.sighting, p.depth, p.opacity, p.shining = metres(v.Sighting), farthest, 1, p.shining[:0]
	if p.sighting <= 0 {
		p.sighting = clearSighting
	}
	if v.Weather == sim.Fog {
		p.depth = min(farthest, p.sighting*afterglow+eyeSetback)
	}
	p.limit(-behind, p.depth)
}

// rush rises from 0 to 1 over the speeds at which the eye loses what is small and near.
func (p *painter) rush() float64 { return ramp(p.speed, 29, 44) }

// site returns the running line at km.
func (p *painter) site(km float64) site { return p.see(p.plan.at(km)) }

// stop returns a spot in the window, with its colour in the light there.
func (p *painter) stop(v vec, col gfx.Color) gfx.Stop {
	return gfx.Stop{Pt: p.project(v), Color: p.lightAt(v).on(col)}
}

// rung adds a pair of facing spots to the band in hand.
func (p *painter) rung(a, b vec, colA, colB gfx.Color) {
	p.pairs = append(p.pairs, [2]gfx.Stop{p.stop(a, colA), p.stop(b, colB)})
}

// band draws the band in hand.
func (p *painter) band() {
	p.c.Band(p.pairs)
	p.pairs = p.pairs[:0]
}

// face fills a flat convex shape, cut off where it passes the eye.
func (p *painter) face(top, bottom gfx.Color, corners ...vec) {
	p.points = p.points[:0]
	a := corners[len(corners)-1]
	for _, b := range corners {
		if (a.z < nearest) != (b.z < nearest) {
			p.points = append(p.points, p.project(a.towards(b, (nearest-a.z)/(b.z-a.z))))
		}
		if b.z >= nearest {
			p.points = append(p.points, p.project(b))
		}
		a = b
	}
	p.fill(top, bottom)
}

// fill draws the points in hand, fainter if they are less than a pixel across.
func (p *painter) fill(top, bottom gfx.Color) {
	if len(p.points) < 3 {
		return
	}
	a := p.points[len(p.points)-1]
	area, longest, sides := 0.0, 0.0, 15
	for _, b := range p.points {
		area += a.X*b.Y - b.X*a.Y
		if d := (b.X-a.X)*(b.X-a.X) + (b.Y-a.Y)*(b.Y-a.Y); d > longest {
			longest = d
		}
		sides &= p.outside(b)
		a = b
	}
	if cover := ramp(math.Abs(area)/2, 0, math.Sqrt(longest)*p.c.Pixel()); sides == 0 && cover > 0.12 {
		p.c.PolyFade(top.Alpha(cover), bottom.Alpha(cover), p.points...)
	}
}

// outside returns a bit for each side of the clip that a point lies beyond.
func (p *painter) outside(at gfx.Pt) (sides int) {
	r := p.c.Clip()
	for i, beyond := range [...]bool{at.X < r.X, at.X > r.Right(), at.Y < r.Y, at.Y > r.Bottom()} {
		if beyond {
			sides |= 1 << i
		}
	}
	return sides
}

// panel fills an upright rectangle along a site, at the given distance to its left.
func (p *painter) panel(s site, left, from, to, low, high float64, top, bottom gfx.Color) {
	p.face(top, bottom, s.at(from, left, low), s.at(from, left, high), s.at(to, left, high), s.at(to, left, low))
}

// box draws the sides that show of a box centred on a site.
func (p *painter) box(s site, length, width, low, high float64, col gfx.Color) {
	l, a, b := p.lightAt(s.at(0, 0, low)), length/2, width/2
	along, left := s.eye()
	if side := l.on(col.Shade(-0.25)); math.Abs(left) > b {
		p.panel(s, math.Copysign(b, left), -a, a, low, high, side, side)
	}
	if end := l.on(col.Shade(-0.08)); math.Abs(along) > a {
		p.panel(s.quarter(), -math.Copysign(a, along), -b, b, low, high, end, end)
	}
	if top := l.on(col.Shade(0.12)); high < eyeHeight {
		p.face(top, top, s.at(-a, -b, high), s.at(a, -b, high), s.at(a, b, high), s.at(-a, b, high))
	}
}

// speck fills the rectangle between two corners at half the cost of a face.
func (p *painter) speck(a, b gfx.Pt, col gfx.Color) {
	w := math.Abs(a.X - b.X)
	p.c.Fill(gfx.Around(a.Towards(b, 0.5), w, math.Abs(a.Y-b.Y)), col.Alpha(ramp(w, 0, p.c.Pixel())))
}

// rod draws a round bar between two spots.
func (p *painter) rod(a, b vec, width float64, col gfx.Color) {
	if a.z >= nearest && b.z >= nearest {
		p.c.Line(width*p.focal*2/(a.z+b.z), p.lightAt(a).on(col), p.project(a), p.project(b))
	}
}

// compass holds the directions of a circle's corners, clockwise from the top.
var compass = func() (c [48]gfx.Pt) {
	for i := range c {
		c[i] = gfx.Pt{}.Polar(1, 2*math.Pi*float64(i)/float64(len(c)))
	}
	return c
}()

// puff draws an ellipse that is solid to the fraction core, and fades to its edge.
func (p *painter) puff(at gfx.Pt, rx, ry, core float64, top, bottom gfx.Color) {
	step := 6
	if rx > 40 {
		step = 4
	}
	p.stops = p.stops[:0]
	for i := 0; i < len(compass); i += step {
		d := compass[i]
		p.stops = append(p.stops, gfx.Stop{Pt: at.Add(d.X*rx*core, d.Y*ry*core), Color: top.Mix(bottom, (d.Y+1)/2)})
	}
	p.c.Blob(gfx.Stop{Pt: at, Color: top.Mix(bottom, 0.5)}, p.stops, 1/core)
}
