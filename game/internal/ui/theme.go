package ui

import "vialibera/game/internal/gfx"

// The theme's colours. Red, Yellow and Green are kept for railway meanings.
var (
	Backdrop = gfx.RGB(0x11161d)
	Surface  = gfx.RGB(0x1a222c)
	Raised   = gfx.RGB(0x27323f)
	Edge     = gfx.RGB(0x3a4757)
	Ink      = gfx.RGB(0xe8edf2)
	Muted    = gfx.RGB(0x9fadbc)
	Accent   = gfx.RGB(0x4cb8f0)
	Black    = gfx.RGB(0x000000)
	White    = gfx.RGB(0xffffff)
	Red      = gfx.RGB(0xff4438)
	Yellow   = gfx.RGB(0xffc021)
	Green    = gfx.RGB(0x2fe08a)
)

// The type sizes.
var (
	Tiny      = gfx.Font{Size: 11, Bold: true}
	Small     = gfx.Font{Size: 13}
	SmallBold = gfx.Font{Size: 13, Bold: true}
	Body      = gfx.Font{Size: 15}
	BodyBold  = gfx.Font{Size: 15, Bold: true}
	Lead      = gfx.Font{Size: 17}
	LeadBold  = gfx.Font{Size: 17, Bold: true}
	Heading   = gfx.Font{Size: 21, Bold: true}
	Display   = gfx.Font{Size: 34, Bold: true}
)

// The grid, the least size of a touch target, and the corners of cards.
const (
	Gap    = 8.0
	Target = 44.0
	Radius = 8.0
)
