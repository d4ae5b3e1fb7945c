package sim

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"vialibera/interlocking"
	"vialibera/internal/yamlfile"
	"vialibera/world"
)

// slip makes one mistake of the kind that an instructor could: a line left out, or
// a value exchanged for another of its sort from the same part of the file.
func slip(t *rapid.T, lines []string) []string {
	i := rapid.IntRange(0, len(lines)-1).Draw(t, "line")
	sort := rapid.SampledFrom([]string{"", `\d+\+\d{3}`, `\d+\+\d{3}`, `\b(up|down)\b`, `\b(home|starting|distant)\b`, `\b(I|II|D1|D2)\b`, `row: -?\d`}).Draw(t, "sort")
	if sort == "" {
		return slices.Delete(lines, i, i+1)
	}
	pattern := regexp.MustCompile(sort)
	if spots := pattern.FindAllStringIndex(lines[i], -1); spots != nil {
		near := pattern.FindAllString(strings.Join(lines[max(0, i-12):min(len(lines), i+12)], "\n"), -1)
		spot := rapid.SampledFrom(spots).Draw(t, "spot")
		lines[i] = lines[i][:spot[0]] + rapid.SampledFrom(near).Draw(t, "value") + lines[i][spot[1]:]
		t.Log(lines[i])
	}
	return lines
}

func TestWhateverLineIsAcceptedRunsSafely(t *testing.T) {
	accepted, refused := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		lines := strings.Split(string(world.Builtin("udine-cividale")), "\n")
		head := slices.Index(lines, "places:") + 1
		places := slices.Clone(lines[head:])
		for range rapid.IntRange(1, 4).Draw(t, "slips") {
			places = slip(t, places)
		}
		f := yamlfile.Read("line.yaml", []byte(strings.Join(append(lines[:head], places...), "\n")))
		var table *interlocking.Table
		if l := world.Load(f); l != nil {
			table = interlocking.Derive(l)
		}
		if table == nil {
			if refused++; !yamlfile.Failed(f.Problems()) {
				t.Fatal("refused without a reason")
			}
			return
		}
		l, stocks := table.Line, world.Stocks()
		last := world.PlaceID(len(l.Places) - 1)
		setup := &Setup{Table: table, Services: []Service{NewService(l, "1", &stocks[0], 0, last), NewService(l, "2", &stocks[1], last, 0)}}
		if s, problem := New(setup, 1); problem == nil {
			accepted++
			run(s, 25*world.Minute)
			if panel(s); violations(s) != nil {
				t.Fatal(violations(s))
			}
		}
	})
	if accepted == 0 || refused == 0 {
		t.Errorf("%d lines ran and %d were refused", accepted, refused)
	}
}
