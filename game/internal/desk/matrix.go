package desk

import (
	"slices"
	"strings"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/interlocking"
	"vialibera/sim"
	"vialibera/world"
)

// pullLever is the control that turns the next touch on a route button into a pull, on a
// desk that has no room for a tab under each.
const pullLever = "pull-next"

// farEnd returns the direction in which a section lies from the station, and the station at its other end.
func (d *desk) farEnd(section int) (out world.Direction, neighbour string) {
	out = d.line.Signals[d.sim.Table.HomeOf(d.station, section)].Dir.Opposite()
	return out, d.line.Places[d.line.Sections[section].Stations[out]].Name
}

// homeName returns the name of the home signal by which the desk knows a section.
func (d *desk) homeName(section int) string {
	return d.line.Signals[d.sim.Table.HomeOf(d.station, section)].Name
}

// lineTrack names a track of a double line by the trains that normally run on it.
func (d *desk) lineTrack(section int) string {
	if d.line.Sections[section].Row == d.line.LeftRow(world.Up) {
		return d.T("desk.track.odd")
	}
	return d.T("desk.track.even")
}

// towards names where a section leads, and on a double line by which track.
func (d *desk) towards(section int) string {
	_, neighbour := d.farEnd(section)
	if d.line.Double {
		return neighbour + " (" + d.lineTrack(section) + ")"
	}
	return neighbour
}

// routedTracks lists the tracks that trains' routes use, from the top of the panel down.
func (d *desk) routedTracks(buttons []routeButton) []world.TrackID {
	tracks := slices.DeleteFunc(slices.Clone(d.place.Tracks), func(t world.TrackID) bool {
		return !slices.ContainsFunc(buttons, func(b routeButton) bool { return b.route != nil && b.route.Track == t })
	})
	slices.SortStableFunc(tracks, func(a, b world.TrackID) int { return d.line.Tracks[b].Row - d.line.Tracks[a].Row })
	return tracks
}

// matrix is the desk of a large station. It lies as the panel does: each end's routes on
// its own side, a row to each station track, and the switches between them.
func (d *desk) matrix(r gfx.Rect) {
	const pitch, head, switchWidth, auxWidth, leastPapers = 46.0, 38.0, 88.0, 88.0, 96.0
	buttons := d.routeButtons(false)
	tracks, around := d.routedTracks(buttons), d.sim.Table.Around(d.station)
	var switches []func(gfx.Rect)
	for _, id := range d.switchedPoints() {
		switches = append(switches, func(r gfx.Rect) { d.smallPointSwitch(r, id) })
	}
	for _, id := range d.place.Crossings {
		switches = append(switches, func(r gfx.Rect) { d.smallCrossingSwitch(r, id) })
	}
	routesWidth, gaps := 2*pitch*float64(len(around)), plateGap*float64(1+len(around))
	across := max(1, min((len(switches)+3)/4, int((r.W-10-routesWidth-auxWidth-gaps)/switchWidth)))
	down := max(4, (len(switches)+across-1)/across)
	height := max(head+pitch*float64(len(tracks)), 22+50*float64(down)) + 10
	d.Scroll("banco", r.CutTop(min(height, r.H-ui.Gap-leastPapers)), func(column *gfx.Rect) {
		inside := d.frame(column.CutTop(height))
		k := (inside.W - gaps) / (routesWidth + switchWidth*float64(across) + auxWidth)
		end := func(side world.Direction) {
			sections := slices.DeleteFunc(slices.Clone(around), func(s int) bool { out, _ := d.farEnd(s); return out != side })
			if n := float64(len(sections)); n > 0 {
				d.endPlate(inside.CutLeft(n*(2*pitch*k+plateGap)-plateGap), sections, tracks, buttons)
				inside.CutLeft(plateGap)
			}
		}
		end(world.Down)
		plate := d.plate(inside.CutLeft(k*switchWidth*float64(across)), d.T("desk.points"))
		inside.CutLeft(plateGap)
		rows := (len(switches) + across - 1) / across
		for i, cell := range switches {
			cell(plate.Row(i%rows, rows, 0).Column(i/rows, across, 0))
		}
		end(world.Up)
		d.auxiliaries(inside, buttons)
	})
	r.CutTop(ui.Gap)
	d.papers(r)
}

// rightHand reports whether a train's route comes from, or leads to, a double line's right-hand track.
func (d *desk) rightHand(r *interlocking.Route) bool {
	return d.line.Double && d.line.Sections[r.Section].Row != d.line.LeftRow(r.Dir)
}

// endPlate holds one end's routes, in a column of arrivals and one of departures. A double
// line has a second, darker pair for right-hand running.
func (d *desk) endPlate(r gfx.Rect, sections []int, tracks []world.TrackID, buttons []routeButton) {
	out, neighbour := d.farEnd(sections[0])
	neighbour = d.Fit(strings.ToUpper(neighbour), ui.Tiny, r.W-40)
	r = d.plate(r, [...]string{neighbour + " →", "← " + neighbour}[out])
	r.CutTop(-3)
	for i := range sections {
		part, right := r.Column(i, len(sections), 0).Pad(1.5, 0), i > 0
		part.CutBottom(2)
		d.Round(part, 3, ui.Black.Alpha(0.1+0.25*float64(i)))
		if head := part.CutTop(18); d.line.Double {
			d.Text(d.T([...]string{"desk.hand.left", "desk.hand.right"}[i]), head.Centre(), ui.Tiny, gfx.Middle, lampWhite)
		}
		for _, b := range buttons {
			if slices.Contains(sections, b.section()) && d.rightHand(b.route) == right {
				column := 1
				if b.route.Arrival {
					column = 0
				}
				d.plainButton(part.Row(slices.Index(tracks, b.route.Track), len(tracks), 0).Column(column, 2, 0), b)
			}
		}
	}
}

// auxiliaries holds the through routes, the lever that pulls, the buzzer and the ammeter.
func (d *desk) auxiliaries(r gfx.Rect, buttons []routeButton) {
	d.enamelled(r)
	throughs := slices.DeleteFunc(slices.Clone(buttons), func(b routeButton) bool { return b.route != nil })
	if len(throughs) > 0 {
		row := r.CutTop(50)
		for i, b := range throughs {
			d.plainButton(row.Column(i, len(throughs), 0), b)
		}
	}
	r.CutBottom(2)
	buzzer := ui.Control{ID: "buzzer", Label: d.T("desk.buzzer"), Tip: d.T("desk.buzzer.tip"), Rect: r.CutBottom(56), State: ui.State(d.relays.Buzzing(d.station))}
	lever := r.CutBottom(56)
	d.ammeter(r.Pad(0, 2))
	if d.lever(ui.Control{ID: pullLever, Label: d.T("desk.pull-next"), Tip: d.T("desk.pull-next.tip"), Rect: lever}, d.T("desk.pull-next.tag"), d.pulling, blackKnob) {
		d.pulling = !d.pulling
	}
	if d.pushButton(buzzer, buzzer.Label, d.relays.Buzzing(d.station) && d.Blink()) {
		d.do(sim.Silence, 0)
	}
}

// plainButton is a route button with no tab. It is pulled by the right button, or after the lever.
func (d *desk) plainButton(r gfx.Rect, b routeButton) {
	r = gfx.Around(r.Centre(), min(r.W, 56), min(r.H, 56))
	var push, pull ui.Response
	if d.pulling {
		pull = d.Add(d.pullControl(b, r))
	} else {
		push = d.Add(d.pushControl(b, r))
	}
	d.obey(b, push, pull)
	push.Hover = push.Hover || pull.Hover
	d.buttonFace(r.Centre(), min(24, r.W/2-0.5, r.H/2-0.5), b, push, pull)
	if d.pulling && b.lamp != interlocking.Off {
		d.Ring(r.Centre(), 22, 2.5, ui.Accent)
	}
}
