package world

import (
	"math"
	"testing"
)

func TestParseKm(t *testing.T) {
	for text, metres := range map[string]Distance{
		"4+007": 4007, "km 4+007": 4007, "KM4+007": 4007, "4 + 007": 4007, "4.007": 4007, "4,007": 4007,
		"4,5": 4500, "4.5000": 4500, "4": 4000, "0+000": 0, "120+300": 120_300,
	} {
		if got, problem := ParseKm(text); got != metres*Metre || !problem.Empty() {
			t.Errorf("%q: %d µm %v", text, got, problem)
		}
	}
	for _, text := range []string{"", "km", "five", "4+7", "4+0070", "+", "4+", "-4", "−4", "−0,5", "4.0071", "4.0.7", "4+-07", "1e3", "100000", "99999999999999999999"} {
		if got, problem := ParseKm(text); problem.ID != "value.want-km" {
			t.Errorf("%q is read as %d µm", text, got)
		}
	}
	if got := (4007*Metre + Metre/2).Km(); got != "4+007" {
		t.Errorf("written %s", got)
	}
}

func TestParseClock(t *testing.T) {
	for text, seconds := range map[string]Tick{"08:05": 29_100, "8.05": 29_100, "8,05": 29_100, "08:05:30": 29_130, "0:00": 0, "23:59:59": 86_399} {
		if got, problem := ParseClock(text); got != seconds*10 || !problem.Empty() {
			t.Errorf("%q: tick %d %v", text, got, problem)
		}
	}
	for _, text := range []string{"", "8", "8:5", "24:00", "8:60", "8:05:60", "8:05:30:00", "-8:05", "8:", "noon"} {
		if got, problem := ParseClock(text); problem.ID != "value.want-time" {
			t.Errorf("%q is read as tick %d", text, got)
		}
	}
	if got := (25*Hour + 5*Minute + 309).Clock(); got != "01:05:30" {
		t.Errorf("written %s", got)
	}
}

func TestGradientsTakeAPointOrAComma(t *testing.T) {
	for text, want := range map[string]Gradient{"1.5": 15, "1,5": 15, "-4": -40, "−0,5": -5, "+35": 350} {
		if got := plainLine(t, text).Edges[0].Gradient; got != want {
			t.Errorf("%s per mille is read as %d tenths", text, got)
		}
	}
}

func TestWholeSpeedsReadBackAsThemselves(t *testing.T) {
	for kmh := range 401 {
		speed := Speed(kmh) * KMH
		if metres := float64(speed.Over(Hour)) / 1e6; speed.InKMH() != kmh || math.Abs(metres-float64(kmh)*1000) > 1 {
			t.Errorf("%d km/h reads %d, and covers %.1f m in an hour", kmh, speed.InKMH(), metres)
		}
	}
}

// Running on at v for the delay and then slowing to the target must use up the distance.
func TestEntrySpeedUsesUpTheDistance(t *testing.T) {
	for _, metres := range []float64{300, 1000, 5000, 100_000} {
		for _, kmh := range []Speed{0, 30, 100} {
			for _, a := range []float64{0.1, 0.78, 1.5} {
				v, target := float64(EntrySpeed(Distance(metres)*Metre, kmh*KMH, Accel(a*1e6), 5*Second))/1e6, float64(kmh)/3.6
				if used := 5*v + (v*v-target*target)/(2*a); math.Abs(used-metres) > 0.01 {
					t.Errorf("%v m to %d km/h at %v m/s²: %.3f m/s uses %.3f m", metres, kmh, a, v, used)
				}
			}
		}
	}
	if got := EntrySpeed(-Metre, 30*KMH, 800_000, 5*Second); got != 30*KMH {
		t.Errorf("past the target: %d km/h", got.InKMH())
	}
	if got := EntrySpeed(Far, 400*KMH, 1_500_000, 5*Second); got < 400*KMH {
		t.Errorf("far from the target: %d km/h", got.InKMH())
	}
}
