package cli

import (
	"math"
	"strings"

	"vialibera/internal/controltable"
	"vialibera/internal/msg"
	"vialibera/internal/phrase"
	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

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
	routes := controltable.Rows(t, world.PlaceID(values[0]))
	c.answer(struct {
		Station string             `json:"station"`
		Routes  []controltable.Row `json:"routes"`
	}{station, routes}, func() {
		c.say("cli.table-title", "Place", station, "Line", t.Line.Name)
		rows := []string{strings.Join(controltable.Heads(c.Catalogue), "\t")}
		for _, r := range routes {
			rows = append(rows, strings.Join(r.Cells(c.Catalogue), "\t"))
		}
		c.table(rows)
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
	troubles := []troubleJSON{}
	for _, t := range r.Troubles {
		troubles = append(troubles, troubleJSON{t.Seed, t.Tick, c.Say(t.What)})
	}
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
