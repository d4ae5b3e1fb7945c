package scene

import (
	"math"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	canopyBay, canopyHeight = 12.0, 4.6
	canopyShare             = 0.45 // of the platform's length
)

// furnishIsland gives a platform between two tracks its canopy, lamps, boards and people.
func (s *Scene) furnishIsland(place *world.Place, f platform) {
	from, to := metres(place.Platform.From), metres(place.Platform.To)
	middle, d := (from+to)/2, roll(from, f.edge)
	put := func(draw func(*painter, *thing, site), km, in, size, reach float64) {
		s.fix(thing{draw: draw, km: km, left: f.at(in), size: size, radius: canopyBay, reach: reach, lit: platformLight, text: strings.ToUpper(place.Name)})
	}
	bays := max(1, math.Floor((to-from)*canopyShare/2/canopyBay))
	for n := -bays; n <= bays; n++ {
		// The id tells the bay at each end of the roof: -1 or 1.
		bay := thing{draw: (*painter).canopy, km: middle + n*canopyBay, left: f.at(f.width / 2), size: f.width - 0.6, id: int32(n / bays)}
		bay.radius, bay.reach, bay.lit = canopyBay, 800, platformLight
		s.fix(bay)
	}
	for km := f.first; km < to; km += f.pitch {
		if math.Abs(km-middle) > (bays+1)*canopyBay {
			put((*painter).platformLamp, km, f.width/2, f.side, 600)
		}
	}
	for _, end := range [...]float64{from, to} {
		put((*painter).platformEnd, end, (f.width-platformWidth+1.2)/2, f.side, 400)
		put((*painter).platformBoard, mix(end, middle, 0.1), f.width/2, 0, 600)
		put((*painter).bench, mix(end, middle, 0.75), f.width/2, f.side, 120)
	}
	for range 7 {
		put((*painter).passenger, mix(from, to, d.between(0.2, 0.8)), d.between(1.3, f.width-1.3), 0, 220)
	}
}

// canopy draws one bay of a platform's roof, as wide as the thing's size, on its column.
func (p *painter) canopy(t *thing, at site) {
	const half, edge = canopyBay/2 + 0.02, 0.4
	l, w := p.lightAt(at.at(0, 0, 0)), t.size/2
	soffit := l.on(concrete.Shade(-0.3))
	p.face(soffit, soffit, at.at(-half, -w, canopyHeight), at.at(half, -w, canopyHeight), at.at(half, w, canopyHeight), at.at(-half, w, canopyHeight))
	end, side := nearSide(at)
	fascia := l.on(white.Shade(-0.12))
	p.panel(at, side*w, -half, half, canopyHeight, canopyHeight+edge, fascia, fascia)
	if t.id == int32(end) {
		p.panel(at.quarter(), -end*half, -w, w, canopyHeight, canopyHeight+edge, fascia, fascia)
	}
	if at.z < nearest || at.z > 350 {
		return
	}
	c := p.cutout(at.at(0, 0, 0))
	c.post(0, 0.32, platformHeight, canopyHeight, gfx.RGB(0x8d9aa6))
	c.poly(steel, steel, -w+0.3, canopyHeight, w-0.3, canopyHeight, 0.16, canopyHeight-0.45, -0.16, canopyHeight-0.45)
	if p.Weather != sim.Day {
		c.lamp(side*p.forward*-w/2, canopyHeight-0.3, 0.1, at.z, lampColor)
	}
}
