package studio

import (
	"math"
	"slices"

	"vialibera/interlocking"
	"vialibera/internal/controltable"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// A diagram is a line as its panel shows it. X is in pixels and not to scale, so that a
// station has room; Y is the row.
type diagram struct {
	Width  int            `json:"width"`
	Places []place        `json:"places"`
	Edges  []edge         `json:"edges"`
	Marks  []mark         `json:"marks"`
	Routes map[string]way `json:"routes"`

	kms []world.Distance
	xs  []int
}

type place struct {
	Name     string `json:"name"`
	Station  bool   `json:"station"`
	Remote   bool   `json:"remote"`
	Km       string `json:"km"`
	X        [2]int `json:"x"`
	Platform bool   `json:"platform"`
	// Table is a station's control table, with its headings first.
	Table [][]string `json:"table"`
}

type edge struct {
	X       [2]int     `json:"x"`
	Y       [2]float64 `json:"y"`
	Circuit string     `json:"circuit"`
	Track   string     `json:"track"`
}

// A mark is a signal, a point, a crossing or a platform.
type mark struct {
	Kind  string `json:"kind"`
	Name  string `json:"name"`
	Label string `json:"label"`
	X     [2]int `json:"x"`
	Y     int    `json:"y"`
	// Dir is 1 or -1 for the way that a signal faces, and Side for above or below the track.
	Dir  int `json:"dir"`
	Side int `json:"side"`
}

type way struct {
	Edges   []world.EdgeID `json:"edges"`
	Arrival bool           `json:"arrival"`
	Up      bool           `json:"up"`
	Track   string         `json:"track"`
	Speed   int            `json:"speed"`
}

// table loads the line that a request names, built in or the instructor's; nil if it is broken.
func (q *request) table() *interlocking.Table {
	data := world.Builtin(q.Name)
	if data == nil {
		_, data, _ = q.open(q.Name) // with no data the line does not load
	}
	return lessons.LoadLine(yamlfile.Read(q.Name, data))
}

// line gives all that the page draws and offers of a line.
func (s *Studio) line(q *request) answer {
	t := q.table()
	if t == nil {
		return answer{}
	}
	l := t.Line
	return answer{Value: map[string]any{
		"name": l.Name, "double": l.Double, "electrified": l.Electrified, "vocabulary": lessons.VocabularyOf(t), "diagram": s.draw(t), "legend": s.T("cli.table-legend"),
	}}
}

func (d *diagram) x(km world.Distance) int {
	i, _ := slices.BinarySearch(d.kms, km)
	return d.xs[min(i, len(d.xs)-1)]
}

func (d *diagram) span(s world.Span) [2]int { return [2]int{d.x(s.From), d.x(s.To)} }

// scale gives short gaps between things more room than long ones.
func (d *diagram) scale(l *world.Line) {
	const margin, widest = 40, 88
	for _, e := range l.Edges {
		d.kms = append(d.kms, e.From, e.To)
	}
	for _, p := range l.Places {
		d.kms = append(d.kms, max(l.From, p.Platform.From), max(l.From, p.Platform.To))
	}
	slices.Sort(d.kms)
	d.kms, d.Width = slices.Compact(d.kms), margin
	for i, km := range d.kms {
		d.Width += min(widest, int(3.6*math.Sqrt(float64((km-d.kms[max(0, i-1)])/world.Metre))))
		d.xs = append(d.xs, d.Width)
	}
	d.Width += margin
}

func (s *Studio) draw(t *interlocking.Table) *diagram {
	l, d := t.Line, &diagram{Routes: map[string]way{}}
	d.scale(l)
	for i, p := range l.Places {
		span, table := p.Platform, [][]string{controltable.Heads(s.Catalogue)}
		if p.Station {
			span = p.Limits
		}
		for _, row := range controltable.Rows(t, world.PlaceID(i)) {
			table = append(table, row.Cells(s.Catalogue))
		}
		d.Places = append(d.Places, place{p.Name, p.Station, p.Control == world.Remote, span.Middle().Km(), d.span(span), p.Platform.Length() > 0, table})
	}
	for _, e := range l.Edges {
		d.addEdge(l, e)
	}
	d.addMarks(l)
	for _, r := range t.Routes {
		w := way{Edges: r.Edges, Arrival: r.Arrival, Up: r.Dir == world.Up, Speed: r.Speed.InKMH()}
		if r.Track != world.None {
			w.Track = l.Tracks[r.Track].Name
		}
		d.Routes[l.Places[r.Station].Name+"/"+r.Name] = w
	}
	return d
}

func (d *diagram) addEdge(l *world.Line, e world.Edge) {
	drawn := edge{X: d.span(e.Span), Y: [2]float64{float64(e.Row), float64(e.Row)}}
	if e.Link != world.None {
		link := l.Links[e.Link]
		ends := d.span(link.Span)
		for i, x := range drawn.X {
			drawn.Y[i] = float64(link.Rows[0]) + float64((link.Rows[1]-link.Rows[0])*(x-ends[0]))/float64(max(1, ends[1]-ends[0]))
		}
	}
	if e.Circuit != world.None {
		drawn.Circuit = l.FullName(l.Circuits[e.Circuit].Element)
	}
	if e.Track != world.None && l.Tracks[e.Track].Name != "" {
		drawn.Track = l.FullName(l.Tracks[e.Track].Element)
	}
	d.Edges = append(d.Edges, drawn)
}

func (d *diagram) addMarks(l *world.Line) {
	add := func(kind string, e world.Element, at world.Span, row, dir, side int) {
		d.Marks = append(d.Marks, mark{kind, l.FullName(e), e.Label(), d.span(at), row, dir, side})
	}
	spot := func(km world.Distance) world.Span { return world.Span{From: km, To: km} }
	for _, t := range l.Tracks {
		if platform := l.Places[t.Place].Platform; t.Platform != world.NoSide && platform.Length() > 0 {
			add("platform", t.Element, platform, t.Row, 0, int(t.Platform))
		}
	}
	for _, c := range l.Crossings {
		add("crossing", c.Element, spot(c.Km), 0, 0, 0)
	}
	for _, p := range l.Points {
		link := l.Links[p.Link]
		row, other := link.Rows[0], link.Rows[1]
		if p.Facing == world.Down {
			row, other = other, row
		}
		add("point", p.Element, spot(l.Nodes[p.Node].Km), row, int(p.Facing.Sign()), max(-1, min(1, row-other)))
	}
	for _, s := range l.Signals {
		kind := map[world.SignalKind]string{
			world.Distant: "distant", world.Dwarf: "dwarf", world.CrossingDistant: "distant", world.CrossingStop: "guard", world.Permissive: "permissive",
		}[s.Kind]
		if kind == "" {
			kind = "main"
		}
		add(kind, s.Element, spot(s.Km), s.Row, int(s.Dir.Sign()), int(s.Dir.Sign())*int(s.Side))
	}
}
