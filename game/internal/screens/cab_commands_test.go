package screens

import (
	"strings"

	"vialibera/sim"
)

// drive clicks whatever gives a driver's command, given its words after the train.
func (p *trainee) drive(c sim.Command, w []string) {
	p.t.Helper()
	switch c.Verb {
	case sim.OpenDoors:
		if id := "doors-" + w[2]; p.has(id) {
			p.click(id)
		} else {
			p.click("doors")
		}
	case sim.CloseDoors:
		p.click("doors")
	case sim.ReadBackOrder:
		p.inPanel("read-back")
		for _, clause := range sim.AllClauses.Names() {
			if id := "clause:" + clause; (p.state(id) == "on") != strings.Contains(strings.Join(w, " "), clause) {
				p.click(id)
			}
		}
		p.click("send")
	case sim.EnterLength, sim.EnterSpeed, sim.EnterBraking:
		p.inPanel("setup")
		p.click("data:" + w[1])
		for _, digit := range w[2] {
			p.click("keypad:" + string(digit))
		}
		p.click("keypad:enter")
	case sim.SwitchSCMT, sim.SwitchRSC, sim.EnterRank, sim.ConfirmData, sim.TestBrakes:
		p.inPanel("setup")
		p.click(strings.Join(w, ":"))
	default:
		p.click(strings.Join(w, ":"))
	}
}

// inPanel opens one of the cab's panels, unless it is open.
func (p *trainee) inPanel(name string) {
	p.t.Helper()
	if p.has("panel") && p.state("panel") != name {
		p.click("close-panel")
	}
	if !p.has("panel") {
		p.click(name)
	}
	p.wantSound()
}
