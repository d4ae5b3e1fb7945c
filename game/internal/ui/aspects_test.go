package ui

import (
	"strings"
	"testing"

	"vialibera/locales"
	"vialibera/world"
)

func TestEveryAspectOfEveryKindHasWords(t *testing.T) {
	aspects := []world.Aspect{{}, {Dark: true}, {Call: world.SteadyCall}, {Call: world.FlashingCall}}
	for o := range world.Next100 + 1 {
		aspects = append(aspects, world.Aspect{Proceed: true, Outlook: o}, world.Aspect{Proceed: true, Diverging: true, Outlook: o})
	}
	for _, lang := range []string{"it", "en"} {
		u := UI{Catalogue: locales.New(lang)}
		for kind := range world.Permissive + 1 {
			for _, a := range aspects {
				for _, text := range []string{u.SignalKind(kind), u.Meaning(a), u.MeaningAt(kind, a)} {
					if text == "" || strings.Contains(text, "aspect.") || strings.Contains(text, "signal.d") || strings.Contains(text, "signal.c") || strings.Contains(text, "drill.") {
						t.Errorf("%s, kind %d at %v: %q", lang, kind, a, text)
					}
				}
			}
		}
	}
}

func TestAKindOfSignalIsExplainedByItsOwnLights(t *testing.T) {
	u := UI{Catalogue: locales.New("it")}
	for _, c := range []struct {
		kind   world.SignalKind
		aspect world.Aspect
		want   string
	}{
		{world.Home, world.Aspect{Call: world.SteadyCall}, "luci bianche"},
		{world.Starting, world.Aspect{Call: world.SteadyCall}, "luci blu"},
		{world.Starting, world.Aspect{Call: world.FlashingCall}, "deviatoio"},
		{world.Permissive, world.Aspect{}, "autorizzazione"},
		{world.Dwarf, world.Aspect{}, "orizzontali"},
		{world.CrossingStop, world.Aspect{}, "Tre luci rosse"},
		{world.CrossingDistant, world.Aspect{Proceed: true, Outlook: world.NextStop}, "Tre luci gialle"},
		{world.Distant, world.Aspect{Dark: true}, "avviso di via impedita"},
	} {
		if got := u.MeaningAt(c.kind, c.aspect); !strings.Contains(got, c.want) {
			t.Errorf("%+v: %q", c, got)
		}
	}
}
