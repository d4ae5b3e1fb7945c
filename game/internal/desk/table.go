package desk

import (
	"cmp"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/world"
)

func joined[T any](items []T, name func(T) string) string {
	names := make([]string, len(items))
	for i, item := range items {
		names[i] = name(item)
	}
	return strings.Join(names, ", ")
}

// tableRow words a route's row of the control table.
func (d *desk) tableRow(id interlocking.RouteID) [6]string {
	t := d.sim.Table
	route, overlap := &t.Routes[id], ""
	setting := func(s interlocking.Setting) string { return d.line.Points[s.Point].Name + positionLetter(s.Position) }
	if route.Overlap != world.None {
		overlap = d.line.Circuits[route.Overlap].Name + ", " + joined(route.OverlapPoints, setting)
	}
	return [...]string{
		route.Name,
		joined(route.Points, func(s interlocking.Setting) string {
			if t.Flank(id, s.Point) {
				return "(" + setting(s) + ")"
			}
			return setting(s)
		}),
		joined(route.Circuits, func(c world.CircuitID) string { return d.line.Circuits[c].Name }),
		strings.Trim(overlap, ", "),
		strings.Trim(joined(route.Crossings, func(c world.CrossingID) string { return d.line.Crossings[c].Name })+", "+
			joined(route.Systems, func(s world.SystemID) string { return d.line.Systems[s].Name }), ", "),
		joined(route.Conflicts, func(other interlocking.RouteID) string {
			if t.Locking(id, other) == interlocking.ByIncompatibility {
				return t.Routes[other].Name + "*"
			}
			return t.Routes[other].Name
		}),
	}
}

// table is the control table (tabella delle condizioni), with the active routes marked.
func (d *desk) table(r gfx.Rect) {
	d.Add(ui.Control{ID: "table", Label: d.T("table.title"), Rect: r, Passive: true})
	r = d.Card(r, 0).Pad(12, 6)
	foot := r.CutBottom(d.Height(d.T("table.key"), ui.Small, r.W) + 4)
	foot.CutTop(4)
	d.Paragraph(&foot, d.T("table.key"), ui.Small, ui.Muted)
	shares, head := [...]float64{0.09, 0.18, 0.16, 0.12, 0.15, 0.3}, r.CutTop(24)
	if d.line.Double { // its routes have many more conflicts
		shares = [...]float64{0.08, 0.19, 0.13, 0.12, 0.06, 0.42}
	}
	for i, id := range [...]string{"table.route", "desk.points", "table.circuits", "table.overlap", "desk.crossings", "table.conflicts"} {
		cell := head.CutLeft(r.W * shares[i])
		d.Text(d.Fit(d.T(id), ui.Tiny, cell.W-4), gfx.XY(cell.X, cell.Centre().Y), ui.Tiny, gfx.Start, ui.Muted)
	}
	d.Scroll("table", r, func(column *gfx.Rect) {
		for _, id := range d.sim.Table.At[d.station] {
			texts, height := d.tableRow(id), ui.Small.Leading()
			for i, text := range texts {
				height = max(height, d.Height(text, ui.Small, r.W*shares[i]-ui.Gap))
			}
			row := column.CutTop(height + 10)
			if d.Fill(gfx.Box(row.X, row.Y, row.W, 1), ui.Raised); !d.relays.Route(id).Idle() && (!d.remote || d.sim.World.Linked(d.station)) {
				d.Fill(row.Pad(-4, 1), ui.Accent.Alpha(0.14))
			}
			row = row.Pad(0, 5)
			for i, text := range texts {
				cell, font := row.CutLeft(r.W*shares[i]), ui.Small
				if cell.CutRight(ui.Gap); i == 0 {
					font = ui.SmallBold
				}
				d.Paragraph(&cell, cmp.Or(text, "–"), font, ui.Ink)
			}
		}
	})
}
