package screens

import (
	"slices"
	"strings"
	"testing"

	"github.com/hajimehoshi/ebiten/v2"

	"vialibera/game/internal/drill"
	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/internal/handbook"
	"vialibera/lessons"
)

func (p *trainee) typeIn(text string) {
	p.Frame(ui.Input{Chars: []rune(text)}, p.size)
	p.idle(0)
}

// lookUp opens the handbook as a link on another screen does.
func (p *trainee) lookUp(name string) {
	p.next = func() { p.openHandbook(name) }
	p.idle(0)
	p.idle(0)
}

// wantMarked checks that the section asked for is marked and in sight.
func (p *trainee) wantMarked(name string) {
	p.t.Helper()
	i := slices.IndexFunc(p.Controls, func(c ui.Control) bool { return strings.HasPrefix(c.ID, "section:") && c.State == "on" })
	if i < 0 || p.Controls[i].Scrolled || p.Controls[i].Label != p.words(p.place(name).Section.Text) {
		p.t.Errorf("%s is not shown", name)
	}
}

func TestTheHandbookIsReadOnlyWhenNeeded(t *testing.T) {
	if p := open(t, laptop, Options{}); p.reader.book != nil {
		t.Error("the home screen has read the handbook")
	}
}

func TestEveryPictureOfTheHandbookIsDrawn(t *testing.T) {
	p := open(t, tablet, Options{LessonID: "handbook"})
	drawn := func(picture *handbook.Picture) bool {
		p.Begin(ui.Input{}, 700, 1000, 1)
		column := p.Bounds
		return p.figure(&column, picture) && p.Finite()
	}
	for _, page := range p.book().Pages {
		p.want(page.ID+"'s picture", drawn(page.Picture), true)
		p.want(page.ID+"'s emblem", p.symbolTile(gfx.Box(0, 0, 80, 80), page.Chapter.Emblem), true)
		for _, s := range page.Sections {
			p.want(page.ID+": "+s.Title.EN, drawn(s.Picture), true)
		}
	}
	for _, kind := range []string{"legend", "steps", "diagram", "landscape", "seat", "circuits", "current", "curve", "fresco"} {
		for _, draw := range []string{"zeppelin", "signal home B", "code 99"} {
			p.want(kind+" of "+draw, drawn(&handbook.Picture{Kind: kind, Marks: []handbook.Mark{{Draw: draw, At: []float64{50}}}}), false)
		}
	}
}

func TestTheArrowTurnsEveryPageOfTheHandbook(t *testing.T) {
	for lang, size := range map[string]Size{"it": {1024, 720, 1}, "en": laptop} {
		p := open(t, size, Options{LessonID: "handbook", Lang: lang})
		for _, page := range p.book().Pages {
			p.press(ebiten.KeyArrowRight)
			p.want("the page", p.state("title"), page.ID)
			seen := map[string]bool{}
			for _, c := range p.Controls {
				if seen[c.ID] || c.Rect.X < 0 || c.Rect.Right() > p.Bounds.W {
					t.Errorf("%s, %s: %s is repeated or off the screen", lang, page.ID, c.ID)
				}
				seen[c.ID] = true
			}
			for _, s := range page.Sections {
				for _, source := range s.Sources {
					p.want(source+" has a name", strings.Contains(p.T("drill.source."+source), "drill."), false)
				}
			}
		}
	}
}

func TestEveryFindingAndDrillCardOpensItsSection(t *testing.T) {
	p, names := open(t, tablet, Options{Lang: "it"}), lessons.Rules()
	for _, card := range drill.All.Cards() {
		for _, source := range card.Sources {
			if cite := p.Say(source); strings.ContainsAny(cite, "0123456789") && !slices.Contains(names, cite) {
				names = append(names, cite)
			}
		}
	}
	for _, name := range names {
		p.lookUp(name)
		p.wantMarked(name)
		p.want(name+"'s page is out of the list's window", p.control("page:"+p.state("title")).Scrolled, false)
	}
	p.press(ebiten.KeyEscape)
	p.want("after Esc", p.View().Screen, "home")
}

func TestASearchByKeyboardLeadsToALesson(t *testing.T) {
	p := open(t, laptop, Options{LessonID: "handbook", Lang: "en"})
	p.typeIn("zzz")
	p.want("nonsense", p.state("found"), "0")
	p.press(ebiten.KeyEscape)
	p.want("Esc only clears the search", p.state("search")+p.View().Screen, "handbook")
	p.typeIn("TRONCHINO")
	p.press(ebiten.KeyEnter)
	p.wantMarked("Relazione FUC 4.3.4")
	p.press(ebiten.KeyBackspace)
	p.want("back at the results", p.state("hit:1"), "overlap")
	p.tabTo("hit:1")
	p.press(ebiten.KeyEnter)
	p.tabTo("lesson:simultaneous-movements")
	p.press(ebiten.KeyEnter)
	p.want("the lesson", p.View().Screen+" "+p.View().Lesson, "briefing simultaneous-movements")
}

func TestATermIsFoundWithNoKeyboard(t *testing.T) {
	p := open(t, tablet, Options{LessonID: "handbook"})
	p.click("open:glossary", "initial:V")
	p.want("the first V is in sight", p.control("term:vela").Scrolled, false)
	p.click("term:vigilante")
	p.want("its page", p.state("title"), "vigilance")
	p.click("previous")
	p.want("the glossary is where it was left", p.control("term:vigilante").Scrolled, false)
	p.click("page:articles", "cite:RCF 2.3.7")
	p.wantMarked("RCF 2.3.7")
}

func TestClosingTheHandbookReturnsToTheRunOrItsDebrief(t *testing.T) {
	p := open(t, laptop, Options{LessonID: "first-route"})
	p.click("mode:practice", "start")
	p.lookUp("acei")
	tick := p.View().Tick
	p.idle(0.2)
	p.click("leave")
	p.want("the screen", p.View().Screen, "desk")
	p.want("the clock", p.View().Tick, tick)

	p.show(debrief)
	p.lookUp("an instructor's own citation")
	p.click("open:signals", "home")
	p.want("the screen", p.View().Screen, "debrief")
}
