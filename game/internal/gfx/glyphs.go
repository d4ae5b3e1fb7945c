package gfx

import (
	"image"
	"image/draw"
	"iter"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"golang.org/x/image/vector"
)

// phases is at how many places within a pixel a glyph may start.
const phases = 4

// A face is a font at one size in pixels. The Go fonts have no kerning or ligatures, so
// it sets glyphs side by side, and the download is spared a shaping engine.
type face struct {
	font   *sfnt.Font
	size   float64
	glyphs map[rune]*glyph
	buffer sfnt.Buffer
}

type glyph struct {
	index   sfnt.GlyphIndex
	advance float64
	sprites [phases]*sprite
}

// A sprite is a glyph's picture, nil for a blank, and its corner from the glyph's origin.
type sprite struct {
	image  *ebiten.Image
	corner image.Point
}

func (f *face) glyph(r rune) *glyph {
	if g := f.glyphs[r]; g != nil {
		return g
	}
	// An error leaves index 0, the font's box for what it lacks.
	index, _ := f.font.GlyphIndex(&f.buffer, r)
	switch {
	case index != 0:
	case unicode.IsSpace(r):
		index = f.glyph(' ').index
	case r == '\u2010' || r == '\u2011':
		index = f.glyph('-').index
	}
	// Asked for at the font's own size, the advance is not rounded.
	units := fixed.Int26_6(f.font.UnitsPerEm())
	advance, _ := f.font.GlyphAdvance(&f.buffer, index, units, font.HintingNone)
	f.glyphs[r] = &glyph{index: index, advance: float64(advance) / float64(units) * f.size}
	return f.glyphs[r]
}

// compose joins a vowel to the grave or acute accent after it, as some systems write file names.
func compose(vowel, accent rune) (rune, bool) {
	i := strings.IndexRune("aeiouAEIOU", vowel)
	if i < 0 || accent != '\u0300' && accent != '\u0301' {
		return vowel, false
	}
	return []rune("àèìòùÀÈÌÒÙ")[i] + accent - '\u0300', true
}

// line yields the glyphs of a text, leaving out the characters that have no shape.
func (f *face) line(s string) iter.Seq[*glyph] {
	return func(yield func(*glyph) bool) {
		for s != "" {
			r, n := utf8.DecodeRuneInString(s)
			following, m := utf8.DecodeRuneInString(s[n:])
			if joined, ok := compose(r, following); ok {
				r, n = joined, n+m
			}
			if s = s[n:]; r != '\n' && (r < utf8.RuneSelf || !unicode.Is(unicode.Cf, r)) && !yield(f.glyph(r)) {
				return
			}
		}
	}
}

func (f *face) width(s string) (w float64) {
	for g := range f.line(s) {
		w += g.advance
	}
	return w
}

func (f *face) sprite(g *glyph, phase int) *sprite {
	if g.sprites[phase] != nil {
		return g.sprites[phase]
	}
	s := &sprite{}
	g.sprites[phase] = s
	outline, err := f.font.LoadGlyph(&f.buffer, g.index, fixed.Int26_6(math.Round(f.size*64)), nil)
	if err != nil || len(outline) == 0 {
		return s
	}
	b := outline.Bounds()
	// A clear pixel all round keeps the edges smooth when the glyph is scaled.
	box := image.Rect(b.Min.X.Floor(), b.Min.Y.Floor(), b.Max.X.Ceil()+1, b.Max.Y.Ceil()).Inset(-1)
	raster := vector.NewRasterizer(box.Dx(), box.Dy())
	for _, segment := range outline {
		var x, y [3]float32
		for i, p := range segment.Args {
			x[i], y[i] = float32(p.X)/64-float32(box.Min.X)+float32(phase)/phases, float32(p.Y)/64-float32(box.Min.Y)
		}
		switch segment.Op {
		case sfnt.SegmentOpMoveTo:
			raster.MoveTo(x[0], y[0])
		case sfnt.SegmentOpLineTo:
			raster.LineTo(x[0], y[0])
		case sfnt.SegmentOpQuadTo:
			raster.QuadTo(x[0], y[0], x[1], y[1])
		case sfnt.SegmentOpCubeTo:
			raster.CubeTo(x[0], y[0], x[1], y[1], x[2], y[2])
		}
	}
	pixels := image.NewRGBA(raster.Bounds())
	raster.DrawOp = draw.Src
	raster.Draw(pixels, pixels.Rect, image.White, image.Point{})
	s.image, s.corner = ebiten.NewImageFromImage(pixels), box.Min
	return s
}

func (o op) drawText(dst *ebiten.Image) {
	var options ebiten.DrawImageOptions
	if o.zoom != 1 {
		options.Filter = ebiten.FilterLinear
	}
	options.ColorScale.Scale(o.color.R*o.color.A, o.color.G*o.color.A, o.color.B*o.color.A, o.color.A)
	pen := 0.0
	for g := range o.face.line(o.text) {
		at := int(math.Round(pen * phases))
		if s := o.face.sprite(g, at%phases); s.image != nil {
			options.GeoM.Reset()
			options.GeoM.Translate(float64(at/phases+s.corner.X), float64(s.corner.Y))
			options.GeoM.Scale(o.zoom, o.zoom)
			options.GeoM.Translate(o.at.X, o.at.Y)
			dst.DrawImage(s.image, &options)
		}
		pen += g.advance
	}
}
