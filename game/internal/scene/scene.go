// Package scene draws the view from the cab: a perspective of the line ahead,
// derived from the line file alone. It imports world and gfx, and changes nothing
// in the world that it shows.
package scene

import (
	"vialibera/game/internal/gfx"
	"vialibera/world"
)

// Weather is the light and the air.
type Weather uint8

// The weathers.
const (
	Day Weather = iota
	Night
	Fog
)

// A View tells what to draw.
type View struct {
	World    *world.World
	Train    world.TrainID
	Ahead    float64
	Beat     float64
	Weather  Weather
	Sighting world.Distance
	Letters  bool
}

// A Scene draws one line.
type Scene struct{ line *world.Line }

// New returns the scene of a line.
func New(l *world.Line) *Scene { return &Scene{l} }

// Draw draws the view from the train's cab into window.
func (s *Scene) Draw(c *gfx.Canvas, window gfx.Rect, v View) {
	c.Fade(window, gfx.RGB(0x5b9bd5), gfx.RGB(0xdfe9ee))
}

// DrawSignal draws a signal enlarged to fit box.
func (s *Scene) DrawSignal(c *gfx.Canvas, box gfx.Rect, id world.SignalID, a world.Aspect, beat float64) {
	c.Disc(box.Centre(), box.W/3, gfx.RGB(0x101010))
}
