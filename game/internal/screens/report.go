package screens

import (
	_ "embed" // for the style sheet
	"slices"
	"strconv"
	"strings"
	"time"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/ui"
	"vialibera/lessons"
	"vialibera/world"
)

//go:embed report.css
var reportStyle string

// printReport hands the debrief to the browser's print dialog, or else saves it as a file.
func (a *App) printReport() {
	if a.options.Page.Print != nil {
		a.options.Page.Print(a.report())
		return
	}
	where, err := a.options.SaveFile(a.fileName(a.author(), a.options.Now())+".html", []byte(a.report()))
	if err != nil {
		a.tell(a.T("report.not-saved", "Detail", err))
		return
	}
	a.tell(a.T("report.saved", "File", where))
}

// report is the debrief as a page of HTML that needs no other file.
func (a *App) report() string {
	const graphWidth, graphHeight = 820, 270
	run, p := a.session.Run, &paper{ruler: &a.UI}
	p.write(`<!doctype html><html lang="%s"><meta charset="utf-8"><title>%s</title><style>`, a.Lang, a.debriefTitle())
	p.WriteString(reportStyle)
	p.write("</style><body>")
	a.reportHead(p)
	g := a.grapher(p)
	p.write(`<svg viewBox="0 0 %d %d" role="img" aria-label="%s">`, graphWidth, graphHeight, g.title())
	g.graph(gfx.Box(0, 0, graphWidth, graphHeight).Pad(ui.Gap, 0))
	p.write("</svg>")
	a.reportFindings(p)
	if rule := ui.Plain(a.words(run.Lesson.Rule)); rule != "" || len(run.Lesson.Cites) > 0 {
		p.write("<h2>%s</h2><p>%s</p><p><small>%s</small></p>", a.T("briefing.rule"), rule, strings.Join(run.Lesson.Cites, " · "))
	}
	a.reportSteps(p)
	p.write("<footer><p>%s</p><p>%s</p></footer></body></html>\n",
		a.T("report.proof", "Lesson", run.Lesson.ID, "Seed", run.Record().Seed, "Hash", run.Hash()), a.T("disclaimer"))
	return p.String()
}

func (a *App) reportHead(p *paper) {
	const layout = "02/01/2006 15:04"
	run := a.session.Run
	result, class := run.Result(), ""
	if result.Passed {
		class = "passed"
	}
	p.write(`<header><div><p class="brand">Via Libera · %s</p><h1>%s</h1></div><div class="verdict %s"><b>%d<small> / 100</small></b>%s</div></header><dl>`,
		a.T("debrief.title"), run.Lesson.Title.In(a.Lang), class, result.Score, a.verdict())
	date := a.options.Now().Format(layout)
	if a.guest != nil {
		date = ""
		if at, err := time.Parse(time.RFC3339, a.guest.Saved); err == nil {
			date = at.Format(layout)
		}
	}
	seat, _ := a.seatName(run.Lesson.Setup, run.Lesson.Seat)
	for _, fact := range [...][2]string{
		{"report.trainee", a.author()}, {"report.seat", seat}, {"report.mode", a.modeName()},
		{"report.length", strings.TrimPrefix(run.Tick().Clock(), "00:")}, {"report.date", date},
	} {
		p.write("<div><dt>%s</dt><dd>%s</dd></div>", a.T(fact[0]), fact[1])
	}
	earned, lost := run.Marks()
	p.write("</dl><p>%s <small>%s</small></p>", a.ending(), a.T("report.marks", "Step", run.Step, "Steps", len(run.Lesson.Steps), "Earned", earned, "Lost", lost))
	if a.guest != nil {
		title, detail := a.verification()
		p.write(`<p class="notice"><b>%s.</b> %s</p>`, title, detail)
	}
}

// reportSteps lists when each step was done, and the one that was not; of very many, the last.
func (a *App) reportSteps(p *paper) {
	const most = 20
	run := a.session.Run
	p.write("<h2>%s</h2><table>", a.T("report.steps"))
	end := min(run.Step+1, len(run.Lesson.Steps))
	for i := max(0, end-most); i < end; i++ {
		done := a.T("report.undone")
		if i < len(run.StepsDone) {
			done = run.ClockAt(run.StepsDone[i]).Clock()
		}
		p.write("<tr><td>%s</td><td>%s</td><td>%s</td></tr>", a.T("report.step", "Step", i+1), done, ui.Plain(a.words(run.Lesson.Steps[i].Say)))
	}
	p.write("</table>")
}

// reportFindings explains each rule once, however often it was broken.
func (a *App) reportFindings(p *paper) {
	const mostOfARule = 4
	run := a.session.Run
	if p.write("<h2>%s</h2>", a.T("debrief.findings")); len(run.Findings) == 0 {
		p.write("<p>%s</p>", a.T("report.no-findings"))
	}
	when := func(i int, tick world.Tick) string { return strconv.Itoa(i+1) + " · " + run.ClockAt(tick).Clock() }
	for i, first := range run.Findings {
		if slices.ContainsFunc(run.Findings[:i], func(f lessons.Finding) bool { return f.Rule == first.Rule }) {
			continue
		}
		severity := string(first.Severity)
		p.write(`<section class="%s"><h3>%s <small>%s · %s</small></h3>`, severity, a.T("rule."+first.Rule+".title"), a.T("severity."+severity), first.Cite)
		times := 0
		for n, f := range run.Findings {
			if f.Rule != first.Rule {
				continue
			}
			if times++; times <= mostOfARule {
				p.write("<p><b>%s</b> &nbsp;%s</p>", when(n, f.Tick), a.Say(f.Fact))
			}
		}
		if times > mostOfARule {
			p.write("<p><b>%s</b></p>", a.T("open.more", "Count", times-mostOfARule))
		}
		p.write("<p><small>%s</small></p></section>", a.T("rule."+first.Rule+".why"))
	}
}

// printIcon is a printer with its sheet.
func printIcon(c *gfx.Canvas, p gfx.Pt, col gfx.Color) {
	c.Line(1.8, col, p.Add(-5, -3), p.Add(-5, -8), p.Add(5, -8), p.Add(5, -3))
	c.Line(1.8, col, p.Add(-5, 5), p.Add(-9, 5), p.Add(-9, -3), p.Add(9, -3), p.Add(9, 5), p.Add(5, 5))
	c.Outline(gfx.Box(p.X-5, p.Y+1.5, 10, 7), 0.5, 1.8, col)
}
