package lessons

import (
	"fmt"
	"slices"
	"strings"

	"vialibera/sim"
	"vialibera/world"
)

// How a play is put into moves.
const (
	oneGesture  = world.Second     // notches of a lever this close together are one move
	longestWait = 5 * world.Second // after which a moving train goes by its kilometre
	mostCues    = 12               // of the events before a command, how many are tried
)

// A Move is a line of a solution or a mistake, as a lesson file has it.
type Move struct {
	When string   `json:"when,omitempty"`
	Wait string   `json:"wait,omitempty"`
	Do   []string `json:"do"`
}

// StartAt begins a run and has the solution play it up to a step, counted from 0. It is
// nil if the solution does not get there.
func StartAt(l *Lesson, seed uint64, step int) *Run {
	p := NewPlayer(l, seed, l.Solution)
	for p.Step < step && p.Ending == Playing {
		p.Advance()
	}
	if p.Ending != Playing {
		return nil
	}
	return p.Run
}

// Transcribe writes the run so far as moves, each tied to what had just happened. They are
// rounded to whole seconds and single moves of a lever, unless that changes the outcome.
func (r *Run) Transcribe() []Move {
	exact := r.takes(false)
	tidy := r.takes(true)
	if r.reproducedBy(tidy) {
		exact = tidy
	}
	moves := []Move{}
	for _, t := range exact {
		m := Move{When: t.cue}
		if t.wait > 0 {
			m.Wait = strings.TrimSuffix(fmt.Sprintf("%d.%d", t.wait/world.Second, t.wait%world.Second), ".0")
		}
		for _, a := range t.actions {
			m.Do = append(m.Do, r.Lesson.Language.Text(a.command))
		}
		moves = append(moves, m)
	}
	return moves
}

// A take is the commands of one tick, and the conditions that might have led to them.
type take struct {
	move
	tick      world.Tick
	cue, spot string
	cues      []string
}

func (r *Run) reproducedBy(takes []take) bool {
	var s Script
	for _, t := range takes {
		s.moves = append(s.moves, t.move)
	}
	p := NewPlayer(r.Lesson, r.seed, s)
	for p.Ending == Playing && (r.Ending != Playing && r.Ending != HandedIn || p.Tick() < r.Tick()) {
		p.Advance()
	}
	if r.Ending == HandedIn {
		p.HandIn()
	}
	return p.Ending == r.Ending && p.refusals == nil && slices.EqualFunc(p.Findings, r.Findings, func(a, b Finding) bool { return a.Rule == b.Rule })
}

// again plays the run's commands once more. It calls before at each tick, and given for each
// command of the trainee's seat that is accepted.
func (r *Run) again(before func(*Run), given func(*Run, sim.Command)) {
	p, pending := Start(r.Lesson, r.seed), r.commands
	for ; len(pending) > 0 && p.Ending == Playing; p.Advance() {
		for before(p); len(pending) > 0 && pending[0].tick == p.Tick(); pending = pending[1:] {
			if c := pending[0].command; p.Do(c).Empty() && c.Seat() == r.Lesson.Seat {
				given(p, c)
			}
		}
	}
}

func (r *Run) takes(tidy bool) (takes []take) {
	logged := -1
	r.again(func(p *Run) {
		if logged < 0 {
			logged = len(p.Log)
		}
	}, func(p *Run, c sim.Command) {
		if n := len(takes) - 1; n >= 0 {
			last := &takes[n].actions[len(takes[n].actions)-1]
			if tidy && (c.Verb == sim.Power || c.Verb == sim.Brake) && last.command.Verb == c.Verb && p.Tick()-takes[n].tick <= oneGesture {
				last.command = c
				return
			}
			if takes[n].tick == p.Tick() {
				takes[n].actions = append(takes[n].actions, action{command: c})
				return
			}
		}
		takes = append(takes, take{move: move{actions: []action{{command: c}}}, tick: p.Tick(), cues: p.cues(logged), spot: p.spot()})
		logged = len(p.Log)
	})
	r.chooseCues(takes)
	for i := 0; tidy && i < len(takes); i++ {
		takes[i].wait = (takes[i].wait + world.Second/2) / world.Second * world.Second
	}
	return takes
}

// chooseCues gives each take the condition that came true last before it, and the wait since.
func (r *Run) chooseCues(takes []take) {
	type candidate struct {
		text string
		condition
	}
	reader := reader{Lesson: r.Lesson}
	reader.slots = reader.conditionSlots(len(r.Lesson.Steps))
	var open []candidate // not yet true since the take before
	next, since := 0, world.Tick(0)
	prepare := func(p *Run) {
		if open, since = nil, p.Tick(); next < len(takes) {
			for _, text := range append(takes[next].cues, takes[next].spot) {
				if c, problem := reader.parseCondition(text); problem.Empty() && !c.holds(p, true) {
					open = append(open, candidate{text, c})
				}
			}
		}
	}
	r.again(func(p *Run) {
		if p.Tick() == 0 {
			prepare(p)
		}
		if next == len(takes) {
			return
		}
		t := &takes[next]
		open = slices.DeleteFunc(open, func(c candidate) bool {
			holds := c.holds(p, true)
			if holds && (c.text != t.spot || t.tick-since > longestWait) {
				t.cue, t.when, since = c.text, c.condition, p.Tick()
			}
			return holds
		})
		if p.Tick() == t.tick {
			t.wait, next = t.tick-since, next+1
		}
	}, func(p *Run, _ sim.Command) {
		if next > 0 && takes[next-1].tick == p.Tick() {
			prepare(p)
		}
	})
}

// spot is the condition of a driver's being here, if the train is moving.
func (r *Run) spot() string {
	const mark = 10 * world.Metre
	seat := r.Lesson.Seat
	if seat.Kind != sim.CabSeat || r.Sim.World.Trains[seat.ID].Velocity == 0 {
		return ""
	}
	body := &r.Sim.World.Trains[seat.ID]
	km := body.Head() / mark * mark
	if body.Dir == world.Down {
		km += mark
	}
	return "train " + r.Sim.Trains[seat.ID].Number + " passes km " + km.Km()
}

// cues lists, from the least telling, what the trainee's seat could have noticed since an entry of the log.
func (r *Run) cues(logged int) (cues []string) {
	seat, language := r.Lesson.Seat, r.Lesson.Language
	for _, e := range r.Log[logged:] {
		place, _ := r.Sim.Subject(e.Event)
		if own := seat.Kind == sim.CabSeat && int32(e.Train) == seat.ID || r.answersFor(place); !own || e.Told != (Text{}) {
			continue
		}
		pattern := cuePatterns()[e.Kind]
		if e.Kind == sim.MessageSent {
			pattern = "message " + r.Sim.Messages[e.What].Formula.String() + " sent"
		}
		words := strings.Fields(pattern)
		for i, word := range words {
			if word == "{train}" {
				words[i] = language.Name(word, int32(e.Train))
			} else if word[0] == '{' {
				words[i] = language.Name(word, e.What)
			}
		}
		if pattern != "" {
			cues = append(cues, strings.Join(words, " "))
		}
	}
	if cues = cues[max(0, len(cues)-mostCues):]; seat.Kind != sim.CabSeat {
		return append(cues, "telephone ringing")
	}
	for state := range strings.SplitSeq("stopped,slipping,scmt tested,scmt braking,may cut out,brake test charged,brake test applied,brake test done,"+
		"code ending,sees obstacle,has order to read back,vigilance warning,must acknowledge", ",") {
		cues = append(cues, "train "+r.Sim.Trains[seat.ID].Number+" "+state)
	}
	return cues
}

func cuePatterns() map[sim.EventKind]string {
	return map[sim.EventKind]string{
		sim.RouteCleared: "route {route} cleared", sim.RouteEntered: "route {route} entered", sim.RouteReleased: "route {route} released",
		sim.SignalPassed: "train {train} passes signal {signal}", sim.SignalPassedOnOrder: "train {train} passes signal {signal}",
		sim.Announced: "block beyond {home} occupied", sim.StopVerified: "train {train} confirms stop", sim.CircuitOccupied: "circuit {circuit} occupied",
		sim.Served: "train {train} serves {place}", sim.BoardingDone: "train {train} boarded at {place}", sim.GuardReady: "train {train} ready at {place}",
		sim.SCMTAlert: "train {train} gets scmt alert", sim.Coupled: "train {train} couples", sim.Uncoupled: "train {train} uncouples",
	}
}
