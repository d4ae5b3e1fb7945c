package scene

import (
	"math"

	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// The driver's eye, and how much it takes in.
const (
	eyeHeight  = 2.8
	eyeSetback = 1.5  // behind the front of the train
	wheelbase  = 16.0 // over which the body turns into a link
	linkSwing  = 0.6  // of the body's true turn: all of it is dizzying through a long lens
	nearest    = 1.0
	farthest   = 1400.0
	behind     = 40.0 // from where a long thing can still reach into view
)

// A vec is a spot as the eye has it: x to the right, z ahead, y above the rails.
type vec struct{ x, y, z float64 }

func (a vec) towards(b vec, t float64) vec {
	return vec{mix(a.x, b.x, t), mix(a.y, b.y, t), mix(a.z, b.z, t)}
}

// A site is a pose as the eye has it.
type site struct{ x, z, dx, dz float64 }

func (s site) at(along, left, up float64) vec {
	return vec{s.x + along*s.dx - left*s.dz, up, s.z + along*s.dz + left*s.dx}
}

// eye returns where the eye is, along and to the left of the site.
func (s site) eye() (along, left float64) { return -s.x*s.dx - s.z*s.dz, s.x*s.dz - s.z*s.dx }

// quarter returns the site turned a right angle to the left.
func (s site) quarter() site { return site{s.x, s.z, -s.dz, s.dx} }

// veered returns the site turned to the left by a slope.
func (s site) veered(slope float64) site {
	k := 1 / math.Sqrt(1+slope*slope)
	return site{s.x, s.z, (s.dx - slope*s.dz) * k, (s.dz + slope*s.dx) * k}
}

func (s site) moved(along, left float64) site {
	v := s.at(along, left, 0)
	return site{v.x, v.z, s.dx, s.dz}
}

type camera struct {
	window    gfx.Rect
	eye       pose    // pointing where it looks
	km, left  float64 // of the eye
	forward   float64 // 1 when looking Up, -1 when looking Down
	vanishing gfx.Pt
	focal     float64 // layout units that a metre covers, a metre away
	spread    float64 // half the width in view, a metre away
}

// glide returns how far a train has moved since the world's last step.
func glide(t *world.Train, ahead float64) float64 { return metres(t.Velocity.Over(1)) * ahead }

func (s *Scene) camera(window gfx.Rect, t *world.Train, ahead float64) camera {
	c := camera{window: window, forward: sign(t.Dir)}
	c.km = metres(t.Head()) + glide(t, ahead) - eyeSetback*c.forward
	left, veer := s.under(t, c.km)
	back, _ := s.under(t, c.km-wheelbase*c.forward)
	slope := (left - back) / (wheelbase * c.forward)
	c.left, c.eye = left, s.plan.at(c.km).aside(left).turned(mix(math.Atan(veer), math.Atan(slope), linkSwing))
	c.eye.dx, c.eye.dy = c.eye.dx*c.forward, c.eye.dy*c.forward
	c.focal = min(max(2.5*window.H, 0.55*window.W), 1.5*window.W)
	c.vanishing = gfx.XY(window.Centre().X, window.Y+0.45*window.H)
	c.spread = window.W / 2 / c.focal
	return c
}

func (c *camera) see(p pose) site {
	x, y, e := p.x-c.eye.x, p.y-c.eye.y, &c.eye
	return site{x*e.dy - y*e.dx, x*e.dx + y*e.dy, p.dx*e.dy - p.dy*e.dx, p.dx*e.dx + p.dy*e.dy}
}

// project returns where a spot lies in the window. One that is behind the eye is
// taken to be just before it.
func (c *camera) project(v vec) gfx.Pt {
	if v.z < nearest {
		v.z = nearest
	}
	k := c.focal / v.z
	return gfx.XY(c.vanishing.X+v.x*k, c.vanishing.Y+(eyeHeight-v.y)*k)
}

// ahead returns how far before the eye km lies.
func (c *camera) ahead(km float64) float64 { return (km - c.km) * c.forward }

// closest returns how far ahead the ground comes into view under the window.
func (c *camera) closest() float64 {
	return eyeHeight * c.focal / (c.window.Bottom() - c.vanishing.Y)
}
