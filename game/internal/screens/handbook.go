package screens

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hajimehoshi/ebiten/v2"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/internal/handbook"
)

// barRoom keeps a leaf's text clear of its scroll bar.
const barRoom = 14

// A reader is the handbook, and where the trainee is in it.
type reader struct {
	book *handbook.Book
	from screen
	leaf
	trail    []leaf // those left behind, the latest last
	arriving bool   // the leaf has yet to be scrolled to its place
	unfolded *handbook.Chapter
	hits     []handbook.Hit
	cited    []handbook.Citation
	lessons  map[handbook.Place][]*entry
}

// A leaf is what the handbook shows: a search's results, or else a page, or else the contents.
type leaf struct {
	handbook.Place
	query string
}

func (l leaf) searching() bool { return strings.TrimSpace(l.query) != "" }

// window names the leaf's scrolling window.
func (l leaf) window() string {
	switch {
	case l.searching():
		return "results"
	case l.Page == nil:
		return "contents"
	default:
		return "leaf:" + l.Page.ID
	}
}

// book reads the handbook when it is first needed.
func (a *App) book() *handbook.Book {
	if a.reader.book == nil {
		a.reader.book = handbook.Open()
	}
	return a.reader.book
}

// openHandbook shows where a page, a system, a citation or an examiner's rule is explained,
// or the contents for any other name. Going back returns to the present screen.
func (a *App) openHandbook(name string) {
	a.Pause()
	at, _ := a.book().Find(name)
	from := a.screen
	if from == reading {
		from = a.reader.from
	}
	a.reader = reader{book: a.book(), from: from, cited: a.book().Citations(), lessons: map[handbook.Place][]*entry{}}
	a.showLeaf(leaf{Place: at})
	a.reader.arriving = true
	a.show(reading)
}

func (a *App) showLeaf(l leaf) {
	r := &a.reader
	if r.leaf, r.hits = l, r.book.Search(l.query); l.Page != nil {
		r.unfolded = l.Page.Chapter
	}
}

// turnTo follows a link, once the frame is drawn.
func (a *App) turnTo(at handbook.Place) {
	a.next = func() {
		r := &a.reader
		if to := (leaf{Place: at}); to != r.leaf {
			r.trail = append(r.trail, r.leaf)
			a.showLeaf(to)
		}
		r.arriving = true
	}
}

func (a *App) turnBack() {
	r := &a.reader
	a.showLeaf(r.trail[len(r.trail)-1])
	r.trail = r.trail[:len(r.trail)-1]
}

func (a *App) place(name string) handbook.Place {
	at, _ := a.book().Find(name)
	return at
}

// handbookScreen draws the search field first, since it takes the keys that type, and the
// leaf before the chapters, so that Page Down moves the leaf.
func (a *App) handbookScreen() {
	page := a.Bounds
	page.CutTop(barHeight)
	page = page.Pad(max(0, (page.W-1440)/2), 0)
	side := page.CutLeft(min(320, page.W*0.28))
	a.Fill(gfx.Box(0, side.Y, side.Right(), side.H), ui.Surface.Mix(ui.Backdrop, 0.4))
	side = side.Pad(16, 12)
	a.searchField(side.CutTop(ui.Target))
	side.CutTop(ui.Gap)
	page.CutLeft(32)
	page.CutRight(12)
	arriving := a.reader.arriving
	a.leaf(page)
	a.Scroll("chapters", side, a.chapterList)
	if open := a.reader.Page; arriving && open != nil {
		if row, _ := a.Find("page:" + open.ID); row.Scrolled {
			a.ScrollBy("chapters", row.Rect.Centre().Y-side.Centre().Y)
		}
	}
	a.handbookBar()
	a.readingKeys(page)
}

func (a *App) handbookBar() {
	page := a.Bounds
	bar := a.bar(&page)
	a.preferences(&bar, ui.Quiet)
	if a.reader.from != home && a.Button(bar.CutRight(210), ui.Button{ID: "leave", Label: a.T("handbook.leave"), Icon: ui.CloseIcon, Style: ui.Quiet}) {
		a.next = a.back
	}
	title := bar.CutLeft(a.Width(a.T("handbook.title"), ui.BodyBold) + 24)
	a.Text(a.T("handbook.title"), gfx.XY(title.X, title.Centre().Y), ui.BodyBold, gfx.Start, ui.Ink)
	if len(a.reader.trail) > 0 && (a.Button(bar.CutLeft(130), ui.Button{ID: "previous", Label: "←  " + a.T("handbook.previous"), Style: ui.Quiet}) || a.Key(ebiten.KeyBackspace)) {
		a.next = a.turnBack
	}
}

// readingKeys scrolls and turns the pages with the arrows, while no control has the focus.
func (a *App) readingKeys(window gfx.Rect) {
	if slices.ContainsFunc(a.Controls, func(c ui.Control) bool { return a.Focused(c.ID) }) {
		return
	}
	switch id := a.reader.window(); {
	case a.Key(ebiten.KeyArrowDown):
		a.ScrollBy(id, window.H/8)
	case a.Key(ebiten.KeyArrowUp):
		a.ScrollBy(id, -window.H/8)
	case a.Key(ebiten.KeyArrowRight):
		a.turnTo(a.neighbour(1))
	case a.Key(ebiten.KeyArrowLeft):
		a.turnTo(a.neighbour(-1))
	}
}

// neighbour returns the page so many after the open one. The contents lie beyond both ends.
func (a *App) neighbour(step int) handbook.Place {
	pages := a.book().Pages
	if i := slices.Index(pages, a.reader.Page) + step; i >= 0 && i < len(pages) {
		return handbook.Place{Page: pages[i]}
	}
	return handbook.Place{}
}

func (a *App) searchField(box gfx.Rect) {
	const longest = 60
	r := &a.reader
	if strings.TrimSpace(string(a.In.Chars)) != "" {
		a.Focus("search")
	}
	var cross gfx.Rect
	if r.query != "" {
		cross = box.CutRight(ui.Target)
	}
	query, entered := a.Field(ui.Control{ID: "search", Label: a.T("handbook.search"), Rect: box}, r.query, longest)
	if r.query != "" && (a.Button(cross, ui.Button{ID: "clear", Label: a.T("handbook.clear"), Icon: ui.CloseIcon, IconOnly: true, Style: ui.Quiet}) || a.Key(ebiten.KeyEscape)) {
		query = ""
	}
	if query != r.query {
		r.query, r.hits = query, r.book.Search(query)
		r.arriving = r.searching()
	}
	if entered && len(r.hits) > 0 {
		a.Focus("")
		a.turnTo(r.hits[0].Place)
	}
}

// leaf draws the open leaf, and scrolls a new one to its top or to the section asked for.
func (a *App) leaf(window gfx.Rect) {
	r := &a.reader
	if r.Page != nil && r.Page.Lists == "terms" && !r.searching() {
		a.glossary(window)
		return
	}
	var target float64
	a.Scroll(r.window(), window, func(column *gfx.Rect) {
		target = column.Y
		column.CutRight(barRoom)
		column.CutTop(24)
		switch {
		case r.searching():
			a.searchResults(column)
		case r.Page == nil:
			a.contents(column)
		default:
			if top, found := a.handbookPage(column); found {
				target = top - 20
			}
		}
		column.CutTop(32)
	})
	if r.arriving {
		a.ScrollBy(r.window(), target-window.Y)
		r.arriving = false
	}
}

// unfold opens a chapter in the list, or closes it if it is open.
func (r *reader) unfold(chapter *handbook.Chapter) {
	if r.unfolded == chapter {
		chapter = nil
	}
	r.unfolded = chapter
}

// chapterList has the pages of one chapter unfolded.
func (a *App) chapterList(column *gfx.Rect) {
	r := &a.reader
	shown := func(p *handbook.Page) bool { return r.Page == p && !r.searching() }
	if a.listRow(column, "contents", a.T("handbook.contents"), ui.BodyBold, shown(nil)) {
		a.turnTo(handbook.Place{})
	}
	for i, chapter := range r.book.Chapters {
		at, turn := gfx.XY(column.Right()-18, column.Y+ui.Target/2), 2.5
		if a.listRow(column, "chapter:"+strconv.Itoa(i+1), a.words(chapter.Title), ui.BodyBold, false) {
			a.next = func() { r.unfold(chapter) }
		}
		if chapter == r.unfolded {
			turn = -turn
			for _, id := range chapter.Pages {
				if to := a.place(id); a.listRow(column, "page:"+id, a.words(to.Page.Title), ui.Body, shown(to.Page)) {
					a.turnTo(to)
				}
			}
		}
		a.Line(1.6, ui.Muted, at.Add(-5, -turn), at.Add(0, turn), at.Add(5, -turn))
	}
}

func (a *App) listRow(column *gfx.Rect, id, label string, f gfx.Font, on bool) bool {
	r, ink, indent := column.CutTop(ui.Target), ui.Ink, 10.0
	if !f.Bold {
		ink, indent = ui.Muted, 22
	}
	response := a.Add(ui.Control{ID: id, Label: label, State: ui.State(on), Rect: r})
	if on {
		ink = ui.Accent
		a.Round(r.Pad(0, 3), ui.Radius, ui.Accent.Alpha(0.14))
	} else if response.Hover {
		a.Round(r.Pad(0, 3), ui.Radius, ui.Raised)
	}
	a.Text(a.Fit(label, f, r.W-indent-4), gfx.XY(r.X+indent, r.Centre().Y), f, gfx.Start, ink)
	return response.Clicked
}
