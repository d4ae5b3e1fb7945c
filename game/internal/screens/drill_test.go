package screens

import (
	"strconv"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"vialibera/game/internal/drill"
	"vialibera/game/internal/platform"
	"vialibera/game/internal/ui"
)

func TestARoundByKeyboardIsRemembered(t *testing.T) {
	store := platform.NewMemoryStore()
	p := open(t, tablet, Options{Store: store})
	p.click("drill")
	p.press(ebiten.KeyDigit2, ebiten.KeyEnter)
	missed := p.state("question")
	for n := 0; !p.has("score"); n++ {
		choice := p.drill.round.Turn().Correct
		if n == 0 {
			choice = (choice + 1) % 4
		}
		p.press(ebiten.KeyEnter) // skips nothing
		p.press(ebiten.KeyDigit1 + ebiten.Key(choice))
		p.want("the verdict", p.state("explanation") == "right", n > 0)
		p.press(ebiten.KeyEnter)
	}
	p.want("the score", p.state("score"), "11/12")
	p.want("the summary has the missed card", p.has("card:"+missed), true)

	again := open(t, tablet, Options{Store: store, LessonID: "drill"})
	again.want("the deck", again.state("deck:sequences"), "on")
	again.want("the missed card's box", again.state("card:"+missed), "1")
	again.click("start", "home", "home", "settings", "forget", "forget", "home", "drill", "deck:sequences")
	again.want("after forgetting", again.state("card:"+missed), "0")
}

func TestEveryCardFitsAndTheLettersTellOnlyTheAspect(t *testing.T) {
	for _, lang := range []string{"it", "en"} {
		p := open(t, Size{1024, 720, 1}, Options{Lang: lang, LessonID: "drill"})
		for _, c := range drill.All.Cards() {
			p.drill.round = drill.Deal([]*drill.Card{c}, &drill.Memory{}, 1)
			for _, on := range []bool{false, true} {
				p.data.Settings.Letters = on
				p.idle(0.3)
				for i, s := range c.Signals {
					want := ""
					if on && !strings.Contains(c.ID, "dwarf") {
						want = s.Aspect.String()
					}
					shown := p.control("signal:" + strconv.Itoa(i+1))
					p.want(c.ID+" shows", shown.State+shown.Tip, want)
				}
			}
			for i, option := range p.drill.round.Turn().Options {
				r := p.control("answer:" + strconv.Itoa(i+1)).Rect
				if r.H < ui.Target || p.Height(p.sentences(option, "\n"), ui.Body, r.W-64) > r.H-ui.Gap {
					t.Errorf("%s in %s: answer %d does not fit", c.ID, lang, i+1)
				}
			}
			p.click("answer:1")
			if why := p.control("explanation"); p.Height(why.Label, ui.Body, why.Rect.W-28)+58 > why.Rect.H-28 {
				t.Errorf("%s in %s: the explanation needs scrolling", c.ID, lang)
			}
		}
	}
}

func TestUnreadableDrillDataIsKept(t *testing.T) {
	for _, stored := range []string{`{"format":2}`, `{"format":1,"cards":{"aspect:R":{"box":9}}}`, "{"} {
		store := platform.NewMemoryStore()
		if err := store.Save("drill", []byte(stored)); err != nil {
			t.Fatal(err)
		}
		p := open(t, tablet, Options{Store: store, LessonID: "drill"})
		p.want("the trainee is told", p.has("notice"), true)
		p.click("start", "answer:1")
		kept, _ := store.Load("drill")
		p.want("the old data", string(kept), stored)
		p.want("cards stored beside it", len(open(t, tablet, Options{Store: store}).data.Drill.Cards), 1)
	}
}
