package sim

import (
	"fmt"
	"strings"
	"testing"

	"vialibera/cab/scmt"
	"vialibera/interlocking"
	"vialibera/world"
)

// A hazard is a place where a train must stop, and the first thing beyond it that
// the train could harm: points, a crossing, other track, or the buffer stop itself.
// The kilometres are read off the layout.
type hazard struct {
	signal string // empty for a buffer stop
	track  string // that leads to it, if not the running line
	danger string
}

func hazards(dir world.Direction) []hazard {
	if dir == world.Up {
		return []hazard{
			{"Udine/G4", "", "0+680"},
			{"Deposito/1", "", "0+891"}, {"Deposito/4", "", "1+900"}, {"Deposito/6", "Deposito/II", "1+900"},
			{"Remanzacco/1", "", "6+620"}, {"Remanzacco/4", "Remanzacco/I", "7+120"}, {"Remanzacco/6", "", "7+120"},
			{"Cividale/1", "", "14+980"}, {"", "", "15+340"}, {"", "Cividale/II", "15+340"},
		}
	}
	return []hazard{
		{"Cividale/3", "", "15+030"}, {"Cividale/5", "Cividale/II", "15+030"},
		{"Remanzacco/2", "", "7+400"}, {"Remanzacco/3", "Remanzacco/I", "6+680"}, {"Remanzacco/5", "", "6+680"},
		{"Deposito/2", "", "1+946"}, {"Deposito/3", "", "1+330"}, {"Deposito/5", "Deposito/II", "1+330"},
		{"Udine/2", "", "0+170"}, {"", "", "0+000"},
	}
}

// approachTo sets a non-stop train off towards a hazard, from the last station
// that is at least 3 km before it, with the test in the cab.
func approachTo(t *testing.T, table *interlocking.Table, stock string, dir world.Direction, h hazard) *Sim {
	stations := []string{"Udine", "Remanzacco", "Cividale"}
	from, to := stations[2*dir], stations[2-2*dir]
	if dir.Between(km(t, "6+900"), km(t, h.danger)) > 3*world.Kilometre {
		from = stations[1]
	}
	setup := &Setup{Table: table}
	service := book(t, setup, "1", stock, from, to, strings.Fields(h.track)...)
	for i := 1; i < len(service.Calls); i++ {
		service.Calls[i].Stop = false
	}
	s := begin(t, setup, 1)
	s.Take(Seat{CabSeat, 0})
	if h.signal != "" {
		give(t, s, "hold signal "+h.signal)
	}
	run(s, 30*world.Second)
	give(t, s, "cab 1 doors close", "cab 1 brake 0")
	return s
}

// neverBrake drives at a speed, re-arming whenever SCMT lets it, until the train is
// tripped or can gain no more ground. each is called before every tick.
func neverBrake(t *testing.T, s *Sim, speed world.Speed, each func()) {
	unit, body := &s.Trains[0].Cab.SCMT, &s.World.Trains[0]
	mark, since := body.Odometer, s.Now
	runUntil(t, s, "a stop", func() bool {
		if unit.Status == scmt.Emergency && unit.CanRearm(body.Speed()) {
			_ = s.Do(Command{Verb: Rearm})
		}
		power := int32(0)
		if body.Speed() < speed {
			power = 100
		}
		_ = s.Do(Command{Verb: Power, What: power})
		each()
		if body.Odometer > mark+world.Metre/10 {
			mark, since = body.Odometer, s.Now
		}
		return body.Wrecked || unit.Status == scmt.Trip && body.Velocity == 0 || s.Now > since+world.Minute
	})
}

func requireStoppedShort(t *testing.T, s *Sim, h hazard, how string) {
	t.Helper()
	body := &s.World.Trains[0]
	if left := body.Dir.Between(body.Head(), km(t, h.danger)); left <= 0 || violations(s) != nil {
		t.Errorf("%s: stopped at %s, danger at %s %v", how, body.Head().Km(), h.danger, violations(s))
	}
	passed := ""
	for _, e := range s.Events {
		if e.Kind == SignalPassedAtStop {
			passed += s.Line.FullName(s.Line.Signals[e.What].Element)
		}
	}
	if passed != h.signal || h.signal == "" && body.Dir.Between(body.Head(), km(t, h.danger)) > 20*world.Metre {
		t.Errorf("%s: the run ended elsewhere, at %s, tripped by %q", how, body.Head().Km(), passed)
	}
}

func eachApproach(t *testing.T, try func(t *testing.T, h hazard, start func() *Sim)) {
	table, signals := builtinTable(t), 0
	for _, dir := range []world.Direction{world.Up, world.Down} {
		for _, h := range hazards(dir) {
			if h.signal != "" {
				signals++
			}
			for _, stock := range world.Stocks()[:2] {
				t.Run(fmt.Sprint(stock.ID, " ", h), func(t *testing.T) {
					try(t, h, func() *Sim { return approachTo(t, table, stock.ID, dir, h) })
				})
			}
		}
	}
	for _, signal := range table.Line.Signals {
		if signal.Main() {
			signals--
		}
	}
	if signals != 0 {
		t.Error("the list of hazards does not match the line's main signals")
	}
}

func TestADriverWhoNeverBrakesIsStoppedBeforeTheDangerPoint(t *testing.T) {
	eachApproach(t, func(t *testing.T, h hazard, start func() *Sim) {
		for _, kmh := range []world.Speed{12, 32, 45, 62, 80, 140} {
			s := start()
			neverBrake(t, s, kmh*world.KMH, func() {})
			requireStoppedShort(t, s, h, fmt.Sprint(kmh, " km/h"))
		}
	})
}

// The alert's traction cut keeps a real driver a little under the control curve.
// Here the train is put on it, at full power, at one distance after another.
func TestFromTheControlCurveATrainStopsBeforeTheDangerPoint(t *testing.T) {
	eachApproach(t, func(t *testing.T, h hazard, start func() *Sim) {
		danger := km(t, h.danger)
		for _, metres := range []world.Distance{900, 600, 400, 250, 150, 105, 40} {
			s := start()
			unit, body, done := &s.Trains[0].Cab.SCMT, &s.World.Trains[0], false
			neverBrake(t, s, body.Stock.MaxSpeed, func() {
				if !done && unit.Active && unit.Status < scmt.Emergency && body.Dir.Between(body.Head(), danger) < metres*world.Metre {
					done, body.Effort = true, 100
					body.Velocity = (unit.Permitted + scmt.ControlMargin) * world.Speed(body.Dir.Sign())
				}
			})
			requireStoppedShort(t, s, h, fmt.Sprint(metres, " m before"))
		}
	})
}

func TestTheReleaseSpeedIs10OnlyWhereTheDangerPointIsClose(t *testing.T) {
	table := builtinTable(t)
	// PL1 is 91 m past the Deposito's home signal; Remanzacco's has 220 m.
	for signal, release := range map[string]int{"Deposito/1": 10, "Remanzacco/1": 30} {
		s := approachTo(t, table, "aln663", world.Up, hazard{signal: signal, danger: "0+000"})
		unit := &s.Trains[0].Cab.SCMT
		permitted, reduced := 0, false
		neverBrake(t, s, 9*world.KMH, func() {
			if unit.Status != scmt.Trip {
				permitted, reduced = unit.Permitted.InKMH(), unit.ReducedRelease()
			}
		})
		if permitted != release || reduced != (release == 10) || count(s, SCMTAlert, SCMTEmergency) > 0 || count(s, SCMTTrip) != 1 {
			t.Errorf("%s: %d km/h at the signal, icon %t", signal, permitted, reduced)
		}
	}
}
