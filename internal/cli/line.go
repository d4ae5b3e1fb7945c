package cli

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"vialibera/interlocking"
	"vialibera/internal/msg"
	"vialibera/internal/phrase"
	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

type settingJSON struct {
	Name     string `json:"name"`
	Position string `json:"position"`
	Flank    bool   `json:"flank"`
}

type routeJSON struct {
	ID            string        `json:"id"`
	Kind          string        `json:"kind"`
	Speed         int           `json:"speed,omitempty"`
	Points        []settingJSON `json:"points"`
	Circuits      []string      `json:"circuits"`
	Overlap       string        `json:"overlap,omitempty"`
	OverlapPoints []settingJSON `json:"overlap_points"`
	Crossings     []string      `json:"crossings"`
	LineCrossings []string      `json:"line_crossings"`
	Conflicts     []string      `json:"conflicts"`
}

// each never returns nil, which JSON would write as null.
func each[T, U any](items []T, convert func(T) U) []U {
	all := make([]U, len(items))
	for i, item := range items {
		all[i] = convert(item)
	}
	return all
}

func describeRoute(t *interlocking.Table, id interlocking.RouteID) routeJSON {
	l, r := t.Line, &t.Routes[id]
	setting := func(s interlocking.Setting) settingJSON {
		return settingJSON{Name: l.Points[s.Point].Name, Position: [...]string{world.Normal: "normal", world.Reverse: "reverse"}[s.Position]}
	}
	row := routeJSON{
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

func (s settingJSON) String() string {
	text := s.Name + strings.ToUpper(s.Position[:1])
	if s.Flank {
		return "(" + text + ")"
	}
	return text
}

func (c *call) routeRow(r routeJSON) string {
	cell := func(words ...string) string { return cmp.Or(strings.TrimSpace(strings.Join(words, " ")), "–") }
	speed := ""
	if r.Speed > 0 {
		speed = strconv.Itoa(r.Speed)
	}
	return strings.Join([]string{
		r.ID, c.T("cli.route." + r.Kind), cell(speed), cell(each(r.Points, settingJSON.String)...), cell(r.Circuits...),
		cell(r.Overlap, strings.Join(each(r.OverlapPoints, settingJSON.String), " ")), cell(r.Crossings...), cell(r.LineCrossings...), cell(r.Conflicts...),
	}, "\t")
}

func (c *call) controlTable() int {
	t, problems := loadLine(c.operands[0])
	if t == nil {
		return c.refuse(problems...)
	}
	name := strings.Join(c.operands[1:], " ")
	_, values, problem := phrase.Match(name, []string{"{station}"}, (&sim.Setup{Table: t}).Language().Slots)
	if !problem.Empty() {
		return c.refuseWith(problem)
	}
	station := t.Line.Places[values[0]].Name
	routes := each(t.At[values[0]], func(id interlocking.RouteID) routeJSON { return describeRoute(t, id) })
	c.answer(struct {
		Station string      `json:"station"`
		Routes  []routeJSON `json:"routes"`
	}{station, routes}, func() {
		c.say("cli.table-title", "Place", station, "Line", t.Line.Name)
		c.table(append([]string{strings.ReplaceAll(c.T("cli.table-heads"), "; ", "\t")}, each(routes, c.routeRow)...))
		c.say("cli.table-legend")
	})
	return allWell
}

// The hours of a soak.
const usualHours, mostHours = 10, 100_000

type troubleJSON struct {
	Seed    uint64     `json:"seed,string"`
	Tick    world.Tick `json:"tick"`
	Message string     `json:"message"`
}

func (c *call) soak() int {
	hours, badHours := c.number("--hours", usualHours, 1, mostHours)
	seed, badSeed := c.number("--seed", 1, 0, math.MaxUint64)
	for _, problem := range []msg.Text{badHours, badSeed} {
		if !problem.Empty() {
			return c.refuseWith(problem)
		}
	}
	t, problems := loadLine(c.operands[0])
	if t == nil {
		return c.refuse(problems...)
	}
	r, refusal := sim.Soak(t, int(hours), seed)
	if refusal != nil {
		return c.refuse(yamlfile.Problem{File: c.operands[0], Message: refusal.Reason})
	}
	return c.reportSoak(r, hours)
}

func (c *call) reportSoak(r sim.SoakResult, hours uint64) int {
	troubles := each(r.Troubles, func(t sim.Trouble) troubleJSON { return troubleJSON{t.Seed, t.Tick, c.Say(t.What)} })
	c.answer(struct {
		sim.SoakResult
		Troubles []troubleJSON `json:"troubles"`
	}{r, troubles}, func() {
		for _, t := range troubles {
			c.say("cli.soak-trouble", "Seed", t.Seed, "Time", t.Tick.Clock(), "What", t.Message)
		}
		c.say("cli.soak-work", "Hours", hours, "Commands", r.Commands, "Faults", r.Faults, "Keys", r.Keys, "Orders", r.Orders)
		c.say("cli.soak-result", "Completed", r.TrainsCompleted, "Stuck", r.TrainsStuck, "Violations", r.Violations)
	})
	return status(r.Violations == 0 && r.TrainsStuck == 0)
}
