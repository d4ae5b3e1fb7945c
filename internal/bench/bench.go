// Package bench times the whole core: trains running under SCMT and automatic
// staff on a line generated to hold them. It imports sim and what lies below it.
package bench

import (
	"runtime"
	"runtime/debug"
	"strconv"
	"time"

	"vialibera/sim"
	"vialibera/world"
)

// MostTrains is the largest number of trains that Run takes.
const MostTrains = 2000

const (
	// warmUp lets the first routes form and the trains set off.
	warmUp = 30 * world.Second
	// lap is a little more than a train needs from one departure to the next, so
	// that whole laps weigh running, braking and station work as a journey does.
	lap = 5 * world.Minute
)

// A Result is what one run measured.
type Result struct {
	Trains         int     `json:"trains"`
	NsPerTrainTick float64 `json:"ns_per_train_tick"`
	AllocsPerTick  float64 `json:"allocs_per_tick"`
	// MovingShare is the part of all train-ticks in which the train moved, from 0 to 1.
	MovingShare float64 `json:"moving_share"`
}

// Run times sim.Step with a number of trains, which it keeps from 1 to MostTrains.
func Run(trains int) Result {
	trains = min(max(trains, 1), MostTrains)
	// Few trains run more laps, so that the clock has enough to measure.
	laps := min(max(400/trains, 1), 20)
	return measure(start(trains, laps), world.Tick(laps)*lap)
}

// start returns a warmed-up run with a train leaving each station, and enough
// line ahead that none arrives within the laps.
func start(trains, laps int) *sim.Sim {
	journey := 2*laps + 1
	setup := &sim.Setup{Table: generate(trains + journey)}
	stocks := world.Stocks()[:2] // the railcars
	for i := range trains {
		from := world.PlaceID(i)
		service := sim.NewService(setup.Table.Line, strconv.Itoa(2*i+1), &stocks[i%len(stocks)], from, from+world.PlaceID(journey))
		setup.Services = append(setup.Services, service)
	}
	s, problem := sim.New(setup, 1)
	if problem != nil {
		panic(problem.Reason)
	}
	advance(s, warmUp)
	return s
}

func advance(s *sim.Sim, ticks world.Tick) {
	for range ticks {
		s.Step()
		s.Events = s.Events[:0]
	}
}

// measure counts the moving trains once a second, with the clock stopped.
func measure(s *sim.Sim, ticks world.Tick) Result {
	var spent time.Duration
	var before, after runtime.MemStats
	moving, seconds := 0, ticks/world.Second
	debug.FreeOSMemory() // so that the runtime has no housekeeping left to allocate for
	runtime.ReadMemStats(&before)
	for range seconds {
		began := time.Now()
		advance(s, world.Second)
		spent += time.Since(began)
		for i := range s.World.Trains {
			if s.World.Trains[i].Velocity != 0 {
				moving++
			}
		}
	}
	runtime.ReadMemStats(&after)
	trains := len(s.Trains)
	return Result{
		Trains:         trains,
		NsPerTrainTick: float64(spent.Nanoseconds()) / float64(ticks) / float64(trains),
		AllocsPerTick:  float64(after.Mallocs-before.Mallocs) / float64(ticks),
		MovingShare:    float64(moving) / float64(seconds) / float64(trains),
	}
}
