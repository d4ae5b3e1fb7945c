package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/sim"
	"vialibera/world"
)

const (
	signalOffset = rowSpacing / 2 // from the centre of its track
	lowestLamp   = 4.3
	lampSpacing  = 0.86
	targetRadius = 0.45
	lensRadius   = 0.17
	// legibleScale is the fewest layout units to a metre at which a head in sight
	// is drawn: far away it is larger than life, so that its lights stay apart.
	legibleScale = 9.0
)

var lightColors = [...]gfx.Color{world.Red: gfx.RGB(0xff2b22), world.Yellow: gfx.RGB(0xffbe14), world.Green: gfx.RGB(0x14f08c)}

// A head is a signal's targets, one to a lamp, with the lowest at its foot.
type head struct {
	cutout
	lamps  int
	square bool
}

// shining is a signal whose lights are yet to be drawn.
type shining struct {
	head
	id       world.SignalID
	strength float64
}

func aspectLetters() map[world.Aspect]string {
	letters := map[world.Aspect]string{}
	for o := world.NextClear; o <= world.Next100; o++ {
		for n := range 4 {
			a := world.Aspect{Proceed: n&1 != 0, Diverging: n&2 != 0, Outlook: o}
			letters[a] = a.String()
		}
	}
	return letters
}

func (s *Scene) laySignals() {
	for i := range s.line.Signals {
		id, signal := world.SignalID(i), &s.line.Signals[i]
		s.lamps = append(s.lamps, lampsNeeded(s.line, id))
		left := float64(signal.Row)*rowSpacing + float64(signal.Side)*sign(signal.Dir)*signalOffset
		s.fix(thing{draw: (*painter).signal, km: metres(signal.Km), left: left, dir: signal.Dir, id: int32(i), radius: 2, reach: farthest})
		s.layDistanceBoards(id)
	}
}

func (s *Scene) head(c cutout, id world.SignalID, a world.Aspect) head {
	lamps := s.lamps[id]
	for i, l := range a.Lights() {
		if l.Colour != world.Dark {
			lamps = max(lamps, i+1)
		}
	}
	return head{c, lamps, s.line.Signals[id].Side == world.Right}
}

// level returns the height of the i-th lamp from the top.
func (h *head) level(i int) float64 { return float64(h.lamps-1-i) * lampSpacing }

func (h *head) plate(y, radius float64, col gfx.Color) {
	if h.square {
		h.rect(0, 1.9*radius, y-0.95*radius, y+0.95*radius, col)
	} else {
		h.disc(0, y, radius, col)
	}
}

func (h *head) front() {
	for i := range h.lamps {
		y := h.level(i)
		h.plate(y, targetRadius, white)
		h.plate(y, targetRadius-0.055, black)
		if h.scale > 20 {
			h.disc(0, y+0.025, lensRadius+0.055, gfx.RGB(0x3a3f45))
			h.disc(0, y-0.005, lensRadius+0.035, gfx.RGB(0x050607))
			h.disc(0, y, lensRadius, gfx.RGB(0x1c2328))
		}
	}
}

func (h *head) back() {
	for i := range h.lamps {
		h.plate(h.level(i), targetRadius, steel.Shade(-0.35))
		h.rect(0, 0.34, h.level(i)-0.22, h.level(i)+0.22, steel)
	}
}

// shine draws the lamps that are lit at this beat, with a halo of some metres.
func (h *head) shine(a world.Aspect, beat, strength, halo float64) {
	c, r := h.p.c, max(lensRadius*h.scale, 2.7)
	each := func(draw func(at gfx.Pt, col gfx.Color)) {
		for i, l := range a.Lights() {
			if l.Colour != world.Dark && (l.Flash == world.Steady || (l.Flash == world.OnBeat) == onBeat(beat)) {
				draw(h.at(0, h.level(i)), lightColors[l.Colour].Alpha(strength))
			}
		}
	}
	// The halos go first, so that none tints its neighbour's lamp.
	each(func(at gfx.Pt, col gfx.Color) { c.Glow(at, halo*max(h.scale, 12), col.Alpha(0.8)) })
	each(func(at gfx.Pt, col gfx.Color) {
		c.Disc(at, r, col)
		h.p.puff(at, r*0.7, r*0.7, 0.3, col.Shade(0.5), col.Shade(0.5))
	})
}

func (c *cutout) namePlate(name string, y float64) {
	c.rect(0, 0.62, y-0.2, y+0.2, black)
	c.rect(0, 0.57, y-0.175, y+0.175, white)
	c.write(name, 0, y, c.fitted(name, 0.5, 0.32), black)
}

func (p *painter) signal(t *thing, at site) {
	if at.z < nearest {
		return
	}
	id, facing := world.SignalID(t.id), sign(t.dir) == p.forward
	c := p.cutout(at.at(0, 0, 0))
	h := p.head(c, id, p.World.Aspects[id])
	h.foot = c.at(0, lowestLamp)
	if !facing {
		h.back()
	}
	c.post(0, 0.17+at.z*0.0005, groundLevel, lowestLamp, steel.Shade(0.15))
	p.box(at, 0.6, 0.55, groundLevel, 0.05, concrete)
	if !facing {
		return
	}
	c = c.reflective(at.z)
	c.namePlate(p.line.Signals[id].Name, lowestLamp-0.95)
	strength := 1 - ramp(p.ahead(t.km)-eyeSetback, p.sighting, p.sighting*afterglow)
	h.light = c.light
	if p.Weather == sim.Fog {
		// A trace of the target stays, for the lights to stand out against.
		h.light = p.lightAt(vec{z: mix(at.z, min(at.z, p.sighting/2), strength)})
	}
	h.scale = math.Pow(math.Pow(h.scale, 4)+math.Pow(legibleScale*strength, 4), 0.25)
	h.front()
	if strength > 0 {
		p.shining = append(p.shining, shining{h, id, strength})
	}
}

// signalLights draws the lights in sight over all but trains: a real signal is
// sited to be seen, whatever the scenery puts in the way here.
func (p *painter) signalLights() {
	halo := [...]float64{sim.Day: 0.5, sim.Night: 0.95, sim.Fog: 0.8}[min(p.Weather, sim.Fog)]
	for i := range p.shining {
		s := &p.shining[i]
		s.shine(p.World.Aspects[s.id], p.Beat, s.strength, halo)
	}
	p.labels = p.labels[:0]
	for i := len(p.shining) - 1; i >= 0 && p.Letters; i-- {
		if s := &p.shining[i]; s.strength == 1 && p.outside(s.foot) == 0 {
			p.label(s)
		}
	}
}

// label writes an aspect beside its signal, on the side away from the track, and
// above the labels of nearer signals.
func (p *painter) label(s *shining) {
	font, text := gfx.Font{Size: 12, Bold: true}, p.letters[p.World.Aspects[s.id]]
	width, side := p.c.Width(text, font)+14, -float64(p.line.Signals[s.id].Side)
	pill := gfx.Around(s.at(side*targetRadius, s.level(0)/2).Add(side*(width/2+6), 0), width, 18)
	for _, other := range p.labels {
		if shared := pill.Within(other); shared.W > 0 && shared.H > 0 {
			pill.Y = other.Y - pill.H - 2
		}
	}
	p.labels = append(p.labels, pill)
	p.c.Round(pill, pill.H/2, black.Alpha(0.85))
	p.c.Text(text, pill.Centre(), font, gfx.Middle, white)
}

// DrawSignal draws the head and the name plate of a signal, enlarged to fit box.
// It draws no background.
func (s *Scene) DrawSignal(c *gfx.Canvas, box gfx.Rect, id world.SignalID, a world.Aspect, beat float64) {
	const plate, below, margin = -0.78, 1.1, 0.12
	if id < 0 || int(id) >= len(s.lamps) || box.W <= 0 || box.H <= 0 {
		return
	}
	s.painter.c = c
	h := s.head(cutout{p: &s.painter, light: fullLight}, id, a)
	above := h.level(0) + targetRadius + margin
	h.scale = min(box.W/(2*(targetRadius+2*margin)), box.H/(above+below))
	h.foot = box.Centre().Add(0, (above-below)/2*h.scale)
	c.Clipped(box, func() {
		h.post(0, 0.17, (h.foot.Y-box.Bottom())/h.scale, h.level(0), steel)
		h.front()
		h.namePlate(s.line.Signals[id].Name, plate)
		h.shine(a, beat, 1, 0.55)
	})
}
