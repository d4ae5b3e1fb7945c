package scene

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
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

// What the end of a vehicle that faces the eye is to its train.
const (
	coupledEnd int32 = iota
	headEnd
	tailEnd
)

var endLights = [...]gfx.Color{headEnd: gfx.RGB(0xfff3cf), tailEnd: gfx.RGB(0xff2a1e)}

// sliceTrains turns the other trains into things, a vehicle at a time.
func (p *painter) sliceTrains() {
	p.moving = p.moving[:0]
	for i := range p.World.Trains {
		t := &p.World.Trains[i]
		if world.TrainID(i) == p.Train || t.Absent || metres(t.From) > p.to || metres(t.To) < p.from {
			continue
		}
		front := metres(t.Head()) + glide(t, p.Ahead)
		for n, unit := range t.Units {
			// A unit's Stock is that of all it hauls, but keeps the unit's own ID.
			stock, end := p.stocks[p.World.Trains[unit].Stock.ID], coupledEnd
			switch oncoming := sign(t.Dir) != p.forward; {
			case oncoming && n == 0:
				end = headEnd
			case !oncoming && n == len(t.Units)-1:
				end = tailEnd
			}
			length := metres(stock.Length)
			if len(stock.Cars) > 0 {
				p.formed(t, &stock, front, end)
			} else {
				p.vehicle(t, stock.ID, front-sign(t.Dir)*length/2, length, end)
			}
			front -= sign(t.Dir) * length
		}
	}
}

// riding returns a thing of some length that lies along a train's track at km.
func (p *painter) riding(t *world.Train, km, size float64) thing {
	base := max(1, 0.6*size)
	a, _ := p.under(t, km-base/2)
	b, _ := p.under(t, km+base/2)
	return thing{
		km: km, left: (a + b) / 2, pose: p.plan.at(km).aside((a + b) / 2).turned(math.Atan((b - a) / base)),
		size: size, radius: 2 + size/2, reach: farthest, lit: 0.2,
	}
}

// vehicle adds one unit of a train. A railcar is long, so it is cut into things short
// enough to be sorted among the platforms' lamps and the signals that it passes.
func (p *painter) vehicle(t *world.Train, stock string, middle, length float64, end int32) {
	put := func(draw func(*painter, *thing, site), km, size float64, id int32) {
		it := p.riding(t, km, size)
		it.draw, it.id, it.text = draw, id, stock
		p.moving = append(p.moving, it)
	}
	switch stock {
	case "wagon":
		put((*painter).wagon, middle, length, end)
	case "d145":
		put((*painter).shunter, middle, length, end)
	default:
		length -= bufferReach
		count := max(1, int(length/sliceLength))
		size := length / float64(count)
		for n := range count {
			put((*painter).trainSide, middle-length/2+(float64(n)+0.5)*size, size, int32(min(n, count-1-n)))
		}
		put((*painter).trainEnd, middle-p.forward*length/2, 0, end)
	}
}

// hideLights puts out the lights of the signals, all further off, that a slice of a
// train stands in front of.
func (p *painter) hideLights(at site) {
	const height = 3.85
	if at.z < nearest {
		return
	}
	c := p.cutout(at.at(0, 0, 0))
	body := gfx.Around(c.at(0, height/2), 2*bodyHalf*c.scale, height*c.scale)
	p.shining = slices.DeleteFunc(p.shining, func(s shining) bool { return body.Has(s.middle()) })
}

// trainSide draws a slice that is the id-th from the nearer end of its railcar.
func (p *painter) trainSide(t *thing, at site) {
	_, eye := at.eye()
	if math.Abs(eye) < bodyHalf || at.z < 2.2 {
		return
	}
	side, half := math.Copysign(1, eye), t.size/2+0.01
	p.hideLights(at)
	if at.z > 350 {
		p.stripe(at, side, -half, half, plank{0.5, 3.6, 0, 0, liveryBody.Mix(liveryBand, 0.4)})
		return
	}
	for _, k := range planks {
		p.stripe(at, side, -half, half, k)
	}
	l := p.lightAt(at.at(0, 0, 0))
	top, bottom := p.paneColors(at)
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
// red at its tail, none between two units.
func (p *painter) trainEnd(t *thing, at site) {
	if at.z < nearest {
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
	col := endLights[t.id]
	switch t.id {
	case coupledEnd:
		return
	case headEnd:
		c.lamp(0, 3.34, 0.09, at.z, col)
	}
	c.lamp(-0.92, 1.28, 0.1, at.z, col)
	c.lamp(0.92, 1.28, 0.1, at.z, col)
}
