package results

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"vialibera/lessons"
	"vialibera/locales"
)

// A Sheet is one of a report's tables, in words. A cell that is not a number, a date or
// a duration is a string.
type Sheet struct {
	Title string   `json:"title"`
	Heads []string `json:"heads"`
	Rows  [][]any  `json:"rows"`
}

// A figure is a number, a date or a duration, written as any spreadsheet reads it.
type figure string

func number(n int) figure { return figure(strconv.Itoa(n)) }

func heads(list string) []string { return strings.Split(list, "; ") }

func yesNo(c *locales.Catalogue, yes bool) string {
	if yes {
		return c.T("results.yes")
	}
	return c.T("results.no")
}

func nameOf(c *locales.Catalogue, trainee string) string {
	return cmp.Or(trainee, c.T("results.no-name"))
}

func (r *Record) mode(c *locales.Catalogue) string {
	if r.Mode == "" {
		return ""
	}
	return c.T("results.mode." + r.Mode)
}

func (r *Record) verdict(c *locales.Catalogue) string {
	switch {
	case r.Passed:
		return c.T("result.passed")
	case r.Ending == lessons.Playing:
		return c.T("results.unfinished")
	default:
		return c.T("result.failed")
	}
}

// Notes says what an instructor should know of a record, if anything.
func (r *Record) Notes(c *locales.Catalogue) string {
	var notes []string
	if !r.Verified {
		notes = append(notes, c.T("results.claims", "Why", c.Say(r.Why), "Verdict", r.verdict(c), "Score", r.Score))
	}
	switch {
	case r.Text == Differs && r.Original == "":
		notes = append(notes, c.T("results.differs-builtin"))
	case r.Text == Differs:
		notes = append(notes, c.T("results.differs-file", "File", r.Original))
	}
	if r.Twin != "" {
		notes = append(notes, c.T("results.twin", "File", r.Twin))
	}
	return Printable(strings.Join(notes, " "))
}

// summary is a record's first columns. One that is not verified has no result or score,
// so that no sum or filter takes its claim for a mark.
func (r *Record) summary(c *locales.Catalogue) []any {
	var saved, score figure
	verdict := c.T("results.unverified")
	if !r.Saved.IsZero() {
		saved = figure(r.Saved.Format(time.DateTime))
	}
	if r.Verified {
		verdict, score = r.verdict(c), number(r.Score)
	}
	text := c.T("results.text." + string(r.Text))
	if r.Varied {
		text = c.T("results.varied")
	}
	return []any{nameOf(c, r.Trainee), r.Lesson, r.mode(c), saved, verdict, score, text, r.File}
}

// List is the records in few columns, for a screen.
func (rep *Report) List(c *locales.Catalogue) Sheet {
	s := Sheet{c.T("results.records"), heads(c.T("results.record-heads")), [][]any{}}
	for _, r := range rep.Records {
		s.Rows = append(s.Rows, r.summary(c))
	}
	return s
}

// Details is List with all that is known of each record, and a row for each file that
// could not be read, for a spreadsheet.
func (rep *Report) Details(c *locales.Catalogue) Sheet {
	s := rep.List(c)
	fileColumn := len(s.Heads) - 1
	s.Heads = append(s.Heads, heads(c.T("results.detail-heads"))...)
	cells := map[[2]string]Cell{}
	for _, row := range rep.Table {
		for id, cell := range row.Lessons {
			cells[[2]string{strings.ToLower(row.Trainee), id}] = cell
		}
	}
	for i := range rep.Records {
		r := &rep.Records[i]
		var broken []string
		for _, f := range r.Findings {
			broken = append(broken, c.T("rule."+f.Rule+".title")+" ("+f.Cite+")")
		}
		var lasted figure
		if r.Verified {
			lasted = figure(r.Ticks.Clock())
		}
		cell := cells[[2]string{r.person(), r.Lesson}]
		s.Rows[i] = append(s.Rows[i], r.Title.In(c.Lang), yesNo(c, r.Verified), yesNo(c, cell.Best == r), number(cell.Attempts),
			lasted, strings.Join(broken, ", "), r.Original, r.Notes(c))
	}
	for _, p := range rep.Problems {
		if !p.Warning {
			row := slices.Repeat([]any{""}, len(s.Heads))
			row[fileColumn], row[len(row)-1] = p.File, Printable(c.T("results.unreadable", "Why", c.Say(p.Message)))
			s.Rows = append(s.Rows, row)
		}
	}
	return s
}

// Grid is the trainees by the lessons: the best verified result, its mode, and the attempts.
func (rep *Report) Grid(c *locales.Catalogue) Sheet {
	s := Sheet{c.T("results.grid"), []string{c.T("results.trainee")}, [][]any{}}
	for _, id := range rep.Lessons {
		i := slices.IndexFunc(rep.Records, func(r Record) bool { return r.Lesson == id && r.Title != lessons.Text{} })
		if i >= 0 {
			id = rep.Records[i].Title.In(c.Lang)
		}
		s.Heads = append(s.Heads, id)
	}
	for _, row := range rep.Table {
		cells := []any{nameOf(c, row.Trainee)}
		for _, id := range rep.Lessons {
			cells = append(cells, row.Lessons[id].words(c))
		}
		s.Rows = append(s.Rows, cells)
	}
	return s
}

func (cell Cell) words(c *locales.Catalogue) string {
	if cell.Attempts == 0 {
		return ""
	}
	parts := []string{c.T("results.unverified")}
	if r := cell.Best; r != nil {
		parts = []string{r.verdict(c) + " " + strconv.Itoa(r.Score) + "/100", r.mode(c)}
		if r.Text == Differs {
			parts[0] = c.T("results.altered", "Result", parts[0])
		}
	}
	return strings.TrimSuffix(strings.Join(parts, ", "), ", ") + " (" + strconv.Itoa(cell.Attempts) + ")"
}

// Broken is the rules most often broken.
func (rep *Report) Broken(c *locales.Catalogue) Sheet {
	s := Sheet{c.T("results.rules"), heads(c.T("results.rule-heads")), [][]any{}}
	for _, r := range rep.Rules {
		s.Rows = append(s.Rows, []any{c.T("rule." + r.Rule + ".title"), r.Cite, number(r.Times), number(r.Trainees)})
	}
	return s
}

// CSV writes a sheet as an Italian Excel opens it: UTF-8 with its mark, semicolons, CRLF.
// An apostrophe goes before a text that a spreadsheet would take for something else.
func (s Sheet) CSV() []byte {
	// Formulas, numbers and most dates do not begin with a letter.
	notText := regexp.MustCompile(`(?i)^([^\pL/\\]|(true|false|vero|falso)$|` +
		`(gen|jan|feb|mar|apr|mag|may|giu|jun|lug|jul|ago|aug|set|sep|ott|oct|nov|dic|dec)\pL*[ ./-]*\d[\d ,./-]*$)`)
	text := func(cell string) string {
		if notText.MatchString(cell) {
			return "'" + cell
		}
		return cell
	}
	out := bytes.NewBufferString("\ufeff")
	w := csv.NewWriter(out)
	w.Comma, w.UseCRLF = ';', true
	table := [][]string{nil}
	for _, head := range s.Heads {
		table[0] = append(table[0], text(head))
	}
	for _, row := range s.Rows {
		var fields []string
		for _, cell := range row {
			if f, is := cell.(figure); is {
				fields = append(fields, string(f))
			} else {
				fields = append(fields, text(cell.(string)))
			}
		}
		table = append(table, fields)
	}
	_ = w.WriteAll(table) // writing to memory does not fail
	return out.Bytes()
}
