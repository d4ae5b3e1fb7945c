package scene

import (
	"math"
	"slices"

	"vialibera/game/internal/gfx"
	"vialibera/world"
)

const (
	bridgePitch             = 1500.0 // the least between two road bridges
	bridgeSoffit, bridgeTop = 7.1, 8.3
	bridgeRamp              = 130.0
	troughOffset            = 4.1 // from the centre of the outermost track
	parapetOffset           = 5.0
)

// layBridges carries roads over a double line, which has no crossings between its
// stations, wherever they hide no signal.
func (s *Scene) layBridges() {
	const clear = 420.0
	last := math.Inf(-1)
	for km := math.Ceil(metres(s.line.From)/tileLength) * tileLength; s.line.Double && km < metres(s.line.To); km += tileLength {
		near := func(g world.Signal) bool { return math.Abs(metres(g.Km)-km) < clear }
		if d := roll(km, 6); km < last+bridgePitch || !d.chance(0.3) || slices.ContainsFunc(s.line.Signals, near) ||
			s.line.SectionAt(world.Distance(km)*world.Metre) == world.None ||
			len(s.towns.over(km-100, km+100))+len(s.tunnels.over(km-clear, km+clear)) > 0 {
			continue
		}
		right, left := s.width(km)
		s.fix(thing{draw: (*painter).bridge, km: km, left: (right + left) / 2, size: (left-right)/2 + 7, radius: bridgeRamp, reach: farthest})
		s.clearings.add(km-16, km+16, clearing{-bridgeRamp, bridgeRamp})
		last = km
	}
}

// bridge draws a concrete span, whose half is the thing's size, between two embankments.
func (p *painter) bridge(t *thing, at site) {
	const half = 4.5
	end, _ := nearSide(at)
	l, front := p.lightAt(at.at(0, 0, 0)), at.moved(end*half, 0).quarter()
	soffit, wall, aside := l.on(concrete.Shade(-0.55)), l.on(concrete.Shade(-0.32)), p.lightAt(at.at(0, bridgeRamp/4, 0))
	p.face(soffit, soffit, at.at(-half, -t.size, bridgeSoffit), at.at(half, -t.size, bridgeSoffit), at.at(half, t.size, bridgeSoffit), at.at(-half, t.size, bridgeSoffit))
	for _, side := range [...]float64{-1, 1} {
		p.panel(at, side*t.size, -half, half, groundLevel, bridgeSoffit, wall.Shade(-0.25), wall)
		p.face(aside.on(grass.Mix(sunlit, 0.15)), aside.on(grass.Shade(-0.22)), front.at(side*(t.size+1), 0, groundLevel), front.at(side*(t.size+1), 0, bridgeTop),
			front.at(side*(t.size+20), 0, bridgeTop-0.4), front.at(side*bridgeRamp, 0, groundLevel))
		p.face(l.on(concrete), l.on(concrete.Shade(-0.15)), front.at(side*t.size, 0, groundLevel), front.at(side*t.size, 0, bridgeTop),
			front.at(side*(t.size+4), 0, bridgeTop), front.at(side*(t.size+1.4), 0, groundLevel))
	}
	p.panel(front, 0, -t.size-4, t.size+4, bridgeSoffit, bridgeTop, l.on(concrete.Shade(-0.2)), l.on(concrete))
	p.panel(front, 0, -t.size-4, t.size+4, bridgeTop-0.1, bridgeTop+0.2, l.on(white), l.on(white))
	screen := l.on(steel.Alpha(0.55))
	p.panel(front, 0, -t.size, t.size, bridgeTop+0.2, bridgeTop+2, screen, screen)
	for d, n := t.seed, 0.0; n < 8 && at.z < 700; n++ {
		out := (t.size + 9 + 8*n + d.between(0, 6)) * (1 - 2*math.Mod(n, 2))
		p.scrub(front.at(out, 0, d.between(0, 3.5)), d.between(1.6, 2.8), dice(d.bits()))
	}
	// Signals are sited clear of bridges, but on a fast line their lights carry past one.
	a, b := p.project(front.at(-t.size, 0, bridgeSoffit)), p.project(front.at(t.size, 0, bridgeSoffit))
	p.shining = slices.DeleteFunc(p.shining, func(s shining) bool { return (s.foot.X < a.X) == (s.foot.X < b.X) })
}

// margins draws what runs along both sides of a double line: the cable trough, and on
// a direttissima a wall with a fence on it.
func (p *painter) margins() {
	for _, side := range [...]float64{1, -1} {
		edge := func(km float64) float64 {
			right, left := p.width(km)
			return mix(right, left, (side+1)/2)
		}
		p.cut(max(p.from, metres(p.line.From)), min(p.to, metres(p.line.To)), 600, 5, edge)
		strip := func(outA, upA, outB, upB float64, a, b gfx.Color) {
			for _, s := range p.sections {
				shown := 1 - ramp(s.z, 400, 600)
				p.rung(s.at(0, side*outA, upA), s.at(0, side*outB, upB), a.Alpha(shown), b.Alpha(shown))
			}
			p.band()
		}
		if !p.region.fenced {
			strip(troughOffset, groundLevel, troughOffset+0.45, groundLevel, concrete.Shade(-0.08), concrete)
			continue
		}
		const top, mesh = 0.35, 1.5
		strip(2.9, groundLevel, parapetOffset, groundLevel, concrete.Shade(-0.22), concrete.Shade(-0.08))
		strip(parapetOffset, groundLevel, parapetOffset, top, concrete.Shade(0.1*side-0.3), concrete.Shade(0.1*side-0.12))
		strip(parapetOffset, top, parapetOffset+0.25, top, concrete.Shade(0.25), concrete.Shade(0.25))
		strip(parapetOffset, mesh, parapetOffset, mesh+0.04, steel, steel)
		p.each(5, 90, func(km, shown float64) {
			c := p.cutout(p.site(km).at(0, edge(km)+side*parapetOffset, 0))
			c.post(0, 0.06, top, mesh, steel.Alpha(shown*(1-0.5*p.rush())))
		})
	}
}

// layTerminals stands a freight terminal at the end of each branch, and its name where it leaves.
func (s *Scene) layTerminals() {
	for _, b := range s.branches {
		side, end := math.Copysign(1, float64(b.Row)), metres(b.End(b.dir))
		put := func(t thing, km, out float64) {
			t.km, t.left = km, s.rowAt(b.Row, km)+side*out
			s.clearings.add(km-t.radius, km+t.radius, clearing{t.left - t.radius, t.left + t.radius})
			s.fix(t)
		}
		put(thing{draw: (*painter).platformBoard, text: b.Branch, radius: 8, reach: 500}, b.root+branchCurve/2*sign(b.dir), 6.5)
		put(thing{draw: (*painter).goodsShed, size: 44, radius: 44, reach: farthest, lit: 0.3}, end-20*sign(b.dir), -16)
		for n := 1.0; n <= 12 && n*16 < metres(b.Length())/2; n++ {
			put(thing{draw: (*painter).containers, radius: 14, reach: 900, lit: 0.3}, end-n*16*sign(b.dir), 10)
		}
	}
}

func (p *painter) containers(t *thing, at site) {
	d := t.seed
	for n := range int(d.between(1, 4)) {
		low := groundLevel + 2.6*float64(n)
		for _, row := range [...]float64{1.3, -1.3} {
			_, side := nearSide(at)
			p.box(at.moved(0, -side*row), 12.2, 2.45, low, low+2.52, pick(&d, containerPaints))
		}
	}
}
