package station

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"vialibera/locales"
	"vialibera/world"
)

type writer struct {
	Form
	words *locales.Catalogue
	text  []byte
}

func (w *writer) put(format string, args ...any) { w.text = fmt.Appendf(w.text, format+"\n", args...) }

// list writes a station's key, its comment and its items, unless there are none.
func (w *writer) list(key string, items []string) {
	if len(items) > 0 {
		w.put("    %s: # %s", key, w.words.T("station.comment."+key))
	}
	for _, item := range items {
		w.put("      - {%s}", item)
	}
}

func km(metres int) string { return (world.Distance(metres) * world.Metre).Km() }

func span(a, b int) string { return "from: " + km(min(a, b)) + ", to: " + km(max(a, b)) }

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (p place) track(row int) string {
	return [...]string{"I", "II", "III", "IV", "V"}[slices.Index(p.rows, row)]
}

func (w *writer) line() {
	places := w.places()
	id := strings.FieldsFunc(strings.ToLower("linea "+w.Name), func(r rune) bool { return (r < 'a' || r > 'z') && (r < '0' || r > '9') })
	w.put("# %s\n# %s", w.words.T("station.comment.file", "Name", w.Name), w.words.T("station.comment.rows"))
	w.put("format: 1\nid: %s\nname: %s\ninvented: yes", strings.Join(id, "-"), strconv.Quote(w.Before+"–"+w.After))
	w.put("from: %s\nto: %s", km(0), km(places[2].signals[high]))
	w.put("%s%s", when(w.Double, "double: yes\n"), when(w.Electrified, "electrified: yes\n"))
	w.put("speeds: # km/h\n  - {from: %s, limit: %d}\n\nplaces:", km(0), w.Speed)
	for i, p := range places {
		w.put("%s  - station: %s%s", when(i > 0, "\n"), strconv.Quote(p.name), when(i != 1, " # "+w.words.T("station.comment.terminus")))
		if i == 1 && w.Remote {
			w.put("    control: remote")
		}
		if i > 0 {
			w.block(p)
		}
		if from := p.signals[low] + (w.Length-p.platform)/2; p.platform > 0 {
			w.put("    platform: {%s}", span(from, from+p.platform))
		}
		w.list("tracks", w.tracks(p))
		for _, part := range [...]struct {
			key   string
			items func(place, end) []string
		}{{"points", w.points}, {"signals", w.signals}, {"circuits", w.circuits}, {"crossings", w.crossings}} {
			var items []string
			for _, e := range p.ends {
				items = append(items, part.items(p, e)...)
			}
			w.list(part.key, items)
		}
	}
}

func (w *writer) block(p place) {
	if w.put("    block: %s # %s", w.Block, w.words.T("station.comment.block")); w.Block != coded {
		return
	}
	var posts []string
	blocks := p.open[low] / blockLength
	for i := blocks - 1; i > 0; i-- {
		posts = append(posts, km(p.km(low, p.home+p.open[low]*i/blocks)))
	}
	w.put("    posts: [%s]", strings.Join(posts, ", "))
}

func (w *writer) tracks(p place) (items []string) {
	for _, row := range p.rows {
		item := fmt.Sprintf("name: %s, row: %d", p.track(row), row)
		if i := slices.IndexFunc(p.links, func(l link) bool { return l.onto == row }); !w.running(row) {
			reach := p.signals
			for _, e := range p.ends {
				reach[e] = p.km(e, p.links[i].inner)
			}
			item += ", " + span(reach[low], reach[high])
		}
		// Each odd row shares an island with the row to its right.
		items = append(items, item+when(p.platform > 0, ", platform: "+[...]string{"left", "right"}[row&1]))
	}
	return items
}

func (w *writer) points(p place, e end) (items []string) {
	number := int(e) - 1
	next := func() string {
		number += 2
		return fmt.Sprintf("%02d", number)
	}
	for _, l := range slices.Backward(p.links) {
		item := fmt.Sprintf("name: %s, track: %s, at: %s, onto: %s, to: %s, speed: %d",
			next(), p.track(l.row), km(p.km(e, l.outer)), p.track(l.onto), km(p.km(e, l.inner)), w.PointSpeed)
		if l.crossover {
			item += ", pair: " + next()
		}
		items = append(items, item)
	}
	return items
}

func (w *writer) signals(p place, e end) (items []string) {
	in, out := [...]string{"up", "down"}[e], [...]string{"down", "up"}[e]
	for way := range w.ways() {
		row := -((int(e) + way) % w.ways()) // first the track on which trains normally arrive
		name, track := fmt.Sprint(1+int(e))+when(way > 0, "d"), when(w.Double, ", track: "+p.track(row))
		if w.Block != coded {
			items = append(items, fmt.Sprintf("name: A%s, kind: distant, for: %s%s, at: %s", name, in, track, km(p.km(e, p.home+w.warning()))))
		}
		items = append(items, fmt.Sprintf("name: %s, kind: home, for: %s%s, at: %s", name, in, track, km(p.km(e, p.home))))
	}
	for i, row := range p.rows {
		triangle := when(!w.running(row) && w.PointSpeed <= 60, fmt.Sprint(", triangle: ", w.PointSpeed))
		items = append(items, fmt.Sprintf("name: %d, kind: starting, for: %s, track: %s, at: %s%s", 3+int(e)+2*i, out, p.track(row), km(p.signals[e]), triangle))
	}
	return items
}

// circuits lists those of an end, and after the first end those of the tracks.
func (w *writer) circuits(p place, e end) (items []string) {
	add := func(name, from, to int, tracks string) {
		items = append(items, fmt.Sprintf("name: %d, %s, track: %s", name, span(p.km(e, from), p.km(e, to)), tracks))
	}
	approach := (p.open[e] + int(e)) / 2 // the neighbour has the other half
	if w.Block == axleCounter {
		approach = min(approach, w.warning()+sighting)
	}
	for way := range w.ways() {
		name, track := 10*(1+int(e))+5*way, p.track(-way)
		if w.Block != coded {
			add(100*(1+int(e))+5*way, p.home, p.home+approach, track)
		}
		if add(name, p.points, p.home, track); w.Double {
			name++
			add(name, p.ladder, p.points, track)
		}
		var ladder []string
		for _, row := range p.rows {
			if !w.Double || row < 0 == (way > 0) {
				ladder = append(ladder, p.track(row))
			}
		}
		add(name+1, 0, p.ladder, "["+strings.Join(ladder, ", ")+"]")
	}
	if e == p.ends[0] {
		for _, row := range p.rows {
			items = append(items, fmt.Sprintf("name: %s, %s, track: %[1]s", p.track(row), span(p.signals[low], p.signals[high])))
		}
	}
	return items
}

func (w *writer) crossings(p place, e end) []string {
	if !p.crossing[e] {
		return nil
	}
	return []string{fmt.Sprintf("name: PL%d, at: %s%s", 1+int(e), km(p.km(e, p.home-crossingInside)), when(!w.Double, ", pedal: yes"))}
}
