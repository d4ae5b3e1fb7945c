package bench

import (
	"fmt"
	"strings"

	"vialibera/interlocking"
	"vialibera/internal/yamlfile"
	"vialibera/world"
)

// spacing is the distance from one station to the next, in metres.
const spacing = 4800

// generate returns a single line of identical stations, each with a loop and a
// level crossing. It goes through the same loader as an instructor's file.
func generate(stations int) *interlocking.Table {
	var b strings.Builder
	end := world.Distance((stations-1)*spacing+1200) * world.Metre
	fmt.Fprintf(&b, "format: 1\nid: bench\nname: Bench\nfrom: 0+000\nto: %s\nspeeds: [{from: 0+000, limit: 100}]\nplaces:\n", end.Km())
	for i := range stations {
		writeStation(&b, i, i > 0, i < stations-1)
	}
	f := yamlfile.Trusted("bench.yaml", b.String())
	if l := world.Load(f); l != nil {
		if table := interlocking.Derive(l); table != nil {
			return table
		}
	}
	panic(fmt.Sprint("the generated line is refused: ", f.Problems()))
}

// writeStation leaves out the point and the signals of a side that has no neighbour.
func writeStation(b *strings.Builder, i int, before, after bool) {
	put := func(format string, metres ...int) {
		kms := make([]any, len(metres))
		for k, m := range metres {
			kms[k] = (world.Distance(i*spacing+m) * world.Metre).Km()
		}
		fmt.Fprintf(b, "  "+format+"\n", kms...)
	}
	fmt.Fprintf(b, "- station: S%d\n", i)
	put("platform: {from: %s, to: %s}", 540, 660)
	put("tracks: [{name: I, row: 0, platform: right}, {name: II, row: 1, from: %s, to: %s, platform: left}]", 300, 900)
	put("points:")
	if before {
		put("- {name: 01, track: I, at: %s, onto: II, to: %s}", 250, 300)
	}
	if after {
		put("- {name: 02, track: I, at: %s, onto: II, to: %s}", 950, 900)
	}
	put("crossings: [{name: PL, at: %s, pedal: yes}]", 1100)
	put("signals:")
	if before {
		put("- {name: A1, kind: distant, for: up, at: %s}", -1000)
		put("- {name: 1, kind: home, for: up, at: %s}", 0)
		put("- {name: 3, kind: starting, for: down, track: I, at: %s}", 420)
		put("- {name: 5, kind: starting, for: down, track: II, at: %s}", 420)
	}
	if after {
		put("- {name: 4, kind: starting, for: up, track: I, at: %s}", 780)
		put("- {name: 6, kind: starting, for: up, track: II, at: %s}", 780)
		put("- {name: 2, kind: home, for: down, at: %s}", 1200)
		put("- {name: A2, kind: distant, for: down, at: %s}", 2200)
	}
	put("circuits:")
	put("- {name: 11, from: %s, to: %s, track: [I, II]}", 0, 420)
	put("- {name: I, from: %s, to: %s, track: I}", 420, 780)
	put("- {name: II, from: %s, to: %s, track: II}", 420, 780)
	put("- {name: 21, from: %s, to: %s, track: [I, II]}", 780, 1200)
}
