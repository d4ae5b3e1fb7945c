package cli

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"vialibera/internal/bench"
	"vialibera/internal/msg"
	"vialibera/lessons"
	"vialibera/world"
)

type findingJSON struct {
	Rule     string           `json:"rule"`
	Cite     string           `json:"cite"`
	Tick     world.Tick       `json:"tick"`
	Severity lessons.Severity `json:"severity"`
	Message  string           `json:"message"`
}

type runJSON struct {
	lessons.Result
	Ticks    world.Tick    `json:"ticks"`
	Hash     string        `json:"hash"`
	Findings []findingJSON `json:"findings"`
}

func (c *call) outcome(r *lessons.Run) runJSON {
	out := runJSON{r.Result(), r.Tick(), r.Hash(), []findingJSON{}}
	for _, f := range r.Findings {
		out.Findings = append(out.Findings, findingJSON{f.Rule, f.Cite, f.Tick, f.Severity, c.Say(f.Fact)})
	}
	return out
}

func (c *call) passed(r lessons.Result) string {
	if r.Passed {
		return c.T("result.passed")
	}
	return c.T("result.failed")
}

func (c *call) debrief(r *lessons.Run) {
	fmt.Fprintln(c.stdout, r.Lesson.Title.In(c.Lang))
	for _, f := range r.Findings {
		fmt.Fprintf(c.stdout, "  %s  %s (%s, %s): %s\n", r.ClockAt(f.Tick).Clock(),
			c.T("rule."+f.Rule+".title"), c.T("severity."+string(f.Severity)), f.Cite, c.Say(f.Fact))
	}
	if r.Ending == lessons.Playing {
		c.say("cli.unfinished")
	} else {
		c.say("ending."+string(r.Ending), "Step", r.Step+1)
	}
	c.say("cli.score", "Verdict", c.passed(r.Result()), "Score", r.Result().Score, "Time", r.Tick().Clock(), "Hash", r.Hash())
}

func (c *call) run() int {
	seed, problem := c.number("--seed", 1, 0, math.MaxUint64)
	if !problem.Empty() {
		return c.refuseWith(problem)
	}
	l, problems := loadLesson(c.operands[0])
	if l == nil {
		return c.refuse(problems...)
	}
	name := cmp.Or(c.flags["--play"], "solution")
	script, found := l.Script(strings.ToLower(name))
	if !found {
		return c.refuseWith(msg.Unknown("cli.unknown-play", name, append([]string{"solution", "idle"}, mistakeNames(l)...)))
	}
	r := lessons.Play(l, seed, script).Run
	if path := c.flags["--record"]; path != "" {
		if err := writeRecord(path, r.Record()); err != nil {
			return c.refuse(fileProblem(path, err))
		}
	}
	c.answer(c.outcome(r), func() { c.debrief(r) })
	return status(r.Result().Passed)
}

func (c *call) replay() int {
	path := c.operands[0]
	data, err := readFile(path, lessons.MaxRecordBytes)
	if err != nil {
		return c.refuse(fileProblem(path, err))
	}
	rec, problem := lessons.ReadRecord(path, data)
	if rec == nil {
		return c.refuse(*problem)
	}
	replay, problems := rec.Open(path)
	if replay == nil {
		return c.refuse(problems...)
	}
	replay.Seek(rec.Ticks)
	parted, verified := rec.Compare(replay.Run)
	out := struct {
		runJSON
		Verified bool           `json:"verified"`
		Parted   *world.Tick    `json:"parted_by,omitempty"`
		Recorded lessons.Result `json:"recorded"`
	}{c.outcome(replay.Run), verified, nil, rec.Result}
	if !verified {
		out.Parted = &parted
	}
	c.answer(out, func() {
		if c.debrief(replay.Run); verified {
			c.say("cli.verified")
		} else {
			c.say("cli.parted", "Tick", int64(parted), "Verdict", c.passed(rec.Result), "Score", rec.Result.Score)
		}
	})
	return status(verified && out.Passed)
}

func (c *call) bench() int {
	trains, problem := c.number("--trains", 200, 1, bench.MostTrains)
	if !problem.Empty() {
		return c.refuseWith(problem)
	}
	r := bench.Run(int(trains))
	// The count is the whole process's, so the runtime's own rare allocations are in it.
	r.AllocsPerTick = math.Round(r.AllocsPerTick*1000) / 1000
	c.answer(r, func() {
		c.say("cli.bench", "Trains", r.Trains, "Moving", math.Round(100*r.MovingShare),
			"Nanoseconds", math.Round(r.NsPerTrainTick), "Allocations", r.AllocsPerTick)
	})
	return allWell
}
