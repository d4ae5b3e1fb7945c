package lessons

import (
	"slices"
	"strings"

	"vialibera/internal/msg"
	"vialibera/internal/phrase"
	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

// A doubter looks for conditions that cannot come true.
type doubter struct {
	*Lesson
	line     *world.Line
	patterns []string
	slots    phrase.Slots
	// booked is false if trains may be shunted, rescued or sent back, and so go anywhere.
	booked   bool
	problems []yamlfile.Problem
}

// A claim is one of a condition's tests, with the pattern that it follows.
type claim struct {
	pattern string
	values  []int64
	negated bool
}

func reviewConditions(l *Lesson) []yamlfile.Problem {
	d := doubter{Lesson: l, line: l.Setup.Table.Line, slots: (&reader{Lesson: l}).lessonSlots(len(l.Steps)), booked: l.Shift == nil}
	for _, s := range sentences() {
		d.patterns = append(d.patterns, s.pattern)
	}
	for _, m := range slices.Concat(l.events, l.Solution.moves) {
		d.booked = d.booked && !slices.ContainsFunc(m.actions, diverts)
	}
	root := l.file.Root
	d.review(root.Child("begin"), -1)
	for i, s := range l.Steps {
		d.review(s.at.Child("until"), i)
	}
	for _, n := range slices.Concat(root.Child("events").List(), root.Child("solution").List()) {
		d.review(n.Child("when"), len(l.Steps))
	}
	return d.problems
}

func diverts(a action) bool {
	c := a.command
	return c.Verb == sim.Fail && c.Fault >= world.BrokenDown ||
		c.Verb == sim.Say && (c.Formula == sim.Shunt || c.Formula == sim.WrittenOrder)
}

// review warns if none of a condition's alternatives can hold by the step of that index.
func (d *doubter) review(n yamlfile.Node, step int) {
	var reason msg.Text
	for _, alternative := range slices.Backward(splitAt(strings.Fields(n.Text()), "or")) {
		if reason = d.impossible(alternative, step); reason.Empty() {
			return
		}
	}
	d.problems = append(d.problems, n.Doubt(reason))
}

func (d *doubter) impossible(alternative []string, step int) msg.Text {
	var claims []claim
	for _, words := range splitAt(alternative, "and") {
		c := claim{negated: len(words) > 0 && strings.EqualFold(words[0], "not")}
		if c.negated {
			words = words[1:]
		}
		i, values, problem := phrase.Match(strings.Join(words, " "), d.patterns, d.slots)
		if !problem.Empty() { // there is no condition
			continue
		}
		c.pattern, c.values = d.patterns[i], values
		if slices.ContainsFunc(claims, func(o claim) bool {
			return o.pattern == c.pattern && o.negated != c.negated && slices.Equal(o.values, c.values)
		}) {
			return msg.New("check.never-both")
		}
		if reason := d.never(c, step); !reason.Empty() && !c.negated {
			return reason
		}
		claims = append(claims, c)
	}
	return msg.Text{}
}

func (d *doubter) never(c claim, step int) msg.Text {
	v, lasts := c.values, d.Limit
	if d.begin != nil {
		lasts += longestWarmUp
	}
	switch {
	case c.pattern == "step {step}" && v[0] > int64(step)+1:
		return msg.New("check.never-step", "Step", v[0])
	case c.pattern == "time {clock}" && world.Tick(v[0]) > d.Setup.Start+lasts,
		c.pattern == "after {number} s" && world.Tick(v[0])*world.Second > lasts:
		return msg.New("check.never-in-time")
	case strings.HasSuffix(c.pattern, "code {code}") && d.line.Codes == 0 && world.Code(v[1]) != world.NoCode:
		return msg.New("check.never-coded")
	}
	rest, ofTrain := strings.CutPrefix(c.pattern, "train {train} ")
	if !ofTrain {
		return msg.Text{}
	}
	s := &d.Setup.Services[v[0]]
	const runaway = 20 // km/h above its top speed, down a fall
	if top := s.Stock.MaxSpeed.InKMH(); rest == "above {number} km/h" && v[1] >= int64(top+runaway) || rest == "below {number} km/h" && v[1] == 0 {
		return msg.New("check.never-so-fast", "Train", s.Number, "Limit", top)
	}
	if !d.booked || s.Hauled {
		return msg.Text{}
	}
	if id, name := d.offWay(s, rest, v[len(v)-1]); id != "" {
		return msg.New(id, "Train", s.Number, "Name", name)
	}
	return msg.Text{}
}

// offWay says why a train that keeps to its run never does a thing, and names where.
func (d *doubter) offWay(s *sim.Service, does string, value int64) (id, name string) {
	l, last := d.line, s.Calls[len(s.Calls)-1].Place
	ahead := func(from, km world.Distance) bool { return s.Dir.Between(from, km) > 0 }
	begins, ends := s.Stand(l, 0).Middle(), s.Stand(l, len(s.Calls)-1).End(s.Dir)
	call := func(p world.PlaceID) int {
		return slices.IndexFunc(s.Calls, func(c sim.Call) bool { return c.Place == p })
	}
	switch does {
	case "passes km {km}":
		if km := world.Distance(value); ahead(ends, km) {
			return "check.never-there", "km " + km.Km()
		}
	case "passes signal {signal}", "stopped before signal {signal}":
		signal := &l.Signals[value]
		if does[0] == 's' {
			ends += nearSignal * s.Dir.Sign()
		}
		if name = l.FullName(signal.Element); signal.Dir != s.Dir {
			return "check.never-facing", name
		} else if ahead(signal.Km, begins) || ahead(ends, signal.Km) {
			return "check.never-there", name
		}
	case "on track {track}":
		if track := &l.Tracks[value]; call(track.Place) < 0 {
			return "check.never-there", l.FullName(track.Element)
		}
	case "leaves {place}":
		if (value-int64(last))*int64(s.Dir.Sign()) >= 0 {
			return "check.never-leaves", l.Places[last].Name
		}
	case "serves {place}", "boarded at {place}", "ready at {place}", "stopped at {place}":
		if i := call(world.PlaceID(value)); i < 0 {
			return "check.never-there", l.Places[value].Name
		} else if !s.Calls[i].Stop && (does == "serves {place}" || does == "boarded at {place}") {
			return "check.never-stops", l.Places[value].Name
		}
	}
	return "", ""
}
