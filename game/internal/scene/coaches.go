package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	// detailReach is how near a vehicle must be to show its windows one by one.
	detailReach = 90.0
	carGap      = 0.35 // from a body to the end of its vehicle
	bogieInset  = 3.75
)

// A part is a piece of one vehicle of a whole train.
type part struct {
	*model
	centre, length float64 // how far Up from the vehicle's middle it is, and the vehicle's length
}

// formed adds the vehicles in view of a whole train, whose front is at km.
func (p *painter) formed(t *world.Train, stock *world.Stock, km float64, end int32) {
	f, oncoming := p.formations[stock.ID], sign(t.Dir) != p.forward
	for i, car := range stock.Cars {
		d, length, last := roll(float64(i), 7), metres(car), i == len(stock.Cars)-1
		m, cab, shown := pick(&d, f.cars), 0.0, coupledEnd
		if i == 0 {
			m, cab = f.head, sign(t.Dir)
		} else if last && f.tail != nil {
			m, cab = f.tail, -sign(t.Dir)
		}
		if oncoming && i == 0 || !oncoming && last {
			shown = end
		}
		if middle := km - sign(t.Dir)*length/2; middle+length > p.from && middle-length < p.to {
			p.car(t, part{model: m, length: length}, middle, cab, shown)
		}
		km -= sign(t.Dir) * length
	}
}

// car adds a vehicle in parts. Its cab is at its Up end if cab is 1, at the other if -1.
func (p *painter) car(t *world.Train, v part, middle, cab float64, end int32) {
	put := func(draw func(*painter, *thing, site), centre, size float64, id int32) {
		it := p.riding(t, middle+centre, size)
		v.centre = centre
		it.draw, it.id, it.part = draw, id, v
		p.moving = append(p.moving, it)
	}
	half := v.length/2 - carGap - v.inset
	low, high := -half, half
	if cab != 0 {
		nose := v.nose[0].back
		low, high = low+nose*max(0, -cab), high-nose*max(0, cab)
		put((*painter).nose, cab*(half-nose/2), nose, end)
	}
	count := 1.0
	if p.ahead(middle) < detailReach+v.length {
		count = 4
	}
	for n := 0.5; n < count; n++ {
		put((*painter).carSide, mix(low, high, n/count), (high-low)/count, 0)
	}
	if cab != -p.forward {
		put((*painter).carEnd, -p.forward*half, 0, end)
	}
}

// stripe draws a plank along one side of a site, from one distance along it to another.
func (p *painter) stripe(at site, side, from, to float64, k plank) {
	for _, along := range [...]float64{from, to} {
		p.rung(at.at(along, side*(bodyHalf-k.inLow), k.low), at.at(along, side*(bodyHalf-k.inHigh), k.high), k.color.Shade(-0.2), k.color.Shade(-0.1))
	}
	p.band()
}

// paneColors returns the top and the bottom of a carriage's window.
func (p *painter) paneColors(at site) (top, bottom gfx.Color) {
	if p.Weather == sim.Night {
		top = p.glowing(at.z).on(lampColor)
		return top, top.Shade(-0.25)
	}
	l := p.lightAt(at.at(0, 0, 0))
	return l.on(glass.Shade(0.25)), l.on(glass)
}

func (p *painter) carSide(t *thing, at site) {
	_, side := nearSide(at)
	v, half := t.part, t.size/2+0.01
	if v.pantograph && math.Abs(v.centre) < half {
		p.pantograph(at.moved(-v.centre, 0))
	}
	if !beside(at, bodyHalf) || at.z < half+nearest {
		return
	}
	p.hideLights(at.moved(half/2, 0))
	p.hideLights(at.moved(-half/2, 0))
	screened := p.behindPlatform(t)
	if !screened {
		p.stripe(at, side, -half, half, plank{bedLevel, 0.8, 0.3, 0.3, black.Alpha(0.75)})
	}
	for _, k := range v.planks {
		p.stripe(at, side, -half, half, k)
	}
	l, w := p.lightAt(at.at(0, 0, 0)), v.panes
	top, bottom := p.paneColors(at)
	if w.color.A > 0 {
		top, bottom = l.on(w.color), l.on(w.color)
	}
	wall := side * (bodyHalf - v.planks[1].inLow)
	// flat draws as much of a rectangle on the side as lies in this part.
	flat := func(x, width, low, high float64, top, bottom gfx.Color) {
		if a, b := max(x-v.centre-width/2, -half), min(x-v.centre+width/2, half); a < b {
			p.panel(at, wall, a, b, low, high, top, bottom)
		}
	}
	row := math.Floor((v.length/2 - w.margin) / w.pitch)
	if at.z > detailReach {
		cover := w.width / w.pitch
		flat(0, 2*row*w.pitch, w.low, w.high, top.Alpha(cover), bottom.Alpha(cover))
		return
	}
	for n := -row; n <= row; n++ {
		flat(n*w.pitch, w.width, w.low, w.high, top, bottom)
	}
	for _, end := range [...]float64{-1, 1} {
		if !screened {
			flat(end*(v.length/2-bogieInset), 3.4, 0.05, 0.55, l.on(underframe), l.on(black))
		}
		if door := l.on(v.door); door.A > 0 {
			flat(end*(v.length/2-1.5), 1, 0.8, 3.1, door, door.Shade(-0.2))
			flat(end*(v.length/2-1.5), 0.5, w.low, w.high, top, bottom)
		}
	}
}

// behindPlatform reports whether a platform hides a vehicle's running gear.
func (p *painter) behindPlatform(t *thing) bool {
	for _, f := range p.platforms.at(t.km) {
		if (f.item.edge < t.left) != (f.item.edge < p.left) {
			return true
		}
	}
	return false
}

func (p *painter) pantograph(at site) {
	if at.z < 300 {
		knee, head := at.at(1.1, 0, (roofLevel+contactHeight)/2), at.at(0, 0, contactHeight-0.05)
		p.rod(at.at(-0.4, 0, roofLevel), knee, 0.09, liveryRed.Shade(-0.3))
		for _, x := range [...]float64{-0.35, 0.35} {
			p.rod(knee, at.at(0, x, head.y), 0.05, liveryRed.Shade(-0.3))
		}
		p.rod(at.at(0, -0.75, head.y), at.at(0, 0.75, head.y), 0.08, copper)
	}
}

// carEnd draws the flat end of a vehicle, with the tail lamps if it is the last.
func (p *painter) carEnd(t *thing, at site) {
	if at.z < nearest {
		return
	}
	p.hideLights(at)
	c, v := p.cutout(at.at(0, 0, 0)), t.part
	c.poly(underframe, black, -1, 0, -1.2, 0.9, 1.2, 0.9, 1, 0)
	for _, k := range v.planks {
		a, b := bodyHalf-k.inLow, bodyHalf-k.inHigh
		c.poly(k.color.Shade(-0.1), k.color.Shade(-0.25), -a, k.low, -b, k.high, b, k.high, a, k.low)
	}
	if t.id == coupledEnd && at.z > detailReach {
		return
	}
	if v.door.A > 0 {
		c.rect(0, 1.25, 1.1, 3.35, black)
		c.rect(0, 0.8, 1.25, 3.15, steel)
		c.rect(0, 0.5, 2.1, 2.9, glass)
	} else {
		for _, x := range [...]float64{-0.7, -0.3, 0, 0.3, 0.7} {
			c.rect(x, 0.05, 1.25, 3.75, v.panes.color)
		}
	}
	c.bufferBeam(underframe)
	if t.id == tailEnd {
		for _, x := range [...]float64{-0.98, 0.98} {
			c.disc(x, 1.65, 0.17, black)
			c.lamp(x, 1.65, 0.1, at.z, endLights[tailEnd])
		}
	}
}

// nose draws a cab: its flanks, and its front if that faces the eye.
func (p *painter) nose(t *thing, at site) {
	const bevel = 0.82 // of the front's width
	if at.z < t.size/2+nearest {
		return
	}
	p.hideLights(at)
	v, out := t.part, math.Copysign(1, t.part.centre)
	_, side := nearSide(at)
	spot := func(r rib, across, up float64) vec { return at.at(out*(t.size/2-r.back), across*r.half, up) }
	shoulder := func(r rib) float64 { return r.top - 0.55*ramp(r.top, 1, roofLevel) }
	ribs, facing, paint := v.nose[:len(v.nose)-1], out != p.forward, v.planks[0].color
	for _, flank := range [...]float64{-side, side} {
		if flank != side && !facing {
			continue
		}
		for _, k := range [...]plank{{low: 0.2, high: 0.8, color: underframe}, v.planks[0], v.planks[1], v.planks[2]} {
			for _, r := range ribs {
				p.rung(spot(r, flank, min(k.low, shoulder(r))), spot(r, flank, min(k.high+0.05, shoulder(r))), k.color.Shade(-0.2), k.color.Shade(-0.1))
			}
			p.band()
		}
		for _, r := range ribs {
			p.rung(spot(r, flank, shoulder(r)-0.03), spot(r, flank*bevel*0.97, r.top), paint.Shade(-0.1), paint)
		}
		p.band()
	}
	if !facing {
		return
	}
	l := p.lightAt(at.at(0, 0, 0))
	for i, a := range ribs {
		b, wide := v.nose[i+1], mix(1, bevel, ramp(a.top, 1.3, 1.5))
		top := a.color.Shade(0.12)
		if a.color == windscreen {
			top = gfx.RGB(0x557a94)
		}
		p.face(l.on(top), l.on(a.color), spot(a, wide, a.top), spot(a, -wide, a.top), spot(b, -wide, b.top-0.02), spot(b, wide, b.top-0.02))
	}
	tip := spot(v.lamps, 0, 0)
	c := p.cutout(tip)
	if v.lamps.back == 0 {
		c.bufferBeam(underframe)
	}
	for _, x := range [...]float64{-v.lamps.half, v.lamps.half} {
		c.rect(x, 0.42, v.lamps.top-0.13, v.lamps.top+0.13, black)
		if t.id != coupledEnd {
			c.lamp(x, v.lamps.top, 0.1, tip.z, endLights[t.id])
		}
	}
	if brow := spot(v.nose[1], 0, v.nose[1].top+0.12); t.id == headEnd {
		c = p.cutout(brow)
		c.lamp(0, 0, 0.08, brow.z, endLights[headEnd])
	}
}
