// Package station turns a short form into an ordinary line file: an instructor's own
// station, fully signalled, between two small termini. It imports world and locales.
package station

import (
	"slices"
	"strings"
	"unicode"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/locales"
)

// A Form describes a station. Lengths are in metres and speeds in km/h. The neighbour
// Before it has the lower kilometres.
type Form struct {
	Name   string `json:"name"`
	Before string `json:"before"`
	After  string `json:"after"`
	Tracks int    `json:"tracks"`
	// Length is the useful length of each track, from one starting signal to the other.
	Length int `json:"length"`
	// Platform is the length of the platforms, or 0 for none.
	Platform   int `json:"platform"`
	Speed      int `json:"speed"`
	PointSpeed int `json:"pointSpeed"`
	// The distances run from the middle of one station's tracks to that of the other's.
	DistanceBefore int    `json:"distanceBefore"`
	DistanceAfter  int    `json:"distanceAfter"`
	Double         bool   `json:"double"`
	Block          string `json:"block"`
	CrossingBefore bool   `json:"crossingBefore"`
	CrossingAfter  bool   `json:"crossingAfter"`
	Electrified    bool   `json:"electrified"`
	// Remote lets a DCO work the station.
	Remote bool `json:"remote"`
}

// A Problem is a value that the form cannot take. Field is its JSON name.
type Problem struct {
	Field   string   `json:"field"`
	Message msg.Text `json:"message"`
}

// The kinds of block, as line files name them.
const (
	axleCounter  = "axle-counter"
	fixedCurrent = "fixed-current"
	coded        = "coded"
)

// The bounds of the form's values (docs/lines.md).
const (
	mostTracks                  = 5
	shortestTrack, longestTrack = 150, 750
	shortestPlatform            = 50
	platformToSignal            = 15
	slowest                     = 30
	fastest, fastestCoded       = 150, 180 // the second is what code 270 allows (the lecture)
	furthest                    = 40_000
	longestName                 = 32
)

// Example returns a form to start from: a passing loop on a single line.
func Example() Form {
	return Form{
		Name: "Borgonuovo", Before: "Pieve", After: "Castello", Tracks: 2, Length: 350, Platform: 150,
		Speed: 100, PointSpeed: 30, DistanceBefore: 5000, DistanceAfter: 5000, Block: axleCounter,
	}
}

// Generate writes the line file, with comments in the catalogue's language. It returns
// no text if the form has problems.
func Generate(f Form, words *locales.Catalogue) ([]byte, []Problem) {
	for _, name := range []*string{&f.Name, &f.Before, &f.After, &f.Block} {
		*name = strings.Join(strings.Fields(yamlfile.Decode([]byte(*name))), " ")
	}
	f.Block = strings.ToLower(f.Block)
	c := checker{words: words}
	c.names(f)
	c.values(f)
	if c.problems != nil {
		return nil, c.problems
	}
	w := writer{Form: f, words: words}
	w.line()
	return w.text, nil
}

type checker struct {
	words    *locales.Catalogue
	problems []Problem
}

func (c *checker) fail(field string, m msg.Text) { c.problems = append(c.problems, Problem{field, m}) }

func (c *checker) label(field string) string { return c.words.T("station.field." + field) }

func (c *checker) within(field string, value, low, high int) bool {
	if value < low || value > high {
		c.fail(field, msg.New("station.range", "Field", c.label(field), "Value", value, "Low", low, "High", high))
	}
	return low <= value && value <= high
}

func (c *checker) names(f Form) {
	names := []string{f.Name, f.Before, f.After}
	for i, field := range []string{"name", "before", "after"} {
		switch name := names[i]; {
		case name == "" || len([]rune(name)) > longestName || strings.ContainsFunc(name, func(r rune) bool { return r == '/' || !unicode.IsPrint(r) }):
			c.fail(field, msg.New("station.bad-name", "Field", c.label(field), "Limit", longestName))
		case slices.ContainsFunc(names[:i], func(other string) bool { return strings.EqualFold(other, name) }):
			c.fail(field, msg.New("station.same-name", "Field", c.label(field), "Name", name))
		}
	}
}

func (c *checker) values(f Form) {
	named := len(c.problems)
	c.within("tracks", f.Tracks, f.ways(), mostTracks)
	if c.within("length", f.Length, shortestTrack, longestTrack) && f.Platform != 0 {
		c.within("platform", f.Platform, shortestPlatform, f.Length-2*platformToSignal)
	}
	top := fastest
	if f.Block == coded {
		top = fastestCoded
	} else if f.Block != axleCounter && f.Block != fixedCurrent {
		c.fail("block", msg.New("station.choice", "Field", c.label("block"), "Known", axleCounter+", "+fixedCurrent+", "+coded))
	}
	switch ok := c.within("speed", f.Speed, slowest, top); {
	case f.linkLength() == 0:
		c.fail("pointSpeed", msg.New("station.choice", "Field", c.label("pointSpeed"), "Known", "30, 60, 100"))
	case ok && f.PointSpeed > f.Speed:
		c.fail("pointSpeed", msg.New("station.fast-points", "Field", c.label("pointSpeed"), "Limit", f.Speed))
	}
	least := 1 // the true bound follows from the other values
	if len(c.problems) == named {
		least = f.leastDistance()
	}
	c.within("distanceBefore", f.DistanceBefore, least, furthest)
	c.within("distanceAfter", f.DistanceAfter, least, furthest)
}
