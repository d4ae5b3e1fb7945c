package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

const storey = 3.1

var (
	plasters = []gfx.Color{gfx.RGB(0xf0e4c8), gfx.RGB(0xe9c88d), gfx.RGB(0xe3b49a), gfx.RGB(0xf1eee4), gfx.RGB(0xd9cdb4)}
	shutters = []gfx.Color{gfx.RGB(0x3f6247), gfx.RGB(0x6b4630)}
	roofTile = gfx.RGB(0xb4593a)
)

// A building has plastered walls and a tiled roof whose ridge runs along its site.
type building struct {
	length, width, floor, eaves float64
	rise, hip                   float64 // of the ridge above the eaves, and in from the ends
	wall, shutter               gfx.Color
	storeys                     int
	doors                       bool // in place of the lowest windows
	seed                        dice
}

func (p *painter) building(at site, b building) {
	l := p.lightAt(at.at(0, 0, 0))
	along, left := at.eye()
	x, y := math.Copysign(b.length/2, along), math.Copysign(b.width/2, left)
	ox, oy := x+math.Copysign(0.6, x), y+math.Copysign(0.6, y) // the roof overhangs
	rx, ridge := ox-math.Copysign(b.hip, x), b.eaves+b.rise
	tiles, dark := l.on(roofTile.Shade(b.seed.between(-0.15, 0.1))), l.on(roofTile.Shade(-0.62))
	if b.hip == 0 {
		p.face(dark, dark, at.at(ox, -oy, b.eaves), at.at(ox, 0, ridge), at.at(x-math.Copysign(1, x), 0, ridge), at.at(-ox, -oy, b.eaves))
	}
	if at.z < 200 {
		p.face(dark, dark, at.at(ox, oy, b.eaves), at.at(-ox, oy, b.eaves), at.at(-ox, -oy, b.eaves), at.at(ox, -oy, b.eaves))
	}
	if math.Abs(left) > b.width/2 {
		p.wall(at, y, b.length, b.wall.Shade(-0.14+0.08*math.Copysign(1, left)), &b, l)
	}
	if math.Abs(along) > b.length/2 {
		if gable := l.on(b.wall.Shade(-0.1)); b.hip == 0 {
			p.face(gable, gable, at.at(x, y, b.eaves-0.2), at.at(x, y, b.eaves+0.1), at.at(x, 0, ridge-0.1), at.at(x, -y, b.eaves+0.1), at.at(x, -y, b.eaves-0.2))
		}
		p.wall(at.quarter(), -x, b.width, b.wall, &b, l)
	}
	if (math.Abs(left)-math.Abs(oy))*b.rise > (b.eaves-eyeHeight)*math.Abs(oy) {
		p.face(tiles, tiles.Mix(dark, 0.3), at.at(ox, oy, b.eaves), at.at(rx, 0, ridge), at.at(-rx, 0, ridge), at.at(-ox, oy, b.eaves))
	}
	if b.hip == 0 && at.z < 400 {
		p.rod(at.at(ox, oy, b.eaves), at.at(ox, 0, ridge), 0.3, roofTile)
		p.rod(at.at(ox, -oy, b.eaves), at.at(ox, 0, ridge), 0.3, roofTile)
	} else if b.hip > 0 && (math.Abs(along)-math.Abs(ox))*b.rise > (b.eaves-eyeHeight)*b.hip {
		p.face(tiles.Mix(l.on(white), 0.12), tiles, at.at(ox, oy, b.eaves), at.at(rx, 0, ridge), at.at(ox, -oy, b.eaves))
	}
}

// wall draws the wall that lies left of a site, with its windows.
func (p *painter) wall(at site, left, length float64, col gfx.Color, b *building, l light) {
	p.panel(at, left, -length/2, length/2, groundLevel, b.eaves, l.on(col.Shade(-0.1)), l.on(col))
	flat := func(x, width, low, high float64, c gfx.Color) {
		p.panel(at, left, x-width/2, x+width/2, low, high, c, c)
	}
	bays := math.Floor(length / 3.2)
	breadth := math.Abs(p.project(at.at(-length/2, left, 0)).X-p.project(at.at(length/2, left, 0)).X) / length
	if breadth > 5 {
		flat(0, length, groundLevel, b.floor+0.7, l.on(col.Mix(steel, 0.55)))
	}
	if b.doors && b.storeys > 1 {
		flat(0, length, b.floor+3.6, b.floor+3.85, l.on(white))
	}
	pitch := (b.eaves - b.floor) / float64(max(1, b.storeys))
	for n := range b.storeys * int(bays) {
		x := (float64(n/b.storeys)+0.5)/bays*length - length/2
		low := b.floor + float64(n%b.storeys)*pitch + 1
		high, pane := low+pitch*0.46, l.on(glass).Alpha(ramp(breadth, 2, 2.8))
		if d := b.seed + dice(n) + dice(length); p.Weather == sim.Night && d.chance(0.45) {
			pane = p.glowing(at.z).on(lampColor)
		}
		if pane.A == 0 {
			continue
		}
		if b.doors && n%b.storeys == 0 {
			low = b.floor
			flat(x, 1.6, low, high+0.25, l.on(white).Alpha(ramp(breadth, 2, 3)))
		} else if breadth > 6 {
			flat(x, 1.9, low, high, l.on(b.shutter).Alpha(ramp(breadth, 6, 8)))
		}
		if breadth > 6 {
			flat(x, 0.95, low, high, pane)
		} else if a, b := at.at(x-0.5, left, high), at.at(x+0.5, left, low); a.z > nearest && b.z > nearest {
			p.speck(p.project(a), p.project(b), pane)
		}
	}
}

func (p *painter) house(t *thing, at site) {
	d := t.seed
	b := building{
		length: d.between(10, 16), width: d.between(7, 9), floor: groundLevel, rise: 2, storeys: 2,
		wall: pick(&d, plasters), shutter: pick(&d, shutters), seed: d,
	}
	if d.chance(0.2) {
		b.storeys = 3
	}
	if d.chance(0.45) {
		b.hip = 4
	}
	if d.chance(0.55) {
		at = at.quarter()
	}
	b.eaves = b.floor + storey*float64(b.storeys)
	if c := p.cutout(at.at(1.5, 0, b.eaves)); c.scale > 5 {
		c.rect(0, 0.6, 1, 2.8, b.wall.Shade(-0.25))
	}
	p.building(at, b)
}

// campanile draws a church and its bell tower, with a Venetian spire.
func (p *painter) campanile(t *thing, at site) {
	stone := gfx.RGB(0xe2d5b8)
	nave := building{length: 22, width: 11, floor: groundLevel, eaves: 10, rise: 3, wall: plasters[3], seed: t.seed}
	p.building(at.moved(0, math.Copysign(11, t.left)), nave)
	p.lamplight = 0.4
	p.box(at, 5, 5, groundLevel, 29, stone)
	c := p.cutout(at.at(-2.5*p.forward, 0, 0))
	c.rect(0, 5.8, 22.3, 22.9, white)
	c.rect(0, 5.8, 28.6, 29.4, white)
	for _, x := range [...]float64{-1, 1} {
		c.poly(glass, glass, x-0.6, 23.8, x-0.6, 26.8, x, 27.6, x+0.6, 26.8, x+0.6, 23.8)
	}
	c.disc(0, 19.3, 1.3, white)
	c.rect(0, 0.2, 19.2, 20.3, black)
	c = p.cutout(at.at(0, 0, 0))
	c.rect(0, 3.8, 29.4, 31.5, stone.Shade(-0.1))
	c.poly(roofTile, roofTile, -2.2, 31.5, 0, 40, 2.2, 31.5)
	c.poly(roofTile.Shade(-0.3), roofTile.Shade(-0.3), 0.6, 31.5, 0, 40, 2.2, 31.5)
}

// stationBuilding draws the two storeys and low wings of an Italian station.
func (p *painter) stationBuilding(t *thing, at site) {
	d := t.seed
	main := building{
		length: 17, width: stationWidth, floor: platformHeight, eaves: 8.4, rise: 2.4, hip: 5, storeys: 2, doors: true,
		wall: pick(&d, plasters[1:3]), shutter: shutters[0], seed: d,
	}
	wing := main
	wing.length, wing.width, wing.eaves, wing.rise, wing.storeys, wing.hip = 7, stationWidth-2, 4.4, 1.6, 1, 3
	p.building(at.moved(12*p.forward, 0), wing)
	p.building(at, main)
	if along, _ := at.eye(); math.Abs(along) > 12 {
		c := p.cutout(at.at(-main.length/2*p.forward, 0, 0))
		c.nameBoard(t.text, 7.55, 6, 0.75)
	}
	p.building(at.moved(-12*p.forward, 0), wing)
}
