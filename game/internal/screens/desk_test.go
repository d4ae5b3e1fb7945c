package screens

import (
	"strings"
	"testing"

	"vialibera/game/internal/platform"
	"vialibera/world"
)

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
