package gfx

import "math"

// A Stop is a position with the colour that a shape has there.
type Stop struct {
	Pt
	Color Color
}

// Triangle fills three corners with hard edges, blending their colours.
func (c *Canvas) Triangle(a, b, d Stop) {
	base := c.triangles()
	c.vertex(a.Pt, a.Color)
	c.vertex(b.Pt, b.Color)
	c.vertex(d.Pt, d.Color)
	c.list.indices = append(c.list.indices, base, base+1, base+2)
}

// Mesh fills a grid with hard edges. The stops come row by row, across to a row.
func (c *Canvas) Mesh(across int, stops []Stop) {
	base := c.triangles()
	for _, s := range stops {
		c.vertex(s.Pt, s.Color)
	}
	c.weave(base, uint32(across), uint32(len(stops)/across))
}

func (c *Canvas) weave(base, across, rows uint32) {
	for row := uint32(1); row < rows; row++ {
		for i := base + row*across; i < base+(row+1)*across-1; i++ {
			c.quad(i-across, i-across+1, i+1, i)
		}
	}
}

// Band fills the strip between two paths, given as pairs of facing stops. Its
// sides are smooth and its ends hard, so bands join end to end without a seam.
// Where it is thinner than a pixel it is drawn fainter.
func (c *Canvas) Band(pairs [][2]Stop) {
	if len(pairs) < 2 {
		return
	}
	base, pixel := c.triangles(), c.Pixel()
	for i, pair := range pairs {
		before, after := &pairs[max(i-1, 0)], &pairs[min(i+1, len(pairs)-1)]
		a, b := pair[0], pair[1]
		na, nb := normal(before[0].Pt, after[0].Pt), normal(before[1].Pt, after[1].Pt)
		dx, dy := b.X-a.X, b.Y-a.Y
		wa, wb := dx*na.X+dy*na.Y, dx*nb.X+dy*nb.Y
		cover := min(1, math.Abs(wa)/pixel)
		in := cover * pixel / 2
		out, sa, sb := pixel-in, math.Copysign(1, wa), math.Copysign(1, wb)
		c.vertex(a.Add(-na.X*sa*out, -na.Y*sa*out), a.Color.Alpha(0))
		c.vertex(a.Add(na.X*sa*in, na.Y*sa*in), a.Color.Alpha(cover))
		c.vertex(b.Add(-nb.X*sb*in, -nb.Y*sb*in), b.Color.Alpha(cover))
		c.vertex(b.Add(nb.X*sb*out, nb.Y*sb*out), b.Color.Alpha(0))
	}
	c.weave(base, 4, uint32(len(pairs)))
}

// Blob fills an outline that is all in sight of its centre. The edge fades out
// to the outline scaled by spread: little above 1 for a leaf, more for a cloud.
func (c *Canvas) Blob(centre Stop, outline []Stop, spread float64) {
	base, n := c.triangles(), uint32(len(outline))
	c.vertex(centre.Pt, centre.Color)
	for i := range n {
		s := outline[i]
		c.vertex(s.Pt, s.Color)
		c.vertex(centre.Towards(s.Pt, spread), s.Color.Alpha(0))
		this, next := base+1+2*i, base+1+(i+1)%n*2
		c.list.indices = append(c.list.indices, base, this, next)
		c.quad(this, this+1, next+1, next)
	}
}

// Fan is Blob with a hard edge, at half the cost.
func (c *Canvas) Fan(centre Stop, outline []Stop) {
	base, n := c.triangles(), uint32(len(outline))
	c.vertex(centre.Pt, centre.Color)
	for i := range n {
		c.vertex(outline[i].Pt, outline[i].Color)
		c.list.indices = append(c.list.indices, base, base+1+i, base+1+(i+1)%n)
	}
}

// Finite reports whether every vertex so far has a real position and colour.
func (c *Canvas) Finite() bool {
	for _, v := range c.list.vertices {
		if sum := v.DstX + v.DstY + v.ColorR + v.ColorG + v.ColorB + v.ColorA; sum*0 != 0 {
			return false
		}
	}
	return true
}
