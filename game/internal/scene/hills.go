package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	hillReach, hillHalf         = 3600.0, 640.0
	cuttingLength, cuttingWidth = 130.0, 45.0 // before each mouth of a tunnel
	bankLength                  = cuttingLength / 8
	headwall                    = 2.4 // round the arch
)

var masonry = gfx.RGB(0xb3a791)

// hillRows are how far behind the portal the hill's contours lie, from the crest down.
var hillRows = [...]float64{260, 150, 70, 24, 3}

// hillHeight returns the height of the hill over a tunnel, some way in and to the left.
func (s *Scene) hillHeight(t *stretch[bore], in, left float64) float64 {
	bulk := 1 - ease(math.Abs(left), 0, hillHalf)
	rough := 1 + 0.22*noise(left/130+in/90, t.from)
	return groundLevel + bulk*(t.item.crown+headwall+s.region.hill*rough*math.Sin(math.Pi/2*in/hillRows[0]))
}

// hill draws the wooded slope in which a tunnel begins some way ahead, and the tunnel.
func (p *painter) hill(t *stretch[bore], ahead float64) {
	const columns = 27
	reach := hillReach
	if p.Weather == sim.Fog {
		reach = p.depth
	}
	at := p.site(p.km + ahead*p.forward)
	if ahead > reach || at.z < nearest {
		return
	}
	shown := 1 - ramp(ahead, 0.75*reach, reach)
	spot := func(in, left float64) vec { return at.at(in*p.forward, left, p.hillHeight(t, in, left)) }
	p.opacity, p.stops = shown, p.stops[:0]
	for row := -1; row <= len(hillRows); row++ {
		in := hillRows[max(0, min(row, len(hillRows)-1))]
		for i := range columns {
			f := 2*float64(i)/(columns-1) - 1
			left := hillHalf * f * math.Abs(f)
			v, col := spot(in, left), grass.Mix(shaded, 0.42+0.15*in/hillRows[0]+0.12*lattice(float64(i), in))
			if row == len(hillRows) {
				v.y, col = groundLevel, grass.Mix(shaded, 0.2)
			}
			stop := p.stop(v, col)
			if row < 0 {
				stop.Y, stop.Color.A = stop.Y-1.2*p.c.Pixel(), 0
			}
			p.stops = append(p.stops, stop)
		}
	}
	p.c.Mesh(columns, p.stops)
	p.hillWood(roll(t.from, p.forward), spot, shown*(1-ramp(ahead, 2200, 3000)))
	p.opacity = 1
	mouth := p.opening(t.item, ahead)
	if ahead < min(p.depth, 900) && mouth.W > 0 && mouth.H > 0 {
		p.c.Clipped(mouth, func() { p.tunnel(t) })
	}
	gloom := underground.haze.Alpha(ramp(ahead, 600, 900) * shown)
	p.c.Fill(mouth, gloom)
	p.c.Fill(mouth, p.air.haze.Alpha(p.haze(at.z)*shown))
	p.opacity = max(shown, p.haze(at.z))
	p.headwall(t.item, at)
	p.opacity = 1
}

// hillWood draws the trees on a hill, from its crest down.
func (p *painter) hillWood(d dice, spot func(in, left float64) vec, shown float64) {
	const trees = 130
	for n := 0.0; n < trees && shown > 0; n++ {
		f, in := 2*math.Mod(n*math.Phi+d.between(0, 0.1), 1)-1, hillRows[0]*math.Pow(1-n/trees, 1.6)+8
		v, size := spot(in, (60+2*in)*f), d.between(4, 6.5)+in/40
		tone, seed := pick(&d, leaves).Mix(shaded, 0.2), dice(d.bits())
		p.opacity = shown
		c := p.cutout(v)
		if r := size * c.scale; v.z > nearest && c.foot.Y > p.window.Y-r && math.Abs(c.foot.X-p.vanishing.X) < p.window.W/2+2*r {
			p.c.Blob(c.outline(mass{0, 0.45 * size, size, 0.8 * size, 0.2, tone, seed}), p.stops, 1+p.c.Pixel()/max(r, 1))
		}
	}
}

// headwall draws the masonry round a tunnel's mouth.
func (p *painter) headwall(b bore, at site) {
	half, top, l := b.half+headwall, b.crown+headwall, p.lightAt(at.at(0, 0, 0))
	grown := func(i int, by float64) vec {
		left, up := bore{b.centre, b.half + by, b.crown + by}.arch(i)
		return at.at(0, left, up)
	}
	stop := func(v vec, col gfx.Color) gfx.Stop { return gfx.Stop{Pt: p.project(v), Color: l.on(col)} }
	p.stops = p.stops[:0]
	for i := range archPoints {
		left, up := b.arch(i)
		if side := float64(i - archPoints/2); math.Abs(side) >= 3 {
			left = b.centre - math.Copysign(half, side)
		}
		if i > 3 && i < archPoints-4 {
			up = top
		}
		p.stops = append(p.stops, stop(grown(i, 0.05), masonry.Shade(-0.16)), stop(at.at(0, left, up), masonry.Shade(-0.24)))
	}
	p.c.Mesh(2, p.stops)
	for i := range archPoints - 1 {
		stone := l.on(masonry.Shade(0.1 + 0.16*float64(i%2)))
		p.face(stone, stone, grown(i, 0), grown(i, 0.75), grown(i+1, 0.75), grown(i+1, 0))
	}
	coping, shadow := l.on(masonry.Shade(0.25)), l.on(black.Alpha(0.3))
	p.panel(at.quarter(), 0, b.centre-half, b.centre+half, top-0.6, top, shadow, shadow.Alpha(0))
	p.panel(at.quarter(), 0, b.centre-half-0.3, b.centre+half+0.3, top-0.1, top+0.45, coping, coping)
}

// layCutting stands the banks that rise on both sides towards a tunnel's mouth, which opens in dir.
func (s *Scene) layCutting(tunnel int, mouth float64, dir world.Direction) {
	b := s.tunnels[tunnel].item
	for out := bankLength / 2; out < cuttingLength; out += bankLength {
		for _, side := range [...]float64{-1, 1} {
			toe := b.centre + side*(b.half+headwall-0.6)
			s.fix(thing{draw: (*painter).bank, km: mouth + out*sign(dir), left: toe, size: mouth, id: int32(tunnel), radius: cuttingWidth, reach: farthest})
		}
	}
}

// bank draws one length of a cutting's side, with its scrub. The thing's size is where the mouth is.
func (p *painter) bank(t *thing, at site) {
	const slope = 1.1
	b, rock := p.tunnels[t.id].item, gfx.RGB(0x9a8f72)
	side, top := math.Copysign(1, t.left-b.centre), b.crown+headwall
	rise := func(km float64) float64 { return 1 - ease(math.Abs(km-t.size), 0, cuttingLength) }
	if p.ahead(t.km)+bankLength/2 < 2 {
		return
	}
	p.stops = p.stops[:0]
	for _, end := range [...]float64{1, -1} {
		km := p.km + max(2, p.ahead(t.km)+end*bankLength/2)*p.forward
		s, high := p.site(km), rise(km)
		green, height := grass.Shade(high*(0.06*side-0.06+0.1*noise(km/bankLength, side))), high*top
		for _, k := range [...]struct {
			out, up float64
			color   gfx.Color
		}{
			{cuttingWidth, 0, grass}, {cuttingWidth / 2, 0.9, green}, {slope*height + 0.5, 1, green.Mix(sunlit, 0.2*high)},
			{0.45 * slope * height, 0.45, green.Mix(shaded, 0.22*high)}, {0.2 * slope * height, 0.2, green.Mix(rock, 0.8*high)}, {0, 0, green.Mix(rock.Shade(-0.3), high)},
		} {
			p.stops = append(p.stops, p.stop(s.at(0, t.left+side*k.out, groundLevel+k.up*height), k.color.Alpha(ramp(high, 0, 0.04))))
		}
	}
	p.c.Mesh(6, p.stops)
	for d, up := t.seed, 1.0; up > 0.3 && at.z < 500; up -= 0.3 {
		height := up * d.between(0.85, 1) * top * rise(t.km)
		p.scrub(at.at(0, side*(slope*height+2), groundLevel+height+0.6*rise(t.km)), d.between(0.8, 1.3)*(0.6+up), dice(d.bits()))
	}
}

// scrub draws a low bush of some radius on a slope.
func (p *painter) scrub(foot vec, radius float64, d dice) {
	if c := p.cutout(foot); foot.z > 4*nearest && math.Abs(foot.x)-radius < foot.z*p.spread && radius*c.scale > 2 {
		c.crown(0.4*radius, radius, 0.7*radius, 0.2, pick(&d, leaves), d)
	}
}
