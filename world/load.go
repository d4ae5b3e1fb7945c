package world

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
)

const lineFormat = 1

// usualLighting is how long the lamps at the points stay on (docs/fidelity.md).
const usualLighting = 10 * Minute

//go:embed lines/*.yaml
var builtin embed.FS

// BuiltinIDs lists the lines that ship with the program.
func BuiltinIDs() []string {
	names, _ := fs.Glob(builtin, "lines/*.yaml") // fails only on a bad pattern
	for i, name := range names {
		names[i] = strings.TrimSuffix(strings.TrimPrefix(name, "lines/"), ".yaml")
	}
	return names
}

// Builtin returns the text of a built-in line, or nil.
func Builtin(id string) []byte {
	data, _ := builtin.ReadFile("lines/" + strings.ToLower(id) + ".yaml")
	return data
}

// Load builds a line from its file. It returns nil if the file has failed, and
// the reasons are then in the file's problems.
func Load(f *yamlfile.File) *Line {
	if f.Failed() {
		return nil
	}
	r := reader{Line: &Line{Source: f}, names: map[string]bool{}}
	r.read(f.Root.Map("format", "id", "name", "from", "to", "speeds", "gradients", "curves", "places", "line-crossings"))
	for _, stage := range []func(){r.checkPlaces, r.readSystems, r.placeSidings, r.checkRows, r.buildGraph, r.equip} {
		if !f.Failed() {
			stage()
		}
	}
	if f.Failed() {
		return nil
	}
	return r.Line
}

// reader holds what is needed only while a line is loaded.
type reader struct {
	*Line
	slopes       []slope
	joins        []join
	fixedCurrent []bool // by place: the block that leads to it from the station before
	withPedal    []bool // by crossing
	systems      []yamlfile.Node
	commands     []commandPedal
	names        map[string]bool
	nodeAt       map[spot]NodeID
}

type slope struct {
	from     Distance
	gradient Gradient
}

// A join is a link as the file gives it: a point, and what lies at the far end.
type join struct {
	point, pair Element
	at, to      spot
}

type spot struct {
	row int
	km  Distance
}

func (r *reader) read(m yamlfile.Map) {
	m.Need("format").Format(lineFormat)
	r.ID, r.Name = strings.ToLower(m.Need("id").Words()), m.Need("name").Words()
	r.From, r.To = 0, Far
	whole := r.span(m)
	if r.Source.Failed() && whole.Length() <= 0 {
		return
	}
	r.From, r.To = whole.From, whole.To
	r.readSpeeds(m.Need("speeds"))
	r.readGradients(m.Get("gradients"))
	for _, n := range m.Get("curves").List() {
		c := n.Map("from", "to", "radius", "turn")
		radius := Distance(c.Need("radius").Int(100, 100_000)) * Metre
		r.Curves = append(r.Curves, Curve{r.span(c), radius * Distance(side(c.Need("turn")))})
	}
	for _, n := range m.Need("places").List() {
		r.readPlace(n)
	}
	r.systems = m.Get("line-crossings").List()
}

func (r *reader) km(n yamlfile.Node) Distance {
	return yamlfile.Parse(n, func(s string) (Distance, msg.Text) {
		km, problem := ParseKm(s)
		if problem.Empty() && (km < r.From || km > r.To) {
			problem = msg.New("line.outside", "Km", km.Km(), "From", r.From.Km(), "To", r.To.Km())
		}
		return km, problem
	})
}

func (r *reader) span(m yamlfile.Map) Span {
	s := Span{r.km(m.Need("from")), r.km(m.Need("to"))}
	if s.To <= s.From && (s.To > 0 || !r.Source.Failed()) {
		m.Get("to").Fail(msg.New("line.backwards"))
	}
	return s
}

func side(n yamlfile.Node) Side {
	if !n.Present() {
		return NoSide
	}
	return [...]Side{Left, Right}[n.OneOf("left", "right")]
}

func (r *reader) readSpeeds(list yamlfile.Node) {
	for i, n := range list.List() {
		m := n.Map("from", "limit")
		zone := SpeedZone{Span{r.km(m.Need("from")), r.To}, Speed(m.Need("limit").Int(10, 400)) * KMH}
		switch {
		case i == 0 && zone.From != r.From:
			m.Get("from").Fail(msg.New("line.first-speed", "Km", r.From.Km()))
		case i > 0 && zone.From <= r.Speeds[i-1].From:
			m.Get("from").Fail(msg.New("line.unordered"))
		case i > 0:
			r.Speeds[i-1].To = zone.From
		}
		r.Speeds = append(r.Speeds, zone)
	}
}

func (r *reader) readGradients(list yamlfile.Node) {
	const steepest = 35
	for i, n := range list.List() {
		m := n.Map("from", "permille")
		s := slope{r.km(m.Need("from")), yamlfile.Parse(m.Need("permille"), func(s string) (Gradient, msg.Text) {
			if g, ok := decimal(s, 1); ok && max(g, -g) <= steepest*10 {
				return Gradient(g), msg.Text{}
			}
			return 0, msg.New("value.want-gradient", "Value", msg.Clip(s), "Limit", steepest)
		})}
		if i > 0 && s.from <= r.slopes[i-1].from {
			m.Get("from").Fail(msg.New("line.unordered"))
		}
		r.slopes = append(r.slopes, s)
	}
}

// element reads a name, which must be new among those of its kind in the place.
func (r *reader) element(n yamlfile.Node, kind string) Element {
	const longest = 32
	e := Element{Name: n.Words(), Place: PlaceID(len(r.Places) - 1), At: n}
	scope := ""
	if kind != "place" {
		scope = r.Places[e.Place].Name
	}
	key := strings.ToLower(kind + "/" + scope + "/" + e.Name)
	switch {
	case strings.Contains(e.Name, "/") && kind != "system" || len([]rune(e.Name)) > longest:
		n.Fail(msg.New("line.bad-name", "Name", msg.Clip(e.Name), "Limit", longest))
	case r.names[key]:
		n.Fail(msg.New("line.repeated-name", "Name", e.Name))
	}
	r.names[key] = true
	return e
}

func (r *reader) readPlace(n yamlfile.Node) {
	r.Places = append(r.Places, Place{Station: !n.Has("halt")})
	p := &r.Places[len(r.Places)-1]
	if !p.Station {
		m := n.Map("halt", "platform", "siding")
		p.Element = r.element(m.Need("halt"), "place")
		platform := m.Need("platform").Map("from", "to", "side")
		p.Platform = r.span(platform)
		p.Tracks = []TrackID{TrackID(len(r.Tracks))}
		r.Tracks = append(r.Tracks, Track{Element: Element{Place: p.Place, At: n}, Platform: side(platform.Need("side"))})
		r.fixedCurrent = append(r.fixedCurrent, false)
		if siding := m.Get("siding"); siding.Present() {
			r.readSiding(siding, p)
		}
		return
	}
	m := n.Map("station", "control", "block", "platform", "shunting", "lighting", "tracks", "points", "signals", "circuits", "crossings")
	p.Element = r.element(m.Need("station"), "place")
	p.Control = Control(m.Get("control").OneOf("local", "remote", "gateway"))
	if p.Lighting = usualLighting; m.Get("lighting").Present() {
		p.Lighting = Tick(m.Get("lighting").Int(0, 60)) * Minute
	}
	if shunting := m.Get("shunting"); shunting.Present() {
		p.Shunting = r.span(shunting.Map("from", "to"))
	}
	r.fixedCurrent = append(r.fixedCurrent, m.Get("block").OneOf("axle-counter", "fixed-current") == 1)
	if platform := m.Get("platform"); platform.Present() {
		p.Platform = r.span(platform.Map("from", "to"))
	}
	r.each(m.Need("tracks"), p, r.readTrack)
	r.each(m.Get("points"), p, r.readPoint)
	r.each(m.Need("signals"), p, r.readSignal)
	r.each(m.Need("circuits"), p, r.readCircuit)
	r.each(m.Get("crossings"), p, r.readCrossing)
}

func (r *reader) each(list yamlfile.Node, p *Place, read func(yamlfile.Node, *Place)) {
	const most = 100 // of each kind in a station, which bounds the work on it
	items := list.List()
	if len(items) > most {
		list.Fail(msg.New("line.too-many", "Limit", most))
		return
	}
	for _, n := range items {
		read(n, p)
	}
}

func (r *reader) readTrack(n yamlfile.Node, p *Place) {
	m := n.Map("name", "row", "from", "to", "platform", "siding")
	t := Track{
		Element: r.element(m.Need("name"), "track"), Row: m.Need("row").Int(-8, 8),
		Platform: side(m.Get("platform")), Siding: m.Get("siding").Bool(),
	}
	switch {
	case t.Row != 0:
		t.Span = r.span(m)
	case m.Get("from").Present() || m.Get("to").Present() || t.Siding:
		m.Fail(msg.New("line.running-track"))
	}
	p.Tracks = append(p.Tracks, TrackID(len(r.Tracks)))
	r.Tracks = append(r.Tracks, t)
}

// track finds a track of the place by name. An absent name is the running line.
func (r *reader) track(n yamlfile.Node, p *Place) (TrackID, int) {
	if !n.Present() {
		return None, 0
	}
	names := make([]string, len(p.Tracks))
	for i, t := range p.Tracks {
		names[i] = r.Tracks[t].Name
	}
	name := n.Words()
	i := slices.IndexFunc(names, func(s string) bool { return strings.EqualFold(s, name) })
	if i < 0 {
		n.Fail(msg.Unknown("name.track", name, names))
		return None, 0
	}
	return p.Tracks[i], r.Tracks[p.Tracks[i]].Row
}

func (r *reader) readPoint(n yamlfile.Node, p *Place) {
	m := n.Map("name", "track", "at", "onto", "to", "pair", "speed")
	j := join{point: r.element(m.Need("name"), "point")}
	if pair := m.Get("pair"); pair.Present() {
		j.pair = r.element(pair, "point")
	}
	_, j.at.row = r.track(m.Need("track"), p)
	_, j.to.row = r.track(m.Need("onto"), p)
	j.at.km, j.to.km = r.km(m.Need("at")), r.km(m.Need("to"))
	r.addJoin(j, [...]Speed{30, 60, 100}[m.Get("speed").OneOf("30", "60", "100")]*KMH)
}

func (r *reader) addJoin(j join, speed Speed) {
	link := Link{Span{j.at.km, j.to.km}, [2]int{j.at.row, j.to.row}, speed}
	if link.From > link.To {
		link.From, link.To, link.Rows = link.To, link.From, [2]int{j.to.row, j.at.row}
	}
	r.joins, r.Links = append(r.joins, j), append(r.Links, link)
}

func (r *reader) readSignal(n yamlfile.Node, p *Place) {
	m := n.Map("name", "kind", "at", "for", "track", "side")
	s := Signal{
		Element: r.element(m.Need("name"), "signal"),
		Kind:    SignalKind(m.Need("kind").OneOf("distant", "home", "starting", "shunting")),
		Dir:     Direction(m.Need("for").OneOf("up", "down")),
		Km:      r.km(m.Need("at")), Side: Left,
	}
	if m.Get("side").Present() {
		s.Side = side(m.Get("side"))
	}
	track := m.Get("track")
	if s.Kind == Starting {
		track = m.Need("track")
	}
	if s.Track, s.Row = r.track(track, p); s.Kind < Starting && s.Row != 0 {
		track.Fail(msg.New("line.home-off-line"))
	}
	if id := SignalID(len(r.Signals)); s.Kind == Dwarf {
		p.Dwarfs = append(p.Dwarfs, id)
	} else {
		p.Signals = append(p.Signals, id)
	}
	r.Signals = append(r.Signals, s)
}

func (r *reader) readCircuit(n yamlfile.Node, p *Place) {
	m := n.Map("name", "from", "to", "track")
	c := Circuit{Element: r.element(m.Need("name"), "circuit"), Span: r.span(m)}
	for _, name := range m.Get("track").List() {
		if _, row := r.track(name, p); !slices.Contains(c.Rows, row) {
			c.Rows = append(c.Rows, row)
		}
	}
	if c.Rows == nil {
		c.Rows = []int{0}
	}
	p.Circuits = append(p.Circuits, CircuitID(len(r.Circuits)))
	r.Circuits = append(r.Circuits, c)
}

func (r *reader) readCrossing(n yamlfile.Node, p *Place) {
	m := n.Map("name", "at", "pedal")
	p.Crossings = append(p.Crossings, CrossingID(len(r.Crossings)))
	r.Crossings = append(r.Crossings, Crossing{r.element(m.Need("name"), "crossing"), r.km(m.Need("at")), None, None})
	r.withPedal = append(r.withPedal, m.Get("pedal").Bool())
}
