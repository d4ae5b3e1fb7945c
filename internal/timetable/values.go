package timetable

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"vialibera/internal/msg"
	"vialibera/world"
)

var (
	dated     = regexp.MustCompile(`^\d{1,4}[/.-]\d{1,2}[/.-]\d{1,4}[ t]`)
	compact   = regexp.MustCompile(`^(\d{1,2})h?(\d\d)$`)
	cutShort  = regexp.MustCompile(`^(\d{1,2})[.,](\d)$`)
	dayShare  = regexp.MustCompile(`^0[.,](\d{3,})$`)
	usual     = regexp.MustCompile(`^[A-Za-z]{0,3}\d+[A-Za-z]{0,3}$`)
	formatted = regexp.MustCompile(`^(\d{1,3})[.,' ](\d{3})$|^(\d+)[.,]0{1,2}$`)
)

// parseTime reads a time as lessons do, and as spreadsheets write one: after a date, with
// AM or PM, as 805 or 8h05, or as a share of the day.
func parseTime(cell string) (string, msg.Text) {
	text, afternoon := strings.CutSuffix(dated.ReplaceAllString(strings.ToLower(cell), ""), "pm")
	text, morning := strings.CutSuffix(text, "am")
	text = strings.TrimSpace(text)
	t, problem := world.ParseClock(compact.ReplaceAllString(text, "$1:$2"))
	if m := dayShare.FindStringSubmatch(text); m != nil {
		share, _ := strconv.ParseFloat("0."+m[1], 64) // it is all digits
		t, problem = world.Tick(share*24*60*60+0.5)*world.Second, msg.Text{}
	}
	switch m := cutShort.FindStringSubmatch(text); {
	case m != nil: // 8.50 kept as a number, or 8.05 mistyped
		return "", msg.New("csv.short-time", "Value", cell, "Tens", m[1]+":"+m[2]+"0", "Units", m[1]+":0"+m[2])
	case !problem.Empty():
		return "", msg.New("value.want-time", "Value", msg.Clip(cell))
	case afternoon:
		t = t%(12*world.Hour) + 12*world.Hour
	case morning:
		t %= 12 * world.Hour
	}
	return strings.TrimSuffix(t.Clock(), ":00"), msg.Text{}
}

// parseNumber keeps leading zeros, and undoes a spreadsheet's 6.701 or 6701,00.
func parseNumber(cell string) (string, msg.Text) {
	text := strings.ReplaceAll(formatted.ReplaceAllString(cell, "$1$2$3"), " ", "")
	if strings.Contains(text, "/") {
		return "", msg.New("train.bad-number", "Train", msg.Clip(cell))
	}
	return text, msg.Text{}
}

// parseStock reads a vehicle by its id or its name, or several joined by + or commas.
func parseStock(cell string) ([]string, msg.Text) {
	byName := map[string]string{"carro": "wagon", "regionale": "regional", "merci": "freight", "ic": "intercity"}
	var known, consist []string
	for _, s := range world.Stocks() {
		known, byName[s.ID], byName[fold(s.Name)] = append(known, s.ID), s.ID, s.ID
	}
	if id, whole := byName[fold(cell)]; whole {
		return []string{id}, msg.Text{}
	}
	for name := range strings.SplitSeq(strings.ReplaceAll(cell, ",", "+"), "+") {
		id, found := byName[fold(name)]
		if !found {
			return nil, msg.Unknown("value.want-choice", strings.TrimSpace(name), known)
		}
		consist = append(consist, id)
	}
	return consist, msg.Text{}
}

func parseStop(cell string) (*bool, msg.Text) {
	switch fold(cell) {
	case "yes", "y", "true", "stop", "stops", "si", "s", "vero", "ferma", "fermata", "x", "1":
		return new(true), msg.Text{}
	case "no", "n", "false", "pass", "passes", "falso", "transito", "transita", "0":
		return new(false), msg.Text{}
	}
	return nil, msg.Unknown("value.want-choice", cell, []string{"yes", "sì", "no"})
}

// choose returns a name as the line spells it.
func choose(id, cell string, names []string) (string, msg.Text) {
	for _, spelt := range []func(string) string{strings.ToLower, fold} {
		if i := slices.IndexFunc(names, func(name string) bool { return spelt(name) == spelt(cell) }); i >= 0 {
			return names[i], msg.Text{}
		}
	}
	return "", msg.Unknown(id, cell, names)
}

// parseTrack takes 2 for a track that is named II.
func parseTrack(cell string, l *world.Line, place *world.Place) (string, msg.Text) {
	var names []string
	for _, id := range place.Tracks {
		if name := l.Tracks[id].Name; name != "" {
			names = append(names, name)
		}
	}
	name, problem := choose("name.track", cell, names)
	romans := strings.Fields("I II III IV V VI VII VIII IX X")
	switch n, _ := strconv.Atoi(cell); {
	case names == nil: // a halt's track has no name
		return "", msg.Text{}
	case name == "" && n >= 1 && n <= len(romans) && slices.Contains(names, romans[n-1]):
		return romans[n-1], msg.Text{}
	}
	return name, problem
}
