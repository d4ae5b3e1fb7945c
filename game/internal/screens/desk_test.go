package screens

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"vialibera/game/internal/platform"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/world"
)

var monkey = flag.Uint64("clicks", 1, "the seed of the random clicks")

func TestEveryTabOfEverySeatIsSound(t *testing.T) {
	for i, seat := range []string{"Udine", "Deposito", "Remanzacco", "Cividale", "DCO"} {
		for _, size := range []Size{tablet, laptop, {1280, 720, 1}} {
			p := open(t, size, Options{LessonID: "open-shift", Lang: []string{"it", "en"}[i%2]})
			p.click("shift:desk:"+seat, "start")
			stations := []string{"tab:keys"}
			if seat == "DCO" {
				stations = []string{"station:Deposito", "station:Remanzacco", "station:Cividale"}
			}
			for _, station := range stations {
				p.click(station)
				for _, tab := range p.tabs() {
					p.click(tab)
					p.wantSound()
					p.want(seat+" "+tab+" is drawn", p.Finite(), true)
				}
			}
		}
	}
}

func TestAFailureSetOnTheScreenShowsOnTheRelayDiagram(t *testing.T) {
	p := open(t, laptop, Options{LessonID: "open-shift", Lang: "en"})
	p.click("start", "tab:failures", "fault:occupied")
	p.click(p.labelled("victim:", "11"), "tab:desk", "route:1-II")
	p.until(func(v View) bool { return v.Tick > 10*world.Second })
	p.want("the circuit", p.state("circuit:11"), "occupied")
	p.want("the reason", strings.HasSuffix(p.control("phases").Label, "Track circuit 11 is occupied."), true)
	p.click("tab:relays")
	p.want("its contact", p.state(p.labelled("contact:", "cdb 11")), "off")
	p.want("another", p.state(p.labelled("contact:", "cdb 10")), "on")
	p.click("tab:failures", "fault:occupied")
	p.click(p.labelled("victim:", "11"))
	p.until(func(View) bool { return p.state("phases") == "7" })
}

func (p *trainee) labelled(prefix, label string) string {
	p.t.Helper()
	for _, c := range p.Controls {
		if strings.HasPrefix(c.ID, prefix) && c.Label == label {
			return c.ID
		}
	}
	p.t.Fatalf("no %s is labelled %q", prefix, label)
	return ""
}

func TestAVariedShiftIsResumedAsItWasChosen(t *testing.T) {
	store := platform.NewMemoryStore()
	p := open(t, laptop, Options{LessonID: "open-shift", Store: store})
	p.click("shift:desk:DCO", "shift:failures:6", "shift:seed:next", "start")
	p.until(func(v View) bool { return v.Tick > 20*world.Second })
	p.Save()
	again := open(t, laptop, Options{Store: store})
	again.want("the screen", again.View().Screen, "dco")
	again.want("the shift", *again.entry.Shift, *p.entry.Shift)
	again.want("its failures", again.entry.Shift.Failures, 6)
	again.want("the run", again.session.Run.Hash(), p.session.Run.Hash())
}

func TestRandomClicksAtAnySeatLeaveARecordThatVerifies(t *testing.T) {
	for i, seat := range []string{"Udine", "Deposito", "Remanzacco", "Cividale", "DCO"} {
		t.Run(seat, func(t *testing.T) {
			t.Parallel()
			p, random := open(t, tablet, Options{LessonID: "open-shift", Lang: []string{"it", "en"}[i%2]}), rand.New(rand.NewPCG(*monkey, uint64(i)))
			p.click("shift:desk:"+seat, "shift:failures:12", "start")
			for n := 0; n < 900 && p.session.Run.Ending == lessons.Playing; n++ {
				controls := slices.DeleteFunc(slices.Clone(p.Controls), func(c ui.Control) bool {
					return c.Passive || c.Scrolled || c.Rect.Y < barHeight || c.Rect.X > p.Bounds.W-p.coachWidth() || strings.HasPrefix(c.ID, "tab:") != (n%12 == 0)
				})
				if len(controls) > 0 {
					p.clickAt(controls[random.IntN(len(controls))].Rect.Centre())
				}
				p.session.Speed = 10
				p.idle(0.2)
				p.wantSound()
			}
			rec := p.session.Run.Record()
			replay, problems := rec.Open("r.json")
			if replay == nil || len(rec.Commands) < 20 {
				t.Fatal(len(rec.Commands), problems)
			}
			replay.Seek(rec.Ticks)
			if parted, same := rec.Compare(replay.Run); !same {
				t.Errorf("the runs part by tick %d", parted)
			}
		})
	}
}
