package timetable

import (
	"slices"
	"strings"

	"vialibera/internal/msg"
)

// readHeadings finds the columns, and reports whether the needed ones are there.
func (r *reader) readHeadings(head row, body []row) bool {
	kinds := make([]column, len(head.cells))
	for i, cell := range head.cells {
		kinds[i] = heading(cell)
	}
	for i := range r.columns {
		r.columns[i] = -1
	}
	before := unknown
	for i := range kinds {
		kind, name := resolve(kinds[i], before, i, body), msg.Clip(head.cells[i])
		switch {
		case kind == unknown && name != "":
			r.add(head, i, true, msg.New("csv.ignored", "Name", name))
		case kind == unknown:
		case r.columns[kind] >= 0:
			r.add(head, i, false, msg.New("csv.repeated-column", "Name", name, "Other", letters(r.columns[kind])))
		default:
			r.columns[kind], before = i, kind
		}
	}
	if !r.has(number) {
		r.add(head, 0, false, msg.New("csv.no-numbers"))
	}
	if !r.has(from) && !r.has(at) {
		r.add(head, 0, false, msg.New("csv.no-places"))
	}
	if !r.has(stock) {
		r.add(head, 0, true, msg.New("csv.no-stock", "Name", usualStock))
	}
	return !r.failed
}

// resolve tells what an ambiguous heading means, from the column before it or from its cells.
func resolve(kind, before column, i int, body []row) column {
	all := func(is func(cell string) bool) bool {
		return slices.ContainsFunc(body, func(r row) bool { return r.get(i) != "" }) &&
			!slices.ContainsFunc(body, func(r row) bool { return r.get(i) != "" && !is(r.get(i)) })
	}
	wordy := func(cell string) bool { return !strings.ContainsAny(cell[:1], "0123456789") }
	arriving := before == to || before == lastTrack
	switch {
	case kind == anyTime && arriving:
		return arrives
	case kind == anyTime:
		return departs
	case kind == departs && all(wordy):
		return from
	case kind == arrives && all(wordy):
		return to
	case kind == to && all(func(cell string) bool { _, problem := parseTime(cell); return problem.Empty() }): // "a." beside "p."
		return arrives
	case kind == at && all(func(cell string) bool { _, problem := parseStop(cell); return problem.Empty() }):
		return stop
	}
	return kind
}
