package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

const bufferReach = 0.6 // from a vehicle's frame to the faces of its buffers

var (
	shunterOrange = gfx.RGB(0xe2661c)
	shunterYellow = gfx.RGB(0xf4c430)
	oxide         = gfx.RGB(0x8a4a34)
)

// nearSide returns 1 or -1 for the end and for the side of a site that the eye is towards.
func nearSide(at site) (end, side float64) {
	along, left := at.eye()
	return math.Copysign(1, along), math.Copysign(1, left)
}

// beside reports whether the eye is far enough out to see a side that is half from the centre.
func beside(at site, half float64) bool {
	_, left := at.eye()
	return math.Abs(left) > half
}

// wheels draws a vehicle's shadow and its running gear, which is alike from either end.
func (p *painter) wheels(t *thing, at site, radius float64) {
	_, side := nearSide(at)
	l, half := p.lightAt(at.at(0, 0, 0)), t.size/2-bufferReach
	tyre, axlebox, shade := l.on(black), l.on(steel.Shade(-0.45)), l.on(black.Alpha(0.55))
	p.face(shade, shade, at.at(-half, -1.5, bedLevel), at.at(half, -1.5, bedLevel), at.at(half, 1.5, bedLevel), at.at(-half, 1.5, bedLevel))
	p.box(at, 2*half-1.2, 2, 0.6, 1.1, underframe.Shade(-0.3))
	for _, axle := range p.stocks[t.text].Axles {
		along := metres(axle) - t.size/2
		across := at.moved(along, 0).quarter()
		p.panel(across, 0, -halfGauge, halfGauge, radius-0.1, radius+0.2, tyre, tyre)
		for _, rail := range [...]float64{-halfGauge, halfGauge} {
			p.panel(across, 0, rail-0.09, rail+0.09, 0, 2*radius, tyre, tyre)
		}
		if !beside(at, halfGauge) || at.z > 80 {
			continue
		}
		var rim [12]vec
		for i := range rim {
			d := compass[i*len(compass)/len(rim)]
			rim[i] = at.at(along+d.X*radius, side*(halfGauge+0.1), radius+d.Y*radius)
		}
		p.face(tyre, tyre, rim[:]...)
		p.panel(at, side*1.05, along-0.6, along+0.6, radius+0.16, radius+0.28, axlebox, axlebox)
		p.panel(at, side*1.05, along-0.15, along+0.15, radius-0.15, radius+0.45, axlebox, axlebox)
	}
}

// bufferBeam draws the end of a vehicle's frame.
func (c *cutout) bufferBeam(col gfx.Color) {
	c.rect(0, 2.8, 0.82, 1.28, col)
	if c.scale > 6 {
		c.rect(0, 0.12, 0.5, 1.14, black)
		c.poly(black, black, 0.36, 1.1, 0.42, 1.1, 0.3, 0.45, 0.24, 0.45)
		for _, x := range [...]float64{-0.875, 0.875} {
			c.disc(x, 1.05, 0.25, black)
			c.disc(x, 1.05, 0.21, steel.Shade(-0.45))
		}
	}
}

// wagon draws a covered van with two axles and a sliding door.
func (p *painter) wagon(t *thing, at site) {
	const w, floor, eaves, ridge = 1.38, 1.2, 3.35, 3.95
	half, paint := t.size/2-bufferReach, oxide
	end, side := nearSide(at)
	l, rib := p.lightAt(at.at(0, 0, 0)), paint.Shade(-0.42)
	front := at.moved(end*half, 0)
	p.hideLights(front)
	p.wheels(t, at, 0.46)
	if beside(at, w) {
		roof, frame, door := l.on(steel.Shade(0.1)), l.on(underframe), l.on(paint.Shade(-0.08))
		p.face(roof, roof, at.at(-half, side*w, eaves), at.at(-half, side*0.95, 3.75), at.at(half, side*0.95, 3.75), at.at(half, side*w, eaves))
		p.panel(at, side*w, -half, half, 0.9, floor, frame, frame)
		p.panel(at, side*w, -half, half, floor, eaves, l.on(paint.Shade(-0.14)), l.on(paint.Shade(-0.3)))
		for n := 0.0; n <= 10 && at.z < 150; n++ {
			along := mix(0.06-half, half-0.06, n/10)
			p.panel(at, side*w, along-0.06, along+0.06, floor, eaves, l.on(rib), l.on(rib))
			if vent := l.on(steel); n == 1 || n == 8 {
				p.panel(at, side*w, along+0.2, along+1.08, 2.7, 3.15, vent, vent.Shade(-0.2))
			}
		}
		p.panel(at, side*w, -1.22, 1.22, floor+0.05, eaves-0.12, door, door.Shade(-0.15))
	}
	if front.z < nearest {
		return
	}
	c := p.cutout(front.at(0, 0, 0))
	c.poly(steel, steel, -w-0.04, eaves, -0.97, 3.8, 0, ridge+0.05, 0.97, 3.8, w+0.04, eaves)
	c.poly(paint, paint.Shade(-0.2), -w, floor, -w, eaves, -0.95, 3.74, 0, ridge-0.02, 0.95, 3.74, w, eaves, w, floor)
	for _, x := range [...]float64{-1, 1} {
		c.rect(x*0.47, 0.1, floor, 3.82, rib)
		c.rect(x*(w-0.05), 0.1, floor, eaves, rib)
	}
	c.rect(0, 2*w, eaves-0.08, eaves, rib)
	c.bufferBeam(underframe)
	if t.id == tailEnd {
		c = c.reflective(front.z)
		for _, x := range [...]float64{-0.95, 0.95} {
			c.rect(x, 0.42, 1.5, 1.92, white)
			c.poly(warning, warning, x-0.21, 1.5, x-0.21, 1.92, x, 1.71)
			c.poly(warning, warning, x+0.21, 1.5, x+0.21, 1.92, x, 1.71)
		}
	}
}

// The shunting locomotive: a cab amidships, between two narrow bonnets.
const (
	deckLevel, bonnetTop, cabTop = 1.45, 2.95, 3.95
	bonnetHalf, cabHalf          = 0.92, 1.5 // across, and along
)

func (p *painter) shunter(t *thing, at site) {
	half := t.size/2 - bufferReach
	end, side := nearSide(at)
	p.hideLights(at.moved(end*cabHalf, 0))
	p.wheels(t, at, 0.52)
	p.box(at, 3.2, 2.3, 0.35, 1.1, underframe)
	p.box(at, 2*half, 2*bodyHalf, 1.05, deckLevel, underframe.Shade(0.12))
	p.bonnet(at, -end*cabHalf, -end*(half-0.7))
	p.handrail(at, end*cabHalf, end*half, -side)
	p.handrail(at, -end*cabHalf, -end*half, side)
	p.shuntersCab(at)
	p.bonnet(at, end*cabHalf, end*(half-0.7))
	p.handrail(at, end*cabHalf, end*half, side)
	nose, front := at.moved(end*(half-0.7), 0), at.moved(end*half, 0)
	if front.z < nearest {
		return
	}
	c := p.cutout(nose.at(0, 0, 0))
	c.rect(0, 1.1, 2.1, 2.75, underframe)
	for y := 2.16; y < 2.7 && c.scale > 14; y += 0.12 {
		c.rect(0, 1.02, y, y+0.04, steel.Shade(-0.2))
	}
	c.rect(0, 2*bonnetHalf, 1.75, 1.95, shunterYellow)
	c = p.cutout(front.at(0, 0, 0))
	c.poly(underframe, black, -1.1, 0.2, -1.3, 0.85, 1.3, 0.85, 1.1, 0.2)
	c.bufferBeam(warning.Shade(-0.15))
	c.rect(0, 2.5, 2.36, 2.41, shunterYellow)
	for _, x := range [...]float64{-1, 1} {
		c.post(x*1.25, 0.05, deckLevel, 2.4, shunterYellow)
		c.post(x*0.4, 0.05, deckLevel, 2.4, shunterYellow)
		c.disc(x*1.03, 1.6, 0.16, black)
		if t.id != coupledEnd {
			c.lamp(x*1.03, 1.6, 0.09, front.z, endLights[t.id])
		}
	}
}

func (p *painter) bonnet(at site, from, to float64) {
	_, side := nearSide(at)
	p.box(at.moved((from+to)/2, 0), math.Abs(to-from), 2*bonnetHalf, deckLevel, bonnetTop, shunterOrange)
	if !beside(at, bonnetHalf) || at.z > 200 {
		return
	}
	l := p.lightAt(at.at(0, 0, 0))
	stripe, louvre := l.on(shunterYellow.Shade(-0.2)), l.on(shunterOrange.Shade(-0.55))
	p.panel(at, side*bonnetHalf, from, to, 1.75, 1.95, stripe, stripe)
	for n := range 4 {
		along := mix(from, to, (float64(n)+0.5)/4)
		p.panel(at, side*bonnetHalf, along-0.4, along+0.4, 2.15, 2.75, louvre, louvre)
	}
}

func (p *painter) shuntersCab(at site) {
	end, side := nearSide(at)
	l := p.lightAt(at.at(0, 0, 0))
	top, bottom, stripe := l.on(gfx.RGB(0x6f93ad)), l.on(glass), l.on(shunterYellow.Shade(-0.2))
	if p.Weather == sim.Night {
		top = bottom
	}
	p.box(at, 2*cabHalf, 2*bodyHalf, deckLevel, cabTop, shunterOrange)
	if beside(at, bodyHalf) {
		p.panel(at, side*bodyHalf, -cabHalf, cabHalf, 1.75, 1.95, stripe, stripe)
		p.panel(at, side*bodyHalf, -1.15, -0.08, 2.85, 3.7, top, bottom)
		p.panel(at, side*bodyHalf, 0.08, 1.15, 2.85, 3.7, top, bottom)
	}
	if along, _ := at.eye(); math.Abs(along) > cabHalf {
		for _, x := range [...]float64{-1, 1} {
			p.panel(at.quarter(), -end*cabHalf, x*0.12, x*1.25, 3.05, 3.75, top, bottom)
		}
	}
	p.box(at, 2*cabHalf+0.3, 2*bodyHalf+0.06, cabTop, cabTop+0.2, steel)
}

func (p *painter) handrail(at site, from, to, side float64) {
	if at.z > 150 {
		return
	}
	left := side * (bodyHalf - 0.05)
	for n := range 4 {
		a, b := mix(from, to, float64(n)/4), mix(from, to, float64(n+1)/4)
		p.rod(at.at(a, left, 2.4), at.at(b, left, 2.4), 0.045, shunterYellow)
		p.rod(at.at(b, left, deckLevel), at.at(b, left, 2.4), 0.045, shunterYellow)
	}
}
