package vigilance

import (
	"testing"

	"vialibera/world"
)

func TestItWarnsAfter57AndAHalfSecondsAndBrakesAfter60(t *testing.T) {
	d := Device{Manual: true, Idle: 300}
	d.Touch()
	for tick := 1; tick <= 600; tick++ {
		if brakes := d.Step(5*world.KMH + 1); brakes != (tick == 600) || d.Warning() != (tick >= 575) {
			t.Fatalf("at tick %d: brakes %t, warns %t", tick, brakes, d.Warning())
		}
	}
}

func TestItSleepsAt5KMHAndWhenWorkedForTheDriver(t *testing.T) {
	slow, assisted := Device{Manual: true}, Device{}
	for range 2 * world.Minute {
		if slow.Step(5*world.KMH) || assisted.Step(100*world.KMH) || slow.Warning() || assisted.Warning() {
			t.Fatalf("%+v %+v", slow, assisted)
		}
	}
}
