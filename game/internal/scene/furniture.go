package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

var (
	boardBlue = gfx.RGB(0x16388c)
	clothes   = []gfx.Color{gfx.RGB(0x2f4f7f), gfx.RGB(0xa8523c), gfx.RGB(0xd8cfba), gfx.RGB(0x4b6b5e), gfx.RGB(0x6d4a78), gfx.RGB(0xc9953a)}
	skins     = []gfx.Color{gfx.RGB(0xe6b897), gfx.RGB(0xd5a07a), gfx.RGB(0x9a6a4a)}
	hairs     = []gfx.Color{gfx.RGB(0x2b211b), gfx.RGB(0x6a4a2c), gfx.RGB(0xb5b0a8)}
)

// outward returns 1 if the back of a thing's platform is to the right in the
// window, and -1 if it is to the left.
func (p *painter) outward(t *thing) float64 { return -t.size * p.forward }

func (c *cutout) nameBoard(name string, y, width, height float64) {
	c.rect(0, width, y-height/2, y+height/2, white)
	c.rect(0, width-0.08, y-height/2+0.04, y+height/2-0.04, boardBlue)
	c.write(name, 0, y, c.fitted(name, width-0.35, height*0.72), white)
}

func (p *painter) platformBoard(t *thing, at site) {
	c := p.cutout(at.at(0, 0, platformHeight)).reflective(at.z)
	c.post(-1.45, 0.08, 0, 2.6, steel)
	c.post(1.45, 0.08, 0, 2.6, steel)
	c.nameBoard(t.text, 2.85, 3.6, 0.68)
}

func (p *painter) platformLamp(t *thing, at site) {
	c, in := p.cutout(at.at(0, 0, platformHeight)), -p.outward(t)
	c.post(0, 0.11, 0, 5, steel.Shade(-0.2))
	c.poly(steel, steel.Shade(-0.3), 0, 4.92, 0, 5.02, in*0.9, 5.14, in*0.95, 4.98)
	if p.Weather != sim.Day {
		c.lamp(in*0.65, 4.92, 0.13, at.z, lampColor)
	}
}

// platformEnd draws the railing that shows a driver where the platform stops.
func (p *painter) platformEnd(t *thing, at site) {
	c, out := p.cutout(at.at(0, 0, platformHeight)).reflective(at.z), p.outward(t)
	const width = platformWidth - 1.2
	for n := 0; n < 4 && c.scale > 5; n++ {
		c.post(out*width*float64(n)/3, 0.08, 0, 1.15, white)
	}
	c.rect(out*width/2, width, 0.5, 0.57, white)
	c.rect(out*width/2, width, 1, 1.16, white)
	for n := range 4 {
		c.rect(out*width*(float64(n)*2+0.5)/7, width/7, 1, 1.16, warning)
	}
}

func (p *painter) bench(t *thing, at site) {
	wood := gfx.RGB(0x8a5d38)
	p.box(at.moved(0, t.size*0.25), 1.8, 0.06, platformHeight+0.5, platformHeight+0.9, wood)
	p.box(at, 1.5, 0.3, platformHeight, platformHeight+0.4, steel.Shade(-0.5))
	p.box(at, 1.8, 0.5, platformHeight+0.4, platformHeight+0.47, wood)
}

func (p *painter) shelter(t *thing, at site) {
	const half, depth, floor, roof = 3.0, 0.85, platformHeight, platformHeight + 2.55
	l, back := p.lightAt(at.at(0, 0, 0)), t.size*depth
	pane, frame := l.on(gfx.RGB(0xa9cfdc).Alpha(0.5)), boardBlue.Shade(0.1)
	p.panel(at, back, -half, half, floor+0.2, roof, pane, pane)
	for _, along := range [...]float64{half * p.forward, 0, -half * p.forward} {
		if along != 0 {
			p.panel(at.quarter(), -along, -depth, depth, floor+0.2, roof, pane, pane)
		} else {
			p.bench(t, at)
		}
		p.rod(at.at(along, back, floor), at.at(along, back, roof), 0.1, frame)
		p.rod(at.at(along, -back, floor), at.at(along, -back, roof), 0.1, frame)
	}
	p.box(at.moved(0, -back*0.3), 2*half+0.6, 2*depth+0.9, roof, roof+0.25, frame)
}

func (p *painter) passenger(t *thing, at site) {
	d := t.seed
	c := p.cutout(at.at(0, 0, platformHeight))
	c.scale *= d.between(0.92, 1.06)
	coat, trousers, skin := pick(&d, clothes), pick(&d, clothes).Shade(-0.55), pick(&d, skins)
	c.shadow(0.4, at.z)
	for _, x := range [...]float64{-1, 1} {
		c.poly(trousers, trousers, x*0.05, 0, x*0.01, 0.9, x*0.19, 0.9, x*0.16, 0)
		if c.scale > 14 {
			c.poly(coat.Shade(-0.2), coat.Shade(-0.3), x*0.22, 0.82, x*0.16, 1.4, x*0.25, 1.42, x*0.3, 0.84)
		}
	}
	c.poly(coat, coat.Shade(-0.2), -0.2, 0.8, -0.22, 1.41, -0.07, 1.5, 0.07, 1.5, 0.22, 1.41, 0.2, 0.8)
	c.disc(0, 1.65, 0.125, pick(&d, hairs))
	c.disc(math.Copysign(0.025, -at.x), 1.61, 0.095, skin)
	if d.chance(0.5) && c.scale > 14 {
		c.rect(0.34, 0.2, 0.45, 0.82, pick(&d, clothes).Shade(-0.3))
	}
}
