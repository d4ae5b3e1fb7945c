package cli

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/results"
	"vialibera/internal/yamlfile"
)

// A collector fills a book from the disk.
type collector struct {
	results.Book
	problems []yamlfile.Problem
}

func (k *collector) path(path string) {
	if !isFolder(path) {
		k.file(path)
		return
	}
	_ = fs.WalkDir(os.DirFS(path), ".", func(name string, e fs.DirEntry, err error) error {
		switch full := filepath.Join(path, name); {
		case err != nil:
			k.problems = append(k.problems, fileProblem(full, err))
		case e.IsDir() && name != "." && course.Hidden(name):
			return fs.SkipDir
		case results.Wanted(name):
			// This follows a link to a file, and leaves out a pipe, which would never end.
			if info, err := os.Stat(full); err != nil || info.Mode().IsRegular() {
				k.file(full)
			}
		}
		return nil
	}) // its errors are noted as they come
}

func (k *collector) file(path string) {
	if course.IsYAML(path) { // its line may lie anywhere on the disk
		c := loadLessons(path)
		for _, l := range c.Lessons {
			k.Expect(l)
		}
		k.problems = append(k.problems, slices.DeleteFunc(c.Problems, func(p yamlfile.Problem) bool { return p.Warning })...)
	} else if data, err := readFile(path, course.MaxBytes); err != nil {
		k.problems = append(k.problems, fileProblem(path, err))
	} else {
		k.Add(course.File{Name: path, Data: data}, nil)
	}
}

func (c *call) results() int {
	var k collector
	for _, path := range c.operands {
		// A mistyped path would leave trainees out of a table that looks whole.
		if _, err := os.Stat(path); err != nil {
			return c.refuse(fileProblem(path, err))
		}
	}
	for _, path := range c.operands {
		k.path(path)
	}
	report := k.Report()
	if report.Problems = append(k.problems, report.Problems...); len(report.Records) == 0 {
		return c.refuse(append(report.Problems, yamlfile.Problem{Message: msg.New("results.none")})...)
	}
	path := c.flags["--csv"]
	if path != "" {
		isCSV := func([]byte) bool { return strings.EqualFold(filepath.Ext(path), ".csv") }
		if err := replace(path, report.Details(c.Catalogue).CSV(), isCSV, "cli.not-a-csv"); err != nil {
			return c.refuse(fileProblem(path, err))
		}
	}
	c.answer(c.reportJSON(report), func() {
		if c.printReport(report); path != "" {
			c.say("cli.csv-written", "File", path)
		}
	})
	return status(report.Sound())
}

func (c *call) reportJSON(report *results.Report) any {
	type recordJSON struct {
		results.Record
		Notes string `json:"notes,omitempty"`
	}
	var records []recordJSON
	for _, r := range report.Records {
		records = append(records, recordJSON{r, r.Notes(c.Catalogue)})
	}
	verdict := c.verdict(report.Problems)
	verdict.OK = report.Sound()
	return struct {
		verdictJSON
		Records []recordJSON `json:"records"`
		*results.Report
	}{verdict, records, report}
}

func (c *call) printReport(report *results.Report) {
	for _, s := range []results.Sheet{report.List(c.Catalogue), report.Grid(c.Catalogue), report.Broken(c.Catalogue)} {
		rows := []string{s.Title, strings.Join(s.Heads, "\t")}
		for _, row := range s.Rows {
			rows = append(rows, fmt.Sprintf(strings.Repeat("\t%s", len(row))[1:], row...))
		}
		if len(s.Rows) > 0 {
			c.table(append(rows, ""))
		}
	}
	unverified, texts := 0, map[results.Match]int{}
	for _, r := range report.Records {
		if texts[r.Text]++; !r.Verified {
			unverified++
		}
		if notes := r.Notes(c.Catalogue); notes != "" {
			fmt.Fprintf(c.stdout, "%s: %s\n", r.File, notes)
		}
	}
	c.list(c.stdout, report.Problems)
	unreadable := map[string]bool{}
	for _, p := range report.Problems {
		if !p.Warning {
			unreadable[p.File] = true
		}
	}
	if texts[results.Unknown] > 0 {
		c.say("cli.results-unknown", "Count", texts[results.Unknown])
	}
	c.say("cli.results-total", "Records", len(report.Records), "Unverified", unverified, "Differs", texts[results.Differs],
		"Duplicates", report.Duplicates, "Unreadable", len(unreadable))
}
