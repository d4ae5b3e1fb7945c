package station

// The measures of a generated line, in metres (docs/fidelity.md).
const (
	exitZone       = 120 // from a starting signal to the first points
	betweenPoints  = 20
	entry          = 250 // the least from a home signal to the points' circuit
	crossingInside = 150 // from a home signal
	sighting       = 400 // how far the approach circuit reaches before a distant
	blockLength    = 1350
	smallPlatform  = 120 // at the termini of a station that has none
)

// The least distances between main signals, from the lecture.
const mainSpacing, codedSpacing = 600, 900

func (f Form) ways() int {
	if f.Double {
		return 2
	}
	return 1
}

// linkLength is 0 for a speed that no points have.
func (f Form) linkLength() int { return map[int]int{30: 50, 60: 80, 100: 130}[f.PointSpeed] }

// warning is the lecture's normal distance from a distant to its home signal, on the level.
func (f Form) warning() int {
	if f.Speed > 110 {
		return 1200
	}
	return 1000
}

// leastDistance leaves room between two stations for a distant and its approach, or for two blocks.
func (f Form) leastDistance() int {
	open := f.warning() + sighting
	if f.Block == coded {
		open = 2 * blockLength
	}
	const round = 100
	return (f.Length + f.throat(f.Tracks).home + f.throat(terminusTracks).home + open + round - 1) / round * round
}

const terminusTracks = 2

// A throat is one end of a station. Its distances run outwards from the starting signals.
type throat struct {
	links  []link // from the inside
	ladder int    // where the loops have all joined
	points int    // where the crossovers too have ended
	home   int
}

// A link leads from a row, at its outer end, onto the next.
type link struct {
	inner, outer int
	row, onto    int
	crossover    bool
}

// rows lists the tracks' rows from track I, so that the running line lies in the middle.
func rows(tracks int) []int {
	all := make([]int, tracks)
	for i := range all {
		all[i] = (tracks-1)/2 - i
	}
	return all
}

func (f Form) running(row int) bool { return row == 0 || f.Double && row == -1 }

func (f Form) throat(tracks int) throat {
	var t throat
	at := exitZone
	add := func(row, onto int, crossover bool) {
		t.links = append(t.links, link{at, at + f.linkLength(), row, onto, crossover})
		at += f.linkLength() + betweenPoints
	}
	all := rows(tracks)
	for _, l := range [...][2]int{{1, 2}, {-1, -2}, {0, 1}, {0, -1}} { // the outer loops join first
		if onto := l[1]; !f.running(onto) && all[tracks-1] <= onto && onto <= all[0] {
			add(l[0], onto, false)
		}
	}
	if t.ladder = at; f.Double {
		at += betweenPoints
		add(-1, 0, true)
		add(0, -1, true)
	}
	spacing := mainSpacing
	if f.Block == coded {
		spacing = codedSpacing
	}
	t.points, t.home = at, max(at+entry, spacing-f.Length)
	return t
}

// An end of a station is towards lower kilometres, with odd numbers, or towards higher, with even.
type end int

const (
	low end = iota
	high
)

// A place is one of the three stations.
type place struct {
	throat
	name     string
	rows     []int
	signals  [2]int // by end: where the tracks' useful length ends
	platform int
	ends     []end // at which the line goes on
	crossing [2]bool
	open     [2]int // by end: the length of the line beyond
}

// km returns the position at a distance outside an end's starting signals.
func (p place) km(e end, out int) int { return p.signals[e] + out*(2*int(e)-1) }

func (f Form) places() [3]place {
	terminus := place{throat: f.throat(terminusTracks), rows: rows(terminusTracks), platform: max(f.Platform, smallPlatform)}
	all := [3]place{terminus, {
		throat: f.throat(f.Tracks), name: f.Name, rows: rows(f.Tracks), platform: f.Platform,
		ends: []end{low, high}, crossing: [2]bool{f.CrossingBefore, f.CrossingAfter},
	}, terminus}
	all[0].name, all[0].ends, all[2].name, all[2].ends = f.Before, []end{high}, f.After, []end{low}
	for i, from := range [...]int{0, f.DistanceBefore, f.DistanceBefore + f.DistanceAfter} {
		p := &all[i]
		if p.signals = [2]int{from, from + f.Length}; i > 0 {
			before := &all[i-1]
			p.open[low] = p.km(low, p.home) - before.km(high, before.home)
			before.open[high] = p.open[low]
		}
	}
	return all
}
