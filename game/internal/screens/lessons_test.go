package screens

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"vialibera/game/internal/session"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/sim"
	"vialibera/world"
)

// follow clicks a record's commands at their ticks. frame gives the seconds of each
// frame, which are cut short so as not to pass the next command.
func (p *trainee) follow(rec *lessons.Record, speed int, frame func() float64, each func()) {
	p.t.Helper()
	for orders := rec.Commands; p.session.Run.Ending == lessons.Playing; {
		now, next := p.session.Run.Tick(), 24*world.Hour
		each()
		for ; len(orders) > 0 && orders[0].Tick == now; orders = orders[1:] {
			p.give(orders[0].Do)
		}
		if len(orders) > 0 {
			next = orders[0].Tick
		}
		if p.has("continue") {
			p.click("continue")
		}
		if id := "speed:" + strconv.Itoa(speed); p.state(id) == "off" {
			p.click(id)
		}
		p.idle(min(frame(), float64(next-now)/float64(10*speed)*0.999))
	}
}

func solved(t testing.TB, id string) *lessons.Record {
	l, problems := lessons.Load(id, lessons.Builtin(id), nil)
	if l == nil {
		t.Fatal(problems)
	}
	return lessons.Play(l, session.Seed, l.Solution).Record()
}

// wantSound checks a frame: controls are on the screen, big enough for a finger, and have words.
func (p *trainee) wantSound() {
	p.t.Helper()
	seen, unsaid := map[string]bool{}, regexp.MustCompile(`^[a-z]+\.[a-z0-9.-]+$|<no value>|\{control`)
	for _, c := range p.Controls {
		if seen[c.ID] || c.Label == "" || unsaid.MatchString(c.Label) || unsaid.MatchString(c.Tip) {
			p.t.Fatalf("repeated or wordless: %+v", c)
		}
		seen[c.ID] = true
		in := c.Rect.Within(p.Bounds)
		if c.Scrolled {
			in = c.Rect
		}
		if !c.Passive && min(in.W, in.H) < ui.Target-0.01 {
			p.t.Fatalf("too small, or off the screen: %+v", c)
		}
	}
}

func TestEveryLessonIsPassedByClicksWithTheSameHashAtAnySpeed(t *testing.T) {
	for i, id := range lessons.BuiltinIDs() {
		t.Run(id, func(t *testing.T) {
			t.Parallel()
			rec, random := solved(t, id), rand.New(rand.NewPCG(5, 6))
			for _, way := range []struct {
				mode  string
				speed int
				frame func() float64
			}{
				{"guided", 1, func() float64 { return 0.45 }},
				{"practice", 10, func() float64 { return random.Float64() * random.Float64() }},
			} {
				if way.speed == 1 && lessons.BuiltinCourse(id) > 2 { // the first two courses are enough at real time
					way.speed = 5
				}
				p := open(t, tablet, Options{Lang: []string{"it", "en"}[i%2]})
				p.click("lesson:"+id, "mode:"+way.mode, "start")
				step, pointed := -1, map[int]bool{}
				p.follow(rec, way.speed, way.frame, func() {
					if p.session.Run.Step != step {
						step = p.session.Run.Step
						p.idle(0)
						for i := 0; i < 2 && (strings.HasPrefix(p.Point, "tab:") || strings.HasPrefix(p.Point, "station:")); i++ {
							p.click(p.Point)
						}
						p.wantSound()
					}
					pointed[step] = pointed[step] || p.Point == "" || p.has(p.Point)
				})
				p.until(func(v View) bool { return v.Screen == "debrief" })
				p.wantSound()
				if r := p.View().Result; !r.Passed || r.Hash != rec.Hash || r.Ticks != rec.Ticks {
					t.Errorf("%s at ×%d: %+v, want %s at tick %d", way.mode, way.speed, r, rec.Hash, rec.Ticks)
				}
				for step, shown := range pointed {
					p.want(fmt.Sprint("step ", step+1, " points at something"), shown, true)
				}
			}
		})
	}
}

// A trainee who only keeps under the dashed line, a second late, must pass without a finding.
func TestFollowingTheTrainingAidIsEnough(t *testing.T) {
	for _, id := range []string{"first-run", "signal-at-stop", "to-cividale"} {
		p := open(t, laptop, Options{LessonID: id})
		p.click("start")
		number := func(id string) int {
			n, _ := strconv.Atoi(strings.TrimSuffix(p.state(id), " m"))
			return n
		}
		p.until(func(v View) bool {
			if v.Result != nil || v.Tick%10 > 2 {
				return v.Result != nil
			}
			train, spare, speed := &p.session.Run.Sim.Trains[0], number("curve")-number("speedometer"), number("speedometer")
			arrived := train.Stage == sim.Running && number("next-stop") < 25
			switch {
			case speed == 0 && (arrived || train.Stage == sim.Closing && train.Cab.DoorsOpen()):
				p.click("doors")
			case arrived || train.Stage != sim.Running && train.Stage != sim.Ready || spare < 0 || number("curve") < 8 || speed == 0 && train.Stage == sim.Ready && strings.HasPrefix(p.state("signal"), "R "):
				p.click("power:0", "brake:60")
			case spare < 4 && train.Cab.Brake > 0:
				p.click("brake:40")
			case spare < 7:
				p.click("power:0", "brake:0")
			default:
				p.click("brake:0", "power:75")
			}
			return false
		})
		if r := p.View().Result; r.Score != 100 {
			t.Errorf("%s: %+v", id, r)
		}
	}
}
