package drill

import (
	"slices"
	"strings"
	"testing"

	"vialibera/internal/msg"
	"vialibera/locales"
)

func words(c *locales.Catalogue, texts []msg.Text) string {
	var said []string
	for _, t := range texts {
		said = append(said, c.Say(t))
	}
	return strings.Join(said, " ")
}

// answers has, for each card, phrases that its right answer and no other must all contain.
// It is written from the table of aspects and the lecture's tables of codes.
var answers = map[string]string{
	"aspect:R":       "no authority",
	"aspect:V":       "line speed|no restriction",
	"aspect:G":       "line speed|at stop, at a regular",
	"aspect:G/G":     "line speed|abnormally short",
	"aspect:Gx":      "line speed|clear, but close",
	"aspect:G/V":     "line speed|passed at 30",
	"aspect:Gx/Vx":   "line speed|passed at 60",
	"aspect:Gy/Vy":   "line speed|passed at 100",
	"aspect:R/V":     "Diverging|no restriction",
	"aspect:R/G":     "Diverging|at stop, at a regular",
	"aspect:R/G/G":   "Diverging|abnormally short",
	"aspect:R/Gx":    "Diverging|clear, but close",
	"aspect:R/G/V":   "Diverging|passed at 30",
	"aspect:R/Gx/Vx": "Diverging|passed at 60",
	"aspect:R/Gy/Vy": "Diverging|passed at 100",

	"sequence:G/V,R/V":           "30 km/h at most|no restriction",
	"sequence:Gx/Vx,R/G":         "60 km/h at most|at stop",
	"sequence:Gy/Vy,R/V":         "100 km/h at most|no restriction",
	"sequence:G/V,R/G":           "30 km/h at most|at stop",
	"sequence:G,V":               "line speed|no restriction",
	"sequence:Gx/Vx,R/G/V":       "60 km/h at most|passed at 30",
	"sequence:G/V,R/G/G":         "30 km/h at most|abnormally short",
	"sequence:Gy/Vy,R/Gx/Vx":     "100 km/h at most|passed at 60",
	"sequence:Gx/Vx,R/Gx":        "60 km/h at most|clear, but close",
	"sequence:V,Gy/Vy":           "line speed|passed at 100",
	"sequence:V,Gx,G":            "line speed|at stop, at a reduced",
	"sequence:Gx/Vx,R/G/V,R/V":   "30 km/h at most|no restriction",
	"sequence:Gy/Vy,R/Gx/Vx,R/G": "60 km/h at most|at stop",
	"sequence:Gx,G/V,R/G":        "30 km/h at most|at stop",
	"sequence:Gx/Vx,R/Gy/Vy,R/V": "100 km/h at most|no restriction",
	"sequence:G/V,R/V,G":         "line speed|at stop",

	"other:dark":                   "no authority",
	"other:avanzamento":            "on sight|without stopping",
	"other:avanzamento-flashing":   "on sight|check each point",
	"other:avvio":                  "on sight|without stopping",
	"other:avvio-flashing":         "on sight|check each point",
	"other:permissive":             "Stop, get authority|on sight",
	"other:rappel-30":              "30 km/h",
	"other:rappel-60":              "60 km/h",
	"other:rappel-100":             "100 km/h",
	"other:triangle-30":            "30 km/h",
	"other:triangle-60":            "60 km/h",
	"other:dwarf-stop":             "must stop",
	"other:dwarf-clear":            "may pass",
	"other:crossing-stop":          "stop before this signal",
	"other:crossing-clear":         "crossings are closed",
	"other:crossing-distant-stop":  "distant|is at stop",
	"other:crossing-distant-clear": "distant|is clear",

	"code:AC":               "not coded",
	"code:75":               "next signal is at stop",
	"code:120":              "30, 60 or 100",
	"code:120*":             "to 100 km/h",
	"code:120**":            "to 130 km/h",
	"code:180":              "advance warning",
	"code:180*":             "150 km/h",
	"code:270":              "180 km/h",
	"code:270*":             "220 km/h",
	"code:270**":            "250 km/h",
	"code:acknowledge":      "RIC within 3 seconds",
	"code:before-stop":      "Code 75",
	"code:before-diverging": "Code 120",
	"code:base-270**":       "Code 270",
	"code:base-120*":        "Code 120",
}

func TestEachCardHasExactlyOneRightAnswer(t *testing.T) {
	en, cards := locales.New("en"), All.Cards()
	if len(cards) != len(answers) || len(Aspects.Cards()) != 15 {
		t.Errorf("%d cards for %d answers, and %d aspects", len(cards), len(answers), len(Aspects.Cards()))
	}
	for _, c := range cards {
		right := func(a Answer) bool {
			return !slices.ContainsFunc(strings.Split(answers[c.ID], "|"), func(phrase string) bool { return !strings.Contains(words(en, a), phrase) })
		}
		if !right(c.Right) {
			t.Errorf("%s: got %q, want %q", c.ID, words(en, c.Right), answers[c.ID])
		}
		for _, set := range c.Wrong {
			if i := slices.IndexFunc(set[:], right); i >= 0 {
				t.Errorf("%s: %q is right too", c.ID, words(en, set[i]))
			}
		}
	}
}

func TestTheRappelCardsLightTheirBars(t *testing.T) {
	for _, c := range Others.Cards() {
		if want, is := map[string]uint8{"other:rappel-30": 0, "other:rappel-60": 1, "other:rappel-100": 2}[c.ID]; is && c.Signals[0].Aspect.Bars != want {
			t.Errorf("%s has %d bars", c.ID, c.Signals[0].Aspect.Bars)
		}
	}
}

func TestEveryCardIsWordedInBothLanguages(t *testing.T) {
	for _, lang := range []string{"it", "en"} {
		say := locales.New(lang)
		for _, c := range All.Cards() {
			if len(c.Why) == 0 || len(c.Sources) == 0 || len(c.Wrong) == 0 {
				t.Errorf("%s lacks its reason, its source or its wrong answers", c.ID)
			}
			for _, set := range c.Wrong {
				options := []string{words(say, c.Right), words(say, set[0]), words(say, set[1]), words(say, set[2])}
				all := strings.Join(options, " ") + say.Say(c.Question) + words(say, c.Why) + words(say, c.Sources)
				if strings.Contains(all, "drill.") || strings.Contains(all, "<no value>") {
					t.Errorf("%s in %s: %s", c.ID, lang, all)
				}
				if slices.Sort(options); len(slices.Compact(options)) != 4 {
					t.Errorf("%s in %s repeats an answer", c.ID, lang)
				}
			}
		}
	}
}
