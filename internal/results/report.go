package results

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"vialibera/internal/course"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// A Report is all that a Book has been given so far.
type Report struct {
	// Records are by trainee, lesson and date.
	Records []Record `json:"records"`
	// Lessons are the ids that head the table: built-in ones in teaching order, then the others.
	Lessons []string `json:"lessons"`
	Table   []Row    `json:"table"`
	// Rules are the most often broken first. Only records that count are in them.
	Rules      []Rule `json:"rules"`
	Duplicates int    `json:"duplicates"`
	// Problems are the files that could not be read, and warnings.
	Problems []yamlfile.Problem `json:"-"`
}

// A Row is one trainee's lessons, by id.
type Row struct {
	Trainee string          `json:"trainee"`
	Lessons map[string]Cell `json:"lessons"`
}

// A Cell is one trainee's records of one lesson.
type Cell struct {
	Attempts int `json:"attempts"`
	// Best is nil if none is verified. It is on an altered lesson only if all that are verified are.
	Best *Record `json:"best"`
}

// A Rule is how often one was broken, and by how many.
type Rule struct {
	Rule     string `json:"rule"`
	Cite     string `json:"cite"`
	Times    int    `json:"times"`
	Trainees int    `json:"trainees"`
}

// counts reports whether nothing speaks against a record.
func (r *Record) counts() bool { return r.Verified && r.Text != Differs }

// person is the same for a name however it was typed.
func (r *Record) person() string { return strings.ToLower(r.Trainee) }

// Sound reports whether every file was read, and every record is verified and on no altered lesson.
func (rep *Report) Sound() bool {
	return !yamlfile.Failed(rep.Problems) && !slices.ContainsFunc(rep.Records, func(r Record) bool { return !r.counts() })
}

// Report compares the records with the lessons, and tabulates them. More can be added afterwards.
func (b *Book) Report() *Report {
	loose := course.Open(&b.loader, b.loose...)
	rep := &Report{
		Records: append([]Record{}, b.records...), Lessons: []string{}, Table: []Row{}, Duplicates: b.duplicates,
		Problems: slices.Concat(b.problems, failures(loose.Problems)),
	}
	known := originals{&b.loader, map[string][]course.Lesson{}}
	for _, l := range slices.Concat(b.given, loose.Lessons) {
		rep.Problems = append(rep.Problems, known.add(l)...)
	}
	for i := range rep.Problems {
		rep.Problems[i].File = Printable(rep.Problems[i].File)
	}
	byLesson := lessonOrder()
	slices.SortStableFunc(rep.Records, func(a, b Record) int {
		return cmp.Or(course.Compare(a.person(), b.person()), byLesson(a.Lesson, b.Lesson), a.Saved.Compare(b.Saved), course.Compare(a.File, b.File))
	})
	for i := range rep.Records {
		known.compare(&rep.Records[i])
		rep.enter(i)
	}
	slices.SortFunc(rep.Lessons, byLesson)
	rep.Lessons = slices.Compact(rep.Lessons)
	rep.findTwins()
	rep.countRules()
	return rep
}

func lessonOrder() func(a, b string) int {
	ids := lessons.BuiltinIDs()
	place := func(id string) int { return cmp.Or(slices.Index(ids, id)+1, len(ids)+1) }
	return func(a, b string) int { return cmp.Or(place(a)-place(b), course.Compare(a, b)) }
}

// enter puts a record in the table, whose rows come in the records' order.
func (rep *Report) enter(i int) {
	r := &rep.Records[i]
	if i == 0 || rep.Records[i-1].person() != r.person() {
		rep.Table = append(rep.Table, Row{r.Trainee, map[string]Cell{}})
	}
	row := rep.Table[len(rep.Table)-1]
	cell := row.Lessons[r.Lesson]
	if cell.Attempts++; r.Verified && (cell.Best == nil || slices.Compare(r.merit(), cell.Best.merit()) > 0) {
		cell.Best = r
	}
	row.Lessons[r.Lesson], rep.Lessons = cell, append(rep.Lessons, r.Lesson)
}

// merit lists what makes one record better than another, the weightiest first.
func (r *Record) merit() []int {
	one := map[bool]int{true: 1}
	return []int{one[r.counts()], one[r.Passed], one[r.Ending != lessons.Playing], r.Score, slices.Index(modes(), r.Mode)}
}

// findTwins points out what simulating cannot: one run handed in under two names.
func (rep *Report) findTwins() {
	first := map[digest]*Record{}
	for i := range rep.Records {
		r := &rep.Records[i]
		switch other := first[r.play]; {
		case r.play == digest{}:
		case other == nil:
			first[r.play] = r
		case other.person() != r.person():
			r.Twin, other.Twin = other.File, cmp.Or(other.Twin, r.File)
		}
	}
}

func (rep *Report) countRules() {
	rules, broke := map[string]Rule{}, map[[2]string]bool{}
	for _, r := range rep.Records {
		if !r.counts() {
			continue
		}
		for _, f := range r.Findings {
			rule, by := rules[f.Rule], [2]string{f.Rule, r.person()}
			if !broke[by] {
				broke[by], rule.Trainees = true, rule.Trainees+1
			}
			rules[f.Rule] = Rule{f.Rule, f.Cite, rule.Times + 1, rule.Trainees}
		}
	}
	rep.Rules = slices.AppendSeq([]Rule{}, maps.Values(rules))
	slices.SortFunc(rep.Rules, func(a, b Rule) int {
		return cmp.Or(b.Times-a.Times, b.Trainees-a.Trainees, strings.Compare(a.Rule, b.Rule))
	})
}
