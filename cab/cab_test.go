package cab

import (
	"testing"

	"vialibera/cab/scmt"
	"vialibera/world"
)

func TestWhatTheCabAsksOfTheTrain(t *testing.T) {
	for _, c := range []struct {
		cab  Cab
		want world.Demand
		cut  string
	}{
		{Cab{Power: 75}, world.Demand{Power: 75}, ""},
		{Cab{Power: 75, Brake: 20}, world.Demand{Brake: 20}, "cut.brake"},
		{Cab{Power: 75, Brake: 100, Rapid: true}, world.Demand{Brake: 100, Emergency: true}, "cut.brake"},
		{Cab{Power: 75, Doors: [2]bool{RightHand: true}}, world.Demand{}, "cut.doors"},
		// The lecture: an alert cuts traction and brakes electrically; beyond it, the air brake.
		{Cab{Power: 75, SCMT: scmt.Unit{Status: scmt.Alert}}, world.Demand{Electric: true}, "cut.scmt"},
		{Cab{Power: 75, SCMT: scmt.Unit{Status: scmt.Emergency}}, world.Demand{Emergency: true}, "cut.scmt"},
		{Cab{Power: 75, SCMT: scmt.Unit{Status: scmt.Trip}}, world.Demand{Emergency: true}, "cut.scmt"},
	} {
		if got, cut := c.cab.Demand(), c.cab.TractionCut().ID; got != c.want || cut != c.cut {
			t.Errorf("got %+v %q, want %+v %q", got, cut, c.want, c.cut)
		}
	}
}

func TestANewCabIsBrakedAndKnowsItsTrain(t *testing.T) {
	c := New(&world.Stock{Length: 40 * world.Metre, MaxSpeed: 140 * world.KMH, BrakePercent: 135}, &world.Line{})
	if want := (scmt.Data{Length: 40 * world.Metre, MaxSpeed: 140 * world.KMH, BrakePercent: 135}); c.SCMT.Data != want || c.Demand().Brake != 100 {
		t.Errorf("%+v", c)
	}
}

// RCF 3.3.5.
func TestDoorsOpenOnlyAtAStand(t *testing.T) {
	var c Cab
	if refusal := c.OpenDoors(LeftHand, 1); refusal.ID != "refused.doors-moving" || c.DoorsOpen() {
		t.Errorf("moving: %v", refusal)
	}
	if refusal := c.OpenDoors(LeftHand, 0); !refusal.Empty() || c.Doors != [2]bool{LeftHand: true} {
		t.Errorf("standing: %v", refusal)
	}
}

func TestRFSaysWhyItDidNothing(t *testing.T) {
	for status, want := range map[scmt.Status]string{
		scmt.Normal: "refused.rearm-idle", scmt.Alert: "refused.rearm-idle", scmt.Emergency: "", scmt.Trip: "refused.rearm-early",
	} {
		c := Cab{SCMT: scmt.Unit{Status: status, Permitted: 30 * world.KMH}}
		if got := c.Rearm(20 * world.KMH).ID; got != want {
			t.Errorf("status %d: %q", status, got)
		}
	}
}
