package scene

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"vialibera/world"
)

func metres(d world.Distance) float64 { return float64(d) / float64(world.Metre) }

func sign(d world.Direction) float64 { return float64(d.Sign()) }

// A pose is a spot on the map, with the unit vector that points Up the line.
type pose struct{ x, y, dx, dy float64 }

func (p pose) aside(left float64) pose { return pose{p.x - p.dy*left, p.y + p.dx*left, p.dx, p.dy} }

// turned returns the pose turned to the left by angle.
func (p pose) turned(angle float64) pose {
	sin, cos := math.Sincos(angle)
	return pose{p.x, p.y, p.dx*cos - p.dy*sin, p.dx*sin + p.dy*cos}
}

// An arc is a stretch of the running line of one curvature, perhaps none.
type arc struct {
	km, curvature float64
	start         pose
}

func (a *arc) at(km float64) pose {
	run, p := km-a.km, a.start
	if a.curvature == 0 {
		return pose{p.x + p.dx*run, p.y + p.dy*run, p.dx, p.dy}
	}
	centre := p.aside(1 / a.curvature)
	return centre.turned(run * a.curvature).aside(-1 / a.curvature)
}

// A plan is the running line on the map. It goes straight on beyond both ends.
type plan []arc

func newPlan(l *world.Line) plan {
	p := plan{{km: metres(l.From), start: pose{dx: 1}}}
	curves := slices.SortedFunc(slices.Values(l.Curves), func(a, b world.Curve) int { return cmp.Compare(a.From, b.From) })
	for _, c := range curves {
		if from, to := max(metres(c.From), p[len(p)-1].km), metres(c.To); from < to && c.Radius != 0 {
			p = append(p, arc{from, 1 / metres(c.Radius), p.at(from)})
			p = append(p, arc{to, 0, p.at(to)})
		}
	}
	return p
}

func (p plan) at(km float64) pose {
	return p[max(0, sort.Search(len(p), func(i int) bool { return p[i].km > km })-1)].at(km)
}

// A stretch is an item that takes up part of the line.
type stretch[T any] struct {
	from, to float64
	farthest float64 // the highest to of this stretch and all before it
	item     T
}

// stretches are kept in order, so that those in view are found without a scan.
type stretches[T any] []stretch[T]

func (s *stretches[T]) add(from, to float64, item T) {
	at := sort.Search(len(*s), func(i int) bool { return (*s)[i].from > from })
	*s = slices.Insert(*s, at, stretch[T]{from, to, to, item})
	for i := max(at, 1); i < len(*s); i++ {
		(*s)[i].farthest = max((*s)[i].farthest, (*s)[i-1].farthest)
	}
}

// over returns every stretch that overlaps from..to, and may include a few that
// end before it.
func (s stretches[T]) over(from, to float64) stretches[T] {
	s = s[sort.Search(len(s), func(i int) bool { return s[i].farthest >= from }):]
	return s[:sort.Search(len(s), func(i int) bool { return s[i].from > to })]
}

// at returns the stretches that hold km, from the first that does.
func (s stretches[T]) at(km float64) stretches[T] {
	s = s.over(km, km)
	for len(s) > 0 && s[len(s)-1].to < km {
		s = s[:len(s)-1]
	}
	return s
}
