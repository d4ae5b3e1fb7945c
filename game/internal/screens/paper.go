package screens

import (
	"fmt"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
)

var escaped = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;").Replace

// A paper is an HTML document being written. It is also a pen, which draws in SVG.
type paper struct {
	strings.Builder
	ruler ui.Pen // measures text
	clips int
}

// write is Printf with every string escaped, so that only the format can be markup.
func (p *paper) write(format string, values ...any) {
	for i, v := range values {
		if text, is := v.(string); is {
			values[i] = escaped(text)
		}
	}
	_, _ = fmt.Fprintf(p, format, values...) // writing to memory does not fail
}

// paperInks are the theme's colours as they are printed on white.
var paperInks = map[gfx.Color]uint32{
	ui.Backdrop: 0xffffff, ui.Surface: 0xffffff, ui.Raised: 0xe1e6eb, ui.Edge: 0xb8c1cb, ui.Ink: 0x16202a, ui.White: 0x000000,
	ui.Muted: 0x5b6875, ui.Accent: 0x0b6aa8, ui.Yellow: 0xa86a00, ui.Red.Shade(0.25): 0xc0271d,
}

func onPaper(col gfx.Color) string {
	nearest, least := uint32(0), float32(4)
	for theme, ink := range paperInks {
		r, g, b := theme.R-col.R, theme.G-col.G, theme.B-col.B
		if d := r*r + g*g + b*b; d < least {
			nearest, least = ink, d
		}
	}
	return fmt.Sprintf("#%06x%02x", nearest, int(col.A*255))
}

func (p *paper) Line(width float64, col gfx.Color, points ...gfx.Pt) {
	p.write(`<polyline fill="none" stroke-linejoin="round" stroke="%s" stroke-width="%.1f" points="`, onPaper(col), width)
	for _, at := range points {
		p.write("%.1f,%.1f ", at.X, at.Y)
	}
	p.write(`"/>`)
}

func (p *paper) Round(r gfx.Rect, radius float64, col gfx.Color) {
	p.write(`<rect x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f" fill="%s"/>`, r.X, r.Y, max(0, r.W), max(0, r.H), radius, onPaper(col))
}

func (p *paper) Fill(r gfx.Rect, col gfx.Color) { p.Round(r, 0, col) }

func (p *paper) Disc(centre gfx.Pt, r float64, col gfx.Color) {
	p.Round(gfx.Around(centre, 2*r, 2*r), r, col)
}

func (p *paper) Ring(centre gfx.Pt, r, width float64, col gfx.Color) {
	p.write(`<circle cx="%.1f" cy="%.1f" r="%.1f" fill="none" stroke="%s" stroke-width="%.1f"/>`, centre.X, centre.Y, r, onPaper(col), width)
}

func (p *paper) Text(s string, at gfx.Pt, f gfx.Font, align gfx.Align, col gfx.Color) {
	const toBaseline = 0.35
	width, weight := p.Width(s, f), "normal"
	if f.Bold {
		weight = "bold"
	}
	// The printer's font is made as wide as the game's, for which the graph is laid out.
	p.write(`<text x="%.1f" y="%.1f" font-size="%.0f" font-weight="%s" fill="%s" textLength="%.1f" lengthAdjust="spacingAndGlyphs">%s</text>`,
		at.X-width*float64(align), at.Y+toBaseline*f.Size, f.Size, weight, onPaper(col), width, s)
}

func (p *paper) Width(s string, f gfx.Font) float64 { return p.ruler.Width(s, f) }

func (p *paper) Fit(s string, f gfx.Font, width float64) string { return p.ruler.Fit(s, f, width) }

func (p *paper) Clipped(r gfx.Rect, draw func()) {
	p.clips++
	p.write(`<clipPath id="clip%d">`, p.clips)
	p.Fill(r, ui.White)
	p.write(`</clipPath><g clip-path="url(#clip%d)">`, p.clips)
	draw()
	p.write("</g>")
}
