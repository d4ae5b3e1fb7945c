package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
)

var grass = gfx.RGB(0x74963f)

// ground draws the plain. It is flat, so its haze depends on the height in the
// window alone, and is laid over the fields in one piece.
func (p *painter) ground() {
	const fieldReach = 550
	w, l := p.window, light{gain: p.air.ambient}
	p.c.Fade(gfx.Box(w.X, p.vanishing.Y, w.W, w.Bottom()-p.vanishing.Y), l.on(grass.Shade(0.08)), l.on(grass.Shade(-0.14)))
	for n := tileAt(p.from); n <= tileAt(p.to); n++ {
		km := float64(n) * tileLength
		if ahead := p.ahead(km + tileLength/2); ahead < fieldReach {
			a, b := p.site(km-0.2), p.site(km+tileLength+0.2)
			for _, f := range &p.tile(n).fields {
				p.field(a, b, f, l, ahead)
			}
		}
	}
	p.mottle(l)
	p.groundHaze()
	if p.Weather == sim.Night {
		pool := gfx.RGB(0x8f9c52).Alpha(0.5)
		p.puff(p.project(vec{0, groundLevel, 19}), p.focal*0.36, p.focal*0.165, 0.3, pool, pool)
	}
}

func (p *painter) field(a, b site, f field, l light, ahead float64) {
	const furrowReach, furrowPitch = 150.0, 2.3
	strip := func(from, to float64, col gfx.Color) {
		p.face(col, col, a.at(0, from, groundLevel), a.at(0, to, groundLevel), b.at(0, to, groundLevel), b.at(0, from, groundLevel))
	}
	strip(f.inner, f.outer, l.on(f.color))
	if f.furrow.A == 0 || ahead > furrowReach || math.Abs(f.outer) > fieldEdges[1] || p.Weather == sim.Night {
		return
	}
	col, side := l.on(f.furrow).Alpha(1-ramp(ahead, furrowReach/2, furrowReach)), math.Copysign(1, f.outer)
	for at := math.Abs(f.inner) + 0.5; at < fieldEdges[1]-1; at += furrowPitch {
		strip(side*at, side*(at+0.9), col)
	}
}

// each calls draw at every multiple of pitch from the foot of the window to
// reach, farthest first, with how much of it shows as it comes into view.
func (p *painter) each(pitch, reach float64, draw func(km, shown float64)) {
	first := math.Floor((p.km*p.forward + reach) / pitch)
	for n := first; n*pitch-p.km*p.forward > 0.8*p.closest(); n-- {
		km := n * pitch * p.forward
		if p.from <= km && km <= p.to {
			draw(km, 1-ease(p.ahead(km), 0.45*reach, reach))
		}
	}
}

// mottle breaks up the verges with dry and lush patches.
func (p *painter) mottle(l light) {
	p.each(5, 75, func(km, shown float64) {
		d := roll(km, 1)
		v := p.site(km).at(0, math.Copysign(d.between(3.5, 7.5), d.between(-1, 1)), groundLevel)
		col := l.on(gfx.RGB(0x4c7430).Mix(gfx.RGB(0xb4b562), d.between(0, 1))).Alpha(0.6 * shown)
		k := p.focal / max(v.z, nearest)
		p.puff(p.project(v), 2.2*k, 14*k/max(v.z, 10), 0.3, col, col)
	})
}

func (p *painter) groundHaze() {
	w, last := p.window, 120.0
	if p.Weather == sim.Fog {
		last = p.closest() * 0.8
	}
	p.stops = p.stops[:0]
	row := func(y, haze float64) {
		col := p.air.haze.Alpha(haze)
		p.stops = append(p.stops, gfx.Stop{Pt: gfx.XY(w.X, y), Color: col}, gfx.Stop{Pt: gfx.XY(w.Right(), y), Color: col})
	}
	row(p.vanishing.Y-0.5, p.haze(p.depth))
	z := p.depth
	for ; z > last; z *= 0.75 {
		row(p.project(vec{0, groundLevel, z}).Y, p.haze(z))
	}
	row(p.project(vec{0, groundLevel, z}).Y, 0)
	p.c.Mesh(2, p.stops)
}

// tufts draws the grass and the flowers beside the ballast.
func (p *painter) tufts() {
	flowers := [...]gfx.Color{gfx.RGB(0xf2efdc), gfx.RGB(0xd9482f), gfx.RGB(0xecd24e)}
	p.each(0.8, 40, func(km, shown float64) {
		if len(p.roads.over(km-1, km+1)) > 0 {
			return
		}
		shown *= 1 - p.rush()
		d, at := roll(km, 2), p.site(km)
		right, left := p.width(km)
		for _, edge := range [...]float64{right - d.between(3, 7), left + d.between(3, 7)} {
			c := p.cutout(at.at(0, edge, groundLevel))
			if p.outside(c.foot) != 0 {
				continue
			}
			root := c.light.on(grass.Shade(-0.32)).Alpha(shown)
			tip := c.light.on(grass.Mix(gfx.RGB(0xcfd07a), d.between(0, 0.8))).Alpha(shown)
			height := d.between(0.14, 0.36)
			for _, x := range [...]float64{-0.07, 0, 0.07} {
				p.c.Triangle(gfx.Stop{Pt: c.at(x-0.035, 0), Color: root}, gfx.Stop{Pt: c.at(x+0.035, 0), Color: root},
					gfx.Stop{Pt: c.at(2.4*x+0.03, height*(1-3*math.Abs(x))), Color: tip})
			}
			if height > 0.33 {
				c.rect(0.03, 0.06, height-0.03, height+0.03, flowers[int(math.Abs(km)/40)%len(flowers)].Alpha(shown))
			}
		}
	})
}
