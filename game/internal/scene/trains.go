package scene

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	bodyHalf    = 1.42
	sliceLength = 2.0
)

var (
	liveryBody = gfx.RGB(0xe9ebea)
	liveryBand = gfx.RGB(0x14608a)
	liveryTrim = gfx.RGB(0xee8a2a)
	underframe = gfx.RGB(0x24272b)
)

// A plank is one stripe of a railcar's side, from its lower edge to its upper.
type plank struct {
	low, high, inLow, inHigh float64
	color                    gfx.Color
}

var planks = [...]plank{
	{0.3, 0.8, 0.25, 0.2, underframe},
	{3.15, 3.75, 0, 0.5, steel.Shade(0.2)},
	{0.7, 3.2, 0, 0, liveryBody},
	{0.7, 1.45, 0, 0, liveryBand},
	{1.45, 1.6, 0, 0, liveryTrim},
}

// sliceTrains cuts the other trains into things short enough to be sorted among
// the platforms' lamps and the signals that they pass.
func (p *painter) sliceTrains() {
	p.moving = p.moving[:0]
	for i := range p.World.Trains {
		t := &p.World.Trains[i]
		from, length := metres(t.From)+glide(t, p.Ahead), metres(t.Length())
		if world.TrainID(i) == p.Train || len(t.Under) == 0 || from > p.to || from+length < p.from {
			continue
		}
		put := func(draw func(*painter, *thing, site), km, size float64, n int) {
			a, b := offsetUnder(p.line, t, km-0.5), offsetUnder(p.line, t, km+0.5)
			p.moving = append(p.moving, thing{
				draw: draw, km: km, left: (a + b) / 2, pose: p.plan.at(km).aside((a + b) / 2).turned(math.Atan(b - a)),
				size: size, id: int32(n), dir: t.Dir, radius: 3, reach: farthest, lit: 0.2,
			})
		}
		count := max(1, int(length/sliceLength))
		size := length / float64(count)
		for n := range count {
			put((*painter).trainSide, from+(float64(n)+0.5)*size, size, min(n, count-1-n))
		}
		put((*painter).trainEnd, from+length*(1-p.forward)/2, 0, 0)
	}
}

// hideLights puts out the lights of the signals, all further off, that a slice of a
// train stands in front of.
func (p *painter) hideLights(at site) {
	const height = 3.85
	c := p.cutout(at.at(0, 0, 0))
	body := gfx.Around(c.at(0, height/2), 2*bodyHalf*c.scale, height*c.scale)
	p.shining = slices.DeleteFunc(p.shining, func(s shining) bool { return body.Has(s.at(0, s.level(0)/2)) })
}

// trainSide draws a slice that is the id-th from the nearer end of its train.
func (p *painter) trainSide(t *thing, at site) {
	_, eye := at.eye()
	if math.Abs(eye) < bodyHalf || at.z < 2.2 {
		return
	}
	side, half := math.Copysign(1, eye), t.size/2+0.01
	p.hideLights(at)
	stripe := func(k plank) {
		for _, along := range [...]float64{-half, half} {
			p.rung(at.at(along, side*(bodyHalf-k.inLow), k.low), at.at(along, side*(bodyHalf-k.inHigh), k.high), k.color.Shade(-0.2), k.color.Shade(-0.1))
		}
		p.band()
	}
	if at.z > 350 {
		stripe(plank{0.5, 3.6, 0, 0, liveryBody.Mix(liveryBand, 0.4)})
		return
	}
	for _, k := range planks {
		stripe(k)
	}
	l := p.lightAt(at.at(0, 0, 0))
	top, bottom := l.on(glass.Shade(0.25)), l.on(glass)
	if p.Weather == sim.Night {
		top = p.glowing(at.z).on(lampColor)
		bottom = top.Shade(-0.25)
	}
	if t.id == 1 || t.id == 2 || t.id == 9 {
		dark, wheel := l.on(black), side*(halfGauge+0.1)
		p.face(dark, dark, at.at(-0.15, wheel, 0), at.at(-0.4, wheel, 0.18), at.at(-0.45, wheel, 0.4),
			at.at(0.45, wheel, 0.4), at.at(0.4, wheel, 0.18), at.at(0.15, wheel, 0))
	}
	if door := l.on(liveryTrim.Shade(-0.1)); t.id%6 == 2 {
		p.panel(at, side*bodyHalf, -0.7, 0.7, 0.75, 3, door, door)
		p.panel(at, side*bodyHalf, -0.45, 0.45, 1.8, 2.8, top, bottom)
		return
	}
	p.panel(at, side*bodyHalf, -0.75, 0.75, 1.9, 2.85, top, bottom)
}

// trainEnd draws the cab that faces the eye: white lights at the head of a train,
// red at its tail.
func (p *painter) trainEnd(t *thing, at site) {
	if at.z < 2 {
		return
	}
	const w = bodyHalf
	p.hideLights(at)
	c := p.cutout(at.at(0, 0, 0))
	c.poly(underframe, black, -1.1, 0.1, -1.3, 0.8, 1.3, 0.8, 1.1, 0.1)
	c.poly(liveryBody, liveryBody.Shade(-0.12), -w, 0.7, -w, 3.15, -1.25, 3.5, -0.9, 3.75, 0, 3.85, 0.9, 3.75, 1.25, 3.5, w, 3.15, w, 0.7)
	c.poly(liveryBand, liveryBand.Shade(-0.25), -w, 0.7, -w, 1.45, w, 1.45, w, 0.7)
	c.poly(liveryTrim, liveryTrim, -w, 1.45, -w, 1.6, -0.9, 1.78, 0.9, 1.78, w, 1.6, w, 1.45)
	c.poly(black, black, -1.1, 1.9, -1.25, 2.1, -1.15, 3.2, -0.85, 3.55, 0.85, 3.55, 1.15, 3.2, 1.25, 2.1, 1.1, 1.9)
	c.poly(gfx.RGB(0x6f93ad), glass, -1.12, 2.08, -1.04, 3.08, 1.04, 3.08, 1.12, 2.08)
	if c.scale > 6 {
		sheen := white.Alpha(0.14)
		c.poly(sheen, sheen, -0.75, 2.08, -0.3, 3.08, 0.15, 3.08, -0.3, 2.08)
		c.poly(black, black, 0.1, 2.05, 0.62, 2.75, 0.66, 2.72, 0.15, 2.05)
		c.rect(0, 0.4, 0.55, 1, black)
		for _, x := range [...]float64{-0.875, 0.875} {
			c.rect(x, 0.5, 0.66, 0.98, underframe)
			c.rect(x*1.05, 0.56, 1.14, 1.42, black)
		}
	}
	col := gfx.RGB(0xff2a1e)
	if sign(t.dir) != p.forward {
		col = gfx.RGB(0xfff3cf)
		c.lamp(0, 3.34, 0.09, at.z, col)
	}
	c.lamp(-0.92, 1.28, 0.1, at.z, col)
	c.lamp(0.92, 1.28, 0.1, at.z, col)
}
