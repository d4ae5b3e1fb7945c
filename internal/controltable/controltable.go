// Package controltable puts a station's control table (tabella delle condizioni) into
// words and JSON, for the command line and the studio.
package controltable

import (
	"cmp"
	"strconv"
	"strings"

	"vialibera/interlocking"
	"vialibera/locales"
	"vialibera/world"
)

// Rows lists a station's routes.
func Rows(t *interlocking.Table, station world.PlaceID) []Row {
	return each(t.At[station], func(id interlocking.RouteID) Row { return describe(t, id) })
}

// Heads names the columns.
func Heads(c *locales.Catalogue) []string { return strings.Split(c.T("cli.table-heads"), "; ") }

// A Setting is a point as a route needs it.
type Setting struct {
	Name     string `json:"name"`
	Position string `json:"position"`
	Flank    bool   `json:"flank"`
}

// A Row is a route and its conditions.
type Row struct {
	ID            string    `json:"id"`
	Kind          string    `json:"kind"`
	Speed         int       `json:"speed,omitempty"`
	Points        []Setting `json:"points"`
	Circuits      []string  `json:"circuits"`
	Overlap       string    `json:"overlap,omitempty"`
	OverlapPoints []Setting `json:"overlap_points"`
	Crossings     []string  `json:"crossings"`
	LineCrossings []string  `json:"line_crossings"`
	Conflicts     []string  `json:"conflicts"`
}

// each never returns nil, which JSON would write as null.
func each[T, U any](items []T, convert func(T) U) []U {
	all := make([]U, len(items))
	for i, item := range items {
		all[i] = convert(item)
	}
	return all
}

func describe(t *interlocking.Table, id interlocking.RouteID) Row {
	l, r := t.Line, &t.Routes[id]
	setting := func(s interlocking.Setting) Setting {
		return Setting{Name: l.Points[s.Point].Name, Position: [...]string{world.Normal: "normal", world.Reverse: "reverse"}[s.Position]}
	}
	row := Row{
		ID: r.Name, Kind: "departure", Speed: r.Speed.InKMH(), Points: each(r.Points, setting), OverlapPoints: each(r.OverlapPoints, setting),
		Circuits:      each(r.Circuits, func(c world.CircuitID) string { return l.Circuits[c].Name }),
		Crossings:     each(r.Crossings, func(c world.CrossingID) string { return l.Crossings[c].Name }),
		LineCrossings: each(r.Systems, func(s world.SystemID) string { return l.Systems[s].Name }),
		Conflicts:     each(r.Conflicts, func(other interlocking.RouteID) string { return t.Routes[other].Name }),
	}
	for i, s := range r.Points {
		row.Points[i].Flank = t.Flank(id, s.Point)
	}
	if r.Overlap != world.None {
		row.Overlap = l.Circuits[r.Overlap].Name
	}
	switch {
	case r.Shunt:
		row.Kind = "shunt"
	case r.Arrival:
		row.Kind = "arrival"
	}
	return row
}

func (s Setting) String() string {
	text := s.Name + strings.ToUpper(s.Position[:1])
	if s.Flank {
		return "(" + text + ")"
	}
	return text
}

// Cells writes the row under Heads.
func (r Row) Cells(c *locales.Catalogue) []string {
	cell := func(words ...string) string { return cmp.Or(strings.TrimSpace(strings.Join(words, " ")), "–") }
	speed := ""
	if r.Speed > 0 {
		speed = strconv.Itoa(r.Speed)
	}
	return []string{
		r.ID, c.T("cli.route." + r.Kind), cell(speed), cell(each(r.Points, Setting.String)...), cell(r.Circuits...),
		cell(r.Overlap, strings.Join(each(r.OverlapPoints, Setting.String), " ")), cell(r.Crossings...), cell(r.LineCrossings...), cell(r.Conflicts...),
	}
}
