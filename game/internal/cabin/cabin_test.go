package cabin

import (
	"slices"
	"testing"

	"vialibera/internal/yamlfile"
	"vialibera/sim"
	"vialibera/world"
)

func TestSignalsAheadComeInOrderAndDwarfsOnlyWhenShunting(t *testing.T) {
	l := world.Load(yamlfile.Read("line.yaml", world.Builtin("udine-cividale")))
	for _, c := range []struct {
		km, within world.Distance
		dir        world.Direction
		shunting   bool
		want       []string
	}{
		{5000, 500, world.Up, false, []string{"120/1", "A1"}},
		{9200, 400, world.Up, false, []string{"A240/1"}},
		{9200, 300, world.Up, false, nil},
		{700, 400, world.Up, false, []string{"1"}},
		{700, 400, world.Up, true, []string{"1", "B1"}},
		{1500, 100, world.Down, false, []string{"3"}},
		{1700, 300, world.Down, true, []string{"3"}},
		{1500, 100, world.Down, true, []string{"B3"}},
	} {
		w := world.New(l)
		id := w.Add(&world.Stocks()[0], c.dir)
		for range signalsAhead(w, id, world.Far, true) {
			t.Fatal("an absent train sees a signal")
		}
		w.Put(id, world.None, c.km*world.Metre)
		var got []string
		for signal := range signalsAhead(w, id, c.within*world.Metre, c.shunting) {
			got = append(got, l.Signals[signal].Label())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%+v: got %v", c, got)
		}
	}
}

func TestAnOrderOutlastsOtherMessagesAndReachesOnlyItsDriver(t *testing.T) {
	driver := sim.Party{Role: sim.Driver, ID: 1}
	messages := []sim.Message{
		{Formula: sim.WrittenOrder, To: driver, Train: 1},
		{Formula: sim.Complete, From: driver, Train: 1, Tick: 5 * world.Second},
		{Formula: sim.AskLine, Train: 1, Tick: 6 * world.Second},
	}
	for now, want := range map[world.Tick]*sim.Message{10: &messages[1], 20: &messages[0], 40: nil} {
		if got := onTheLine(messages, 1, now*world.Second); got != want {
			t.Errorf("after %d s: %+v, want %+v", now, got, want)
		}
	}
	if m := onTheLine(messages, 0, 10*world.Second); m != nil {
		t.Errorf("another train hears %+v", m)
	}
}
